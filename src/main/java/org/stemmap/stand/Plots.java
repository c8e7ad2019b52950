package org.stemmap.stand;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;

/** Plots made from stems, from outlines and from other plots. */
public final class Plots {
    private Plots() {}

    /** A rectangle where the outline is one, else a polygon. */
    public static Plot of(Geometry outline) {
        PolygonPlot polygon = new PolygonPlot(outline);
        return outline.getNumPoints() == 5
                        && polygon.area() >= (1 - 1e-12) * polygon.bounds().area()
                ? new RectanglePlot(polygon.bounds())
                : polygon;
    }

    /** The plot in other coordinates. A circle stays exact where the mapping keeps it round. */
    public static Plot map(Plot plot, PointFunction move) {
        Geometry outline = map(plot.outline(), move);
        if (plot instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) plot;
            double[] centre = move.apply(circle.centreX, circle.centreY);
            DoubleSummaryStatistics reach = Arrays.stream(outline.getCoordinates())
                    .mapToDouble(c -> Math.hypot(c.x - centre[0], c.y - centre[1]))
                    .summaryStatistics();
            if (reach.getMax() - reach.getMin() < 1e-7 * reach.getMax()) {
                double[] rim = move.apply(circle.centreX + circle.radius, circle.centreY);
                return new CirclePlot(centre[0], centre[1], Math.hypot(rim[0] - centre[0], rim[1] - centre[1]));
            }
        }
        return of(outline);
    }

    public static Geometry map(Geometry shape, PointFunction move) {
        // The copy has a corner of its own at each end of a ring, so none is moved twice.
        Geometry moved = shape.copy();
        moved.apply((CoordinateFilter) corner -> {
            double[] point = move.apply(corner.x, corner.y);
            corner.x = point[0];
            corner.y = point[1];
        });
        moved.geometryChanged();
        return moved;
    }

    /** The ground that any of the plots covers. */
    public static Plot union(List<Plot> plots) {
        if (plots.size() == 1) return plots.get(0);
        return of(new GeometryFactory()
                .buildGeometry(plots.stream().map(Plot::outline).collect(Collectors.toList()))
                .union());
    }

    /** The ground inside an odd number of the rings, so that a ring within another is a hole. */
    public static Geometry evenOdd(List<Positions> rings) {
        Limits.vertices(rings.stream().mapToLong(ring -> ring.size() - 1).sum());
        StemMapException.require(!rings.isEmpty(), "The boundary has no corners.");
        return oddGround(
                rings.stream().map(ring -> PolygonPlot.of(ring).outline()).collect(Collectors.toList()));
    }

    /** As {@link #evenOdd}, for outlines traced from pixels, which may touch themselves. */
    public static Geometry traced(List<Positions> rings) {
        List<Geometry> shapes = rings.stream()
                .filter(ring -> ring.size() > 2)
                .map(ring -> GeometryFixer.fix(PolygonPlot.polygon(ring)))
                .collect(Collectors.toList());
        StemMapException.require(!shapes.isEmpty(), "The selection has no area.");
        return oddGround(shapes);
    }

    /** Joins halves, since adding the shapes one by one would take time in the square of their number. */
    private static Geometry oddGround(List<Geometry> shapes) {
        if (shapes.size() == 1) return shapes.get(0);
        int half = shapes.size() / 2;
        return oddGround(shapes.subList(0, half)).symDifference(oddGround(shapes.subList(half, shapes.size())));
    }

    /** The share of a plot that the convex hull of some positions covers; above 1 where the plot is concave. */
    public static double hullShare(Positions stems, Plot plot) {
        return hull(stems).getArea() / plot.area();
    }

    /** A point or a line where the positions have no area. */
    public static Geometry hull(Positions stems) {
        Coordinate[] points = new Coordinate[stems.size()];
        Arrays.setAll(points, i -> new Coordinate(stems.x(i), stems.y(i)));
        return new ConvexHull(points, new GeometryFactory()).getConvexHull();
    }

    /** How many separate pieces a plot has. */
    public static int pieces(Plot plot) {
        return plot instanceof PolygonPlot ? plot.outline().getNumGeometries() : 1;
    }

    /** The rings of a plot's outline, each ending where it began. */
    public static List<Positions> rings(Plot plot) {
        return rings(plot.outline().getBoundary());
    }

    /** The corners of each of some lines. */
    public static List<Positions> rings(Geometry rings) {
        return IntStream.range(0, rings.getNumGeometries())
                .mapToObj(r -> Positions.of(Arrays.stream(rings.getGeometryN(r).getCoordinates())
                        .map(corner -> new double[] {corner.x, corner.y})
                        .collect(Collectors.toList())))
                .collect(Collectors.toList());
    }

    /** The plot, grown by a hair where rounding has put stems on its edge just outside. */
    public static Plot holding(Plot plot, Positions stems) {
        for (double share = 1e-9; share < 2e-4; share *= 10) {
            double margin =
                    share * (plot.isSparse() ? plot.extent() : plot.bounds().diagonal())
                            + 10 * plot.bounds().tolerance();
            Plot grown = share == 1e-9 ? plot : grown(plot, margin);
            if (new Stems(stems).inside(grown).size() == stems.size()) return grown;
        }
        return plot;
    }

    private static Plot grown(Plot plot, double margin) {
        return plot instanceof RectanglePlot
                ? new RectanglePlot(plot.bounds().grown(margin))
                : of(plot.outline().buffer(margin, 1));
    }

    /** The part of a plot that lies in another; the other itself where they share no ground. */
    public static Plot within(Plot plot, Plot frame) {
        if (frame.outline().covers(plot.outline())) return plot;
        Geometry shared = plot.outline().intersection(frame.outline()).buffer(0);
        return shared.getArea() < 1e-3 * frame.area() || shared.getArea() > (1 - 1e-9) * frame.area()
                ? frame
                : of(shared);
    }
}
