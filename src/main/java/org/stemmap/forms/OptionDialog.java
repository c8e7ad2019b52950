package org.stemmap.forms;

import ij.IJ;
import ij.Prefs;
import ij.gui.HTMLDialog;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.MacroText;
import org.stemmap.io.field.LastRead;

/**
 * The dialog of a command, built from its parameters. It does not block ImageJ, so the image can be zoomed meanwhile.
 */
final class OptionDialog {

    private static final String PRESET = "preset";

    /** A longer value is a list of selected stems, which has no place among ImageJ's preferences. */
    private static final int LONGEST_REMEMBERED = 2000;

    private final Form blank;
    private final Job job;
    private final JDialog window;
    private final Map<String, OptionField> fields = new LinkedHashMap<>();
    private final CompletableFuture<Map<String, String>> answer;
    private final LivePreview live;
    private final PreviewPanel preview;
    private final FormLayout layout;
    private final FileSettings fileSettings;
    private final Set<String> unchecked = new HashSet<>();
    private Map<String, String> refusedValues = Collections.emptyMap();
    private String preset = "";
    private boolean filling = true;

    private OptionDialog(
            Form blank, Job job, Map<String, String> values, CompletableFuture<Map<String, String>> answer) {
        this.blank = blank;
        this.job = job;
        this.answer = answer;
        window = new JDialog(owner(blank, job), blank.name());
        preview = new PreviewPanel(blank.hasPicture(), blank.hasRows());
        fileSettings = new FileSettings(blank, values, remembered(blank));
        live = new LivePreview(blank, job, this::values, this::previewed);
        for (Option option : blank.settings.options) {
            if (values.containsKey(option.key))
                fields.put(option.key, new OptionField(option, job.image, this::changed));
        }
        JPanel content = new JPanel(new BorderLayout(12, 8));
        content.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
        List<String> first = blank.about().first().isEmpty()
                ? Collections.emptyList()
                : Arrays.asList(blank.about().first().split(" "));
        layout = new FormLayout(fields.values(), first, this::fit);
        content.add(layout.panel, BorderLayout.CENTER);
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(buttons(), BorderLayout.SOUTH);
        content.add(foot, BorderLayout.SOUTH);
        if (blank.hasPicture()) content.add(preview.panel, BorderLayout.EAST);
        else foot.add(preview.panel, BorderLayout.CENTER);
        window.setContentPane(content);
        fields.values().forEach(field -> field.show(true, blank.label(field.option, "pixel")));
        window.pack();
        unchecked.addAll(fields.keySet());
        fill(values);
        fit();
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                close(null);
            }

            /** ImageJ disposes of its dialogs when it quits, and the command's thread must not wait on. */
            @Override
            public void windowClosed(WindowEvent event) {
                live.close();
                answer.complete(null);
            }
        });
        window.getRootPane()
                .registerKeyboardAction(
                        event -> close(null),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        window.setLocationRelativeTo(blank.caller.isStandWindow() ? window.getOwner() : null);
        window.setVisible(true);
        window.toFront();
    }

    /** A dialog stays in front of the window that owns it, and goes when that is closed. */
    private static Frame owner(Form blank, Job job) {
        // The stand window's dialogs open over it, and so leave the map free to be looked at and clicked.
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        if (blank.caller.isStandWindow() && active instanceof JFrame) return (JFrame) active;
        boolean opensFile = blank.settings.options.stream().anyMatch(option -> FileSettings.OPEN.equals(option.key));
        Frame map = job.image == null ? null : job.image.getWindow();
        return map == null || opensFile && !blank.needsMap() ? IJ.getInstance() : map;
    }

    /**
     * The values that the dialog opens with. What described the last file waits until that is chosen again.
     * Given options start from the defaults, since what was remembered belongs to another question.
     */
    static Map<String, String> firstValues(Form blank, Job job, Map<String, String> given) {
        Map<String, String> values = remembered(blank);
        for (Option option : blank.settings.options) {
            if (!given.isEmpty() || FileSettings.describesFile(blank, option))
                values.replace(option.key, option.text(blank));
        }
        values.putAll(blank.startingValues(job));
        given.forEach(values::replace);
        return values;
    }

    /** The values of the last time, or else the defaults, for the options that the dialog shows. */
    private static Map<String, String> remembered(Form blank) {
        Map<String, String> values = new LinkedHashMap<>();
        for (Option option : blank.settings.options) {
            if (!option.macroOnly && !Arrays.asList(blank.about().hidden()).contains(option.key))
                values.put(option.key, Prefs.get(preference(blank, option.key), option.text(blank)));
        }
        return values;
    }

    /**
     * Shows the dialog, with a refusal unless that is empty, and waits. The values by option, or null if it was
     * cancelled.
     */
    static Map<String, String> ask(Form blank, Job job, Map<String, String> values, String refusal) {
        CompletableFuture<Map<String, String>> answer = new CompletableFuture<>();
        Runnable open = () -> new OptionDialog(blank, job, values, answer).refuse(refusal);
        if (EventQueue.isDispatchThread()) {
            // Another plugin's button may run a command on the event thread, which must go on serving the dialog.
            SecondaryLoop events =
                    Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
            answer.thenRun(events::exit);
            open.run();
            events.enter();
        } else CompletableFuture.runAsync(open, EventQueue::invokeLater).join();
        return answer.join();
    }
    /** A new command that has those of the values which apply. */
    static Form filled(Form blank, Map<String, String> values) {
        Settings trial = loosely(blank, values).settings;
        Map<String, String> applying = new LinkedHashMap<>(values);
        applying.keySet().removeIf(key -> !trial.applies(trial.option(key)));
        Form command = Form.create(blank.getClass());
        command.settings.give(applying);
        return command;
    }
    /** As far as the values can be read: a number that is half typed keeps its default. */
    private static Form loosely(Form blank, Map<String, String> values) {
        Form command = Form.create(blank.getClass());
        values.forEach((key, value) -> {
            try {
                command.settings.option(key).set(command, value);
            } catch (StemMapException expected) {
                // The preview reports it.
            }
        });
        return command;
    }

    private static String preference(Form command, String key) {
        return "stemmap." + command.getClass().getSimpleName() + "." + key;
    }

    private JPanel buttons() {
        JPanel panel = new JPanel(new FlowLayout(FlowLayout.RIGHT));
        button(panel, "Help", () -> new HTMLDialog(window, blank.name() + " help", HelpText.html(blank)));
        button(panel, "Defaults", () -> fill(defaults()));
        button(panel, "Cancel", () -> close(null));
        window.getRootPane().setDefaultButton(button(panel, "OK", this::accept));
        return panel;
    }

    private static JButton button(JPanel panel, String name, Runnable action) {
        JButton button = new JButton(name);
        button.addActionListener(event -> action.run());
        panel.add(button);
        return button;
    }

    private Map<String, String> defaults() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((key, field) -> values.put(
                key,
                field.option.isFile() || field.option.kind == Shown.Kind.POINTS
                        ? field.text()
                        : field.option.text(blank)));
        return values;
    }

    private Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        fields.forEach((key, field) -> values.put(key, field.text()));
        return values;
    }

    private void fill(Map<String, String> values) {
        filling = true;
        values.forEach((key, value) -> fields.get(key).setText(value));
        preset = values.getOrDefault(PRESET, preset);
        filling = false;
        changed();
        layout.unfoldIf(field -> field.editor.isVisible()
                && !field.option.isOutput()
                && !field.text().equals(field.option.text(blank)));
    }

    /** As high as its fields need, never narrower than it was, and on the screen. */
    private void fit() {
        Dimension wanted = window.getPreferredSize();
        window.setSize(Math.max(window.getWidth(), wanted.width), wanted.height);
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        if (window.getY() + wanted.height > screen.getMaxY())
            window.setLocation(window.getX(), Math.max(screen.y, (int) screen.getMaxY() - wanted.height));
        window.validate();
    }

    private void changed() {
        if (filling) return;
        Map<String, String> ofFile = fileSettings.follow(values());
        if (!ofFile.isEmpty()) {
            fill(ofFile);
            return;
        }
        Form command = loosely(blank, values());
        if (fields.containsKey(PRESET) && !fields.get(PRESET).text().equals(preset)) {
            Map<String, String> values = defaults();
            values.put(PRESET, fields.get(PRESET).text());
            values.putAll(MacroText.parse(command.presetOptions()));
            fill(values);
            return;
        }
        String unit = command.lengthUnit(job);
        fields.values()
                .forEach(
                        field -> field.show(command.settings.applies(field.option), command.label(field.option, unit)));
        if (window.isVisible() && window.getPreferredSize().height > window.getHeight()) fit();
        live.changed();
    }

    private void show(Preview shown, boolean refused) {
        List<Option> options =
                fields.values().stream().map(field -> field.option).collect(Collectors.toList());
        preview.show(shown, refused, new DialogText(shown.text, options), remedy -> {
            Map<String, String> values = values();
            values.putAll(remedy);
            unchecked.removeAll(remedy.keySet());
            fill(values);
        });
    }

    /** A refusal of these values stays in view until one of them changes. */
    private void refuse(String message) {
        if (message.isEmpty()) return;
        refusedValues = values();
        Preview refusal = new Preview(new LastRead());
        refusal.text = message;
        show(refusal, true);
        fit();
    }

    private void previewed(Preview shown, boolean refused) {
        if (!values().equals(refusedValues)) show(shown, refused);
        // A refusal takes more room than a preview's words, and must not take it from the fields.
        if (window.getPreferredSize().height > window.getHeight()) fit();
        if (!job.isImageClosed()) {
            blank.clearPreview(job);
            shown.overlay.run();
        }
        shown.offers.forEach((key, entries) -> {
            OptionField field = fields.get(key);
            if (field == null) return;
            // A remembered name may belong to another stand.
            if (unchecked.remove(key)
                    && field.option.kind != Shown.Kind.OFFERED
                    && !entries.contains(field.text())
                    && !field.text().matches("\\d+")) field.setText("");
            filling = true;
            field.offer(entries);
            filling = false;
        });
    }

    private void accept() {
        Map<String, String> values = values();
        try {
            filled(blank, values);
        } catch (StemMapException e) {
            refuse(e.getMessage());
            return;
        }
        // A seed or a file name that came back unasked would repeat a run, or write over its result.
        fields.forEach((key, field) -> {
            if (!field.option.isOutput() && !"seed".equals(key) && field.text().length() <= LONGEST_REMEMBERED)
                Prefs.set(preference(blank, key), field.text());
        });
        close(values);
    }

    private void close(Map<String, String> values) {
        live.close();
        try {
            if (!job.isImageClosed()) blank.clearPreview(job);
        } finally {
            window.dispose();
            answer.complete(values);
        }
    }
}
