package org.stemmap.stand;

/**
 * Inverse cosine and tangent by polynomials good to about 2e-8 (Abramowitz and Stegun 4.4.46 and 4.4.49). Edge
 * weights need one per pair of stems, and {@code Math.acos} would take most of an analysis's time.
 */
public final class Arcs {
    private Arcs() {}

    /** Arguments beyond -1 and 1 count as those ends. */
    public static double acos(double cosine) {
        double t = Math.abs(cosine);
        double angle = t < 1 ? Math.sqrt(1 - t) * acosFactor(t) : 0;
        return cosine < 0 ? Math.PI - angle : angle;
    }

    /** The smooth part of the inverse cosine, acos(t) / sqrt(1 - t), for t from 0 to 1. */
    public static double acosFactor(double t) {
        double tail = 0.0308918810 + t * (-0.0170881256 + t * (0.0066700901 - t * 0.0012624911));
        return 1.5707963050 + t * (-0.2145988016 + t * (0.0889789874 + t * (-0.0501743046 + t * tail)));
    }

    /** As {@code Math.atan2}, for a point other than the origin. */
    public static double atan2(double y, double x) {
        double rise = Math.abs(y);
        double run = Math.abs(x);
        double angle = rise <= run ? atan(rise / run) : Math.PI / 2 - atan(run / rise);
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    private static double atan(double t) {
        double s = t * t;
        double tail = 0.1065626393 + s * (-0.0752896400 + s * (0.0429096138 + s * (-0.0161657367 + s * 0.0028662257)));
        return t * (1 + s * (-0.3333314528 + s * (0.1999355085 + s * (-0.1420889944 + s * tail))));
    }
}
