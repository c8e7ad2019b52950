package org.stemmap.io.field.findings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Options that put a finding right. A check proposes a remedy, and the user is offered it only after the file has been
 * read and audited again with it. Immutable.
 */
public final class Remedy {
    /** The words before "with" in its sentence, such as "Choose one". */
    public final String purpose;

    /**
     * The options to set, in the order in which they are told. In a proposal, where= and skip= hold only what is to be
     * added. In a remedy that was tried, each value replaces the user's own.
     */
    public final Map<ImportOption, String> options;

    /** What the import gave with it, such as "35 stems, 26.3 sq m per ha"; empty before it was tried. */
    public final String outcome;

    /** Sentences on what it leaves unsettled. */
    public final List<String> sequel;

    /** Other ways to the same end, of which one is offered where this one fails. */
    public final List<Remedy> fallbacks;

    private Remedy(
            String purpose,
            Map<ImportOption, String> options,
            String outcome,
            List<String> sequel,
            List<Remedy> fallbacks) {
        this.purpose = purpose;
        this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        this.outcome = outcome;
        this.sequel = Collections.unmodifiableList(new ArrayList<>(sequel));
        this.fallbacks = Collections.unmodifiableList(new ArrayList<>(fallbacks));
    }

    public static Remedy of(String purpose, ImportOption option, String value) {
        return of(purpose, Collections.singletonMap(option, value));
    }

    public static Remedy of(String purpose, Map<ImportOption, String> options) {
        return new Remedy(purpose, options, "", Collections.emptyList(), Collections.emptyList());
    }

    /** The first of these, with the others as its fallbacks. There must be at least one. */
    public static Remedy firstOf(List<Remedy> ways) {
        Remedy first = ways.get(0);
        return new Remedy(first.purpose, first.options, "", Collections.emptyList(), ways.subList(1, ways.size()));
    }

    /** With one more option. */
    public Remedy and(ImportOption option, String value) {
        Map<ImportOption, String> more = new LinkedHashMap<>(options);
        more.put(option, value);
        return new Remedy(purpose, more, outcome, sequel, fallbacks);
    }

    /** The remedy as it is offered, with all the options that it took and what came of them. */
    public static Remedy tried(String purpose, Map<ImportOption, String> all, String result, List<String> further) {
        return new Remedy(purpose, all, result, further, Collections.emptyList());
    }

    /** Its options as a macro takes them, such as "radius=8 outside=drop". */
    public String macro() {
        return options.entrySet().stream()
                .map(entry -> entry.getKey().with(entry.getValue()))
                .collect(Collectors.joining(" "));
    }
}
