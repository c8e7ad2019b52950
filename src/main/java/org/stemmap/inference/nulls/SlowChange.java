package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.stemmap.stand.Positions;

/**
 * How much of something changes slowly across a plot: the density of its stems, or a mark. It is measured by terms that
 * are made independent of each other, from the slowest on: a slope, a hill, and then waves, which are polynomials of
 * higher degree. Immutable.
 */
public final class SlowChange {
    private static final int SLOPE_TERMS = 2;
    private static final int HILL_TERMS = 5;
    private static final int MOST_TERMS = 24;

    /** So many of the next shorter waves tell how patchy a mark is. */
    private static final int PROBING_TERMS = 10;

    /** Chance seldom makes those waves so many times as strong as it does on average. */
    private static final double CHANCE_PATCHINESS = 2;

    /** Patches make the longer waves about so many times as strong as those. */
    private static final double PATCH_GROWTH = 1.7;

    /** The highest degree on a square plot. A longer plot gets more along it, and fewer across. */
    private static final double DEGREE = 5.4;

    /** Each wave needs so many stems, or the surface would follow single ones. */
    private static final int STEMS_A_TERM = 5;

    /** The levels at which a slope, a hill and the waves count as found. Together they fire on 3% of even stands. */
    private static final double[] LEVELS = {0.02, 0.01, 0.003};

    /** Where a departure needs explaining, those levels are so many times as lenient. */
    static final double LIKELY = 4;

    /** The weight, in stems, that the whole variance of a mark has in the estimate of what a surface leaves of it. */
    private static final int STEADYING = 3;

    private final int stems;

    /** By term and stem. */
    private final double[][] terms;

    /** Each term's coefficient, in its standard errors. */
    private final double[] scores;

    /** The standard error of a coefficient. */
    private final double error;

    private SlowChange(double[][] terms, double[] weights, double deviation) {
        this.terms = terms;
        stems = weights.length;
        error = deviation / Math.sqrt(stems);
        scores = new double[terms.length];
        for (int t = 0; t < terms.length && error > 0; t++) scores[t] = product(terms[t], weights, stems) / error;
    }

    /** In the density of stems on the ground that these points cover evenly. */
    public static SlowChange inDensity(Positions stems, Positions ground, double area) {
        double[][] terms = terms(ground.plus(stems), ground, area, stems.size(), 0);
        Arrays.setAll(terms, t -> Arrays.copyOfRange(terms[t], ground.size(), terms[t].length));
        double[] ones = new double[stems.size()];
        Arrays.fill(ones, 1);
        return new SlowChange(terms, ones, 1);
    }

    /** The mean squared score of the terms from one on, for weights of variance 1. */
    private static double strength(double[][] terms, int from, double[] weights) {
        return Arrays.stream(terms, from, terms.length)
                .mapToDouble(term -> weights.length * Math.pow(product(term, weights, weights.length), 2))
                .average()
                .orElse(0);
    }

    /** In a value that each stem has. */
    static SlowChange inValues(Positions stems, double[] values, double area) {
        int further = stems.size() >= 8 * PROBING_TERMS ? PROBING_TERMS : 0;
        double[][] all = terms(stems, stems, area, stems.size(), further);
        int slow = Math.max(Math.min(all.length, HILL_TERMS), all.length - further);
        double[][] terms = Arrays.copyOf(all, slow);
        double variance = StatUtils.populationVariance(values);
        double left = variance;
        for (double[] term : terms) left -= Math.pow(product(term, values, values.length), 2);
        int free = values.length - 1 - terms.length;
        // With few stems the variance that is left is itself uncertain, and a little of the whole steadies it.
        double steadied = (Math.max(0, left) * values.length + STEADYING * variance) / (Math.max(0, free) + STEADYING);
        // Patches make short waves as strong as long ones. A slow change must stand out from them, and not only from
        // chance.
        double patchy = strength(all, slow, values);
        return new SlowChange(
                terms, values, Math.sqrt(patchy > CHANCE_PATCHINESS * steadied ? PATCH_GROWTH * patchy : steadied));
    }

    /**
     * The terms at the points. Over the reference, with which the points begin, they have mean 0 and variance 1.
     *
     * @param further how many waves beyond the slow ones are wanted too
     */
    private static double[][] terms(Positions points, Positions reference, double area, int stems, int further) {
        PrincipalAxes axes = new PrincipalAxes(reference);
        double[] u = new double[points.size()];
        double[] v = new double[points.size()];
        Arrays.setAll(u, i -> axes.along(points.x(i), points.y(i)) / axes.length);
        Arrays.setAll(v, i -> axes.across(points.x(i), points.y(i)) / axes.breadth);
        Chebyshev along = new Chebyshev(u);
        Chebyshev across = new Chebyshev(v);
        List<double[]> shapes = new ArrayList<>(Arrays.asList(
                u, v, MathArrays.ebeMultiply(u, u), MathArrays.ebeMultiply(u, v), MathArrays.ebeMultiply(v, v)));
        int beyond = 0;
        for (int[] wave : waves(axes)) {
            boolean slow = Math.sqrt(area) * frequency(wave, axes) <= DEGREE
                    && shapes.size() < Math.min(MOST_TERMS, stems / STEMS_A_TERM);
            if (!slow && beyond++ >= further) break;
            shapes.add(MathArrays.ebeMultiply(along.ofDegree(wave[0]), across.ofDegree(wave[1])));
        }
        List<double[]> terms = new ArrayList<>();
        addTerms(terms, Collections.singletonList(along.ofDegree(0)), reference.size());

        int first = terms.size();
        addTerms(terms, shapes, reference.size());
        return terms.subList(first, terms.size()).toArray(new double[0][]);
    }

    /** Adds what each shape has beyond the terms before it (Gram and Schmidt). */
    private static void addTerms(List<double[]> terms, List<double[]> shapes, int reference) {
        for (double[] shape : shapes) {
            double[] term = shape.clone();
            for (double[] earlier : terms) subtract(term, product(term, earlier, reference), earlier);
            double size = Math.sqrt(product(term, term, reference));
            // A shape that the earlier ones already describe, as on a single line of stems, adds nothing.
            if (size > 1e-6) terms.add(MathArrays.scale(1 / size, term));
        }
    }

    private static void subtract(double[] from, double factor, double[] values) {
        for (int i = 0; i < from.length; i++) from[i] -= factor * values[i];
    }

    /** The degrees along and across the ground, from the longest wave on, beyond those of a hill. */
    private static List<int[]> waves(PrincipalAxes axes) {
        List<int[]> waves = new ArrayList<>();
        for (int along = 0; along <= MOST_TERMS + PROBING_TERMS; along++) {
            for (int across = Math.max(0, 3 - along); across <= 2 * DEGREE; across++)
                waves.add(new int[] {along, across});
        }
        waves.sort(Comparator.comparingDouble(wave -> frequency(wave, axes)));
        return waves;
    }

    private static double frequency(int[] wave, PrincipalAxes axes) {
        return wave[0] / axes.length + wave[1] / axes.breadth;
    }

    private static double product(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) sum += a[i] * b[i];
        return sum / count;
    }

    /** The chi-squared of so many of the slowest terms. */
    private double evidence(int count) {
        return Arrays.stream(scores).limit(count).map(score -> score * score).sum();
    }

    /** Whether chance would hardly give so much slow change. Clusters and patches pass for it too. */
    public boolean isEvident() {
        return reaches(scores, 1);
    }

    /** Whether there is enough sign of it to try it as the explanation of a departure. */
    public boolean isLikely() {
        return reaches(scores, LIKELY);
    }

    /** Whether scores of terms, from the slowest on, reach any of the levels if those are so many times as lenient. */
    static boolean reaches(double[] scores, double leniency) {
        int[] counts = {SLOPE_TERMS, HILL_TERMS, scores.length};
        for (int k = 0; k < counts.length; k++) {
            int count = Math.min(counts[k], scores.length);
            if (count > 0
                    && Gamma.regularizedGammaQ(count / 2.0, StatUtils.sumSq(scores, 0, count) / 2)
                            < leniency * LEVELS[k]) return true;
        }
        return false;
    }

    /** What it adds to the log likelihood, beyond what it would by chance. */
    public double gain() {
        return Math.max(evidence(HILL_TERMS) - HILL_TERMS, evidence(chosen()) - 3 * chosen()) / 2;
    }

    /**
     * For the densities of two types, or of one with itself: how many times the close pairs of an even stand their
     * slopes and hills bring.
     */
    public double crowding(SlowChange other) {
        double sum = 0;
        for (int t = 0; t < Math.min(HILL_TERMS, Math.min(scores.length, other.scores.length)); t++)
            sum += (scores[t] * other.scores[t] - (other == this ? 1 : 0)) * error * other.error;
        return Math.max(0.2, 1 + sum);
    }

    /** The number of terms that Akaike's criterion keeps. */
    private int chosen() {
        IntToDoubleFunction worth = count -> evidence(count) - 2 * count;
        int best = Math.min(SLOPE_TERMS, scores.length);
        for (int count = best + 1; count <= scores.length; count++) {
            if (worth.applyAsDouble(count) > worth.applyAsDouble(best)) best = count;
        }
        return best;
    }

    /** The fitted surface at each stem, about its mean. */
    double[] surface() {
        double[] surface = new double[stems];
        for (int t = chosen() - 1; t >= 0; t--) {
            for (int i = 0; i < stems; i++) surface[i] += scores[t] * error * terms[t][i];
        }
        return surface;
    }

    /** The variance that chance has put into the shape of the fitted surface. */
    double chanceVariance() {
        return Math.max(0, chosen() - 1) * error * error;
    }
}
