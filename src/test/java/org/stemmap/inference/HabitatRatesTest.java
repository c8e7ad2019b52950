package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.inference.community.Habitat;
import org.stemmap.inference.community.Screening;
import org.stemmap.inference.community.Species;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

/** How often the test of habitat is right. The full form has 200 stands a case, and prints the rates of the manual. */
class HabitatRatesTest {
    private static final int STANDS = Checks.FULL ? 200 : 14;

    private static final Plot SQUARE = Stands.square(100);
    private static final Plot CIRCLE = new CirclePlot(50, 50, 50);
    private static final Plot POLYGON = Stands.wkt("POLYGON((0 0, 120 0, 120 50, 60 50, 60 110, 0 100, 0 0))");
    private static final StandModel CLUSTERED = new ThomasModel(0.003, 3, false);

    private static final DoubleBinaryOperator SLOPE = (x, y) -> (0.6 * x + 0.8 * y - 70) / 45;
    private static final DoubleBinaryOperator HILLS =
            (x, y) -> (Math.sin(x / 9 + y / 31) + Math.sin(y / 12 - x / 40 + 1) + Math.sin((x + y) / 17)) / 2;
    private static final DoubleBinaryOperator CLASSES = (x, y) -> Math.rint(Math.tanh(HILLS.applyAsDouble(x, y)));

    /** Four fifths of its variance are those of the slope. */
    private static final DoubleBinaryOperator HILLSIDE =
            (x, y) -> SLOPE.applyAsDouble(x, y) + 0.64 * Math.sin(x / 5) * Math.cos(y / 7);

    private record Ground(String name, Plot plot, DoubleBinaryOperator raster) {
        /** The verdicts on stands that each seed gives: "tie" for any claim, and else "trend" or "none". */
        Map<String, Long> verdicts(int stands, IntFunction<StemMap> stand) {
            Habitat habitat = new Habitat(plot, raster, Optional.empty());
            return Rates.count(stands, seed -> word(test(habitat, stand.apply(seed), seed)));
        }

        /** Stems that are about seven times as dense where the raster is higher by 1. */
        StemMap tied(StandModel model, int seed) {
            return thinned(Stands.of(model, plot, 2400, seed), (x, y) -> 2 * (raster.applyAsDouble(x, y) - 1.5), seed);
        }
    }

    private static final List<Ground> SLOPES =
            List.of(new Ground("square, slope", SQUARE, SLOPE), new Ground("circle, slope", CIRCLE, SLOPE));

    private static final List<Ground> STRUCTURED = List.of(
            new Ground("square, hillside", SQUARE, HILLSIDE),
            new Ground("square, hills", SQUARE, HILLS),
            new Ground("square, classes", SQUARE, CLASSES),
            new Ground("circle, hills", CIRCLE, HILLS),
            new Ground("circle, classes", CIRCLE, CLASSES),
            new Ground("polygon, hills", POLYGON, HILLS));

    private static Screening test(Habitat habitat, StemMap map, int seed) {
        return habitat.test(new Species(map, "", 20), Optional.empty(), seed, true, Progress.NONE);
    }

    private static String word(Screening found) {
        if (found.rows.stream().anyMatch(row -> !row.verdict.directions().isEmpty())) return "tie";
        return found.rows.stream().anyMatch(row -> row.verdict.isWithheld()) ? "trend" : "none";
    }

    /** Each stem is kept with the chance whose logarithm its place has. */
    private static StemMap thinned(StemMap map, DoubleBinaryOperator logChance, int seed) {
        SplittableRandom random = new SplittableRandom(-1L - seed);
        Positions at = map.positions();
        return map.with(
                map.stems().filter(i -> random.nextDouble() < Math.exp(logChance.applyAsDouble(at.x(i), at.y(i)))));
    }

    private static boolean isNoClaim(String word) {
        return !"tie".equals(word);
    }

    @Test
    void clustersThatIgnoreTheRaster() {
        Rates rates = new Rates(false);
        for (List<Ground> grounds : List.of(SLOPES, STRUCTURED)) {
            for (Ground ground : grounds)
                rates.add(
                        ground.name + ", no preference",
                        ground.verdicts(STANDS, seed -> Stands.of(CLUSTERED, ground.plot, 300, seed)),
                        HabitatRatesTest::isNoClaim);
        }
        rates.assertHeld();
    }

    @Test
    void tiesToRastersWithAStructureOfTheirOwnAreFound() {
        Rates rates = new Rates(true);
        for (Ground ground : STRUCTURED)
            rates.add(
                    ground.name + ", clustered and tied",
                    ground.verdicts(Checks.FULL ? STANDS : 6, seed -> ground.tied(CLUSTERED, seed)),
                    "tie"::equals);
        rates.assertHeld();
    }

    /** A few large clusters blur the direction of the stems' slope. The verdict is then trend, and not indifferent. */
    @Test
    void aTieToOnePlainSlopeIsFoundWhereItsDirectionIsClear() {
        Rates rates = new Rates(true);
        for (Ground ground : SLOPES) {
            rates.add(
                    ground.name + ", tied",
                    ground.verdicts(STANDS, seed -> ground.tied(StandModel.RANDOM, seed)),
                    "tie"::equals);
            rates.add(
                    ground.name + ", clustered and tied, as a tie or a trend",
                    ground.verdicts(STANDS, seed -> ground.tied(CLUSTERED, seed)),
                    Set.of("tie", "trend")::contains);
        }
        rates.assertHeld();
    }

    /** The stems' density has a slope in a direction that has nothing to do with the raster's. */
    @Test
    void slopesThatMeetByChance() {
        Rates rates = new Rates(false);
        Ground oblong = new Ground("oblong, slope", new RectanglePlot(-40, 25, 180, 50), (x, y) -> x);
        for (Ground ground : List.of(SLOPES.get(0), STRUCTURED.get(0), oblong)) {
            rates.add(
                    ground.name + ", gentle", chanceSlopes(ground, StandModel.RANDOM, 2), HabitatRatesTest::isNoClaim);
            rates.add(ground.name + ", steep", chanceSlopes(ground, StandModel.RANDOM, 7), HabitatRatesTest::isNoClaim);
            rates.add(ground.name + ", clustered", chanceSlopes(ground, CLUSTERED, 3), HabitatRatesTest::isNoClaim);
        }
        rates.assertHeld();
    }

    /** The density changes by the ratio over 100 m. The directions of the stands go evenly around the compass. */
    private static Map<String, Long> chanceSlopes(Ground ground, StandModel model, double ratio) {
        double rise = Math.log(ratio) / 100;
        return ground.verdicts(STANDS, seed -> {
            double angle = 2 * Math.PI * 0.6180339887498949 * (seed + ratio);
            return thinned(
                    Stands.of(model, ground.plot, 900, seed),
                    (x, y) -> rise * ((x - 50) * Math.cos(angle) + (y - 50) * Math.sin(angle)) - 1.3,
                    seed);
        });
    }

    @Test
    void aTieToOnePlainSlopeComesWithAWarning() {
        for (Ground ground : List.of(SLOPES.get(0), STRUCTURED.get(1))) {
            Screening found =
                    test(new Habitat(SQUARE, ground.raster, Optional.empty()), ground.tied(StandModel.RANDOM, 1), 1);
            assertEquals("tie", word(found));
            assertEquals(ground.raster == SLOPE, found.warnings.toString().contains("one plain slope"));
        }
    }

    /** Along a narrow transect every slope runs one of two ways, so it can hardly show a tie. */
    @Test
    void aSlopeAlongATransectIsATrend() {
        Ground transect = new Ground("transect", new RectanglePlot(0, 0, 300, 15), (x, y) -> x / 300);
        Rates rates = new Rates(true);
        rates.add(
                "transect, tied, as a trend",
                transect.verdicts(STANDS, seed -> transect.tied(StandModel.RANDOM, seed)),
                "trend"::equals);
        rates.assertHeld();
    }
}
