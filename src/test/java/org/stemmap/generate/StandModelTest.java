package org.stemmap.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.fit.ModelFit;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.StemIndices;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;
import org.stemmap.testing.Stands;

/** The contract of a generator, for every model in every plot shape. */
class StandModelTest {
    static Stream<Arguments> cases() {
        return Stream.of(
                        StandModel.RANDOM,
                        new ThomasModel(0.01, 2, false),
                        TwoCohortModel.linked(0.01, 2, 1, 0.4),
                        TwoCohortModel.independent(new RegularModel(2, 0.1, 0.4), StandModel.RANDOM, 0.4),
                        new RegularModel(2, 0, 0),
                        GibbsModelTest.model(25, new PairPotential(15, 1), SitePotential.FLAT, 2.4, 4.8),
                        new RootstockModel(0.7, 5, RootstockModel.Centres.RANDOM, false, 0.1),
                        new RootstockModel(1.5, 5, RootstockModel.Centres.CLUMPED, false, 0.1))
                .flatMap(model -> Stands.plots().stream().map(plot -> Arguments.of(model, plot)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesItsCountInThePlotAndRepeatsBySeed(StandModel model, Plot plot) {
        StemMap map = Stands.of(model, plot, 150, 1);
        assertEquals(150, map.size());
        assertArrayEquals(
                map.positions().xs(), Stands.of(model, plot, 150, 1).positions().xs());
        assertFalse(Arrays.equals(
                map.positions().xs(), Stands.of(model, plot, 150, 2).positions().xs()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void neitherThinsNorCrowdsTheEdge(StandModel model, Plot plot) {
        ToDoubleFunction<Positions> nearEdge = at -> IntStream.range(0, at.size())
                        .filter(i -> plot.distanceToEdge(at.x(i), at.y(i)) < 4)
                        .count()
                / (double) at.size();
        double expected = nearEdge.applyAsDouble(Stands.random(plot, 50_000, 0).positions());
        int stands = model instanceof RegularModel ? 20 : 150;
        if (model instanceof RootstockModel || model instanceof GibbsModel) stands = 12;
        // Outside a rectangle, Newnham's clumps draw stems towards centres within the plot, which does thin its edge.
        double forRootstocks = plot instanceof RectanglePlot ? 0.2 : 0.35;
        assertClose(
                expected,
                StatUtils.mean(Stands.overSeeds(
                        stands,
                        seed -> nearEdge.applyAsDouble(
                                Stands.of(model, plot, 150, seed).positions()))),
                model instanceof RootstockModel ? forRootstocks : 0.07);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1.5, false", "2, 0.7, true"})
    void clustersHaveTheKOfTheirFormula(double sigma1, double sigma2, boolean linked) {
        Plot plot = Stands.square(150);
        Distances distances = new Distances(10, 5);
        int[] first = IntStream.range(0, 750).toArray();
        int[] second = IntStream.range(750, 1500).toArray();
        List<double[]> curves = Parallel.map(60, Progress.silent(2), seed -> {
            Positions at = Stands.of(
                            linked
                                    ? TwoCohortModel.linked(0.01, sigma1, sigma2, 0.5)
                                    : new ThomasModel(0.01, sigma1, seed % 2 == 0),
                            plot,
                            1500,
                            seed)
                    .positions();
            return CurveEstimator.once(
                    CurveSettings.isotropic(SummaryFunctions.named("K"), distances),
                    plot,
                    linked ? StemPattern.of(at.select(first), at.select(second)) : StemPattern.of(at),
                    Progress.NONE);
        });
        assertClose(
                distances.curve(r ->
                        Math.PI * r * r + (1 - Math.exp(-r * r / (2 * (sigma1 * sigma1 + sigma2 * sigma2)))) / 0.01),
                IntStream.range(0, 5)
                        .mapToDouble(k -> curves.stream()
                                .mapToDouble(curve -> curve[k])
                                .average()
                                .orElseThrow())
                        .toArray(),
                0.05);
    }

    @Test
    void aPoissonCountVariesAroundItsMean() {
        double[] counts =
                Stands.overSeeds(400, seed -> Stands.of(new ThomasModel(0.02, 3, true), Stands.CIRCLE, 200, seed)
                        .size());
        assertClose(200, StatUtils.mean(counts), 0.03);
        assertTrue(StatUtils.variance(counts) > 400);
    }

    @ParameterizedTest
    @MethodSource("org.stemmap.testing.Stands#plots")
    void aHardCoreHoldsAndIsRegular(Plot plot) {
        StemMap map = Stands.of(new RegularModel(2.5, 0, 0), plot, 280, 3);
        assertTrue(StatUtils.min(
                        new StemIndices(map, Progress.NONE).nearestDistance().numbers())
                >= 2.5);
        assertTrue(ModelFit.screen(map, 5, TestSettings.global(199, 1), Progress.NONE)
                .verdict
                .claims(Direction.FEWER_NEIGHBORS));
    }

    @Test
    void theTwoScaleVariantKeepsClosePairsOnly() {
        double[] nearest = new StemIndices(
                        Stands.of(new RegularModel(2, 0, 0.6), Stands.square(100), 1000, 4), Progress.NONE)
                .nearestDistance()
                .numbers();
        assertTrue(Arrays.stream(nearest).filter(d -> d < 0.6).count() > 20
                && Arrays.stream(nearest).noneMatch(d -> d >= 0.6 && d < 2));
    }

    @Test
    void recruitsKeepTheirSpacingAndCarryTheirStep() {
        StemMap first = Stands.of(new RegularModel(1, 0, 0), Stands.POLYGON, 50, 5);
        StemMap grown = new Recruitment(10, 7, 1, Recruitment.Source.aroundStems(2))
                .onto(first, new SplittableRandom(5), Progress.NONE);
        assertTrue(StatUtils.min(
                        new StemIndices(grown, Progress.NONE).nearestDistance().numbers())
                >= 1);
        assertArrayEquals(
                IntStream.range(0, 120)
                        .mapToDouble(i -> i < 50 ? 0 : (i - 40) / 10)
                        .toArray(),
                grown.stems().mark("step").numbers());
    }

    @Test
    void theImpossibleIsRefusedWithWhatCanBeReached() {
        assertRefused(
                () -> Stands.of(new RegularModel(5, 0, 0), Stands.RECTANGLE, 300, 1), "do not fit", "can be reached");
        assertRefused(() -> Stands.of(new RegularModel(2.9, 0, 0), Stands.RECTANGLE, 300, 1), "do not fit");
        assertRefused(() -> new ThomasModel(0.01, -1, false), "sigma");
        assertRefused(
                () -> new Recruitment(100, 100, 3, Recruitment.Source.anywhere(Stands.CIRCLE))
                        .onto(Stands.random(Stands.CIRCLE, 5, 1), new SplittableRandom(1), Progress.NONE),
                "no room",
                "of 10,000 fit");
    }
}
