package org.stemmap.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.generate.ClusterCentres;
import org.stemmap.generate.GibbsModel;
import org.stemmap.generate.PairPotential;
import org.stemmap.generate.Population;
import org.stemmap.generate.Recruitment;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.SiteEffect;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.report.Summaries;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Distances;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

class FitsTest {
    private static double median(int seeds, IntToDoubleFunction measure) {
        return new Median().evaluate(Stands.overSeeds(seeds, measure));
    }

    private static FitSettings settings(double rmax, int steps, double exponent) {
        return new FitSettings(
                0,
                rmax,
                steps,
                exponent == 1 ? FitSettings.Method.LEASTSQUARES : FitSettings.Method.CONTRAST,
                new PairPotential(15, 1));
    }

    private static ThomasFit thomas(StemMap map, double rmax, double exponent) {
        return ThomasFit.to(map, settings(rmax, 200, exponent), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({"0.003, 3, 0.25", "0.003, 3, 1", "0.01, 1, 0.25", "0.0019, 6.47, 0.25"})
    void thomasParametersAreRecovered(double rho, double sigma, double exponent) {
        List<ThomasFit> fits = Parallel.map(
                31,
                Progress.silent(2),
                seed -> thomas(
                        Stands.of(new ThomasModel(rho, sigma, false), Stands.square(300), 1500, seed),
                        6 * sigma,
                        exponent));
        assertClose(rho, median(31, seed -> fits.get(seed).rho), 0.15);
        assertClose(sigma, median(31, seed -> fits.get(seed).sigma), 0.15);
    }

    @Test
    void theBootstrapIntervalMostlyHoldsTheTruth() {
        assertTrue(StatUtils.mean(Stands.overSeeds(20, seed -> {
                    StemMap map = Stands.of(new ThomasModel(0.006, 2, false), Stands.square(100), 300, seed);
                    double[] interval = new ModelFit(
                                    map,
                                    Optional.of(ThomasFit.KIND),
                                    settings(15, 40, 0.25),
                                    TestSettings.global(59, seed),
                                    Progress.NONE)
                            .check.interval("sigma");
                    return interval[0] < 2 && 2 < interval[1] && interval[1] < 3 * interval[0] ? 1 : 0;
                }))
                >= 0.8);
    }

    @Test
    void aRandomStandGetsNoClusters() {
        StemMap map = Stands.random(Stands.RECTANGLE, 300, 1);
        ModelFit fit = new ModelFit(
                map, Optional.of(ThomasFit.KIND), FitSettings.USUAL, TestSettings.global(0, 1), Progress.NONE);
        assertContains(Summaries.sentence(fit), "no evidence of clustering");
        assertEquals("random", fit.fit.kind().name);
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "1.8, 0.3"})
    void regularParametersAreRecovered(double inhibition, double acceptance) {
        int stands = Checks.FULL ? 3 : 1;
        List<RegularFit> fits = Parallel.map(stands, Progress.silent(2), seed -> (RegularFit) RegularFit.KIND.fit(
                Stands.of(new RegularModel(inhibition, acceptance, 0), Stands.square(100), 1000, seed),
                FitSettings.USUAL,
                100 + seed,
                Progress.NONE));
        assertClose(inhibition, median(stands, seed -> fits.get(seed).inhibition), 0.1);
        assertEquals(acceptance, median(stands, seed -> fits.get(seed).acceptance), 0.07);
    }

    @Test
    void gibbsBetaIsRecovered() {
        GibbsModel model = new GibbsModel(
                25,
                new PairPotential(15, 1),
                SiteEffect.NONE,
                Population.of("dbh", u -> 2.4 + 2.4 * u),
                new Survey(Unit.METRE));
        double beta = median(Checks.FULL ? 11 : 2, seed -> ((GibbsFit) GibbsFit.KIND.fit(
                        Stands.of(model, Stands.square(71), 1000, seed), FitSettings.USUAL, 100 + seed, Progress.NONE))
                .beta);
        System.out.println("beta 25 fitted as " + beta);
        assertClose(25, beta, 0.15);
    }

    @ParameterizedTest
    @CsvSource({"20, 2.5, 5, 45", "4.5733, 1.6592, 2, 15", "30, 1.1, 10, 200"})
    void weibullParametersAreRecovered(double scale, double shape, double least, double most) {
        SplittableRandom random = new SplittableRandom(2);
        double[] sizes = DoubleStream.generate(() -> scale * Math.pow(-Math.log(random.nextDouble()), 1 / shape))
                .filter(size -> size >= least && size <= most)
                .limit(8000)
                .toArray();
        WeibullFit fit = new WeibullFit(sizes, least, most, Progress.NONE);
        assertClose(scale, fit.distribution.scale, 0.06);
        assertClose(shape, fit.distribution.shape, 0.06);
        assertTrue(fit.distance > 0.5 / 8000 && fit.distance < 1.36 / Math.sqrt(8000));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void regenerationFindsAttractionOnlyWhereParentsAreShared(boolean linked) {
        StandModel model = linked
                ? TwoCohortModel.linked(0.2001, 0.274, 0.05967, 23 / 84.0)
                : TwoCohortModel.independent(
                        new ThomasModel(0.167, 0.274, false), new ThomasModel(0.198, 0.05967, false), 23 / 84.0);
        // A false claim is rare, and takes more stands to measure than a find.
        int quick = linked ? 12 : 50;
        double rate = StatUtils.mean(Stands.overSeeds(Checks.FULL ? 400 : quick, seed -> {
            StemMap map = Stands.of(model, new CirclePlot(0, 0, 5.642), 84, seed);
            Regeneration result = new Regeneration(
                    map,
                    CohortChoice.values(map.stems(), "cohort", "", ""),
                    new Distances(2.821, 100),
                    new Regeneration.Choices(
                            Optional.empty(), Optional.empty(), Regeneration.Link.AUTO, FitSettings.Method.CONTRAST),
                    TestSettings.global(199, seed),
                    Progress.NONE);
            return "attraction".equals(result.test(Regeneration.Curve.K12).word()) ? 1 : 0;
        }));
        System.out.println("linked " + linked + ": attraction in " + Numbers.brief(rate));
        assertTrue(linked ? rate >= 0.8 : rate <= 0.1);
    }

    @Test
    void recruitsKeepTheScaleOfAggregation() {
        double ratio = median(Checks.FULL ? 201 : 41, seed -> {
            StemMap map = Stands.of(new ThomasModel(0.0019, Math.sqrt(41.9), false), Stands.square(200), 300, seed);
            ThomasFit before = thomas(map, 45, 0.25);
            Recruitment.Source source = Recruitment.Source.around(
                    ClusterCentres.infer(map.positions(), map.plot(), before.rho, before.sigma, Progress.NONE),
                    before.sigma);
            return thomas(
                                    new Recruitment(2, 100, 0.1, source)
                                            .onto(map, new SplittableRandom(seed), Progress.NONE),
                                    45,
                                    0.25)
                            .sigma
                    / before.sigma;
        });
        System.out.println("sigma after over before: " + Numbers.brief(ratio));
        assertEquals(1, ratio, 0.15);
    }
}
