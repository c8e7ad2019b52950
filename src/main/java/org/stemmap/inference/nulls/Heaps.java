package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;

/**
 * Finds the readings on one axis that heap up on round values, where only some stems were rounded, or some more
 * coarsely than others.
 */
final class Heaps {
    /** The remainders of the readings are counted in so many bins across a step. */
    private static final int BINS = 500;

    /** The widths of a heap that are tried, in bins. Positions that were computed and then cut short blur a heap. */
    private static final int[] SHARP = {2, 10};

    private static final int[] BLURRED = {2, 10, 40, 110};

    /** The log likelihood ratio that a heap needs. Among all that are tried, chance gives it to one stand in 1,000. */
    private static final double EVIDENCE = 17;

    private static final double LEAST_SHARE = 0.09;

    /** A heap of this share is taken to hold all stems. */
    private static final double ALL = 0.93;

    private static final double NEARLY_ALL = 0.85;

    /** A sharp heap holds at least so many times what chance would put in it, unless all readings are coarse. */
    private static final double PROMINENCE = 2.5;

    private static final int FEWEST_MARKS = 4;
    private static final int MOST_LEVELS = 3;

    /** The decimal places below the finest step that are tried as a grain. Finer ones make no heaps. */
    private static final int GRAINS = 2;

    private final double[] values;
    private final double[] steps;
    private final int[] widths;

    /** For each reading, the scale of the coarsest heap that it is in. */
    final Scale[] scales;

    /** The same, without as many readings as are in a heap by chance. */
    final Scale[] likelyScales;

    private final Progress progress;

    /** The strongest heap among some readings. */
    private static final class Heap {
        double evidence = EVIDENCE;
        double step;
        int[] stems;

        /** The share of the readings that would be in it without any rounding. */
        double chance;
    }

    /** Readings in no heap keep the base, which all of them are on. */
    Heaps(double[] values, Frame frame, int axis, Scale base, Progress progress) {
        this.values = values;
        this.progress = progress;
        steps = frame.usualSteps(axis);
        widths = frame.canBePlanted() ? SHARP : BLURRED;
        scales = new Scale[values.length];
        Arrays.fill(scales, base);
        likelyScales = scales.clone();
        search(IntStream.range(0, values.length).toArray(), Math.max(base.step, grain()), MOST_LEVELS);
    }

    /**
     * The last decimal place that the readings were written to, if that is finer than any step that is tried; else 0.
     * Among centimetres a tenth of all readings end in any one digit, which must not pass for a heap.
     */
    private double grain() {
        double finest = Arrays.stream(steps).min().orElse(0);
        if (finest == 0) return 0;
        double grain = Math.pow(10, Math.ceil(Math.log10(finest) - 1e-9) - 1);
        for (int place = 0; place < GRAINS; place++, grain /= 10) {
            if (areMultiplesOf(grain)) return grain;
        }
        return 0;
    }

    private boolean areMultiplesOf(double grain) {
        for (double value : values) {
            if (Math.abs(value / grain - Math.rint(value / grain)) > Scale.NEAR) return false;
        }
        return true;
    }

    private void search(int[] stems, double baseStep, int levels) {
        if (levels == 0) return;
        Heap heap = new Heap();
        for (double step : steps) {
            progress.check();
            if (step > 1.9 * baseStep) improve(heap, stems, step, baseStep);
        }
        if (heap.stems == null) return;
        Scale scale = Scale.through(
                Arrays.stream(heap.stems).mapToDouble(i -> values[i]).toArray(), heap.step);
        double share = heap.stems.length / (double) stems.length;
        double rounded = (share - heap.chance) / (1 - heap.chance);
        int[] members = rounded >= ALL ? stems : heap.stems;
        for (int i : members) {
            scales[i] = scale;
            if (rounded >= ALL || new SplittableRandom(i).nextDouble() < rounded / share) likelyScales[i] = scale;
        }
        search(members, heap.step, levels - 1);
        if (rounded < ALL)
            search(
                    Arrays.stream(stems)
                            .filter(i -> Arrays.binarySearch(heap.stems, i) < 0)
                            .toArray(),
                    baseStep,
                    levels - 1);
    }

    private int bin(int stem, double step) {
        double turns = values[stem] / step;
        // Math.floor is a slow call until Java has optimized this method.
        double rest = turns - (long) turns;
        return (int) ((rest < 0 ? rest + 1 : rest) * BINS) % BINS;
    }

    /** The readings before each bin, over three turns, so that a window may reach beyond either end of the second. */
    private int[] countsBefore(int[] stems, double step) {
        int[] before = new int[3 * BINS + 1];
        for (int stem : stems) before[bin(stem, step) + 1]++;
        int sum = 0;
        for (int k = 1; k <= BINS; k++) {
            sum += before[k];
            before[k] = sum;
            before[k + BINS] = sum + stems.length;
            before[k + 2 * BINS] = sum + 2 * stems.length;
        }
        return before;
    }

    /** The first bin of the window of this width that holds the most readings. */
    private static int fullest(int[] before, int width) {
        int start = BINS;
        int most = -1;
        for (int k = BINS; k < 2 * BINS; k++) {
            if (before[k + width] - before[k] <= most) continue;
            most = before[k + width] - before[k];
            start = k;
        }
        return start;
    }

    private void improve(Heap best, int[] stems, double step, double baseStep) {
        int[] before = countsBefore(stems, step);
        for (int width : widths) {
            int start = fullest(before, width);
            int count = before[start + width] - before[start];
            // A heap must stand out from the values beside it, which planted trees that scatter about a row do not.
            int baseBins = (int) Math.ceil(BINS * baseStep / step - 1e-9);
            int flank = Math.max(width, baseBins);
            int end = Math.min(start + width + flank, before.length - 1);
            double beside = (before[end] - before[start - flank] - count) / 2.0;
            double chance = Math.max((width + (width > baseBins ? baseBins : 0)) / (double) BINS, baseStep / step);
            chance = Math.max(chance, beside / stems.length);
            // Clusters also gather in a wide window, so that must hold nearly all stems.
            if (width > SHARP[1]
                    ? count < NEARLY_ALL * stems.length
                    : count < Math.min(NEARLY_ALL, PROMINENCE * chance) * stems.length && baseStep < step / 4) continue;
            double evidence = evidence(count, stems.length, chance);
            // The margin keeps a step from losing to one of its own parts.
            // A wider window that holds all stems is the same heap, blurred by coordinates of few digits.
            boolean completes =
                    step == best.step && count >= ALL * stems.length && best.stems.length < ALL * stems.length;
            if (!completes && evidence <= best.evidence + (best.stems == null ? 0 : 2)) continue;
            int first = start;
            int[] members = Arrays.stream(stems)
                    .filter(i -> Math.floorMod(bin(i, step) - first, BINS) < width)
                    .toArray();
            if (!isWidespread(members, stems, step)) continue;
            best.evidence = Math.max(best.evidence, evidence);
            best.step = step;
            best.stems = members;
            best.chance = chance;
        }
    }

    private static double evidence(int count, int of, double chance) {
        double share = count / (double) of;
        if (!(share - chance >= LEAST_SHARE * (1 - chance)) || chance >= 1) return 0;
        return count * Math.log(share / chance)
                + (count == of ? 0 : (of - count) * Math.log((1 - share) / (1 - chance)));
    }

    /** Rounded stems are on many marks. A tight cluster heaps up too, but on a few. */
    private boolean isWidespread(int[] members, int[] stems, double step) {
        double origin = values[members[0]];
        Function<int[], Map<Long, Long>> byMark = some -> Arrays.stream(some)
                .mapToObj(i -> Math.round((values[i] - origin) / step))
                .collect(Collectors.groupingBy(mark -> mark, Collectors.counting()));
        Map<Long, Long> marks = byMark.apply(members);
        // The number of marks that would hold the members in equal parts with as many ties.
        double even = Math.pow(members.length, 2)
                / marks.values().stream().mapToDouble(count -> count * count).sum();
        return even >= FEWEST_MARKS
                && even >= 0.2 * Math.min(members.length, byMark.apply(stems).size());
    }
}
