package org.stemmap.io.field.audit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.MarkRole;

/** Notices rows for places with no tree, which lists of plantings and of street trees name in the species' column. */
final class EmptyPlaces {
    private static final int MOST_SPECIES = 5000;

    private static final String EMPTY = "(vacant|empty)(planting)?(site|space|pit|spot)?(small|medium|large)?"
            + "|planting(site|space)(small|medium|large)?|notree|fehlstelle|falha|marra|manquant";

    private EmptyPlaces() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        FieldTable table = evidence.reading.rows.table;
        return table.columns()
                .filter(column -> MarkRole.SPECIES.matches(table.name(column)))
                .mapToObj(column -> in(table, column))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }

    private static Optional<ImportFinding> in(FieldTable table, int column) {
        List<String> words = table.values(column, MOST_SPECIES).stream()
                .filter(value -> Words.bare(Words.shorten(value)).matches(EMPTY))
                .collect(Collectors.toList());
        if (words.isEmpty()) return Optional.empty();
        int[] rows =
                table.filter(row -> words.contains(table.text(row, column))).allLines();
        return Optional.of(ImportFinding.warning(
                        ImportFinding.Kind.CELLS,
                        "The column " + table.name(column) + " says " + Words.list(words) + " in "
                                + Numbers.count(rows.length, "row") + ". These are places with no tree, but count as"
                                + " stems.")
                .about(table.name(column))
                .inRows(rows)
                .proposing(Proposals.where("Leave them out", table, column, "!=" + String.join("|", words)))
                .doubting(Doubt.Kind.OTHER));
    }
}
