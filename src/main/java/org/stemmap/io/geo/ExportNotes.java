package org.stemmap.io.geo;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** What Stem Map writes into a layer beside its features, so that it imports as the map that it was. Immutable. */
public final class ExportNotes {
    public static final ExportNotes NONE = new ExportNotes(new JsonObject());

    /** The name under which a file holds it. */
    static final String KEY = "stemmap";

    private final JsonObject member;

    ExportNotes(JsonObject member) {
        this.member = member;
    }

    static ExportNotes parse(String json) {
        return new ExportNotes(JsonParser.parseString(json).getAsJsonObject());
    }

    static String describe(StemMap map) {
        JsonObject member = new JsonObject();
        member.addProperty("unit", map.unit().toString());
        member.addProperty("diameter_unit", map.survey().diameterUnit.toString());
        member.addProperty("plot_guessed", map.plotGuessed());
        map.survey().placement().ifPresent(place -> member.add("system", new Gson().toJsonTree(place.stored())));
        if (map.plot() instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) map.plot();
            member.add("circle", new Gson().toJsonTree(new double[] {circle.centreX, circle.centreY, circle.radius}));
        }
        return member.toString();
    }

    /** Empty unless Stem Map wrote the file. The first release wrote an origin in the place of a system. */
    public Optional<Survey> survey() {
        if (texts("unit").size() != 1 || texts("diameter_unit").size() != 1) return Optional.empty();
        try {
            Ground ground = !texts("system").isEmpty()
                    ? Ground.restore(texts("system"))
                    : numbers("origin", 2)
                            .map(at -> Ground.ofFormatOne(at[0], at[1]))
                            .orElse(null);
            return Optional.of(new Survey(
                    Unit.named(texts("unit").get(0)),
                    Unit.named(texts("diameter_unit").get(0)),
                    ground));
        } catch (RuntimeException e) {
            throw new StemMapException("The file's notes on its units and its coordinate system are damaged.", e);
        }
    }

    public boolean plotGuessed() {
        return texts("plot_guessed").contains("true");
    }

    /** The exact circle that the file's polygon stands for, in the map's own coordinates. */
    public Optional<Plot> circle() {
        return numbers("circle", 3).map(circle -> new CirclePlot(circle[0], circle[1], circle[2]));
    }

    private List<String> texts(String key) {
        List<JsonElement> values = new ArrayList<>();
        if (member.has(key) && member.get(key).isJsonArray())
            member.getAsJsonArray(key).forEach(values::add);
        else if (member.has(key)) values.add(member.get(key));
        return values.stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .collect(Collectors.toList());
    }

    private Optional<double[]> numbers(String key, int count) {
        return Optional.of(texts(key).stream().mapToDouble(Numbers::parse).toArray())
                .filter(values -> values.length == count);
    }
}
