package org.stemmap.io.table;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** Holds each row's number of cells against the table's columns, since a cell too many shifts all after it. */
final class RowWidths {
    /** More row numbers than this make an option too long to copy. */
    private static final int MOST_LISTED = 20;

    private final Cells cells;
    private final int width;
    /** Whether spaces part the cells, so that a short row does not show which cell it lacks. */
    private final boolean spaced;

    RowWidths(Cells cells, int width, boolean spaced) {
        this.cells = cells;
        this.width = width;
        this.spaced = spaced;
    }

    /** Those of these rows that fit. Refuses any other that the user has not left out. */
    int[] fitting(int[] rows, SkippedRows skipped, Consumer<String> notes) {
        int[] fitting = Arrays.stream(rows).filter(this::fits).toArray();
        int[] others = Arrays.stream(rows)
                .filter(row -> !fits(row) && !skipped.lists(cells.line(row)))
                .toArray();
        List<Integer> lines = Arrays.stream(others).mapToObj(cells::line).collect(Collectors.toList());
        if (others.length > 0 && !skipped.unreadable) throw refusal(others[0], lines, rows.length);
        if (others.length > 0)
            notes.accept("Skipped " + Numbers.count(others.length, "row") + " with the wrong number of cells: row "
                    + Words.list(lines) + ".");
        int last = fitting.length - 1;
        if (last > 0
                && cells.width(fitting[last]) < width
                && Arrays.stream(fitting, 0, last).allMatch(row -> cells.width(row) == width))
            notes.accept("Warning: the last row, " + cells.line(fitting[last])
                    + ", is shorter than all others. Was the file cut off?");
        return fitting;
    }

    private boolean fits(int row) {
        return spaced ? cells.width(row) == width : cells.width(row) <= width;
    }

    private StemMapException refusal(int first, List<Integer> lines, int rows) {
        String cause = "Row " + cells.line(first) + " has " + cells.width(first) + " cells, but the table has " + width
                + " columns. "
                + (lines.size() > 1 ? "The number is wrong in row " + Words.list(lines) + ". " : "")
                + (spaced
                        ? "In a table parted by spaces, write NA for a missing value and quote text that holds spaces."
                        : "Name every column, and quote decimal commas and text that holds the delimiter, or give"
                                + " delimiter=.");
        // Where many rows do not fit, the fault is in the header or the delimiter, and the rest are no stand.
        if (lines.size() > Math.max(1, rows / 5)) return new StemMapException(cause);
        String answer = lines.size() > MOST_LISTED
                ? SkippedRows.UNREADABLE
                : lines.stream().map(Object::toString).collect(Collectors.joining(", "));
        return new StemMapException(
                cause,
                new TableQuestion(
                        cause,
                        lines.size() > 1 ? "Or leave those rows out" : "Or leave that row out",
                        "skip",
                        Collections.singletonList(answer)));
    }
}
