package org.stemmap.io.field.findings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.io.table.SkippedRows;

/** The remedies that choose rows or leave them out. */
public final class Proposals {
    /** More row numbers than this make an option too long to read or to copy. */
    private static final int MOST_LISTED = 40;

    private static final int MOST_VALUES = 12;

    private Proposals() {}

    /** Keeps the rows that meet a condition on a column, such as ">=10". */
    public static Remedy where(String purpose, FieldTable table, int column, String condition) {
        return Remedy.of(purpose, ImportOption.WHERE, RowFilter.nameOf(table, column) + condition);
    }

    /** Keeps the rows that have one of these values. The empty text stands for a missing one. */
    public static Remedy choose(String purpose, FieldTable table, int column, Collection<String> values) {
        return where(purpose, table, column, "=" + joined(values));
    }

    /** The finding with a proposal to leave out its rows, which are these rows of the table, where one can be made. */
    public static ImportFinding skipping(ImportFinding finding, FieldTable table, int column, int[] rows) {
        String purpose = rows.length == 1 ? "Correct the file, or leave it out" : "Correct the file, or leave them out";
        List<Remedy> ways = new ArrayList<>();
        List<String> ranges = ranges(table.lines(rows));
        boolean most = 2 * rows.length > table.size() + 2;
        if (ranges.size() <= MOST_LISTED && !most)
            ways.add(Remedy.of(purpose, ImportOption.SKIP, String.join(", ", ranges)));
        List<String> values =
                column < 0 ? new ArrayList<>() : table.select(rows).values(column, MOST_LISTED + 1);
        if (!values.isEmpty() && values.size() <= MOST_VALUES)
            ways.add(where(purpose, table, column, "!=" + joined(values)));
        // Leaving out most rows would leave no stand, and the fault is then the column's.
        boolean unreadable =
                finding.kind == ImportFinding.Kind.CELLS && finding.severity == ImportFinding.Severity.REFUSAL;
        if (unreadable && 2 * rows.length < table.size())
            ways.add(Remedy.of(purpose, ImportOption.SKIP, SkippedRows.UNREADABLE));
        ImportFinding placed = finding.inRows(table.lines(rows));
        return ways.isEmpty() ? placed.advising("Correct the file.") : placed.proposing(Remedy.firstOf(ways));
    }

    private static String joined(Collection<String> values) {
        return values.stream().map(value -> value.isEmpty() ? "NA" : value).collect(Collectors.joining("|"));
    }

    /** Ascending numbers, with each run of more than three written as 40-52. */
    private static List<String> ranges(int[] lines) {
        List<String> ranges = new ArrayList<>();
        int start = 0;
        while (start < lines.length) {
            int end = start;
            while (end + 1 < lines.length && lines[end + 1] == lines[end] + 1) end++;
            boolean run = end - start >= 3;
            ranges.add(run ? lines[start] + "-" + lines[end] : Integer.toString(lines[start]));
            start = run ? end + 1 : start + 1;
        }
        return ranges;
    }
}
