package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.inference.community.GroupComparison;
import org.stemmap.inference.community.Screening;
import org.stemmap.inference.community.Species;
import org.stemmap.inference.community.SpeciesScreen;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.NullChoice;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.SummaryFunctions;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

/** The size and power of the tests of species and groups. The full form prints the rates of docs/analysis.md. */
class ScreeningRatesTest {
    /** The rate may pass its bound by two standard errors. */
    private static void assertRate(String name, int stands, double least, double most, IntPredicate found) {
        double rate = StatUtils.mean(Stands.overSeeds(stands, seed -> found.test(seed) ? 1 : 0));
        System.out.println(name + ": " + Numbers.brief(100 * rate) + "%");
        assertTrue(
                rate >= least - 2 * Math.sqrt(least * (1 - least) / stands)
                        && rate <= most + 2 * Math.sqrt(most * (1 - most) / stands),
                name);
    }

    /** A false claim is rare and takes many stands to measure. */
    private static int stands(boolean effect) {
        if (Checks.FULL) return 200;
        return effect ? 10 : 40;
    }

    private static boolean claims(Screening found) {
        return found.rows.stream().anyMatch(row -> !row.verdict.directions().isEmpty());
    }

    private static StemMap mixture(StandModel model, Plot plot, int species, long seed) {
        Stems all = Stems.NONE;
        for (int s = 0; s < species; s++) {
            String name = "sp" + s;
            all = all.plus(
                    Stands.of(model, plot, 60, 100 * seed + s).stems().with(Mark.ofTexts("species", 60, i -> name)));
        }
        return new StemMap(all, plot, Unit.METRE);
    }

    @Test
    void species() {
        assertRate(
                "any of 10 random species",
                stands(false),
                0,
                0.05,
                seed -> claims(SpeciesScreen.run(
                        new Species(mixture(StandModel.RANDOM, Stands.square(100), 10, seed), "species", 20),
                        10,
                        false,
                        Optional.empty(),
                        seed,
                        true,
                        Progress.NONE)));
        assertRate(
                "any pair of 4 independent clustered species in a circle",
                stands(false),
                0,
                0.05,
                seed -> claims(SpeciesScreen.run(
                        new Species(
                                mixture(new ThomasModel(0.002, 3, false), new CirclePlot(0, 0, 50), 4, seed),
                                "species",
                                20),
                        10,
                        true,
                        Optional.empty(),
                        seed,
                        true,
                        Progress.NONE)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0.08", "4, 0.9, 1"})
    void groups(double sigma, double least, double most) {
        assertRate("sigma 1 against " + sigma, stands(sigma > 1), least, most, seed -> {
            Map<String, List<GroupComparison.Member>> groups = new TreeMap<>();
            CurveRequest request = new CurveRequest(SummaryFunctions.L, StemChoice.ALL, null, Double.NaN, 100);
            for (int plot = 0; plot < 12; plot++) {
                StemMap map = Stands.of(
                        new ThomasModel(12 / 900.0, plot < 6 ? 1 : sigma, false),
                        Stands.square(30),
                        80,
                        12L * seed + plot);
                groups.computeIfAbsent(plot < 6 ? "a" : "b", name -> new ArrayList<>())
                        .add(new GroupComparison.Member(request.run(
                                map, NullChoice.RANDOM, TestSettings.global(0, 0), note -> {}, Progress.NONE)));
            }
            return "different"
                    .equals(new GroupComparison(groups, request, TestSettings.global(0, seed), Progress.NONE)
                            .verdict());
        });
    }

    /** One species stands around another on a slope of density, and a third follows only the slope. */
    @Test
    void pairsOnASlopingTransect() {
        Plot plot = new RectanglePlot(0, 0, 300, 20);
        Rates together = new Rates(true);
        Rates apart = new Rates(false);
        List<List<String>> verdicts = IntStream.range(0, Checks.FULL ? 200 : 8)
                .mapToObj(seed -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    IntFunction<Positions> sloped = count -> Positions.of(
                            Stream.generate(() -> new double[] {random.nextDouble(300), random.nextDouble(20)})
                                    .filter(at -> random.nextDouble() < 0.15 + 0.85 * at[0] / 300)
                                    .limit(count)
                                    .toList());
                    Positions hosts = sloped.apply(50);
                    Positions guests = hosts.plus(hosts).map((x, y) ->
                            new double[] {x + 1.5 * random.nextGaussian(), y + 1.5 * random.nextGaussian()});
                    Stems stems = named(hosts, "a")
                            .plus(named(guests, "b"))
                            .plus(named(sloped.apply(100), "c"))
                            .inside(plot);
                    StemMap map = new StemMap(stems, plot, Unit.METRE);
                    return SpeciesScreen.run(
                                    new Species(map, "species", 20),
                                    SpeciesScreen.usualRadius(map, true),
                                    true,
                                    Optional.empty(),
                                    seed,
                                    true,
                                    Progress.NONE)
                            .rows
                            .stream()
                            .map(row -> row.verdict.word(Reading.TWO_TYPES))
                            .toList();
                })
                .toList();
        together.add(
                "a with b",
                Rates.count(verdicts.size(), seed -> verdicts.get(seed).get(0)),
                "attraction"::equals);
        for (int row : new int[] {1, 2})
            apart.add(
                    (row == 1 ? "a" : "b") + " with c",
                    Rates.count(verdicts.size(), seed -> verdicts.get(seed).get(row)),
                    Set.of("independent", "trend", "inconclusive")::contains);
        together.assertHeld();
        apart.assertHeld();
    }

    private static Stems named(Positions stems, String species) {
        return new Stems(stems, Mark.ofTexts("species", stems.size(), i -> species));
    }
}
