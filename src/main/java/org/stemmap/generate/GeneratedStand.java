package org.stemmap.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stemmap.stand.Stems;

/** A model's stems, with what the user should know about the run. Immutable. */
public final class GeneratedStand {
    public final Stems stems;
    /** Sentences, such as a parameter that was solved for or a chain that did not settle. */
    public final List<String> notes;

    private final double[] trace;

    public GeneratedStand(Stems stems) {
        this(stems, Collections.emptyList(), new double[0]);
    }

    GeneratedStand(Stems stems, List<String> notes, double[] trace) {
        this.stems = stems;
        this.notes = Collections.unmodifiableList(new ArrayList<>(notes));
        this.trace = trace;
    }

    /** A Gibbs chain's potential at the start and after each sweep; empty for other models. */
    public double[] trace() {
        return trace.clone();
    }

    GeneratedStand with(Stems other) {
        return new GeneratedStand(other, notes, trace);
    }

    GeneratedStand noted(String note) {
        List<String> all = new ArrayList<>(notes);
        all.add(note);
        return new GeneratedStand(stems, all, trace);
    }
}
