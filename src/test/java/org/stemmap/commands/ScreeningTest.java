package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

/** Screen Species, Test Habitat and groups of plots, from their files to their tables. */
class ScreeningTest extends CommandCase {
    private void showLansing() {
        Path file = Shared.path("data/stands/lansing.csv");
        List<Map<String, String>> rows = Shared.rows(file);
        show(new StemMap(
                new Stems(
                        Shared.positions(file, "x", "y").map((x, y) -> new double[] {281.6 * x, 281.6 * y}),
                        Mark.ofTexts("species", rows.size(), i -> rows.get(i).get("species"))),
                Stands.square(281.6),
                Unit.METRE));
    }

    @Test
    void lansingsOmegaIsThatOfSpatstat() {
        showLansing();
        run(ScreenSpecies.class, "minstems=110 seed=1 save=[{}s.csv]");
        assertEquals(5, rows("s.csv").size());
        // Kest of spatstat 3.0 with the isotropic correction, over pi r^2.
        assertEquals(3.2322302, Double.parseDouble(rows("s.csv").get(0).get("omega")), 1e-6);
        assertEquals("aggregated", rows("s.csv").get(0).get("verdict"));
        assertContains(log, "Left out", "misc (105)");
        assertFalse(log.contains("Too few"));
        run(ScreenSpecies.class, "pairs simulations=39 seed=1 save=[{}s.csv]");
        assertEquals(15, rows("s.csv").size());
        assertContains(log, "Too few simulations");
    }

    @Test
    void forksAndATrendAreNotTakenForClusters() throws IOException {
        Plot plot = Stands.square(150);
        Positions random = Stands.random(plot, 150, 1).positions();
        Positions sloped = Stands.random(plot, 400, 2).positions().map((x, y) -> new double[] {Math.sqrt(150 * x), y});
        Positions all = random.plus(random).plus(sloped);
        show(new StemMap(
                new Stems(all, Mark.ofTexts("species", all.size(), i -> i < 300 ? "forked" : "sloped")),
                plot,
                Unit.METRE));
        for (String checks : List.of("on", "off")) {
            run(ScreenSpecies.class, "seed=1 save=[{}s.csv] checks=" + checks);
            assertEquals(
                    "on".equals(checks) ? List.of("random", "trend") : List.of("aggregated", "aggregated"),
                    rows("s.csv").stream().map(row -> row.get("verdict")).toList());
            run(ExportFigure.class, "save=[{}f.svg]");
            String legend = new Svg(read("f.svg")).words();
            assertContains(legend, "95% of random stands");
            assertEquals("on".equals(checks), legend.contains("simulations that keep any trend"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 328})
    void aPlotInAnotherUnitIsSuspected(int side) {
        Positions at = Stands.random(Stands.square(100), 300, 1).positions();
        // The oaks keep to a corner even of the true plot.
        Positions oaks = Stands.random(Stands.square(40), 60, 2).positions();
        show(new StemMap(
                new Stems(at.plus(oaks), Mark.ofTexts("species", 360, i -> i < 300 ? "fir" : "oak")),
                Stands.square(side),
                Unit.METRE));
        run(ScreenSpecies.class, "seed=1 save=[{}s.csv]");
        assertEquals(side > 100, log.contains("Warning: The stems cover less than half"), log);
        assertEquals(side > 100, rows("s.csv").get(1).get("caveats").contains("less than half"));
        run(AnalyzePattern.class, "seed=1");
        assertEquals(side > 100, log.contains("less than half"), log);
    }

    /** Classes 1 in the west and 2 in the east of a square of 100 m, whose oaks stand only in the east. */
    private void showStandOnClasses() throws IOException {
        BufferedImage classes = new BufferedImage(120, 120, BufferedImage.TYPE_BYTE_GRAY);
        for (int k = 0; k < 120 * 120; k++) classes.getRaster().setSample(k % 120, k / 120, 0, k % 120 < 80 ? 1 : 2);
        ImageIO.write(classes, "png", folder.resolve("soil.png").toFile());
        write("soil.pgw", "1\n0\n0\n-1\n411990.5\n5400109.5\n");
        Positions at = Stands.random(Stands.square(100), 400, 1).positions();
        write(
                "s.csv",
                "x,y,species\n"
                        + IntStream.range(0, 400)
                                .mapToObj(i -> (412_000 + (i % 2 == 0 ? 70 + 0.3 * at.x(i) : at.x(i))) + ","
                                        + (5_400_000 + at.y(i)) + (i % 2 == 0 ? ",oak\n" : ",fir\n"))
                                .collect(Collectors.joining()));
        run(ImportStemMap.class, "open=[{}s.csv] crs=EPSG:32633 x0=412000 y0=5400000 width=100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "EPSG:4326", "EPSG:3857"})
    void aRasterServesInAnySystem(String system) throws IOException {
        showStandOnClasses();
        if (!system.isEmpty())
            Programs.run(
                    "gdalwarp",
                    "-q",
                    "-s_srs",
                    "EPSG:32633",
                    "-t_srs",
                    system,
                    "-dstnodata",
                    "0",
                    folder.resolve("soil.png"),
                    folder.resolve("soil.tif"));
        run(
                HabitatCommand.class,
                "open=[{}soil." + (system.isEmpty() ? "png" : "tif") + "] by=species seed=1 save=[{}h.csv]");
        assertEquals(
                List.of("indifferent", "indifferent", "avoids", "prefers"),
                rows("h.csv").stream().map(row -> row.get("verdict")).toList());
        assertArrayEquals(new double[] {140, 60, 140, 60}, Shared.column(folder.resolve("h.csv"), "expected"), 1);
        assertEquals(200, Shared.column(folder.resolve("h.csv"), "observed")[3], 3);
    }

    @ParameterizedTest
    @ValueSource(ints = {412_040, 512_000})
    void aRasterMustCoverThePlot(int west) throws IOException {
        showStandOnClasses();
        write("soil.pgw", "1\n0\n0\n-1\n" + west + "\n5400109.5\n");
        assertRefused(() -> run(HabitatCommand.class, "open=[{}soil.png]"), "does not cover");
    }

    /** The raster begins 20 m into the plot, which leaves 50 m of class 1 and 30 m of class 2. */
    @Test
    void groundWithoutValuesIsLeftOut() throws IOException {
        showStandOnClasses();
        BufferedImage classes = ImageIO.read(folder.resolve("soil.png").toFile());
        ImageIO.write(
                classes.getSubimage(30, 0, 90, 120),
                "png",
                folder.resolve("soil.png").toFile());
        write("soil.pgw", "1\n0\n0\n-1\n412020.5\n5400109.5\n");
        long left = IntStream.range(0, 400)
                .filter(i -> map().positions().x(i) < 412_020)
                .count();
        run(HabitatCommand.class, "open=[{}soil.png] by=species seed=1 save=[{}h.csv]");
        assertContains(
                log, "no values on 20% of the plot", "with its " + left + " stems", "1 prefers (oak in class 2)");
        double firs = 200 - left;
        assertArrayEquals(
                new double[] {firs * 5 / 8, firs * 3 / 8, 125, 75},
                Shared.column(folder.resolve("h.csv"), "expected"),
                1);
        assertEquals("indifferent", rows("h.csv").get(0).get("verdict"));
    }

    @ParameterizedTest
    @CsvSource({"5, different", "3, inconclusive"})
    void treatmentsAreComparedWithPlotsAsReplicates(int each, String verdict) throws IOException {
        StringBuilder table = new StringBuilder("treatment,plot,x,y\n");
        for (int plot = 0; plot < 2 * each; plot++) {
            Positions at = Stands.of(
                            plot < each ? StandModel.RANDOM : new ThomasModel(0.01, 1, false),
                            Stands.square(30),
                            80,
                            plot)
                    .positions();
            for (int i = 0; i < at.size(); i++)
                table.append(plot < each ? "control," : "gaps,")
                        .append(plot % each + "," + at.x(i) + "," + at.y(i) + "\n");
        }
        write("plots.csv", table.toString());
        run(
                BatchStemMaps.class,
                "open=[{}plots.csv] split=plot groups=treatment width=30 simulations=0 seed=1 comparison=[{}c.csv]");
        assertEquals(verdict, rows("c.csv").get(0).get("verdict"));
        assertEquals(each == 5 ? 1 / 126.0 : 0.1, Shared.column(folder.resolve("c.csv"), "p")[0], 1e-12);
        assertEquals(each < 4, log.contains("Too few plots"));
    }
}
