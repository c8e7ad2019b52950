package org.stemmap.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Toolbar;
import java.awt.BorderLayout;
import java.awt.Component;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.stemmap.imagej.KeptResult;
import org.stemmap.imagej.MacroText;

/** The tabs of a map. The one in view decides what the mouse and the number keys do on the map. */
final class MapTabs {
    final JTabbedPane pane = new JTabbedPane();
    private final FindingsPanel findings;
    private final AskPanel ask;
    private final StemsPanel stems;
    private final CorrectPanel correct;
    private final SummedMarks summed = new SummedMarks(this::renewFigures);
    private final SummaryPanel summary;
    private final ThinningPanel thinning;
    private final ResultsPanel results;

    /** The tab on which the user left each map. One that is new opens on its stems, under what the import found. */
    private final Map<ImagePlus, Integer> lastTabs = new WeakHashMap<>();

    /** The map that is shown, or null. */
    private Stand stand;

    /** The consumer is told of the results that the user chooses. */
    MapTabs(Runner runner, Feed feed, Consumer<List<KeptResult>> chosen) {
        stems = new StemsPanel(runner, feed);
        correct = new CorrectPanel(runner, stems);
        summary = new SummaryPanel(runner, summed);
        thinning = new ThinningPanel(runner, feed, stems, summed);
        results = new ResultsPanel(feed, chosen);
        findings = new FindingsPanel(runner, found -> stems.select(found, true));
        ask = new AskPanel(runner);
        add("Stems", stems.panel, "The table of stems").add(findings.panel, BorderLayout.NORTH);
        add("Correct", correct.panel, "Delete trees, add them and name their species, on the map");
        add("Summary", summary.panel, "Stems, basal area and volume by species and diameter");
        add("Thinning", thinning.panel, "Mark trees to cut, and see what is left");
        add("Results", results.panel, "The answers that this map has given");
        placeQuestions();
        pane.addChangeListener(event -> turned());
        stems.picker.useBrush(this::brush);
    }

    private JPanel add(String title, Component part, String tip) {
        JPanel tab = new JPanel(new BorderLayout(4, 2));
        tab.setBorder(BorderFactory.createEmptyBorder(2, 2, 0, 2));
        tab.add(part);
        pane.addTab(title, null, tab, tip);
        return tab;
    }

    /**
     * The questions go along from tab to tab. The Summary needs their room, and beside a thinning they would seem to be
     * about the stand that is left.
     */
    private void placeQuestions() {
        if (isOn(summary.panel) || isOn(thinning.panel)) return;
        ((JPanel) pane.getSelectedComponent()).add(ask.panel, BorderLayout.EAST);
        pane.revalidate();
    }

    private boolean isOn(Component part) {
        return pane.getSelectedComponent() == part.getParent();
    }

    private void turnTo(Component part) {
        pane.setSelectedComponent(part.getParent());
    }

    /** The results that are chosen, if their tab is in view. */
    List<KeptResult> resultsInView() {
        return stand != null && isOn(results.panel) ? results.selected() : Collections.emptyList();
    }

    /** The stand is null when the map has gone. True if the map has gained a result, which is then in view. */
    boolean show(Stand next) {
        Stand before = stand;
        boolean sameMap = next != null && next.isOf(before);
        if (before != null) lastTabs.put(before.view.holder.image, pane.getSelectedIndex());
        stand = next;
        stems.show(next);
        if (next == null) {
            thinning.show(null, false);
            correct.release();
            return false;
        }
        findings.show(next);
        ask.show(next);
        summed.show(next);
        correct.show(next);
        boolean gained = results.show(next);
        pane.setTitleAt(
                pane.indexOfComponent(results.panel.getParent()),
                next.results.isEmpty() ? "Results" : "Results (" + next.results.size() + ")");
        showFigures();
        if (gained && belongsToTheTabInView(next)) return false;
        if (gained) turnTo(results.panel);
        else if (!sameMap) pane.setSelectedIndex(lastTabs.getOrDefault(next.view.holder.image, 0));
        else if (isJustDetected(before, next)) turnTo(correct.panel);
        return gained;
    }

    /** Whether the newest result comes from a button of the tab in view, where the user's next step is too. */
    private boolean belongsToTheTabInView(Stand now) {
        String command = MacroText.titleOf(now.results.get(now.results.size() - 1).macroLine);
        if (isOn(correct.panel)) return command.startsWith("Teach Detector");
        return isOn(summary.panel) && (command.startsWith("Compute Mark") || command.startsWith("Summarize Stand"));
    }

    private static boolean isJustDetected(Stand before, Stand now) {
        List<String> history = now.document.history;
        return history.size() > before.document.history.size()
                && MacroText.titleOf(history.get(history.size() - 1)).startsWith("Detect Stems");
    }

    private void showFigures() {
        summary.show(stand, isOn(summary.panel));
        thinning.show(stand, isOn(thinning.panel));
    }

    private void renewFigures() {
        summary.renew();
        thinning.renew();
    }

    private void turned() {
        placeQuestions();
        correct.putDown();
        if (stand == null) return;
        // The Stem Tool would add a tree where the user means to mark one.
        if (isOn(thinning.panel)) IJ.setTool(Toolbar.FREEROI);
        showFigures();
    }

    private Optional<Brush> brush() {
        if (thinning.panel.isShowing()) return Optional.of(thinning.brush());
        return correct.panel.isShowing() ? correct.brush() : Optional.empty();
    }

    /** Looks at what ImageJ tells no listener of: the outline on the map, and the tool on its toolbar. */
    void look() {
        stems.picker.look();
        if (isOn(correct.panel)) correct.look();
    }

    void deleteSelected() {
        stems.deleteSelected();
    }

    /** False where the digit stands for nothing, and is left to ImageJ. */
    boolean pressed(int digit) {
        return correct.panel.isShowing() && correct.pressed(digit);
    }
}
