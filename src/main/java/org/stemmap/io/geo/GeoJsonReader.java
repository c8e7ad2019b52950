package org.stemmap.io.geo;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.SpreadsheetText;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;

/** Reads GeoJSON a feature at a time: points become rows under x, y and their properties, and polygons areas. */
public final class GeoJsonReader {
    private final Cells cells = new Cells();
    private final Map<String, Integer> properties = new LinkedHashMap<>();
    private final List<Geometry> areas = new ArrayList<>();
    private int features;
    private int others;
    /** Whether Stem Map wrote the file, so that a text such as NA is a value and only null is missing. */
    private boolean exported;

    private GeoJsonReader() {}

    public static Layer read(InputFile file, String encoding, Consumer<String> notes, Progress progress)
            throws IOException {
        GeoJsonReader reader = new GeoJsonReader();
        JsonObject root = new JsonObject();
        try (JsonReader json = new JsonReader(file.text(encoding, notes))) {
            json.beginObject();
            while (json.hasNext()) {
                String name = json.nextName();
                if (!"features".equals(name)) {
                    root.add(name, JsonParser.parseReader(json));
                    continue;
                }
                reader.exported = root.has(GeoJsonFacts.MEMBER);
                json.beginArray();
                while (json.hasNext()) {
                    progress.check();
                    reader.add(JsonParser.parseReader(json).getAsJsonObject());
                }
                json.endArray();
            }
            json.endObject();
        }
        if (reader.features == 0 && (root.has("geometry") || root.has("coordinates") || root.has("geometries")))
            reader.add(root);
        if (reader.others > 0)
            notes.accept("Passed over " + Numbers.count(reader.others, "feature")
                    + " that are neither points nor polygons.");
        List<String> names = new ArrayList<>(Arrays.asList("x", "y"));
        names.addAll(reader.properties.keySet());
        FieldTable table = new FieldTable(
                file.name(),
                new ColumnNames(names, Collections.emptyList(), true),
                reader.cells,
                IntStream.range(0, reader.cells.rows()).toArray(),
                TableFormat.Decimal.AUTO);
        return new Layer(
                table,
                new GeoJsonFacts(
                        reader.areas,
                        root.has(GeoJsonFacts.MEMBER) ? root.getAsJsonObject(GeoJsonFacts.MEMBER) : new JsonObject()));
    }

    private void add(JsonObject feature) {
        features++;
        JsonElement values = feature.get("properties");
        add(
                feature.has("geometry") ? feature.get("geometry") : feature,
                values != null && values.isJsonObject() ? values.getAsJsonObject() : new JsonObject());
    }

    private void add(JsonElement geometry, JsonObject values) {
        if (geometry.isJsonNull()) {
            addRow(new JsonArray(), values);
            return;
        }
        JsonObject shape = geometry.getAsJsonObject();
        JsonArray at = shape.getAsJsonArray("coordinates");
        switch (shape.get("type").getAsString()) {
            case "Point":
                addRow(at, values);
                break;
            case "MultiPoint":
                at.forEach(point -> addRow(point.getAsJsonArray(), values));
                break;
            case "Polygon":
                addArea(at);
                break;
            case "MultiPolygon":
                at.forEach(part -> addArea(part.getAsJsonArray()));
                break;
            case "GeometryCollection":
                shape.getAsJsonArray("geometries").forEach(part -> add(part, values));
                break;
            default:
                others++;
        }
    }

    private void addRow(JsonArray point, JsonObject values) {
        values.keySet().forEach(name -> properties.putIfAbsent(name, properties.size() + 2));
        List<String> row = new ArrayList<>(Collections.nCopies(properties.size() + 2, ""));
        for (int axis = 0; axis < 2; axis++) row.set(axis, point.size() < 2 ? "NA" : text(point.get(axis)));
        values.entrySet().forEach(entry -> row.set(properties.get(entry.getKey()), text(entry.getValue())));
        cells.add(features, row);
    }

    private String text(JsonElement value) {
        if (!value.isJsonPrimitive()) return value.isJsonNull() ? "" : value.toString();
        String text = value.getAsString();
        // JSON needs no guard against formulas, so an apostrophe that is there belongs to the text.
        return text.startsWith("'") || exported && value.getAsJsonPrimitive().isString()
                ? SpreadsheetText.guard(text)
                : text;
    }

    private void addArea(JsonArray rings) {
        LinearRing[] all = new LinearRing[rings.size()];
        for (int r = 0; r < all.length; r++) {
            List<double[]> corners = new ArrayList<>();
            rings.get(r)
                    .getAsJsonArray()
                    .forEach(corner -> corners.add(new double[] {
                        corner.getAsJsonArray().get(0).getAsDouble(),
                        corner.getAsJsonArray().get(1).getAsDouble()
                    }));
            all[r] = PolygonPlot.polygon(Positions.of(corners)).getExteriorRing();
        }
        areas.add(new GeometryFactory().createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length)));
    }
}
