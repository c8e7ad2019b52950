package org.stemmap.inference.nulls;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RandomPoints;

/** Measures simulated stems as the real crew measured the real ones. Immutable. */
final class SimulatedCrew {
    /** A stem whose node is outside the plot, or taken, is drawn anew at most so many times. */
    private static final int TRIES = 200;

    /** How the crew rounds a stem, by its number and its position. */
    interface Habits {
        Rounding of(int stem, double x, double y);
    }

    private final Habits habits;
    private final boolean once;
    private final double blur;
    private final Plot plot;
    private final RandomPoints ground;

    /**
     * @param once whether a node takes only one stem
     * @param blur how far a written coordinate may be off its node
     * @param ground where stems are drawn anew
     */
    SimulatedCrew(Habits habits, boolean once, double blur, Plot plot, RandomPoints ground) {
        this.habits = habits;
        this.once = once;
        this.blur = blur;
        this.plot = plot;
        this.ground = ground;
    }

    Positions measure(Positions stems, SplittableRandom random) {
        Set<List<Double>> taken = new HashSet<>();
        double[] x = stems.xs();
        double[] y = stems.ys();
        double[] point = new double[2];
        for (int stem = 0; stem < x.length; stem++) {
            point[0] = x[stem];
            point[1] = y[stem];
            if (!moveToNode(stem, point, taken, random)) continue;
            x[stem] = point[0];
            y[stem] = point[1];
        }
        Positions nodes = new Positions(x, y);
        return blur == 0 ? nodes : nodes.map((east, north) -> blurred(east, north, random));
    }

    /** Returns false if no free node was found. */
    private boolean moveToNode(int stem, double[] point, Set<List<Double>> taken, SplittableRandom random) {
        for (int t = 0; t < TRIES; t++) {
            double[] node = habits.of(stem, point[0], point[1]).round(point[0], point[1]);
            // Adding 0 turns -0.0 into 0.0.
            if (plot.contains(node[0], node[1]) && (!once || taken.add(Arrays.asList(node[0] + 0.0, node[1] + 0.0)))) {
                point[0] = node[0];
                point[1] = node[1];
                return true;
            }
            ground.randomPoint(random, point);
        }
        return false;
    }

    private double[] blurred(double x, double y, SplittableRandom random) {
        double[] off = {x + blur * (2 * random.nextDouble() - 1), y + blur * (2 * random.nextDouble() - 1)};
        return plot.contains(off[0], off[1]) ? off : new double[] {x, y};
    }
}
