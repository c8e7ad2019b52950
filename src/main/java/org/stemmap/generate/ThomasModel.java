package org.stemmap.generate;

import java.util.SplittableRandom;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** The Thomas cluster process: Poisson parents, around which stems are scattered normally. */
public final class ThomasModel implements StandModel {
    private final double rho;
    private final double sigma;
    private final boolean poissonCount;

    /**
     * With {@code rho} parents per square unit. Without {@code poissonCount} the stand has exactly the count asked
     * for.
     */
    public ThomasModel(double rho, double sigma, boolean poissonCount) {
        this.rho = StemMapException.positive("The density of parents", rho);
        this.sigma = StemMapException.positive("sigma", sigma);
        this.poissonCount = poissonCount;
    }

    /** The model's K function. */
    public static double k(double r, double rho, double sigma) {
        return Math.PI * r * r - Math.expm1(-r * r / (4 * sigma * sigma)) / rho;
    }

    @Override
    public GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress) {
        Positions stems = poissonCount
                ? new Parents(plot, rho, sigma, random).scatterPoisson(count, sigma, rho, random, progress)
                : Parents.scatterExactly(plot, rho, new int[] {count}, new double[] {sigma}, random, progress)
                        .get(0);
        return new GeneratedStand(new Stems(stems));
    }
}
