package org.stemmap.digitize;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** A circle fitted to outlines of ink, and whether the ink within it is that of a dot or of a ring. Immutable. */
final class InkCircle {
    private static final int RAYS = 24;
    /** How far a point may lie from the circle in each round of the fit, in working pixels. */
    private static final double[] TOLERANCES = {1, 0.7, 0.5, 0.4, 0.4};

    final double x;
    final double y;
    final double radius;
    /** The points of the outline that lie on it and face outwards. */
    final int[] points;
    /** The share of its circumference that those points cover. */
    final double support;
    /** The same, with each point counted the less the further off it lies. */
    final double quality;

    final boolean open;
    /** Whether it is inked all the way round, and either filled or hollow. */
    final boolean symbol;

    private InkCircle(InkEdges edges, double[] circle, int[] points) {
        x = circle[0];
        y = circle[1];
        radius = circle[2];
        this.points = points;
        support = share(edges, point -> true);
        quality = Arrays.stream(points)
                        .mapToDouble(p -> edges.length(p) * (1 - Math.pow(miss(edges, p, circle) / 0.5, 2)))
                        .sum()
                / (2 * Math.PI * radius);
        double[] rim = new double[RAYS];
        double[] inner = new double[RAYS];
        double[] between = new double[RAYS];
        for (int a = 0; a < RAYS; a++) {
            double cos = Math.cos(2 * Math.PI * a / RAYS);
            double sin = Math.sin(2 * Math.PI * a / RAYS);
            rim[a] = Math.max(
                    edges.ink.between(x + (radius - 1) * cos, y + (radius - 1) * sin),
                    edges.ink.between(x + (radius - 1.8) * cos, y + (radius - 1.8) * sin));
            between[a] = edges.ink.between(x + 0.6 * radius * cos, y + 0.6 * radius * sin);
            inner[a] = edges.ink.between(x + 0.3 * radius * cos, y + 0.3 * radius * sin);
        }
        Arrays.sort(rim);
        double level = rim[RAYS / 5];
        long light = Arrays.stream(inner).filter(ink -> ink < 0.9 * level).count();
        open = light > 2;
        symbol = rim[0] > 0.6 * level
                && level > 0.15
                && (open ? StatUtils.min(inner) < 0.85 * level : StatUtils.min(between) > 0.85 * level);
    }
    /** The circle that the outline near a guess settles on; empty where there is too little outline. */
    static Optional<InkCircle> near(InkEdges edges, double x, double y, double radius, IntPredicate usable) {
        IntStream.Builder nearby = IntStream.builder();
        edges.search.within(x, y, radius + 3, nearby);
        int[] around = nearby.build().filter(usable).sorted().toArray();
        double[] circle = {x, y, radius};
        int[] on = around;
        for (double tolerance : TOLERANCES) {
            on = Arrays.stream(around)
                    .filter(p -> Math.abs(miss(edges, p, circle)) < tolerance && facing(edges, p, circle) > 0.93)
                    .toArray();
            if (on.length < 7 || !improve(edges, on, circle)) return Optional.empty();
        }
        return Math.abs(circle[2] - radius) < 2 && Math.hypot(circle[0] - x, circle[1] - y) < 2.5
                ? Optional.of(new InkCircle(edges, circle, on))
                : Optional.empty();
    }
    /** The share of the circumference that the chosen ones of its points cover. */
    double share(InkEdges edges, IntPredicate chosen) {
        return Arrays.stream(points).filter(chosen).mapToDouble(edges::length).sum() / (2 * Math.PI * radius);
    }

    double distance(double otherX, double otherY) {
        return Math.sqrt((x - otherX) * (x - otherX) + (y - otherY) * (y - otherY));
    }

    private static double miss(InkEdges edges, int point, double[] circle) {
        double dx = edges.points.x(point) - circle[0];
        double dy = edges.points.y(point) - circle[1];
        return Math.sqrt(dx * dx + dy * dy) - circle[2];
    }

    private static double facing(InkEdges edges, int point, double[] circle) {
        return ((edges.points.x(point) - circle[0]) * edges.normals.x(point)
                        + (edges.points.y(point) - circle[1]) * edges.normals.y(point))
                / (miss(edges, point, circle) + circle[2]);
    }
    /** One Gauss-Newton step on the distances from the circle. False where the points do not fix one. */
    private static boolean improve(InkEdges edges, int[] on, double[] circle) {
        double[][] normal = new double[3][3];
        double[] right = new double[3];
        for (int p : on) {
            double miss = miss(edges, p, circle);
            double[] row = {
                (edges.points.x(p) - circle[0]) / (miss + circle[2]),
                (edges.points.y(p) - circle[1]) / (miss + circle[2]),
                1
            };
            for (int i = 0; i < 3; i++) {
                right[i] += row[i] * miss;
                for (int j = 0; j < 3; j++) normal[i][j] += row[i] * row[j];
            }
        }
        DecompositionSolver solver = new LUDecomposition(new Array2DRowRealMatrix(normal, false), 1e-3).getSolver();
        if (!solver.isNonSingular()) return false;
        RealVector step = solver.solve(new ArrayRealVector(right, false));
        for (int i = 0; i < 3; i++) circle[i] += step.getEntry(i);
        return circle[2] > 1.5;
    }
}
