package org.stemmap.window;

import ij.gui.Roi;
import java.awt.Font;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.stemmap.common.Numbers;
import org.stemmap.forms.Errand;
import org.stemmap.imagej.MacroText;

/** The way from a poor detection to a better one: take a patch, correct it, teach, and search the whole picture. */
final class TeachingSteps {
    private final Runner runner;
    private final Runnable chooseOutlineTool;
    private final JTextArea words = Widgets.text("", Font.PLAIN);
    private final JButton patch = Widgets.button(
            "1. Take the patch",
            "Makes your outline the plot. The stems outside it go, and Undo brings them back.",
            this::takePatch);
    private final JButton teach =
            Widgets.button("2. Teach...", "Learns from the stems in the plot, and writes a model file.", this::teach);
    private final JButton again = Widgets.button(
            "3. Find all trees",
            "Searches the rest of the picture with the model. The patch stays as you corrected it.",
            this::findAll);
    private final JComponent buttons = Widgets.row(patch, teach, again);
    private Stand stand;

    TeachingSteps(Runner runner, Runnable chooseOutlineTool) {
        this.runner = runner;
        this.chooseOutlineTool = chooseOutlineTool;
        words.setRows(3);
    }

    JComponent[] parts() {
        return new JComponent[] {buttons, words};
    }

    void show(Stand next) {
        stand = next;
        again.setEnabled(next.model.isPresent());
        teach.setEnabled(next.document.map.size() > 0);
        if (next.document.map.plotGuessed())
            words.setText("Draw around 30 to 150 typical trees with the lasso, and click Take the patch."
                    + (next.model.isPresent() ? " Another patch teaches the same model further." : ""));
        else if (next.model.isPresent())
            words.setText("Click Find all trees to search the whole picture with the model.");
        else
            words.setText("The plot has " + Numbers.count(next.document.map.size(), "stem")
                    + ". Correct it until every tree in it has one and nothing else has, and then click Teach.");
    }

    private void takePatch() {
        Roi area = stand.view.holder.image.getRoi();
        if (area == null || !area.isArea()) {
            chooseOutlineTool.run();
            words.setText(
                    "First draw on the picture, around 30 to 150 typical trees. Then click Take the patch again.");
            return;
        }
        Stand on = stand;
        if (isCorrectedByHand(on) && !mayDropStems()) return;
        Errand setting =
                runner.errand(on, "Set Plot Boundary...", Offer.options("plot", "selection", "outside", "drop"));
        runner.run(setting, () -> {
            on.view.recordOutline();
            List<String> notes = setting.run();
            on.view.holder.image.deleteRoi();
            return notes;
        });
    }

    /** Whether stems were edited since the last detection, which another detection could not bring back. */
    private static boolean isCorrectedByHand(Stand stand) {
        boolean corrected = false;
        for (String line : stand.document.history) {
            String command = MacroText.titleOf(line);
            if (command.startsWith("Edit Stem") || command.equals(Brush.COMMAND)) corrected = true;
            else if (command.startsWith("Detect Stems"))
                corrected &= !"replace".equals(MacroText.optionsOf(line).get("mode"));
        }
        return corrected;
    }

    private boolean mayDropStems() {
        String question = "The stems outside your outline are dropped, with any corrections that you made to them.\n"
                + "Undo brings them back. To keep them for good, cancel and save the map first.";
        return JOptionPane.showConfirmDialog(buttons, question, "Take the patch", JOptionPane.OK_CANCEL_OPTION)
                == JOptionPane.OK_OPTION;
    }

    private void teach() {
        runner.ask(runner.errand(stand, "Teach Detector...", Offer.options()));
    }

    private void findAll() {
        runner.run(runner.errand(
                stand,
                "Detect Stems...",
                Offer.options("source", "aerial", "model", stand.model.get(), "mode", "extend")));
    }
}
