package org.stemmap.inference.nulls;

import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * Tells an opening from thinly stocked ground. Both hold gaps that an even stand would not have. But the stand comes up
 * to the rim of a pond at its full density, while on the thin end of a slope the ground around a gap is thin too.
 */
final class GapRims {
    /** The density around a gap is that of so many stems beyond the one on its rim. */
    private static final int AROUND = 16;

    /** At the density around it, the largest gap of a thin slope lacks about 9 stems, and seldom more than this. */
    private static final double MOST_BY_CHANCE = 14;

    private GapRims() {}

    /** Whether the empty disc around any of these points is wider than the density around that disc explains. */
    static boolean anyIsSharp(Positions points, Positions stems, Plot plot, Progress progress) {
        if (stems.size() <= AROUND) return true;
        NearestStems search = new NearestStems(stems);
        for (int i = 0; i < points.size(); i++) {
            progress.check();
            double x = points.x(i);
            double y = points.y(i);
            int[] nearest = search.nearest(x, y, -1, AROUND + 1);
            double inner = Math.hypot(stems.x(nearest[0]) - x, stems.y(nearest[0]) - y);
            double outer = Math.hypot(stems.x(nearest[AROUND]) - x, stems.y(nearest[AROUND]) - y);
            if (inner == 0) continue;
            // The circle that halves a disc or a ring tells about how much of it lies in the plot.
            double gap = inner * inner * plot.circleShare(x, y, Math.sqrt(0.5) * inner);
            double ring = (outer * outer - inner * inner) * plot.circleShare(x, y, (inner + outer) / 2);
            if (AROUND * gap > MOST_BY_CHANCE * ring) return true;
        }
        return false;
    }
}
