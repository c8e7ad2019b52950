package org.stemmap.digitize;

import java.util.List;

/**
 * Tells from a detector's own doubts whether an image is unlike what it knows. On a familiar image about half of the
 * likely crowns are sure ones. On a strange image nearly all of them crowd around the threshold. A detector that is
 * sure and wrong cannot be told so.
 */
final class Familiarity {
    /** A crown is sure if it passes at this sensitivity, and likely if it passes at the next. */
    private static final double STRICT = 0.675;

    private static final double LENIENT = 1.6;

    /** Fewer likely crowns than this are no evidence: bare ground gives a few. */
    static final int FEWEST = 8;

    /** Labelled images with a smaller share of sure crowns nearly all scored an F1 below 0.5. */
    private static final double LEAST_SURE = 0.15;

    private Familiarity() {}

    /** The peaks go down to the faintest. A threshold above the usual one asks no more of a sure crown. */
    static boolean isStrange(List<Spot> peaks, double threshold) {
        double middle = Math.min(threshold, CrownDetector.THRESHOLD);
        long sure = countAbove(peaks, CrownDetector.eased(middle, STRICT));
        long likely = countAbove(peaks, CrownDetector.eased(middle, LENIENT));
        return likely >= FEWEST && sure < LEAST_SURE * likely;
    }

    /** Whether the shipped networks found more crowns among these peaks than bare ground gives. */
    static boolean showsCrowns(List<Spot> peaks) {
        return countAbove(peaks, CrownDetector.THRESHOLD) >= FEWEST;
    }

    private static long countAbove(List<Spot> peaks, double least) {
        return peaks.stream().filter(peak -> peak.strength > least).count();
    }
}
