package org.stemmap.digitize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.digitize.Superposition.Fit;

/**
 * Chooses among moves that all fit, as those do that lay a plantation one or more rows off. That stems lie on crowns
 * then says nothing, and a move that brings more of the plot onto the image would win for that alone. So each is judged
 * by how much better its trees fit than those of the usual one, which only gaps, sizes and planting errors can bring
 * about. Immutable.
 */
final class RepeatedFits {
    /** The best move stands out if the best of as many wrong ones would be as good no more often than this. */
    private static final double LEVEL = 0.005;

    /** Above this chance the best move is no better a guess than the shortest. */
    private static final double NO_HINT = 0.3;

    /** A move within so many standard deviations of the best may be the right one. */
    private static final double TIED = 4;

    /** The standard deviations among single trees of the evidence, and of having a partner, in a usual plantation. */
    private static final double EVIDENCE_SPREAD = 1;

    private static final double PAIRED_SPREAD = 0.25;

    /** The move to take. */
    final Fit chosen;

    /** Whether no other move within the limits could be the right one. */
    final boolean clear;

    /** How often the best of as many wrong moves would stand out as far. */
    private final double chance;

    /** The measure is a mean over the trees. Its usual spread counts as one more move, which matters among few. */
    private RepeatedFits(List<Fit> fits, MoveLimits limits, ToDoubleFunction<Fit> measure, double usualSpread) {
        double usual = new Median().evaluate(fits.stream().mapToDouble(measure).toArray());
        ToDoubleFunction<Fit> excess = fit -> (measure.applyAsDouble(fit) - usual) * Math.sqrt(fit.trees);
        Fit best = fits.stream()
                .filter(fit -> limits.allow(fit.move, MoveLimits.LEEWAY))
                .max(Comparator.comparingDouble(excess))
                .get();
        double lead = excess.applyAsDouble(best);
        // Moves below the usual one include some that fit only in part, so the spread is taken from those above it.
        double[] above = fits.stream()
                .filter(fit -> fit != best)
                .mapToDouble(excess)
                .filter(value -> value > 0)
                .toArray();
        double squares = Arrays.stream(above).map(value -> value * value).sum() + usualSpread * usualSpread;
        double spread = Math.sqrt(squares / (above.length + 1));
        chance = fits.size() * Erf.erfc(lead / spread / Math.sqrt(2)) / 2;
        List<Fit> tied = fits.stream()
                .filter(fit -> limits.allow(fit.move, 1) && excess.applyAsDouble(fit) >= lead - TIED * spread)
                .sorted(Comparator.comparingDouble(
                        fit -> limits.aboutCentre(fit.move).shift()))
                .collect(Collectors.toList());
        boolean narrowed =
                fits.stream().filter(fit -> limits.allow(fit.move, 1)).count() == 1;
        boolean alone = narrowed && !tied.isEmpty() && chance > LEVEL;
        clear = chance <= LEVEL || alone;
        chosen = alone || chance > NO_HINT && !tied.isEmpty() ? tied.get(0) : best;
    }

    /**
     * There are at least three fits, of which the limits allow at least one. The evidence sees sizes and planting
     * errors, but the scatter of the tops blurs a few gaps in it. So the share of paired trees is tried too.
     */
    static RepeatedFits among(List<Fit> fits, MoveLimits limits) {
        RepeatedFits byEvidence = new RepeatedFits(fits, limits, fit -> fit.evidence / fit.trees, EVIDENCE_SPREAD);
        RepeatedFits byGaps = new RepeatedFits(fits, limits, fit -> fit.paired, PAIRED_SPREAD);
        return byGaps.chance < byEvidence.chance ? byGaps : byEvidence;
    }
}
