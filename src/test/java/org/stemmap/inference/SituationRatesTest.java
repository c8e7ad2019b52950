package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stemmap.inference.situations.Fieldwork;
import org.stemmap.inference.situations.Shape;
import org.stemmap.inference.situations.Situation;
import org.stemmap.inference.situations.Terrain;
import org.stemmap.inference.situations.Topic;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.testing.Checks;

/**
 * How often the default analysis is right on composed situations: some chosen ones, and others drawn at random. The
 * full form has 200 stands a case, and prints the rates of docs/analysis.md. {@code -Dstemmap.draw=N} draws others.
 */
class SituationRatesTest {
    private static final int STANDS = Checks.FULL ? 200 : 4;

    /** As topic, terrain, shape, fieldwork and stems. */
    private static final List<String> WITHOUT_EFFECT = List.of(
            "CLUSTERS PATCHES SQUARE EXACT 250",
            "CLUSTERS HILL SQUARE SOME_ROUNDED 300",
            "CLUSTERS FLAT SMALL_CIRCLE POLAR 150",
            "TWO_TYPES SLOPE_AND_POND SQUARE EXACT 200",
            "PLANTED_TYPES FLAT SQUARE EXACT 200",
            "SIZES SLOPE SQUARE EXACT 200",
            "LIKENESS SLOPE SQUARE FORKS 200",
            "DEATHS SLOPE SQUARE EXACT 200",
            "HABITAT WAVES SQUARE EXACT 300",
            "SCREENED_SPECIES WAVES SQUARE POLAR 86",
            "GROUPS FLAT SMALL_CIRCLE EXACT 30");

    private static final List<String> WITH_EFFECT = List.of(
            "CLUSTERS FLAT TRANSECT EXACT 150",
            "CLUSTERS FLAT SMALL_CIRCLE POLAR 60",
            "ROWS FLAT SQUARE EXACT 200",
            "SPACING WAVES STRIP SOME_ROUNDED 169",
            "SIZES SLOPE SQUARE EXACT 200",
            "DEATHS FLAT SQUARE EXACT 200");

    private static Situation parsed(String text, boolean effect) {
        String[] parts = text.split(" ");
        return new Situation(
                Topic.valueOf(parts[0]),
                effect,
                Terrain.valueOf(parts[1]),
                Shape.valueOf(parts[2]),
                Fieldwork.valueOf(parts[3]),
                Integer.parseInt(parts[4]));
    }

    private static void assertRight(List<Situation> situations, int stands) {
        Map<Boolean, Rates> rates = Map.of(false, new Rates(false), true, new Rates(true));
        for (Situation situation : situations)
            rates.get(situation.effect())
                    .add(situation.toString(), Rates.count(stands, situation::verdict), situation::isRight);
        assertAll(rates.get(false)::assertHeld, rates.get(true)::assertHeld);
    }

    @Test
    void chosenSituations() {
        assertRight(
                Stream.concat(
                                WITHOUT_EFFECT.stream().map(text -> parsed(text, false)),
                                WITH_EFFECT.stream().map(text -> parsed(text, true)))
                        .toList(),
                STANDS);
    }

    @Test
    void drawnSituations() {
        SplittableRandom random = new SplittableRandom(Long.getLong("stemmap.draw", 1933));
        assertRight(
                Stream.generate(() -> Situation.drawn(random, Checks.FULL ? 300 : 100))
                        .limit(Checks.FULL ? 50 : 30)
                        .toList(),
                Checks.FULL ? STANDS : 1);
    }

    /** A large stand takes long, so these have five stands each, and are held to the bounds together. */
    @Test
    @EnabledIfSystemProperty(named = "stemmap.full", matches = "true")
    void largeStands() {
        SplittableRandom random = new SplittableRandom(Long.getLong("stemmap.draw", 1933));
        assertRight(
                Stream.generate(() -> Situation.drawn(random, 3000))
                        .filter(situation -> situation.stems() >= 1000)
                        .limit(60)
                        .toList(),
                5);
    }

    /** It seeks out the stands on which two seeds disagree while the count of simulations is fixed. */
    @Test
    void theSeedDoesNotDecide() {
        Situation clean = parsed("CLUSTERS FLAT SMALL_CIRCLE EXACT 40", false);
        BiFunction<Integer, Integer, String> fixed =
                (stand, seed) -> clean.analysed(clean.stand(stand), TestSettings.global(199, seed))
                        .word();
        int wanted = Checks.FULL ? 20 : 2;
        int[] undecided = IntStream.range(0, 4000)
                .filter(stand -> !"random".equals(fixed.apply(stand, -1)) && "random".equals(fixed.apply(stand, -2)))
                .limit(wanted)
                .toArray();
        assertEquals(wanted, undecided.length);
        for (int stand : undecided) {
            Map<String, Long> counts = Rates.count(10, seed -> clean.verdict(stand, seed));
            assertTrue(Collections.max(counts.values()) >= 9, counts::toString);
        }
    }
}
