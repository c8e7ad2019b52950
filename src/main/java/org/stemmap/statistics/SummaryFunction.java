package org.stemmap.statistics;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/**
 * A curve over distance that describes a pattern: its formula, its value under randomness, and how it is read. The
 * defaults are those of a function of stems' positions that rises with clustering. Immutable.
 */
public abstract class SummaryFunction {
    /** Its name in options and tables. */
    public final String symbol;

    /** Its name in a sentence. */
    public final String title;

    /** The question that it answers, as a dialog offers it. */
    public final String question;

    SummaryFunction(String symbol, String title, String question) {
        this.symbol = symbol;
        this.title = title;
        this.question = question;
    }

    /** Makes estimators, one for each thread, for patterns of about the size of {@code like}. */
    abstract Supplier<CurveEstimator> estimators(CurveSettings settings, Plot plot, StemPattern like);

    /** Estimators that are quicker and nearly the same, for a test's many curves; empty where there are none. */
    public Optional<Supplier<CurveEstimator>> quickEstimators(CurveSettings settings, Plot plot, StemPattern like) {
        return Optional.empty();
    }

    /** The value for a stand like this one, but with no pattern. */
    public abstract double theoretical(double r, StemPattern pattern, Plot plot);

    /**
     * What it is computed from: one type of stems or two, beside which the others stand. The mark's name is empty
     * where the user gave none.
     */
    public StemPattern pattern(List<StemMap> types, Supplier<Positions> others, String mark, Consumer<String> notes) {
        return StemPattern.of(
                types.get(0).positions(), types.size() == 2 ? types.get(1).positions() : Positions.NONE);
    }

    public Hypothesis usualNull() {
        return Hypothesis.RANDOMNESS;
    }

    public Correction usualCorrection() {
        return Correction.ISOTROPIC;
    }

    /** Refuses an edge correction that has no form for this function. */
    void allow(Correction correction) {}

    /** NaN for a function that takes no bandwidth. */
    public double usualBandwidth(Plot plot, int stems) {
        return Double.NaN;
    }

    /** The standard deviation with which a trend in density is smoothed, given the user's bandwidth or NaN. */
    public double trendBandwidth(Plot plot, double given) {
        return Double.isNaN(given) ? DensityTrend.usualBandwidth(plot) : given;
    }

    /** The distance beyond which it tells nothing new in a stand of this density. */
    public double reach(double density) {
        return Double.POSITIVE_INFINITY;
    }

    /** The distance on either side of r from which pairs count at r. Below it the estimate is biased. */
    public double blur(CurveSettings settings) {
        return 0;
    }

    /** The distance beyond which a departure says more about the estimate than about the stand. */
    public double trustedUpTo(CurveSettings settings) {
        return Double.POSITIVE_INFINITY;
    }

    /** A value on the scale on which it varies about evenly from stand to stand. */
    public double stabilised(double value) {
        return Math.sqrt(Math.max(0, value));
    }

    /** A value on the scale on which pairs add up and plots are averaged. */
    public double additive(double value) {
        return value;
    }

    /**
     * What an effect is measured in, at each distance: for a function of pairs the neighbours within that distance, and
     * for any other the curve itself.
     */
    public double[] amounts(double[] curve, Distances distances) {
        double[] amounts = new double[curve.length];
        for (int k = 0; k < curve.length; k++) amounts[k] = additive(curve[k]);
        return amounts;
    }

    /** What those amounts are, in a sentence such as "2.3 times the neighbours of a random stand". */
    public String amountName() {
        return "neighbours";
    }

    /** The inverse of {@link #additive}. */
    public double fromAdditive(double sum) {
        return sum;
    }

    /**
     * Whether the pairs closer than r all count at r, so that what happens at one distance shows at all greater
     * ones.
     */
    public boolean accumulates() {
        return true;
    }

    /** Whether it sees nearest stems only, so that no distance is free of what happens at shorter ones. */
    public boolean seesOnlyNearest() {
        return false;
    }

    /** Whether it counts pairs against an even stand, so that a trend in density multiplies it. */
    public final boolean comparesWithEvenStand() {
        return usualNull() == Hypothesis.RANDOMNESS && !seesOnlyNearest();
    }

    /** What a figure takes off the curve, so that a departure can be seen. */
    public double baseline(double r) {
        return 0;
    }

    /** With {@code centred}, of the curve less its {@link #baseline}. */
    public String axisLabel(boolean twoTypes, boolean centred, Unit unit) {
        return symbol + (twoTypes ? "12" : "") + "(r)";
    }

    public Reading reading(boolean twoTypes) {
        return twoTypes ? Reading.TWO_TYPES : Reading.ONE_TYPE;
    }

    final void requireOneType(boolean twoTypes) {
        StemMapException.require(!twoTypes, symbol + " describes one set of stems, so it takes no second type.");
    }

    @Override
    public final String toString() {
        return symbol;
    }
}
