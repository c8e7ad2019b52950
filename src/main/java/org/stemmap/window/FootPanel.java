package org.stemmap.window;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import org.stemmap.common.Words;
import org.stemmap.forms.DialogText;
import org.stemmap.forms.Errand;
import org.stemmap.imagej.KeptResult;
import org.stemmap.imagej.MacroText;

/** What has just happened: work under way, an answer, a command's notes, or a refusal with its remedies. */
final class FootPanel {
    /** Words beyond this height, in pixels, scroll. The buttons stay in view. */
    private static final int HIGHEST = 80;

    /** It is this high for any short message, so that the buttons above it stay where they are. */
    private static final int USUAL_HEIGHT = 90;

    final JPanel panel = new JPanel(new BorderLayout(0, 2)) {
        private static final long serialVersionUID = 1L;

        @Override
        public Dimension getPreferredSize() {
            Dimension wanted = super.getPreferredSize();
            return new Dimension(wanted.width, Math.max(USUAL_HEIGHT, wanted.height));
        }
    };
    private final Column words = new Column(HIGHEST);
    private final Column buttons = new Column(HIGHEST);
    private final Runner runner;

    FootPanel(Runner runner) {
        this.runner = runner;
        panel.setBorder(BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(1, 0, 0, 0, Color.LIGHT_GRAY),
                BorderFactory.createEmptyBorder(4, 0, 0, 0)));
        panel.add(words.pane);
        panel.add(buttons.pane, BorderLayout.SOUTH);
    }

    /** The chosen results, and the notes of the last command. Either may be empty. */
    void showOutcome(Stand stand, List<String> notes, List<KeptResult> results) {
        List<JComponent> lines = new ArrayList<>();
        for (KeptResult result : results) {
            JTextArea headline = line(stand.questionOf(result) + " " + result.headline, Font.BOLD, false);
            headline.setName("headline");
            lines.add(headline);
            if (result.isOutdated())
                lines.add(
                        line("The map has changed since this was computed. Ask again to renew it.", Font.PLAIN, true));
        }
        for (String note : notes) lines.add(line(note, Font.PLAIN, note.startsWith("Warning")));
        show(lines, results.isEmpty() ? Widgets.row() : resultButtons(stand, results));
    }

    private JPanel resultButtons(Stand stand, List<KeptResult> results) {
        String numbers = results.stream().map(result -> "" + result.number).collect(Collectors.joining(", "));
        Map<String, String> chosen = Offer.options("results", numbers);
        JPanel row = Widgets.row(Widgets.button(
                results.size() > 1 ? "Compare" : "Figure",
                "Opens it in a window of its own, with its table.",
                () -> runner.run(runner.errand(stand, "Show Result...", chosen))));
        String line = results.get(0).macroLine;
        if (results.size() == 1 && MacroText.titleOf(line).endsWith("..."))
            row.add(Widgets.button("Options...", "Asks the same question with other settings.", () -> {
                Map<String, String> options = MacroText.optionsOf(line);
                options.remove("seed");
                runner.ask(runner.errand(stand, MacroText.titleOf(line), options));
            }));
        row.add(Widgets.button(
                "Export...",
                "Writes the figure as PDF, SVG, PNG or TIFF.",
                () -> runner.ask(runner.errand(stand, "Export Figure...", chosen))));
        row.add(Widgets.button(
                "Put in a report...",
                "Writes a page on the stand that includes it.",
                () -> runner.ask(runner.errand(stand, "Stem Map Report...", chosen))));
        return row;
    }

    /** Each remedy that the message names is a button that tries again at once. */
    void showRefusal(Errand errand, String message) {
        DialogText explained = errand.explain(message);
        JPanel row = Widgets.row();
        explained.remedies.forEach((label, options) ->
                row.add(Widgets.button(Words.shorten(label), label, () -> runner.run(errand.with(options)))));
        if (errand.hasDialog()) row.add(Widgets.button("Options...", "", () -> runner.ask(errand)));
        show(Collections.singletonList(line(explained.text, Font.PLAIN, explained.remedies.isEmpty())), row);
    }

    void showFault(String message) {
        show(Collections.singletonList(line(message, Font.PLAIN, true)), Widgets.row());
    }

    private static JTextArea line(String text, int style, boolean warning) {
        JTextArea line = Widgets.text(text, style);
        line.setName("message");
        if (warning) line.setForeground(Widgets.WARNING);
        return line;
    }

    /** Work under way stays in view with its Stop button, whatever else is told meanwhile. */
    private void show(List<JComponent> lines, JPanel row) {
        List<JComponent> all = new ArrayList<>(lines);
        runner.workUnderWay().ifPresent(name -> {
            all.add(0, line(name + " is at work...", Font.PLAIN, false));
            JProgressBar bar = new JProgressBar();
            bar.setIndeterminate(true);
            row.add(bar, 0);
            row.add(Widgets.button("Stop", "", () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE)), 1);
        });
        words.show(all);
        words.pane.getViewport().setViewPosition(new Point());
        buttons.show(row.getComponentCount() == 0 ? Collections.emptyList() : Collections.singletonList(row));
    }
}
