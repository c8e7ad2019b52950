package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;

/**
 * Finds the circles within which all stems below some size stand. The clearest is found first, and further ones among
 * the stems on each side of its size, so that each circle rests on evidence of its own.
 */
final class SizeCircles {
    /** The chance of so central a size class, among all that are tried, must be below this. */
    private static final double CHANCE = 1e-5;
    /** No design has more than four circles, which two rounds of splitting find. */
    private static final int DEEPEST = 3;

    private final Mark sizes;
    private final Positions offsets;
    private final double[] radius;

    /** The smallest stems, up to some count, and the distance within which they stand. */
    private static final class Split {
        final int count;
        final double reach;
        /** The logarithm of the chance that so many stand so near. */
        final double chance;

        Split(int count, double reach, double chance) {
            this.count = count;
            this.reach = reach;
            this.chance = chance;
        }
    }

    /** The offsets are from each stem's centre. */
    SizeCircles(Mark sizes, Positions offsets) {
        this.sizes = sizes;
        this.offsets = offsets;
        radius = IntStream.range(0, offsets.size())
                .mapToDouble(i -> Math.hypot(offsets.x(i), offsets.y(i)))
                .toArray();
    }

    /** {size limit, radius} of each inner circle, from the innermost. */
    List<double[]> found() {
        int[] bySize = IntStream.range(0, sizes.size())
                .filter(i -> sizes.number(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(sizes::number))
                .mapToInt(i -> i)
                .toArray();
        return among(bySize, 1);
    }

    private List<double[]> among(int[] bySize, int depth) {
        List<double[]> circles = new ArrayList<>();
        if (depth > DEEPEST) return circles;
        double[] radii =
                Arrays.stream(bySize).mapToDouble(i -> radius[i]).sorted().toArray();
        Split best = IntStream.of(0, 1, 2, bySize.length / 200)
                .distinct()
                .mapToObj(slips -> clearest(bySize, radii, slips))
                .min(Comparator.comparingDouble(split -> split.chance))
                .get();
        if (best.count == 0) return circles;
        circles.addAll(among(
                Arrays.stream(bySize, 0, best.count)
                        .filter(i -> radius[i] <= best.reach)
                        .toArray(),
                depth + 1));
        boolean nearlyWhole = Math.ceil(best.reach) < 1.04 * best.reach;
        double[] own = {limit(bySize, best.count), nearlyWhole ? Math.ceil(best.reach) : Math.ceil(10 * best.reach) / 10
        };
        circles.add(own);
        among(Arrays.copyOfRange(bySize, best.count, bySize.length), depth + 1).stream()
                .filter(wider -> wider[1] > 1.15 * own[1] && wider[0] > 1.15 * own[0])
                .forEach(circles::add);
        return circles;
    }

    /** So many small stems may lie outside their circle by mistake. The count is 0 where no split is clear enough. */
    private Split clearest(int[] bySize, double[] radii, int slips) {
        int n = bySize.length;
        Split best = new Split(0, 0, Math.log(CHANCE));
        PriorityQueue<Double> farthest = new PriorityQueue<>();
        double east = 0;
        double north = 0;
        for (int k = 1; k < n - 3; k++) {
            int last = bySize[k - 1];
            farthest.add(radius[last]);
            if (farthest.size() > slips + 1) farthest.poll();
            east += offsets.x(last) / Math.max(1e-9, radius[last]);
            north += offsets.y(last) / Math.max(1e-9, radius[last]);
            double reach = farthest.peek();
            // A class ends between two sizes, and well inside the plot.
            if (k < 6 + (slips > 2 ? 20 * slips : 0)
                    || sizes.number(bySize[k]) == sizes.number(last)
                    || reach > 0.85 * radii[n - 1]) continue;
            // Equal distances differ by a rounding error here, so the search looks just beyond them.
            int within = Math.abs(Arrays.binarySearch(radii, reach * (1 + 1e-9)) + 1);
            double chance = logChoices(Math.max(within, k), k - slips) - logChoices(n, k - slips) + slips * Math.log(k);
            // A patch of saplings near the centre lies to one side of it.
            boolean allRound = Math.hypot(east, north) < 0.4 * k + 1.2 * Math.sqrt(k);
            if (chance < best.chance && allRound) best = new Split(k, reach, chance);
        }
        return best;
    }

    private static double logChoices(int n, int k) {
        return Gamma.logGamma(n + 1.0) - Gamma.logGamma(n - k + 1.0);
    }

    /** The roundest size just below that of the k-th stem, which is the smallest outside the class. */
    private double limit(int[] bySize, int k) {
        double least = sizes.number(bySize[k]);
        return DoubleStream.of(10, 5, 1, 0.5)
                .map(step -> step * Math.floor(least / step))
                .filter(round -> round > 0.8 * least && round > sizes.number(bySize[k - 3]))
                .findFirst()
                .orElse(least);
    }
}
