package org.stemmap.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/** What each stem's neighbourhood is like, as new marks. */
public final class StemIndices {
    /** Mingling, differentiation and the angle index use the four nearest neighbours, as is the convention. */
    private static final int GROUP = 4;

    private static final double STANDARD_ANGLE = Math.toRadians(72);

    private final StemMap map;
    private final Positions at;
    private final NearestStems search;
    private final Progress progress;
    private final List<int[]> groups;

    public StemIndices(StemMap map, Progress progress) {
        this.map = map.analysable();
        this.progress = progress;
        at = map.positions();
        search = new NearestStems(at);
        groups = new ArrayList<>();
        for (int i = 0; i < at.size(); i++) {
            progress.check();
            groups.add(search.nearest(at.x(i), at.y(i), i, GROUP));
        }
    }

    public Mark nearestDistance() {
        return mark("nn_distance", i -> distance(i, groups.get(i)[0]));
    }

    /** 1 for a stem that is nearer to the edge than to its fourth neighbour, or than the radius; else 0. */
    public Mark edge(double radius) {
        return mark("edge", i -> {
            int[] group = groups.get(i);
            return map.plot().distanceToEdge(at.x(i), at.y(i)) < Math.max(radius, distance(i, group[group.length - 1]))
                    ? 1
                    : 0;
        });
    }

    /** The share of the angles between adjacent neighbours that are below 72 degrees. */
    public Mark uniformAngle() {
        return mark("uniform_angle", i -> {
            double[] bearings = Arrays.stream(groups.get(i))
                    .mapToDouble(j -> Math.atan2(at.y(j) - at.y(i), at.x(j) - at.x(i)))
                    .sorted()
                    .toArray();
            if (bearings.length < GROUP) return Double.NaN;
            return IntStream.range(0, GROUP)
                            .mapToDouble(k -> Math.abs(bearings[(k + 1) % GROUP] - bearings[k]))
                            .filter(angle -> Math.min(angle, 2 * Math.PI - angle) < STANDARD_ANGLE)
                            .count()
                    / (double) GROUP;
        });
    }

    /** The share of neighbours that are of another species. */
    public Mark mingling(Mark species) {
        return groupMean("mingling", (i, j) -> {
            if (species.isMissing(i) || species.isMissing(j)) return Double.NaN;
            return species.text(i).equals(species.text(j)) ? 0 : 1;
        });
    }

    /** The mean of 1 - smaller diameter / larger diameter over the neighbours. */
    public Mark differentiation(Mark diameters) {
        double[] size = diameters.numbers();
        return groupMean("differentiation", (i, j) -> 1 - Math.min(size[i], size[j]) / Math.max(size[i], size[j]));
    }

    /**
     * The sum of neighbour's diameter / own diameter / distance within the radius. Two stems count as no closer
     * than their trunks allow, which keeps the index of a forked tree finite.
     */
    public Mark hegyi(Mark diameters, double radius) {
        double[] size = diameters.numbers();
        double toLength = map.unit().isLength()
                ? map.survey().diameterUnit.metres() / map.unit().metres()
                : 0;
        return mark("hegyi", i -> {
            if (!(size[i] > 0)) return Double.NaN;
            double[] sum = {0};
            search.within(at.x(i), at.y(i), radius, j -> {
                double d = Math.max(distance(i, j), toLength * (size[i] + size[j]) / 2);
                if (j != i && size[j] > 0 && d > 0) sum[0] += size[j] / size[i] / d;
            });
            return sum[0];
        });
    }

    private interface Contrast {
        double between(int stem, int neighbour);
    }

    private Mark groupMean(String name, Contrast contrast) {
        return mark(name, i -> Arrays.stream(groups.get(i))
                .mapToDouble(j -> contrast.between(i, j))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    }

    private Mark mark(String name, IntToDoubleFunction value) {
        return Mark.ofNumbers(name, at.size(), i -> {
            progress.check();
            return value.applyAsDouble(i);
        });
    }

    private double distance(int i, int j) {
        return Math.hypot(at.x(i) - at.x(j), at.y(i) - at.y(j));
    }
}
