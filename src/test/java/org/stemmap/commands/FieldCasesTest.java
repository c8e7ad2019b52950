package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** Invented field files that each go wrong in one way, and clean ones that must draw no warning. */
class FieldCasesTest extends CommandCase {
    private static final Path CASES = Path.of("src/test/resources/field").toAbsolutePath();

    private StemMap load(String file, String options) {
        run(
                ImportStemMap.class,
                "open=[" + CASES.resolve(file) + "] " + options.replace("{cases}", CASES + File.separator));
        return map();
    }

    private Map<String, String> verdict(String options) {
        run(AnalyzePattern.class, "seed=1 summary=[{}s.csv] " + options);
        return rows("s.csv").get(0);
    }

    /** A sheet of random stems on 30 x 30 m. Each row is its prefix, x, y, and its suffix. */
    private StemMap sheet(
            String header, int rows, IntFunction<String> before, IntFunction<String> after, String options)
            throws IOException {
        Positions at = Stands.random(Stands.square(30), rows, rows).positions();
        write(
                "a.csv",
                header + "\n"
                        + IntStream.range(0, rows)
                                .mapToObj(i -> String.format(
                                        Locale.ROOT,
                                        "%s,%.2f,%.2f,%s%n",
                                        before.apply(i),
                                        at.x(i),
                                        at.y(i),
                                        after.apply(i)))
                                .collect(Collectors.joining()));
        run(ImportStemMap.class, "open=[{}a.csv] " + options);
        return map();
    }

    private static String dbh(int row) {
        return 10 + row * 37 % 31 + "." + row % 10;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plots-piled.csv             | radius=12 where=[Stichprobe=11]      | 19 | -10.269 | 3.942   | ''
            grids-piled.csv             | ''                                   | 56 | 1.91    | 1.9     | frame; \
            where=[frame=K1]
            grids-piled.csv             | where=[frame=K1]                     | 14 | 1.91    | 1.9     | ''
            nested-circles.csv          | radius=16                            | 59 | -2.205  | -9.549  | under 30 \
            cm; within 8 m; where=[dbh>=30]; radius=8 outside=drop
            code-for-position.csv       | ''                                   | 48 | 18.7    | 22.3    | row 11, \
            32; -999
            code-for-diameter.csv       | width=30                             | 40 | 9.7     | 4.5     | row 8, 29; 999
            diameters-in-mm.csv         | width=30                             | 40 | 6.8     | 28.9    | dbhunit=mm
            dead-and-gone.csv           | width=30                             | 45 | 14.2    | 19.7    | 15 stems \
            have the status dead; where=[status=alive]
            dead-and-gone.csv           | width=30 where=[status=alive]        | 30 | 14.2    | 19.7    | ''
            slope-in-percent.csv        | slope=[slope (%)] radius=10          | 4  | 8       | 0       | in percent
            fia-saplings.csv            | layout=fia                           | 4  | 12      | 5       | \
            microplots; row 2; where=[DIA>=5]
            fia-saplings.csv            | layout=fia where=[DIA>=5]            | 3  | 20      | 0       | ''
            two-units.csv               | ''                                   | 12 | 4.5     | 12.5    | turned into m
            two-row-header.xlsx         | ''                                   | 15 | 20.5    | 61      | in ft
            unnamed-last-column.csv     | ''                                   | 12 | 15.7    | 24.2    | ''
            merged-plot-cells.xlsx      | where=[Plot=A]                       | 10 | 10.8    | 14.4    | ''
            code-for-sighting.csv       | radius=12                            | 24 | -10.034 | 4.259   | row 6; \
            code for missing
            position-in-one-cell.csv    | ''                                   | 10 | 4.5     | 12.5    | both \
            coordinates
            subplots-side-by-side.csv   | ''                                   | 58 | 612304.1 | 4987117.2 | ''
            stray-digit.csv             | outside=drop                         | 49 | 612307.1 | 4987103.1 | row 24
            one-centre.csv | where=[plot=P1] stations=[{cases}one-centre-stations.csv] station=plot radius=10 | 12 | \
            350105 | 6100200 | 350100, 6100200
            """)
    void theMapIsRightAndTheLogSaysWhatWasFound(
            String file, String options, int stems, double x, double y, String said) {
        StemMap map = load(file, options);
        assertEquals(stems, map.size());
        assertArrayEquals(
                new double[] {x, y},
                new double[] {map.positions().x(0), map.positions().y(0)},
                1e-3);
        assertContains(log, said.split("; "));
        if (said.isEmpty()) assertFalse(log.contains("Warning"), log);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            plots-piled.csv      | radius=12 | Stichprobe has 11, 12, 13; where=[Stichprobe=11]
            censuses-by-date.csv | width=30  | date has 2012-07-09, 2022-07-11; 17 trees; where=[date=2022-07-11]
            stray-digit.csv      | ''        | row 24; far from all others; outside=drop
            """)
    void whatWouldGiveAWrongMapIsRefused(String file, String options, String said) {
        assertRefused(() -> load(file, options), said.split("; "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            nested-circles.csv   | radius=16                         | 59 | inconclusive | where=[dbh>=30]
            nested-circles.csv   | radius=16 where=[dbh>=30]         | 23 | random       | ''
            nested-circles.csv   | radius=8 outside=drop             | 44 | random       | ''
            whole-metres.csv     | x0=-0.5 y0=-0.5 width=11          | 59 | random       | rounded to 1 m
            forked-trees.csv     | width=30                          | 58 | random       | 12 stems share a \
            position; duplicates=merge
            forked-trees.csv     | width=30 duplicates=jitter seed=1 | 58 | random       | 12 stems share a position
            forked-trees.csv     | width=30 duplicates=merge         | 46 | random       | ''
            censuses-by-date.csv | width=30 where=[date=2022-07-11]  | 35 | random       | ''
            plots-piled.csv      | radius=12 pool                    | 57 | inconclusive | on top of each other
            stray-digit.csv      | outside=drop                      | 49 | random       | ''
            dead-and-gone.csv    | width=30                          | 45 | random       | where=[status=alive]
            """)
    void theVerdictKnowsWhatTheImportFound(String file, String options, String stems, String word, String caveats) {
        load(file, options);
        saveAndReopen();
        Map<String, String> row = verdict("");
        assertEquals(List.of(stems, word), List.of(row.get("n"), row.get("verdict")), log);
        assertContains(row.get("caveats"), caveats.split("; "));
        assertEquals(caveats.isEmpty(), row.get("caveats").isEmpty(), row.get("caveats"));
    }

    @Test
    void anLShapeIsFollowedOrNamed() {
        load("l-shaped-plot.csv", "");
        assertTrue(Set.of("random", "inconclusive").contains(verdict("").get("verdict")), log);
        assertContains(log, "Give the true plot");
        load("l-shaped-plot.csv", "boundary=[{cases}l-shaped-plot-boundary.csv]");
        assertEquals("random", verdict("").get("verdict"));
    }

    @Test
    void settingTheInnerCircleEndsTheDoubt() {
        load("nested-circles.csv", "radius=16");
        run(SetPlotBoundary.class, "plot=circle radius=8 outside=drop");
        assertEquals("", verdict("").get("caveats"));
    }

    @ParameterizedTest
    @CsvSource({"code-for-diameter.csv, '', 29.5", "diameters-in-mm.csv, dbhunit=mm, 28.5"})
    void theBasalAreaIsRight(String file, String options, double basalArea) {
        load(file, "width=30 " + options);
        assertEquals(
                basalArea, run(PatternIndices.class, "simulations=0").table.getValue("basal_area_per_ha", 0), 0.05);
    }

    @Test
    void twoRowsOfHeadingsAreOneHeader() {
        StemMap map = load("two-row-header.xlsx", "");
        assertEquals(List.of(Unit.FOOT, Unit.INCH), List.of(map.unit(), map.survey().diameterUnit));
        assertEquals(List.of("Tree", "Species", "DBH (in)"), map.stems().markNames());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "name,lat,lon~a,46.202778 N,121.505556 W~b,46.203056 N,121.505556 W",
                "name,coordinates~a,\"-121.505556,46.202778,0\"~b,\"-121.505556,46.203056,0\""
            })
    void degreesAreReadInAnyNotation(String text) throws IOException {
        StemMap map = load(
                text.isEmpty()
                        ? "degrees-minutes-seconds.csv"
                        : write("d.csv", text.replace("~", "\n")).toString(),
                "");
        assertArrayEquals(
                new double[] {-121.505556, 46.202778},
                map.survey()
                        .placement()
                        .orElseThrow()
                        .toDegrees(map.positions().x(0), map.positions().y(0)),
                1e-6);
        assertEquals(30.9, map.positions().y(1) - map.positions().y(0), 0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9,-9", "-9999,-9999", "999,999", "12.5,-99.9", "0,0"})
    void everyCodeForAPositionIsSkipped(String code) throws IOException {
        String file = "0,0".equals(code) ? "subplots-side-by-side.csv" : "whole-metres.csv";
        int stems = load(file, "").size();
        Path coded = write(
                "coded.csv",
                Files.readString(CASES.resolve(file)) + ("0,0".equals(code) ? "2,99," : "99,") + code + "\n");
        assertEquals(stems, load(coded.toString(), "").size());
        assertContains(log, "code for missing");
    }

    @Test
    void pilesAreFoundUnderAnyNameAndInAnyOrder() {
        assertRefused(
                () -> sheet(
                        "koeala,puu,x,y,lpm",
                        90,
                        i -> List.of("Nord", "Sud", "Ost").get(i % 3) + "," + (i / 3 + 1),
                        FieldCasesTest::dbh,
                        ""),
                "where=[koeala=Nord]");
        assertRefused(
                () -> sheet(
                        "block,nr,x,y,dbh",
                        80,
                        i -> i / 40 + ",T" + (i % 40 + 1),
                        FieldCasesTest::dbh,
                        "where=[dbh>0]"),
                "where=[dbh>0; block=0]");
    }

    @Test
    void aBatchSplitsPiledPlots() {
        assertEquals(
                3,
                run(BatchStemMaps.class, "open=[" + CASES.resolve("plots-piled.csv") + "] radius=12 simulations=0")
                        .table
                        .size());
    }

    @Test
    void aBoundaryBetweenUnitsIsNamed() throws IOException {
        sheet("tag,x,y,dbh", 60, Integer::toString, i -> i < 45 ? dbh(i) : dbh(i).replace(".", ""), "width=30");
        assertContains(log, "Warning", "row 47", "in mm");
    }

    @Test
    void cleanSheetsDrawNoWarning() throws IOException {
        for (int rows = 20; rows < 400; rows += 7) {
            int half = rows / 2;
            List<IntFunction<String>> forms = List.of(
                    i -> (i < half ? "Fichte" : "Buche") + "," + (i + 1),
                    i -> (i < half ? "2024-05-02" : "2024-05-03") + "," + (i + 1),
                    i -> i * 7 % 3 + "," + (i + 1),
                    i -> (i < half ? "10" : "20") + "," + (i < half ? 2 * i + 1 : 2 * (i - half) + 2));
            sheet(
                    "Holz,Nr,x,y,dbh",
                    rows,
                    forms.get(rows % 4),
                    FieldCasesTest::dbh,
                    List.of("", "width=30", "x0=15 y0=15 radius=15 outside=drop")
                            .get(rows % 3));
            assertFalse(log.contains("Warning"), log);
            closeImages();
        }
    }
}
