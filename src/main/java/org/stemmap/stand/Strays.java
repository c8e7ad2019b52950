package org.stemmap.stand;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;

/** The few stems that stand far from all others, as a slip of a digit puts them. Immutable. */
public final class Strays {
    /** Beyond this many times the stand's own width, a stem cannot be part of it. */
    private static final double ABSURD = 10;

    private final Positions stems;

    /** Per stem: its distance from the box around the others, in widths of that box; 0 for one that is no stray. */
    private final double[] away;

    public Strays(Positions stems) {
        this.stems = stems;
        int n = stems.size();
        away = new double[n];
        if (n < 6) return;
        // More than four at one end, in a stand of ordinary size, are a subplot of their own.
        int few = Numbers.clamp(n / 15, 1, 4) + n / 500;
        double[] x = stems.xs();
        double[] y = stems.ys();
        Arrays.sort(x);
        Arrays.sort(y);
        Bounds core = new Bounds(x[few], y[few], x[n - 1 - few], y[n - 1 - few]);
        if (core.diagonal() == 0) return;
        double gap = 0.4 + 5.0 / n + 0.5 / Math.sqrt(n);
        Bounds bulk = stems.select(IntStream.range(0, n)
                        .filter(i -> beyond(core, i) <= gap)
                        .toArray())
                .bounds();
        Arrays.setAll(away, i -> beyond(bulk, i) > gap ? beyond(bulk, i) : 0);
    }

    private double beyond(Bounds box, int i) {
        return Math.max(
                        Math.max(box.minX - stems.x(i), stems.x(i) - box.maxX),
                        Math.max(box.minY - stems.y(i), stems.y(i) - box.maxY))
                / Math.max(box.width(), box.height());
    }

    public boolean isStray(int stem) {
        return away[stem] > 0;
    }

    /** Whether it is so far off that its position must be wrong. */
    public boolean isAbsurd(int stem) {
        return away[stem] > ABSURD;
    }
}
