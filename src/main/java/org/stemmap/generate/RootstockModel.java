package org.stemmap.generate;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.statistics.DistanceIndices;

/** Weise and Glover's positions of hardwood rootstocks: uniform, random or clumped, by Pielou's index (PNI). */
public final class RootstockModel implements StandModel {
    /** How the clump centres themselves are spread. */
    public enum Centres {
        RANDOM,
        UNIFORM,
        CLUMPED
    }

    /** The solver stops within this share of the target, and refuses beyond {@link #ACCEPTED}. */
    private static final double AIM = 0.005;

    private static final double ACCEPTED = 0.04;
    /** At this exponent nearly every stem has reached its centre, and the index has levelled off. */
    private static final double MOST_T = 100;

    private final double pni;
    private final double perClump;
    private final Centres centres;
    private final boolean printed;
    private final double grid;

    /**
     * With {@code printed}, the paper's equations 4 and 6 set the pattern and nothing is solved. A grid of 0 is
     * none.
     */
    public RootstockModel(double pni, double perClump, Centres centres, boolean printed, double grid) {
        this.pni = StemMapException.positive("pni", pni);
        StemMapException.require(perClump >= 1, "perclump must be at least 1, but is " + Numbers.exact(perClump) + ".");
        this.perClump = perClump;
        this.centres = centres;
        this.printed = printed;
        this.grid = grid;
    }

    @Override
    public GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress) {
        StemMapException.require(count >= 2, "A pattern needs at least two stems.");
        DistanceIndices indices = new DistanceIndices(plot, count);
        Positions best = null;
        double bestIndex = Double.POSITIVE_INFINITY;
        double bestParameter = 0;

        // What a draw of clump centres can reach varies in a small stand, so a few draws are tried.
        int mostDraws = pni == 1 ? 100 : 12;
        int draws = printed ? 1 : Numbers.clamp(40_000 / count, 1, mostDraws);
        for (int draw = 0; draw < draws && Math.abs(bestIndex / pni - 1) > 2 * AIM; draw++) {
            progress.report((double) draw / draws);
            DoubleFunction<Positions> family = family(plot, count, random.split(), progress);
            double parameter = 0;
            if (printed) parameter = printedParameter();
            else if (pni != 1)
                parameter = solve(
                        value -> indices.pielou(family.apply(value), progress), pni < 1 ? Math.sqrt(count) : MOST_T);
            Positions stems = CoordinateGrid.snap(family.apply(parameter), plot, grid, progress);
            double index = indices.pielou(stems, progress);
            if (best == null || Math.abs(index - pni) < Math.abs(bestIndex - pni)) {
                best = stems;
                bestIndex = index;
                bestParameter = parameter;
            }
        }
        if (!printed && pni != 1 && Math.abs(bestIndex / pni - 1) > ACCEPTED) throw unreachable(bestIndex);
        String setting = ", with " + (pni < 1 ? "FRAC" : "t") + " = " + Numbers.brief(bestParameter);
        return new GeneratedStand(new Stems(best))
                .noted("Pielou's index of this stand is " + Numbers.brief(bestIndex) + (pni == 1 ? "" : setting) + ".");
    }

    private StemMapException unreachable(double nearest) {
        String start = "A PNI of " + Numbers.exact(pni) + " cannot be reached. ";
        return new StemMapException(
                pni < 1
                        ? start + "The reachable range of uniform patterns is about " + Numbers.rounded(nearest, 2)
                                + " to 1."
                        : start + "With perclump=" + Numbers.exact(perClump) + " the reachable range is about 0.52 to "
                                + Numbers.rounded(nearest, 3) + "; more stems per clump reach further.");
    }

    private DoubleFunction<Positions> family(Plot plot, int count, SplittableRandom random, Progress progress) {
        if (pni < 1) return NewnhamPatterns.uniform(plot, count, random, progress);
        if (pni == 1) {
            Positions stems = plot.randomPositions(count, random);
            return unused -> stems;
        }
        int clumps = (int) Math.max(1, Math.round(count / perClump));
        return NewnhamPatterns.clumped(plot, count, clumpCentres(plot, clumps, random, progress), random);
    }

    private Positions clumpCentres(Plot plot, int clumps, SplittableRandom random, Progress progress) {
        if (centres == Centres.RANDOM) return plot.randomPositions(clumps, random);
        if (centres == Centres.UNIFORM)
            return NewnhamPatterns.uniform(plot, clumps, random, progress).apply(0.5);
        return NewnhamPatterns.clumped(plot, clumps, plot.randomPositions(Math.max(1, clumps / 5), random), random)
                .apply(2);
    }

    private double printedParameter() {
        double value = pni < 1
                ? 6.010202 * Math.sqrt(pni) - 4.189025
                : 0.013021 * perClump * perClump
                        + 0.0001922975 * perClump * pni
                        - 0.0323864 * pni * pni
                        - 0.159326 * perClump
                        + 2.206772 * pni
                        - 0.82758;
        return Math.max(0, value);
    }

    /**
     * The parameter from 0 to {@code most} whose index is nearest to the target: a widening search, then
     * bisection.
     */
    private double solve(DoubleUnaryOperator index, double most) {
        double low = 0;
        if (index.applyAsDouble(low) >= pni) return low;
        double high = 1;
        while (index.applyAsDouble(high) < pni) {
            if (high >= most) return high;
            low = high;
            high = Math.min(most, 3 * high);
        }
        for (int i = 0; i < 20; i++) {
            double middle = (low + high) / 2;
            double miss = index.applyAsDouble(middle) / pni - 1;
            if (Math.abs(miss) < AIM / 2) return middle;
            if (miss < 0) low = middle;
            else high = middle;
        }
        return high;
    }
}
