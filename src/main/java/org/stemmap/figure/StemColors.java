package org.stemmap.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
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

/** The colour of each stem, from palettes that stay distinct in colour-blind sight. Immutable. */
public final class StemColors {
    /** Okabe and Ito's palette, with the colours that show least on white last. */
    private static final int[] CLASSES = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0xF0E442
    };
    /** Viridis, without its palest end. */
    private static final int[] RAMP = {0x440154, 0x3E4A89, 0x26828E, 0x35B779, 0xB4DE2C};

    private static final Color OTHER = new Color(0x999999);
    private static final Color[] SHADES =
            IntStream.range(0, 64).mapToObj(i -> ramp(i / 63.0)).toArray(Color[]::new);

    /** Labels and their colours, in the legend's order. */
    public final Map<String, Color> legend = new LinkedHashMap<>();

    private final IntFunction<Color> colors;

    StemColors(Color plain) {
        colors = stem -> plain;
    }

    StemColors(Mark mark) {
        boolean classes = !mark.isNumeric()
                || MarkRole.SPECIES.matches(mark.name())
                || !mark.levels(5).isEmpty();
        colors = classes ? byClass(mark) : byValue(mark);
    }

    /** A class's place in the palette, by which it also gets a shape; 0 for any other colour. */
    static int rank(Color color) {
        return IntStream.range(0, CLASSES.length)
                .filter(k -> CLASSES[k] == (color.getRGB() & 0xFFFFFF))
                .findFirst()
                .orElse(0);
    }

    /** Whether it is the grey of stems without a class of their own. */
    static boolean isOther(Color color) {
        return OTHER.equals(color);
    }

    public Color of(int stem) {
        return colors.apply(stem);
    }

    private IntFunction<Color> byClass(Mark mark) {
        Map<String, Long> counts = IntStream.range(0, mark.size())
                .filter(i -> !mark.isMissing(i))
                .mapToObj(mark::text)
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        List<String> levels = mark.levels(CLASSES.length);
        if (levels.isEmpty())
            levels = counts.keySet().stream()
                    .sorted(Comparator.<String, Long>comparing(counts::get)
                            .reversed()
                            .thenComparing(text -> text))
                    .limit(CLASSES.length - 1)
                    .collect(Collectors.toList());
        Map<String, Color> classes = new HashMap<>();
        for (String level : levels) {
            classes.put(level, new Color(CLASSES[classes.size()]));
            legend.put(level, classes.get(level));
        }
        if (levels.stream().mapToLong(counts::get).sum() < mark.size())
            legend.putIfAbsent(
                    counts.size() > levels.size() ? counts.size() - levels.size() + " others" : "not given", OTHER);
        return stem -> classes.getOrDefault(mark.text(stem), OTHER);
    }

    private IntFunction<Color> byValue(Mark mark) {
        DoubleSummaryStatistics range =
                Arrays.stream(mark.numbers()).filter(Double::isFinite).summaryStatistics();
        double span = range.getMax() - range.getMin();
        for (int i = 0; i < RAMP.length && range.getCount() > 0; i++)
            legend.put(Numbers.brief(range.getMin() + span * i / (RAMP.length - 1)), new Color(RAMP[i]));
        if (range.getCount() < mark.size()) legend.put("not given", OTHER);
        return stem -> Double.isFinite(mark.number(stem))
                ? SHADES[(int) ((SHADES.length - 1) * (mark.number(stem) - range.getMin()) / span)]
                : OTHER;
    }

    /** Viridis, for a share from 0 to 1. */
    public static Color ramp(double share) {
        int low = Math.min(RAMP.length - 2, (int) (share * (RAMP.length - 1)));
        float part = (float) (share * (RAMP.length - 1) - low);
        float[] from = new Color(RAMP[low]).getRGBColorComponents(null);
        float[] to = new Color(RAMP[low + 1]).getRGBColorComponents(null);
        return new Color(
                from[0] + part * (to[0] - from[0]),
                from[1] + part * (to[1] - from[1]),
                from[2] + part * (to[2] - from[2]));
    }
}
