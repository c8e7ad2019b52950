package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertRefused;

import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.fit.ThomasFit;
import org.stemmap.imagej.MapDocument;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

class StoredMapTest extends CommandCase {

    @ParameterizedTest
    @MethodSource("org.stemmap.testing.Stands#plots")
    void aTiffKeepsTheWholeMap(Plot plot) {
        StemMap map = Stands.marked(plot, plot == Stands.CIRCLE ? 20_000 : 50, 1);
        show(map);
        run(StemMapStyle.class, "color=height pixels=400");
        saveAndReopen();
        assertEquals(whole(map), whole(map()));
        assertEquals("height", holder().document().style.color);
        assertTrue(holder().image.getOverlay().size() > 1);
    }
    /** Stored by the first release. The file must never be written anew. */
    @Test
    void formatOneOpensWhole() {
        IJ.openImage("src/test/resources/stored/format-1.tif").show();
        MapDocument document = holder().document();
        assertEquals(Unit.FOOT, map().unit());
        assertEquals(Unit.INCH, map().survey().diameterUnit);
        assertEquals(Stands.POLYGON.area(), map().plot().area(), 1e-6);
        assertArrayEquals(
                new double[] {412_010.123456789, 412_040.5, 412_005},
                map().positions().xs());
        assertArrayEquals(
                new double[] {5_400_005.37, 5_400_020.25, 5_400_040},
                map().positions().ys());
        assertArrayEquals(
                new double[] {12.7, Double.NaN, 30}, map().stems().mark("dbh").numbers());
        assertEquals("007", map().stems().mark("tag").text(0));
        assertEquals("\u00c9pic\u00e9a", map().stems().mark("species").text(2));
        assertEquals(200, document.style.pixels);
        assertEquals(2.5, ((ThomasFit) document.fit().orElseThrow()).sigma);
        assertEquals(List.of("// made for a test"), document.history);
    }

    /** Stored by release 1.1.0. The file must never be written anew. */
    @Test
    void formatTwoOpensWhole() {
        IJ.openImage("src/test/resources/stored/format-2.tif").show();
        assertEquals(3857, Ground.of(map().survey()).orElseThrow().system.code);
        assertArrayEquals(
                new double[] {7.0001, 45.0002},
                map().survey()
                        .placement()
                        .orElseThrow()
                        .toDegrees(map().positions().x(0), map().positions().y(0)),
                1e-9);
        assertEquals(List.of("007", "b", "c"), map().stems().mark("tag").levels(9));
        assertEquals(1.5, map().doubt(Doubt.Kind.CROWNS).orElseThrow().value);
        assertEquals(2.5, ((ThomasFit) holder().document().fit().orElseThrow()).sigma);
        assertEquals(List.of("// made for a test"), holder().document().history);
    }

    /** Release 1.1.0 saved the map and exported the table. Neither file must ever be written anew. */
    @Test
    void aMapSavedByTheSecondReleaseExportsAsItDidThen() throws IOException {
        IJ.openImage("src/test/resources/stored/release-1.1.0.tif").show();
        run(ExportStemMap.class, "save=[{}now.csv]");
        assertEquals(Files.readString(Path.of("src/test/resources/stored/release-1.1.0.csv")), read("now.csv"));
        assertEquals(Math.PI * 144, map().plot().area(), 1e-9);
        assertEquals("cohort", holder().document().style.color);
        assertEquals(0.654, ((ThomasFit) holder().document().fit().orElseThrow()).sigma, 0.0005);
        assertTrue(holder().document().history.get(0).contains("Generate Two-Cohort Stand"));
    }

    /** Stored by the first release, from longitudes and latitudes. */
    @Test
    void formatOneFromDegreesKeepsItsMetresAndItsDegrees() {
        IJ.openImage("src/test/resources/stored/format-1-degrees.tif").show();
        assertArrayEquals(
                new double[] {0.0, 23.654009382715575, 15.769339588500394},
                map().positions().xs());
        ResultsTable stems = run(ShowStemTable.class, "").table;
        assertArrayEquals(new double[] {7.0001, 7.0004, 7.0003}, stems.getColumn("longitude"), 1e-12);
        assertArrayEquals(new double[] {45.0002, 45.0001, 45.0005}, stems.getColumn("latitude"), 1e-12);
        run(ExportStemMap.class, "save=[{}a.kml]");
    }

    @Test
    void aDamagedOrNewerMapGetsAMessage() {
        show(Stands.marked(Stands.POLYGON, 20, 2));
        ImagePlus image = holder().image;
        String stored = image.getProp("StemMap");
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 300; trial++) {
            int at = random.nextInt(10, stored.length() - 4);
            String altered = (stored.charAt(at) == 'A' ? "B" : "A") + stored.substring(at + 1);
            image.setProp("StemMap", stored.substring(0, at) + (trial % 2 == 0 ? "" : altered));
            assertRefused(this::map, "damaged");
        }
        image.setProp("StemMap", stored.replace("stemmap;2;", "stemmap;3;"));
        assertRefused(this::map, "format 3", "update");
    }

    @Test
    void northIsUpAndTheImageIsCalibrated() {
        show(new StemMap(new Stems(Stands.at(20, 15, 60, -15)), Stands.RECTANGLE, Unit.METRE));
        Positions pixels = holder().document().pixels();
        Calibration scale = holder().image.getCalibration();
        assertTrue(pixels.y(0) < pixels.y(1));
        assertEquals(20, scale.getX(pixels.x(0)), 1e-9);
        assertEquals(15, scale.getY(pixels.y(0), holder().image.getHeight()), 1e-9);
    }
}
