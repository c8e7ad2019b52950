package org.stemmap.digitize;

import java.util.Optional;
import org.stemmap.common.Numbers;

/**
 * How far teaching goes, by what it gained on held-out trees. Part of any gain is peculiar to the one image, such as
 * its light or its owner's way of marking. So a few dozen trees can mend a detector that fails, but would narrow one
 * that does well, and a small gain earns only a small move. Immutable.
 */
final class Dose {
    /** For a detector that failed, and that teaching mends. */
    static final Dose THOROUGH = new Dose(100, 1);

    /** For a detector that was of some use, and that teaching clearly improves. */
    private static final Dose MODERATE = new Dose(40, 0.7);

    /** The least gains in F1 for a thorough, a moderate and a slight dose. */
    private static final double THOROUGH_GAIN = 0.2;

    private static final double MODERATE_GAIN = 0.05;
    private static final double SLIGHT_GAIN = 0.03;

    /** Those gains are for so many trees. With fewer, chance alone gives larger ones. */
    private static final double USUAL_TREES = 60;

    /** Below this score a detector has little to lose, and the slightest dose mostly helped it on other images. */
    private static final double POOR = 0.7;

    /** Teaching that mended less than this share of the errors did harm on other images, unless the dose was slight. */
    private static final double WELL_MENDED = 0.35;

    /** A slight dose goes this many times as far as the share of the errors that was mended, within these limits. */
    private static final double SLIGHT_PACE = 1.4;

    private static final double SLIGHTEST = 0.25;
    static final double HALF = 0.5;

    /** The steps of training on all the trees, after the cross-check. */
    final int steps;

    /** The share of the way that the weights then go, from where they started. */
    final double share;

    private Dose(int steps, double share) {
        this.steps = steps;
        this.share = share;
    }

    /** From the scores before and after teaching, on so many trees. Empty where chance could explain the gain. */
    static Optional<Dose> earnedBy(double before, double after, int trees) {
        double scarcity = Math.max(1, USUAL_TREES / trees);
        double gain = (after - before) / Math.sqrt(scarcity);
        boolean littleToLose = before < POOR && trees >= USUAL_TREES;
        // Few trees are a poor sample of other images too, so the least gain grows faster than chance alone asks.
        if (after - before < scarcity * (littleToLose ? SLIGHT_GAIN / 3 : SLIGHT_GAIN)) return Optional.empty();
        double mended = (after - before) / (1 - before);
        if (mended >= WELL_MENDED && gain >= THOROUGH_GAIN) return Optional.of(THOROUGH);
        if (mended >= WELL_MENDED && gain >= MODERATE_GAIN) return Optional.of(MODERATE);
        return Optional.of(new Dose(0, Numbers.clamp(SLIGHT_PACE * mended, SLIGHTEST, HALF)));
    }
}
