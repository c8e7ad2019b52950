package org.stemmap.forms;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;

/** Lays a dialog's fields out: those that most users need first, and the others folded away under a button. */
final class FormLayout {

    /** More folded fields than this go on tabs, which keeps every dialog within a screen 768 pixels high. */
    private static final int MOST_STACKED = 12;

    final JPanel panel = new JPanel(new BorderLayout(0, 4));
    private final List<OptionField> folded;
    private final JToggleButton more = new JToggleButton();

    /** With no keys named, every field comes first. */
    FormLayout(Collection<OptionField> fields, List<String> firstKeys, Runnable resized) {
        // The file to read comes first, whichever class declares it.
        Map<Boolean, List<OptionField>> parts = fields.stream()
                .sorted(Comparator.comparing(field -> !"open".equals(field.option.key)))
                .collect(Collectors.partitioningBy(
                        field -> firstKeys.isEmpty() || firstKeys.contains(field.option.key)));
        folded = parts.get(false);
        panel.add(rows(parts.get(true), false), BorderLayout.NORTH);
        if (folded.isEmpty()) return;
        JComponent rest = grouped(folded);
        more.setName("more");
        more.setMargin(new Insets(1, 8, 1, 8));
        Runnable fold = () -> {
            more.setText(more.isSelected() ? "Fewer options" : "More options");
            rest.setVisible(more.isSelected());
        };
        fold.run();
        more.addItemListener(event -> {
            fold.run();
            resized.run();
        });
        JPanel button = new JPanel(new FlowLayout(FlowLayout.LEFT, 8, 0));
        button.add(more);
        JPanel lower = new JPanel(new BorderLayout(0, 4));
        lower.add(button, BorderLayout.NORTH);
        lower.add(rest);
        panel.add(lower);
    }

    /** Unfolds the fields if one of them passes the test: a value that is out of sight must not change a result. */
    void unfoldIf(Predicate<OptionField> unusual) {
        if (folded.stream().anyMatch(unusual)) more.setSelected(true);
    }

    private static JComponent grouped(List<OptionField> fields) {
        Map<String, List<OptionField>> groups = fields.stream()
                .collect(Collectors.groupingBy(field -> field.option.group, LinkedHashMap::new, Collectors.toList()));
        if (fields.size() <= MOST_STACKED) return rows(fields, groups.size() > 1);
        JTabbedPane tabs = new JTabbedPane();
        groups.forEach((name, group) -> tabs.addTab(name, rows(group, false)));
        return tabs;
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
