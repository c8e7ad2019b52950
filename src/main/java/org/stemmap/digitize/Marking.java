package org.stemmap.digitize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** Scores crowns against the trees that a user marked. All positions are the image's pixels. Immutable. */
final class Marking {
    /** A score is steadied by taking its mean over these sensitivities, which span thresholds from 0.23 to 0.53. */
    private static final double[] SENSITIVITIES = {0.65, 0.8, 1, 1.25, 1.55};

    /** A crown this many times the tolerance from a tree is not a part of it. */
    private static final double FAR = 1.5;

    final Positions trees;
    private final double tolerance;
    private final Progress progress;

    /** A crown and a tree match, one to one, if they are no farther apart than the tolerance. */
    Marking(Positions trees, double tolerance, Progress progress) {
        this.trees = trees;
        this.tolerance = tolerance;
        this.progress = progress;
    }

    /** Twice the matches, over the crowns above the threshold and the trees together. */
    double f1(List<Spot> peaks, double threshold) {
        return matching(above(peaks, threshold)).f1();
    }

    Matching matching(Positions crowns) {
        return Matching.within(crowns, trees, tolerance, progress);
    }

    /**
     * The mean F1 around a threshold. It depends less on the luck of a few crowns, and rewards a detector that is sure
     * of the right ones.
     */
    double steadyF1(List<Spot> peaks, double threshold) {
        return Arrays.stream(SENSITIVITIES)
                .map(sensitivity -> f1(peaks, CrownDetector.eased(threshold, sensitivity)))
                .average()
                .getAsDouble();
    }

    /** The middle one of the thresholds from 0.2 to 0.6 that have the best steady F1. */
    double bestThreshold(List<Spot> peaks) {
        double[] thresholds =
                IntStream.rangeClosed(0, 16).mapToDouble(k -> 0.2 + 0.025 * k).toArray();
        double[] scores = Arrays.stream(thresholds)
                .map(threshold -> steadyF1(peaks, threshold))
                .toArray();
        double top = Arrays.stream(scores).max().getAsDouble();
        int[] best = IntStream.range(0, scores.length)
                .filter(k -> scores[k] > top - 0.002)
                .toArray();
        return thresholds[best[best.length / 2]];
    }

    /** How many of the crowns above the threshold are far from every tree, and so no part of a marked crown. */
    int unmarked(List<Spot> peaks, double threshold) {
        NearestStems near = new NearestStems(trees);
        Positions crowns = above(peaks, threshold);
        return (int) IntStream.range(0, crowns.size())
                .filter(i -> near.distance(crowns.x(i), crowns.y(i), -1) > FAR * tolerance)
                .count();
    }

    /** Where the peaks above the threshold are. */
    static Positions above(List<Spot> peaks, double threshold) {
        return Spot.positions(
                peaks.stream().filter(peak -> peak.strength > threshold).collect(Collectors.toList()));
    }
}
