package org.stemmap.digitize;

import java.util.List;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;

/**
 * Learns from the marked trees at which scale the networks should see an image. Teaching goes best from a scale at
 * which the shipped networks already see these trees as crowns. Where there is none, the trees' spacing decides.
 */
final class TeachingScale {
    /** The spacing, in the networks' pixels, at which they see crowns that touch as usual ones. */
    private static final double USUAL_SPACING = 24;

    /** The spacing for crowns that are new to the networks. It leaves them more detail, such as a palm's fronds. */
    private static final double NEW_SPACING = 28;

    /** The spacing at which small crowns far apart are of the usual size. */
    private static final double WIDE_SPACING = 48;

    /** Below this F1 the shipped networks do not know the crowns at that scale. */
    private static final double KNOWN = 0.55;

    /** A scale that comes later in the order of trial must score this much better. */
    private static final double BETTER = 0.07;

    /** The shipped scale is of no use where trees would be nearer or farther apart in it than this. */
    private static final double NEAREST = 7;

    private static final double FARTHEST = 100;

    /** A scale within this factor of the shipped one gains too little to leave that, where the networks know most. */
    private static final double NEARLY = 1.25;

    /** So many patches, the fullest, are enough to compare the scales. */
    private static final int TRIED_PATCHES = 2;

    private TeachingScale() {}

    /** How many of the image's pixels are to make one of the networks'. The shipped detector's step may be NaN. */
    static double choose(PatchCutter cutter, double shippedStep, Progress progress) {
        double chosen = cutter.spacing / NEW_SPACING;
        if (CrownSearch.isWithin(chosen, shippedStep, NEARLY)) chosen = shippedStep;
        double toBeat = KNOWN;
        for (double step : new double[] {shippedStep, cutter.spacing / USUAL_SPACING, cutter.spacing / WIDE_SPACING}) {
            double spacing = cutter.spacing / step;
            if (!(spacing >= NEAREST && spacing <= FARTHEST && step >= CrownSearch.FINEST_STEP) || toBeat >= 1)
                continue;
            double score = untaughtScore(cutter, step, progress);
            if (score <= toBeat) continue;
            chosen = step;
            toBeat = score + BETTER;
        }
        return Math.max(chosen, CrownSearch.FINEST_STEP);
    }

    private static double untaughtScore(PatchCutter cutter, double step, Progress progress) {
        List<Patch> patches = cutter.cut(step, 0).stream().limit(TRIED_PATCHES).collect(Collectors.toList());
        if (Patch.treeCount(patches) == 0) return 0;
        Marking marking = Patch.marking(patches, cutter.spacing, progress);
        List<Spot> peaks = Patch.crownsOf(patches, CrownNetwork.TRAINED.hasty(), progress);
        return marking.steadyF1(peaks, marking.bestThreshold(peaks));
    }
}
