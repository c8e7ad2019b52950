package org.stemmap.inference.tests;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/** What the course of a tested curve tells beyond its p-value: where it departs most, and how that dies away. */
final class CurveShape {
    /** The effect of a slow change is at most so many times as large among close neighbours as at its own scale. */
    private static final double SLOW_FADING = 1.7;

    /** An effect at that scale is taken to be at least this, since it is measured with some error. */
    private static final double LEAST_SLOW = 0.04;

    private static final int MANY_STEMS = 1000;

    /** In standard deviations at one distance. */
    private static final double CLEAR = 2;

    private final CurveTest test;
    private final CurveSettings settings;
    private final StemPattern pattern;
    private final Reading reading;
    private final double[][] simulations;
    private final double[] observed;
    private final double[] mean;
    private final int[] usable;
    private final int[] departure;

    /** From the test's own curves, its tested distances, and its side of the band at each distance. */
    CurveShape(CurveTest test, List<double[]> curves, int[] usable, int[] departure) {
        this.test = test;
        simulations = curves.subList(1, curves.size()).toArray(new double[0][]);
        this.usable = usable;
        this.departure = departure;
        settings = test.settings;
        pattern = test.pattern;
        reading = settings.function.reading(pattern.hasTwoTypes());
        observed = test.observed();
        mean = test.mean();
    }

    /** The largest departure at the distances that are accepted; of all that were tested, if none of those was. */
    Departure strongest(DoublePredicate accepted) {
        int[] steps = Arrays.stream(usable)
                .filter(k -> accepted.test(settings.distances.r(k)))
                .toArray();
        if (steps.length == 0) steps = usable;
        if (steps.length == 0) return Departure.NONE;
        double[] own = amounts(observed);
        double[] expected = meanAmounts();
        double[] scores = new double[observed.length];
        for (int k : usable) scores[k] = score(k);
        boolean countsStems = settings.function.comparesWithEvenStand() && !pattern.hasTwoTypes();
        IntPredicate few = k -> countsStems
                && scores[k] > 0
                && own[k] > expected[k]
                && (own[k] - expected[k]) * pattern.size() / test.plot.area() < Departure.FEW;
        Comparator<Integer> bySize = Comparator.comparingDouble(k -> Math.abs(scores[k]));
        int peak = Arrays.stream(steps).boxed().max(bySize).get();
        // A few close pairs among thousands of stems are not the stand's scale, if it has a clear one besides.
        if (few.test(peak) && pattern.size() >= MANY_STEMS)
            peak = Arrays.stream(usable)
                    .filter(k -> scores[k] > CLEAR && !few.test(k))
                    .boxed()
                    .max(bySize)
                    .orElse(peak);
        boolean more = (observed[peak] >= mean[peak]) == (reading.closer > 0);
        return new Departure(
                settings.distances.r(peak),
                own[peak] / expected[peak],
                more ? Direction.MORE_NEIGHBORS : Direction.FEWER_NEIGHBORS,
                few.test(peak));
    }

    /** In standard deviations of the simulations; 0 where most of them have one value. */
    private double score(int k) {
        SummaryFunction function = settings.function;
        Column column = new Column(simulations, k, function::stabilised);
        if (column.isMostlyOneValue) return 0;
        double score = (function.stabilised(observed[k]) - column.mean) / column.deviation;
        return Double.isFinite(score) ? score : 0;
    }

    private double[] amounts(double[] curve) {
        return settings.function.amounts(curve, settings.distances);
    }

    private double[] meanAmounts() {
        double[] sums = new double[observed.length];
        for (double[] curve : simulations) add(amounts(curve), simulations.length, sums);
        return sums;
    }

    private static void add(double[] values, int divisor, double[] sums) {
        for (int k = 0; k < sums.length; k++) sums[k] += values[k] / divisor;
    }

    /**
     * Whether the extra neighbours only make up for those that are missing closer in: over one mean spacing around any
     * distance with too many, the neighbours so far are no more than expected.
     */
    boolean onlyMakesUp() {
        double[] own = amounts(observed);
        double[] expected = meanAmounts();
        int half = (int) Math.ceil(test.spacing() / 2 / settings.distances.step());
        return Arrays.stream(usable)
                .filter(k -> departure[k] == reading.closer)
                .allMatch(k -> IntStream.rangeClosed(Math.max(0, k - half), Math.min(own.length - 1, k + half))
                                .mapToDouble(step -> reading.closer * (own[step] - expected[step]))
                                .filter(Double::isFinite)
                                .sum()
                        <= 0);
    }

    boolean fadesWithin(Direction direction, double distance) {
        int side = direction.side(reading);
        double[] edge = side > 0 ? test.upper() : test.lower();
        IntToDoubleFunction away = k -> side * (ratio(observed, k) - 1);
        OptionalDouble far = Arrays.stream(usable)
                .filter(k -> Math.abs(settings.distances.r(k) / distance - 1) < 0.25)
                .mapToDouble(away)
                .average();
        if (!far.isPresent() || settings.function.seesOnlyNearest()) return false;
        return Arrays.stream(usable)
                .filter(k -> departure[k] == side && settings.distances.r(k) < 0.6 * distance)
                .anyMatch(k -> side * (ratio(observed, k) - ratio(edge, k))
                        > SLOW_FADING * Math.max(LEAST_SLOW, far.getAsDouble()));
    }

    private double ratio(double[] curve, int k) {
        return settings.function.additive(curve[k]) / settings.function.additive(mean[k]);
    }
}
