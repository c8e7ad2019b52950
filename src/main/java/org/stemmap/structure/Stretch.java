package org.stemmap.structure;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stretch of the border of some ground, which lies on its left. It is a straight part of the plot's boundary, or an
 * arc around a stem. Immutable.
 */
final class Stretch {
    /** An arc is drawn in steps of at most this angle, which stray from it by a 470th of its radius. */
    private static final double STEP = Math.toRadians(7.5);

    final double fromX;
    final double fromY;
    final double toX;
    final double toY;

    /** The arc's radius, and 0 for a straight stretch. */
    private final double radius;
    /** The direction from the arc's centre to its start, anticlockwise from east. */
    private final double start;
    /** The angle that the arc spans, which is positive if it runs clockwise. */
    private final double sweep;

    private Stretch(double fromX, double fromY, double toX, double toY, double radius, double start, double sweep) {
        this.fromX = fromX;
        this.fromY = fromY;
        this.toX = toX;
        this.toY = toY;
        this.radius = radius;
        this.start = start;
        this.sweep = sweep;
    }

    Stretch(double fromX, double fromY, double toX, double toY) {
        this(fromX, fromY, toX, toY, 0, 0, 0);
    }

    /** The arc around a centre from the higher of two directions down to the lower. */
    Stretch(double centreX, double centreY, double radius, double lower, double higher) {
        this(
                centreX + radius * Math.cos(higher),
                centreY + radius * Math.sin(higher),
                centreX + radius * Math.cos(lower),
                centreY + radius * Math.sin(lower),
                radius,
                higher,
                higher - lower);
    }

    Stretch reversed() {
        return new Stretch(toX, toY, fromX, fromY, radius, start - sweep, -sweep);
    }

    /** The number of straight pieces in which it is drawn. */
    int steps() {
        return Math.max(1, (int) Math.ceil(Math.abs(sweep) / STEP));
    }

    /** What the stretch adds to the area of a ring that passes through the given point. */
    double areaFrom(double x, double y) {
        double triangle = (fromX - x) * (toY - y) - (toX - x) * (fromY - y);
        return (triangle - radius * radius * (sweep - Math.sin(sweep))) / 2;
    }

    /** Adds its start and, for an arc, the corners along it. The end is the start of the next stretch. */
    void addCorners(List<Coordinate> corners) {
        corners.add(new Coordinate(fromX, fromY));
        int steps = steps();
        for (int step = 1; step < steps; step++) {
            double direction = start - sweep * step / steps;
            corners.add(new Coordinate(
                    fromX + radius * (Math.cos(direction) - Math.cos(start)),
                    fromY + radius * (Math.sin(direction) - Math.sin(start))));
        }
    }
}
