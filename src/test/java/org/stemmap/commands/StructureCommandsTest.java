package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.imagej.KeptResult;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Shared;

/** The commands of stand structure, from a field file on. */
class StructureCommandsTest extends CommandCase {
    private static final double NONE = Double.NaN;

    /** A chain of three stems, a pair and a single one, on a quarter of a hectare. */
    private void open(String options) throws IOException {
        write(
                "plot.csv",
                """
                tag,x,y,dbh,species,status
                a,10,10,20,fir,live
                b,15,10,30,fir,live
                c,20,10,40,oak,live
                d,40,40,,oak,live
                e,40,46,10,oak,dead
                f,10,40,25,fir,live
                """);
        run(ImportStemMap.class, "open=[{}plot.csv] width=50 " + options);
    }

    private Map<String, String> lastRow(String file) {
        return rows(file).get(rows(file).size() - 1);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void aTableOfVolumesSpeciesBySpecies() throws IOException {
        open("dbhunit=cm");
        run(ComputeMark.class, "name=volume formula=[dbh^2 / 1000] where=species=fir");
        run(ComputeMark.class, "name=volume formula=[dbh / 10 + x] where=species=oak");
        assertContains(log, "Warning: volume is missing for 1 stem with no dbh (tag d)");
        assertArrayEquals(
                new double[] {0.4, 0.9, 24, NONE, 41, 0.625},
                map().stems().mark("volume").numbers());
        run(SummarizeStand.class, "classwidth=10 sum=volume save=[{}t.csv]");
        assertContains(log, "5 living stems", "1 dead stem (status is dead)", "no diameter (tag d)");
        assertTrue(read("t.csv")
                .startsWith("type,class_from,class_to,n,stems_per_ha,basal_area_per_ha,qmd,volume_per_ha,"));
        assertEquals(
                List.of("fir 20 2", "fir 30 1", "oak 10 0", "oak 40 1", "oak NaN 1", "all NaN 5"),
                rows("t.csv").stream()
                        .map(row -> row.get("type") + " " + row.get("class_from") + " " + row.get("n"))
                        .toList());
        assertClose(4 * 25.925, number(lastRow("t.csv"), "volume_per_ha"), 1e-12);
        assertEquals(4, number(lastRow("t.csv"), "dead_per_ha"), 1e-12);
        run(UndoChange.class, "");
        assertTrue(map().stems().mark("volume").isMissing(2));
    }

    @Test
    void aConditionOrTheDeadChangeWhatIsCounted() throws IOException {
        open("dbhunit=cm");
        for (String[] choice :
                new String[][] {{"dead=include", "6"}, {"where=status=dead", "1"}, {"where=dbh>99", "0"}}) {
            run(SummarizeStand.class, choice[0] + " save=[{}t.csv]");
            assertEquals(choice[1], lastRow("t.csv").get("n"));
        }
        run(SummarizeStand.class, "where=dbh>=20");
        assertFalse(log.contains("Warning"), log);
        assertRefused(() -> run(SummarizeStand.class, "sum=species"), "must hold numbers");
        assertRefused(() -> run(SummarizeStand.class, "classwidth=0"), "classwidth");
    }

    @Test
    void aMapInFeetKeepsItsHectaresAndGainsAcres() throws IOException {
        open("unit=ft dbhunit=in");
        run(ComputeMark.class, "name=basal_area formula=1");
        run(SummarizeStand.class, "sum=basal_area save=[{}t.csv]");
        Map<String, String> all = lastRow("t.csv");
        double squareFeet = Math.PI / 576 * (400 + 900 + 1600 + 625);
        assertClose(5 * 43_560 / 2500.0, number(all, "stems_per_acre"), 1e-12);
        assertClose(5e4 / Math.pow(15.24, 2), number(all, "stems_per_ha"), 1e-12);
        assertClose(squareFeet * 43_560 / 2500, number(all, "basal_area_sqft_per_acre"), 1e-12);
        assertClose(squareFeet * 1e4 / 2500, number(all, "basal_area_per_ha"), 1e-12);
        assertClose(number(all, "stems_per_ha"), number(all, "basal_area_per_ha_2"), 1e-12);
        run(FindClumps.class, "save=[{}c.csv]");
        assertClose(6 / 0.3048, number(lastRow("c.csv"), "distance"), 1e-12);
    }

    @Test
    void nestedCirclesLastThroughSavingAndEndWithTheSmallStems() {
        run(ImportStemMap.class, "radius=16 open=[" + Shared.path("cases/field/nested-circles.csv") + "]");
        saveAndReopen();
        run(SummarizeStand.class, "save=[{}t.csv]");
        assertContains(log, "under 30 cm within a radius of 8 m");
        assertClose(1e4 / Math.PI * (36 / 64.0 + 23 / 256.0), number(lastRow("t.csv"), "stems_per_ha"), 1e-12);
        run(SummarizeStand.class, "nested=30:8");
        assertFalse(log.contains("Warning"), log);
        run(SummarizeStand.class, "nested=30:6");
        assertContains(log, "Warning: the circles do not hold all");
        run(FindClumps.class, "");
        assertContains(log, "nested circles");
        run(KeepStems.class, "where=dbh>=30 nested=30:10 summary=[{}s.csv]");
        assertClose(1e4 / Math.PI * 36 / 100, number(rows("s.csv").get(1), "stems_per_ha"), 1e-12);
        assertFalse(map().doubt(Doubt.Kind.NESTED).isPresent());
    }

    @Test
    void statedCirclesStayWithTheMapAndFollowItsUnit() throws IOException {
        write("round.csv", "x,y,dbh\n1,0,100\n0,8,125\n-9,0,400\n");
        run(ImportStemMap.class, "open=[{}round.csv] radius=10 x0=0 y0=0 dbhunit=mm");
        run(SummarizeStand.class, "nested=12.5:5");
        assertContains(log, "Warning: no stem is under 12.5 mm");
        run(SummarizeStand.class, "nested=125:5");
        saveAndReopen();
        assertRefused(() -> run(ComputeMark.class, "name=size formula=dbh/10 dbhunit=cm"), "own column");
        run(ComputeMark.class, "name=dbh formula=dbh/10 dbhunit=cm");
        run(KeepStems.class, "stems=1-2");
        run(SummarizeStand.class, "save=[{}t.csv]");
        assertFalse(log.contains("Warning"), log);
        assertClose((100 / 25.0 + 156.25 / 100) / 4, number(lastRow("t.csv"), "basal_area_per_ha"), 1e-12);
    }

    @Test
    void keepingMakesANewMapAndLeavesTheOldOne() throws IOException {
        open("dbhunit=cm");
        MapImage first = holder();
        StemMap before = map();
        run(KeepStems.class, "action=cut stems=2 summary=[{}s.csv] save=[{}left.csv]");
        assertContains(log, "Cuts 1 of 5 living stems", "Clumps: from 3 to 4");
        assertSame(before, first.document().map);
        assertSame(before.plot(), map().plot());
        assertEquals(
                List.of("a", "c", "d", "e", "f"),
                rows("left.csv").stream().map(row -> row.get("tag")).toList());
        assertEquals(
                List.of("5", "1", "4"),
                rows("s.csv").stream().map(row -> row.get("n")).toList());
        assertClose(Math.PI * 0.09, number(rows("s.csv").get(1), "basal_area_per_ha"), 1e-12);
        assertEquals(2, holder().document().history.size());
        assertEquals(1, holder().results().size());

        run(KeepStems.class, "where=[dbh >= 20]");
        assertContains(log, "no dbh", "1 such stem is cut");
        assertEquals(3, map().size());
        run(KeepStems.class, "where=[dbh >= 25]");
        assertFalse(log.contains("Warning"), log);
        assertRefused(() -> run(KeepStems.class, "where=species=yew"), "No stem meets species=yew");
        assertRefused(() -> run(KeepStems.class, "action=cut stems=1-2"), "every stem");
        assertRefused(() -> run(KeepStems.class, ""), "where=");
    }

    @ParameterizedTest
    @CsvSource({"where=DAP_2022<20, 2", "stems=1 dbh=DAP_2022, 2", "where=DAP_2015<15, 3", "stems=1, 3"})
    void aMarkingIsOfOneCensus(String options, String living) throws IOException {
        write(
                "two.csv",
                """
                x,y,DAP_2015,estado_2015,DAP_2022,estado_2022
                1,1,11,vivo,13,vivo
                5,9,22,vivo,25,vivo
                9,2,33,vivo,,muerto
                """);
        run(ImportStemMap.class, "open=[{}two.csv] width=10 dbh=DAP_2015");
        run(KeepStems.class, "action=cut summary=[{}s.csv] " + options);
        assertEquals(living, rows("s.csv").get(0).get("n"));
    }

    @Test
    void aConditionOnOneCensusIsAboutThatCensus() throws IOException {
        write(
                "two.csv",
                """
                x,y,diam_2014,etat_2014,diam_2022,etat_2022
                1,1,11,vivant,13,vivant
                5,9,22,vivant,25,mort
                9,2,,,8,vivant
                9,7,,vivant,31,vivant
                """);
        run(ImportStemMap.class, "open=[{}two.csv] width=10 dbh=diam_2014");
        run(SummarizeStand.class, "save=[{}t.csv]");
        assertEquals("3", lastRow("t.csv").get("n"));
        assertContains(log, "only another census has their diameter");
        run(SummarizeStand.class, "where=[diam_2022>=10] save=[{}t.csv]");
        assertEquals("2", lastRow("t.csv").get("n"));
        assertClose(Math.sqrt((13 * 13 + 31 * 31) / 2.0), number(lastRow("t.csv"), "qmd"), 1e-12);
        run(FindClumps.class, "where=[diam_2022>=7] dead=omit distance=1 opening=2 save=[{}c.csv]");
        assertEquals("3", lastRow("c.csv").get("clumps"));
    }

    @Test
    void treesThatAreTickedForACutStillStandWhereTheyAreCalledLiving() throws IOException {
        write("marked.csv", "x,y,dbh,L/D,Cut\n1,1,11,L,X\n5,9,22,L,X\n9,2,33,D,X\n9,7,14,L,\n");
        run(ImportStemMap.class, "open=[{}marked.csv] width=10");
        run(SummarizeStand.class, "save=[{}t.csv]");
        assertEquals("3", lastRow("t.csv").get("n"));
        assertFalse(log.contains("ticked"), log);
        run(KeepStems.class, "action=cut where=Cut=X");
        assertContains(log, "Cuts 2 of 3 living stems");

        write("cut.csv", "x,y,dbh,note,Cut\n1,1,11,,X\n5,9,22,,X\n9,2,33,snag,X\n9,7,14,,\n");
        run(ImportStemMap.class, "open=[{}cut.csv] width=10");
        run(SummarizeStand.class, "");
        assertContains(log, "Warning: the stems that are ticked in the column Cut count as felled");
        run(KeepStems.class, "action=cut where=Cut=X");
        assertContains(log, "Cuts 2 of 3 living stems");
    }

    @Test
    void theFirstTreeOfAQuadratIsNotItsTenth() throws IOException {
        write("tags.csv", "tag,x,y,dbh\n3.1,1,1,12.5\n3.10,5,9,12.50\n3.2,9,2,30\n");
        run(ImportStemMap.class, "open=[{}tags.csv] width=10");
        run(ExportStemMap.class, "where=tag=3.10 save=[{}list.csv]");
        assertEquals(
                List.of("3.10"),
                rows("list.csv").stream().map(row -> row.get("tag")).toList());
        run(ExportStemMap.class, "where=dbh=30.0 save=[{}list.csv]");
        assertEquals(
                List.of("3.2"),
                rows("list.csv").stream().map(row -> row.get("tag")).toList());
    }

    @Test
    void aCrewsListHasTheSightingsThatTheCrewTook() throws IOException {
        write("round.csv", "tag,azimuth,distance\na,0,3\nb,359.9,7.25\nc,90,1\nd,212.5,9.99\n");
        run(ImportStemMap.class, "open=[{}round.csv] radius=10 x0=500 y0=70");
        run(ExportStemMap.class, "where=tag!=c sightings save=[{}list.csv]");
        assertContains(log, "centre at x = 500, y = 70.");
        assertFalse(log.contains("Warning"), log);
        assertEquals(
                List.of("0 3", "359.9 7.25", "212.5 9.99"),
                rows("list.csv").stream()
                        .map(row -> row.get("azimuth") + " " + row.get("distance"))
                        .toList());
    }

    @Test
    void clumpsMarkTheStemsAndOutdateNothing() throws IOException {
        open("dbhunit=cm");
        run(ChangeStems.class, "stems=1 mark=clump value=A");
        run(FindClumps.class, "save=[{}c.csv] sizes=[{}s.csv]");
        assertContains(log, "now named clump_before", "dead=omit");
        assertEquals("A", map().stems().mark("clump_before").text(0));
        assertTrue(read("c.csv").matches("(?s)clumps,singles,largest,open_share,openings,.*\n3,1,3,.*"));
        assertArrayEquals(
                new double[] {1, 1, 1, 2, 2, 3}, map().stems().mark("clump").numbers());
        assertClose(5 / 6.0, number(rows("s.csv").get(1), "share"), 1e-12);
        run(FindClumps.class, "dead=omit");
        assertFalse(log.contains("Warning"), log);
        assertArrayEquals(
                new double[] {3, 3, 3, 1, NONE, 1},
                map().stems().mark("clump_size").numbers());
        assertEquals(
                List.of(false, false),
                holder().results().stream().map(KeptResult::isOutdated).toList());
    }

    @Test
    void theIndicesGiveEachStemItsGrowingSpace() throws IOException {
        open("dbhunit=cm");
        run(PatternIndices.class, "simulations=0 color=growing_space");
        assertEquals(
                2500,
                Arrays.stream(map().stems().mark("growing_space").numbers()).sum(),
                1e-9);
        // The first stem's cell reaches half way to the second in the east, and half way to the last in the north.
        assertEquals(12.5 * 25, map().stems().mark("growing_space").number(0), 1e-9);
        run(KeepStems.class, "stems=1-3");
        assertContains(log, "before the cut", "growing_space");
    }

    @Test
    void mapsOfFewOrNoStemsAndOfNoUnitAreTold() throws IOException {
        write("bare.csv", "x,y\n0.2,0.2\n0.7,0.7\n");
        run(ImportStemMap.class, "open=[{}bare.csv] width=1 unit=unit");
        run(SummarizeStand.class, "");
        assertContains(log, "2 stems", "nothing can be given a hectare", "No column of diameters");
        assertRefused(() -> run(FindClumps.class, ""), "distance=", "opening=");
        run(KeepStems.class, "stems=1");
        run(FindClumps.class, "distance=0.1 opening=5");
        assertContains(log, "1 stem stands in 1 clump", "none of the plot");
        run(ChangeStems.class, "action=delete stems=1");
        run(SummarizeStand.class, "");
        assertContains(log, "0 stems");
        run(ComputeMark.class, "name=a formula=x");
        assertRefused(() -> run(FindClumps.class, "distance=1 opening=1"), "no stems");
    }
}
