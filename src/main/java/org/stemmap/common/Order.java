package org.stemmap.common;

/**
 * Sorts the indices of numbers, which the JDK can do only with an object for each. It is a merge sort, and so small
 * that Java compiles it within the first test.
 */
public final class Order {
    private Order() {}

    /** The indices from the least value to the greatest. Equal values keep their order. None may be NaN. */
    public static int[] ascending(double[] values) {
        int count = values.length;
        int[] order = new int[count];
        int[] merged = new int[count];
        for (int i = 0; i < count; i++) order[i] = i;
        for (int run = 1; run < count; run *= 2) {
            for (int from = 0; from < count; from += 2 * run)
                merge(values, order, merged, from, Math.min(count, from + run), Math.min(count, from + 2 * run));
            int[] spare = order;
            order = merged;
            merged = spare;
        }
        return order;
    }

    private static void merge(double[] values, int[] order, int[] into, int from, int middle, int to) {
        int left = from;
        int right = middle;
        int next = from;
        while (left < middle && right < to) {
            int a = order[left];
            int b = order[right];
            // 1 where the right one comes first. It is used in sums, since a branch would be mispredicted half the
            // time.
            int takesRight = values[b] < values[a] ? 1 : 0;
            into[next++] = a + (b - a) * takesRight;
            right += takesRight;
            left += 1 - takesRight;
        }
        while (left < middle) into[next++] = order[left++];
        while (right < to) into[next++] = order[right++];
    }
}
