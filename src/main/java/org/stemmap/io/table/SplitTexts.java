package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Words;

/**
 * Joins texts such as "Maple, Norway" that were written without quotes, and so were split at their comma. The space
 * after the comma shows where. For one thread.
 */
final class SplitTexts {
    private final TableFormat format;
    private final List<Long> mended = new ArrayList<>();
    private final List<Long> tabbed = new ArrayList<>();
    /**
     * The number of cells in the header; 0 until that has been met, and where its own commas are followed by spaces.
     */
    private int width;

    private boolean headed;

    SplitTexts(TableFormat format) {
        this.format = format;
    }

    /** The row with such texts joined, if that gives it exactly the header's number of cells. */
    List<String> joined(long line, List<String> row) {
        if (!headed && line <= SheetLayout.TITLE_ROWS && row.size() < 2000 && format.isHeader(row)) {
            headed = true;
            width = row.stream().anyMatch(cell -> cell.startsWith(" ")) ? 0 : row.size();
        }
        if (width > 0 && row.size() < width && row.get(0).indexOf('\t') >= 0) return atTabs(line, row);
        if (width == 0 || row.size() <= width) return row;
        List<String> cells = new ArrayList<>();
        for (String cell : row) {
            boolean goesOn = !cells.isEmpty()
                    && cell.length() > 1
                    && cell.charAt(0) == ' '
                    && Character.isLetter(cell.charAt(1));
            cells.add(goesOn ? cells.remove(cells.size() - 1) + "," + cell : cell);
        }
        if (cells.size() != width) return row;
        mended.add(line);
        return cells;
    }

    /** Rows that were pasted from a spreadsheet have tabs where the others have commas. */
    private List<String> atTabs(long line, List<String> row) {
        List<String> cells = Arrays.asList(String.join(",", row).split("\t", -1));
        if (cells.size() > width || 2 * cells.size() < width) return row;
        tabbed.add(line);
        return cells;
    }

    void tell(Consumer<String> notes) {
        if (!tabbed.isEmpty())
            notes.accept("Tabs stand in the place of commas in row " + Words.list(tabbed) + ", and were read so.");
        if (!mended.isEmpty())
            notes.accept("A text with a comma but no quotes was kept as one cell in row " + Words.list(mended) + ".");
    }
}
