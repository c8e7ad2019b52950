package org.stemmap.window;

import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.stemmap.forms.Errand;

/** The buttons for the map as a whole, which are always in view. */
final class FileButtons {
    final JPanel panel = Widgets.row();
    private final JButton undo = step(
            "Undo", "Takes back the last change to the map.", "Undo Stem Map Change", "The last change is taken back.");
    private final JButton redo = step("Redo", "Makes it again.", "Redo Stem Map Change", "The change is made again.");
    private final Runner runner;
    private final Supplier<Stand> stand;

    FileButtons(Runner runner, Supplier<Stand> stand, Runnable openAnother) {
        this.runner = runner;
        this.stand = stand;
        panel.add(Widgets.button("Open...", "Opens another file, a recent one or a sample.", openAnother));
        add("Save map...", "Saves the picture, the stems and the results as one TIFF.", "Save Stem Map...");
        add("Map figure...", "Writes the map as PDF, SVG, PNG or TIFF.", "Export Figure...", "content", "map");
        add("Export stems...", "As a table, a GIS layer, or a growth model's tree list.", "Export Stem Map...");
        add("Plot...", "Sets the plot's shape and size, or takes it from an outline.", "Set Plot Boundary...");
        add("Style...", "The colours and sizes of the stems on the map.", "Stem Map Style...");
        panel.add(undo);
        panel.add(redo);
    }

    void show(Stand next) {
        undo.setEnabled(next.canUndo);
        redo.setEnabled(next.canRedo);
    }

    private JButton step(String label, String tip, String command, String done) {
        return Widgets.button(label, tip, () -> {
            Errand errand = runner.errand(stand.get(), command, Offer.options());
            runner.run(errand, () -> {
                List<String> notes = errand.run();
                return notes.isEmpty() ? Collections.singletonList(done) : notes;
            });
        });
    }

    private void add(String label, String tip, String command, String... options) {
        panel.add(Widgets.button(
                label, tip, () -> runner.ask(runner.errand(stand.get(), command, Offer.options(options)))));
    }
}
