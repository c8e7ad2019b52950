package org.stemmap.inference.community;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.NullModels;
import org.stemmap.inference.nulls.TurnedTrend;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.StemPattern;

/**
 * A raster's values over a plot, as measurements or as classes, and the test of whether stems are tied to them.
 * Immutable.
 */
public final class Habitat {
    /** Whole numbers with no more values than this are taken for classes. */
    private static final int USUAL_CLASSES = 12;

    private static final int MOST_CLASSES = 100;
    /** A raster that misses more than a third of the plot is more likely misplaced than it is incomplete. */
    private static final double LEAST_COVER = 2 / 3.0;

    /** The user is told where a raster covers less than this share. */
    private static final double WHOLE_COVER = 0.98;

    private static final int PROBES = 100_000;

    /** So many points of the ground are enough to tell the raster's slow change. */
    private static final int GROUND_POINTS = 1500;

    /** A raster is mostly one slope if a plane has this share of its variance. Two halves of a plot come to 0.75. */
    static final double MOSTLY_ONE_SLOPE = 0.7;

    private static final Diagnostic ONE_SLOPE = new Diagnostic(
            "on a raster that is mostly one slope",
            "On this plot the raster is mostly one plain slope. If the trees follow only that slope, and not its knolls"
                    + " and hollows too, anything else that changes in the same direction could be the cause.",
            true);

    /** The classes in the plot, ascending; none for measurements. */
    public final double[] classes;

    /** Points that cover evenly the ground on which the raster has values. */
    final Positions ground;

    private final DoubleBinaryOperator raster;

    /** The share of the plot on which the raster has values. */
    private final double cover;
    /** At even steps over the plot. */
    private final double[] values;

    /**
     * The raster gives NaN where it has no value. Whether it holds classes is told from its values where that is
     * not given.
     */
    public Habitat(Plot plot, DoubleBinaryOperator raster, Optional<Boolean> classed) {
        this.raster = raster;
        Positions probes = probes(plot, PROBES);
        double[] all = IntStream.range(0, probes.size())
                .mapToDouble(k -> at(probes.x(k), probes.y(k)))
                .toArray();
        values = Arrays.stream(all).filter(Double::isFinite).toArray();
        cover = values.length / (double) all.length;
        StemMapException.require(
                cover >= LEAST_COVER,
                "The raster does not cover the plot: it has values on " + 100 * values.length / all.length
                        + "% of it. Use a larger raster, or a smaller plot.");
        double[] levels = Arrays.stream(values)
                .distinct()
                .limit(MOST_CLASSES + 1)
                .sorted()
                .toArray();
        StemMapException.require(
                levels.length > 1,
                "The raster has one value on the whole plot, so there is nothing for stems to be tied to.");
        boolean isClassed = classed.orElse(
                levels.length <= USUAL_CLASSES && Arrays.stream(levels).allMatch(level -> level == Math.rint(level)));
        StemMapException.require(
                !isClassed || levels.length <= MOST_CLASSES,
                "The raster has more than " + MOST_CLASSES
                        + " values on the plot, which are no classes. Give values=measurements.");
        classes = isClassed ? levels : new double[0];
        ground = known(probes(plot, (int) Math.min(PROBES, (double) GROUND_POINTS * PROBES / values.length)));
    }

    /**
     * A case for each type, or each type and class. Without a number of simulations, as many are run as the
     * adjusted test needs.
     */
    public Screening test(Species stand, Optional<Integer> simulations, long seed, boolean checks, Progress progress) {
        if (!stand.by.isEmpty()) stand.requireCommon(1);
        Species stems = stand.withoutCrowns();
        List<RowTest> rows = new ArrayList<>();
        for (String type : stand.by.isEmpty() ? Collections.singletonList("all") : stand.common) {
            List<String> types = stand.by.isEmpty() ? Collections.emptyList() : Collections.singletonList(type);
            if (classes.length == 0) rows.add(new HabitatTest(stems, types, this, Double.NaN, false));
            for (double level : classes) rows.add(new HabitatTest(stems, types, this, level, false));
        }
        Screening found = new Screening(stems, rows, simulations, seed, checks, progress);
        if (cover < WHOLE_COVER) found.warnings.add(missingGround(stems.whole));
        if (found.rows.stream()
                .anyMatch(row -> row.verdict.diagnostics.contains(ONE_SLOPE)
                        && !row.verdict.directions().isEmpty())) found.warnings.add(ONE_SLOPE.text);

        return found;
    }

    private String missingGround(StemMap stand) {
        int left = stand.size() - known(stand.positions()).size();
        return "The raster has no values on " + Math.round(100 * (1 - cover))
                + "% of the plot. That ground is left out of the test"
                + (left == 0 ? "." : ", with its " + Numbers.count(left, "stem") + ".");
    }

    /** What must be said of any tie to this raster. */
    Optional<Diagnostic> caveat() {
        return TurnedTrend.shareOfSlope(ground, raster) >= MOSTLY_ONE_SLOPE ? Optional.of(ONE_SLOPE) : Optional.empty();
    }

    /** Shifts of some stems around the ground on which the raster has values. */
    NullModel shifts(Plot plot, Positions stems) {
        if (cover >= WHOLE_COVER) return NullModels.shift(plot, StemPattern.of(stems));
        return NullModels.shift(plot, StemPattern.of(known(stems)), (x, y) -> Double.isFinite(at(x, y)));
    }

    /** Those of the points at which the raster has a value. */
    Positions known(Positions points) {
        int[] kept = new int[points.size()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (Double.isFinite(at(points.x(i), points.y(i)))) kept[count++] = i;
        }
        return points.select(Arrays.copyOf(kept, count));
    }

    /** The raster's value at a point; NaN where it has none. */
    double at(double x, double y) {
        return raster.applyAsDouble(x, y);
    }

    /** The mean over the plot of a function of the raster's value. */
    double mean(DoubleUnaryOperator term) {
        return Arrays.stream(values).map(term).average().getAsDouble();
    }

    /** About so many points, spread evenly over a plot. */
    private static Positions probes(Plot plot, int count) {
        if (plot.isSparse()) return ((PolygonPlot) plot).evenPositions(count);
        Bounds box = plot.bounds();
        double[] x = new double[count];
        double[] y = new double[count];
        int inside = 0;
        for (int k = 0; k < count; k++) {
            // Steps of the golden ratio northward never fall in line with those eastward.
            double turns = (k + 0.5) * 0.6180339887498949;
            x[inside] = box.minX + (k + 0.5) / count * box.width();
            y[inside] = box.minY + (turns - Math.floor(turns)) * box.height();
            if (plot.contains(x[inside], y[inside])) inside++;
        }
        return new Positions(Arrays.copyOf(x, inside), Arrays.copyOf(y, inside));
    }
}
