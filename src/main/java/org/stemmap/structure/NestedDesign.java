package org.stemmap.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Plots;
import org.stemmap.stand.StemMap;

/** The smaller circles in which the small stems of a plot were tallied, if there are any. Immutable. */
public final class NestedDesign {
    /** Every stem was tallied on the whole plot. */
    public static final NestedDesign NONE = new NestedDesign(new TreeMap<>());

    /** For each diameter limit, the area on which the stems under it were tallied. */
    private final TreeMap<Double, Double> areas;

    private NestedDesign(TreeMap<Double, Double> areas) {
        this.areas = areas;
    }

    /** The circles that the import found. */
    public static NestedDesign found(StemMap map) {
        return NONE;
    }

    /**
     * From the option nested=, such as "12:3, 30:8" for stems under 12 within 3 of the centre, and under 30 within 8.
     * A plot of several patches has these circles in each. An empty text gives the circles that the import found.
     */
    public static NestedDesign parse(String text, StemMap map) {
        if (text.trim().isEmpty()) return found(map);
        if ("none".equalsIgnoreCase(text.trim())) return NONE;
        TreeMap<Double, Double> areas = new TreeMap<>();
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
                    area >= inner, "In nested= the larger stems must have the larger circle. Give diameter:radius.");
            StemMapException.require(
                    area <= map.plot().area() * (1 + 1e-3),
                    "A circle of nested= is larger than the plot, which is "
                            + map.plot().describe(map.unit()) + ". Give diameter:radius.");
            inner = area;
        }
        return new NestedDesign(areas);
    }

    public boolean isNested() {
        return !areas.isEmpty();
    }

    /** The area on which a stem was tallied. One with no diameter counts on the whole plot. */
    double area(double diameter, double plotArea) {
        Map.Entry<Double, Double> circle = diameter > 0 ? areas.higherEntry(diameter) : null;
        return circle == null ? plotArea : Math.min(plotArea, circle.getValue());
    }

    /** Such as "stems under 30 cm on 201.1 sq m (a radius of 8 m)". */
    String describe(StemMap map) {
        List<String> parts = new ArrayList<>();
        areas.forEach((limit, area) -> parts.add("stems under " + Numbers.rounded(limit, 6) + " "
                + map.survey().diameterUnit + " on " + map.unit().area(area) + " (a radius of "
                + map.unit().length(Math.sqrt(area / Plots.pieces(map.plot()) / Math.PI)) + ")"));
        return String.join(", ", parts);
    }
}
