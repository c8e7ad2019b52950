package org.stemmap.inference.community;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.TestDesign;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.SequentialTest;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.statistics.StemPattern;

/**
 * A raster's mean at the stems, or their count in one of its classes, against shifts of the whole pattern. Wrapping
 * breaks a slow change in density, so where there is one the tie must also hold against shifts that do not wrap
 * (Mrkvicka et al. 2021), or beyond the raster's own slope and hill.
 */
final class HabitatTest extends RowTest {
    static final int PROBES = 1500;

    /** A shift without wrapping keeps at least this share of the plot. */
    private static final double LEAST_OVERLAP = 0.25;

    static final int FEWEST_PROBES = 100;
    private static final int TRIES = 1000;

    private final Habitat habitat;

    /** The class, or NaN for a raster of measurements. */
    private final double level;

    /** For a class: how many of the stems stand where the raster has a value. */
    private final int known;

    HabitatTest(Species stand, List<String> types, Habitat habitat, double level, boolean hurried) {
        super(stand, types, Double.isNaN(level) ? "" : Numbers.exact(level), hurried);
        this.habitat = habitat;
        this.level = level;
        known = Double.isNaN(level)
                ? 0
                : habitat.known(stand.only(types).positions()).size();
    }

    @Override
    RowTest in(Species other, boolean inHurry) {
        return new HabitatTest(other, types, habitat, level, inHurry);
    }

    /** What a stem on this value adds to the statistic, which is a mean. */
    private double term(double value) {
        if (Double.isNaN(level)) return value;
        return value == level ? known : 0;
    }

    /** Over the points at which the raster has a value. */
    private DoubleSummaryStatistics terms(Positions points, IntPredicate kept, double dx, double dy) {
        DoubleSummaryStatistics terms = new DoubleSummaryStatistics();
        for (int i = 0; i < points.size(); i++) {
            double value = kept.test(i) ? habitat.at(points.x(i) + dx, points.y(i) + dy) : Double.NaN;
            if (Double.isFinite(value)) terms.accept(term(value));
        }
        return terms;
    }

    private double statistic(Positions stems) {
        DoubleSummaryStatistics terms = terms(stems, i -> true, 0, 0);
        return terms.getSum() / terms.getCount();
    }

    @Override
    double observed() {
        return statistic(stand.only(types).positions());
    }

    @Override
    double expected() {
        return habitat.mean(this::term);
    }

    @Override
    public SequentialTest run(TestDesign design, TestSettings test, Progress progress) {
        StemPattern pattern = pattern(design.map);
        Plot plot = design.map.plot();
        double observed = statistic(pattern.first);
        if (!design.site.hasTrend) {
            NullModel model = habitat.shifts(plot, pattern.first);
            return simulated(
                    observed,
                    () -> random -> statistic(model.simulate(random, progress).first),
                    design,
                    test,
                    progress);
        }
        if (hasOtherTrend(plot, pattern.first)) {
            ToDoubleFunction<SplittableRandom> beside = besideSurface(plot, pattern, progress);
            return simulated(observed, () -> beside, design, test, progress);
        }
        // These shifts lose stems, and with them power. They only confirm a tie, so they look only in its direction.
        Direction tie = observed > expected() ? Direction.MORE_NEIGHBORS : Direction.FEWER_NEIGHBORS;
        ToDoubleFunction<SplittableRandom> unwrapped = unwrapped(plot, pattern.first);
        return simulated(observed, () -> unwrapped, design.against(design.alternative.only(tie)), test, progress);
    }

    /** Whether the density changes slowly in a way that the raster does not account for. */
    private boolean hasOtherTrend(Plot plot, Positions all) {
        Positions ground = habitat.known(Habitat.probes(plot, PROBES));
        Positions stems = habitat.known(all);
        if (stems.size() == 0 || ground.size() < FEWEST_PROBES) return false;
        RasterSlope slope = new RasterSlope(ground, plot.area(), (x, y) -> term(habitat.at(x, y)));
        if (slope.isMostOfTheRaster() && slope.differsFrom(stems)) return true;
        Positions both = ground.plus(stems);
        double[] values = IntStream.range(0, both.size())
                .mapToDouble(i -> habitat.at(both.x(i), both.y(i)))
                .toArray();
        SlowChange other = SlowChange.inDensityBeside(stems, ground, plot.area(), values);
        return slope.isMostOfTheRaster() ? other.isEvident() : other.isLikely();
    }

    /**
     * Something else changes the density slowly, and may follow the raster's own slope or hill by chance. So only what
     * the raster has beyond those counts.
     */
    private ToDoubleFunction<SplittableRandom> besideSurface(Plot plot, StemPattern pattern, Progress progress) {
        Positions ground = habitat.known(Habitat.probes(plot, PROBES));
        Bounds box = plot.bounds();
        BiFunction<Positions, Integer, double[]> shapes = (points, i) -> {
            double u = (points.x(i) - box.centreX()) / box.width();
            double v = (points.y(i) - box.centreY()) / box.height();
            return new double[] {1, u, v, u * u, u * v, v * v};
        };
        RealMatrix design = MatrixUtils.createRealMatrix(IntStream.range(0, ground.size())
                .mapToObj(i -> shapes.apply(ground, i))
                .toArray(double[][]::new));
        RealVector values = new ArrayRealVector(IntStream.range(0, ground.size())
                .mapToDouble(i -> term(habitat.at(ground.x(i), ground.y(i))))
                .toArray());
        RealVector surface = new SingularValueDecomposition(design).getSolver().solve(values);
        ToDoubleFunction<Positions> level = stems -> {
            double[] sums = new double[surface.getDimension()];
            for (int i = 0; i < stems.size(); i++) {
                double[] own = shapes.apply(stems, i);
                for (int t = 0; t < own.length; t++) sums[t] += own[t];
            }
            return surface.dotProduct(new ArrayRealVector(sums, false)) / Math.max(1, stems.size());
        };

        double observed = level.applyAsDouble(habitat.known(pattern.first));
        NullModel model = habitat.shifts(plot, pattern.first);
        return random -> {
            Positions shifted = habitat.known(model.simulate(random, progress).first);
            return statistic(shifted) - level.applyAsDouble(shifted) + observed;
        };
    }

    /**
     * The stems are shifted, and those that leave the plot are lost. The rest are held against the ground that they
     * cover, and their difference is scaled to the variance of a whole plot.
     */
    private ToDoubleFunction<SplittableRandom> unwrapped(Plot plot, Positions stems) {
        Positions ground = Habitat.probes(plot, PROBES / 2);
        Positions few = Habitat.probes(plot, FEWEST_PROBES);
        double whole = statistic(ground);
        return random -> {
            for (int t = 0; t < TRIES; t++) {
                // The way between two points of the plot is likely in proportion to the overlap that it leaves.
                Positions ends = plot.randomPositions(2, random);
                double dx = ends.x(1) - ends.x(0);
                double dy = ends.y(1) - ends.y(0);
                double overlap = overlap(plot, few, dx, dy);
                if (overlap < LEAST_OVERLAP || random.nextDouble() * overlap > LEAST_OVERLAP) continue;
                DoubleSummaryStatistics covered =
                        terms(ground, i -> plot.contains(ground.x(i) + dx, ground.y(i) + dy), dx, dy);

                DoubleSummaryStatistics own =
                        terms(stems, i -> plot.contains(stems.x(i) + dx, stems.y(i) + dy), dx, dy);
                if (own.getCount() == 0 || covered.getCount() == 0) continue;
                return whole
                        + (own.getAverage() - covered.getAverage()) * Math.sqrt(own.getCount() / (double) stems.size());
            }
            return Double.NaN;
        };
    }

    /** The share of some points that a shift keeps in the plot. */
    private static double overlap(Plot plot, Positions points, double dx, double dy) {
        int kept = 0;
        for (int i = 0; i < points.size(); i++) {
            if (plot.contains(points.x(i) + dx, points.y(i) + dy)) kept++;
        }
        return kept / (double) points.size();
    }

    @Override
    Optional<Diagnostic> caveat() {
        return habitat.caveat(stand.whole.plot());
    }

    /** Rounding cannot mislead a test of habitat, and a trend in density is what it asks about. */
    @Override
    public boolean keepsPositions() {
        return true;
    }

    @Override
    public List<SlowChange> slowChanges(TestDesign design, Progress progress) {
        return Collections.singletonList(stand.signs().openings(progress).change(design.map.positions(), false));
    }

    @Override
    public boolean slowChangeOnlyConfirms() {
        return true;
    }
}
