package org.stemmap.digitize;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Tells whether an image is unlike what a detector knows. It may be unsure of nearly all that it sees, or blind to a
 * canopy, as with palms. Or it may be sure of the parts of wide crowns, which a look from farther off gives away. A
 * detector that is sure of the wrong plants cannot be told so.
 */
final class Familiarity {
    /** A crown is sure if it passes at this sensitivity, likely if it passes at the next, and possible at the last. */
    private static final double SURE = 0.675;

    private static final double LIKELY = 1.6;
    private static final double POSSIBLE = 2.4;

    /** Fewer likely crowns than this are no evidence: bare ground gives a few. */
    static final int FEWEST = 8;

    /** At each site that the networks learnt from, 19% to 70% of the possible crowns are sure. On oil palms 5% are. */
    private static final double LEAST_SURE = 0.16;

    /** The same on a coarse image, where the share varies more from one picture to the next. */
    private static final double LEAST_SURE_IF_COARSE = 0.1;

    /** A share counts as too small only if chance would give it this rarely, so a few odd trees draw no warning. */
    private static final double CHANCE = 0.05;

    /** Crowns are split if those seen from farther off cover so many times the ground. It is 0.8 in known forests. */
    private static final double MORE_COVER = 1.25;

    /** Split crowns are also at least so many times as many as the whole ones. */
    private static final double MORE_PIECES = 1.3;

    /** With fewer sure crowns from farther off, a few large trees would decide. */
    static final int FEWEST_WHOLE = 15;

    /** A canopy is ground with this share of foliage, in at least so many squares. */
    private static final double CANOPY = 0.6;

    private static final int FEWEST_SQUARES = 50;

    /** Crowns cover more than this share of the foliage in every known canopy, even among green shrubs. */
    private static final double LEAST_COVER = 0.14;

    /** A model whose crowns have less than this share of the heat that they have on its patches may well be wrong. */
    private static final double LESS_SURE = 0.65;

    private Familiarity() {}

    /**
     * Whether too few of the peaks, which go down to the faintest, are sure ones. A threshold above the usual one asks
     * no more of a sure crown.
     */
    static boolean isUnsure(List<Spot> peaks, double threshold, boolean coarse) {
        double middle = Math.min(threshold, CrownDetector.THRESHOLD);
        if (count(peaks, middle, LIKELY) < FEWEST) return false;
        double least = coarse ? LEAST_SURE_IF_COARSE : LEAST_SURE;
        return new BinomialDistribution(null, count(peaks, middle, POSSIBLE), least)
                        .cumulativeProbability(count(peaks, middle, SURE))
                < CHANCE;
    }

    /** Whether a model's crowns are much fainter than on its own ground, which is searched only if need be. */
    static boolean isLessSure(List<Spot> peaks, double threshold, Supplier<List<Spot>> own) {
        if (count(peaks, threshold, 1) < FEWEST) return false;
        double heat = typicalHeat(peaks, threshold);
        return heat < LESS_SURE && heat < LESS_SURE * typicalHeat(own.get(), threshold);
    }

    private static double typicalHeat(List<Spot> peaks, double threshold) {
        return new Median()
                .evaluate(peaks.stream()
                        .mapToDouble(peak -> peak.strength)
                        .filter(heat -> heat > threshold)
                        .toArray());
    }

    /** Whether the near peaks are pieces of the far ones. The shipped networks found both on the same ground. */
    static boolean splitsCrowns(List<Spot> near, List<Spot> far) {
        return count(far, CrownDetector.THRESHOLD, SURE) >= FEWEST_WHOLE
                && crowns(near) > MORE_PIECES * crowns(far)
                && cover(far) > MORE_COVER * cover(near);
    }

    /** Whether the squares of {@link Foliage} show a canopy, of which the shipped networks' crowns cover little. */
    static boolean overlooksFoliage(List<Spot> peaks, List<Spot> squares) {
        List<Spot> foliage =
                squares.stream().filter(square -> square.strength > 0).collect(Collectors.toList());
        if (foliage.size() < Math.max(FEWEST_SQUARES, CANOPY * squares.size())) return false;
        double covered = peaks.stream()
                .filter(peak -> peak.strength > CrownDetector.THRESHOLD)
                .mapToDouble(crown -> Math.PI / 4 * crown.diameter * crown.diameter)
                .sum();
        return covered < LEAST_COVER * foliage.size() * Math.pow(foliage.get(0).diameter, 2);
    }

    /** How many of these peaks of the shipped networks are crowns. */
    static int crowns(List<Spot> peaks) {
        return count(peaks, CrownDetector.THRESHOLD, 1);
    }

    /** The ground that the crowns cover, but for a constant factor. A doubtful crown counts for little. */
    private static double cover(List<Spot> peaks) {
        return peaks.stream()
                .mapToDouble(peak -> Math.pow(peak.strength, 3) * peak.diameter * peak.diameter)
                .sum();
    }

    private static int count(List<Spot> peaks, double threshold, double sensitivity) {
        double least = CrownDetector.eased(threshold, sensitivity);
        return (int) peaks.stream().filter(peak -> peak.strength > least).count();
    }
}
