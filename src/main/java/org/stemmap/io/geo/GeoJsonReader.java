package org.stemmap.io.geo;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.SpreadsheetText;
import org.stemmap.stand.Positions;

/** Reads GeoJSON a feature at a time. */
final class GeoJsonReader {
    private final Layer layer;

    private GeoJsonReader(Layer layer) {
        this.layer = layer;
    }

    static Layer read(InputFile file, String encoding, Consumer<String> notes, Progress progress) throws IOException {
        Layer layer = new Layer(file.title());
        GeoJsonReader reader = new GeoJsonReader(layer);
        JsonObject root = new JsonObject();
        try (JsonReader json = new JsonReader(file.text(encoding, notes))) {
            json.beginObject();
            while (json.hasNext()) {
                String name = json.nextName();
                if (!"features".equals(name)) {
                    root.add(name, JsonParser.parseReader(json));
                    if (ExportNotes.KEY.equals(name)) layer.exported = new ExportNotes(root.getAsJsonObject(name));
                    continue;
                }
                json.beginArray();
                while (json.hasNext()) {
                    progress.check();
                    reader.add(JsonParser.parseReader(json).getAsJsonObject());
                }
                json.endArray();
            }
            json.endObject();
        }
        if (root.has("geometry") || root.has("coordinates") || root.has("geometries")) reader.add(root);
        if (root.has("crs") && root.get("crs").isJsonObject()) {
            JsonObject system = root.getAsJsonObject("crs").getAsJsonObject("properties");
            layer.system = system.get(system.has("name") ? "name" : system.has("code") ? "code" : "href")
                    .getAsString();
        }
        return layer;
    }

    private void add(JsonObject feature) {
        layer.next();
        Map<String, String> values = new LinkedHashMap<>();
        JsonElement properties = feature.get("properties");
        if (properties != null && properties.isJsonObject())
            properties
                    .getAsJsonObject()
                    .entrySet()
                    .forEach(entry -> values.put(entry.getKey(), text(entry.getValue())));
        add(feature.has("geometry") ? feature.get("geometry") : feature, values, 0);
    }

    private void add(JsonElement geometry, Map<String, String> values, int depth) {
        if (geometry.isJsonNull()) {
            addPoint(new JsonArray(), values);
            return;
        }
        JsonObject shape = geometry.getAsJsonObject();
        String type = shape.get("type").getAsString();
        if ("GeometryCollection".equals(type) && depth < 10)
            shape.getAsJsonArray("geometries").forEach(part -> add(part, values, depth + 1));
        JsonArray at = shape.getAsJsonArray("coordinates");
        for (JsonElement part : type.startsWith("Multi") ? at : Collections.<JsonElement>singleton(at)) {
            if (type.endsWith("Point")) addPoint(part.getAsJsonArray(), values);
            else if (type.endsWith("LineString")) layer.addLine(corners(part));
            else if (type.endsWith("Polygon")) {
                List<Positions> rings = new ArrayList<>();
                part.getAsJsonArray().forEach(ring -> rings.add(corners(ring)));
                layer.addArea(rings);
            }
        }
    }

    private void addPoint(JsonArray point, Map<String, String> values) {
        boolean placed =
                point.size() >= 2 && !point.get(0).isJsonNull() && !point.get(1).isJsonNull();
        layer.addPoint(
                placed ? point.get(0).getAsDouble() : Double.NaN,
                placed ? point.get(1).getAsDouble() : Double.NaN,
                values);
    }

    /** In a file that Stem Map wrote, a text such as NA is a value, and only null is missing. */
    private String text(JsonElement value) {
        if (!value.isJsonPrimitive()) return value.isJsonNull() ? "" : value.toString();
        return layer.exported != ExportNotes.NONE && value.getAsJsonPrimitive().isString()
                ? SpreadsheetText.guard(value.getAsString())
                : value.getAsString();
    }

    private static Positions corners(JsonElement line) {
        List<double[]> corners = new ArrayList<>();
        line.getAsJsonArray()
                .forEach(corner -> corners.add(new double[] {
                    corner.getAsJsonArray().get(0).getAsDouble(),
                    corner.getAsJsonArray().get(1).getAsDouble()
                }));
        return Positions.of(corners);
    }
}
