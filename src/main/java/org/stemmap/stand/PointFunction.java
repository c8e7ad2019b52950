package org.stemmap.stand;

/** A mapping of the plane, such as from pixels to the ground. */
public interface PointFunction {
    /** The image of a point, as {x, y}. */
    double[] apply(double x, double y);
}
