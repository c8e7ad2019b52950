package org.stemmap.io.geo;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * Writes a stem map as GeoJSON: a point per stem, then the plot. Readers take GeoJSON for degrees, so any other
 * system, and also a local grid, is named in the member crs.
 */
public final class GeoJsonExport {
    private final JsonWriter json;

    private GeoJsonExport(JsonWriter json) {
        this.json = json;
    }

    public static void save(StemMap map, OutputFile file, Consumer<String> notes, Progress progress) {
        warnOfLocalGrid(map.survey(), notes);
        file.writeText(out -> new GeoJsonExport(new JsonWriter(out)).write(map, progress));
    }

    static void save(Areas areas, OutputFile file, Consumer<String> notes, Progress progress) {
        warnOfLocalGrid(areas.survey, notes);
        file.writeText(out -> new GeoJsonExport(new JsonWriter(out)).write(areas, progress));
    }

    private static void warnOfLocalGrid(Survey survey, Consumer<String> notes) {
        if (!survey.placement().isPresent())
            notes.accept("Warning: this map has no coordinate system, so the GeoJSON is marked as a local grid in "
                    + survey.unit
                    + ". GDAL and QGIS follow that, but web maps take any GeoJSON for degrees. A GeoPackage is safer.");
    }

    private void write(StemMap map, Progress progress) throws IOException {
        Features features = new Features(map);
        beginCollection(features.system, map.unit());
        json.name(ExportNotes.KEY).jsonValue(ExportNotes.describe(map));
        json.name("features").beginArray();
        for (int i = 0; i < map.size(); i++) {
            if (i % 1024 == 0) progress.report(i / (double) map.size());
            beginFeature("Point");
            point(features.stems, i);
            endFeature(map.stems().marks(), i);
        }
        beginPolygons(features.plot);
        endFeature(Collections.singletonList(Mark.ofTexts("role", "plot")), 0);
        json.endArray().endObject().flush();
    }

    private void write(Areas areas, Progress progress) throws IOException {
        beginCollection(areas.system(), areas.survey.unit);
        json.name("features").beginArray();
        List<MultiPolygon> shapes = areas.placed(progress);
        for (int i = 0; i < shapes.size(); i++) {
            progress.check();
            beginPolygons(shapes.get(i));
            endFeature(areas.columns, i);
        }
        json.endArray().endObject().flush();
    }

    private void beginCollection(Optional<Crs> system, Unit unit) throws IOException {
        json.beginObject().name("type").value("FeatureCollection");
        if (system.filter(Crs.WGS84::isSame).isPresent()) return;
        json.name("crs")
                .beginObject()
                .name("type")
                .value("name")
                .name("properties")
                .beginObject()
                .name("name")
                .value(system.map(GeoJsonExport::name).orElse(localGrid(unit)))
                .endObject()
                .endObject();
    }

    /** Closes the geometry, and adds one row of the marks as the feature's properties. */
    private void endFeature(List<Mark> marks, int row) throws IOException {
        json.endObject().name("properties").beginObject();
        for (Mark mark : marks) {
            json.name(mark.name());
            if (mark.isMissing(row)) json.nullValue();
            else if (mark.isNumeric() && Double.isFinite(mark.number(row))) json.jsonValue(mark.text(row));
            else json.value(mark.text(row));
        }
        json.endObject().endObject();
    }

    private static String name(Crs system) {
        return system.code > 0 ? "urn:ogc:def:crs:EPSG::" + system.code : system.text;
    }

    private static String localGrid(Unit unit) {
        return "LOCAL_CS[\"Local grid\",UNIT[\"" + unit + "\"," + (unit.isLength() ? Numbers.exact(unit.metres()) : "1")
                + "]]";
    }

    private void beginPolygons(Geometry shape) throws IOException {
        // RFC 7946 winds outer rings counterclockwise.
        List<List<Positions>> polygons = Features.polygons(shape, false);
        boolean parts = polygons.size() != 1;
        beginFeature(parts ? "MultiPolygon" : "Polygon");
        if (parts) json.beginArray();
        for (List<Positions> rings : polygons) {
            json.beginArray();
            for (Positions ring : rings) {
                json.beginArray();
                for (int i = 0; i < ring.size(); i++) point(ring, i);
                json.endArray();
            }
            json.endArray();
        }
        if (parts) json.endArray();
    }

    private void beginFeature(String geometry) throws IOException {
        json.beginObject()
                .name("type")
                .value("Feature")
                .name("geometry")
                .beginObject()
                .name("type")
                .value(geometry)
                .name("coordinates");
    }

    private void point(Positions at, int i) throws IOException {
        json.beginArray()
                .jsonValue(Numbers.exact(at.x(i)))
                .jsonValue(Numbers.exact(at.y(i)))
                .endArray();
    }
}
