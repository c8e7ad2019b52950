package org.stemmap.statistics;

import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Stands;

/** The pair kernel against the formulas of docs/methods.md, summed over every ordered pair. */
class PairKernelTest {
    static Stream<Arguments> cases() {
        return Stream.of(
                        Stands.RECTANGLE,
                        Stands.CIRCLE,
                        Stands.wkt(
                                "POLYGON((0 0, 60 0, 60 20, 30 20, 30 45, 0 45, 0 0), (10 10, 20 10, 20 15, 10 15, 10"
                                        + " 10))"),
                        Stands.POLYGON)
                .flatMap(plot -> Arrays.stream(Correction.values())
                        .filter(correction -> correction != Correction.TOROIDAL || plot instanceof RectanglePlot)
                        .flatMap(
                                correction -> Stream.of(10.0, 35.0).map(rmax -> Arguments.of(plot, correction, rmax))));
    }
    /** Random stems, duplicates, and a lattice that has ties at d = r and stems on edges and corners. */
    private static Positions awkward(Plot plot, long seed) {
        Positions random = Stands.random(plot, 70, seed).positions();
        Bounds box = plot.bounds();
        Positions lattice = Positions.of(IntStream.range(0, 169)
                .mapToObj(k -> new double[] {box.minX + 5 * (k % 13), box.minY + 5 * (k / 13)})
                .toList());
        return new Stems(random.plus(random.select(new int[] {0, 0, 5})).plus(lattice))
                .inside(plot)
                .positions();
    }

    private static double distance(Plot plot, Correction correction, Positions a, int i, Positions b, int j) {
        double dx = Math.abs(a.x(i) - b.x(j));
        double dy = Math.abs(a.y(i) - b.y(j));
        return correction == Correction.TOROIDAL
                ? Math.hypot(
                        Math.min(dx, plot.bounds().width() - dx),
                        Math.min(dy, plot.bounds().height() - dy))
                : Math.hypot(dx, dy);
    }

    private static double weight(Plot plot, Correction correction, Positions a, int i, Positions b, int j) {
        return Math.min(
                100,
                switch (correction) {
                    case ISOTROPIC -> 1 / plot.circleShare(a.x(i), a.y(i), Stands.distance(a, i, b, j));
                    case TRANSLATION -> plot.area() / plot.overlap(a.x(i) - b.x(j), a.y(i) - b.y(j));
                    default -> 1;
                });
    }
    /** K with the circles around the stems of a; for one type, b is a. */
    private static double[] bruteK(Plot plot, Correction correction, Distances distances, Positions a, Positions b) {
        double[] sums = new double[distances.steps];
        double[] centres = new double[distances.steps];
        for (int i = 0; i < a.size(); i++) {
            double edge =
                    correction == Correction.BORDER ? plot.distanceToEdge(a.x(i), a.y(i)) : Double.POSITIVE_INFINITY;
            for (int k = 0; k < sums.length; k++) centres[k] += edge > distances.r(k) + 1e-8 ? 1 : 0;
            for (int j = 0; j < b.size(); j++) {
                double d = distance(plot, correction, a, i, b, j);
                if (a == b && i == j || d > distances.rmax + 1) continue;
                double w = weight(plot, correction, a, i, b, j);
                for (int k = 0; k < sums.length; k++)
                    sums[k] += d <= distances.r(k) + 1e-8 && edge > distances.r(k) + 1e-8 ? w : 0;
            }
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(k -> plot.area()
                        * sums[k]
                        / centres[k]
                        / (a == b && correction != Correction.BORDER ? b.size() - 1 : b.size()))
                .toArray();
    }

    private static double tolerance(Plot plot, Correction correction) {
        return plot instanceof PolygonPlot && correction == Correction.TRANSLATION ? 1e-3 : 1e-6;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void oneAndTwoTypes(Plot plot, Correction correction, double rmax) {
        Distances distances = new Distances(rmax, (int) (rmax / 2.5));
        CurveSettings settings =
                new CurveSettings(SummaryFunctions.named("K"), correction, distances, Double.NaN, false);
        Positions a = awkward(plot, 1);
        Positions b = Stands.random(plot, 50, 2).positions().plus(a.select(new int[] {1, 80}));
        assertClose(
                bruteK(plot, correction, distances, a, a),
                CurveEstimator.once(settings, plot, StemPattern.of(a), Progress.NONE),
                tolerance(plot, correction));
        double[] k12 = bruteK(plot, correction, distances, a, b);
        double[] k21 = bruteK(plot, correction, distances, b, a);
        assertClose(
                IntStream.range(0, k12.length)
                        .mapToDouble(k -> (b.size() * k12[k] + a.size() * k21[k]) / (a.size() + b.size()))
                        .toArray(),
                CurveEstimator.once(settings, plot, StemPattern.of(a, b), Progress.NONE),
                tolerance(plot, correction));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void pairAndMarkCorrelation(Plot plot, Correction correction, double rmax) {
        Distances distances = new Distances(rmax, 5);
        if (correction == Correction.BORDER) {
            assertRefused(
                    () -> new CurveSettings(SummaryFunctions.named("g"), correction, distances, 1.5, false),
                    "no form for g");
            return;
        }
        Positions at = awkward(plot, 3);
        int n = at.size();
        double[] marks = new SplittableRandom(4).doubles(n).toArray();
        double[] plain = new double[5];
        double[] marked = new double[5];
        for (int pair = 0; pair < n * n; pair++) {
            int i = pair / n;
            int j = pair % n;
            for (int k = 0; k < 5 && i != j; k++) {
                double u = (distances.r(k) - distance(plot, correction, at, i, at, j)) / 1.5;
                double term = Math.abs(u) < 1 ? 0.5 * (1 - u * u) * weight(plot, correction, at, i, at, j) : 0;
                plain[k] += term;
                marked[k] += term * marks[i] * marks[j];
            }
        }
        assertClose(
                IntStream.range(0, 5)
                        .mapToDouble(k -> plot.area() * plain[k] / (2 * Math.PI * distances.r(k) * n * n))
                        .toArray(),
                CurveEstimator.once(
                        new CurveSettings(SummaryFunctions.named("g"), correction, distances, 1.5, true),
                        plot,
                        StemPattern.of(at),
                        Progress.NONE),
                tolerance(plot, correction));
        assertClose(
                IntStream.range(0, 5)
                        .mapToDouble(k -> marked[k] / plain[k] / Math.pow(StatUtils.mean(marks), 2))
                        .toArray(),
                CurveEstimator.once(
                        new CurveSettings(SummaryFunctions.named("kmm"), correction, distances, 1.5, false),
                        plot,
                        StemPattern.marked(at, Mark.ofNumbers("dbh", marks)),
                        Progress.NONE),
                tolerance(plot, correction));
    }

    @Test
    void aLargeStandIsSummedInChunksWithoutLoss() {
        Positions at = Stands.random(Stands.RECTANGLE, 3000, 5).positions();
        Distances distances = new Distances(6, 3);
        assertClose(
                bruteK(Stands.RECTANGLE, Correction.ISOTROPIC, distances, at, at),
                CurveEstimator.once(
                        CurveSettings.isotropic(SummaryFunctions.named("K"), distances),
                        Stands.RECTANGLE,
                        StemPattern.of(at),
                        Progress.silent(3)),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 12, 40, 400})
    void raggedPolygonsAreWeighedAsTheirEdgesAre(int corners) {
        SplittableRandom random = new SplittableRandom(corners);
        Plot plot = PolygonPlot.of(Positions.of(IntStream.range(0, corners)
                .mapToObj(k -> {
                    double reach = random.nextDouble(8, 30);
                    return new double[] {
                        reach * Math.cos(2 * Math.PI * k / corners), reach * Math.sin(2 * Math.PI * k / corners)
                    };
                })
                .toList()));
        Positions at = plot.randomPositions(corners > 100 ? 100 : 400, random);
        Distances distances = new Distances(25, 10);
        assertClose(
                bruteK(plot, Correction.ISOTROPIC, distances, at, at),
                CurveEstimator.once(
                        CurveSettings.isotropic(SummaryFunctions.named("K"), distances),
                        plot,
                        StemPattern.of(at),
                        Progress.NONE),
                1e-6);
    }

    @Test
    void translationWeightsInAPolygonAreWithinATenthOfAPercentOfJts() {
        Geometry outline = Plots.map(Stands.POLYGON.outline(), (x, y) -> new double[] {x - 412_000, y - 5_400_000});
        OverlapTable table = new OverlapTable(Stands.POLYGON, 30);
        Positions shifts = new CirclePlot(0, 0, 30).randomPositions(3000, new SplittableRandom(6));
        for (int i = 0; i < shifts.size(); i++) {
            double dx = shifts.x(i);
            double dy = shifts.y(i);
            assertClose(
                    outline.intersection(Plots.map(outline, (x, y) -> new double[] {x + dx, y + dy}))
                            .getArea(),
                    table.area(dx, dy),
                    1e-3);
        }
    }
}
