package org.stemmap.inference.tests;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stemmap.common.Order;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;

/**
 * The extreme rank length test (Myllymaki et al. 2017). At each distance every curve gets its rank from the
 * nearer end, ties sharing a mid-rank. A curve is more extreme than another if its sorted ranks come first in
 * lexical order.
 */
final class ExtremeRankLength {
    private ExtremeRankLength() {}

    /**
     * For each curve, the share of all curves that are at least as extreme at the given distances. The side is as
     * in {@link GlobalTest}.
     */
    static double[] pValues(List<double[]> curves, int[] usable, int side, Progress progress) {
        int count = curves.size();
        double[][] values = curves.toArray(new double[0][]);
        int[] ranks = new int[count * usable.length];
        Parallel.each(usable.length, progress, u -> rank(column(values, usable[u]), side, ranks, u * count));
        int[][] sorted = sortedByCurve(ranks, count);
        return shares(count, (a, b) -> compare(sorted[a], sorted[b]));
    }

    private static double[] column(double[][] curves, int k) {
        double[] values = new double[curves.length];
        for (int c = 0; c < values.length; c++) values[c] = curves[c][k];
        return values;
    }

    /** Writes twice each value's rank, which is a whole number also for ties, from a place in the array on. */
    private static void rank(double[] values, int side, int[] ranks, int start) {
        int count = values.length;
        int[] order = Order.ascending(values);
        int below = 0;
        int upTo = 0;
        for (int c : order) {
            // Sums of the same terms in another order may differ in their last digits, and are still ties.
            double slack = 1e-11 * Math.abs(values[c]);
            while (values[order[below]] < values[c] - slack) below++;
            while (upTo < count && values[order[upTo]] <= values[c] + slack) upTo++;
            int fromBelow = below + upTo + 1;
            int fromAbove = 2 * (count + 1) - fromBelow;
            if (side == 0) ranks[start + c] = Math.min(fromBelow, fromAbove);
            else ranks[start + c] = side > 0 ? fromAbove : fromBelow;
        }
    }

    /**
     * Each curve's ranks in ascending order. The ranks are small numbers, so all curves are sorted in one pass: the
     * entries of each rank are chained, and the chains are dealt out in turn. The array is used up for the links.
     */
    private static int[][] sortedByCurve(int[] ranks, int count) {
        int[] last = new int[2 * (count + 1)];
        Arrays.fill(last, -1);
        for (int start = 0; start < ranks.length; start += count) chain(ranks, start, start + count, last);
        int[][] sorted = new int[count][ranks.length / count];
        int[] filled = new int[count];
        for (int rank = 0; rank < last.length; rank++) deal(rank, last[rank], ranks, sorted, filled);
        return sorted;
    }

    private static void chain(int[] ranks, int from, int to, int[] last) {
        for (int entry = from; entry < to; entry++) {
            int rank = ranks[entry];
            ranks[entry] = last[rank];
            last[rank] = entry;
        }
    }

    private static void deal(int rank, int lastEntry, int[] links, int[][] sorted, int[] filled) {
        for (int entry = lastEntry; entry >= 0; entry = links[entry]) {
            int curve = entry % sorted.length;
            sorted[curve][filled[curve]++] = rank;
        }
    }

    /** For each of the numbered curves, the share of all that come no later in this order. */
    static double[] shares(int count, Comparator<Integer> extremeFirst) {
        Integer[] order = new Integer[count];
        for (int c = 0; c < count; c++) order[c] = c;
        Arrays.sort(order, extremeFirst);
        double[] p = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            boolean tied = i + 1 < count && extremeFirst.compare(order[i], order[i + 1]) == 0;
            p[order[i]] = tied ? p[order[i + 1]] : (i + 1.0) / count;
        }
        return p;
    }

    private static int compare(int[] a, int[] b) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] != b[i]) return Integer.compare(a[i], b[i]);
        }
        return 0;
    }
}
