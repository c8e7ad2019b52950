package org.stemmap.stand;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Stem positions as two flat arrays: x runs east and y north. */
public final class Positions {
    public static final Positions NONE = new Positions(new double[0], new double[0]);

    private final double[] x;
    private final double[] y;

    /** Takes the arrays over without a copy: the caller must not write to them afterwards. */
    public Positions(double[] x, double[] y) {
        if (x.length != y.length) throw new IllegalArgumentException("x and y differ in length");
        this.x = x;
        this.y = y;
    }

    /** From {x, y} pairs; further numbers in a row are ignored. */
    public static Positions of(List<double[]> points) {
        return new Positions(
                points.stream().mapToDouble(p -> p[0]).toArray(),
                points.stream().mapToDouble(p -> p[1]).toArray());
    }

    public int size() {
        return x.length;
    }

    public double x(int stem) {
        return x[stem];
    }

    public double y(int stem) {
        return y[stem];
    }

    public double[] xs() {
        return x.clone();
    }

    public double[] ys() {
        return y.clone();
    }

    public Positions select(int[] stems) {
        double[] someX = new double[stems.length];
        double[] someY = new double[stems.length];
        for (int i = 0; i < stems.length; i++) {
            someX[i] = x[stems[i]];
            someY[i] = y[stems[i]];
        }
        return new Positions(someX, someY);
    }

    public Positions plus(Positions more) {
        return new Positions(join(x, more.x), join(y, more.y));
    }

    /** Each position moved by a function from (x, y) to {x, y}. */
    public Positions map(PointFunction move) {
        double[] newX = new double[size()];
        double[] newY = new double[size()];
        for (int i = 0; i < size(); i++) {
            double[] point = move.apply(x[i], y[i]);
            newX[i] = point[0];
            newY[i] = point[1];
        }
        return new Positions(newX, newY);
    }

    /** The smallest box around the positions, of which there must be at least one. */
    public Bounds bounds() {
        DoubleSummaryStatistics east = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics north = Arrays.stream(y).summaryStatistics();
        return new Bounds(east.getMin(), north.getMin(), east.getMax(), north.getMax());
    }

    /**
     * For each stem, the first stem at exactly its position; that is itself, unless it repeats an earlier one.
     */
    public int[] firstAtSamePosition() {
        int[] slots = new int[Integer.highestOneBit(size() + 1) * 4];
        int[] first = new int[size()];
        for (int i = 0; i < size(); i++) {
            // Adding 0 turns -0.0 into 0.0.
            long hash = (Long.rotateLeft(Double.doubleToLongBits(x[i] + 0.0) * 0x9E3779B97F4A7C15L, 29)
                            ^ Double.doubleToLongBits(y[i] + 0.0))
                    * 0xBF58476D1CE4E5B9L;
            int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
            while (slots[slot] != 0 && (x[slots[slot] - 1] != x[i] || y[slots[slot] - 1] != y[i]))
                slot = (slot + 1) % slots.length;
            if (slots[slot] == 0) slots[slot] = i + 1;
            first[i] = slots[slot] - 1;
        }
        return first;
    }

    /** How many stems stand exactly where an earlier one does. */
    public int duplicates() {
        int[] first = firstAtSamePosition();
        return (int) IntStream.range(0, size()).filter(i -> first[i] != i).count();
    }

    static double[] join(double[] head, double[] tail) {
        double[] both = Arrays.copyOf(head, head.length + tail.length);
        System.arraycopy(tail, 0, both, head.length, tail.length);
        return both;
    }
}
