package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;

/**
 * Finds straight strips across a plot that hold no stem, though they are too narrow for a wide disc: trails, ditches.
 */
final class EmptyLanes {
    private static final int FEWEST_DIRECTIONS = 90;
    private static final int MOST_DIRECTIONS = 360;

    /** The ground's profile across the strips is tabled in so many steps. */
    private static final int STEPS = 24;

    /** In a larger stand, any trail is wide beside the spacing of its stems. */
    private static final int MOST_STEMS = 50_000;

    private static final int MOST_LANES = 200;

    /** The ground between two parallel lines. */
    static final class Lane {
        private final double cosine;
        private final double sine;
        private final double from;
        private final double to;

        /** The stems that a random stand would have in it. */
        private final double size;

        Lane(double angle, double from, double to, double size) {
            cosine = Math.cos(angle);
            sine = Math.sin(angle);
            this.from = from;
            this.to = to;
            this.size = size;
        }

        boolean holds(double x, double y) {
            double across = x * cosine + y * sine;
            return across > from && across < to;
        }
    }

    private final double[] stemX;
    private final double[] stemY;
    private final double[] groundX;
    private final double[] groundY;

    /** The least size of a lane. */
    private final double least;

    /** How far across the strips of the current direction each stem is, and each point of the ground. */
    private final double[] across;

    private final double[] probes;

    /** The ground's least and greatest place across the strips, and the steps of its profile to a unit of length. */
    private double low;

    private double high;
    private double perLength;

    /** The stems that a random stand would have before each step of the profile. */
    private final double[] before = new double[STEPS + 1];

    /** The outermost stems of each bucket. A bucket is narrower than any lane, so nothing need be sorted. */
    private final double[] first;

    private final double[] last;

    private EmptyLanes(Positions stems, Positions ground) {
        stemX = stems.xs();
        stemY = stems.ys();
        groundX = ground.xs();
        groundY = ground.ys();
        // About n squared strips can be drawn between n stems. One random stand in a hundred has one of this size.
        least = 2 * Math.log(stems.size()) + 6;
        across = new double[stems.size()];
        probes = new double[ground.size()];
        first = new double[(int) (stems.size() / least) + 2];
        last = new double[first.length];
    }

    /** The points cover the plot evenly. The largest lanes come first. */
    static List<Lane> find(Positions stems, Positions ground, Progress progress) {
        List<Lane> lanes = new ArrayList<>();
        if (stems.size() > MOST_STEMS) return lanes;
        int directions = Numbers.clamp(stems.size() / 2, FEWEST_DIRECTIONS, MOST_DIRECTIONS);
        Parallel.mapWith(directions, progress.part(0, 0), () -> {
                    EmptyLanes search = new EmptyLanes(stems, ground);
                    return k -> search.scan(Math.PI * k / directions);
                })
                .forEach(lanes::addAll);
        lanes.sort(Comparator.comparingDouble(lane -> -lane.size));
        return lanes.subList(0, Math.min(MOST_LANES, lanes.size()));
    }

    // Each loop over the stems or the ground is a method of its own, so that the JIT compiles it early.

    private List<Lane> scan(double angle) {
        List<Lane> lanes = new ArrayList<>();
        project(groundX, groundY, angle, probes);
        findEnds();
        if (!(high > low)) return lanes;
        tableProfile();
        project(stemX, stemY, angle, across);
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(last, Double.NEGATIVE_INFINITY);
        fillBuckets();
        double from = low;
        for (int bucket = 0; bucket <= first.length; bucket++) {
            if (bucket < first.length && first[bucket] > last[bucket]) continue;
            double to = bucket < first.length ? first[bucket] : high;
            double size = expected(to) - expected(from);
            if (size > least && holdsGround(from, to)) lanes.add(new Lane(angle, from, to, size));
            if (bucket < first.length) from = last[bucket];
        }
        return lanes;
    }

    private static void project(double[] x, double[] y, double angle, double[] into) {
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int i = 0; i < into.length; i++) into[i] = x[i] * cosine + y[i] * sine;
    }

    private void findEnds() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (double probe : probes) {
            if (probe < lowest) lowest = probe;
            if (probe > highest) highest = probe;
        }
        low = lowest;
        high = highest;
        perLength = STEPS / (high - low);
    }

    private void tableProfile() {
        int[] counts = new int[STEPS + 1];
        for (double probe : probes) counts[(int) ((probe - low) * perLength)]++;
        counts[STEPS - 1] += counts[STEPS];
        for (int k = 0; k < STEPS; k++) before[k + 1] = before[k] + counts[k] * (double) across.length / probes.length;
    }

    private void fillBuckets() {
        double perStem = 1 / least;
        for (double place : across) {
            int bucket = (int) (expected(place) * perStem);
            if (place < first[bucket]) first[bucket] = place;
            if (place > last[bucket]) last[bucket] = place;
        }
    }

    /** The stems that a random stand would have before this place. */
    private double expected(double place) {
        double steps = (place - low) * perLength;
        if (steps <= 0) return 0;
        if (steps >= STEPS) return before[STEPS];
        int step = (int) steps;
        return before[step] + (steps - step) * (before[step + 1] - before[step]);
    }

    /** The tabled profile is too coarse where a strip runs along a gap in the plot itself. */
    private boolean holdsGround(double from, double to) {
        int count = 0;
        for (double probe : probes) {
            if (probe > from && probe < to) count++;
        }
        return count >= 0.8 * least / across.length * probes.length;
    }
}
