package org.stemmap.commands;

import java.awt.Dimension;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableModel;

/** A table of control points in a dialog, as the text "px,py,x,y; ...". */
final class PointTable {
    private static final int SPARE_ROWS = 4;
    final JScrollPane pane;
    private final DefaultTableModel cells = new DefaultTableModel(
            new String[] {"Pixel x", "Pixel y", "Ground x (east)", "Ground y (north)"}, SPARE_ROWS);

    PointTable(Runnable changed) {
        JTable table = new JTable(cells);
        table.setRowHeight(22);
        table.setShowGrid(true);
        table.putClientProperty("terminateEditOnFocusLost", true);
        table.setPreferredScrollableViewportSize(new Dimension(440, 176));
        cells.addTableModelListener(event -> changed.run());
        pane = new JScrollPane(table);
    }
    /** Rows without ground coordinates are left out. */
    String text() {
        return IntStream.range(0, cells.getRowCount())
                .mapToObj(row -> IntStream.range(0, 4)
                        .mapToObj(column -> Objects.toString(cells.getValueAt(row, column), "")
                                .trim()
                                .replace(',', '.'))
                        .collect(Collectors.joining(",")))
                .filter(row -> !row.endsWith(",,"))
                .collect(Collectors.joining("; "));
    }

    void setText(String text) {
        cells.setRowCount(0);
        for (String row : text.split("; *")) cells.addRow(row.split(","));
        cells.setRowCount(cells.getRowCount() + SPARE_ROWS);
    }
}
