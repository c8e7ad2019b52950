package org.stemmap.stand;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** An exact circle. */
public final class CirclePlot implements Plot {
    private static final int OUTLINE_SIDES = 720;

    public final double centreX;
    public final double centreY;
    public final double radius;
    private final Bounds box;
    private final double reachSquared;

    public CirclePlot(double centreX, double centreY, double radius) {
        this.centreX = centreX;
        this.centreY = centreY;
        this.radius = StemMapException.positive("The plot's radius", radius);
        box = new Bounds(centreX - radius, centreY - radius, centreX + radius, centreY + radius).checked();
        reachSquared = Math.pow(radius + box.tolerance(), 2);
    }

    @Override
    public double area() {
        return Math.PI * radius * radius;
    }

    @Override
    public Bounds bounds() {
        return box;
    }

    @Override
    public boolean contains(double x, double y) {
        return squaredFromCentre(x, y) <= reachSquared;
    }

    @Override
    public double distanceToEdge(double x, double y) {
        return Math.max(0, radius - Math.sqrt(squaredFromCentre(x, y)));
    }

    @Override
    public double circleShare(double x, double y, double d) {
        double squared = squaredFromCentre(x, y);
        double s = Math.sqrt(squared);
        if (d <= 0 || d <= radius - s) return 1;
        return s == 0 ? 0 : 1 - Arcs.acos((radius * radius - squared - d * d) / (2 * s * d)) / Math.PI;
    }

    @Override
    public double overlap(double dx, double dy) {
        double t = Math.sqrt(dx * dx + dy * dy) / (2 * radius);
        return t >= 1 ? 0 : Math.max(0, 2 * radius * radius * (Arcs.acos(t) - t * Math.sqrt(1 - t * t)));
    }

    @Override
    public double[] crossings(double y) {
        double squared = radius * radius - (y - centreY) * (y - centreY);
        return squared <= 0 ? new double[0] : new double[] {centreX - Math.sqrt(squared), centreX + Math.sqrt(squared)};
    }

    @Override
    public Geometry outline() {
        double reach = radius / Math.cos(Math.PI / OUTLINE_SIDES) + 2 * box.tolerance();
        Coordinate[] ring = new Coordinate[OUTLINE_SIDES + 1];
        for (int i = 0; i < ring.length; i++) {
            double angle = 2 * Math.PI * (i % OUTLINE_SIDES) / OUTLINE_SIDES;
            ring[i] = new Coordinate(centreX + reach * Math.cos(angle), centreY + reach * Math.sin(angle));
        }
        return new GeometryFactory().createPolygon(ring);
    }

    @Override
    public String describe(Unit unit) {
        return "a circle of radius " + Numbers.rounded(radius, 4) + " " + unit;
    }

    @Override
    public void randomPoint(SplittableRandom random, double[] point) {
        double u;
        double v;
        do {
            u = 2 * random.nextDouble() - 1;
            v = 2 * random.nextDouble() - 1;
        } while (u * u + v * v > 1);
        point[0] = centreX + radius * u;
        point[1] = centreY + radius * v;
    }

    private double squaredFromCentre(double x, double y) {
        return (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY);
    }
}
