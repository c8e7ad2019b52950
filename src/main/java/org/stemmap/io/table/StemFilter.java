package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** Finds the rows of a table of stems that meet conditions, which are written as for an import's {@link RowFilter}. */
public final class StemFilter {
    private StemFilter() {}

    /** A text with no sign of comparison is looked for in every cell. An empty one is met by all rows. */
    public static BitSet rows(Table stems, String conditions) {
        BitSet rows = new BitSet();
        rows.set(0, stems.size());
        if (conditions.trim().isEmpty()) return rows;
        if (!conditions.matches("(?s).*[<>=].*")) return keep(rows, holding(stems, conditions.trim()));
        FieldTable cells = cells(withDbh(stems, conditions), conditions);
        for (RowFilter.Condition condition : RowFilter.parse(conditions)) keep(rows, condition.test(cells));
        return rows;
    }

    /** A condition may say dbh for the diameters, whatever the crew called them. */
    private static Table withDbh(Table stems, String conditions) {
        if (!Words.bare(conditions).contains("dbh")) return stems;
        List<Mark> columns = new ArrayList<>(stems.columns());
        MarkRole.dbhAmong(columns).ifPresent(diameters -> columns.add(diameters.renamed("dbh")));
        return Table.of(columns.toArray(new Mark[0]));
    }

    private static BitSet keep(BitSet rows, IntPredicate test) {
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) rows.set(row, test.test(row));
        return rows;
    }

    /** A number must be a whole cell, since a few digits are part of almost any coordinate. */
    private static IntPredicate holding(Table stems, String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        double number = CellNumbers.loosely(text);
        return row -> stems.columns().stream()
                .anyMatch(column -> column.isNumeric()
                        ? column.number(row) == number
                        : column.text(row).toLowerCase(Locale.ROOT).contains(wanted));
    }

    /** Only the columns that the conditions may name are filled in, which keeps a large table quick. */
    private static FieldTable cells(Table stems, String conditions) {
        List<String> names = stems.columns().stream().map(Mark::name).collect(Collectors.toList());
        boolean byNumber = conditions.matches("(?s)(.*[;,&\\s])?\\d+\\s*[<>=!].*");
        List<Boolean> needed = names.stream()
                .map(name -> byNumber || Words.bare(conditions).contains(ColumnNames.key(name)))
                .collect(Collectors.toList());
        Cells cells = new Cells();
        List<String> texts = new ArrayList<>(Collections.nCopies(names.size(), "-"));
        int[] rows = new int[stems.size()];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < names.size(); column++) {
                if (needed.get(column))
                    texts.set(column, stems.columns().get(column).text(row));
            }
            cells.add(row + 1, texts);
            rows[row] = row;
        }
        return new FieldTable(
                "the map",
                new ColumnNames(names, Collections.emptyList(), true),
                cells,
                rows,
                TableFormat.Decimal.POINT);
    }
}
