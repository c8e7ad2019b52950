package org.stemmap.inference.nulls;

import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/**
 * The ground of a plot that is emptier than a random stand leaves it: ponds, rocks, gaps, trails. It is the union of
 * the wide discs and the long straight strips that hold no stem. Sizes are in the stems that a random stand would
 * have there. Immutable.
 */
public final class Openings {

    /** In random stands the empty discs cover this share of the ground, with this variance times the stem count. */
    private static final double USUAL_SHARE = 0.055;

    private static final double USUAL_VARIANCE = 0.36;

    private static final int CELLS_A_STEM = 16;
    private static final int FEWEST_CELLS = 2500;
    private static final int MOST_CELLS = 400_000;
    private static final int PROBES = 2500;

    /** The rims of the openings are looked at from so many points within them. */
    private static final int RIM_PROBES = 200;

    final PlotCells cells;
    private final boolean[] empty;
    private final int stems;

    private int largestAt;
    private final boolean evident;
    private final double share;
    private final boolean sharp;

    public Openings(StemMap stand, Progress progress) {
        stems = stand.size();
        cells = new PlotCells(
                stand.plot(), (int) Numbers.clamp((double) CELLS_A_STEM * stems, FEWEST_CELLS, MOST_CELLS), progress);
        empty = new boolean[cells.size()];
        EmptyDiscs discs = new EmptyDiscs(cells, stand, progress);
        largestAt = discs.largestAt;
        double usualLargest = Math.log(stems) + Math.log(Math.log(stems + 1));
        // The largest empty disc of a random stand passes this size about once in a hundred stands.
        boolean oneLarge = discs.largest > usualLargest + 5;
        for (int c = 0; c < empty.length; c++) empty[c] = discs.covers(c, 0);
        boolean many = measureShare() > USUAL_SHARE + 2.5 * Math.sqrt(USUAL_VARIANCE / stems);
        // Patches that any random stand of this size has several of are no openings.
        for (int c = 0; c < empty.length; c++) empty[c] = discs.covers(c, usualLargest);
        boolean lanes = cells.size() > 0 && markLanes(stand.positions(), progress);
        share = measureShare();
        evident = (oneLarge || many || lanes) && share > 0 && share < 1;
        sharp = evident
                && GapRims.anyIsSharp(cells.sample(this::holds, RIM_PROBES), stand.positions(), stand.plot(), progress);
    }

    private boolean markLanes(Positions at, Progress progress) {
        List<EmptyLanes.Lane> lanes = EmptyLanes.find(at, cells.sample(cell -> true, PROBES / 2), progress);
        for (EmptyLanes.Lane lane : lanes) {
            progress.check();
            for (int c = 0; c < empty.length; c++) {
                if (!lane.holds(cells.middles.x(c), cells.middles.y(c))) continue;
                if (largestAt < 0) largestAt = c;
                empty[c] = true;
            }
        }
        return !lanes.isEmpty();
    }

    private double measureShare() {
        double all = 0;
        double part = 0;
        for (int c = 0; c < empty.length; c++) {
            all += cells.area(c);
            if (empty[c]) part += cells.area(c);
        }
        return all > 0 ? part / all : 1;
    }

    /** Whether a random stand would hardly leave so much empty. The gaps between clusters pass for openings too. */
    public boolean areEvident() {
        return evident;
    }

    /**
     * Whether the stand comes up to a wide opening at its full density, which it does not where it merely thins out.
     */
    public boolean haveSharpRim() {
        return sharp;
    }

    /** False for a sliver so thin that it got too few cells to tell anything. */
    public boolean coverPlot() {
        return cells.size() >= FEWEST_CELLS / 10;
    }

    /** Of the plot's area. */
    public double share() {
        return share;
    }

    /** The middle of the widest opening, as {x, y}. */
    public double[] widest() {
        return new double[] {cells.middles.x(largestAt), cells.middles.y(largestAt)};
    }

    /** Roughly what the openings add to the log likelihood, once their outlines, which follow the stems, are paid. */
    public double gain() {
        return -stems * Math.log1p(-Math.max(0, share - USUAL_SHARE / 2)) * 0.6;
    }

    boolean holds(int cell) {
        return empty[cell];
    }

    /** The slow change in the density of some stems: over the whole plot, or over the ground between the openings. */
    public SlowChange change(Positions some, boolean between) {
        Positions ground = cells.sample(cell -> !between || !empty[cell], PROBES);
        return SlowChange.inDensity(some, ground.size() < 3 ? some : ground, cells.plot.area());
    }
}
