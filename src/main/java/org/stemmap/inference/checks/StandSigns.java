package org.stemmap.inference.checks;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Once;
import org.stemmap.common.Progress;
import org.stemmap.common.Recent;
import org.stemmap.inference.nulls.Measuring;
import org.stemmap.inference.nulls.Openings;
import org.stemmap.inference.nulls.StandKey;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.AlphaShape;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Strays;

/**
 * Quick signs in the positions of a stand, which decide whether a check is worth its simulations. Threads may share it.
 */
public final class StandSigns {
    private static final int PROBES = 3000;

    /**
     * The stems by which a gap must pass the usual largest one. Doubting a plot for gaps that random stands often leave
     * would withhold their claims, and the test would claim less often than its level says.
     */
    private static final double RARE_GAP = 2.5;

    /** In mean spacings. A third of random stems have a neighbour so near, and hardly any planted one has. */
    private static final double NEAR = 0.35;

    private static final Recent<StandKey, Openings> LAST_OPENINGS = new Recent<>();

    private final StemMap map;
    private final Once<Openings> openings = new Once<>();
    private final Once<Optional<Rows>> rows = new Once<>();
    private final Once<double[]> gaps = new Once<>();

    public StandSigns(StemMap map) {
        this.map = map;
    }

    int size() {
        return map.size();
    }

    public Openings openings(Progress progress) {
        return openings.get(
                () -> LAST_OPENINGS.get(new StandKey(map), () -> new Openings(Repeats.once(map, "", false), progress)));
    }

    Optional<Rows> rows(Progress progress) {
        return rows.get(() -> Rows.find(map, Measuring.searched(map, progress), progress));
    }

    /** The distance from each stem to its nearest neighbour. */
    private double[] gaps(Progress progress) {
        return gaps.get(() -> {
            Positions at = map.positions();
            NearestStems search = new NearestStems(at);
            double[] distances = new double[at.size()];
            for (int i = 0; i < distances.length; i++) {
                progress.check();
                distances[i] = search.distance(at.x(i), at.y(i), i);
            }
            return distances;
        });
    }

    /** The median distance to the nearest neighbour. */
    double usualGap(Progress progress) {
        return new Median().evaluate(gaps(progress));
    }

    /** How many stems have a neighbour closer than a distance. */
    long withNeighbour(double distance, Progress progress) {
        return Arrays.stream(gaps(progress)).filter(gap -> gap < distance).count();
    }

    /** How many would have one in a random stand. */
    double expectedWithNeighbour(double distance) {
        return -map.size() * Math.expm1(-Math.PI * distance * distance * map.density());
    }

    /** Whether far fewer stems have a close neighbour than in a random stand. */
    boolean isEvenlySpaced(Progress progress) {
        double near = NEAR / Math.sqrt(map.density());
        long count = withNeighbour(near, progress);
        double expected = expectedWithNeighbour(near);

        // Close stems come in pairs, which doubles the variance of their count.
        return count < 0.7 * expected && expected - count > 2 * Math.sqrt(2 * expected);
    }

    /** Whether the plot has a larger gap than nine random stands in ten leave. */
    static boolean hasGap(StemMap map) {
        NearestStems search = new NearestStems(map.positions());
        Positions probes = map.plot().randomPositions(PROBES, new SplittableRandom(0));
        double usual = Math.log(map.size()) + Math.log(Math.log(map.size() + 1)) + RARE_GAP;
        return IntStream.range(0, PROBES).anyMatch(i -> {
            double d = search.distance(probes.x(i), probes.y(i), -1);
            double expected = map.density() * Math.PI * d * d;
            return expected > usual && expected * map.plot().circleShare(probes.x(i), probes.y(i), 0.7 * d) > usual;
        });
    }

    /** As it is where the plot was given in another unit than the stems, or from another origin. */
    public static boolean isMostlyEmpty(StemMap map) {
        return map.size() >= 30 && Plots.pieces(map.plot()) == 1 && hullShare(map) < 0.45;
    }

    /** The share of the plot that the hull of the stems covers, strays aside. It is above 1 for a concave plot. */
    static double hullShare(StemMap map) {
        Strays strays = new Strays(map.positions());
        return Plots.hullShare(map.stems().filter(i -> !strays.isStray(i)).positions(), map.plot());
    }

    /** Whether the plot was guessed in a shape that may hold ground which was not mapped. */
    public static boolean mayHoldUnmappedGround(StemMap map) {
        return map.plotGuessed()
                && !map.doubt(Doubt.Kind.SUBSET).isPresent()
                && (Plots.hullShare(map.positions(), map.plot()) > 1 || hasGap(map));
    }

    /** The stems within their tight outline. Those that form it are left out: they were chosen for standing there. */
    public static Optional<StemMap> withinOutline(StemMap map) {
        Positions at = map.positions();
        return AlphaShape.tightOutline(map).map(outline -> {
            double edge = 1e-6 * Math.sqrt(outline.area());
            Stems inner = map.stems()
                    .filter(i -> outline.contains(at.x(i), at.y(i)) && outline.distanceToEdge(at.x(i), at.y(i)) > edge);
            return new StemMap(inner, outline, true, map.survey());
        });
    }
}
