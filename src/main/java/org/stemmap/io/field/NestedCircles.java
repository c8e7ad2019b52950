package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.stemmap.common.Numbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/** Notices that small stems stand only near the centre, as where each size class is tallied in a circle of its own. */
final class NestedCircles {
    /** The chance of so central a size class, among all that are tried, must be below this. */
    private static final double CHANCE = 1e-5;

    private final Mark sizes;
    private final double[] radius;

    /** The stems with a diameter, smallest first. */
    private final int[] bySize;

    private final Positions offsets;

    private NestedCircles(Mark sizes, Positions offsets) {
        this.sizes = sizes;
        this.offsets = offsets;
        radius = IntStream.range(0, offsets.size())
                .mapToDouble(i -> Math.hypot(offsets.x(i), offsets.y(i)))
                .toArray();
        bySize = IntStream.range(0, sizes.size())
                .filter(i -> sizes.number(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(sizes::number))
                .mapToInt(i -> i)
                .toArray();
    }

    /** The offsets are from each stem's own centre, of which there are so many. The centre's options may be empty. */
    static void check(StemMap map, FieldTable rows, Positions offsets, int centres, String centre, Audit audit) {
        Optional<Mark> sizes = MarkRole.DIAMETER.find(map.stems());
        if (!sizes.isPresent() || map.size() > 100_000) return;
        NestedCircles nested = new NestedCircles(sizes.get(), offsets);
        List<double[]> classes = IntStream.range(0, 3)
                .mapToObj(nested::classes)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(Collections.emptyList());
        if (classes.isEmpty()) return;
        double[] outer = classes.get(classes.size() - 1);
        String limit = Numbers.exact(outer[0]);
        audit.warn(new Doubt(
                Doubt.Kind.NESTED,
                "Stems under " + limit + " " + map.survey().diameterUnit + " stand only within "
                        + map.unit().length(outer[1])
                        + " of the centre, as in nested (concentric) circles. Together they look crowded there. Import"
                        + " the large stems with "
                        + rows.where(sizes.get().name() + ">=" + limit)
                        + (centres > 1
                                ? "."
                                : ", or the inner circle with radius=" + Numbers.exact(classes.get(0)[1]) + centre
                                        + " outside=drop."),
                centres * Math.PI * classes.get(0)[1] * classes.get(0)[1]));
    }

    /**
     * {size limit, radius} of each inner circle, from the innermost. So many small stems may lie outside theirs by
     * mistake.
     */
    private List<double[]> classes(int slips) {
        int n = bySize.length;
        double[] radii =
                Arrays.stream(bySize).mapToDouble(i -> radius[i]).sorted().toArray();
        List<double[]> classes = new ArrayList<>();
        PriorityQueue<Double> farthest = new PriorityQueue<>();
        double best = 0;
        for (int k = 1; k < n - 3; k++) {
            farthest.add(radius[bySize[k - 1]]);
            if (farthest.size() > slips + 1) farthest.poll();
            double reach = farthest.peek();
            if (k < 6 || radius[bySize[k]] <= reach || reach > 0.85 * radii[n - 1]) continue;
            int within = -1 - Arrays.binarySearch(radii, Math.nextUp(reach));
            double chance = logChoices(Math.max(within, k), k - slips) - logChoices(n, k - slips) + slips * Math.log(k);
            // A class ends where the next size stands well outside, and a wider class counts only if it is as clear.
            if (chance > Math.log(CHANCE) || !surrounds(k)) continue;
            double[] found = {limit(k), Math.ceil(reach) < 1.04 * reach ? Math.ceil(reach) : Math.ceil(10 * reach) / 10
            };
            boolean wider = classes.isEmpty() || reach > 1.25 * classes.get(classes.size() - 1)[1];
            if (wider && (classes.isEmpty() || chance < 0.6 * best)) classes.add(found);
            else if (!wider && chance < best) classes.set(classes.size() - 1, found);
            else continue;
            best = chance;
        }
        return classes;
    }

    private static double logChoices(int n, int k) {
        return Gamma.logGamma(n + 1.0) - Gamma.logGamma(n - k + 1.0);
    }

    /** A patch of saplings near the centre lies to one side of it. */
    private boolean surrounds(int count) {
        double east = 0;
        double north = 0;
        for (int k = 0; k < count; k++) {
            east += offsets.x(bySize[k]) / Math.max(1e-9, radius[bySize[k]]);
            north += offsets.y(bySize[k]) / Math.max(1e-9, radius[bySize[k]]);
        }
        return Math.hypot(east, north) < 0.4 * count + 1.2 * Math.sqrt(count);
    }

    /** The roundest size just below that of the k-th stem, which is the smallest outside the circle. */
    private double limit(int k) {
        double least = sizes.number(bySize[k]);
        return DoubleStream.of(10, 5, 1, 0.5)
                .map(step -> step * Math.floor(least / step))
                .filter(round -> round > 0.8 * least && round > sizes.number(bySize[k - 3]))
                .findFirst()
                .orElse(least);
    }
}
