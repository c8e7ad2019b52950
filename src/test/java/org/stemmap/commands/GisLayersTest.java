package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertRefused;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Damage;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

/** Layers that GDAL wrote are imported, and GDAL reads what is exported. */
class GisLayersTest extends CommandCase {
    private static final StemMap STAND = Stands.marked(Stands.square(60), 80, 1);

    /** The stand with its corner at a place, as stems.csv, and its plot as plot.csv. */
    private void writeStand(double east, double north) throws IOException {
        write(
                "stems.csv",
                "x,y,dbh,species,tag\n"
                        + IntStream.range(0, STAND.size())
                                .mapToObj(i -> (east + STAND.positions().x(i)) + ","
                                        + (north + STAND.positions().y(i)) + "," + (10 + i) + ",\u00c9pic\u00e9a "
                                        + i % 3 + ",00" + i + "\n")
                                .collect(Collectors.joining()));
        write("stems.csvt", "Real,Real,Real,String,String");
        write(
                "plot.csv",
                "WKT,name\n\""
                        + new RectanglePlot(east, north, 60, 60).outline().toText() + "\",A\n");
    }

    private void convert(String from, String to, String options) {
        List<Object> words = new ArrayList<>(List.of("ogr2ogr", folder.resolve(to), folder.resolve(from)));
        if (from.endsWith(".csv")) options += " -oo X_POSSIBLE_NAMES=x -oo Y_POSSIBLE_NAMES=y -oo KEEP_GEOM_COLUMNS=NO";
        words.addAll(List.of(options.trim().split(" +")));
        Programs.run(words.toArray());
    }

    private void assertFoundByGdal(String file, int code) throws IOException {
        Files.deleteIfExists(folder.resolve("back.csv"));
        convert(
                file,
                "back.csv",
                "-t_srs EPSG:" + code + " -lco GEOMETRY=AS_XY "
                        + (file.matches(".*(gpkg|kml)") ? "stems" : "-where OGR_GEOMETRY='POINT'"));
        Positions back = Shared.positions(folder.resolve("back.csv"), "X", "Y");
        Positions own = Shared.positions(folder.resolve("stems.csv"), "x", "y");
        assertArrayEquals(own.xs(), back.xs(), 0.02, file);
        assertArrayEquals(own.ys(), back.ys(), 0.02, file);
        assertEquals("\u00c9pic\u00e9a 1", rows("back.csv").get(7).get("species"), file);
    }

    private void assertTrueLengths() {
        assertEquals(STAND.size(), map().size());
        for (int i = 1; i < 10; i++)
            assertClose(
                    Stands.distance(STAND.positions(), 0, STAND.positions(), i),
                    Stands.distance(map().positions(), 0, map().positions(), i)
                            * map().unit().metres(),
                    0.002);
    }

    @ParameterizedTest
    @CsvSource({
        "32633, 412000, 5400000, 32633, shp",
        "32633, 412000, 5400000, 4326, shp",
        "32633, 412000, 5400000, 3857, shp",
        "32633, 412000, 5400000, 3035, shp",
        "32633, 412000, 5400000, 3857, gpkg",
        "32633, 412000, 5400000, 25833, geojson",
        "32633, 412000, 5400000, 4326, kml",
        "26917, 404000, 3285000, 2238, shp",
        "26917, 404000, 3285000, 5070, shp",
        "26910, 560000, 4900000, 2992, gpkg",
        "2154, 974000, 6581000, 2154, shp.zip",
        "2193, 1570000, 5180000, 2193, shp",
        "28355, 330000, 5820000, 28355, shp",
        "3067, 380000, 6860000, 3067, shp",
        "2056, 2600000, 1200000, 2056, shp",
        "27700, 446000, 208000, 27700, shp",
        "31468, 4470000, 5330000, 31468, gpkg",
        "7855, 330000, 5820000, 7855, gpkg",
        "7855, 330000, 5820000, 7855, shp",
        "5514, -740000, -1040000, 5514, shp",
        "32760, 819500, 8140000, 4326, geojson"
    })
    void aLayerComesInWithTrueLengthsAndGoesOutInPlace(int code, double east, double north, int stored, String ending)
            throws IOException {
        writeStand(east, north);
        convert("stems.csv", "in." + ending, "-s_srs EPSG:" + code + " -t_srs EPSG:" + stored);
        run(ImportStemMap.class, "open=[{}in." + ending + "]");
        assertTrueLengths();
        assertEquals("007", map().stems().mark("tag").text(7));
        saveAndReopen();
        boolean oldDatum = code == 27700 || code == 31468 || code == 2056 || code == 5514;
        for (String out : List.of("shp", "gpkg", "geojson", "kml")) {
            run(ExportStemMap.class, "save=[{}out." + out + "]");
            assertEquals(oldDatum && "kml".equals(out), log.contains("grid"), log);
            if (!log.contains("grid")) assertFoundByGdal("out." + out, code);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "shp | -dim XYZ",
                "shp | -dim XYM",
                "shp | -nlt MULTIPOINT",
                "shp | -nlt MULTIPOINTZM",
                "shp | -lco ENCODING=CP1252",
                "shp | -lco ENCODING=CP850",
                "gpkg | -nlt MULTIPOINTZM",
                "kmz | -f LIBKML",
                "kml | -f KML",
                "gpx | -t_srs EPSG:4326 -dsco GPX_USE_EXTENSIONS=YES"
            })
    void everyFlavourKeepsItsMarks(String ending, String options) throws IOException {
        writeStand(412_000, 5_400_000);
        convert(
                "stems.csv",
                "in." + ending,
                (options.contains("t_srs") ? "-s_srs" : "-a_srs") + " EPSG:32633 " + options);
        run(ImportStemMap.class, "open=[{}in." + ending + "]");
        assertTrueLengths();
        assertEquals(17, map().stems().mark("dbh").number(7));
        assertEquals("\u00c9pic\u00e9a 1", map().stems().mark("species").text(7));
    }

    @Test
    void polygonsAreThePlotAndSeveralLayersAreAskedAbout() throws IOException {
        writeStand(412_000, 5_400_000);
        convert("stems.csv", "in.gpkg", "-a_srs EPSG:32633 -nln oaks");
        convert("plot.csv", "in.gpkg", "-update -s_srs EPSG:32633 -t_srs EPSG:4326 -nln edge");
        run(ImportStemMap.class, "open=[{}in.gpkg]");
        assertFalse(map().plotGuessed());
        assertClose(3600, map().plot().area(), 1e-4);
        convert("stems.csv", "in.gpkg", "-update -a_srs EPSG:32633 -nln firs -limit 30");
        assertRefused(() -> run(ImportStemMap.class, "open=[{}in.gpkg]"), "layer=[oaks]", "layer=[firs]");
        run(ImportStemMap.class, "open=[{}in.gpkg] layer=firs");
        assertEquals(30, map().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "kml", "gpkg", "geojson"})
    void aBoundaryAndAFieldMapMayBeInAnotherSystem(String ending) throws IOException {
        writeStand(412_000, 5_400_000);
        convert("plot.csv", "plot." + ending, "-s_srs EPSG:32633 -t_srs EPSG:4326");
        convert("stems.csv", "field." + ending, "-s_srs EPSG:32633 -t_srs EPSG:3857");
        run(ImportStemMap.class, "open=[{}stems.csv] crs=EPSG:32633 boundary=[{}plot." + ending + "]");
        assertClose(3600, map().plot().area(), 1e-4);
        assertEquals(412_000, map().plot().bounds().minX, 0.01);
        assertEquals(
                1,
                run(CompareWithFieldMap.class, "field=[{}field." + ending + "] distance=0.02")
                        .table
                        .getValue("recall", 0));
    }

    @Test
    void aFieldMapIsLaidOnAnImageInAnotherSystem() throws IOException {
        writeStand(412_000, 5_400_000);
        convert("stems.csv", "field.kml", "-s_srs EPSG:32633 -t_srs EPSG:4326");
        ImageIO.write(
                new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("a.png").toFile());
        write("a.pgw", "0.5\n0\n0\n-0.5\n411980.25\n5400079.75\n");
        run(OpenGeoTiff.class, "open=[{}a.png] crs=EPSG:32633");
        run(ImportStemMap.class, "open=[{}field.kml] onimage");
        assertEquals(
                40 + 2 * STAND.positions().x(3), holder().document().pixels().x(3), 0.01);
        assertEquals(
                160 - 2 * STAND.positions().y(3), holder().document().pixels().y(3), 0.01);
    }

    @Test
    void anUnknownSystemAsksForItsCode() throws IOException {
        writeStand(412_000, 5_400_000);
        convert("stems.csv", "in.shp", "-a_srs EPSG:32633");
        write("in.prj", Programs.run("gdalsrsinfo", "-o", "wkt1", "EPSG:32633"));
        run(ImportStemMap.class, "open=[{}in.shp]");
        assertEquals(32_633, Ground.of(map().survey()).orElseThrow().system.code);
        write("in.prj", "PROJCS[\"Mine\",GEOGCS[\"Own\"],PROJECTION[\"Unheard_Of\"]]");
        assertRefused(() -> run(ImportStemMap.class, "open=[{}in.shp]"), "crs=");
        run(ImportStemMap.class, "open=[{}in.shp] crs=EPSG:32633");
        assertTrueLengths();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "zip", "gpkg", "geojson", "kml", "xlsx"})
    void anExportImportsAsTheStandThatItWas(String ending) throws IOException {
        writeStand(412_000, 5_400_000);
        String plot = " crs=EPSG:32633 x0=412000 y0=5400000 width=60";
        run(ImportStemMap.class, "open=[{}stems.csv]" + plot);
        StemMap before = map();
        run(ExportStemMap.class, "save=[{}out." + ending + "]");
        run(ImportStemMap.class, "open=[{}out." + ending + "]" + ("xlsx".equals(ending) ? plot : ""));
        assertArrayEquals(before.positions().ys(), map().positions().ys(), 0.001);
        assertClose(3600, map().plot().area(), 1e-4);
        assertEquals("007", map().stems().mark("tag").text(7));
        assertArrayEquals(
                before.stems().mark("dbh").numbers(), map().stems().mark("dbh").numbers());
    }

    @Test
    void externalEntitiesAreNotRead() throws IOException {
        write("secret.txt", "hidden");
        write(
                "a.kml",
                "<?xml version=\"1.0\"?><!DOCTYPE kml [<!ENTITY e SYSTEM \""
                        + folder.resolve("secret.txt").toUri()
                        + "\">]><kml><Placemark><name>&e;</name><Point><coordinates>7,45</coordinates></Point>"
                        + "</Placemark></kml>");
        assertFalse(assertThrows(StemMapException.class, () -> run(ImportStemMap.class, "open=[{}a.kml]"))
                .getMessage()
                .contains("hidden"));
    }

    @ParameterizedTest
    @CsvSource({
        "shp, shp",
        "shp, dbf",
        "shp, prj",
        "shp.zip, shp.zip",
        "gpkg, gpkg",
        "kml, kml",
        "kmz, kmz",
        "gpx, gpx",
        "geojson, geojson"
    })
    @Timeout(300)
    void aDamagedFileOpensOrGetsAClearMessage(String ending, String part) throws IOException {
        writeStand(412_000, 5_400_000);
        convert(
                "stems.csv",
                "in." + ending,
                "-limit 12 -s_srs EPSG:32633 -t_srs EPSG:"
                        + ("gpx".equals(ending) ? "4326 -dsco GPX_USE_EXTENSIONS=YES" : "25833"));
        Damage.tryOn(folder.resolve("in." + part), () -> {
            run(ImportStemMap.class, "open=[{}in." + ending + "]");
            closeImages();
        });
    }
}
