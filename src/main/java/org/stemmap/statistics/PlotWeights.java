package org.stemmap.statistics;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.stemmap.common.Recent;
import org.stemmap.stand.Plot;

/**
 * The tables of edge weights for one plot, reach and number of bins. They do not depend on the stems, so all tests in
 * the plot share them, whatever their species or null model. Threads may share it: each borrows rows of its own.
 */
final class PlotWeights {
    private static final Recent<List<Object>, PlotWeights> LAST = new Recent<>();

    final EdgeProfiles profiles;
    private final Deque<WeightRows> idle = new ConcurrentLinkedDeque<>();

    private PlotWeights(EdgeProfiles profiles) {
        this.profiles = profiles;
    }

    static PlotWeights of(Plot plot, double reach, int bins) {
        return LAST.get(Arrays.asList(plot, reach, bins), () -> new PlotWeights(new EdgeProfiles(plot, reach, bins)));
    }

    /** Rows for one stand, which no other thread uses until they are given back. */
    WeightRows borrow() {
        WeightRows rows = idle.pollFirst();
        if (rows == null) return new WeightRows(profiles);
        rows.trim();
        return rows;
    }

    void giveBack(WeightRows rows) {
        idle.addFirst(rows);
    }
}
