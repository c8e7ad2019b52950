package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.PointRoi;
import ij.measure.ResultsTable;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Matching;
import org.stemmap.imagej.PlotRim;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Damage;
import org.stemmap.testing.HardScenes;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** Teach Detector and its models, as macros use them. */
class TeachDetectorTest extends CommandCase {
    /** A model of format 1, taught on 20 made-up seedlings. It is never written anew. */
    private static final Path STORED = Path.of("src/test/resources/stored/seedlings-1.detector");

    /** The signature and the version. */
    private static final int HEAD = 22;

    /** Shows seedlings with pixels so many times as wide as usual, and gives their places on the ground. */
    private Positions showSeedlings(int count, long seed, double coarser) {
        HardScenes.Scene scene = HardScenes.SEEDLINGS.scene(count, seed);
        int side = scene.image().getWidth();
        double pixel = HardScenes.SEEDLINGS.pixel;
        ImagePlus image =
                show(scene.image().getProcessor().resize((int) (side / coarser), (int) (side / coarser), true));
        image.getCalibration().pixelWidth = pixel * side / image.getWidth();
        image.getCalibration().pixelHeight = pixel * side / image.getWidth();
        image.getCalibration().setUnit("m");
        return scene.trees().map((x, y) -> new double[] {x * pixel, (side - y) * pixel});
    }

    private void markSeedlings(int count, long seed) {
        showSeedlings(count, seed, 1);
        Positions trees = HardScenes.SEEDLINGS.scene(count, seed).trees();
        PointRoi points = new PointRoi();
        for (int i = 0; i < count; i++) points.addPoint(trees.x(i) - 0.5, trees.y(i) - 0.5);
        holder().image.setRoi(points);
        run(FromSelection.class, "");
    }

    private double f1(Positions truth) {
        return Matching.within(map().positions(), truth, 0.3, Progress.NONE).f1();
    }

    @Test
    void aStoredModelOfFormat1StillFindsItsTrees() {
        for (double coarser : new double[] {0.7, 1.8}) {
            Positions truth = showSeedlings(12, 5, coarser);
            run(DetectStems.class, "model=[" + STORED + "]");
            assertTrue(f1(truth) > 0.9);
            assertFalse(log.contains("Warning"), log);
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "stemmap.full", matches = "true")
    void aModelIsWrittenRepeatablyAndTaughtFurtherInPlace() throws IOException {
        markSeedlings(20, 1);
        ResultsTable first = run(TeachDetector.class, "model=[{}a.detector] seed=1").table;
        assertTrue(first.getValue("f1_untaught", 0) < 0.2 && first.getValue("f1_taught", 0) > 0.8);
        assertContains(holder().results().get(0).headline, "On your 20 trees", "untaught");
        run(DetectStems.class, "model=[{}a.detector]");
        assertFalse(holder().results().get(0).isOutdated());
        run(UndoChange.class, "");
        run(StemMapReport.class, "save=[{}report.html] simulations=0");
        assertContains(read("report.html"), "On your 20 trees", "teaching of the detector is not repeated");
        assertFalse(read("report.html").matches("(?s).*run\\([^)]*Teach Detector.*"));
        Files.delete(folder.resolve("report.html"));
        Prefs.setThreads(1);
        run(TeachDetector.class, "model=[{}b.detector] seed=1");
        assertEquals(-1, Files.mismatch(folder.resolve("a.detector"), folder.resolve("b.detector")));
        Positions truth = showSeedlings(30, 2, 1);
        run(DetectStems.class, "model=[{}a.detector]");
        assertTrue(f1(truth) > 0.9);
        markSeedlings(30, 3);
        assertEquals(
                50,
                run(TeachDetector.class, "model=[{}a.detector] seed=1").table.getValue("trees_in_model", 0));
        assertFalse(log.contains("Warning"), log);
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    @Test
    void aDamagedModelIsRefusedInPlainWords() throws IOException {
        Path file = Files.copy(STORED, folder.resolve("m.detector"));
        Runnable reading = () -> ModelFile.read(file.toFile(), Progress.NONE);
        byte[] whole = Files.readAllBytes(STORED);
        Files.write(file, Arrays.copyOf(whole, whole.length - 3));
        assertRefused(reading::run, "m.detector", "cut short");
        Files.write(file, ByteBuffer.wrap(whole.clone()).putInt(HEAD - 4, 2).array());
        assertRefused(reading::run, "format 2", "Update");
        Files.write(
                file, ByteBuffer.wrap(whole.clone()).putInt(whole.length / 2, 7).array());
        assertRefused(reading::run, "damaged");
        // A count that is out of range under a right checksum: the number of further bands.
        byte[] body = new GZIPInputStream(new ByteArrayInputStream(whole, HEAD, whole.length)).readAllBytes();
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(whole, 0, HEAD);
        try (OutputStream out = new GZIPOutputStream(changed)) {
            out.write(ByteBuffer.wrap(body).putInt(25, Integer.MAX_VALUE).array());
        }
        Files.write(file, changed.toByteArray());
        assertRefused(reading::run, "number of bands");
        Files.write(file, whole);
        Damage.tryOn(file, reading);
    }

    @Test
    void teachingNeverWritesOverAFileThatIsNoModel() throws IOException {
        markSeedlings(12, 1);
        write("plots.csv", "x,y\n1,2\n");
        assertRefused(() -> run(TeachDetector.class, "model=[{}plots.csv] overwrite"), "plots.csv is not a model");
        assertEquals("x,y\n1,2\n", read("plots.csv"));
        assertRefused(() -> run(TeachDetector.class, ""), "model=");
        assertRefused(() -> run(TeachDetector.class, "model=[{}no/m.detector]"), "does not exist");
        assertRefused(() -> run(DetectStems.class, "model=[{}m.detector]"), "not found");
        show(Stands.marked(Stands.POLYGON, 30, 1));
        assertRefused(() -> run(TeachDetector.class, "model=[{}m.detector]"), "aerial image");
    }

    @Test
    void aTileWithNoTreesGivesAnEmptyMapAndTable() throws IOException {
        show(Scenes.aerial(Positions.NONE, 96, 28));
        run(DetectStems.class, "source=aerial size=28 save=[{}none.csv]");
        assertEquals(0, map().size());
        assertContains(read("none.csv"), "confidence");
        assertEquals(1, read("none.csv").lines().count());
        run(DetectStems.class, "source=symbols");
        run(FilterDetections.class, "confidence=0.2");
        saveAndReopen();
        assertEquals(0, map().size());
    }

    @Test
    void doubtfulCrownsAreSetAsideForTheFilter() {
        show(HardScenes.PALMS.scene(16, 1).image().getProcessor());
        run(DetectStems.class, "source=aerial size=40 sensitivity=2");
        double[] eager = map().positions().xs();
        double least =
                Arrays.stream(map().stems().mark("confidence").numbers()).min().orElseThrow();
        run(DetectStems.class, "source=aerial size=40");
        assertTrue(map().size() < eager.length);
        run(FilterDetections.class, "confidence=" + least);
        assertArrayEquals(
                Arrays.stream(eager).sorted().toArray(),
                Arrays.stream(map().positions().xs()).sorted().toArray());
    }

    @Test
    void aWorldFilesUnitIsQuestionedOnlyIfNoneIsGiven() throws IOException {
        ImageIO.write(
                new BufferedImage(20, 20, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                folder.resolve("a.png").toFile());
        write("a.pgw", "0.1\n0\n0\n-0.1\n412000\n5400000\n");
        run(OpenGeoTiff.class, "open=[{}a.png]");
        assertContains(log, "names no unit");
        run(OpenGeoTiff.class, "open=[{}a.png] unit=m");
        assertEquals("", log.trim());
    }

    @Test
    void everyBandOfAGeoTiffIsOpened() {
        String create = "gdal_create -outsize 9 9 -bands 5 -ot UInt16 -burn 10 -burn 20 -burn 30 -burn 40 -burn 50";
        Programs.run(Stream.concat(Stream.of(create.split(" ")), Stream.of(folder.resolve("five.tif")))
                .toArray());
        run(OpenGeoTiff.class, "open=[{}five.tif]");
        assertEquals(5, Rasters.of(holder().image).bands());
        assertEquals(50, holder().image.getStack().getProcessor(5).getf(4, 4));
    }

    @Test
    void thePlotStandsOutInThePreviewOfALargeImage() {
        ColorProcessor pixels = new ColorProcessor(2100, 2100);
        pixels.setColor(Color.GRAY);
        pixels.fill();
        show(pixels).setRoi(500, 500, 1000, 1000);
        run(SetPlotBoundary.class, "");
        BufferedImage preview = PlotRim.preview(holder(), holder().document());
        assertEquals(Color.YELLOW.getRGB(), preview.getRGB(100, 200));
        assertEquals(Color.GRAY.getRGB(), preview.getRGB(200, 200));
        assertTrue(new Color(preview.getRGB(50, 200)).getRed() < 90);
    }
}
