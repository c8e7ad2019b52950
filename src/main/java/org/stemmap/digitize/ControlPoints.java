package org.stemmap.digitize;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;

/** The mapping that fits control points: a similarity for two, an affine map for three, a perspective one for more. */
public final class ControlPoints {
    /** Points count as collinear where they spread less than this share of their length across it. */
    private static final double FLAT = 0.01;

    public final Positions pixels;
    public final Positions ground;
    public final Homography mapping;

    public ControlPoints(Positions pixels, Positions ground) {
        this.pixels = pixels;
        this.ground = ground;
        int n = pixels.size();
        StemMapException.require(
                n >= 2, "At least two control points are needed, but " + n + (n == 1 ? " is" : " are") + " given.");
        StemMapException.require(
                pixels.duplicates() == 0 && ground.duplicates() == 0,
                "Two control points are at the same position. Each needs its own pixel and its own coordinates.");
        double[] p = spread(pixels);
        double[] g = spread(ground);
        Positions from = pixels.map((x, y) -> new double[] {(x - p[0]) / p[2], (y - p[1]) / p[2]});
        Positions to = ground.map((x, y) -> new double[] {(x - g[0]) / g[2], (y - g[1]) / g[2]});
        StemMapException.require(
                n == 2 || !isCollinear(from) && !isCollinear(to),
                "The control points are collinear: they lie on one line. Add one well to the side of it.");
        double[] h = n == 2 ? similarity(from, to) : solve(from, to);
        double[] terms = {0, 0, 0, 0, 0, 0, 0, 0, 0, g[0], g[1]};
        for (int row = 0; row < 9; row += 3) {
            double scale = row < 6 ? g[2] : 1;
            terms[row] = scale * h[row] / p[2];
            terms[row + 1] = scale * h[row + 1] / p[2];
            terms[row + 2] = scale * h[row + 2] - terms[row] * p[0] - terms[row + 1] * p[1];
        }
        mapping = new Homography(terms);
        StemMapException.require(
                IntStream.range(0, n)
                        .allMatch(i -> mapping.nearness(pixels.x(i), pixels.y(i)) > 0.05 && miss(i) < 0.3 * g[2]),
                "No view of flat ground fits these control points. Check that each has its own coordinates, in the"
                        + " right order.");
    }

    public String kind() {
        if (pixels.size() == 2) return "similarity";
        return pixels.size() == 3 ? "affine" : "perspective";
    }

    /** The fitted ground position less the given one, as {east, north}. */
    public double[] residual(int point) {
        double[] fitted = mapping.toGround(pixels.x(point), pixels.y(point));
        return new double[] {fitted[0] - ground.x(point), fitted[1] - ground.y(point)};
    }

    /** The length of the residual. */
    public double miss(int point) {
        double[] residual = residual(point);
        return Math.hypot(residual[0], residual[1]);
    }

    /** The mean position, and the mean distance from it. */
    private static double[] spread(Positions points) {
        double x = StatUtils.mean(points.xs());
        double y = StatUtils.mean(points.ys());
        return new double[] {
            x,
            y,
            IntStream.range(0, points.size())
                    .mapToDouble(i -> Math.hypot(points.x(i) - x, points.y(i) - y))
                    .average()
                    .getAsDouble()
        };
    }

    private static boolean isCollinear(Positions centred) {
        double[] extents = new SingularValueDecomposition(
                        MatrixUtils.createRealMatrix(new double[][] {centred.xs(), centred.ys()}))
                .getSingularValues();
        return extents[1] < FLAT * extents[0];
    }

    /** Two centred points of unit length give the rotation as a ratio of complex numbers, once y is turned upwards. */
    private static double[] similarity(Positions from, Positions to) {
        double cos = to.x(0) * from.x(0) - to.y(0) * from.y(0);
        double sin = to.y(0) * from.x(0) + to.x(0) * from.y(0);
        return new double[] {cos, sin, 0, sin, -cos, 0, 0, 0, 1};
    }

    /** The normalised direct linear transformation (Hartley and Zisserman), by least squares. */
    private static double[] solve(Positions from, Positions to) {
        int n = from.size();
        int unknowns = n == 3 ? 6 : 8;
        double[][] rows = new double[2 * n][];
        double[] right = new double[2 * n];
        for (int i = 0; i < n; i++) {
            double x = from.x(i);
            double y = from.y(i);
            rows[2 * i] = Arrays.copyOf(new double[] {x, y, 1, 0, 0, 0, -x * to.x(i), -y * to.x(i)}, unknowns);
            rows[2 * i + 1] = Arrays.copyOf(new double[] {0, 0, 0, x, y, 1, -x * to.y(i), -y * to.y(i)}, unknowns);
            right[2 * i] = to.x(i);
            right[2 * i + 1] = to.y(i);
        }
        StemMapException.require(
                n == 3 || !allButOneCollinear(from) && !allButOneCollinear(to),
                "All control points but one are collinear, which leaves the perspective open. Move one off that line,"
                        + " or give only three.");
        double[] h = Arrays.copyOf(
                new SingularValueDecomposition(MatrixUtils.createRealMatrix(rows))
                        .getSolver()
                        .solve(new ArrayRealVector(right))
                        .toArray(),
                9);
        h[8] = 1;
        return h;
    }

    private static boolean allButOneCollinear(Positions points) {
        return IntStream.range(0, points.size()).anyMatch(left -> {
            Positions rest = points.select(
                    IntStream.range(0, points.size()).filter(i -> i != left).toArray());
            double[] centre = spread(rest);
            return isCollinear(rest.map((x, y) -> new double[] {x - centre[0], y - centre[1]}));
        });
    }
}
