package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Positions;
import org.stemmap.testing.HardScenes;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** The warnings that an image is unlike what the detector knows. */
class FamiliarityTest {
    private static List<Spot> peaks(int count, double diameter, double heat) {
        return Collections.nCopies(count, new Spot(0, 0, diameter, heat, false));
    }

    private static boolean isUnsure(int sure, int doubtful, boolean coarse) {
        List<Spot> all = Stream.concat(peaks(sure, 20, 0.7).stream(), peaks(doubtful, 20, 0.3).stream())
                .toList();
        return Familiarity.isUnsure(all, CrownDetector.THRESHOLD, coarse);
    }

    @Test
    void aFewDoubtfulCrownsAreNoEvidenceButManyAre() {
        assertFalse(isUnsure(0, 12, false));
        assertFalse(isUnsure(2, 18, false));
        assertTrue(isUnsure(0, 25, false));
        assertTrue(isUnsure(20, 180, false));
        assertFalse(isUnsure(20, 180, true));
        assertFalse(isUnsure(400, 1600, false));
    }

    @Test
    void crownsAreSplitOnlyIfFewerAndWiderOnesCoverMoreGround() {
        assertTrue(Familiarity.splitsCrowns(peaks(60, 20, 0.6), peaks(20, 45, 0.6)));
        assertFalse(Familiarity.splitsCrowns(peaks(20, 35, 0.6), peaks(20, 45, 0.6)));
        assertFalse(Familiarity.splitsCrowns(peaks(60, 20, 0.6), peaks(20, 30, 0.6)));
        assertFalse(Familiarity.splitsCrowns(peaks(18, 20, 0.6), peaks(6, 45, 0.6)));
    }

    @Test
    void aModelIsLessSureOnlyBesideItsOwnPatches() {
        assertTrue(Familiarity.isLessSure(peaks(80, 20, 0.5), 0.33, () -> peaks(90, 20, 0.86)));
        assertFalse(Familiarity.isLessSure(peaks(80, 20, 0.5), 0.33, () -> peaks(90, 20, 0.6)));
        assertFalse(Familiarity.isLessSure(peaks(80, 20, 0.7), 0.33, () -> peaks(90, 20, 0.86)));
        assertFalse(Familiarity.isLessSure(peaks(3, 20, 0.5), 0.33, () -> peaks(90, 20, 0.86)));
    }

    @Test
    void foliageIsOverlookedOnlyIfItIsACanopyWithFewCrowns() {
        List<Spot> canopy = peaks(100, 20, 1);
        assertTrue(Familiarity.overlooksFoliage(peaks(5, 20, 0.6), canopy));
        assertFalse(Familiarity.overlooksFoliage(peaks(40, 20, 0.6), canopy));
        assertFalse(Familiarity.overlooksFoliage(List.of(), peaks(20, 20, 1)));
        List<Spot> scrub =
                Stream.concat(canopy.stream(), peaks(100, 20, 0).stream()).toList();
        assertFalse(Familiarity.overlooksFoliage(List.of(), scrub));
    }

    @Test
    void palmsDrawAWarningAndAFamiliarOrBareImageDoesNot() {
        MadeStand palms = MadeStand.of(HardScenes.PALMS, 30, 2);
        assertTrue(palms.f1(palms.search().find(1)) < 0.3);
        assertContains(palms.notes().toString(), "Warning: this image is unlike", "Teach Detector");
        MadeStand bare =
                MadeStand.of(new ImagePlus("", Scenes.aerial(Positions.NONE, 170, 20)), 0.2, Positions.NONE, 26);
        ImageProcessor grass = Scenes.plain(Stands.at(-900, -900), 200, 1, Color.BLACK, new Color(96, 140, 70), 1, 6);
        MadeStand lawn = MadeStand.of(new ImagePlus("", grass), 0.2, Positions.NONE, 26);
        for (MadeStand quiet : List.of(MadeStand.familiar(18), bare, lawn)) {
            quiet.search().find(1);
            assertEquals(List.of(), quiet.notes());
        }
    }

    /** With its pixels said to be three times as wide, a real forest's crowns are too wide for the networks. */
    @Test
    void crownsThatAreSplitDrawAWarning() {
        LabelledImage forest = LabelledImage.all().stream()
                .filter(image -> "TEAK".equals(image.site()) && "neon".equals(image.source()))
                .filter(image -> image.size() > 33 && image.boxes().size() > 40)
                .findFirst()
                .orElseThrow();
        ImagePlus image = LabelledImage.open(forest.file());
        MadeStand usual = MadeStand.of(image, 0.1, Positions.NONE, 1);
        usual.search().find(1);
        assertEquals(List.of(), usual.notes());
        MadeStand giants = MadeStand.of(image, 0.3, Positions.NONE, 1);
        giants.search().find(1);
        assertContains(giants.notes().toString(), "Warning: this image is unlike", "wide crowns");
    }

    @Test
    void seedlingsThatAreTooSmallDrawAWarningAndBareSoilDoesNot() {
        MadeStand small = MadeStand.of(HardScenes.SEEDLINGS, 30, 2);
        assertEquals(0, small.search().find(1).found.size());
        assertContains(small.notes().toString(), "much smaller than trees");
        MadeStand soil =
                MadeStand.of(new ImagePlus("", Scenes.aerial(Positions.NONE, 340, 20)), 0.03, Positions.NONE, 44);
        soil.search().find(1);
        assertEquals(List.of(), soil.notes());
    }
}
