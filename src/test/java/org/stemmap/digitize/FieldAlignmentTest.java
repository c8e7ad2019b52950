package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.common.Progress;
import org.stemmap.digitize.FieldAlignment.Certainty;
import org.stemmap.digitize.FieldTrial.Kind;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

/** The full form prints the figures of docs/comparing.md. */
class FieldAlignmentTest {
    private static final int SEEDS = Checks.FULL ? 50 : 1;

    static Stream<Kind> kinds() {
        if (Checks.FULL) return Arrays.stream(Kind.values());
        return Stream.of(Kind.CLUSTERED, Kind.UTM, Kind.LARGE_RECTANGLE, Kind.PLANTED_HALF_OFF_THE_IMAGE);
    }

    private static FieldAlignment aligned(StemMap crowns, StemMap field) {
        return FieldAlignment.of(crowns, field, 10 / field.unit().metres(), 20, Progress.NONE);
    }

    private static double f1(StemMap crowns, StemMap field) {
        return Matching.within(
                        crowns.stems().inside(field.plot()).positions(),
                        field.stems().inside(crowns.plot()).positions(),
                        0.5 / Math.sqrt(field.density()),
                        Progress.NONE)
                .f1();
    }

    /** The mean distance of the stems from their true places, in metres. */
    private static double error(StemMap moved, StemMap truth) {
        return IntStream.range(0, truth.size())
                        .mapToDouble(i -> Stands.distance(moved.positions(), i, truth.positions(), i))
                        .average()
                        .orElseThrow()
                * truth.unit().metres();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void comesWithinFiveHundredthsOfTheTruePosition(Kind kind) {
        int close = 0;
        int clear = 0;
        int clearButWrong = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            FieldTrial trial = new FieldTrial(kind, seed);
            StemMap field = trial.mapped(10);
            FieldAlignment found = aligned(trial.crowns, field);
            StemMap moved = found.move.of(field);
            if (f1(trial.crowns, moved) >= f1(trial.crowns, trial.truth) - 0.05) close++;
            if (found.certainty != Certainty.CLEAR) continue;
            clear++;
            if (error(moved, trial.truth) > 1.5) clearButWrong++;
        }
        if (Checks.FULL)
            System.out.printf("%s: of %d, close %d, clear %d, wrongly %d%n", kind, SEEDS, close, clear, clearButWrong);
        assertTrue(close >= 0.94 * SEEDS, close + " came close");
        assertTrue(clearButWrong <= 0.04 * SEEDS, clearButWrong + " were wrong with no warning");
        if (kind == Kind.PLANTED_WITHOUT_GAPS) assertTrue(clear <= 0.04 * SEEDS);
        else assertTrue(clear >= 0.7 * SEEDS, clear + " were clear");
    }

    @Test
    void theFieldMapOfAnotherStandIsSeldomClear() {
        List<Kind> kinds = Checks.FULL ? kinds().toList() : List.of(Kind.RANDOM, Kind.CLUSTERED, Kind.PLANTED_CIRCLE);
        int runs = 0;
        int clear = 0;
        for (Kind kind : kinds) {
            for (int seed = 0; seed < (Checks.FULL ? 20 : 1); seed++, runs++) {
                StemMap field = new FieldTrial(kind, seed).mapped(10);
                if (aligned(new FieldTrial(kind, 5000 + seed).crowns, field).certainty == Certainty.CLEAR) clear++;
            }
        }
        if (Checks.FULL) System.out.println("Other stands: " + clear + " of " + runs + " were clear");
        assertTrue(clear <= 0.02 * runs, clear + " of " + runs);
    }

    @Test
    void anExactCopyGivesBackTheExactMove() {
        StemMap crowns = Stands.random(Stands.square(60), 120, 1);
        StemMap field = FieldTrial.displaced(crowns, new double[] {30, 30}, 7, -6, 9);
        Move move = aligned(crowns, field).move;
        assertEquals(-7, move.shiftX, 0.01);
        assertEquals(6, move.shiftY, 0.01);
        assertEquals(9, move.degrees(), 0.02);
        assertEquals(37, move.centreX, 1e-9);
    }

    @Test
    void aNarrowSearchSettlesAPlantationWithoutGaps() {
        FieldTrial trial = new FieldTrial(Kind.PLANTED_WITHOUT_GAPS, 2);
        StemMap field = trial.mapped(0.8, -0.5, 0);
        FieldAlignment found = FieldAlignment.of(trial.crowns, field, 1.4, 0, Progress.NONE);
        assertEquals(Certainty.CLEAR, found.certainty);
        assertTrue(error(found.move.of(field), trial.truth) < 0.2);
    }

    @Test
    void heightsSettleAPlantationWithoutGaps() {
        List<double[]> trees = new ArrayList<>();
        Random random = new Random(3);
        for (int k = 0; k < 400; k++) trees.add(new double[] {3 * (k % 20) + 1, 3 * (k / 20) + 1, random.nextDouble()});
        Stems bare = new Stems(Positions.of(trees));
        StemMap crowns = new StemMap(
                bare.with(Mark.ofNumbers("height", 400, i -> 15 + 5 * trees.get(i)[2] + random.nextGaussian())),
                Stands.square(60),
                Unit.METRE);
        Plot plot = new CirclePlot(30, 30, 14);
        Stems sized = bare.with(Mark.ofNumbers("dbh", 400, i -> 20 + 10 * trees.get(i)[2]));
        StemMap truth = new StemMap(sized.inside(plot), plot, crowns.unit());
        StemMap field = FieldTrial.displaced(truth, new double[] {30, 30}, 6, 3, 0);
        FieldAlignment found = aligned(crowns, field);
        assertEquals(Certainty.CLEAR, found.certainty);
        assertTrue(error(found.move.of(field), truth) < 0.1);
        assertNotEquals(Certainty.CLEAR, aligned(crowns.with(bare), field).certainty);
    }

    @Test
    void aMapTurnedAnyWayIsFoundWhereThatIsAllowed() {
        FieldTrial trial = new FieldTrial(Kind.CIRCLE_OF_40_STEMS, 1);
        StemMap field = trial.mapped(3, 2, 170);
        FieldAlignment found = FieldAlignment.of(trial.crowns, field, 10, 180, Progress.NONE);
        assertEquals(Certainty.CLEAR, found.certainty);
        assertEquals(170, found.move.degrees(), 2);
    }

    @Test
    void plotsFarApartAndStemsAtOnePositionAreLinedUp() {
        Plot apart = Stands.wkt(
                "MULTIPOLYGON(((0 0, 40 0, 40 40, 0 40, 0 0)), ((1e6 0, 1000040 0, 1000040 40, 1e6 40, 1e6 0)))");
        StemMap crowns = Stands.random(apart, 120, 2);
        StemMap forked = crowns.with(crowns.stems().plus(crowns.stems()));
        StemMap field = FieldTrial.displaced(forked, new double[] {0, 0}, 4, 5, 0);
        assertTrue(error(aligned(crowns, field).move.of(field), forked) < 0.05);
    }

    @Test
    void twoStemsAreLeftWhereTheyAre() {
        StemMap field = Stands.random(Stands.square(20), 2, 1);
        FieldAlignment found = aligned(Stands.random(Stands.square(50), 80, 2), field);
        assertEquals(Certainty.CHANCE, found.certainty);
        assertEquals(0, found.move.shift());
    }
}
