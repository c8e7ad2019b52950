package org.stemmap.io.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.audit.EditedStand;
import org.stemmap.io.field.audit.ImportResult;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/** A file is judged as a whole: one message names all causes, and one remedy settles them with no needless choice. */
class WholeFileTest extends SheetCase {
    private static List<String> macros(ImportFinding finding) {
        return finding.remedies.stream().map(Remedy::macro).toList();
    }

    /** The stand ten times as wide, in degrees from this corner. */
    private static String degrees(int stem, double longitude, double latitude) {
        return String.format(Locale.ROOT, "%.7f,%.7f", longitude + x(stem) / 8000, latitude + y(stem) / 11_000);
    }

    @Test
    void theUnitOfTheDiametersIsPartOfTheRemedy() throws IOException {
        ImportFinding plots = only(
                imported("plot,x,y,dbh", i -> i / 40 + "," + xy(i) + "," + Math.round(10 * diameter(i)), ""),
                Kind.PLOTS);
        assertEquals(List.of("where=[plot=0] dbhunit=mm", "where=[plot=1] dbhunit=mm"), macros(plots));
        assertContains(plots.text(), "several plots", "too thick", "All of this is settled with");
        assertQuiet(remedied(plots));
    }

    @Test
    void aPlotOfSaplingsIsInTheUnitOfItsFile() throws IOException {
        IntFunction<String> row = i -> i / 8 + "," + xy(i) + ",";
        assertEquals(
                "dbhunit=mm",
                macros(only(
                                imported(
                                        "plot,x,y,dbh",
                                        i -> row.apply(i) + (i < 8 ? 30 + 3 * i : Math.round(10 * diameter(i))),
                                        "where=[plot=0]"),
                                Kind.UNITS))
                        .get(0));
        assertQuiet(imported(
                "plot,x,y,dbh", i -> row.apply(i) + (i < 8 ? 30 + 3 * i : Math.round(diameter(i))), "where=[plot=0]"));
    }

    @Test
    void aSiteIsNotChosenBesideThePlotsWithinIt() throws IOException {
        ImportFinding plots = only(
                imported("site,plot,x,y,dbh", i -> "S" + i / 40 + "," + i / 20 + "," + xy(i) + "," + dbh(i), ""),
                Kind.PLOTS);
        assertEquals("where=[plot=0]", macros(plots).get(0));
        assertFalse(plots.text().contains("site"), plots.text());
        ImportFinding anew = only(
                imported("site,plot,x,y,dbh", i -> "S" + i / 40 + "," + i / 20 % 2 + "," + xy(i) + "," + dbh(i), ""),
                Kind.PLOTS);
        assertEquals("where=[site=S0; plot=0]", macros(anew).get(0));
    }

    @Test
    void inchesAreAskedAboutWhereSomethingHintsAtThem() throws IOException {
        IntFunction<String> inches = i -> "," + Math.round(diameter(i) / 2.54);
        ImportFinding question =
                only(imported("lon,lat,dbh", i -> degrees(i, -83.1, 40.2) + inches.apply(i), ""), Kind.UNITS);
        assertEquals(List.of("dbhunit=in", "dbhunit=cm"), macros(question));
        assertQuiet(again("dbhunit=cm"));
        assertQuiet(imported("lon,lat,dbh", i -> degrees(i, 13.1, 50.2) + inches.apply(i), ""));
        assertQuiet(imported("lon,lat,dbh,crown_m", i -> degrees(i, -83.1, 40.2) + inches.apply(i) + ",4", ""));
    }

    @Test
    void mapCoordinatesBesideInchesMayBeFeet() throws IOException {
        IntFunction<String> row = i -> "," + (4_200_000 + 3 * y(i)) + "," + dbh(i);
        assertEquals(
                List.of("unit=ft", "unit=m"),
                macros(only(imported("x,y,dbh_in", i -> 2_100_000 + 3 * x(i) + row.apply(i), ""), Kind.UNITS)));
        assertQuiet(imported("x,y,dbh_in", i -> 510_000 + 3 * x(i) + row.apply(i), ""));
    }

    @Test
    void anotherColumnOfDiametersTellsTheUnit() throws IOException {
        IntFunction<String> row = i -> xy(i) + "," + dbh(i) + ",";
        assertEquals(
                List.of("dbhunit=mm"),
                macros(only(imported("x,y,dbh,dbh_old_mm", i -> row.apply(i) + dbh(i), ""), Kind.UNITS)));
        assertQuiet(imported("x,y,dbh,dbh_old_mm", i -> row.apply(i) + 10 * diameter(i), ""));
    }

    @Test
    void aLatitudeUnderXIsNoticed() throws IOException {
        ImportFinding swapped = only(imported("x,y", i -> degrees(i, 52.4, 13.1), ""), Kind.SYSTEM);
        assertEquals(List.of("x=y y=x"), macros(swapped));
        assertQuiet(remedied(swapped));
        assertQuiet(again("coordinates=degrees"));
    }

    @Test
    void rowsThatAreOnNoGlobeAreNoPlot() throws IOException {
        ImportResult result =
                imported("lon,lat,kind", i -> i % 8 == 0 ? "50.21,144053.6,b" : degrees(i, 13.1, 50.2) + ",a", "");
        assertEquals(10, only(result, Kind.CODES).rows().length);
        assertEquals(70, result.map().size());
    }

    @Test
    void rowsTooManyToListCanStillBeLeftOut() throws IOException {
        StringBuilder text = new StringBuilder("x,y\n");
        for (int row = 0; row < 300; row++)
            text.append(row % 6 == 0 ? "lost" + row + ",1" : pair(row * 37 % 101, row * 53 % 97))
                    .append('\n');
        ImportFinding words = only(imported(text.toString(), ""), Kind.CELLS);
        assertEquals(List.of("skip=unreadable"), macros(words));
        assertEquals(250, remedied(words).map().size());
    }

    @Test
    void aRowWithACellTooManyCanBeLeftOut() throws IOException {
        StemMapException refusal = assertThrows(
                StemMapException.class, () -> imported("x,y,dbh", i -> xy(i) + "," + (i == 5 ? "12,5" : dbh(i)), ""));
        assertContains(refusal.getMessage(), "Row 7 has 4 cells", "skip=7 (79 stems");
        assertEquals(79, again("skip=7").map().size());
    }

    @Test
    void theDecimalSignIsTried() throws IOException {
        ImportFinding sign = only(
                imported(
                        "x;y",
                        i -> (1 + (int) x(i)) + "," + (100 + 11 * i) + ";" + (1 + (int) y(i)) + "," + (999 - 7 * i),
                        ""),
                Kind.FORMAT);
        assertEquals("decimal=comma", macros(sign).get(0));
        assertContains(sign.remedies.get(0).outcome, "80 stems");
    }

    @Test
    void aTableBehindOpeningLinesIsRead() throws IOException {
        assertIsTheStand(imported("stand 7\n2 1995 40\n0 40 0 40", i -> xy(i).replace(',', ' '), "x=1 y=2"));
        ImportResult scaled = imported(
                "80\nPINES\n0 400 0 400 10", i -> pair(10 * x(i), 10 * y(i)).replace(',', ' '), "");
        assertEquals(1600, scaled.map().plot().area());
        assertEquals(x(3), scaled.map().positions().x(3), 1e-4);
    }

    @Test
    void aSpeciesInTwoSpellingsIsNamed() throws IOException {
        assertContains(
                only(imported("x,y,species", i -> xy(i) + (i % 9 == 4 ? ",pine" : ",Pine"), ""), Kind.CELLS)
                        .text(),
                "Pine / pine");
        assertQuiet(imported("x,y,species", i -> xy(i) + (i % 9 == 4 ? ",PA" : ",Pa"), ""));
    }

    @Test
    void eachPlotGetsItsOwnPolygonOfABoundaryFile() throws IOException {
        String polygon = "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Polygon\","
                + "\"coordinates\":[[[%1$d,500],[%2$d,500],[%2$d,540],[%1$d,540],[%1$d,500]]]}}";
        Path file = Files.writeString(
                folder.resolve("plots.geojson"),
                "{\"type\":\"FeatureCollection\",\"features\":[" + polygon.formatted(0, 15) + ","
                        + polygon.formatted(15, 40) + "]}");
        PlotRequest both = PlotRequest.boundary(new SecondFile(file, "", "boundarycrs"), "", Double.NaN, Double.NaN);
        imported(
                "plot,x,y,species",
                i -> (x(i) < 15 ? "A," : "B,") + pair(x(i), 500 + y(i)) + (x(i) < 10 ? ",oak" : ",fir"),
                "");
        assertEquals(600, again(options("where=[plot=A]", both)).map().plot().area(), 1e-9);
        assertEquals(1000, again(options("where=[plot=B]", both)).map().plot().area(), 1e-9);
        assertEquals(
                1600, again(options("where=[species=oak]", both)).map().plot().area(), 1e-9);
    }

    @Test
    void headingsInAnotherScriptAreFoundInTheirCodePage() throws IOException {
        StringBuilder text = new StringBuilder("x,y,胸径\n");
        for (int stem = 0; stem < STEMS; stem++) text.append(xy(stem) + "," + dbh(stem) + "\n");
        Files.writeString(folder.resolve("sheet.csv"), text, Charset.forName("GBK"));
        assertContains(text(again("")), "dbh=[胸径]", "read as GBK");
        Files.writeString(
                folder.resolve("sheet.csv"), text.toString().replace("胸径", "Höhe"), Charset.forName("windows-1252"));
        assertEquals(List.of("Höhe"), again("").map().stems().markNames());
    }

    @Test
    void aNameWithACommaAndNoQuotesIsOneCell() throws IOException {
        ImportResult result = imported("name,x,y", i -> (i % 3 == 0 ? "Maple, Norway," : "Oak,") + xy(i), "");
        assertIsTheStand(result);
        assertEquals("Maple, Norway", result.map().stems().mark("name").text(3));
    }

    @Test
    void aDetectorsTableIsAskedWhetherItCountsPixels() throws IOException {
        IntFunction<String> row = i -> pair(5 * x(i), 5 * y(i)) + ",0.9";
        assertEquals(List.of("unit=pixel", "unit=m"), macros(only(imported("x,y,score", row, ""), Kind.UNITS)));
        assertQuiet(imported("x,y,vigour", row, ""));
    }

    @Test
    void mapCoordinatesThatAreUnlikeAGridAreQuestioned() throws IOException {
        IntFunction<String> web = i -> pair(1_490_000 + x(i), 6_890_000 + y(i)) + "," + i;
        assertEquals(
                "crs=EPSG:3857",
                macros(only(imported("X,Y,OBJECTID", web, ""), Kind.UNITS)).get(0));
        assertQuiet(imported("X,Y,tag", web, ""));
        ImportFinding northFirst = only(imported("x,y", i -> pair(6_700_000 + y(i), 350_000 + x(i)), ""), Kind.SYSTEM);
        assertQuiet(remedied(northFirst));
    }

    @Test
    void thePointsThatStemsWereTapedFromAreNotTheStems() throws IOException {
        ImportResult result = imported(
                "ax,ay,leftdist,rightdist",
                i -> pair(5 + i % 3 * 10, 5 + i % 2 * 10) + "," + pair(x(i) / 4, y(i) / 4),
                "");
        assertContains(only(result, Kind.POSITIONS).text(), "only 6 positions", "distance2=rightdist");
    }

    @Test
    void aGiantOfEveryCensusIsNoSlip() throws IOException {
        IntFunction<String> row = i -> pair(3 * x(i), 3 * y(i)) + "," + (i == 7 ? "261.0," : dbh(i) + ",");
        assertQuiet(imported("x,y,dbh1,dbh2", i -> row.apply(i) + (i == 7 ? "263.5" : dbh(i)), ""));
        only(imported("x,y,dbh1,dbh2", i -> row.apply(i) + (i == 7 ? "26.3" : dbh(i)), ""), Kind.SIZES);
    }

    @Test
    void oneSightingFarBeyondTheCircleIsNamed() throws IOException {
        IntFunction<String> row =
                i -> i * 47 % 360 + "," + (i == 1 ? 33 : 20 * Math.sqrt((i * 13 % 80 + 1) / 80.0)) + ",";
        assertEquals(
                List.of("skip=3"),
                macros(only(imported("azimuth,distance,dbh", i -> row.apply(i) + dbh(i), ""), Kind.STRAYS)));
        assertQuiet(imported("azimuth,distance,dbh", i -> row.apply(i) + (i == 1 ? "70.5" : dbh(i)), ""));
    }

    @Test
    void anEditSettlesAFindingThatANewAuditNoLongerHas() throws IOException {
        StemMap thick = imported("x,y,dbh", i -> xy(i) + "," + Math.round(10 * diameter(i)), "")
                .map();
        StemMap right = thick.with(thick.stems().with(Mark.ofNumbers("dbh", STEMS, SheetCase::diameter)));
        assertTrue(EditedStand.settles(Kind.UNITS, thick, right));
        assertFalse(
                EditedStand.settles(Kind.UNITS, thick, thick.with(thick.stems().filter(stem -> stem > 3))));
        StemMap piled = imported("plot,x,y,dbh", i -> i / 40 + "," + xy(i) + "," + dbh(i), "pool=true")
                .map();
        assertTrue(
                EditedStand.settles(Kind.PLOTS, piled, piled.with(piled.stems().filter(stem -> stem < 40))));
        assertFalse(
                EditedStand.settles(Kind.PLOTS, piled, piled.with(piled.stems().filter(stem -> stem < 70))));
    }

    @Test
    void aColumnOfUnknownNameIsOfferedInTheUnitThatFits() throws IOException {
        assertContains(text(imported("x,y,a", i -> xy(i) + "," + diameter(i) / 100, "")), "dbh=a dbhunit=m");
        assertFalse(
                text(imported("x,y,a", i -> xy(i) + "," + diameter(i) / 7, "")).contains("dbh=a"));
    }

    @Test
    void aSoundPlotIsOfferedBeforeAFaultyOne() throws IOException {
        ImportResult result = imported(
                "plot,x,y,dbh_cm",
                i -> i / 20 + "," + (i < 20 ? pair(x(i) / 20, y(i) / 20) : xy(i)) + "," + dbh(i),
                "");
        assertEquals("where=[plot=1]", macros(only(result, Kind.PLOTS)).get(0));
    }

    @Test
    void plotsArePiledThoughOneOfThemLiesFarOff() throws IOException {
        StringBuilder text = new StringBuilder("scan,tree,x,y\n");
        for (int row = 0; row < 8 * STEMS; row++) {
            int plot = row / STEMS;
            text.append("s" + plot + "," + (1 + row % STEMS) + ","
                    + pair(x(row % STEMS) + (plot == 7 ? 400 : 0), y((row + 9 * plot) % STEMS)) + "\n");
        }
        assertContains(
                only(imported(text.toString(), ""), Kind.PLOTS).text(), "on top of each other", "where=[scan=s0]");
    }

    @Test
    void heightsLikeFeetPutThePositionsInQuestion() throws IOException {
        IntFunction<String> row = i -> pair(3.28 * x(i), 3.28 * y(i)) + "," + dbh(i) + ",";
        assertEquals(
                List.of("unit=ft", "unit=m"),
                macros(only(imported("x,y,dbh_cm,LidarHt", i -> row.apply(i) + 2.5 * diameter(i), ""), Kind.UNITS)));
        assertQuiet(imported("x,y,dbh_cm,LidarHt", i -> row.apply(i) + 0.8 * diameter(i), ""));
    }

    @Test
    void rowsWithTabsAmongRowsWithCommasAreRead() throws IOException {
        assertIsTheStand(imported("x,y,dbh", i -> (xy(i) + "," + dbh(i)).replace(',', i % 9 == 2 ? '\t' : ','), ""));
    }
}
