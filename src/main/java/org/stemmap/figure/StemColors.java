package org.stemmap.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** The colour of each stem, and in a figure its shape. Immutable. */
public final class StemColors {
    private static final Color OTHER = new Color(0x999999);
    private static final int SHADES = 64;

    /** How many values of a numeric mark the legend shows. */
    private static final int SAMPLES = 5;

    /** Labels and their colours, in the legend's order. */
    public final Map<String, Color> legend = new LinkedHashMap<>();

    /** The place of each class in the palette. */
    private final Map<String, Integer> ranks = new HashMap<>();

    private final IntFunction<Color> colors;
    private final IntFunction<String> classes;

    StemColors(Color plain) {
        colors = stem -> plain;
        classes = stem -> "";
    }

    StemColors(Mark mark, Palette palette) {
        boolean isClass = !mark.isNumeric()
                || MarkRole.SPECIES.matches(mark.name())
                || !mark.levels(5).isEmpty();
        colors = isClass ? byClass(mark, palette) : byValue(mark, palette);
        classes = mark::text;
    }

    /** Whether it is the grey of stems without a class of their own. */
    static boolean isOther(Color color) {
        return OTHER.equals(color);
    }

    public Color of(int stem) {
        return colors.apply(stem);
    }

    Marker markerOf(int stem) {
        return markerOfClass(classes.apply(stem));
    }

    /** A circle for what is no class of its own. */
    Marker markerOfClass(String label) {
        return Marker.values()[ranks.getOrDefault(label, 0) % Marker.values().length];
    }

    /** Where there are more classes than colours, the commonest get one, and the rest are grey. */
    private IntFunction<Color> byClass(Mark mark, Palette palette) {
        Map<String, Integer> counts = mark.counts();
        List<String> levels = mark.levels(palette.classes.size());
        if (levels.isEmpty())
            levels = counts.keySet().stream().limit(palette.classes.size() - 1).collect(Collectors.toList());
        for (String level : levels) {
            legend.put(level, palette.ofClass(ranks.size()));
            ranks.put(level, ranks.size());
        }
        Map<String, Color> ofLevel = new HashMap<>(legend);
        if (levels.stream().mapToLong(counts::get).sum() < mark.size())
            legend.putIfAbsent(
                    counts.size() > levels.size() ? counts.size() - levels.size() + " others" : "not given", OTHER);
        return stem -> ofLevel.getOrDefault(mark.text(stem), OTHER);
    }

    private IntFunction<Color> byValue(Mark mark, Palette palette) {
        DoubleSummaryStatistics range =
                Arrays.stream(mark.numbers()).filter(Double::isFinite).summaryStatistics();
        double span = range.getMax() - range.getMin();
        for (int i = 0; i < SAMPLES && range.getCount() > 0; i++)
            legend.put(Numbers.brief(range.getMin() + span * i / (SAMPLES - 1)), palette.ofValue(i / (SAMPLES - 1.0)));
        if (range.getCount() < mark.size()) legend.put("not given", OTHER);
        Color[] shades = IntStream.range(0, SHADES)
                .mapToObj(i -> palette.ofValue(i / (SHADES - 1.0)))
                .toArray(Color[]::new);
        return stem -> Double.isFinite(mark.number(stem))
                ? shades[(int) ((SHADES - 1) * (mark.number(stem) - range.getMin()) / span)]
                : OTHER;
    }

    /** Viridis, for a share from 0 to 1. */
    public static Color ramp(double share) {
        return Palette.SAFE.ofValue(share);
    }
}
