package org.stemmap.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;

/**
 * The species that the number keys stand for. A species keeps its key while the user works on a map, and those that
 * the user typed are offered on the next map too, so that a folder of images is marked alike. Immutable.
 */
final class SpeciesPalette {
    /** The keys are 1 to 9. */
    static final int KEYS = 9;

    static final SpeciesPalette EMPTY = new SpeciesPalette("species", Collections.emptyList(), Collections.emptyList());

    /** The name of the mark that holds the species. */
    final String mark;

    /** The species in the order of their keys. */
    final List<String> species;

    private final List<String> typed;

    private SpeciesPalette(String mark, List<String> species, List<String> typed) {
        this.mark = mark;
        this.species = Collections.unmodifiableList(species);
        this.typed = typed;
    }

    /** The palette for these stems. Free keys go to the commonest species that have none yet. */
    SpeciesPalette over(Stems stems, boolean sameMap) {
        Optional<Mark> column = MarkRole.SPECIES.find(stems);
        List<String> all = new ArrayList<>(sameMap ? species : typed);
        for (String name :
                column.map(Mark::counts).orElse(Collections.emptyMap()).keySet()) {
            if (all.size() < KEYS && !all.contains(name)) all.add(name);
        }
        return new SpeciesPalette(column.map(Mark::name).orElse(EMPTY.mark), all, typed);
    }

    /** With one more species. Where all keys are taken, it gets the last one. */
    SpeciesPalette with(String name) {
        return new SpeciesPalette(mark, added(species, name), added(typed, name));
    }

    private static List<String> added(List<String> names, String name) {
        if (names.contains(name)) return names;
        List<String> more = new ArrayList<>(names.subList(0, Math.min(names.size(), KEYS - 1)));
        more.add(name);
        return more;
    }
}
