package org.stemmap.digitize;

import java.util.Optional;
import org.stemmap.common.Numbers;

/**
 * How far teaching goes, by what it gained on held-out trees. Part of any gain is peculiar to the one image, such as
 * its light or its owner's way of marking. So a few dozen trees can mend a detector that fails, but would narrow one
 * that does well, and a small gain earns only a small move. Immutable.
 */
final class Dose {
    /** For a detector that failed, and that teaching mends. Going all the way did worse on other real images. */
    static final Dose THOROUGH = new Dose(100, 0.9);

    /** For a detector that was of some use, and that teaching clearly improves. */
    private static final Dose MODERATE = new Dose(70, 0.75);

    /** The least gains in F1 for a thorough, a moderate and a slight dose. */
    private static final double THOROUGH_GAIN = 0.2;

    private static final double MODERATE_GAIN = 0.05;
    private static final double SLIGHT_GAIN = 0.03;

    /** Those gains are for so many trees. With fewer, chance alone gives larger ones. */
    private static final double USUAL_TREES = 60;

    /** Below this score a detector has little to lose, and the slightest dose mostly helped it on other images. */
    private static final double POOR = 0.7;

    /** Above this score there is little left to gain on the patch, though there often is on other images. */
    private static final double GOOD = 0.9;

    /** For a poor or a good detector, this gain is enough for a slight dose. */
    private static final double LEAST_GAIN = 0.01;

    /**
     * On a coarse image, or with few trees, much of a gain is the marker's habit or chance. There, teaching that mended
     * less than this share of the errors did harm on other images, unless the dose was slight.
     */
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
    static Optional<Dose> earnedBy(double before, double after, int trees, boolean coarse) {
        boolean enough = trees >= USUAL_TREES;
        double scarcity = Math.max(1, USUAL_TREES / trees);
        // Few trees are a poor sample of other images too, so the least gain grows faster than chance alone asks.
        double least = enough && (before < POOR || before > GOOD) ? LEAST_GAIN : scarcity * SLIGHT_GAIN;
        if (after - before < least) return Optional.empty();
        double gain = (after - before) / Math.sqrt(scarcity);
        double mended = (after - before) / (1 - before);
        boolean trusted = mended >= WELL_MENDED || enough && !coarse;
        if (trusted && gain >= THOROUGH_GAIN) return Optional.of(THOROUGH);
        // The cross-check learns briefly, from half of the trees, and so understates what a poor detector can gain.
        double moderate = before < POOR && enough && !coarse ? SLIGHT_GAIN : MODERATE_GAIN;
        if (trusted && gain >= moderate) return Optional.of(MODERATE);
        return Optional.of(new Dose(0, Numbers.clamp(SLIGHT_PACE * mended, SLIGHTEST, HALF)));
    }
}
