package org.stemmap.io.field;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.io.field.audit.ImportResult;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** Each check fires on its fault, with a remedy that works, and keeps quiet on the clean sheet that is most like it. */
class FindingsTest extends SheetCase {
    @Test
    void aFindingKnowsItsRowsItsStemsAndItsOptions() throws IOException {
        ImportResult result =
                imported("x,y,dbh", i -> (i == 2 ? "NA,NA" : xy(i)) + "," + (i == 10 ? "412" : dbh(i)), "");
        ImportFinding slip = only(result, Kind.SIZES);
        assertArrayEquals(new int[] {12}, slip.rows());
        assertArrayEquals(new int[] {9}, slip.stems());
        assertEquals(412, result.map().stems().mark("dbh").number(9));
        assertEquals(Map.of(ImportOption.SKIP, "12"), slip.remedies.get(0).options);
        assertEquals(slip.text(), result.map().doubts().get(0).text);
        Decision left = result.decisions.stream()
                .filter(decision -> decision.topic == Decision.Topic.ROWS_LEFT_OUT)
                .findFirst()
                .orElseThrow();
        assertArrayEquals(new int[] {4}, left.rows());
        assertQuiet(remedied(slip));
    }

    @Test
    void subplotsSideBySideAreOneStandAndOnTopOfEachOtherAreNot() throws IOException {
        IntFunction<String> half = i -> x(i) < 20 ? "west" : "east";
        ImportResult beside = imported("plot,x,y,dbh", i -> half.apply(i) + "," + xy(i) + "," + dbh(i), "");
        assertQuiet(beside);
        assertEquals(STEMS, beside.map().size());
        ImportResult piled =
                imported("plot,x,y,dbh", i -> half.apply(i) + "," + pair(x(i) % 20, y(i)) + "," + dbh(i), "");
        assertContains(only(piled, Kind.PLOTS).text(), "on top of each other", "where=[plot=");
    }

    @Test
    void subquadratsInPlotCoordinatesAreNotPiled() throws IOException {
        assertQuiet(imported(
                "quadrat,subquadrat,x,y,dbh",
                i -> code(x(i), y(i), 20) + "," + code(x(i) % 20, y(i) % 20, 10) + "," + xy(i) + "," + dbh(i),
                ""));
    }

    @Test
    void theRemedyForQuadratsLeavesNoLevelPiled() throws IOException {
        ImportResult result = imported(
                "subplot,quadrat,x,y,dbh",
                i -> code(x(i), y(i), 20) + "," + code(x(i) % 20, y(i) % 20, 10) + "," + pair(x(i) % 10, y(i) % 10)
                        + "," + dbh(i),
                "");
        assertIsTheStand(remedied(only(result, Kind.QUADRATS)));
        ImportResult half = again("layout=quadrats quadrat=quadrat quadratsize=10");
        assertIsTheStand(remedied(only(half, Kind.QUADRATS)));
    }

    @Test
    void aWrongQuadratSizeIsNamed() throws IOException {
        ImportResult result = imported(
                "q,x,y,dbh",
                i -> code(x(i), y(i), 20) + "," + pair(x(i) % 20, y(i) % 20) + "," + dbh(i),
                "layout=quadrats quadrat=q quadratsize=10");
        assertIsTheStand(remedied(only(result, Kind.QUADRATS)));
    }

    @Test
    void slippedCellsAreNoCensus() throws IOException {
        ImportResult result = imported(
                "x,y,species,year,crew,dbh", i -> xy(i) + (i % 20 == 7 ? "" : ",oak") + ",2019,Ann," + dbh(i), "");
        ImportFinding slipped = only(result, Kind.CELLS);
        assertArrayEquals(new int[] {9, 29, 49, 69}, slipped.rows());
        assertFalse(text(result).contains("census"), text(result));
        assertQuiet(remedied(slipped));
    }

    @Test
    void aYearOfPlantingAndTheStemsOfOneTreeAreNoCensus() throws IOException {
        assertQuiet(imported("year,x,y,dbh", i -> 1990 + i * 7 % 4 + "," + xy(i) + "," + dbh(i), ""));
        assertQuiet(imported(
                "tag,n,x,y,dbh", i -> (i % 3 == 1 ? i - 1 + ",2," + xy(i - 1) : i + ",1," + xy(i)) + "," + dbh(i), ""));
    }

    @Test
    void rowsThatComeTwiceWithNoColumnToTellAreCountedOnce() throws IOException {
        ImportResult result = imported(
                "x,y,dbh",
                i -> i < 60 ? xy(i) + "," + dbh(i) : pair(x(i - 60) + 0.05, y(i - 60)) + "," + dbh(i - 60),
                "");
        assertEquals(60, remedied(only(result, Kind.REPEATS)).map().size());
    }

    @Test
    void copiedRowsGoAndTheStemsOfOneTreeStay() throws IOException {
        ImportResult result = imported("tag,x,y,dbh", i -> i % 40 + "," + xy(i % 40 / 2) + "," + dbh(i % 40 / 2), "");
        ImportFinding copies = only(result, Kind.REPEATS);
        assertContains(copies.text(), "repeats=0 (40 stems");
        assertEquals(40, remedied(copies).map().size());
    }

    @Test
    void aLongitudeIsNotTakenForALatitudeWhereNoTreesGrow() throws IOException {
        ImportResult result = imported(
                "species,a,b",
                i -> "oak," + (40.5128137 + i * 37 % 80 * 1.37e-5) + "," + (-75.7823411 + i * 13 % 80 * 1.71e-5),
                "");
        assertContains(only(result, Kind.POSITIONS).text(), "x=b y=a");
    }

    @Test
    void aFewStemsShowAUnitThatIsFarOut() throws IOException {
        ImportResult wide = imported(
                "azimuth,distance,dbh", i -> i * 47 % 360 + "," + (203 + i * 371 % 800) + "," + dbh(i), "skip=10-81");
        assertContains(only(wide, Kind.UNITS).text(), "unit=cm");
        ImportResult thick = imported("x,y,dbh", i -> 4.5 * i + "," + 3.5 * i + "," + (251 + i), "skip=4-81");
        assertContains(only(thick, Kind.UNITS).text(), "dbhunit=mm");
    }

    @Test
    void votesOfNoughtAndOneAreNoQuadrats() throws IOException {
        assertQuiet(imported(
                "x,y,dbh,a,b",
                i -> xy(i) + "," + dbh(i) + "," + (i % 17 < 2 ? 1 : 0) + "," + (i % 23 < 3 ? 1 : 0),
                ""));
    }

    @Test
    void sheetsPastedUnderEachOtherCanBeTakenOneByOne() throws IOException {
        ImportResult result = imported("tag,x,y,dbh", i -> 1 + i % 40 + "," + xy(i) + "," + dbh(i), "");
        assertEquals(40, remedied(only(result, Kind.PLOTS)).map().size());
    }

    @Test
    void plotsThatAreSortedByTagAreToldApartByTheirColumn() throws IOException {
        IntFunction<String> rest = i -> 1 + 3 * (i / 2) + "," + xy(i) + "," + dbh(i);
        assertEquals(
                "where=[cod=north]",
                only(
                                imported(
                                        "cod,tag,x,y,dbh", i -> (i % 2 == 0 ? "north," : "south,") + rest.apply(i), ""),
                                Kind.PLOTS)
                        .remedies
                        .get(0)
                        .macro());
        assertQuiet(imported("cod,tag,x,y,dbh", i -> (i / 2 % 2 == 0 ? "north," : "south,") + rest.apply(i), ""));
    }

    @Test
    void thePositionsOfPlotsAreNotThoseOfStems() throws IOException {
        ImportResult result = imported("plot,x,y,dbh", i -> i / 20 + "," + xy(i / 20) + "," + dbh(i), "");
        assertContains(only(result, Kind.POSITIONS).text(), "not the positions of the stems");
    }

    @Test
    void manyStemsAtZeroAreSuspect() throws IOException {
        ImportResult result = imported("x,y,dbh", i -> (i % 16 == 0 ? "0,0" : xy(i)) + "," + dbh(i), "");
        assertEquals(STEMS - 5, remedied(only(result, Kind.CODES)).map().size());
        assertQuiet(imported("x,y,dbh", i -> (i == 0 ? "0,0" : xy(i)) + "," + dbh(i), ""));
    }

    /** The factors turn metres and cm into what the file has. */
    @ParameterizedTest
    @CsvSource({
        "1, 10, dbhunit=mm",
        "1, 0.01, dbhunit=m",
        "3.28084, 0.3937, unit=ft dbhunit=in",
        "100, 1, unit=cm",
        "10, 10, unit=dm dbhunit=mm"
    })
    void theUnitThatMakesAForestIsNamed(double lengths, double diameters, String remedy) throws IOException {
        ImportResult result = imported(
                "x,y,dbh",
                i -> (lengths >= 10
                                ? pair(Math.rint(lengths * x(i)), Math.rint(lengths * y(i)))
                                : pair(lengths * x(i), lengths * y(i)))
                        + "," + (diameters == 10 ? Math.rint(10 * diameter(i)) : diameters * diameter(i)),
                "");
        ImportFinding units = only(result, Kind.UNITS);
        assertEquals(remedy, units.remedies.get(0).macro());
        assertQuiet(remedied(units));
    }

    @Test
    void girthsUnderTheNameOfDiametersAreNamed() throws IOException {
        ImportFinding units =
                only(imported("x,y,dbh", i -> xy(i) + "," + Math.rint(2 * Math.PI * diameter(i)) / 2, ""), Kind.UNITS);
        assertEquals("girth=dbh", units.remedies.get(0).macro());
        assertQuiet(remedied(units));
    }

    /** A few stems from a large plot have a usual basal area where their millimetres are read as cm. */
    @Test
    void aSparseSampleInMillimetresShowsByItsThickestStems() throws IOException {
        ImportResult result =
                imported("x,y,dbh", i -> pair(4 * x(i), 4 * y(i)) + "," + Math.round(10 * Math.pow(60, i / 79.0)), "");
        assertEquals("dbhunit=mm", only(result, Kind.UNITS).remedies.get(0).macro());
    }

    @Test
    void aFewStemsFarOffAreNamedByTheirRows() throws IOException {
        ImportResult result = imported("x,y,dbh", i -> pair(x(i) + (i >= 70 ? 3000 : 0), y(i)) + "," + dbh(i), "");
        assertEquals("skip=72-81", only(result, Kind.PLOTS).remedies.get(0).macro());
    }

    @Test
    void piecesOfAPlotThatHoldNoStemsAreWarnedOf() throws IOException {
        imported("x,y,dbh", i -> xy(i) + "," + dbh(i), "");
        String square = "((0 0, 40 0, 40 40, 0 40, 0 0))";
        Plot two = Stands.wkt("MULTIPOLYGON(" + square + ", ((60 0, 99 0, 99 40, 60 40, 60 0)))");
        assertContains(
                only(again(options("", PlotRequest.of(two, 0, 0))), Kind.PLOT).text(), "1 of the plot's 2 pieces");
        assertQuiet(again(options("", PlotRequest.of(Stands.wkt("POLYGON" + square), 0, 0))));
    }

    @Test
    void treesThatAreMarkedForCuttingStillStand() throws IOException {
        IntFunction<String> row = i -> xy(i) + "," + dbh(i) + (i % 4 == 0 ? ",cut" : ",keep");
        assertFalse(text(imported("x,y,dbh,destination", row, "")).contains("felled"));
        assertContains(
                text(imported("x,y,dbh,status", row, "")),
                "20 felled stems (by the mark status; with them it is 27.9)");
    }

    @Test
    void whereNoUnitFitsThatIsSaid() throws IOException {
        ImportFinding units = only(imported("x,y,dbh", i -> pair(x(i) / 10, y(i) / 10) + "," + dbh(i), ""), Kind.UNITS);
        assertEquals(List.of(), units.remedies);
        assertContains(units.text(), "more than forests hold", "Check the positions");
    }

    @Test
    void aUnitThatWasGivenIsNotQuestionedForAnOpenStand() throws IOException {
        assertEquals(
                1,
                only(imported("x,y,dbh", i -> pair(7 * x(i), 7 * y(i)) + "," + dbh(i), ""), Kind.UNITS)
                        .remedies
                        .size());
        assertQuiet(again("unit=m dbhunit=cm"));
    }

    @Test
    void droppingMostStemsIsNotOffered() throws IOException {
        imported("x,y,dbh", i -> pair(1000 + x(i), 2000 + y(i)) + "," + dbh(i), "");
        ImportFinding misplaced = only(
                again(ImportOptions.of(key -> "", PlotRequest.rectangle(Double.NaN, Double.NaN, 40, 40))), Kind.PLOT);
        assertEquals("x0=1000 y0=2000", misplaced.remedies.get(0).macro());
        assertEquals(1600, remedied(misplaced).map().plot().area());
        ImportFinding small =
                only(again(ImportOptions.of(key -> "", PlotRequest.rectangle(1000, 2000, 12, 12))), Kind.PLOT);
        assertFalse(small.text().contains("outside=drop"), small.text());
        ImportFinding large =
                only(again(ImportOptions.of(key -> "", PlotRequest.rectangle(1000, 2000, 131, 131))), Kind.PLOT);
        assertContains(large.text(), "cover only");
    }

    @Test
    void aBasalAreaSaysWhatItLeavesOut() throws IOException {
        List<String> odd = List.of("0", "NA", "-999", "dead");
        ImportResult result = imported("x,y,dbh", i -> xy(i) + "," + (i < 4 ? odd.get(i) : dbh(i)), "");
        StemMap map = result.map();
        assertEquals(4, new BasalArea(map, map.stems().mark("dbh")).withoutDiameter);
        assertEquals("dead", map.stems().mark("dbh_as_written").text(3));
        assertContains(text(result), "leaves out 4 stems without a diameter", "row 5 is not a number (dead)");
    }

    @Test
    void theNumbersOfRowsAndTreesAreNoMetres() throws IOException {
        // Every seventh place is empty.
        IntFunction<String> place = i -> (1 + (i + i / 6) % 10) + "," + (1 + (i + i / 6) / 10) + "," + dbh(i);
        ImportFinding grid = only(imported("x,y,dbh", place, ""), Kind.UNITS);
        assertContains(grid.text(), "numbers of rows and trees", "spacing=");
        ImportResult spaced = again("spacing=[4, 5]");
        assertQuiet(spaced);
        assertEquals(9 * 4, spaced.map().positions().bounds().width());
        assertEquals(9 * 5, spaced.map().positions().bounds().height());
        ImportFinding unnamed = only(imported("cova,fila,dbh", place, ""), Kind.POSITIONS);
        assertEquals("x=cova y=fila", unnamed.remedies.get(0).macro());
        assertQuiet(again("x=cova y=fila spacing=[4, 5]"));
        assertContains(text(again("x=cova y=fila spacing=[4, 0]")), "two distances above 0");
        assertQuiet(imported("x,y,dbh", i -> Math.round(x(i)) + "," + Math.round(y(i)) + "," + dbh(i), ""));
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, Pierśnica", "windows-1252, Diamètre", "UTF-8, Pierśnica"})
    void headingsTellTheCodePage(String page, String heading) throws IOException {
        Files.writeString(
                folder.resolve("sheet.csv"), "x,y," + heading + "\n1,1,20\n9,4,30\n3,8,25\n", Charset.forName(page));
        assertContains(text(again("")), "Diameters are from dbh=[" + heading + "]");
    }

    @Test
    void rowsThatWereCopiedManyTimesCanBeCountedOnce() throws IOException {
        ImportResult copied = imported("x,y,dbh", i -> xy(i % 5) + "," + dbh(i % 5), "");
        ImportFinding finding = copied.findings.stream()
                .filter(one -> one.text().contains("repeats="))
                .findFirst()
                .orElseThrow();
        assertEquals(5, remedied(finding).map().size());
    }

    @Test
    void placesWithNoTreeAreNoStems() throws IOException {
        ImportResult result = imported("x,y,species", i -> xy(i) + (i % 10 == 0 ? ",Vacant site" : ",oak"), "");
        ImportResult mended = remedied(only(result, Kind.CELLS));
        assertQuiet(mended);
        assertEquals(72, mended.map().size());
    }

    @Test
    void theCornersOfQuadratsAreNoPositionsUnderAnyName() throws IOException {
        ImportResult result = imported(
                "borne,x,y,dbh", i -> "b" + i % 4 + "," + i % 2 * 20 + "," + i % 4 / 2 * 20 + "," + dbh(i), "");
        assertContains(only(result, Kind.POSITIONS).text(), "each borne have one position");
    }

    @Test
    void aLogOfVisitsIsNoStand() throws IOException {
        IntFunction<String> visit = i -> pair(x(i % 10) + x(i) / 8, y(i % 10) + y(i) / 8) + ",T" + i % 10 + ",";
        ImportResult log = imported("x,y,individual,species", i -> visit.apply(i) + (i % 10 < 4 ? "oak" : "ash"), "");
        assertContains(only(log, Kind.REPEATS).text(), "80 rows for the 10 trees");
        assertQuiet(imported("x,y,individual,species", i -> xy(i) + ",T" + i + (i % 10 < 4 ? ",oak" : ",ash"), ""));
    }

    @Test
    void aSlopeThatWasNotUsedIsNamed() throws IOException {
        IntFunction<String> sighting = i -> i * 47 % 360 + "," + (1 + x(i) / 2) + ",";
        ImportResult result = imported("azimuth,distance,inclination", i -> sighting.apply(i) + (i % 41 - 20), "");
        assertQuiet(remedied(only(result, Kind.ANGLES)));
        assertQuiet(imported("azimuth,horizontal distance,inclination", i -> sighting.apply(i) + (i % 41 - 20), ""));
    }

    @Test
    void oneRemedyMendsEachFaultThatShowsAfterTheFirst() throws IOException {
        ImportResult result = imported(
                "plot,year,azimuth,distance",
                i -> i / 40 + "," + (2000 + 10 * (i / 20 % 2)) + "," + (i % 20 * 20 + i / 40 * 7) + ","
                        + (2 + x(i % 20 + i / 40 * 20) / 4),
                "");
        ImportFinding first = only(result, Kind.ANGLES);
        assertEquals(
                "angles=grads where=[plot=0; year=2010]", first.remedies.get(0).macro());
        assertContains(first.text(), "several plots", "several censuses");
        ImportResult mended = remedied(first);
        assertQuiet(mended);
        assertEquals(20, mended.map().size());
    }
}
