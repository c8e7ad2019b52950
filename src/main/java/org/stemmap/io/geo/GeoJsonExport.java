package org.stemmap.io.geo;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.StemMap;

/** Writes a stem map as GeoJSON: a point per stem, then the plot. A map made from degrees goes back to degrees. */
public final class GeoJsonExport {
    private final JsonWriter json;
    private final PointFunction place;

    private GeoJsonExport(JsonWriter json, PointFunction place) {
        this.json = json;
        this.place = place;
    }

    public static void save(StemMap map, Path file, Progress progress) {
        PointFunction place = map.survey().projection().isPresent()
                ? map.survey().projection().get()::toDegrees
                : (x, y) -> new double[] {x, y};
        OutputFile.writeText(file, out -> new GeoJsonExport(new JsonWriter(out), place).write(map, progress));
    }

    private void write(StemMap map, Progress progress) throws IOException {
        json.beginObject().name("type").value("FeatureCollection");
        json.name(GeoJsonFacts.MEMBER).jsonValue(GeoJsonFacts.describe(map).toString());
        json.name("features").beginArray();
        for (int i = 0; i < map.size(); i++) {
            if (i % 1024 == 0) progress.report(i / (double) map.size());
            beginFeature("Point");
            point(map.positions().x(i), map.positions().y(i));
            json.endObject().name("properties").beginObject();
            for (Mark mark : map.stems().marks()) {
                json.name(mark.name());
                if (mark.isMissing(i)) json.nullValue();
                else if (mark.isNumeric() && Double.isFinite(mark.number(i))) json.jsonValue(mark.text(i));
                else json.value(mark.text(i));
            }
            json.endObject().endObject();
        }
        plot(map.plot().outline());
        json.endArray().endObject().flush();
    }

    private void plot(Geometry outline) throws IOException {
        boolean parts = outline.getNumGeometries() > 1;
        beginFeature(parts ? "MultiPolygon" : "Polygon");
        if (parts) json.beginArray();
        for (int p = 0; p < outline.getNumGeometries(); p++) {
            Polygon polygon = (Polygon) outline.getGeometryN(p);
            json.beginArray();
            ring(polygon.getExteriorRing(), true);
            for (int h = 0; h < polygon.getNumInteriorRing(); h++) ring(polygon.getInteriorRingN(h), false);
            json.endArray();
        }
        if (parts) json.endArray();
        json.endObject()
                .name("properties")
                .beginObject()
                .name("role")
                .value("plot")
                .endObject()
                .endObject();
    }

    /** RFC 7946 winds outer rings counterclockwise, and holes clockwise. */
    private void ring(LinearRing ring, boolean outer) throws IOException {
        json.beginArray();
        for (Coordinate corner :
                (Orientation.isCCW(ring.getCoordinates()) == outer ? ring : ring.reverse()).getCoordinates())
            point(corner.x, corner.y);
        json.endArray();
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

    private void point(double x, double y) throws IOException {
        double[] at = place.apply(x, y);
        json.beginArray()
                .jsonValue(Numbers.exact(at[0]))
                .jsonValue(Numbers.exact(at[1]))
                .endArray();
    }
}
