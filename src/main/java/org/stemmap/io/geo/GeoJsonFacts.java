package org.stemmap.io.geo;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.LocalProjection;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** What a GeoJSON file holds beside its points: areas, and the member "stemmap" that an export writes. */
public final class GeoJsonFacts {
    static final String MEMBER = "stemmap";
    public static final GeoJsonFacts NONE = new GeoJsonFacts(Collections.emptyList(), new JsonObject());

    public final List<Geometry> areas;
    private final JsonObject member;

    GeoJsonFacts(List<Geometry> areas, JsonObject member) {
        this.areas = areas;
        this.member = member;
    }

    static JsonObject describe(StemMap map) {
        JsonObject member = new JsonObject();
        member.addProperty("unit", map.unit().toString());
        member.addProperty("diameter_unit", map.survey().diameterUnit.toString());
        member.addProperty("plot_guessed", map.plotGuessed());
        map.survey().projection().ifPresent(origin -> member.add("origin", array(origin.longitude, origin.latitude)));
        if (map.plot() instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) map.plot();
            member.add("circle", array(circle.centreX, circle.centreY, circle.radius));
        }
        return member;
    }

    /** Empty unless Stem Map wrote the file. */
    public Optional<Survey> survey() {
        if (!isText("unit") || !isText("diameter_unit")) return Optional.empty();
        LocalProjection projection = numbers("origin", 2)
                .map(at -> new LocalProjection(at[0], at[1]))
                .orElse(null);
        return Optional.of(new Survey(
                Unit.named(member.get("unit").getAsString()),
                Unit.named(member.get("diameter_unit").getAsString()),
                projection));
    }

    public boolean plotGuessed() {
        return new JsonPrimitive(true).equals(member.get("plot_guessed"));
    }

    /** The exact circle that the file's polygon stands for, in the map's own coordinates. */
    public Optional<Plot> circle() {
        return numbers("circle", 3).map(circle -> new CirclePlot(circle[0], circle[1], circle[2]));
    }

    private boolean isText(String key) {
        return member.has(key) && member.get(key).isJsonPrimitive();
    }

    private Optional<double[]> numbers(String key, int count) {
        if (!member.has(key)
                || !member.get(key).isJsonArray()
                || member.getAsJsonArray(key).size() != count) return Optional.empty();
        return Optional.of(IntStream.range(0, count)
                .mapToDouble(
                        i -> Numbers.parse(member.getAsJsonArray(key).get(i).toString()))
                .toArray());
    }

    private static JsonArray array(double... values) {
        JsonArray array = new JsonArray();
        Arrays.stream(values).forEach(array::add);
        return array;
    }
}
