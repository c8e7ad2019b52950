package org.stemmap.forms;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** Lays a dialog's fields out in their groups: under headings where they are few, and else on tabs. */
final class FormLayout {
    private static final String OUTPUT = "Output";
    /** More fields than this go on tabs, which keeps every dialog within a screen 768 pixels high. */
    private static final int MOST_STACKED = 19;

    private FormLayout() {}

    static JPanel of(Collection<OptionField> fields) {
        // The file to read comes first, whichever class declares it.
        Map<String, List<OptionField>> groups = fields.stream()
                .sorted(Comparator.comparing(field -> !"open".equals(field.option.key)))
                .collect(Collectors.groupingBy(field -> field.option.group, LinkedHashMap::new, Collectors.toList()));
        if (fields.size() <= MOST_STACKED) return rows(fields, groups.size() > 1);
        JPanel form = new JPanel(new BorderLayout(0, 6));
        JTabbedPane tabs = new JTabbedPane();
        groups.forEach((name, group) -> {
            if (OUTPUT.equals(name)) form.add(rows(group, false), BorderLayout.SOUTH);
            else tabs.addTab(name, rows(group, false));
        });
        form.add(tabs);
        return form;
    }

    private static JPanel rows(Collection<OptionField> fields, boolean headings) {
        JPanel panel = new JPanel(new GridBagLayout());
        panel.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
        String group = "";
        int row = 0;
        for (OptionField field : fields) {
            if (headings && !field.option.group.equals(group)) {
                group = field.option.group;
                panel.add(heading(group, row == 0 ? 0 : 6), cell(0, row++, 2, 0));
            }
            boolean wide = field.option.isFlag() || field.option.kind == Shown.Kind.POINTS;
            for (JComponent part : Arrays.asList(field.label, field.editor))
                part.setFont(part.getFont().deriveFont(Font.PLAIN));
            if (!wide) panel.add(field.label, cell(0, row, 1, 0));
            panel.add(field.editor, cell(wide ? 0 : 1, row++, wide ? 2 : 1, 0));
        }
        panel.add(Box.createHorizontalStrut(380), cell(0, row, 2, 1));
        return panel;
    }

    private static JLabel heading(String name, int above) {
        JLabel heading = new JLabel(name);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createEmptyBorder(above, 0, 0, 0),
                BorderFactory.createMatteBorder(0, 0, 1, 0, Color.LIGHT_GRAY)));
        return heading;
    }

    private static GridBagConstraints cell(int column, int row, int span, double stretch) {
        return new GridBagConstraints(
                column,
                row,
                span,
                1,
                column,
                stretch,
                GridBagConstraints.WEST,
                GridBagConstraints.HORIZONTAL,
                new Insets(2, 4, 2, 4),
                0,
                0);
    }
}
