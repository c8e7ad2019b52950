package org.stemmap.generate;

import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** A Weibull distribution cut off below {@code least} and above {@code most}, which may be infinite. Immutable. */
public final class TruncatedWeibull {
    public final double scale;
    public final double shape;
    public final double least;
    public final double most;
    private final double hazardAtLeast;
    /** The share of what survives the lower cut that lies below the upper one. */
    private final double kept;

    public TruncatedWeibull(double scale, double shape, double least, double most) {
        this.scale = StemMapException.positive("The Weibull scale", scale);
        this.shape = StemMapException.positive("The Weibull shape", shape);
        StemMapException.require(
                least >= 0 && most > least,
                "The smallest size must be 0 or more and below the largest, but they are " + Numbers.brief(least)
                        + " and " + Numbers.brief(most) + ".");
        this.least = least;
        this.most = most;
        hazardAtLeast = hazard(least);
        kept = -Math.expm1(hazardAtLeast - hazard(most));
    }

    public double quantile(double u) {
        double size = scale * Math.pow(hazardAtLeast - Math.log1p(-u * kept), 1 / shape);
        StemMapException.require(
                Double.isFinite(size) && kept > 0,
                "This Weibull distribution has no sizes between the smallest and the largest.");
        return Numbers.clamp(size, least, most);
    }

    public double cumulative(double size) {
        return -Math.expm1(hazardAtLeast - hazard(Numbers.clamp(size, least, most))) / kept;
    }

    public double logDensity(double size) {
        return Math.log(shape / scale / kept) + (shape - 1) * Math.log(size / scale) + hazardAtLeast - hazard(size);
    }

    private double hazard(double size) {
        return Math.pow(size / scale, shape);
    }
}
