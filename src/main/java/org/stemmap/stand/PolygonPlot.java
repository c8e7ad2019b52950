package org.stemmap.stand;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** One or more polygons, which may have holes. Rings may wind either way. */
public final class PolygonPlot implements Plot {
    private final Geometry geometry;
    private final Bounds box;
    private final double area;
    private final PolygonEdges edges;
    private final EdgeIndex index;
    private final PolygonOverlap overlap;
    private final IndexedPointInAreaLocator locator;

    /** Refuses anything but a valid polygon or multipolygon. */
    public PolygonPlot(Geometry shape) {
        StemMapException.require(
                shape instanceof Polygonal && !shape.isEmpty(),
                "The boundary must be a polygon, but is " + (shape.isEmpty() ? "empty" : "a " + shape.getGeometryType())
                        + ".");
        int rings = shape.getBoundary().getNumGeometries();
        Limits.vertices(shape.getNumPoints() - rings);
        Envelope extent = shape.getEnvelopeInternal();
        box = new Bounds(extent.getMinX(), extent.getMinY(), extent.getMaxX(), extent.getMaxY()).checked();
        TopologyValidationError fault = new IsValidOp(shape).getValidationError();
        if (fault != null) {
            String cause = fault.getMessage().toLowerCase(Locale.ROOT);
            throw new StemMapException("The boundary "
                    + (cause.contains("self-intersection")
                            ? "crosses itself (self-intersection)"
                            : "is not a valid polygon (" + cause + ")")
                    + " near " + Numbers.rounded(fault.getCoordinate().x, 8) + ", "
                    + Numbers.rounded(fault.getCoordinate().y, 8) + ".");
        }
        geometry = shape.norm();
        area = geometry.getArea();
        // Random points are found by trial in the bounding box.
        StemMapException.require(area > 1e-5 * box.area(), "The boundary encloses almost no area.");
        edges = new PolygonEdges(geometry, box);
        index = new EdgeIndex(edges, box);
        overlap = new PolygonOverlap(edges);
        locator = new IndexedPointInAreaLocator(geometry);
    }

    /** From the corners in order; the first need not be repeated at the end. */
    public static PolygonPlot of(Positions corners) {
        return new PolygonPlot(polygon(corners));
    }

    /** The closed ring through the corners, not yet checked for crossings. */
    public static Polygon polygon(Positions corners) {
        Limits.vertices(corners.size() - 1);
        CoordinateList ring = new CoordinateList();
        for (int i = 0; i < corners.size(); i++) ring.add(new Coordinate(corners.x(i), corners.y(i)), false);
        ring.closeRing();
        StemMapException.require(ring.size() >= 4, "A boundary needs at least three different corners.");
        return new GeometryFactory().createPolygon(ring.toCoordinateArray());
    }

    @Override
    public double area() {
        return area;
    }

    @Override
    public Bounds bounds() {
        return box;
    }

    @Override
    public boolean contains(double x, double y) {
        double tolerance = box.tolerance();
        if (!(x >= box.minX - tolerance
                && x <= box.maxX + tolerance
                && y >= box.minY - tolerance
                && y <= box.maxY + tolerance)) return false;
        return encloses(x, y) || distanceToEdge(x, y) <= tolerance;
    }

    /**
     * Counts the edges within reach of a point, or gives -1 if {@code out} cannot hold them. Each is written as three
     * numbers: the distance to its line, positive on the plot's side, and where it begins and ends, from the foot of
     * the perpendicular.
     */
    public int edgesNear(double x, double y, double reach, double[] out) {
        return index.describeNear(x - box.minX, y - box.minY, reach, out);
    }

    private boolean encloses(double x, double y) {
        int side = index.side(x - box.minX, y - box.minY, (u, v) -> locates(u + box.minX, v + box.minY));
        return side == 0 ? locates(x, y) : side > 0;
    }

    private boolean locates(double x, double y) {
        return locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    @Override
    public double distanceToEdge(double x, double y) {
        return index.distance(x - box.minX, y - box.minY);
    }

    @Override
    public double circleShare(double x, double y, double d) {
        if (d <= 0) return 1;
        double outside = index.angleOutside(x - box.minX, y - box.minY, d);
        double inside =
                Double.isNaN(outside) ? edges.angleInside(x - box.minX, y - box.minY, d) : 2 * Math.PI - outside;
        return inside <= 0 ? 0 : inside >= 2 * Math.PI ? 1 : inside / (2 * Math.PI);
    }

    @Override
    public double overlap(double dx, double dy) {
        return overlap.area(dx, dy);
    }

    @Override
    public double[] crossings(double y) {
        return Arrays.stream(edges.crossings(y - box.minY))
                .map(x -> x + box.minX)
                .toArray();
    }

    @Override
    public Geometry outline() {
        return geometry.copy();
    }

    @Override
    public String describe(Unit unit) {
        return "a polygon of " + unit.area(area);
    }

    @Override
    public void randomPoint(SplittableRandom random, double[] point) {
        do {
            point[0] = box.minX + box.width() * random.nextDouble();
            point[1] = box.minY + box.height() * random.nextDouble();
        } while (!encloses(point[0], point[1]));
    }
}
