package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertContains;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.generate.RegularModel;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.Checks;
import org.stemmap.testing.OversizedFiles;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;
import org.stemmap.tools.Installation;

/** Large work within its heap, and a clear refusal beyond it. */
class LimitsIT {
    private ImageJProcess imageJ;

    @BeforeEach
    void install(@TempDir Path folder) throws IOException {
        imageJ = new ImageJProcess(Installation.unpack(folder));
    }

    /** Large work pays for Java's optimizing compiler, which the other tests go without. */
    private String run(String heap, String macro) throws IOException, InterruptedException {
        return imageJ.macro(ImageJProcess.Mode.HEADLESS, macro, "-Xmx" + heap, "-XX:TieredStopAtLevel=4")
                .text();
    }

    @Test
    void aMillionRowsImportInAGigabyteAndAreRefusedInLess() throws IOException, InterruptedException {
        Transaction.write(imageJ.file("million.csv"), file -> Table.ofStems(
                        Stands.marked(Stands.square(3000), 1_000_000, 1),
                        List.of(Mark.ofTexts("tag", 1_000_000, i -> "0" + i)))
                .save(file, Progress.NONE));
        String macro = "run('Import Stem Map...', 'open=[' + dir + 'million.csv] width=3000');";
        assertContains(
                run(
                        "1g",
                        macro
                                + "saveAs('Tiff', dir + 'million.tif'); close(); open(dir + 'million.tif');"
                                + " run('Analyze Stem Pattern...', 'rmax=10 simulations=0');"),
                "n = 1,000,000",
                ImageJProcess.END);
        String refusal = run("80m", macro);
        assertContains(refusal, "Stem Map: ", "memory");
        assertFalse(refusal.contains("OutOfMemoryError"), refusal);
    }

    @Test
    void aCensusIsAnalysedIn256Megabytes() throws IOException, InterruptedException {
        assertContains(
                run(
                        "256m",
                        "run('Generate Random Stand...', 'stems=250000 width=1000 height=500 seed=1'); run('Analyze"
                                + " Stem Pattern...', 'function=K rmax=25 simulations=0');"),
                ImageJProcess.END);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run('Generate Random Stand...', 'stems=5000000'); | memory",
                "run('Open Sample Stem Map'); run('Analyze Stem Pattern...', 'simulations=99999 steps=10000'); |"
                        + " memory",
                "run('Import Stem Map...', 'open=[' + dir + 'huge.csv]'); | 1 GB"
            })
    void beyondALimitTheRefusalIsClear(String macro, String cause) throws IOException, InterruptedException {
        try (RandomAccessFile huge =
                new RandomAccessFile(imageJ.file("huge.csv").toFile(), "rw")) {
            huge.writeBytes("x,y\n" + "1,2\n".repeat(2000));
            huge.setLength(Limits.TABLE_BYTES + 1);
        }
        assertContains(run("64m", macro), "Stem Map: ", cause);
    }

    /** The outcome of a macro that the launcher runs in a heap of 256 MB. */
    private ImageJProcess.Output launch(String macro) throws IOException, InterruptedException {
        Files.writeString(imageJ.file("job.ijm"), macro + "\nprint('" + ImageJProcess.END + "');");
        return imageJ.run(List.of(
                "env", "JAVA_OPTS=-Xmx256m -Duser.home=" + imageJ.file(""), "sh", "headless/stem-map", "job.ijm"));
    }

    @Test
    void aHugeCellIsRefusedInASmallHeap() throws IOException, InterruptedException {
        OversizedFiles.workbook(
                imageJ.file("a.xlsx"),
                "<row r=\"1\"><c r=\"A1\" t=\"inlineStr\"><is><t>" + "x".repeat(70 << 20) + "</t></is></c></row>",
                "");
        ImageJProcess.Output output = launch("run('Import Stem Map...', 'open=a.xlsx');");
        assertContains(output.text(), "Stem Map: ", "1,000,000 characters");
        assertEquals(1, output.status());
    }

    /** ImageJ logs what another plugin throws, and would go on. */
    @Test
    void anErrorInAnyCommandFailsTheRun() throws IOException, InterruptedException {
        Path source = Files.writeString(
                imageJ.file("Too_Deep.java"),
                "public class Too_Deep implements ij.plugin.PlugIn { public void run(String text) { run(text); } }");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "--release",
                                "8",
                                "-nowarn",
                                "-proc:none",
                                "-cp",
                                imageJ.file("ij.jar").toString(),
                                source.toString()));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(imageJ.file("plugins/Too_Deep.jar")))) {
            jar.putNextEntry(new ZipEntry("Too_Deep.class"));
            Files.copy(imageJ.file("Too_Deep.class"), jar);
        }
        ImageJProcess.Output output = launch("run('Too Deep');");
        assertContains(output.text(), "StackOverflowError");
        assertFalse(output.text().contains(ImageJProcess.END));
        assertEquals(1, output.status());
    }

    @Test
    void theLauncherSaysWhenImageJIsMissing() throws IOException, InterruptedException {
        Files.delete(imageJ.file("ij.jar"));
        ImageJProcess.Output output = launch("");
        assertContains(output.text(), "Stem Map: found no ij.jar");
        assertEquals(1, output.status());
    }

    /** In the full tests, a hundred megapixels in four gigabytes. */
    @Test
    void aLargeImageIsSearchedInTiles() throws IOException, InterruptedException {
        ColorProcessor tile = Scenes.aerial(
                Stands.of(new RegularModel(60, 0, 0), new RectanglePlot(40, 40, 420, 420), 25, 1)
                        .positions(),
                500,
                40);
        int tiles = Checks.FULL ? 20 : 3;
        ColorProcessor whole = new ColorProcessor(500 * tiles, 500 * tiles);
        for (int k = 0; k < tiles * tiles; k++) whole.insert(tile, k % tiles * 500, k / tiles * 500);
        new FileSaver(new ImagePlus("", whole))
                .saveAsTiff(imageJ.file("large.tif").toString());
        assertContains(
                run(
                        Checks.FULL ? "4g" : "400m",
                        "run('Open GeoTIFF...', 'open=[' + dir + 'large.tif]'); run('Detect Stems...', 'source=aerial"
                                + " size=40');"),
                "Detected " + Numbers.count(25 * tiles * tiles, "stem"),
                ImageJProcess.END);
    }

    /** The drivers are named, since GDAL's default for KML takes time that grows with the square of the points. */
    @ParameterizedTest
    @CsvSource({"shp, ESRI Shapefile", "gpkg, GPKG", "geojson, GeoJSON", "kml, KML"})
    void aLargeLayerImportsInAGigabyte(String ending, String driver) throws IOException, InterruptedException {
        int points = Checks.FULL ? 1_000_000 : 50_000;
        Transaction.write(imageJ.file("stems.csv"), file -> Table.ofStems(
                        Stands.marked(new RectanglePlot(412_000, 5_400_000, 3000, 3000), points, 1), List.of())
                .save(file, Progress.NONE));
        Programs.run(
                "ogr2ogr",
                "-f",
                driver,
                imageJ.file("layer." + ending),
                imageJ.file("stems.csv"),
                "-a_srs",
                "EPSG:32633",
                "-oo",
                "X_POSSIBLE_NAMES=x",
                "-oo",
                "Y_POSSIBLE_NAMES=y",
                "-oo",
                "KEEP_GEOM_COLUMNS=NO",
                "-oo",
                "AUTODETECT_TYPE=YES",
                "-lco",
                "SPATIAL_INDEX=NO");
        assertContains(
                run("1g", "run('Import Stem Map...', 'open=[' + dir + 'layer." + ending + "]');"),
                "Imported " + Numbers.count(points, "stem"),
                ImageJProcess.END);
    }
}
