package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import ij.WindowManager;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.FieldSheets;
import org.stemmap.testing.Stands;

/** One small stand, saved in the ways that crews save it. In the texts, ~ is a line break. */
class ImportTest extends CommandCase {
    private static final String CLEAN = FieldSheets.CLEAN;

    private StemMap load(String text, String options) throws IOException {
        write("a.csv", text.replace("~", "\n"));
        run(ImportStemMap.class, "open=[{}a.csv] " + options);
        return map();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tag;x;y;dbh;species~007;1,5;2;12,7;\u00c9pic\u00e9a~8;3;4,25;30;red oak~9;7;1;NA;fir",
                "tag\tX\tY\tdbh\tspecies\r"
                        + "~007\t1.5\t2\t12.7\t\u00c9pic\u00e9a\r"
                        + "~8\t3\t4.25\t30\tred oak\r"
                        + "~9\t7\t1\tNULL\tfir\r"
                        + "~",
                "tag  x  y  dbh  species~007  1.5  2  12.7  \u00c9pic\u00e9a~8  3  4.25  30  \"red oak\"~9  7  1  nm "
                        + " fir",
                "tag,x,y,dbh,species~007,\"1,5\",2,\"12,7\",\u00c9pic\u00e9a~8,3,\"4,25\",30,red oak~9,7,1,-,fir",
                "\ufeffPlot 4, crew"
                        + " B~~tag,Easting,Northing,dbh,species~~007,1.5,2,12.7,\u00c9pic\u00e9a~8,3,4.25,30,red"
                        + " oak~,,,,~9,7,1,,fir~Total,,,42.7,~",
                "tag,PX (m),PY (m),dbh,species~007, 1.5, 2, 12.7, \u00c9pic\u00e9a~8, 3, 4.25, 30, red"
                        + " oak~10,NA,,5,fir~9, 7, 1, , fir"
            })
    void everyLayoutGivesTheSameMap(String text) throws IOException {
        assertEquals(whole(load(CLEAN, "width=10")), whole(load(text, "width=10")));
        assertEquals("007", map().stems().mark("tag").text(0));
        assertArrayEquals(
                new double[] {12.7, 30, Double.NaN}, map().stems().mark("dbh").numbers());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingGivesTheSameMap(String encoding) throws IOException {
        String expected = whole(load(CLEAN, "width=10"));
        Files.writeString(folder.resolve("b.txt"), CLEAN.replace("~", "\r\n"), Charset.forName(encoding));
        run(ImportStemMap.class, "open=[{}b.txt] width=10");
        assertEquals(expected, whole(map()));
    }

    @Test
    void aWorkbookIsReadFromItsDataSheet() throws IOException {
        String expected = whole(load(CLEAN, "width=10"));
        FieldSheets.writeWorkbook(folder.resolve("b.xlsx"));
        run(ImportStemMap.class, "open=[{}b.xlsx] width=10");
        assertEquals(expected, whole(map()));
        assertRefused(() -> run(ImportStemMap.class, "open=[{}b.xlsx] sheet=Plots"), "Notes, Trees");
    }
    /** Each gives the stems (3, 4) and (-5, 0). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Az,Dist~36.8699,5~270,5                                   | ''
        CrownOffsetAzimuth,AZIMUTH,DIST~1,36.8699,5~2,270,5       | ''
        azimut,distance~40.96655,5~300,5                          | angles=grads
        azimut (gon),distance~40.96655,5~300,5                    | ''
        az,dist~655.465,5~4800,5                                  | angles=mils
        az,dist~0.643501,5~4.712389,5                             | angles=radians
        bearing,dist~N 36.8699 E,5~S 90 W,5                       | ''
        az,dist~26.8699,5~260,5                                   | declination=10
        az,dist~216.8699,5~90,5                                   | backsight
        az,dist,dbh~36.8699,4.8,40~270,4.5,100                    | bark
        az,dist,s~36.8699,10,60~270,5,0                           | slope=s
        az,dist,s~36.8699,6.25,75~270,5,0                         | slope=s slopeunit=percent
        az,dist~0,4~270,8                                         | x0=3 y0=0
        station,az,dist~A,0,4~B,180,2                             | stations=[{}stations.csv]
        3,4~-5,0                                                  | x=1 y=2
        lx,ly,gx,gy~0,1,3,4~1,0,-5,0                              | x=gx y=gy
        i,j,x,y~1,1,3,4~0,1,5,0                                   | quadratx=i quadraty=j quadratsize=10
        p,x,y,d,s~1,3,4,9,a~2,1,1,9,a~1,2,2,5,a~1,2,3,9,b~1,-5,0,7,c | where=[p=1; d>=7; s!=b]
        x,y~3,4~3,4~-5,0                                          | duplicates=merge
        x,y~3,4~30,4~-5,0                                         | radius=6 outside=drop
        """)
    void everyWayOfGivingAPositionIsUnderstood(String text, String options) throws IOException {
        write("stations.csv", "station,x,y\nA,3,0\nB,-5,2\n");
        Positions at = load(text, options).positions();
        assertArrayEquals(new double[] {3, -5}, at.xs(), 1e-4);
        assertArrayEquals(new double[] {4, 0}, at.ys(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x,y~1,2~3,abc                                   | ''         | Row 3 has "abc"
        x,y~1,2                                         | ''         | At least two stems
        x,y~1,2~3,4                                     | x=east y=y | no column named "east"
        x,y~1,2~3,4~50,1                                | width=10   | row 4
        a,b~1,2~3,4                                     | ''         | x= and y=
        1,2~3,4                                         | ''         | x=1 y=2
        lx,ly,gx,gy~0,1,3,4~1,0,5,0                     | ''         | x=lx y=ly, or x=gx y=gy
        az,dist~10,1~383,2~200,3~90,3                   | ''         | Row 3 has "383"
        az,dist~10,1~612,2~200,3~90,3                   | ''         | Row 3 has "612"
        az,dist~10,1~383,2~371,3~390,3~40,1             | ''         | angles=grads
        plot,x,y~1,1,2~2,3,4                            | ''         | several plots
        census,x,y~1,1,2~1,2,2~2,1,2~2,2,2              | ''         | several censuses
        x;y~1,234;2~3,456;4                             | ''         | decimal=
        x,y~1,5,2,5~3,4                                 | ''         | Row 2 has 4 cells
        x,y,n~1,2,"open~3,4,b~5,6,c                     | ''         | not closed
        x,y~1,2~3,4                                     | wdith=3    | Unknown option "wdith"
        """)
    void whatCouldBeMisreadIsRefusedAndNothingOpens(String text, String options, String message) {
        assertRefused(() -> load(text, options), message);
        assertEquals(0, WindowManager.getImageCount());
    }

    @Test
    void rowsWithoutAPositionAreListed() throws IOException {
        load("x,y,n~1,2,a~NA,3,b~4,5,c~,,d", "");
        assertContains(log, "Skipped 2 rows", "row 3, 5", "plot was guessed");
    }

    @Test
    void degreesBecomeMetres() throws IOException {
        Positions at = load("Latitude,Longitude~45,7~45.001,7.001", "").positions();
        assertEquals(78.847, at.x(1) - at.x(0), 0.01);
        assertEquals(111.132, at.y(1) - at.y(0), 0.01);
    }

    @Test
    void jitterPartsStemsSlightly() throws IOException {
        Positions at =
                load("x,y~3,4~3,4~5,1", "width=10 duplicates=jitter seed=1").positions();
        assertTrue(Stands.distance(at, 0, at, 1) > 0 && Stands.distance(at, 0, at, 1) < 0.06);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y~0,0~10,0~10,10~0,10~0,0~8,8~9,8~9,9~8,9~8,8",
                "POLYGON((0 0, 0 10, 10 10, 10 0, 0 0), (8 8, 9 8, 9 9, 8 9, 8 8))",
                "{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[10,0],[10,10],[0,10],[0,0]],"
                        + "[[8,8],[9,8],[9,9],[8,9],[8,8]]]}"
            })
    void boundariesHaveHoles(String outline) throws IOException {
        write("outline", outline.replace("~", "\n"));
        assertEquals(99, load(CLEAN, "plot=polygon boundary=[{}outline]").plot().area(), 1e-9);
    }

    @Test
    void damagedFilesGiveAMapOrAMessage() throws IOException {
        load(CLEAN, "width=10");
        run(ExportStemMap.class, "save=[{}a.geojson]");
        FieldSheets.writeWorkbook(folder.resolve("a.xlsx"));
        write(
                "a.wkt",
                Stands.wkt("POLYGON((0 0, 12 0, 11 11, 0 9, 0 0))").outline().toText());
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < 1200; trial++) {
            String name = List.of("a.csv", "a.geojson", "a.xlsx", "a.wkt").get(trial % 4);
            byte[] bytes = Files.readAllBytes(folder.resolve(name));
            if (trial % 3 == 0) bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            else {
                for (int k = random.nextInt(1, 4); k > 0; k--)
                    bytes[random.nextInt(bytes.length)] = (byte)
                            (random.nextBoolean() ? random.nextInt(256) : "\",;\n{}[]()e-9".charAt(random.nextInt(13)));
            }
            Files.write(folder.resolve("damaged"), bytes);
            try {
                run(
                        ImportStemMap.class,
                        trial % 4 == 3 || trial % 8 < 2 && trial % 5 == 0
                                ? "open=[{}a.csv] boundary=[{}damaged]"
                                : "open=[{}damaged]");
            } catch (StemMapException e) {
                assertFalse(e.getMessage().contains("Exception"), e.getMessage());
                refused++;
            }
            closeImages();
        }
        assertTrue(refused > 600);
    }
}
