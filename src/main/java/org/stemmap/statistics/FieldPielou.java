package org.stemmap.statistics;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/**
 * Pielou's index from distances that were measured from random points to their nearest plants, and a density that was
 * counted apart. The square root of 4 m times the index is about normal, with a variance of 1 (Pielou 1959). Immutable.
 */
public final class FieldPielou {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    public final int points;
    public final double index;
    public final double z;
    public final double p;
    public final double alpha;

    /** The density is in plants per square unit of the distances. */
    public FieldPielou(double[] distances, double density, double alpha) {
        StemMapException.require(
                alpha > 0 && alpha <= 0.5,
                "alpha must be above 0 and at most 0.5, but is " + Numbers.exact(alpha) + ".");
        StemMapException.require(
                distances.length >= 5,
                "Pielou's index needs at least five distances, and there are " + distances.length + ".");
        StemMapException.require(
                StatUtils.min(distances) >= 0,
                "A distance of " + Numbers.brief(StatUtils.min(distances))
                        + " is none. Leave a cell empty where it is missing.");
        this.alpha = alpha;
        points = distances.length;
        index = Math.PI * density * StatUtils.sumSq(distances) / points;
        z = Math.sqrt(4.0 * points * index) - Math.sqrt(4.0 * points - 1);
        p = 2 * NORMAL.cumulativeProbability(-Math.abs(z));
    }

    /** The lower (side -1) or upper (side 1) limit of the index in a random stand. */
    public double randomLimit(int side) {
        return Math.pow(Math.sqrt(4.0 * points - 1) + side * NORMAL.inverseCumulativeProbability(1 - alpha / 2), 2)
                / (4.0 * points);
    }

    /** A confidence limit of the index, with the density taken as exact. */
    public double limit(int side) {
        return index / randomLimit(-side);
    }

    /** No stand falls much below a hexagonal grid's 0.5, and few exceed 20: the density or a unit is then wrong. */
    public boolean isPlausible() {
        return limit(1) > 0.45 && index < 20;
    }

    public String verdict() {
        if (!isPlausible()) return "inconclusive";
        if (p > alpha) return Reading.ONE_TYPE.neither;
        return Reading.ONE_TYPE.word(z > 0 ? 1 : -1);
    }
}
