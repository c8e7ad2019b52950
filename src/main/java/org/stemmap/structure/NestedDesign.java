package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plots;
import org.stemmap.stand.StemMap;

/** The smaller circles in which the small stems of a plot were tallied, if there are any. Immutable. */
public final class NestedDesign {
    /** A radius may exceed its limit by this share, since crews round both the circles and the distances. */
    private static final double SLACK = 0.01;

    /** The text of the doubt by which a map keeps circles that the user stated. Stored maps hold it. */
    private static final String STATED = "Small stems were tallied in nested circles, which were stated for this map.";

    private final StemMap map;

    /** For each diameter limit, the area on which the stems under it were tallied. */
    private final TreeMap<Double, Double> areas;

    /** Whether the user gave the circles, or said that there are none. */
    private final boolean given;

    private NestedDesign(StemMap map, TreeMap<Double, Double> areas, boolean given) {
        this.map = map;
        this.areas = areas;
        this.given = given;
    }

    /** The circles that the map keeps: those last stated for it, or else those that the import found. */
    public static NestedDesign found(StemMap map) {
        TreeMap<Double, Double> areas = new TreeMap<>();
        map.doubts().forEach(doubt -> doubt.circles.forEach(areas::putIfAbsent));
        return new NestedDesign(map, areas, map.doubts().stream().anyMatch(doubt -> STATED.equals(doubt.text)));
    }

    /**
     * From the option nested=, such as "12:3, 30:8" for stems under 12 within 3 of the centre, and under 30 within 8.
     * A plot of several patches has these circles in each. An empty text gives the circles that the map keeps.
     */
    public static NestedDesign parse(String text, StemMap map) {
        if (text.trim().isEmpty()) return found(map);
        TreeMap<Double, Double> areas = new TreeMap<>();
        if ("none".equalsIgnoreCase(text.trim())) return new NestedDesign(map, areas, true);
        for (String entry : text.split("[,;]")) {
            String[] parts = entry.trim().split("\\s*:\\s*");
            double limit = parts.length == 2 ? Numbers.parse(parts[0]) : Double.NaN;
            double radius = parts.length == 2 ? Numbers.parse(parts[1]) : Double.NaN;
            StemMapException.require(
                    limit > 0 && radius > 0 && !areas.containsKey(limit),
                    "Each entry of nested= must be a diameter of its own, a colon and a radius, such as 30:8 for stems"
                            + " under 30 within 8 of the centre, but one is \"" + Words.shorten(entry.trim()) + "\".");
            areas.put(limit, Plots.pieces(map.plot()) * Math.PI * radius * radius);
        }
        double inner = 0;
        for (double area : areas.values()) {
            StemMapException.require(
                    area >= inner, "In nested= the larger stems must have the larger circle. Write diameter:radius.");
            StemMapException.require(
                    area <= map.plot().area() * Math.pow(1 + SLACK, 2),
                    "A circle of nested= is larger than the plot, which is "
                            + map.plot().describe(map.unit()) + ". Write diameter:radius.");
            inner = area;
        }
        return new NestedDesign(map, areas, true);
    }

    /** The map that keeps these circles in the place of its own. It is the same map if there is nothing new to keep. */
    public StemMap keptWith(StemMap other) {
        NestedDesign known = found(other);
        if (!given || areas.isEmpty() || known.given && known.areas.equals(areas)) return other;
        List<Doubt> doubts = new ArrayList<>(other.doubts());
        doubts.removeIf(doubt -> doubt.kind == Doubt.Kind.NESTED);
        doubts.add(new Doubt(Doubt.Kind.NESTED, STATED, areas.firstEntry().getValue(), areas));
        StemMap keeping = other.doubting(doubts);
        // A map takes no circle that is nearly as large as its plot.
        return keeping.doubt(Doubt.Kind.NESTED).isPresent() ? keeping : other;
    }

    /** Whether there are circles and yet no stem is small enough for any, as when their limits are in another unit. */
    public boolean isUnused(Tally tally) {
        return !areas.isEmpty()
                && IntStream.range(0, map.size())
                        .noneMatch(stem -> tally.hasDiameter(stem) && tally.diameter(stem) < areas.lastKey());
    }

    /** The area on which a stem was tallied. One with no diameter counts on the whole plot. */
    double area(double diameter) {
        Map.Entry<Double, Double> circle = diameter > 0 ? areas.higherEntry(diameter) : null;
        return circle == null ? map.plot().area() : Math.min(map.plot().area(), circle.getValue());
    }

    /** What a reader must know about the circles of these stems. */
    List<String> notes(Tally tally, int[] counted) {
        List<String> notes = new ArrayList<>();
        if (!given && (areas.isEmpty() || !tally.diameters.isPresent())) {
            map.doubt(Doubt.Kind.NESTED)
                    .ifPresent(doubt -> notes.add(
                            "Warning: the plot seems to have nested circles, but their sizes are not known, so"
                                    + " small stems count too little. Summarize Stand and Keep Stems let you state"
                                    + " them."));
        }
        if (given && isUnused(tally))
            notes.add("Warning: no stem is under " + Numbers.rounded(areas.lastKey(), 6) + " "
                    + map.survey().diameterUnit + ", so the nested circles change nothing. Their diameters must be in "
                    + map.survey().diameterUnit + ".");
        if (Arrays.stream(counted)
                .allMatch(stem -> area(tally.diameter(stem)) == map.plot().area())) return notes;
        String counting = "each stem counts by the area of its own circle: " + describe() + ", and the others on the"
                + " whole plot.";
        notes.add(
                given
                        ? Words.capitalized(counting)
                        : "Warning: the stems seem to stand in nested circles, so " + counting
                                + " If the crew had other circles, or more, state them in Summarize Stand or Keep"
                                + " Stems.");
        int[] beyond = Arrays.stream(counted)
                .filter(stem -> isBeyondItsCircle(stem, tally.diameter(stem)))
                .toArray();
        if (beyond.length > 0)
            notes.add("Warning: the circles do not hold all the stems that count by them. Outside of its own: "
                    + Numbers.count(beyond.length, "stem") + " (" + TallyNotes.named(map, beyond) + ").");
        return notes;
    }

    /** What nested circles mean for the clumps and openings of these stems; empty if all were mapped everywhere. */
    Optional<String> warningOnGround(int[] stems) {
        Optional<Mark> diameters = MarkRole.DIAMETER.find(map.stems());
        boolean partly = areas.isEmpty() || !diameters.isPresent()
                ? !given && map.doubt(Doubt.Kind.NESTED).isPresent()
                : Arrays.stream(stems)
                        .anyMatch(stem ->
                                area(diameters.get().number(stem)) < map.plot().area());
        if (!partly) return Optional.empty();
        return Optional.of("Warning: small stems were mapped on only a part of the plot (nested circles), so clumps,"
                + " openings and pattern hold only for the large stems alone. Choose those with a condition.");
    }

    /** Only a round plot tells where its centre is. */
    private boolean isBeyondItsCircle(int stem, double diameter) {
        if (!(map.plot() instanceof CirclePlot)) return false;
        CirclePlot plot = (CirclePlot) map.plot();
        double distance = Math.hypot(
                map.positions().x(stem) - plot.centreX, map.positions().y(stem) - plot.centreY);
        return distance > (1 + SLACK) * Math.sqrt(area(diameter) / Math.PI);
    }

    /** Such as "stems under 30 cm within a radius of 8 m". */
    private String describe() {
        int centres = Plots.pieces(map.plot());
        List<String> parts = new ArrayList<>();
        areas.forEach((limit, area) -> parts.add("stems under " + Numbers.rounded(limit, 6) + " "
                + map.survey().diameterUnit + " within a radius of "
                + Numbers.rounded(Math.sqrt(area / centres / Math.PI), 4) + " " + map.unit()
                + (centres > 1 ? " of " + centres + " centres" : "")));
        return String.join(", ", parts);
    }
}
