package org.stemmap.generate;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.statistics.DistanceIndices;

/** A Gibbs model whose beta is solved for, so that its stands have a given Hopkins index. */
public final class HopkinsTarget implements StandModel {
    /** Trial stands hold about this many stems together, which pins their mean index to about 0.02. */
    private static final int TRIAL_STEMS = 1200;

    private static final double CLOSE_ENOUGH = 0.02;

    private final GibbsModel model;
    private final double target;

    public HopkinsTarget(GibbsModel model, double target) {
        this.model = model;
        this.target = StemMapException.positive("The target Hopkins index", target);
    }

    @Override
    public GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress) {
        StemMapException.require(count >= 10, "A Hopkins index can be aimed at with 10 stems or more.");
        double beta = solve(plot, count, random.nextLong(), progress.part(0, 0.7));
        DistanceIndices indices = new DistanceIndices(plot, count);
        GeneratedStand best = null;
        double reached = Double.POSITIVE_INFINITY;
        // A small stand's index varies by 0.1 from run to run, so the nearest of a few runs is kept.
        for (int run = 0;
                run < Numbers.clamp(4000 / count, 1, 20) && Math.abs(reached - target) > CLOSE_ENOUGH;
                run++) {
            GeneratedStand stand = model.withBeta(beta).generate(plot, count, random.split(), progress.part(0.7, 1));
            double hopkins = indices.hopkins(stand.stems.positions(), progress);
            if (best == null || Math.abs(hopkins - target) < Math.abs(reached - target)) {
                best = stand;
                reached = hopkins;
            }
        }
        return best.noted("Solved beta = " + Numbers.brief(beta) + "; this stand's Hopkins index is "
                + Numbers.brief(reached) + ".");
    }

    /** The beta at which the mean index is the target. Refuses a target outside the range that beta spans. */
    public double solve(Plot plot, int count, long seed, Progress progress) {
        double density = count / plot.area();
        // On even ground a smaller stand of the same density answers the question as well.
        boolean smaller = model.site.potential == SitePotential.FLAT && count > TRIAL_STEMS / 2;
        int stems = smaller ? TRIAL_STEMS / 2 : count;
        Plot ground = smaller ? new RectanglePlot(0, 0, Math.sqrt(stems / density), Math.sqrt(stems / density)) : plot;
        DistanceIndices indices = new DistanceIndices(ground, stems);
        int runs = Numbers.clamp(TRIAL_STEMS / stems, 1, 16);
        DoubleUnaryOperator meanIndex = beta -> {
            SplittableRandom[] streams = Randoms.streams(new SplittableRandom(seed), runs);
            return Parallel.map(
                            runs,
                            progress,
                            run -> indices.hopkins(
                                    model.withBeta(beta).positions(ground, stems, streams[run], progress.serial()),
                                    progress))
                    .stream()
                    .mapToDouble(index -> index)
                    .average()
                    .getAsDouble();
        };
        if (Math.abs(target - 1) <= CLOSE_ENOUGH) return 0;
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        seen.accept(1);
        double low = 0;
        double lowIndex = 1;
        double high = model.typicalBeta(density) / (model.site.potential == SitePotential.FLAT ? 16 : 256);
        for (double last = 300 * model.typicalBeta(density); high < last; high *= 4) {
            double index = meanIndex.applyAsDouble(high);
            seen.accept(index);
            if ((index - target) * (lowIndex - target) <= 0) return refine(meanIndex, low, lowIndex, high, index);
            low = high;
            lowIndex = index;
        }
        throw new StemMapException("A Hopkins index of " + Numbers.exact(target)
                + " cannot be reached with these stems and this site. Beta spans about "
                + Numbers.rounded(seen.getMin(), 2) + " to " + Numbers.rounded(seen.getMax(), 3) + ".");
    }

    private double refine(DoubleUnaryOperator meanIndex, double from, double fromIndex, double to, double toIndex) {
        double[] beta = {from, to};
        double[] index = {fromIndex, toIndex};
        for (int i = 0; i < 2; i++) {
            double middle = beta[0] == 0 ? beta[1] / 2 : Math.sqrt(beta[0] * beta[1]);
            double found = meanIndex.applyAsDouble(middle);
            int end = (found - target) * (index[0] - target) > 0 ? 0 : 1;
            beta[end] = middle;
            index[end] = found;
        }
        return index[0] == index[1]
                ? beta[0]
                : beta[0] + (beta[1] - beta[0]) * (target - index[0]) / (index[1] - index[0]);
    }
}
