package org.stemmap.window;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import org.stemmap.common.Numbers;
import org.stemmap.imagej.MapDocument;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Stems;

/** The slider for the least confidence. The map follows it during a drag, and letting go makes one step of undo. */
final class ConfidenceSlider {
    /** The slider goes from 0 to 1 in hundredths. */
    private static final int STEPS = 100;

    final JPanel panel = new JPanel(new BorderLayout(6, 0));
    private final JSlider slider = new JSlider(0, STEPS);
    private final JLabel value = new JLabel();
    private final JTextArea counts = Widgets.text("", Font.PLAIN);
    private final Latest previews = new Latest();
    private final Runner runner;
    private Stand stand;

    /** Whether the slider is being moved to where the map is, and not by the user. */
    private boolean following;

    /** How many moves have been handed over and are not yet on the map. The slider stays where it is until then. */
    private int pending;

    ConfidenceSlider(Runner runner) {
        this.runner = runner;
        slider.setName("confidence");
        slider.getAccessibleContext().setAccessibleName("Least confidence");
        slider.setToolTipText("Left shows more trees, and more false ones. Right shows only the sure ones.");
        slider.addChangeListener(event -> moved());
        counts.setName("detections");
        value.setFont(value.getFont().deriveFont(Font.PLAIN));
        panel.add(value, BorderLayout.WEST);
        panel.add(slider);
        panel.add(counts, BorderLayout.SOUTH);
    }

    /** False where the map has no detections to filter. */
    boolean show(Stand next) {
        boolean sameMap = next.isOf(stand);
        stand = next;
        boolean filterable = next.document.hasConfidence();
        if (!filterable || slider.getValueIsAdjusting() || pending > 0) return filterable;
        double weakestShown = confidences(next.document.map.stems()).getMin();
        boolean agrees = sameMap
                && least() <= weakestShown
                && least() > confidences(next.document.aside).getMax();
        following = true;
        if (!agrees) slider.setValue((int) Math.floor(Math.min(1, weakestShown) * STEPS + 1e-9));
        following = false;
        describe(next.document);
        return true;
    }

    /** With no detections, the least confidence is infinity and the greatest is minus infinity. */
    private static DoubleSummaryStatistics confidences(Stems stems) {
        double[] all = stems.findMark(MapDocument.CONFIDENCE).map(Mark::numbers).orElse(new double[0]);
        return Arrays.stream(all).filter(Double::isFinite).summaryStatistics();
    }

    private double least() {
        return slider.getValue() / (double) STEPS;
    }

    private void moved() {
        if (following || stand == null) return;
        Stand on = stand;
        double least = least();
        if (slider.getValueIsAdjusting()) {
            previews.request(progress -> on.view.preview(on.document, least), this::describe, counts::setText);
            return;
        }
        pending++;
        previews.cancel();
        runner.queue(
                on,
                "Filter Detections...",
                document -> Optional.of(Offer.options("confidence", Numbers.exact(least))),
                () -> {
                    pending--;
                    show(stand);
                });
    }

    private void describe(MapDocument document) {
        value.setText(String.format(Locale.ROOT, "At least %.2f", least()));
        counts.setText(Numbers.count(document.map.size(), "tree") + " on the map, and "
                + Numbers.count(document.aside.size()) + " set aside as less certain.");
    }
}
