package org.stemmap.structure;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * A closed line of corners, of which the first is not repeated. Its area is positive if it runs anticlockwise. It can
 * be cut along straight lines (Sutherland and Hodgman 1974). A concave ring then keeps its pieces joined by edges that
 * enclose nothing, so that its area stays right. Immutable.
 */
final class Ring {
    private final double[] x;
    private final double[] y;

    Ring(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    static Ring around(Bounds box) {
        return new Ring(
                new double[] {box.minX, box.maxX, box.maxX, box.minX},
                new double[] {box.minY, box.minY, box.maxY, box.maxY});
    }

    int size() {
        return x.length;
    }

    double x(int corner) {
        return x[corner];
    }

    double y(int corner) {
        return y[corner];
    }

    /** The corner after this one. */
    int next(int corner) {
        return corner + 1 == x.length ? 0 : corner + 1;
    }

    Bounds bounds() {
        return new Positions(x, y).bounds();
    }

    Ring shifted(double east, double north) {
        double[] newX = new double[x.length];
        double[] newY = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            newX[k] = x[k] + east;
            newY[k] = y[k] + north;
        }
        return new Ring(newX, newY);
    }

    /** The part in which {@code east * x + north * y} is at most the limit. It has no corners if there is none. */
    Ring cut(double east, double north, double limit) {
        int kept = 0;
        for (int k = 0; k < x.length; k++) {
            if (east * x[k] + north * y[k] <= limit) kept++;
        }
        if (kept == x.length) return this;
        // Each run of corners that is cut away is replaced by two.
        double[] newX = new double[kept + 2 * Math.min(kept, x.length - kept)];
        double[] newY = new double[newX.length];
        int count = 0;
        for (int from = 0; from < x.length; from++) {
            int to = next(from);
            double here = east * x[from] + north * y[from];
            double there = east * x[to] + north * y[to];
            if (here <= limit) {
                newX[count] = x[from];
                newY[count++] = y[from];
            }
            if ((here <= limit) != (there <= limit)) {
                double share = (limit - here) / (there - here);
                // A cut that runs north or east puts its corners exactly in line, so that spurs can be told.
                newX[count] = north == 0 ? limit / east : x[from] + share * (x[to] - x[from]);
                newY[count++] = east == 0 ? limit / north : y[from] + share * (y[to] - y[from]);
            }
        }
        return new Ring(Arrays.copyOf(newX, count), Arrays.copyOf(newY, count));
    }

    /** Without the corners that lie on one line north or east with the two beside them, and so add no area. */
    Ring withoutSpurs() {
        double[] newX = new double[x.length];
        double[] newY = new double[x.length];
        int count = 0;
        for (int k = 0; k < x.length; k++) {
            boolean inLine = count > 0
                    && (newX[count - 1] == x[k] && x[k] == x[next(k)] || newY[count - 1] == y[k] && y[k] == y[next(k)]);
            if (inLine) continue;
            newX[count] = x[k];
            newY[count++] = y[k];
        }
        return new Ring(Arrays.copyOf(newX, count), Arrays.copyOf(newY, count));
    }

    /** The part that is no farther from the origin than from the point. */
    Ring nearerThan(double pointX, double pointY) {
        return cut(pointX, pointY, (pointX * pointX + pointY * pointY) / 2);
    }

    /** The distance from the origin to the farthest corner. */
    double reach() {
        double squared = 0;
        for (int k = 0; k < x.length; k++) squared = Math.max(squared, x[k] * x[k] + y[k] * y[k]);
        return Math.sqrt(squared);
    }

    double area() {
        double twice = 0;
        for (int k = 1; k + 1 < x.length; k++)
            twice += (x[k] - x[0]) * (y[k + 1] - y[0]) - (x[k + 1] - x[0]) * (y[k] - y[0]);
        return twice / 2;
    }

    /** The exact area that lies within a circle around the origin. */
    double areaWithin(double radius) {
        double twice = 0;
        for (int from = 0; from < x.length; from++) {
            int to = next(from);
            double[] shares = crossings(x[from], y[from], x[to], y[to], radius);
            if (shares.length == 0 || shares[1] <= 0 || shares[0] >= 1) {
                twice += radius * radius * angle(x[from], y[from], x[to], y[to]);
                continue;
            }
            // The edge spans a sector, then a triangle while it is within the circle, and then a sector again.
            double inX = x[from] + Math.max(0, shares[0]) * (x[to] - x[from]);
            double inY = y[from] + Math.max(0, shares[0]) * (y[to] - y[from]);
            double outX = x[from] + Math.min(1, shares[1]) * (x[to] - x[from]);
            double outY = y[from] + Math.min(1, shares[1]) * (y[to] - y[from]);
            if (shares[0] > 0) twice += radius * radius * angle(x[from], y[from], inX, inY);
            twice += inX * outY - outX * inY;
            if (shares[1] < 1) twice += radius * radius * angle(outX, outY, x[to], y[to]);
        }
        return twice / 2;
    }

    /**
     * Where the line through two points enters and leaves a circle around the origin, as shares of the way from the
     * first point to the second. Empty if the line misses the circle, or only touches it.
     */
    static double[] crossings(double fromX, double fromY, double toX, double toY, double radius) {
        double east = toX - fromX;
        double north = toY - fromY;
        double length = Math.sqrt(east * east + north * north);
        double aside = Math.abs(fromX * north - fromY * east) / length;
        if (!(aside < radius)) return new double[0];
        double nearest = -(fromX * east + fromY * north) / length;
        double half = Math.sqrt((radius - aside) * (radius + aside));
        return new double[] {(nearest - half) / length, (nearest + half) / length};
    }

    private static double angle(double fromX, double fromY, double toX, double toY) {
        return Math.atan2(fromX * toY - toX * fromY, fromX * toX + fromY * toY);
    }

    /** The corners as JTS wants them, with the first repeated at the end. */
    Coordinate[] closed() {
        Coordinate[] corners = new Coordinate[x.length + 1];
        Arrays.setAll(corners, k -> new Coordinate(x[k % x.length], y[k % x.length]));
        return corners;
    }
}
