package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import javax.swing.text.DefaultCaret;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** The plain parts that the window is made of. A user's text stays text in all of them. */
final class Widgets {
    /** The colour of warnings and refusals, as in the dialogs. */
    static final Color WARNING = new Color(0xA33000);

    /** A field takes effect once typing has paused for this long. */
    private static final int TYPING_MILLISECONDS = 250;

    private Widgets() {}

    static JButton button(String label, String tip, Runnable action) {
        return dressed(new JButton(), label, tip, action);
    }

    /** A button that stays down. The action runs at every click, even where it is down already. */
    static JToggleButton toggle(String label, String tip, Runnable action) {
        return dressed(new JToggleButton(), label, tip, action);
    }

    private static <T extends AbstractButton> T dressed(T button, String label, String tip, Runnable action) {
        button.putClientProperty("html.disable", true);
        button.setText(label);
        button.setName(label);
        button.setToolTipText(tip.isEmpty() ? null : "<html><p width=300>" + Words.escaped(tip));
        button.setMargin(new Insets(2, 7, 2, 7));
        button.setFont(button.getFont().deriveFont(Font.PLAIN));
        button.addActionListener(event -> action.run());
        return button;
    }

    /** A button whose label runs over as many lines as it needs at this width, in pixels. */
    static JButton wrappingButton(String label, int width, String tip, Runnable action) {
        JButton button = button(label, tip, action);
        button.putClientProperty("html.disable", false);
        button.setText("<html><p width=" + width + ">" + Words.escaped(label));
        button.setHorizontalAlignment(SwingConstants.LEFT);
        return button;
    }

    static JLabel heading(String text) {
        JLabel heading = new JLabel(text);
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        return heading;
    }

    /** Adds a heading and what stands under it to the parts of a column. */
    static void section(List<JComponent> parts, String title, JComponent... under) {
        JLabel heading = heading(title);
        heading.setBorder(BorderFactory.createEmptyBorder(parts.isEmpty() ? 2 : 6, 0, 0, 0));
        parts.add(heading);
        Collections.addAll(parts, under);
    }

    /** A dot of a colour, as on the map. */
    static Icon swatch(Color color) {
        BufferedImage dot = new BufferedImage(12, 12, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = dot.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(Color.DARK_GRAY);
        g.fillOval(0, 0, 12, 12);
        g.setColor(color);
        g.fillOval(1, 1, 10, 10);
        g.dispose();
        return new ImageIcon(dot);
    }

    /** Wrapped text that can be selected and copied, and not changed. */
    static JTextArea text(String words, int style) {
        JTextArea text = new JTextArea();
        ((DefaultCaret) text.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        text.setText(words);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setEditable(false);
        text.setCaretColor(new Color(0, true));
        text.setOpaque(false);
        text.setFont(new JLabel().getFont().deriveFont(style));
        return text;
    }

    /** A line of a command's notes, which is in the colour of warnings if it is one. */
    static JTextArea note(String words) {
        JTextArea note = text(words, Font.PLAIN);
        if (words.startsWith("Warning")) note.setForeground(WARNING);
        return note;
    }

    static JLabel label(String words, JComponent of) {
        JLabel label = new JLabel(words);
        label.setFont(label.getFont().deriveFont(Font.PLAIN));
        label.setLabelFor(of);
        return label;
    }

    /** A field for so many letters, whose action runs once typing has paused. */
    static JTextField field(String name, int letters, String tip, Runnable action) {
        Timer typing = new Timer(TYPING_MILLISECONDS, event -> action.run());
        typing.setRepeats(false);
        JTextField field = new JTextField(letters);
        field.setName(name);
        field.setToolTipText("<html><p width=300>" + Words.escaped(tip));
        field.getDocument().addUndoableEditListener(event -> typing.restart());
        return field;
    }

    /** The length that was typed into a field, or NaN for an empty one. Refuses anything but a number above 0. */
    static double length(String typed) {
        double length = Numbers.parse(typed.trim().replace(',', '.'));
        StemMapException.require(typed.trim().isEmpty() || length > 0, "\"" + typed + "\" is no number above 0.");
        return length;
    }

    /** Words with a button at their right. */
    static JPanel beside(JTextArea words, JButton button) {
        JPanel corner = new JPanel(new BorderLayout());
        corner.add(button, BorderLayout.NORTH);
        JPanel line = new JPanel(new BorderLayout(6, 0));
        line.add(words);
        line.add(corner, BorderLayout.EAST);
        return line;
    }

    /** Parts side by side, which go on in a further line where there is no room. */
    static JPanel row(Component... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEFT, 3, 2) {
            private static final long serialVersionUID = 1L;

            @Override
            public Dimension preferredLayoutSize(Container target) {
                Dimension size = super.preferredLayoutSize(target);
                for (Component part : target.getComponents())
                    size.height = Math.max(size.height, part.getY() + part.getHeight() + getVgap());
                return size;
            }
        });
        row.setOpaque(false);
        for (Component part : parts) row.add(part);
        return row;
    }
}
