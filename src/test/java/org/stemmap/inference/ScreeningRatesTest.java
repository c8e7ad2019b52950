package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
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
import org.stemmap.inference.community.Habitat;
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

/** The size and power of the tests of species, habitat and groups. Each prints the rate that docs/analysis.md gives. */
class ScreeningRatesTest {
    private static final int STANDS = Checks.FULL ? 200 : 50;

    /** The rate may pass its bound by two standard errors. */
    private static void assertRate(String name, double least, double most, IntPredicate found) {
        double rate = StatUtils.mean(Stands.overSeeds(STANDS, seed -> found.test(seed) ? 1 : 0));
        System.out.println(name + ": " + Numbers.brief(100 * rate) + "%");
        assertTrue(
                rate >= least - 2 * Math.sqrt(least * (1 - least) / STANDS)
                        && rate <= most + 2 * Math.sqrt(most * (1 - most) / STANDS),
                name);
    }

    private static boolean claims(Screening found) {
        return found.rows.stream().anyMatch(row -> !row.verdict.directions().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "square, slope",
        "square, hills",
        "square, classes",
        "circle, slope",
        "circle, hills",
        "circle, classes",
        "polygon, hills"
    })
    void habitat(String shape, String kind) {
        Plot plot =
                switch (shape) {
                    case "square" -> Stands.square(100);
                    case "circle" -> new CirclePlot(50, 50, 50);
                    default -> Stands.wkt("POLYGON((0 0, 120 0, 120 50, 60 50, 60 110, 0 100, 0 0))");
                };
        DoubleBinaryOperator hills =
                (x, y) -> (Math.sin(x / 9 + y / 31) + Math.sin(y / 12 - x / 40 + 1) + Math.sin((x + y) / 17)) / 2;
        DoubleBinaryOperator raster =
                switch (kind) {
                    case "slope" -> (x, y) -> (0.6 * x + 0.8 * y - 70) / 45;
                    case "hills" -> hills;
                    default -> (x, y) -> Math.rint(Math.tanh(hills.applyAsDouble(x, y)));
                };
        Habitat habitat = new Habitat(plot, raster, Optional.empty());
        for (int preference : new int[] {0, 2}) {
            assertRate(
                    shape + ", " + kind + ", preference " + preference,
                    preference == 0 ? 0 : 0.8,
                    preference == 0 ? 0.08 : 1,
                    seed -> {
                        StemMap map =
                                Stands.of(new ThomasModel(0.003, 3, false), plot, preference == 0 ? 300 : 2400, seed);
                        SplittableRandom random = new SplittableRandom(seed);
                        StemMap thinned = map.with(map.stems()
                                .filter(i -> random.nextDouble()
                                        < Math.exp(preference
                                                * (raster.applyAsDouble(
                                                                map.positions().x(i),
                                                                map.positions().y(i))
                                                        - 1.5))));
                        return claims(habitat.test(
                                new Species(thinned, "", 20), Optional.empty(), seed, true, Progress.NONE));
                    });
        }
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
        assertRate("sigma 1 against " + sigma, least, most, seed -> {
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

    /** One slope of density and one of the raster, in directions that have nothing to do with each other. */
    @Test
    void slopesThatMeetByChance() {
        Plot plot = Stands.square(100);
        assertRate("a slope of density, and another of the raster", 0, 0.1, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            double angle = random.nextDouble(2 * Math.PI);
            StemMap even = Stands.random(plot, 900, seed + 1000);
            StemMap sloped = even.with(even.stems()
                    .filter(i -> random.nextDouble() < Math.exp(even.positions().x(i) / 50 - 2)));
            Habitat habitat = new Habitat(plot, (x, y) -> x * Math.cos(angle) + y * Math.sin(angle), Optional.empty());
            return claims(habitat.test(new Species(sloped, "", 20), Optional.empty(), seed, true, Progress.NONE));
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

    @Test
    void aTieToOnePlainSlopeComesWithAWarning() {
        Plot plot = Stands.square(100);
        StemMap even = Stands.random(plot, 900, 1);
        DoubleBinaryOperator slope = (x, y) -> x / 100;
        DoubleBinaryOperator waves = (x, y) -> (1 + Math.sin(x / 5) * Math.cos(y / 7)) / 2;
        for (DoubleBinaryOperator raster : List.of(slope, waves)) {
            SplittableRandom random = new SplittableRandom(2);
            StemMap tied = even.with(even.stems()
                    .filter(i -> random.nextDouble()
                            < raster.applyAsDouble(
                                    even.positions().x(i), even.positions().y(i))));
            Screening found = new Habitat(plot, raster, Optional.empty())
                    .test(new Species(tied, "", 20), Optional.empty(), 1, true, Progress.NONE);
            assertTrue(claims(found));
            assertEquals(raster == slope, found.warnings.toString().contains("one plain slope"));
        }
    }
}
