package org.stemmap.stand;

import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** A rectangle with sides that run east and north. */
public final class RectanglePlot implements Plot {
    private final Bounds box;
    private final double tolerance;

    /** From the lower left corner. */
    public RectanglePlot(double x0, double y0, double width, double height) {
        this(new Bounds(
                x0,
                y0,
                x0 + StemMapException.positive("The plot's width", width),
                y0 + StemMapException.positive("The plot's height", height)));
    }

    public RectanglePlot(Bounds box) {
        this.box = box.checked();
        tolerance = box.tolerance();
    }

    @Override
    public double area() {
        return box.area();
    }

    @Override
    public Bounds bounds() {
        return box;
    }

    @Override
    public boolean contains(double x, double y) {
        return x >= box.minX - tolerance
                && x <= box.maxX + tolerance
                && y >= box.minY - tolerance
                && y <= box.maxY + tolerance;
    }

    @Override
    public double distanceToEdge(double x, double y) {
        return Math.max(0, Math.min(Math.min(x - box.minX, box.maxX - x), Math.min(y - box.minY, box.maxY - y)));
    }

    @Override
    public double circleShare(double x, double y, double d) {
        if (d <= 0) return 1;
        double west = Arcs.acos((x - box.minX) / d);
        double east = Arcs.acos((box.maxX - x) / d);
        double south = Arcs.acos((y - box.minY) / d);
        double north = Arcs.acos((box.maxY - y) / d);
        return (quarter(west + south) + quarter(west + north) + quarter(east + south) + quarter(east + north))
                / (2 * Math.PI);
    }

    /** What is left of a quarter circle once its two sides have cut this angle from it. */
    private static double quarter(double cut) {
        return cut < Math.PI / 2 ? Math.PI / 2 - cut : 0;
    }

    @Override
    public double overlap(double dx, double dy) {
        double width = box.width() - Math.abs(dx);
        double height = box.height() - Math.abs(dy);
        return width > 0 && height > 0 ? width * height : 0;
    }

    @Override
    public double[] crossings(double y) {
        return y < box.minY || y > box.maxY ? new double[0] : new double[] {box.minX, box.maxX};
    }

    @Override
    public Geometry outline() {
        return new GeometryFactory().toGeometry(new Envelope(box.minX, box.maxX, box.minY, box.maxY));
    }

    @Override
    public String describe(Unit unit) {
        return "a rectangle of " + Numbers.rounded(box.width(), 4) + " x " + Numbers.rounded(box.height(), 4) + " "
                + unit;
    }

    @Override
    public void randomPoint(SplittableRandom random, double[] point) {
        point[0] = box.minX + box.width() * random.nextDouble();
        point[1] = box.minY + box.height() * random.nextDouble();
    }
}
