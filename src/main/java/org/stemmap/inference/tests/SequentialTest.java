package org.stemmap.inference.tests;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.stemmap.common.Progress;
import org.stemmap.inference.nulls.Site;

/**
 * A Monte Carlo test of one number, which can be carried on. It stops early where enough simulations lie on either side
 * of the observed value to settle that it is usual (Besag and Clifford 1991). For one thread at a time.
 */
public final class SequentialTest implements TestResult {
    /** The limits and the mean come from so many of the first simulations. */
    private static final int KEPT = 999;

    private static final int ENOUGH_BEYOND = 8;

    /** For a second run, whose p-value should be known to about a sixth. */
    private static final int MORE_BEYOND = 40;

    /** A second run also ends once its count is so many standard deviations from the one at its threshold. */
    private static final double CLEAR = 2.5;

    private final double observed;
    private final Supplier<ToDoubleFunction<SplittableRandom>> simulations;
    private final SplittableRandom random;
    private final Alternative alternative;
    private final TestSettings test;
    private final int least;
    private final DescriptiveStatistics simulated = new DescriptiveStatistics();
    private int enough = ENOUGH_BEYOND;

    /** For a second run: the p-value at which the verdict changes. NaN in a first run. */
    private double threshold = Double.NaN;

    private int done;

    /** The site that the simulations were widened for, or null if they were not. */
    private Site widenedFor;

    private int above;
    private int below;

    /**
     * @param simulations gives, for one thread, the statistic of a stand that is simulated from a random stream
     * @param least it does not stop early before so many simulations
     */
    public SequentialTest(
            double observed,
            Supplier<ToDoubleFunction<SplittableRandom>> simulations,
            Alternative alternative,
            TestSettings test,
            int least,
            long seed) {
        this.observed = observed;
        this.simulations = simulations;
        this.alternative = alternative;
        this.test = test;
        this.least = least;
        random = new SplittableRandom(seed);
    }

    /**
     * The same test from its beginning, with other random numbers, to tell on which side of a threshold its p-value
     * lies. One that was widened has ended.
     */
    public SequentialTest restarted(long seed, double decisive) {
        if (widenedFor != null) return this;
        SequentialTest again =
                new SequentialTest(observed, simulations, alternative, test, TestSettings.USUAL_SIMULATIONS, seed);
        again.enough = MORE_BEYOND;
        again.threshold = decisive;
        return again;
    }

    /** Goes on to so many simulations in all. */
    public SequentialTest run(int most, Progress progress) {
        if (isSettled()) return this;
        ToDoubleFunction<SplittableRandom> simulate = simulations.get();
        for (; done < most && !isSettled(); done++) {
            progress.check();
            double value = simulate.applyAsDouble(random);
            count(value);
            if (done < KEPT) simulated.addValue(value);
        }
        return this;
    }

    /**
     * Allows for a site that places stems and is known only roughly, where the statistic is 1 without it. This ends the
     * test.
     */
    public SequentialTest widened(Site site) {
        if (site == Site.CHANGING || site.uncertainty() == 0) return this;
        double[] values = Widening.of(simulated.getValues(), 1, site.uncertainty());
        widenedFor = site;
        simulated.clear();
        done = values.length;
        above = 0;
        below = 0;
        for (double value : values) {
            count(value);
            simulated.addValue(value);
        }
        return this;
    }

    private void count(double value) {
        double tie = 1e-11 * Math.abs(observed);
        if (!(value < observed - tie)) above++;
        if (!(value > observed + tie)) below++;
    }

    public boolean isSettled() {
        return widenedFor != null || done >= least && (beyond() >= enough || isClearOfThreshold());
    }

    private boolean isClearOfThreshold() {
        double expected = threshold * done / (alternative.isTwoSided() ? 2 : 1);
        return expected >= enough || Math.abs(beyond() - expected) > CLEAR * Math.sqrt(expected) + 1;
    }

    private int beyond() {
        if (alternative.isTwoSided()) return Math.min(above, below);
        return alternative.counts(Direction.MORE_NEIGHBORS) ? above : below;
    }

    public int simulations() {
        return done;
    }

    /** A percentile of the first simulations. */
    public double limit(double percent) {
        return simulated.getPercentile(percent);
    }

    @Override
    public double p() {
        if (done == 0) return Double.NaN;
        return Math.min(1, (alternative.isTwoSided() ? 2 : 1) * (beyond() + 1.0) / (done + 1));
    }

    @Override
    public boolean shows(Direction direction) {
        return test.rejects(p()) && direction.sign * (below - above) > 0;
    }

    @Override
    public boolean isBorderline() {
        return test.isBorderline(p());
    }

    @Override
    public double excess(double upTo) {
        return observed / Math.max(1, limit(97.5));
    }
}
