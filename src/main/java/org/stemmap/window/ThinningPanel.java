package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.stemmap.common.Numbers;
import org.stemmap.imagej.FreeNames;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.structure.Marking;
import org.stemmap.structure.Spacing;
import org.stemmap.structure.Tally;

/** The tab for marking a thinning by mouse. It shows what is cut and what is left, and cuts nothing itself. */
final class ThinningPanel {
    /** The figures of a larger map take long enough that its crosses are drawn without waiting for them. */
    private static final int QUICK_STEMS = 5000;

    final JPanel panel = new JPanel(new BorderLayout(0, 2));
    private final Column stack = new Column(Short.MAX_VALUE);
    private final Runner runner;
    private final SummedMarks summed;
    private final Latest sums = new Latest();
    private final Feed feed;
    private final JTextArea help = Widgets.text(
            "Click a tree to mark it for cutting, and again to spare it. Draw around many. Dead trees are hollow.",
            Font.PLAIN);
    private final JTextField rule = Widgets.field(
            "rule", 20, "Such as dbh<20; species=birch. An outline then marks only trees that meet it.", () -> {});
    private final JTextField distance =
            Widgets.field("distance", 3, "Trees this near each other are in one clump, shaded blue.", this::renew);
    private final JTextField opening =
            Widgets.field("opening", 3, "Ground this far from every tree is open, shaded yellow.", this::renew);
    private final JLabel openingLabel = Widgets.label("", opening);
    private final JLabel unit = Widgets.label("", opening);
    private final JCheckBox shaded = new JCheckBox("Shade them", true);
    private final FiguresTable table = new FiguresTable("marking");
    private final JButton markSelected;
    private final JButton clear =
            Widgets.button("Spare all", "Takes all marks off.", () -> set(false, CutMarks.TO_CUT));
    private final JButton export = Widgets.button(
            "Export marked trees...", "Writes their list as a table or a GIS layer.", this::exportMarked);
    private final JButton thin = Widgets.button(
            "Open the stand that is left...",
            "Makes a new map without the marked trees. This one stays as it is.",
            () -> ask("Keep Stems...", withSpacing(Offer.options("action", "cut", "where", CutMarks.TO_CUT))));
    private final JComponent marking;
    private final JComponent spacing;

    /** Null while there is no map. */
    private Stand stand;

    /** Whether the tab is in view. Its figures are worked out only then. */
    private boolean inView;

    ThinningPanel(Runner runner, Feed feed, StemsPanel stems, SummedMarks summed) {
        this.runner = runner;
        this.feed = feed;
        this.summed = summed;
        markSelected = Widgets.button(
                "Mark selected", "Marks the stems that are selected.", () -> stems.changeSelected(CutMarks.brush("")));
        markSelected.setVisible(false);
        stems.onSelection(selection -> markSelected.setVisible(!selection.isEmpty()));
        marking = Widgets.row(
                Widgets.label("Rule", rule),
                rule,
                Widgets.button("Mark", "Marks all trees that meet the rule.", () -> set(true, rule())),
                Widgets.button("Spare", "Takes the mark off all trees that meet the rule.", () -> set(false, rule())),
                clear,
                markSelected);
        spacing = Widgets.row(
                Widgets.label("Trees are in a clump within", distance), distance, openingLabel, opening, unit, shaded);
        shaded.setFont(help.getFont());
        shaded.setToolTipText("Shades the clumps and the openings of the stand that is left.");
        shaded.addActionListener(event -> renew());
        help.setForeground(Color.DARK_GRAY);
        panel.setBorder(BorderFactory.createEmptyBorder(4, 6, 2, 6));
        panel.add(stack.pane);
        panel.add(Widgets.row(export, thin), BorderLayout.SOUTH);
        layOut(Collections.emptyList(), false);
    }

    /** The stand is null when the map has gone, or the window is closing. */
    void show(Stand next, boolean shown) {
        Stand before = stand;
        if (before != null && (next == null || !next.isOf(before)))
            feed.later(() -> before.view.showMarking(before.document, new BitSet(), Optional.empty()));
        if (next != null && !next.isOf(before)) rule.setText("");
        stand = next;
        inView = shown;
        if (next != null && (before == null || next.document.map.unit() != before.document.map.unit())) {
            openingLabel.setText(next.document.map.unit() + ", and ground is open beyond");
            unit.setText(next.document.map.unit() + ".");
            Spacing usual = Spacing.usual(next.document.map.unit());
            distance.setText(Double.isNaN(usual.distance) ? "" : Numbers.rounded(usual.distance, 3));
            opening.setText(Double.isNaN(usual.opening) ? "" : Numbers.rounded(usual.opening, 3));
        }
        renew();
    }

    void renew() {
        sums.cancel();
        Stand on = stand;
        if (on == null) return;
        BitSet toCut = on.marked;
        clear.setEnabled(!toCut.isEmpty());
        export.setEnabled(!toCut.isEmpty());
        thin.setEnabled(!toCut.isEmpty());
        if (!inView || on.stems.size() > QUICK_STEMS)
            feed.later(() -> on.view.showMarking(on.document, toCut, Optional.empty()));
        if (!inView) return;
        StemMap map = on.document.map;
        List<Mark> amounts = summed.chosen();
        String distanceText = distance.getText();
        String openingText = opening.getText();
        sums.request(
                progress -> new Marking(
                        Tally.usual(map, amounts),
                        toCut,
                        new Spacing(map.unit(), Widgets.length(distanceText), Widgets.length(openingText)),
                        progress),
                worked -> showFigures(on, worked),
                refusal -> {
                    feed.later(() -> on.view.showMarking(on.document, toCut, Optional.empty()));
                    layOut(Collections.singletonList("Warning: " + refusal), false);
                });
    }

    private void showFigures(Stand on, Marking worked) {
        Optional<Marking> shading = Optional.of(worked).filter(known -> shaded.isSelected());
        feed.later(() -> on.view.showMarking(on.document, on.marked, shading));
        table.show(MarkingRows.HEADINGS, new MarkingRows(worked).rows, -1);
        layOut(worked.notes, true);
    }

    private void layOut(List<String> notes, boolean withFigures) {
        List<JComponent> parts = new ArrayList<>();
        Collections.addAll(parts, help, marking, spacing);
        if (withFigures) parts.add(table.panel);
        notes.forEach(note -> parts.add(Widgets.note(note)));
        stack.show(parts);
    }

    Brush brush() {
        return CutMarks.brush(rule());
    }

    private String rule() {
        return rule.getText().trim();
    }

    private void set(boolean on, String where) {
        // An empty rule gets the refusal of one that is no condition, which gives an example.
        Map<String, String> options = CutMarks.setting(on, where.isEmpty() ? "?" : where);
        runner.queue(stand, Brush.COMMAND, document -> Optional.of(options), () -> {});
    }

    private Map<String, String> withSpacing(Map<String, String> options) {
        options.put("distance", distance.getText().trim().replace(',', '.'));
        options.put("opening", opening.getText().trim().replace(',', '.'));
        return options;
    }

    /** In a round plot, a crew finds the trees from the centre. */
    private void exportMarked() {
        Map<String, String> options = Offer.options(
                "where", CutMarks.TO_CUT, "save", FreeNames.beside(stand.view.holder, " marked trees.csv"));
        if (stand.document.map.plot() instanceof CirclePlot) options.put("sightings", "true");
        ask("Export Stem Map...", options);
    }

    private void ask(String command, Map<String, String> options) {
        runner.ask(runner.errand(stand, command, options));
    }
}
