package org.stemmap.common;

import java.util.Arrays;

/**
 * Sorts the indices of numbers, which the JDK can do only with an object for each. They are dealt into as many buckets
 * as there are numbers, so the values of a test's simulations are sorted in a few passes.
 */
public final class Order {
    /** A bucket with more values than this is dealt out again. The others are left to an insertion sort. */
    private static final int FULL = 24;

    private Order() {}

    /** The indices from the least value to the greatest. Equal values keep their order. None may be NaN. */
    public static int[] ascending(double[] values) {
        int[] order = new int[values.length];
        for (int i = 0; i < order.length; i++) order[i] = i;
        deal(values, order, 0, order.length);
        insert(values, order);
        return order;
    }

    /** The least and the greatest value go to different buckets, so each level has fewer values than the last. */
    private static void deal(double[] values, int[] order, int from, int to) {
        int count = to - from;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = from; k < to; k++) {
            if (values[order[k]] < least) least = values[order[k]];
            if (values[order[k]] > most) most = values[order[k]];
        }
        double scale = (count - 1) / (most - least);
        if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) return;
        int[] ends = distribute(values, order, from, to, least, scale);
        for (int bucket = 0, start = 0; bucket < count; start = ends[bucket++]) {
            if (ends[bucket] - start > FULL) deal(values, order, from + start, from + ends[bucket]);
        }
    }

    /** A counting sort by the bucket, which gives the end of each. */
    private static int[] distribute(double[] values, int[] order, int from, int to, double least, double scale) {
        int[] indices = Arrays.copyOfRange(order, from, to);
        int[] next = new int[indices.length + 1];
        for (int i : indices) next[(int) ((values[i] - least) * scale) + 1]++;
        for (int bucket = 1; bucket < next.length; bucket++) next[bucket] += next[bucket - 1];
        for (int i : indices) order[from + next[(int) ((values[i] - least) * scale)]++] = i;
        return next;
    }

    private static void insert(double[] values, int[] order) {
        for (int k = 1; k < order.length; k++) {
            int index = order[k];
            int place = k;
            for (; place > 0 && values[order[place - 1]] > values[index]; place--) order[place] = order[place - 1];
            order[place] = index;
        }
    }
}
