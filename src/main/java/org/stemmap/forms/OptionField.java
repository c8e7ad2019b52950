package org.stemmap.forms;

import ij.ImagePlus;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Insets;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.stemmap.common.Words;
import org.stemmap.imagej.FreeNames;

/** The label and the editor of one option in a dialog. Its components are named by the option's key. */
final class OptionField {
    final Option option;
    final JLabel label = new JLabel();
    final JComponent editor;
    private final Supplier<String> getter;
    private final Consumer<String> setter;
    /** Null unless the field is a drop-down list that can also be typed in. */
    private JComboBox<String> offered;

    /** The image is the one that the dialog is about, or null. */
    OptionField(Option option, ImagePlus image, Runnable changed) {
        this.option = option;
        if (option.isFlag()) {
            JCheckBox box = new JCheckBox(option.parameter.label());
            box.addItemListener(event -> changed.run());
            editor = box;
            getter = () -> box.isSelected() ? "true" : "";
            setter = text -> box.setSelected(!text.isEmpty());
        } else if (!option.choices().isEmpty()) {
            JComboBox<String> list = new JComboBox<>(option.parameter.choices());
            DefaultListCellRenderer plain = new DefaultListCellRenderer();
            list.setRenderer((all, value, index, chosen, focus) ->
                    plain.getListCellRendererComponent(all, option.words(value), index, chosen, focus));
            list.setMaximumRowCount(14);
            list.addActionListener(event -> changed.run());
            editor = list;
            getter = () -> (String) list.getSelectedItem();
            setter = list::setSelectedItem;
        } else if (option.kind == Shown.Kind.POINTS) {
            PointTable points = new PointTable(image, changed);
            editor = points.pane;
            getter = points::text;
            setter = points::setText;
        } else {
            JTextField text = option.kind == Shown.Kind.TEXT
                    ? textField(
                            option.isNumber() && option.parameter.description().matches(".*(if absent|is drawn).*"))
                    : dropDown();
            text.setName(option.key);
            text.getDocument().addUndoableEditListener(event -> changed.run());
            JComponent typed = offered != null ? offered : text;
            editor = option.isFile() && offered == null ? withBrowser(text) : typed;
            boolean written = option.isOutput() || option.parameter.style().contains("directory");
            getter = () -> written
                    ? FreeNames.inUsualFolder(text.getText().trim())
                    : text.getText().trim();
            setter = text::setText;
        }
        if (editor.getName() == null)
            editor.setName(option.isFile() || offered != null ? option.key + " field" : option.key);
        label.setLabelFor(editor);
        String tip = "<html><p width=320>" + Words.escaped(option.parameter.description());
        label.setToolTipText(tip);
        editor.setToolTipText(tip);
    }

    String text() {
        return getter.get();
    }

    void setText(String text) {
        if (!text.equals(text())) setter.accept(text);
    }

    void show(boolean visible, String words) {
        label.setText(option.isFlag() || option.kind == Shown.Kind.POINTS ? "" : words);
        label.setVisible(visible);
        editor.setVisible(visible);
    }
    /** Replaces the entries of the drop-down list, and keeps what was typed. */
    void offer(List<String> entries) {
        if (offered == null
                || IntStream.range(0, offered.getItemCount())
                                .skip(1)
                                .mapToObj(offered::getItemAt)
                                .collect(Collectors.toList())
                                .equals(entries)
                        && offered.getItemCount() > 0) return;
        DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(
                Stream.concat(Stream.of(""), entries.stream()).toArray(String[]::new));
        model.setSelectedItem(text());
        offered.setModel(model);
    }
    /** A field that may be left empty says so in grey. */
    private static JTextField textField(boolean automatic) {
        return new JTextField(14) {
            private static final long serialVersionUID = 1L;

            @Override
            protected void paintComponent(Graphics graphics) {
                super.paintComponent(graphics);
                if (!automatic || !getText().isEmpty()) return;
                graphics.setColor(Color.GRAY);
                graphics.drawString("auto", getInsets().left + 2, getBaseline(getWidth(), getHeight()));
            }
        };
    }

    private JTextField dropDown() {
        offered = new JComboBox<>();
        offered.setEditable(true);
        offered.setPrototypeDisplayValue("a fairly long name");
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        plain.putClientProperty("html.disable", true);
        offered.setRenderer((list, value, index, chosen, focus) ->
                plain.getListCellRendererComponent(list, value.isEmpty() ? " " : value, index, chosen, focus));
        return (JTextField) offered.getEditor().getEditorComponent();
    }

    private JComponent withBrowser(JTextField text) {
        JButton browse = new JButton("...");
        browse.setToolTipText("Browse");
        browse.setMargin(new Insets(0, 6, 0, 6));
        browse.addActionListener(event -> {
            JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
            if (!text().isEmpty()) chooser.setSelectedFile(new File(text()));
            String style = option.parameter.style();
            if (style.contains("both")) chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
            if (style.contains("directory")) chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
            if ((option.isOutput() ? chooser.showSaveDialog(text) : chooser.showOpenDialog(text))
                    != JFileChooser.APPROVE_OPTION) return;
            text.setText(chooser.getSelectedFile().getPath());
            OpenDialog.setDefaultDirectory(chooser.getCurrentDirectory().getPath());
        });
        JPanel panel = new JPanel(new BorderLayout(4, 0));
        panel.setOpaque(false);
        panel.add(text, BorderLayout.CENTER);
        panel.add(browse, BorderLayout.EAST);
        return panel;
    }
}
