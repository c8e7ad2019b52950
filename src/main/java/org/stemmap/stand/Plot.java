package org.stemmap.stand;

import org.locationtech.jts.geom.Geometry;

/** The ground on which stems were mapped. A stem on the boundary is inside. Plots are immutable. */
public interface Plot extends RandomPoints {
    double area();

    Bounds bounds();

    /**
     * Whether the plot fills so little of its bounds that those must not be probed or gridded, as with plots far
     * apart, a diagonal strip or a ring.
     */
    default boolean isSparse() {
        return false;
    }

    /**
     * The length that default distances and bandwidths are shares of: the shorter side of the bounds, or in a sparse
     * plot a like measure of the ground itself.
     */
    default double extent() {
        return bounds().shorterSide();
    }

    boolean contains(double x, double y);

    /** The distance from a point in the plot to the nearest part of its boundary. */
    double distanceToEdge(double x, double y);

    /**
     * Share of the circle of radius {@code d} around a stem that lies in the plot (Ripley 1977), good to 1e-7. It
     * is 1 at d = 0, and 0 where the circle touches the plot in single points or not at all.
     */
    double circleShare(double x, double y, double d);

    /** The area that the plot shares with its own copy shifted by (dx, dy). */
    double overlap(double dx, double dy);

    /** Where the west-east line at {@code y} enters and leaves the plot: ascending x values, in pairs. */
    double[] crossings(double y);

    /**
     * The outline as polygons; a circle's is circumscribed, with 720 sides, so that it holds the same stems.
     */
    Geometry outline();

    /** Such as "a circle of radius 9.77 m". */
    String describe(Unit unit);
}
