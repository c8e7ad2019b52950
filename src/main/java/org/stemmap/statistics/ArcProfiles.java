package org.stemmap.statistics;

import java.util.Arrays;
import org.stemmap.neighbors.PairGrid;
import org.stemmap.stand.Arcs;
import org.stemmap.stand.PolygonPlot;

/**
 * For each stem near a polygon's edge, the arc of its circle that lies outside, as a function of the radius d. Between
 * two radii at which the circle meets a corner or touches an edge, that arc is a constant plus acos(h / d) for each
 * crossing, where h is the distance to the crossed edge's line. Nearly always there are two crossings, so a polygon
 * then costs as little as a rectangle. Refilled in place, and then read by any thread.
 */
final class ArcProfiles {
    /** A stretch is its last radius, its constant, and h and the sign of its first two crossings. */
    static final int STRIDE = 6;

    private static final int MOST_EDGES = 60;
    private static final int BINS = 32;
    /** Stems beyond this many numbers, 10 MB, get no profile and are weighed edge by edge. */
    private static final int BUDGET = 1_250_000;

    double[] stretches = new double[1024];
    private final PolygonPlot plot;
    private final double reach;
    private final double perBin;
    /** Per slot, the index of its first stretch, or -1 where it has no profile. */
    private int[] first = new int[0];
    /** Per slot and bin of the radius, how many stretches end before the bin. */
    private byte[] skip = new byte[0];
    /**
     * Further crossings, as h and the sign. Those of a stretch run from its entry in {@link #moreStart} to the next
     * one's.
     */
    private double[] more = new double[256];

    private int[] moreStart = new int[1024];
    private int count;
    private final double[] edges = new double[3 * MOST_EDGES];
    /**
     * The events of one stem: at a radius the constant changes, and the crossings of an edge grow or shrink in number.
     */
    private final double[] radius = new double[3 * MOST_EDGES];

    private final double[] change = new double[3 * MOST_EDGES];
    private final int[] edgeOf = new int[3 * MOST_EDGES];
    private final int[] crossings = new int[3 * MOST_EDGES];
    private final int[] order = new int[3 * MOST_EDGES];
    private final int[] crossed = new int[2 * MOST_EDGES];
    private int events;

    ArcProfiles(PolygonPlot plot, double reach) {
        this.plot = plot;
        this.reach = reach;
        perBin = (BINS - 1) / reach;
    }
    /** A profile is made where the stem has enough neighbours to repay it. */
    void fill(PairGrid grid, double[] edge) {
        if (first.length < grid.size()) first = new int[grid.size()];
        count = 0;
        double density = grid.size() / plot.area();
        double onBoundary = 100 * plot.bounds().tolerance();
        int slots = Math.min(grid.size(), BUDGET / 4);
        if (skip.length < BINS * slots) skip = new byte[BINS * slots];
        for (int slot = 0; slot < grid.size(); slot++) {
            first[slot] = -1;
            if (edge[slot] >= reach
                    || edge[slot] <= onBoundary
                    || slot >= slots
                    || count * STRIDE + moreStart[count] > BUDGET) continue;
            int near = plot.edgesNear(grid.x(slot), grid.y(slot), reach, edges);
            if (near <= 0 || density * Math.PI * (reach * reach - edge[slot] * edge[slot]) < 3 * near) continue;
            events = 0;
            for (int e = 0; e < near; e++) addEvents(e);
            sweep(slot);
        }
    }

    boolean has(int slot) {
        return first[slot] >= 0;
    }
    /** The index of the stretch that holds this radius. */
    int stretch(int slot, double d) {
        int stretch = first[slot] + (skip[slot * BINS + (int) (d * perBin)] & 255);
        while (stretches[stretch * STRIDE] < d) stretch++;
        return stretch;
    }
    /** The stretch's constant, with what any crossings beyond the first two add. */
    double rest(int stretch, double d) {
        double angle = stretches[stretch * STRIDE + 1];
        for (int k = moreStart[stretch]; k < moreStart[stretch + 1]; k += 2)
            angle += more[k + 1] * Arcs.acos(more[k] / d);
        return angle;
    }
    /**
     * Each end of an edge's part within the circle is a crossing until the circle passes that corner, and a fixed angle
     * from then on.
     */
    private void addEvents(int e) {
        double h = Math.abs(edges[3 * e]);
        double sign = edges[3 * e] < 0 ? -1 : 1;
        double before = -edges[3 * e + 1];
        double after = edges[3 * e + 2];
        if (before > 0 && after > 0) addEvent(h, 0, e, 2);
        for (int end = 0; end < 2; end++) {
            double along = end == 0 ? before : after;
            double other = end == 0 ? after : before;
            double corner = Math.sqrt(h * h + along * along);
            // Where the foot of the perpendicular is beyond a corner, the circle comes onto the edge there.
            int entering = other > 0 ? 1 : 0;
            if (corner <= reach) addEvent(corner, sign * Arcs.atan2(along, h), e, along > 0 ? -1 : entering);
        }
    }

    private void addEvent(double at, double angle, int e, int added) {
        radius[events] = at;
        change[events] = angle;
        edgeOf[events] = e;
        crossings[events] = added;
        int k = events;
        for (; k > 0 && radius[order[k - 1]] > at; k--) order[k] = order[k - 1];
        order[k] = events++;
    }

    private void sweep(int slot) {
        first[slot] = count;
        if (stretches.length < (count + events + 1) * STRIDE)
            stretches = Arrays.copyOf(stretches, 2 * (count + events + 1) * STRIDE);
        if (moreStart.length < count + events + 2) moreStart = Arrays.copyOf(moreStart, 2 * (count + events + 2));
        int active = 0;
        int bin = 0;
        double constant = 0;
        double from = 0;
        for (int k = 0; k <= events; k++) {
            double until = k < events ? radius[order[k]] : Double.POSITIVE_INFINITY;
            // The two edges at a corner give its distance with different rounding, and no stretch lies between them.
            if (until > from * (1 + 1e-12)) {
                for (; bin < BINS && bin <= until * perBin; bin++)
                    skip[slot * BINS + bin] = (byte) (count - first[slot]);
                addStretch(until, constant, active);
            }
            if (k == events) return;
            int event = order[k];
            from = until;
            constant += change[event];
            for (int c = 0; c < crossings[event]; c++) crossed[active++] = edgeOf[event];
            for (int c = 0; c < active && crossings[event] < 0; c++) {
                if (crossed[c] != edgeOf[event]) continue;
                crossed[c] = crossed[--active];
                break;
            }
        }
    }

    private void addStretch(double until, double constant, int active) {
        int at = count * STRIDE;
        stretches[at] = until;
        stretches[at + 1] = constant;
        int end = moreStart[count];
        if (more.length < end + 2 * active) more = Arrays.copyOf(more, 2 * (end + 2 * active));
        for (int c = 0; c < Math.max(2, active); c++) {
            double h = c < active ? edges[3 * crossed[c]] : 0;
            double side = h < 0 ? -1 : 1;
            double sign = c < active ? side : 0;
            if (c < 2) {
                stretches[at + 2 + 2 * c] = Math.abs(h);
                stretches[at + 3 + 2 * c] = sign;
            } else {
                more[end++] = Math.abs(h);
                more[end++] = sign;
            }
        }
        moreStart[++count] = end;
    }
}
