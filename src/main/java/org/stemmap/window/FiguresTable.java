package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;

/** A table of figures to read and copy. Its first column names the rows, and it is as high as they need. */
final class FiguresTable {
    /** A column is as wide as its words and their margin need, up to this many pixels. */
    private static final int WIDEST = 210;

    private static final int MARGIN = 4;

    private final DefaultTableModel model = new DefaultTableModel();
    private final JTable table = new JTable(model);
    final JPanel panel = new JPanel(new BorderLayout());

    /** The row that is set in bold, or -1. */
    private int boldRow = -1;

    private int neededWidth;

    FiguresTable(String name) {
        table.setName(name);
        table.setDefaultEditor(Object.class, null);
        table.setDefaultRenderer(Object.class, new Cell());
        table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 2);
        table.getTableHeader().setReorderingAllowed(false);
        panel.add(table.getTableHeader(), BorderLayout.NORTH);
        panel.add(table);
    }

    /** A figure to three digits, or whole where it is larger; a dash where there is none. */
    static String figure(double value) {
        if (!Double.isFinite(value)) return "\u2013";
        return Math.abs(value) >= 100 ? Numbers.count(Math.round(value)) : Numbers.rounded(value, 3);
    }

    /** A line break in a heading is kept. */
    void show(List<String> headings, List<List<String>> rows, int bold) {
        boldRow = bold;
        model.setDataVector(
                rows.stream().map(List::toArray).toArray(Object[][]::new),
                headings.stream()
                        .map(heading -> "<html><center><nobr>"
                                + Words.escaped(heading).replace("\n", "</nobr><br><nobr>") + "&nbsp;")
                        .toArray());
        FontMetrics letters = table.getFontMetrics(table.getFont().deriveFont(Font.BOLD));
        neededWidth = 0;
        for (int column = 0; column < headings.size(); column++) {
            int place = column;
            int words = Stream.concat(
                            Stream.of(headings.get(place).split("\n")),
                            rows.stream().map(row -> row.get(place)))
                    .mapToInt(letters::stringWidth)
                    .max()
                    .orElse(0);
            int width = Math.min(WIDEST, words + MARGIN);
            table.getColumnModel().getColumn(column).setPreferredWidth(width);
            neededWidth += width;
        }
    }

    /** The width in pixels at which no cell is cut off. */
    int neededWidth() {
        return neededWidth;
    }

    private final class Cell extends DefaultTableCellRenderer {
        private static final long serialVersionUID = 1L;

        Cell() {
            putClientProperty("html.disable", true);
        }

        @Override
        public Component getTableCellRendererComponent(
                JTable grid, Object value, boolean selected, boolean focus, int row, int column) {
            super.getTableCellRendererComponent(grid, value, selected, focus, row, column);
            setHorizontalAlignment(column == 0 ? SwingConstants.LEFT : SwingConstants.RIGHT);
            setFont(grid.getFont().deriveFont(row == boldRow ? Font.BOLD : Font.PLAIN));
            setBorder(BorderFactory.createEmptyBorder(0, 3, 0, 3));
            return this;
        }
    }
}
