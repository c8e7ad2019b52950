package org.stemmap.inference;

import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.DistanceIndices;

/** A stand's distance indices, each with a two-sided Monte Carlo p-value against complete randomness. Immutable. */
public final class IndexTest {
    private final double[] observed;
    private final List<double[]> simulated;

    public IndexTest(StemMap map, TestSettings test, Progress progress) {
        DistanceIndices indices =
                new DistanceIndices(map.plot(), map.analysable().size());
        observed = indices.measure(map.positions(), progress);
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(test.seed), test.simulations);
        simulated = Parallel.map(
                test.simulations,
                progress,
                s -> indices.measure(map.plot().randomPositions(map.size(), streams[s]), progress));
    }

    public double value(DistanceIndices.Index index) {
        return observed[index.ordinal()];
    }

    /** NaN without simulations. */
    public double p(DistanceIndices.Index index) {
        if (simulated.isEmpty()) return Double.NaN;
        long below = simulated.stream()
                .filter(values -> values[index.ordinal()] <= value(index))
                .count();
        long above = simulated.stream()
                .filter(values -> values[index.ordinal()] >= value(index))
                .count();
        return Math.min(1, 2.0 * (Math.min(below, above) + 1) / (simulated.size() + 1));
    }

    /** One of aggregated, regular and random, at the 5% level; or untested. */
    public String verdict(DistanceIndices.Index index) {
        if (!(p(index) <= 0.05)) return simulated.isEmpty() ? "untested" : "random";
        return value(index) > 1 == (index == DistanceIndices.Index.CLARK_EVANS) ? "regular" : "aggregated";
    }
}
