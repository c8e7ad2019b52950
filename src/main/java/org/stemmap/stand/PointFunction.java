package org.stemmap.stand;

import java.awt.geom.AffineTransform;

/** A mapping of the plane, such as from pixels to the ground. */
public interface PointFunction {
    /** The image of a point, as {x, y}. */
    double[] apply(double x, double y);

    default PointFunction then(PointFunction next) {
        return (x, y) -> {
            double[] point = apply(x, y);
            return next.apply(point[0], point[1]);
        };
    }

    static PointFunction of(AffineTransform transform) {
        return (x, y) -> {
            double[] point = {x, y};
            transform.transform(point, 0, point, 0, 1);
            return point;
        };
    }
}
