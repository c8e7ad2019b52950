package org.stemmap.window;

import java.awt.Font;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.forms.DialogText;
import org.stemmap.forms.Errand;

/** What the user should know of the map: each finding, with buttons that show its stems and apply its remedies. */
final class FindingsPanel {
    /** Findings beyond this height, in pixels, scroll, so that the stems keep most of the window. */
    private static final int HIGHEST = 140;

    private final Column notices = new Column(HIGHEST);
    final JComponent panel = notices.pane;
    private final Runner runner;
    private final Consumer<BitSet> showStems;

    FindingsPanel(Runner runner, Consumer<BitSet> showStems) {
        this.runner = runner;
        this.showStems = showStems;
    }

    void show(Stand stand) {
        List<JComponent> parts = new ArrayList<>();
        stand.notices.forEach(notice -> add(parts, stand, notice));
        if (stand.document.map.plotGuessed() && stand.document.map.size() > 0) {
            Errand setPlot = runner.errand(stand, "Set Plot Boundary...", Collections.emptyMap());
            String words = stand.document.frame.isPage()
                    ? "The plot was guessed. A verdict is surer in the true one."
                    : "The whole picture is taken for the plot. Outline the stand if it covers less.";
            JButton set = Widgets.button("Set the plot...", "", () -> runner.ask(setPlot));
            parts.add(0, Widgets.beside(Widgets.text(words, Font.PLAIN), set));
        }
        if (stand.guessIsStale) {
            Errand guess = runner.errand(stand, "Set Plot Boundary...", Offer.options("plot", "auto"));
            parts.add(
                    0,
                    Widgets.beside(
                            Widgets.note(
                                    "Warning: the plot was guessed before your edits, and the stems now fill only a"
                                            + " part of it."),
                            Widgets.button(
                                    "Guess again",
                                    "Fits the plot to the stems as they are.",
                                    () -> runner.run(guess))));
        }
        notices.show(parts);
    }

    private void add(List<JComponent> parts, Stand stand, Notice notice) {
        Errand again = runner.errand(stand, Opening.IMPORT, notice.importOptions.orElse(Collections.emptyMap()))
                .with(Offer.options("replace", "true"));
        DialogText explained = again.explain(notice.text);
        JTextArea words = Widgets.text(explained.text, Font.PLAIN);
        words.setName("finding");
        if (notice.warning) words.setForeground(Widgets.WARNING);
        JButton show = Widgets.button(
                "Show " + Numbers.count(notice.stems.cardinality(), "stem"),
                "Selects them in the table and on the map.",
                () -> showStems.accept(notice.stems));
        parts.add(notice.stems.isEmpty() ? words : Widgets.beside(words, show));
        JPanel buttons = Widgets.row();
        if (notice.importOptions.isPresent())
            explained.remedies.forEach((label, options) -> buttons.add(Widgets.button(
                    Words.shorten(label),
                    "Reads the file again with this setting. Undo takes it back.",
                    () -> remedy(stand, again, options))));
        if (buttons.getComponentCount() > 0) parts.add(buttons);
    }

    private void remedy(Stand stand, Errand again, Map<String, String> options) {
        if (stand.changedSinceImport
                && JOptionPane.showConfirmDialog(
                                panel,
                                "This reads the file again, without the changes that you have made to the map since.\n"
                                        + "Undo brings those back.",
                                "Stand Window",
                                JOptionPane.OK_CANCEL_OPTION)
                        != JOptionPane.OK_OPTION) return;
        runner.run(again.with(options));
    }
}
