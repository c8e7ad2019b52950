package org.stemmap.inference.tests;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;

/** How a Monte Carlo test is run. Immutable. */
public final class TestSettings {
    /** How the band around the simulations is drawn. */
    public enum Band {
        GLOBAL,
        POINTWISE,
        MINMAX
    }

    /** The simulations of a test whose count the user left open, unless they leave its verdict in doubt. */
    public static final int USUAL_SIMULATIONS = 199;

    private static final double USUAL_LEVEL = 0.05;

    private static final int CLOSER_SIMULATIONS = 999;

    /** The usual run ends after so many simulations, if its p-value is at least so many times the level by then. */
    private static final int EARLY_SIMULATIONS = 99;

    private static final double PLAINLY_ABOVE = 5;

    /** The same for the closer look. */
    private static final int EARLY_CLOSER_SIMULATIONS = 399;

    private static final double CLOSELY_ABOVE = 2.2;

    /**
     * Between these multiples of the level, a p-value of the usual simulations could well be on its wrong side. More
     * simulations also rank the curves otherwise: one stand in twelve that 999 reject has a p-value over 0.1 with 199.
     */
    private static final double CLEARLY_BELOW = 0.31;

    private static final double CLEARLY_ABOVE = 3.1;

    public final int simulations;
    public final Band band;
    public final double alpha;
    public final long seed;

    /** Whether the verdict is checked, and the global test sharpened. Without that it is the textbook test. */
    public final boolean checks;

    /** The seed of the simulations themselves, which is the user's but for a {@link #closerLook}. */
    public final long streamSeed;

    /** Whether the count of simulations was left to us, so that more may be run. */
    private final boolean open;

    public TestSettings(int simulations, Band band, double alpha, long seed, boolean checks) {
        this(simulations, band, alpha, seed, checks, seed, false);
    }

    private TestSettings(
            int simulations, Band band, double alpha, long seed, boolean checks, long streamSeed, boolean open) {
        StemMapException.require(
                simulations >= 0 && simulations <= Limits.SIMULATIONS,
                "simulations must be from 0 to 99,999, but is " + simulations + ".");
        StemMapException.require(
                alpha > 0 && alpha <= 0.5,
                "alpha must be above 0 and at most 0.5, but is " + Numbers.exact(alpha) + ".");
        this.simulations = simulations;
        this.band = band;
        this.alpha = alpha;
        this.seed = seed;
        this.checks = checks;
        this.streamSeed = streamSeed;
        this.open = open;
    }

    /** The checked global test at the 5% level. */
    public static TestSettings global(int simulations, long seed) {
        return new TestSettings(simulations, Band.GLOBAL, USUAL_LEVEL, seed, true);
    }

    public TestSettings withSeed(long other) {
        return new TestSettings(simulations, band, alpha, other, checks, other, open);
    }

    public TestSettings withChecks(boolean on) {
        return new TestSettings(simulations, band, alpha, seed, on, streamSeed, open);
    }

    public TestSettings withAlpha(double other) {
        return new TestSettings(simulations, band, other, seed, checks, streamSeed, open);
    }

    /** At half the level, as far as the simulations can reach that. */
    public TestSettings halved() {
        return withAlpha(Numbers.clamp(1.0 / (simulations + 1), alpha / 2, 0.5));
    }

    /** With so many simulations; for null, with the usual ones and more where those leave the verdict in doubt. */
    public TestSettings withSimulations(Integer count) {
        return new TestSettings(
                count == null ? USUAL_SIMULATIONS : count, band, alpha, seed, checks, seed, count == null);
    }

    /** Whether a test that is borderline may be run again with more simulations. */
    public boolean allowsMore() {
        return open && checks && band == Band.GLOBAL;
    }

    /** The settings of the first part of the usual run or the closer look. The rest goes on from its simulations. */
    public TestSettings firstPart() {
        return new TestSettings(
                isCloser() ? EARLY_CLOSER_SIMULATIONS : EARLY_SIMULATIONS, band, alpha, seed, checks, streamSeed, open);
    }

    /** Whether this p-value of the {@link #firstPart} settles that the stand does not depart. */
    public boolean endsEarlyAt(double p) {
        return p >= (isCloser() ? CLOSELY_ABOVE : PLAINLY_ABOVE) * Math.max(alpha, USUAL_LEVEL);
    }

    private boolean isCloser() {
        return simulations == CLOSER_SIMULATIONS;
    }

    /**
     * The settings of the second run of a borderline test. No count of simulations settles a p-value that lies right at
     * the level, so its random numbers follow from the stand and not from the seed. Every seed then leads to the same
     * verdict.
     */
    public TestSettings closerLook(Positions stems) {
        return new TestSettings(CLOSER_SIMULATIONS, band, alpha, seed, checks, seedOf(stems), false);
    }

    /** The same for the same stems in any order. */
    public static long seedOf(Positions stems) {
        return IntStream.range(0, stems.size())
                .mapToLong(i -> new SplittableRandom(
                                Double.doubleToLongBits(stems.x(i)) * 31 + Double.doubleToLongBits(stems.y(i)))
                        .nextLong())
                .sum();
    }

    public boolean rejects(double p) {
        return p <= alpha + 1e-12;
    }

    public boolean isBorderline(double p) {
        return p > CLEARLY_BELOW * alpha && p < CLEARLY_ABOVE * alpha;
    }

    /** The fewest simulations that can reach the level: in the test of a curve, or in a two-sided one of a number. */
    public int fewestToReject(boolean bothTails) {
        return (int) Math.ceil((bothTails ? 2 : 1) / alpha - 1e-9) - 1;
    }

    /** How many simulations lie at or beyond each limit of a pointwise or minmax band. */
    int tailRank() {
        return band == Band.MINMAX ? 1 : Math.max(1, (int) (alpha / 2 * (simulations + 1) + 1e-9));
    }

    /** The band with its true level, such as "98% pointwise envelope". */
    public String bandLabel() {
        double level = band == Band.GLOBAL ? 1 - alpha : 1 - 2.0 * tailRank() / (simulations + 1);
        return Numbers.brief(100 * level)
                + (band == Band.GLOBAL ? "% global envelope" : "% pointwise envelope")
                + (band == Band.MINMAX ? " (min-max)" : "");
    }
}
