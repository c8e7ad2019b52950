package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Programs;
import org.stemmap.testing.Stands;

/** Openings, clumps and growing spaces as GDAL reads them. */
class AreaLayersTest extends CommandCase {
    @BeforeEach
    void openAStandInUtm() throws IOException {
        Positions at = Stands.random(Stands.POLYGON, 50, 3).positions();
        write("outline.wkt", Stands.POLYGON.outline().toText());
        write(
                "stems.csv",
                IntStream.range(0, 50)
                        .mapToObj(i -> at.x(i) + "," + at.y(i))
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));
        run(ImportStemMap.class, "open=[{}stems.csv] boundary=[{}outline.wkt] crs=EPSG:32633");
    }

    /** The features of a layer in UTM, which needs the file to state its own system. */
    private List<Map<String, String>> features(String file, String layer) throws IOException {
        Files.deleteIfExists(folder.resolve("read.csv"));
        String source = (file.endsWith(".zip") ? "/vsizip/" : "") + folder.resolve(file);
        Programs.run(
                "ogr2ogr",
                "-t_srs",
                "EPSG:32633",
                "-lco",
                "GEOMETRY=AS_WKT",
                folder.resolve("read.csv"),
                source,
                layer);
        return rows("read.csv");
    }

    private static Geometry shape(Map<String, String> feature) throws ParseException {
        return new WKTReader().read(feature.get("WKT"));
    }

    @Test
    void everyFormatHoldsTheOpenings() throws IOException, ParseException {
        for (String file : List.of("a.gpkg", "a.shp", "a.zip", "a.geojson", "a.kml")) {
            run(FindClumps.class, "distance=5 opening=3 save=[{}row.csv] export=[{}" + file + "]");
            Map<String, String> row = rows("row.csv").get(0);
            List<Map<String, String>> openings =
                    features(file, file.matches(".*(gpkg|kml)") ? "openings" : "a").stream()
                            .filter(feature -> "opening".equals(feature.get("kind")))
                            .toList();
            assertEquals(row.get("openings"), "" + openings.size(), file);
            double area = 0;
            for (Map<String, String> opening : openings)
                area += shape(opening).intersection(Stands.POLYGON.outline()).getArea();
            assertClose(Double.parseDouble(row.get("open_share")) * Stands.POLYGON.area(), area, 0.003);
        }
        assertRefused(() -> run(FindClumps.class, "export=[{}a.csv]"), ".gpkg");
    }

    @Test
    void eachStemLiesInItsOwnClumpAndItsOwnCell() throws IOException, ParseException {
        run(FindClumps.class, "export=[{}a.gpkg]");
        run(PatternIndices.class, "simulations=0 export=[{}a.gpkg]");
        List<Map<String, String>> clumps = features("a.gpkg", "clumps");
        List<Map<String, String>> cells = features("a.gpkg", "cells");
        for (int stem = 0; stem < 50; stem++) {
            Geometry cell = shape(cells.get(stem));
            Geometry point = cell.getFactory()
                    .createPoint(new Coordinate(
                            map().positions().x(stem), map().positions().y(stem)));
            assertEquals(0, cell.distance(point));
            assertClose(map().stems().mark("growing_space").number(stem), cell.getArea(), 1e-6);
            for (Map<String, String> clump : clumps)
                assertEquals(
                        clump.get("number").equals(map().stems().mark("clump").text(stem)),
                        shape(clump).contains(point));
        }
    }

    @Test
    void aGeoPackageKeepsOtherLayersAndEditedOnes() {
        run(ExportStemMap.class, "save=[{}a.gpkg]");
        run(FindClumps.class, "opening=3 export=[{}a.gpkg]");
        Programs.run("ogrinfo", folder.resolve("a.gpkg"), "-sql", "UPDATE openings SET stems = 7");
        run(FindClumps.class, "opening=99 export=[{}a.gpkg]");
        String layers = Programs.run("ogrinfo", folder.resolve("a.gpkg"));
        assertContains(layers, ": stems", ": plot", ": openings (", ": openings_map", ": clumps (");
        assertFalse(layers.contains("clumps_map"), layers);
        String exported = whole(map().with(new Stems(map().positions())));
        run(ImportStemMap.class, "open=[{}a.gpkg]");
        assertEquals(exported, whole(map()));
    }
}
