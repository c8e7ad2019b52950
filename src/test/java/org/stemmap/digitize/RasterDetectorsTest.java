package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.Progress;
import org.stemmap.generate.RegularModel;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** Crowns and treetops on synthetic images, and what holds for all detectors. */
class RasterDetectorsTest {
    private static final Positions TREES = Stands.of(
                    new RegularModel(34, 0, 0), new RectanglePlot(20, 20, 560, 560), 110, 1)
            .positions();

    /** The networks take nearly all of the time, so the quick form shows them a quarter of the ground. */
    private static final int SIDE = Checks.FULL ? 600 : 300;

    private static final Positions CROWNS = Checks.FULL
            ? TREES
            : Stands.of(new RegularModel(34, 0, 0), new RectanglePlot(20, 20, 260, 260), 26, 1)
                    .positions();

    private static Raster raster(ImageProcessor pixels) {
        return Rasters.of(new ImagePlus("", pixels));
    }

    private static Stems treetops(FloatProcessor heights, Consumer<String> notes) {
        return new Detection(
                        raster(heights),
                        new Homography(0.5, 0, 0, 0, 0.5, 0, 0, 0, 1, 0, 0),
                        Stands.square(heights.getWidth() / 2.0),
                        Unit.METRE,
                        notes,
                        Progress.NONE)
                .treetops(Double.NaN, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {28, Double.NaN})
    void crownsAreFoundWithTheirDiameter(double size) {
        Stems found = DetectionScoresTest.inPixels(raster(Scenes.aerial(CROWNS, SIDE, 28)))
                .crowns(size)
                .find(1)
                .found;
        assertTrue(Matching.within(found.positions(), CROWNS, 8, Progress.NONE).f1() > 0.95);
        assertClose(28, new Median().evaluate(found.mark("crown_diameter").numbers()), 0.3);
    }

    @ParameterizedTest
    @CsvSource({
        "0x4C9A3C, 0x302A22, 0.1, 0",
        "0x2F5F30, 0xB8A888, 0.3, 3",
        "0x508040, 0x7A6048, 1, 0",
        "0xC8C8C8, 0x323232, 1, 0"
    })
    void smoothCrownsAreFoundToo(String leaves, String ground, double blend, double noise) {
        Stems found = DetectionScoresTest.inPixels(raster(
                        Scenes.plain(CROWNS, SIDE, 28, Color.decode(leaves), Color.decode(ground), blend, noise)))
                .crowns(28)
                .find(1)
                .found;
        assertTrue(Matching.within(found.positions(), CROWNS, 8, Progress.NONE).f1() > 0.95);
    }

    @Test
    void bareGroundHasNoCrowns() {
        assertEquals(
                0,
                DetectionScoresTest.inPixels(raster(Scenes.aerial(Positions.NONE, SIDE, 28)))
                        .crowns(28)
                        .find(1)
                        .found
                        .size());
    }

    @Test
    void examplesTeachItCrownsOfAnotherColour() {
        ColorProcessor autumn = Scenes.aerial(CROWNS, SIDE, 28);
        ByteProcessor red = autumn.getChannel(1, null);
        autumn.setChannel(1, autumn.getChannel(2, null));
        autumn.setChannel(2, red);
        Detection detection = DetectionScoresTest.inPixels(raster(autumn));
        assertRefused(() -> detection.crowns(28).findLike(CROWNS.select(new int[] {0, 1}), 1), "three");
        assertTrue(Matching.within(
                                detection
                                        .crowns(28)
                                        .findLike(CROWNS.select(new int[] {0, 1, 2, 3, 4}), 1)
                                        .found
                                        .positions(),
                                CROWNS,
                                8,
                                Progress.NONE)
                        .f1()
                > 0.9);
    }

    @Test
    void tileSeamsNeitherDropNorDoubleAStem() {
        ByteProcessor paper = new ByteProcessor(SIDE, SIDE);
        paper.setColor(255);
        paper.fill();
        paper.setColor(0);
        for (int i = 0; i < CROWNS.size(); i++) paper.fillOval((int) CROWNS.x(i) - 7, (int) CROWNS.y(i) - 7, 14, 14);
        Map<ImageProcessor, Function<Search, List<Spot>>> detectors = Map.of(
                Scenes.aerial(CROWNS, SIDE, 28),
                search -> new CrownDetector(CrownNetwork.TRAINED, search, 1.4, false)
                        .crownsAbove(CrownDetector.THRESHOLD),
                Scenes.canopy(CROWNS, i -> 10 + i % 15, SIDE),
                search -> new TreetopDetector(search, 0.5, 1, 4.5).treetops(2),
                paper,
                search -> SymbolDetector.symbols(search, 14, 1));
        detectors.forEach((image, detector) -> {
            Positions whole = Spot.positions(
                    detector.apply(new Search(raster(image), new Bounds(0, 0, SIDE, SIDE), 5000, Progress.NONE)));
            Positions tiled = Spot.positions(
                    detector.apply(new Search(raster(image), new Bounds(0, 0, SIDE, SIDE), 104, Progress.silent(3))));
            assertClose(CROWNS.size(), whole.size(), 0.05);
            assertEquals(1, Matching.within(whole, tiled, 0.05, Progress.NONE).f1());
        });
    }

    @Test
    void treetopsHaveTheirHeights() {
        Stems found = treetops(Scenes.canopy(TREES, i -> i == 0 ? 1.5 : 20, 600), note -> fail(note));
        assertEquals(109, found.size());
        assertEquals(
                109,
                Matching.within(found.positions(), TREES.map((x, y) -> new double[] {x / 2, y / 2}), 0.3, Progress.NONE)
                        .matched());
        assertEquals(19.5, StatUtils.mean(found.mark("height").numbers()), 0.3);
    }

    @Test
    void aBumpOnACrownsFlankIsLessSureThanATree() {
        FloatProcessor heights = new FloatProcessor(80, 80);
        for (int k = 0; k < 80 * 80; k++) {
            double tree = 25 - 0.5 * Math.hypot(k % 80 - 30, k / 80 - 40);
            double bump = 21.5 - 0.3 * Math.hypot(k % 80 - 42, k / 80 - 40);
            heights.setf(k, (float) Math.max(0, Math.max(tree, bump)));
        }
        double[] confidence =
                treetops(heights, note -> fail(note)).mark("confidence").numbers();
        Arrays.sort(confidence);
        assertEquals(2, confidence.length);
        assertTrue(confidence[0] < 0.7 && confidence[1] > 0.8, Arrays.toString(confidence));
    }

    @Test
    void aPlateauIsOneTree() {
        FloatProcessor heights = new FloatProcessor(120, 120);
        heights.setColor(17.3);
        heights.fillRect(20, 30, 60, 40);
        Stems found = treetops(heights, note -> fail(note));
        assertEquals(1, found.size());
        assertEquals(25, found.positions().x(0), 0.5);
        assertEquals(25, found.positions().y(0), 0.5);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, -9999, -3.4e38f, 3.4e38f})
    void noDataMakesNoTops(float code) {
        FloatProcessor heights = Scenes.canopy(Stands.at(20.5, 20.5, 60.5, 50.5), i -> 25, 100);
        for (int k = 0; k < 100 * 100; k++) {
            if (k % 100 > 54 || k % 37 == 0) heights.setf(k, code);
        }
        assertEquals(1, treetops(heights, note -> fail(note)).size());
    }

    @Test
    void elevationsDrawAWarning() {
        FloatProcessor heights = Scenes.canopy(TREES, i -> 20, 200);
        heights.add(640);
        List<String> notes = new ArrayList<>();
        treetops(heights, notes::add);
        assertContains(notes.toString(), "above sea level");
    }

    @Test
    void matchingFindsTheMostPairsWhereTheNearestWouldNot() {
        assertEquals(
                2,
                Matching.within(Stands.at(1, 0, 2.2, 0), Stands.at(0, 0, 1.3, 0), 1.1, Progress.NONE)
                        .matched());
    }

    @Test
    void theNetworkAnswersAsItsTrainingCodeDoes() throws IOException {
        FloatBuffer fixture = ByteBuffer.wrap(Files.readAllBytes(Path.of("src/test/resources/digitize/crowns.fixture")))
                .asFloatBuffer();
        Plane[] colours = Stream.generate(() -> new Plane(80, 64)).limit(6).toArray(Plane[]::new);
        for (Plane plane : colours) fixture.get(plane.values);
        for (Plane answer : CrownNetwork.TRAINED.averaged(colours, () -> {})) {
            float[] expected = new float[40 * 32];
            fixture.get(expected);
            assertArrayEquals(expected, answer.values, 3e-3f);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"16 bits", "grey", "2 cm", "0.6 m"})
    void otherCamerasGiveTheSameStand(String camera) {
        ImagePlus image = new ImagePlus("", Scenes.aerial(CROWNS, SIDE, 28));
        double pixel = Map.of("2 cm", 0.02, "0.6 m", 0.6).getOrDefault(camera, 0.18);
        if ("grey".equals(camera)) image.setProcessor(image.getProcessor().convertToByteProcessor());
        else if ("16 bits".equals(camera)) {
            ImageStack bands = new ImageStack(SIDE, SIDE);
            for (int band : new int[] {1, 2, 3, 2}) {
                ImageProcessor deep = ((ColorProcessor) image.getProcessor())
                        .getChannel(band, null)
                        .convertToShortProcessor(false);
                deep.multiply(40);
                bands.addSlice(deep);
            }
            image = new ImagePlus("", bands);
            image.setDimensions(4, 1, 1);
        } else {
            int side = (int) Math.round(0.18 * SIDE / pixel);
            image.setProcessor(image.getProcessor().resize(side, side, true));
        }
        Stems found = LabelledImage.detection(Rasters.of(image), pixel)
                .crowns(Double.NaN)
                .find(1)
                .found;
        assertTrue(Matching.within(
                                found.positions(),
                                CROWNS.map((x, y) -> new double[] {0.18 * x, 0.18 * y}),
                                1.5,
                                Progress.NONE)
                        .f1()
                > 0.93);
        assertTrue(Arrays.stream(found.mark("confidence").numbers()).allMatch(value -> value > 0.1 && value <= 1));
    }

    @Test
    void grassWaterRoadsAndRoofsAreNoTrees() {
        ColorProcessor land = Scenes.plain(Stands.at(-900, -900), SIDE, 1, Color.BLACK, new Color(96, 140, 70), 1, 6);
        int[][] patches = {
            {0x2A4A60, 0, 2 * SIDE / 3, SIDE, SIDE / 3},
            {0x808080, SIDE / 2 - 20, 0, 40, 2 * SIDE / 3},
            {0xA05040, SIDE / 10, 80, 70, 50},
            {0xD0D0D0, 2 * SIDE / 3, SIDE / 4, 60, 90}
        };
        for (int[] patch : patches) {
            land.setColor(new Color(patch[0]));
            land.fillRect(patch[1], patch[2], patch[3], patch[4]);
        }
        assertEquals(
                0,
                LabelledImage.detection(raster(land), 0.2)
                        .crowns(Double.NaN)
                        .find(1)
                        .found
                        .size(),
                1);
    }

    @Test
    void onlyAnImageWithNoScaleAsksForTheSize() {
        for (Unit unit : List.of(Unit.PIXEL, Unit.FOOT)) {
            List<String> notes = new ArrayList<>();
            new Detection(
                            raster(Scenes.aerial(CROWNS, 120, 28)),
                            new Homography(1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0),
                            Stands.square(120),
                            unit,
                            notes::add,
                            Progress.NONE)
                    .crowns(Double.NaN)
                    .find(1);
            assertEquals(unit == Unit.PIXEL, notes.toString().contains("size="));
        }
    }
}
