package org.stemmap.inference.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.stand.Plot;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;
import org.stemmap.statistics.SummaryFunctions;

/**
 * An observed curve against its simulations under a null model: the band, the p-value and where it departs.
 * Immutable.
 */
public final class CurveTest implements TestResult {
    /** A curve so many times as far from the mean as the band's edge is some four standard deviations out. */
    private static final double PLAIN = 2;

    public final CurveSettings settings;
    public final TestSettings test;
    public final NullModel nullModel;
    public final StemPattern pattern;
    public final Plot plot;
    /** Of the global test, whichever band is drawn; NaN without simulations. */
    public final double p;

    /** The indices of the first distance that was tested, and of the one after the last. */
    public final int firstTested;

    public final int endTested;

    private final double[] observed;
    private final double[] mean;
    private final double[] lower;
    private final double[] upper;
    /** Per distance: 1 above the band, -1 below it, else 0. */
    private final int[] departure;

    private final Reading reading;
    private final Alternative alternative;

    /** The observed curve and then the simulations, as they were tested. */
    private final List<double[]> curves;

    /** The indices of the distances that were tested, and at which every curve is defined. */
    private final int[] usable;

    private final double[] pValues;

    /** The observed curve comes first in the list. */
    public CurveTest(
            Plot plot,
            StemPattern pattern,
            CurveSettings settings,
            NullModel nullModel,
            TestSettings test,
            Alternative alternative,
            List<double[]> estimated) {
        this.plot = plot;
        this.pattern = pattern;
        this.settings = settings;
        this.nullModel = nullModel;
        this.test = test;
        SummaryFunction function = settings.function;
        Distances distances = settings.distances;
        reading = function.reading(pattern.hasTwoTypes());
        this.alternative = alternative;
        observed = estimated.get(0);
        mean = distances.curve(r -> Double.NaN);
        lower = mean.clone();
        upper = mean.clone();
        departure = new int[observed.length];
        firstTested = Math.max(
                settings.firstReliable(),
                alternative.from == 0 ? 0 : distances.firstReaching(alternative.from + function.blur(settings), 0) + 1);
        double to = Math.min(alternative.to, test.checks ? function.trustedUpTo(settings) : Double.POSITIVE_INFINITY);
        endTested = to >= distances.rmax
                ? observed.length
                : Math.min(observed.length, Math.max(firstTested + 1, distances.firstReaching(to * (1 + 1e-9), 0)));
        if (test.simulations == 0) {
            p = Double.NaN;
            curves = estimated;
            usable = new int[0];
            pValues = new double[0];
            return;
        }
        StemMapException.require(
                alternative.from == 0 || firstTested < endTested,
                "The stems are detected crowns, which cannot be told apart below " + Numbers.brief(alternative.from)
                        + ". Give an rmax well above that, or checks=off.");
        curves = alternative.from > 0 && function.accumulates() && !function.seesOnlyNearest()
                ? resumed(estimated)
                : estimated;
        double[][] all = curves.toArray(new double[0][]);
        usable = IntStream.range(firstTested, endTested)
                .filter(k -> areDefinedAt(k, all))
                .toArray();
        StemMapException.require(
                usable.length > 0,
                "There is no distance at which " + function.symbol + " can be tested. "
                        + (settings.firstReliable() > 0
                                ? "Give an rmax well above the bandwidth."
                                : "Give a smaller rmax, or another correction."));
        int side = alternative.side(reading);
        pValues = test.checks
                ? GlobalTest.sharpened(curves, usable, side, function::stabilised, Progress.NONE)
                : ExtremeRankLength.pValues(curves, usable, side, Progress.NONE);
        p = pValues[0];
        for (int k = 0; k < observed.length; k++) drawBand(k, all);
        findDepartures(side);
    }

    private static boolean areDefinedAt(int k, double[][] curves) {
        for (double[] curve : curves) {
            if (!Double.isFinite(curve[k])) return false;
        }
        return true;
    }

    /**
     * Each simulation goes on from the observed curve at the last distance that is left out, so that only later pairs
     * count.
     */
    private List<double[]> resumed(List<double[]> estimated) {
        SummaryFunction function = settings.function;
        int start = firstTested - 1;
        List<double[]> resumed = new ArrayList<>(Collections.singletonList(observed));
        for (double[] curve : estimated.subList(1, estimated.size())) {
            double shift = function.additive(observed[start]) - function.additive(curve[start]);
            double[] own = new double[curve.length];
            Arrays.setAll(
                    own, k -> k < start ? Double.NaN : function.fromAdditive(function.additive(curve[k]) + shift));
            resumed.add(own);
        }
        return resumed;
    }

    private void drawBand(int k, double[][] all) {
        double[] simulated = new double[test.simulations];
        int count = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int c = 0; c < all.length; c++) {
            double value = all[c][k];
            if (!Double.isFinite(value)) continue;
            if (c > 0) simulated[count++] = value;
            boolean usual = pValues[c] > test.alpha + 1e-12 && (c > 0 || k >= firstTested && k < endTested);
            if (usual && value < least) least = value;
            if (usual && value > most) most = value;
        }
        if (count < test.tailRank()) return;
        mean[k] = StatUtils.mean(simulated, 0, count);
        if (test.band != TestSettings.Band.GLOBAL) {
            Arrays.sort(simulated, 0, count);
            lower[k] = simulated[test.tailRank() - 1];
            upper[k] = simulated[count - test.tailRank()];
        } else if (least <= most) {
            lower[k] = least;
            upper[k] = most;
        }
    }

    private void findDepartures(int side) {
        for (int k : usable) mark(k, 1e-11 * Math.abs(observed[k]), side);
        if (test.band != TestSettings.Band.GLOBAL || !test.rejects(p) || departs(1) || departs(-1)) return;
        // With tied values a rejected curve may only touch the band.
        for (int k : usable) {
            if (lower[k] < upper[k]) mark(k, -1e-11 * Math.abs(observed[k]) - Double.MIN_VALUE, side);
        }
    }

    /** Notes whether the curve is more than a margin beyond the band, on a side that counts. */
    private void mark(int k, double margin, int side) {
        if (side >= 0 && observed[k] > upper[k] + margin) departure[k] = 1;
        else if (side <= 0 && observed[k] < lower[k] - margin) departure[k] = -1;
    }

    public double[] observed() {
        return observed.clone();
    }

    public double[] mean() {
        return mean.clone();
    }

    public double[] lower() {
        return lower.clone();
    }

    public double[] upper() {
        return upper.clone();
    }

    /** The curve of complete randomness. */
    public double[] theoretical() {

        return settings.distances.curve(r -> settings.function.theoretical(r, pattern, plot));
    }

    /** Whether the curve is anywhere above the band (side 1), or below it (side -1). */
    public boolean departs(int side) {
        return Arrays.stream(departure).anyMatch(value -> value == side);
    }

    /** The stretches {from, to} of distance over which the curve is beyond the band in that direction. */
    public List<double[]> ranges(Direction direction) {
        int side = direction.side(reading);
        List<double[]> ranges = new ArrayList<>();
        for (int k = 0; k < departure.length; k++) {
            if (departure[k] != side) continue;
            if (k == 0 || departure[k - 1] != side) ranges.add(new double[] {settings.distances.r(k), 0});
            ranges.get(ranges.size() - 1)[1] = settings.distances.r(k);
        }
        return ranges;
    }

    @Override
    public boolean shows(Direction direction) {
        return departs(direction.side(reading));
    }

    @Override
    public boolean showsPlainly(Direction direction) {
        int side = direction.side(reading);
        double[] edge = side > 0 ? upper : lower;
        for (int k : usable) {
            double width = side * (edge[k] - mean[k]);
            // Where some simulations have no pair yet, a few chance pairs are far beyond the band.
            if (lower[k] > 0 && width > 0 && side * (observed[k] - mean[k]) > PLAIN * width) return true;
        }
        return false;
    }

    @Override
    public double onset(Direction direction) {
        return shows(direction) ? ranges(direction).get(0)[0] : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isBorderline() {
        if (test.isBorderline(p)) return true;
        return test.rejects(p)
                && Arrays.stream(Direction.values())
                        .anyMatch(direction -> alternative.counts(direction) && test.isBorderline(level(direction)));
    }

    /** The least level at which the curve leaves the global band in one direction, where that would be no shadow. */
    private double level(Direction direction) {
        int side = direction.side(reading);
        double end = direction == Direction.FEWER_NEIGHBORS && castsShadows()
                ? onset(direction.opposite())
                : Double.POSITIVE_INFINITY;
        double least = 1;
        for (int k : usable) {
            if (settings.distances.r(k) > end) break;
            double level = p;
            for (int c = 1; c < pValues.length && level < least; c++) {
                if (side * curves.get(c)[k] >= side * observed[k]) level = Math.max(level, pValues[c]);
            }
            least = Math.min(least, level);
        }
        return least;
    }

    private boolean castsShadows() {
        return !nullModel.isModel() && !nullModel.keepsPositions() && !pattern.hasMarks();
    }

    /** The mean distance between stems. */
    double spacing() {
        return Math.sqrt(plot.area() / pattern.size());
    }

    private CurveShape shape() {
        return new CurveShape(this, curves, usable, departure);
    }

    /** The largest departure at the distances that are accepted; of all that were tested, if none of those was. */
    public Departure strongest(DoublePredicate accepted) {
        return shape().strongest(accepted);
    }

    @Override
    public boolean fadesWithin(Direction direction, double distance) {
        return shape().fadesWithin(direction, distance);
    }

    /** For a test of K, L or g that was simulated. */
    public SecondView secondView() {
        return new SecondView(this, curves);
    }

    @Override
    public double excess(double upTo) {
        SummaryFunction function = settings.function;
        if (function.seesOnlyNearest()) return 0;
        return IntStream.range(firstTested, endTested)
                .filter(k -> settings.distances.r(k) <= upTo
                        && upper[k] > function.theoretical(settings.distances.r(k), pattern, plot))
                .mapToDouble(k -> function.additive(observed[k]) / function.additive(upper[k]))
                .max()
                .orElse(0);
    }

    @Override
    public boolean isShadow(Direction direction) {
        if (!shows(direction) || nullModel.isModel() || pattern.hasMarks()) return false;
        // Two types that keep to patches of their own meet more often at the distance between patches.
        if (nullModel.keepsPositions())
            return direction == Direction.MORE_NEIGHBORS
                    && pattern.hasTwoTypes()
                    && onset(direction.opposite()) < onset(direction)
                    && shape().onlyMakesUp();
        if (onset(direction.opposite()) < onset(direction))
            return direction == Direction.FEWER_NEIGHBORS || shape().onlyMakesUp();
        if (direction == Direction.MORE_NEIGHBORS || shows(direction.opposite())) return false;
        // Clusters raise the estimate of a trend, and with it the band, so their own peak may stay inside. They are
        // known by having far more pairs there than a random stand, not fewer.
        double dip = onset(direction);
        CurveSettings plain = CurveSettings.isotropic(SummaryFunctions.L, new Distances(dip, 1));
        return nullModel.followsTrend()
                && !pattern.hasTwoTypes()
                && CurveEstimator.once(plain, plot, pattern, Progress.NONE)[0] > 1.2 * dip;
    }

    @Override
    public double p() {
        return p;
    }
}
