package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.MarkRole;

/** Notices a species that is written in several ways, such as Pine and pine, which analyses would count as two. */
final class Spellings {
    private static final int MOST_SPECIES = 5000;
    private static final int EXAMPLES = 3;
    /** Shorter codes may differ on purpose, as Pa and PA. */
    private static final int SHORTEST = 3;

    /** A smaller share of the stems changes no result, and gets a note. */
    private static final double LEAST_SHARE = 0.01;

    private Spellings() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        FieldTable table = evidence.reading.rows.table;
        return MarkRole.SPECIES
                .find(evidence.reading.stems)
                .filter(mark -> table.names().contains(mark.name()))
                .flatMap(mark -> in(table, table.column(mark.name())));
    }

    private static Optional<ImportFinding> in(FieldTable table, int column) {
        Map<String, List<String>> spellings = new LinkedHashMap<>();
        for (String value : table.values(column, MOST_SPECIES))
            spellings.computeIfAbsent(plain(value), key -> new ArrayList<>()).add(value);
        spellings
                .entrySet()
                .removeIf(entry -> entry.getValue().size() < 2 || entry.getKey().length() < SHORTEST);
        if (spellings.isEmpty()) return Optional.empty();
        int[] later = otherwiseSpelled(table, column, spellings);
        List<String> pairs = spellings.values().stream()
                .limit(EXAMPLES)
                .map(ways -> ways.get(0) + " / " + ways.get(1))
                .collect(Collectors.toList());
        return Optional.of(ImportFinding.of(
                        later.length >= LEAST_SHARE * table.size()
                                ? ImportFinding.Severity.WARNING
                                : ImportFinding.Severity.NOTE,
                        ImportFinding.Kind.CELLS,
                        "The column " + table.name(column)
                                + " has names that differ only in capitals or spaces, such as " + Words.list(pairs)
                                + ". Each spelling counts as a species of its own.")
                .about(table.name(column))
                .inRows(later)
                .advising("If they are one species, write them alike."));
    }

    /** The rows that have another spelling than the first. */
    private static int[] otherwiseSpelled(FieldTable table, int column, Map<String, List<String>> spellings) {
        return table.filter(row -> {
                    List<String> ways = spellings.get(plain(table.text(row, column)));
                    return ways != null && !ways.get(0).equals(table.text(row, column));
                })
                .allLines();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace(" ", "");
    }
}
