package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** Invented field files whose names tell little, so that the import has to judge them by their values. */
class FieldAuditTest extends CommandCase {
    private static final Path CASES = Path.of("src/test/resources/field").toAbsolutePath();

    private StemMap load(String file, String options) {
        run(ImportStemMap.class, "open=[" + CASES.resolve(file) + "] " + options);
        return map();
    }

    /** The file with one text put in the place of another. */
    private String changed(String file, String text, String other) throws IOException {
        return write("changed.csv", Files.readString(CASES.resolve(file)).replace(text, other))
                .toString();
    }

    private Map<String, String> verdict(String options) {
        run(AnalyzePattern.class, "seed=1 summary=[{}s.csv] " + options);
        return rows("s.csv").get(0);
    }

    private static void assertAt(StemMap map, int tree, double x, double y) {
        assertArrayEquals(
                new double[] {x, y},
                new double[] {map.positions().x(tree - 1), map.positions().y(tree - 1)},
                1e-3);
    }

    private double basalArea() {
        return map().basalArea(MarkRole.DIAMETER.find(map().stems()).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        three-crews.csv        | width=30 | crew has Alder, Birch, Cedar | where=[crew=Alder]     | 35
        tags-mapped-again.csv  | width=30 | round has first, second; 30 trees | where=[round=first] | 45
        many-stray-digits.csv  | ''       | 12 stems; row 9, 21, 22; lack a digit | outside=drop  | 108
        plots-far-apart.csv    | ''       | locality has Ridge, Creek; 400 km | where=[locality=Ridge] | 40
        """)
    void aRefusalNamesTheCauseAndItsRemedyGivesARandomStand(
            String file, String options, String said, String remedy, int stems) {
        assertRefused(() -> load(file, options), (said + "; " + remedy + " (" + stems + " stems").split("; "));
        assertEquals(stems, load(file, options + " " + remedy).size());
        assertFalse(log.contains("Warning"), log);
        assertEquals("random", verdict("").get("verdict"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        three-crews.csv                 | width=30 where=[crew=Alder]  | 35  | 26.3 | ''
        tags-mapped-again.csv           | width=30 where=[round=first] | 45  | 36.4 | ''
        saplings-in-mm.csv              | width=30 dbhunit=mm          | 120 | 4.4  | dbh=dbh, in mm
        cut-stems.csv                   | width=30                     | 45  | 25.9 | 5 stems have the status Dead; \
        12 stems have the status Cut; leaves out 12 felled stems (by the mark status
        girth-for-diameter.csv          | width=30                     | 35  | 29.5 | girth=Cir divided by pi
        diameter-under-another-name.csv | width=30                     | 35  | 26.1 | dbh=DN
        units-in-cells.csv              | radius=12                    | 30  | 36.2 | distance=distance, in m
        units-in-some-cells.csv         | radius=12                    | 30  | 36.2 | dbh=dbh, in cm
        """)
    void theBasalAreaIsRightAndIsTold(String file, String options, int stems, double basalArea, String said) {
        assertEquals(stems, load(file, options).size());
        assertContains(log, (said + "; a basal area of " + basalArea + " sq m per ha").split("; "));
        assertFalse(log.contains("Warning"), log);
        assertEquals(
                basalArea, run(PatternIndices.class, "simulations=0").table.getValue("basal_area_per_ha", 0), 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"from tree", "kutoka"})
    void eachTreeIsPlacedFromTheOneThatItWasSightedFrom(String name) throws IOException {
        String file = changed("tree-to-tree.csv", "from tree", name);
        boolean known = "from tree".equals(name);
        if (!known) assertRefused(() -> load(file, ""), "column kutoka", "from=kutoka (36 stems");
        StemMap map = load(file, known ? "" : "from=kutoka");
        assertEquals(36, map.size());
        assertAt(map, 4, 7.447, 0.295);
        assertAt(map, 36, 13.171, -12.872);
        StemMap ashes = load(file, "where=[species=ash] from=[" + name + "]");
        assertAt(ashes, ashes.size(), 13.171, -12.872);
    }

    @Test
    void treesInTwoTilesAreCountedOnce() {
        assertEquals(113, load("overlapping-tiles.csv", "width=50").size());
        assertContains(log, "Warning", "column tile", "23 trees", "repeats=0.5 (90 stems");
        assertEquals(90, load("overlapping-tiles.csv", "width=50 repeats=0.5").size());
        assertFalse(log.contains("Warning"), log);
        assertEquals("random", verdict("").get("verdict"));
    }

    @ParameterizedTest
    @CsvSource({"yes, no", "positive, negative"})
    void aDiseaseInAnOrchardIsTestedByRandomLabelling(String sick, String sound) throws IOException {
        String text = Files.readString(CASES.resolve("orchard-disease.csv"));
        Path file = write("orchard.csv", text.replace(",yes", "," + sick).replace(",no", "," + sound));
        assertEquals(144, load(file.toString(), "width=60").size());
        Map<String, String> row = verdict("by=blight first=" + sick + " second=" + sound);
        assertContains(log, "simulations of random labelling");
        assertTrue(Double.parseDouble(row.get("p")) > 0.2, row.get("p"));
    }

    @Test
    void aSubsetKeepsThePlotOfAllStems() {
        double whole = load("subset-in-a-corner.csv", "").plot().area();
        StemMap aspens = load("subset-in-a-corner.csv", "where=[species=aspen]");
        assertEquals(List.of(24, whole), List.of(aspens.size(), aspens.plot().area()));
        assertClose(2500, whole, 0.05);
        assertEquals("aggregated", verdict("checks=off").get("verdict"), log);
        assertEquals("aggregated", verdict("").get("verdict"), log);
        assertTrue(load("subset-in-a-corner.csv", "where=[x<25]").plot().area() < 0.6 * whole);
    }

    @Test
    void plotsFarApartGetAPieceEachWhenPooled() {
        assertClose(1800, load("plots-far-apart.csv", "pool").plot().area(), 0.1);
    }

    @Test
    void aWholeColumnInMillimetresIsNotBlamedOnItsLargestTree() {
        assertEquals(120, load("saplings-in-mm.csv", "width=30").size());
        assertContains(log, "Warning", "whole column looks like mm", "dbhunit=mm (120 stems");
        assertFalse(log.contains("row 42"), log);
    }

    @Test
    void degreesAreKnownUnderTheNamesXAndY() {
        StemMap map = load("degrees-under-xy.csv", "");
        assertEquals(whole(load("degrees-under-xy.csv", "coordinates=degrees")), whole(map));
        assertClose(30_000, map.plot().bounds().width(), 0.05);
        load("degrees-under-xy.csv", "coordinates=planar");
        assertContains(log, "Warning", "more than forests hold");
    }

    @Test
    void aSystemInTheCellsIsUsed() {
        assertClose(229, load("epsg-in-a-column.csv", "").plot().area(), 0.01);
        StemMap border = load("two-zones.csv", "");
        assertEquals(19.7, Stands.distance(border.positions(), 0, border.positions(), 1), 0.05);
        assertClose(900, border.plot().area(), 0.05);
        StemMap zoned = load("zone-in-a-column.csv", "");
        Ground ground = Ground.of(zoned.survey()).orElseThrow();
        assertEquals(32_633, ground.system.code);
        assertArrayEquals(
                new double[] {14.400045, 47.965227},
                ground.toDegrees(zoned.positions().x(0), zoned.positions().y(0)),
                1e-6);
    }

    @Test
    void aSystemThatTheCellsContradictIsWarnedOf() {
        load("zone-in-a-column.csv", "crs=EPSG:32632");
        assertContains(log, "Warning", "utm zone", "disagree", "crs=EPSG:32633");
        load("zone-in-a-column.csv", "crs=EPSG:25833");
        assertFalse(log.contains("Warning"), log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cut", "gefällt", "abattu", "talado", "tagliato", "geveld", "avverkad", "wycięte"})
    void aGrowthModelGetsTheStandingTrees(String felled) throws IOException {
        load(changed("cut-stems.csv", "Cut", felled), "width=30");
        assertEquals(25.9, basalArea(), 0.05);
        run(ExportStemMap.class, "format=sortie save=[{}trees.txt]");
        List<String> types = read("trees.txt")
                .lines()
                .skip(1)
                .map(line -> line.split("\t")[3])
                .toList();
        assertEquals(
                List.of(28L, 5L, 33),
                List.of(
                        types.stream().filter("Adult"::equals).count(),
                        types.stream().filter("Snag"::equals).count(),
                        types.size()));
    }

    @Test
    void aThinnedStandHasNoFelledTrees() throws IOException {
        load(changed("cut-stems.csv", "status", "treatment"), "width=30");
        assertTrue(basalArea() > 30, log);
    }

    @Test
    void aColumnOfAnyNameCanBeTheGirthOrTheDiameter() throws IOException {
        load(changed("girth-for-diameter.csv", "Cir", "girth (cm)"), "width=30");
        assertEquals(29.5, basalArea(), 0.05);
        load(changed("girth-for-diameter.csv", "Cir", "mzingo"), "width=30 girth=mzingo");
        assertEquals(29.5, basalArea(), 0.05);
        String unknown = changed("diameter-under-another-name.csv", "DN", "kipenyo");
        load(unknown, "width=30");
        assertContains(
                log, "No diameter was found", "girth=", "dbh=kipenyo (35 stems, 389 a hectare, 26.1 sq m per ha)");
        load(unknown, "width=30 dbh=kipenyo");
        saveAndReopen();
        assertEquals(26.1, basalArea(), 0.05);
    }

    @Test
    void unitsInCellsGiveThePositions() {
        assertAt(load("units-in-cells.csv", "radius=12"), 1, -11.457, 1.815);
    }

    @Test
    void programitaStatesItsPlot() throws IOException {
        StemMap map = load("programita.dat", "");
        assertEquals("60 stems in a rectangle of 50 x 40 m", map.describe());
        assertFalse(map.plotGuessed() || log.contains("Warning"), log);
        assertAt(map, 1, 34.5, 32.4);
        assertEquals(
                List.of(35, 25),
                List.of(
                        map.stems().mark("pattern").stemsWith("1").length,
                        map.stems().mark("pattern").stemsWith("2").length));
        String cut = changed("programita.dat", "0 50 0 40 60", "0 50 0 40 61");
        assertRefused(() -> load(cut, ""), "61 stems", "60 rows");
    }

    @Test
    void aBatchNotesWhatTheLogSays() {
        load("saplings-in-mm.csv", "width=30");
        List<String> lines =
                log.lines().filter(line -> !line.startsWith("Imported")).toList();
        run(
                BatchStemMaps.class,
                "open=[" + CASES.resolve("saplings-in-mm.csv") + "] width=30 simulations=0 save=[{}b.csv]");
        assertEquals(5, lines.size());
        assertContains(rows("b.csv").get(0).get("notes"), lines.toArray(String[]::new));
    }
}
