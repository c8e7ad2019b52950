package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * How crowded a stand is at long distances, which bounds what any site can explain. A site crowds stems at long
 * distances nearly as much as at short ones, and clusters do not. This keeps the gaps between clusters from passing for
 * a site. Immutable.
 */
public final class WideCrowding {
    /** The usual and the greatest factor by which a site crowds close neighbours more than distant ones. */
    private static final double USUAL_CONTRAST = 1.14;

    private static final double GREATEST_CONTRAST = 1.4;

    /** Among few stems, only openings so wide that they need no more than this factor can show at all. */
    private static final double GREATEST_AMONG_FEW = 1.28;

    private static final int FEW_STEMS = 150;
    private static final int MANY_STEMS = 800;

    /** No openings are said to bring more than this many times the pairs of an even stand at long distances. */
    private static final double MOST_BY_OPENINGS = 2.3;

    /** A slope or a hill brings about so many times as many extra pairs close by as at long distances. */
    private static final double SMOOTH_GROWTH = 1.35;

    /** Stems with this many times those pairs keep to about a fifth of the plot. They are a clump, on any site. */
    private static final double CLUMP = 3.5;

    /** So many stems, and as many points of the plot, are enough to tell the crowding. */
    private static final int SAMPLE = 400;

    /** The stand's pairs within two usual bandwidths, over those of an even one. */
    private final double crowding;

    private final int stems;

    /** Of one type, or between two. */
    public WideCrowding(List<Positions> types, Plot plot, Progress progress) {
        double reach = 2 * Site.usualBandwidth(plot);
        Positions first = sample(types.get(0));
        Positions second = types.size() == 1 ? first : sample(types.get(1));
        Positions ground = new PlotCells(plot, 4 * SAMPLE, progress).sample(cell -> true, SAMPLE);
        double around = meanDensityAround(first, second, ground, reach);
        if (types.size() == 2) around = (around + meanDensityAround(second, first, ground, reach)) / 2;
        crowding = around > 1 ? around : 1;

        stems = types.get(0).size() + (types.size() == 1 ? 0 : types.get(1).size());
    }

    private WideCrowding(double crowding, int stems) {
        this.crowding = crowding;
        this.stems = stems;
    }

    private static Positions sample(Positions stems) {
        if (stems.size() <= SAMPLE) return stems;
        return stems.select(Arrays.copyOf(Randoms.permutation(stems.size(), new SplittableRandom(0)), SAMPLE));
    }

    /**
     * The density of the second stems within reach of the first, over their mean density. Even points tell the ground.
     */
    private static double meanDensityAround(Positions first, Positions second, Positions ground, double reach) {
        double[][] stems = {second.xs(), second.ys()};
        double[][] points = {ground.xs(), ground.ys()};
        int self = first == second ? 1 : 0;
        double sum = 0;
        for (int i = 0; i < first.size(); i++) {
            int near = neighbours(first.x(i), first.y(i), stems[0], stems[1], reach * reach) - self;
            sum += near / (double) Math.max(1, neighbours(first.x(i), first.y(i), points[0], points[1], reach * reach));
        }
        return sum / first.size() * ground.size() / (second.size() - self);
    }

    private static int neighbours(double x, double y, double[] xs, double[] ys, double squaredReach) {
        int count = 0;
        for (int j = 0; j < xs.length; j++) {
            if ((xs[j] - x) * (xs[j] - x) + (ys[j] - y) * (ys[j] - y) <= squaredReach) count++;
        }
        return count;
    }

    /** Whether the stems keep to so small a part of the plot that no slow change or opening describes that. */
    public boolean isClump() {
        return crowding > CLUMP;
    }

    /** How many times as crowded these stems are as others. */
    double over(WideCrowding other) {
        return crowding / other.crowding;
    }

    /** As far as openings can explain it. Only one smooth trend across the plot can explain more. */
    public WideCrowding ofOpenings() {
        return new WideCrowding(Math.min(crowding, MOST_BY_OPENINGS), stems);
    }

    /** How many times the close pairs of an even stand a smooth slope or hill with this crowding brings. */
    double ofSmoothTrend() {
        return Math.min(usual(), 1 + SMOOTH_GROWTH * (crowding - 1));
    }

    /** How many times those pairs a site with this crowding usually brings. */
    double usual() {
        return USUAL_CONTRAST * crowding;
    }

    /** How many times those pairs it brings at most. */
    public double greatest() {
        double many = Math.log(stems / (double) FEW_STEMS) / Math.log(MANY_STEMS / (double) FEW_STEMS);
        return crowding * (GREATEST_AMONG_FEW + Numbers.clamp(many, 0, 1) * (GREATEST_CONTRAST - GREATEST_AMONG_FEW));
    }
}
