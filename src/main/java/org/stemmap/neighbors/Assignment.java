package org.stemmap.neighbors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.stemmap.common.Progress;

/**
 * Pairs the stems of one map with those of another, one to one, at the least total cost. It is the Hungarian method
 * with shortest augmenting paths, over only the pairs that are allowed, so that its time grows in step with the stems
 * as long as each has a few candidates.
 */
public final class Assignment {
    /** The cost of calling two stems the same. It is never negative, and infinite for a pair that is ruled out. */
    public interface Cost {
        double of(int first, int second);
    }

    /** A place that the search has reached, and the cost of getting there. */
    private static final class Step {
        final int place;
        final double cost;

        Step(int place, double cost) {
            this.place = place;
            this.cost = cost;
        }
    }

    private final List<int[]> candidates;
    private final Cost cost;
    private final double costAlone;

    /** The places are the second map's stems, followed by one for each first stem in which it stays alone. */
    private final int seconds;

    private final int[] placeOf;
    private final int[] holderOf;

    /** The dual value of each place, which keeps the costs along a path from being negative. */
    private final double[] price;

    private final double[] reachedAt;
    private final int[] reachedFrom;
    private final boolean[] settled;
    private final List<Integer> reached = new ArrayList<>();
    private final PriorityQueue<Step> queue = new PriorityQueue<>(
            Comparator.<Step>comparingDouble(step -> step.cost).thenComparingInt(step -> step.place));

    private Assignment(List<int[]> candidates, int seconds, Cost cost, double costAlone) {
        this.candidates = candidates;
        this.cost = cost;
        this.costAlone = costAlone;
        this.seconds = seconds;
        int places = seconds + candidates.size();
        placeOf = new int[candidates.size()];
        holderOf = new int[places];
        price = new double[places];
        reachedAt = new double[places];
        reachedFrom = new int[places];
        settled = new boolean[places];
        Arrays.fill(placeOf, -1);
        Arrays.fill(holderOf, -1);
        Arrays.fill(reachedAt, Double.POSITIVE_INFINITY);
    }

    /**
     * For each stem of the first map its partner in the second, or -1.
     *
     * @param candidates for each stem of the first map, the stems of the second that it may be
     * @param costAlone what it costs to leave a stem of the first map without a partner
     */
    public static int[] cheapest(List<int[]> candidates, int seconds, Cost cost, double costAlone, Progress progress) {
        Assignment assignment = new Assignment(candidates, seconds, cost, costAlone);
        for (int first = 0; first < candidates.size(); first++) assignment.add(first, progress);
        return Arrays.stream(assignment.placeOf)
                .map(place -> place < seconds ? place : -1)
                .toArray();
    }

    /** Dijkstra's search for the cheapest way to make room for one more stem. Its own place is always free. */
    private void add(int first, Progress progress) {
        offerPlaces(first, 0);
        Step step = queue.poll();
        while (holderOf[step.place] >= 0) {
            progress.check();
            if (!settled[step.place]) {
                settled[step.place] = true;
                int holder = holderOf[step.place];
                offerPlaces(holder, step.cost - costOf(holder, step.place) - price[step.place]);
            }
            step = queue.poll();
        }
        for (int place : reached) {
            if (settled[place]) price[place] += step.cost - reachedAt[place];
            settled[place] = false;
            reachedAt[place] = Double.POSITIVE_INFINITY;
        }
        reached.clear();
        queue.clear();
        int free = step.place;
        while (free >= 0) {
            int mover = reachedFrom[free];
            int left = placeOf[mover];
            placeOf[mover] = free;
            holderOf[free] = mover;
            free = left;
        }
        progress.check();
    }

    private void offerPlaces(int first, double costSoFar) {
        for (int place : candidates.get(first)) offer(first, place, costSoFar);
        offer(first, seconds + first, costSoFar);
    }

    private void offer(int first, int place, double costSoFar) {
        double total = costSoFar + costOf(first, place) + price[place];
        if (settled[place] || !(total < reachedAt[place])) return;
        if (reachedAt[place] == Double.POSITIVE_INFINITY) reached.add(place);
        reachedAt[place] = total;
        reachedFrom[place] = first;
        queue.add(new Step(place, total));
    }

    private double costOf(int first, int place) {
        return place < seconds ? cost.of(first, place) : costAlone;
    }
}
