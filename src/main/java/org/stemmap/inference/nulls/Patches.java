package org.stemmap.inference.nulls;

import java.util.Collections;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * Tells patches of one type among other stems from a slow change in its share. A smooth surface can be bent over one
 * patch, such as a focus of disease, and would then explain it away. But slow change does not keep a type to a small
 * part of the stand, and it does not fall off sharply all around one place.
 */
public final class Patches {
    /** The radii of the patches that are looked for, in usual bandwidths. */
    private static final double[] RADII = {0.7, 1.1};

    /** The ring around a patch reaches to so many times its radius. */
    private static final double RING = 2.1;

    /** On the top of a hill, the odds of a type are at most so many times those in the ring around it. */
    private static final double SLOW_ODDS = 4.5;

    /** The standard errors by which a patch must pass that. */
    private static final double CLEAR = 2;

    /** A type that is so many times as crowded at long distances as the other stems keeps to a part of the stand. */
    private static final double CLUMP = 3;

    /** Fewer stems than this make no patch. */
    private static final int FEWEST = 10;

    /** The neighbours of at most so many stems are looked at. */
    private static final int SAMPLE = 300;

    private Patches() {}

    /** Whether the rarer of two sets of stems stands in patches among the other. */
    public static boolean areIn(Positions first, Positions second, Plot plot, Progress progress) {
        Positions rare = first.size() <= second.size() ? first : second;
        Positions others = rare == first ? second : first;
        if (rare.size() < FEWEST) return false;
        WideCrowding own = new WideCrowding(Collections.singletonList(rare), plot, progress);
        WideCrowding usual = new WideCrowding(Collections.singletonList(others), plot, progress);
        double bandwidth = Site.usualBandwidth(plot);
        return own.over(usual) > CLUMP
                || hasSharpPatch(rare, others, bandwidth, progress)
                || new Focus(rare, others).isThere(bandwidth, progress);
    }

    private static boolean hasSharpPatch(Positions rare, Positions others, double bandwidth, Progress progress) {
        NearestStems own = new NearestStems(rare);
        NearestStems rest = new NearestStems(others);
        for (int stem = 0; stem < rare.size(); stem += 1 + rare.size() / SAMPLE) {
            progress.check();
            for (double radius : RADII) {
                double[] of = discAndRing(own, rare.x(stem), rare.y(stem), radius * bandwidth);
                double[] among = discAndRing(rest, rare.x(stem), rare.y(stem), radius * bandwidth);
                double logOdds = Math.log(of[0] / among[0] * among[1] / of[1]);
                double error = Math.sqrt(1 / of[0] + 1 / of[1] + 1 / among[0] + 1 / among[1]);
                if (logOdds - CLEAR * error > Math.log(SLOW_ODDS)) return true;
            }
        }
        return false;
    }

    /** The stems in a disc and in the ring around it. Half a stem is added to each, so that no odds are infinite. */
    private static double[] discAndRing(NearestStems search, double x, double y, double radius) {
        int[] counts = new int[2];
        search.within(x, y, radius, stem -> counts[0]++);
        search.within(x, y, RING * radius, stem -> counts[1]++);
        return new double[] {counts[0] + 0.5, counts[1] - counts[0] + 0.5};
    }
}
