package org.stemmap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Unit;

/** Weise and Glover's heights and crown areas of hardwood rootstocks, as the marks height and crown_area. */
public final class RootstockSizes implements Population {
    /** The Weibull scale in feet, and the shape, for ages 3 to 6 (their table 5). */
    private static final double[][] WEIBULLS = {{4.5733, 1.6592}, {5.1188, 1.7243}, {2.5908, 1.0748}, {3.3960, 1.2144}};

    private final TruncatedWeibull heights;
    private final double unitsPerFoot;

    /** Heights are in feet; the marks come out in the unit. */
    public RootstockSizes(TruncatedWeibull heights, Unit unit) {
        this.heights = heights;
        unitsPerFoot = Unit.FOOT.metres() / unit.requireMetres("The rootstock model");
    }

    /**
     * The paper's heights in feet. It prints no bounds: the lower follows its field rules, and 15 ft is our
     * choice.
     */
    public static TruncatedWeibull heightsAt(int age) {
        StemMapException.require(
                age >= 3 && age <= 6, "The rootstock model has heights for ages 3 to 6, not for " + age + ".");
        return new TruncatedWeibull(WEIBULLS[age - 3][0], WEIBULLS[age - 3][1], age <= 4 ? 2 : 4.5, 15);
    }

    @Override
    public List<Mark> draw(int count, SplittableRandom random) {
        double[] feet = random.doubles(count).map(heights::quantile).toArray();
        return Arrays.asList(
                Mark.ofNumbers("height", count, i -> feet[i] * unitsPerFoot),
                Mark.ofNumbers(
                        "crown_area",
                        count,
                        i -> crownArea(feet[i], random.nextDouble()) * unitsPerFoot * unitsPerFoot));
    }

    private static double crownArea(double feet, double u) {
        // Equation 10 turns negative below 0.87 ft, which is under any height that the paper measured.
        return 0.162712
                + 0.027227 * Math.pow(feet, 2.5)
                + Math.max(0, -0.771563 + 0.953283 * Math.pow(feet, 1.5)) * Math.pow(u, 5);
    }
}
