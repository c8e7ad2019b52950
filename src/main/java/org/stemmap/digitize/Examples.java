package org.stemmap.digitize;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/**
 * Suits the shipped detector to a few crowns that the user clicked. They tell which crowns it misses, but never which
 * of its finds are false. So it is changed only where it misses many of them and the change finds those, and every
 * change draws a warning. Immutable.
 */
final class Examples {
    private static final int FEWEST = 3;

    /** Below this the detector takes rough ground for crowns. */
    private static final double LEAST_THRESHOLD = 0.16;

    /** A detector that finds this share of the examples does as well as it does on familiar images. */
    private static final double ENOUGH = 0.75;

    /** Red leaves are taken for green only if that makes the examples this many times as clear. */
    private static final double CLEARER = 1.25;

    /** The peaks to go by, down to the faintest, and the threshold for them. */
    final List<Spot> peaks;

    final double threshold;

    private Examples(List<Spot> peaks, double threshold) {
        this.peaks = peaks;
        this.threshold = threshold;
    }

    /**
     * The examples are in the image's pixels. The counter tells how many of some peaks pass a threshold in the plot.
     */
    static Examples tune(
            Positions examples,
            CrownDetector detector,
            boolean inColour,
            CrownCounter counter,
            Consumer<String> notes) {
        StemMapException.require(
                examples.size() >= FEWEST,
                "Tuning needs at least three stems as examples. Click some crowns with the Stem Tool first.");
        Examples usual =
                new Examples(detector.crownsAbove(Peaks.FAINTEST), CrownDetector.usualThreshold(detector.step));
        long found = usual.found(examples);
        String finds = "The detector finds " + found + " of your " + Numbers.count(examples.size(), "example");
        if (found >= ENOUGH * examples.size()) {
            notes.accept(finds + " as it is, so it was left unchanged.");
            return usual;
        }
        Examples tuned = usual.lowered(examples);
        boolean redder = false;
        if (inColour) {
            Examples red = new Examples(detector.forRedLeaves().crownsAbove(Peaks.FAINTEST), usual.threshold);
            redder = StatUtils.mean(red.heatAt(examples)) > CLEARER * StatUtils.mean(usual.heatAt(examples));
            if (redder) tuned = red.lowered(examples);
        }
        long gained = tuned.found(examples) - found;
        if (2 * gained < examples.size() - found) {
            notes.accept("Warning: tuning cannot make the detector find most of the examples that it misses, so it was"
                    + " left unchanged. Teach Detector can learn trees that are new to it.");
            return usual;
        }
        notes.accept("Warning: the examples made the detector " + (redder ? "take red leaves for green" : "less strict")
                + ". It now finds " + (found + gained) + " of your " + examples.size() + " (before: " + found
                + "), and " + Numbers.count(counter.count(tuned.peaks, tuned.threshold), "crown") + " in all (before: "
                + Numbers.count(counter.count(usual.peaks, usual.threshold))
                + "). Examples cannot tell whether the added crowns are false, so look at them. Teach Detector checks"
                + " what it learns.");
        return tuned;
    }

    /** Counts the peaks that would become stems. */
    interface CrownCounter {
        int count(List<Spot> peaks, double threshold);
    }

    /** With a threshold that most examples pass. Users click the clearest crowns, so it is never raised. */
    private Examples lowered(Positions examples) {
        double[] heat = heatAt(examples);
        double passed = Math.min(0.7 * new Median().evaluate(heat), 0.98 * new Percentile().evaluate(heat, 25));
        return new Examples(peaks, Numbers.clamp(passed, LEAST_THRESHOLD, threshold));
    }

    private long found(Positions examples) {
        return Arrays.stream(heatAt(examples)).filter(heat -> heat > threshold).count();
    }

    /** The heat of the hottest of the nearest crowns that holds each example, or 0 where none does. */
    private double[] heatAt(Positions examples) {
        if (peaks.isEmpty()) return new double[examples.size()];
        NearestStems near = new NearestStems(Spot.positions(peaks));
        return IntStream.range(0, examples.size())
                .mapToDouble(e -> Arrays.stream(
                                near.nearest(examples.x(e), examples.y(e), -1, Math.min(4, peaks.size())))
                        .mapToObj(peaks::get)
                        .filter(peak -> Math.hypot(peak.x - examples.x(e), peak.y - examples.y(e)) <= peak.diameter / 2)
                        .mapToDouble(peak -> peak.strength)
                        .max()
                        .orElse(0))
                .toArray();
    }
}
