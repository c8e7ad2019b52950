package org.stemmap.digitize;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import org.stemmap.common.StemMapException;

/**
 * A perspective mapping from pixels to the ground, of which affine maps and similarities are special cases. Immutable.
 */
public final class Homography {
    /** A 3 x 3 matrix by rows, and then the ground point that it measures from, which keeps UTM digits out of it. */
    private final double[] terms;

    private final double[] inverse;

    public Homography(double... terms) {
        this.terms = terms.clone();
        double[] m = terms;
        double[] adjugate = {
            m[4] * m[8] - m[5] * m[7],
            m[2] * m[7] - m[1] * m[8],
            m[1] * m[5] - m[2] * m[4],
            m[5] * m[6] - m[3] * m[8],
            m[0] * m[8] - m[2] * m[6],
            m[2] * m[3] - m[0] * m[5],
            m[3] * m[7] - m[4] * m[6],
            m[1] * m[6] - m[0] * m[7],
            m[0] * m[4] - m[1] * m[3]
        };
        double determinant = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
        StemMapException.require(
                determinant != 0 && Double.isFinite(determinant + m[9] + m[10]),
                "The image's calibration gives its pixels no size.");
        inverse = Arrays.stream(adjugate).map(value -> value / determinant).toArray();
    }

    /** North up, from the size of a pixel and the ground position of the image's top left corner. */
    public static Homography northUp(double pixelWidth, double pixelHeight, double left, double top) {
        return new Homography(pixelWidth, 0, 0, 0, -pixelHeight, 0, 0, 0, 1, left, top);
    }

    public double[] terms() {
        return terms.clone();
    }

    public double[] toGround(double px, double py) {
        double[] local = apply(terms, px, py);
        return new double[] {local[0] + terms[9], local[1] + terms[10]};
    }

    public double[] toPixel(double x, double y) {
        return apply(inverse, x - terms[9], y - terms[10]);
    }

    /** The ground length of a pixel there: the square root of the area that it covers. */
    public double pixelSize(double px, double py) {
        double[] at = apply(terms, px, py);
        double[] right = apply(terms, px + 1, py);
        double[] down = apply(terms, px, py + 1);
        return Math.sqrt(Math.abs((right[0] - at[0]) * (down[1] - at[1]) - (right[1] - at[1]) * (down[0] - at[0])));
    }

    /**
     * How near the camera a pixel's ground is, relative to other pixels. It is 0 on the horizon, and negative beyond.
     */
    public double nearness(double px, double py) {
        return terms[6] * px + terms[7] * py + terms[8];
    }

    /** Whether rows run east and columns south, so that ImageJ's own calibration can express the mapping. */
    public boolean isNorthUp() {
        return terms[0] > 0
                && terms[4] < 0
                && Math.abs(terms[1]) + Math.abs(terms[3]) < 1e-9 * terms[0]
                && Math.abs(terms[6]) + Math.abs(terms[7]) < 1e-12;
    }

    /** The mapping of an image whose pixels lead to this one's by the transform. */
    public Homography after(AffineTransform back) {
        double[] moved = terms();
        for (int row = 0; row < 9; row += 3) {
            moved[row] = terms[row] * back.getScaleX() + terms[row + 1] * back.getShearY();
            moved[row + 1] = terms[row] * back.getShearX() + terms[row + 1] * back.getScaleY();
            moved[row + 2] += terms[row] * back.getTranslateX() + terms[row + 1] * back.getTranslateY();
        }
        return new Homography(moved);
    }

    private static double[] apply(double[] m, double x, double y) {
        double w = m[6] * x + m[7] * y + m[8];
        return new double[] {(m[0] * x + m[1] * y + m[2]) / w, (m[3] * x + m[4] * y + m[5]) / w};
    }
}
