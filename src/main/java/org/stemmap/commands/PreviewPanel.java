package org.stemmap.commands;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.table.DefaultTableModel;
import org.stemmap.imagej.Pictures;

/** The part of a dialog that shows what the values would give: first rows, a picture, and a few sentences. */
final class PreviewPanel {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 310;
    final JPanel panel = new JPanel(new BorderLayout(0, 6));
    private final JLabel picture = new JLabel("", SwingConstants.CENTER);
    private final JTextArea text = new JTextArea(5, 20);
    private final DefaultTableModel rows = new DefaultTableModel();
    private final JScrollPane rowPane;

    PreviewPanel(boolean withPicture, boolean withRows) {
        JTable table = new JTable(rows);
        table.setEnabled(false);
        table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
        table.setPreferredScrollableViewportSize(new Dimension(WIDTH, 5 * table.getRowHeight()));
        ((JComponent) table.getDefaultRenderer(Object.class)).putClientProperty("html.disable", true);
        rowPane = new JScrollPane(table);
        picture.setPreferredSize(new Dimension(WIDTH, HEIGHT));
        picture.setOpaque(true);
        picture.setBackground(Color.WHITE);
        picture.setBorder(BorderFactory.createLineBorder(Color.LIGHT_GRAY));
        text.setName("preview");
        text.setRows(withPicture ? 6 : 2);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setEditable(false);
        text.setFocusable(false);
        text.setBackground(new Color(panel.getBackground().getRGB()));
        JScrollPane words = new JScrollPane(text);
        words.setBorder(null);
        if (withRows) panel.add(rowPane, BorderLayout.NORTH);
        if (withPicture) panel.add(picture, BorderLayout.CENTER);
        panel.add(words, BorderLayout.SOUTH);
    }

    void show(Preview preview, boolean refused) {
        picture.setIcon(
                preview.picture == null
                        ? null
                        : new ImageIcon(Pictures.fitted(preview.picture, WIDTH - 4, HEIGHT - 4)));
        text.setForeground(refused ? new Color(0xA33000) : Color.DARK_GRAY);
        text.setText(preview.text);
        text.setCaretPosition(0);
        rows.setColumnCount(0);
        rows.setRowCount(0);
        if (preview.rows != null)
            preview.rows
                    .columns()
                    .forEach(column -> rows.addColumn(
                            column.name().replaceFirst("^<", " <"),
                            IntStream.range(0, column.size())
                                    .mapToObj(column::text)
                                    .toArray()));
    }
}
