package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.digitize.MadeStand.familiar;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.testing.HardScenes;
import org.stemmap.testing.Stands;

/** Short lessons on small scenes. {@link TeachingScoresTest} has the full ones. */
class TeachingTest {
    /** The share of the usual training that makes one step on each half. */
    private static final double ONE_STEP = 0.03;

    private static Lesson seedlings;

    @BeforeAll
    static void teachSeedlings() {
        seedlings = MadeStand.of(HardScenes.SEEDLINGS, 16, 1).teach(Optional.empty(), 0.2);
    }

    private static byte[] bytes(DetectorModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFormat.write(model, out);
        return out.toByteArray();
    }

    @Test
    void aStoredModelFindsWhatTheShippedOneMissesAtAnotherPixelSize() throws IOException {
        assertEquals(Lesson.Outcome.IMPROVED, seedlings.outcome);
        assertTrue(seedlings.untaught < 0.2 && seedlings.heldOut > 0.6);
        DetectorModel stored = ModelFormat.read(new ByteArrayInputStream(bytes(seedlings.model)), "", Progress.NONE);
        MadeStand other = MadeStand.of(HardScenes.SEEDLINGS, 16, 2).resampled(1.6);
        assertTrue(other.f1(stored) > 0.8);
        assertEquals(List.of(), other.notes());
        assertArrayEquals(bytes(seedlings.model), bytes(stored));
    }

    @Test
    void marksThatAreNoTreesLeaveAModelAsItWas() throws IOException {
        MadeStand stand = MadeStand.of(HardScenes.SEEDLINGS, 24, 3);
        Positions anywhere =
                Stands.square(stand.pixel() * stand.image().getWidth()).randomPositions(10, new SplittableRandom(1));
        Lesson lesson = stand.marking(anywhere).teach(Optional.of(seedlings.model), ONE_STEP);
        assertEquals(Lesson.Outcome.FAILED, lesson.outcome);
        assertSame(seedlings.model, lesson.model);
        assertContains(stand.notes().toString(), "clear crowns with no stem");
        DetectorModel blank = stand.marking(anywhere).teach(Optional.empty(), 0).model;
        assertEquals(
                0,
                ModelFormat.read(new ByteArrayInputStream(bytes(blank)), "", Progress.NONE)
                        .trees());
    }

    @Test
    void aPatchThatIsOnlyHalfMarkedDrawsAWarning() {
        MadeStand stand = familiar(20);
        Positions trees = stand.trees();
        stand.marking(trees.select(IntStream.range(0, 10).toArray())).teach(Optional.empty(), 0);
        assertContains(stand.notes().toString(), "10 clear crowns with no stem");
    }

    @Test
    void whereTheShippedDetectorDoesWellItStaysAndNewMarksReplaceOldOnes() {
        MadeStand stand = familiar(14);
        Lesson first = stand.teach(Optional.empty(), ONE_STEP);
        assertEquals(Lesson.Outcome.UNCHANGED, first.outcome);
        assertEquals(stand.f1(stand.search().find(1)), first.untaught, 1e-9);
        assertArrayEquals(
                stand.search().find(1).found.positions().xs(),
                stand.search().find(first.model, 1).found.positions().xs());
        assertFalse(first.model.isTaught() || stand.notes().toString().contains("no stem"));
        Positions fewer = stand.trees().select(IntStream.range(0, 12).toArray());
        assertEquals(
                12,
                stand.marking(fewer).teach(Optional.of(first.model), 0).model.trees());
        assertEquals(
                14 + 11, familiar(11).teach(Optional.of(first.model), 0).model.trees());
    }

    @Test
    void aSeedGivesTheSameWeightsOnAnyNumberOfThreads() {
        List<float[]> weights = new ArrayList<>();
        for (int[] run : new int[][] {{1, 1}, {1, 3}, {2, 3}}) {
            CrownNetwork network = Training.run(
                    CrownNetwork.TRAINED,
                    seedlings.model.patches,
                    List.of(),
                    2,
                    new SplittableRandom(run[0]),
                    Progress.silent(run[1]));
            weights.add(network.member(1).layer(0).weights);
        }
        assertArrayEquals(weights.get(0), weights.get(1));
        assertFalse(Arrays.equals(weights.get(0), weights.get(2)));
    }

    @Test
    void escapeEndsTheTraining() {
        MadeStand stand = familiar(12);
        double[] reached = {0};
        Progress impatient = Progress.of(
                share -> reached[0] = Math.max(reached[0], share),
                () -> {
                    if (reached[0] > 0.1) throw new CancellationException();
                },
                1);
        assertThrows(
                CancellationException.class,
                () -> Teaching.teach(stand.scene(impatient), stand.trees(), Optional.empty(), 1));
        assertTrue(reached[0] < 0.11);
    }

    @Test
    void tooFewTreesAndTreesOfAnotherSizeAreRefused() {
        assertRefused(() -> familiar(9).teach(Optional.empty(), 0), "at least 10", "are 9");
        assertRefused(() -> MadeStand.of(HardScenes.PALMS, 12, 1).teach(Optional.of(seedlings.model), 0), "m apart");
    }

    @Test
    void aFurtherBandIsReadUnlessItIsFlatAndMustThenBeThere() {
        MadeStand stand = MadeStand.of(HardScenes.INFRARED, 10, 1);
        Optics optics = stand.teach(Optional.empty(), 0).model.optics;
        assertEquals(4, optics.bands());
        assertRefused(() -> optics.requireBandsOf(Rasters.of(familiar(10).image()), note -> {}), "4 bands", "has 3");
        stand.image().getStack().getProcessor(4).set(65_535);
        assertEquals(0, new PatchCutter(stand.scene(Progress.NONE), stand.trees(), false).usefulFurtherBands(1));
    }

    @Test
    void examplesChangeNothingWhereTheyAreFoundOrCannotBe() {
        MadeStand stand = familiar(14);
        double[] usual = stand.search().find(1).found.positions().xs();
        assertArrayEquals(
                usual,
                stand.search()
                        .findLike(stand.trees().select(new int[] {0, 1, 2}), 1)
                        .found
                        .positions()
                        .xs());
        assertFalse(stand.notes().toString().contains("Warning"));
        Positions corners = Stands.at(0.1, 0.1, 33.9, 0.1, 0.1, 33.9);
        assertArrayEquals(
                usual, stand.search().findLike(corners, 1).found.positions().xs());
        assertContains(stand.notes().toString(), "Warning: tuning cannot");
    }

    @Test
    void examplesThatChangeTheResultSayHow() {
        MadeStand palms = MadeStand.of(HardScenes.PALMS, 20, 2);
        CrownSearch.Crowns usual = palms.search().find(1);
        Stems faint =
                usual.doubtful.filter(i -> usual.doubtful.mark("confidence").number(i) > 0.17);
        int tuned = palms.search().findLike(faint.positions(), 1).found.size();
        assertTrue(tuned > usual.found.size());
        assertContains(
                palms.notes().toString(),
                "Warning: the examples made",
                tuned + " crowns in all (before: " + usual.found.size());
    }
}
