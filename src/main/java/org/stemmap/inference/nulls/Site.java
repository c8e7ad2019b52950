package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** What simulated stands keep of the ground: its slow change, and its openings. Immutable. */
public final class Site {
    /** Ground that is the same everywhere. */
    public static final Site EVEN = new Site(false, false, Collections.emptyList(), 1, 1);

    /** Even ground, whose simulations are also kept from showing a trend by chance. */
    public static final Site LEVEL = new Site(false, false, Collections.emptyList(), 1, 1);

    /** The slow change in whatever is tested on stems that stay where they stand. */
    public static final Site CHANGING = new Site(true, false, Collections.emptyList(), 1, 1);

    /** Smoothing flattens a hill. A real one may bring this share more close pairs than its smoothed image does. */
    private static final double FLATTENING = 1.3;

    /** The greatest power to which a smoothed density is raised to make up for that. */
    private static final double STEEPEST = 1.6;

    /** The share of a slow change in marks that its fitted surface may miss. */
    private static final double UNFITTED = 0.18;

    public final boolean hasTrend;
    public final boolean hasOpenings;

    /** One for each type; none where the stems are not placed by the site. */
    private final List<SiteDensity> densities;

    /** How many times the close pairs of an even stand its simulations have, and how many the real site may bring. */
    private final double crowding;

    private final double mostCrowding;

    private Site(
            boolean hasTrend, boolean hasOpenings, List<SiteDensity> densities, double crowding, double mostCrowding) {
        this.hasTrend = hasTrend;
        this.hasOpenings = hasOpenings;
        this.densities = densities;
        this.crowding = crowding;
        this.mostCrowding = mostCrowding;
    }

    /**
     * The site of one type or two.
     *
     * @param bandwidth the standard deviation with which each type's density is smoothed; NaN for an even density
     */
    public static Site of(
            List<Positions> types,
            WideCrowding wide,
            Openings openings,
            boolean withOpenings,
            double bandwidth,
            Progress progress) {
        PlotCells cells = openings.cells;
        boolean trend = !Double.isNaN(bandwidth);
        IntPredicate stocked = cell -> !withOpenings || !openings.holds(cell);
        double[] flat = relative(
                cells,
                IntStream.range(0, cells.size())
                        .mapToDouble(c -> stocked.test(c) ? 1 : 0)
                        .toArray());
        List<double[]> weights = types.stream()
                .map(stems -> trend
                        ? relative(cells, new SmoothDensity(cells, bandwidth).at(cells, stocked, stems, progress))
                        : flat)
                .collect(Collectors.toList());
        double crowding = meanProduct(cells, weights.get(0), weights.get(types.size() - 1));
        double most =
                crowding + (crowding > 1 ? FLATTENING : FLATTENING / 2) * (crowding - meanProduct(cells, flat, flat));
        if (trend && crowding > 1 && crowding < wide.ofSmoothTrend()) {
            weights = steepened(cells, weights, wide.ofSmoothTrend());
            crowding = meanProduct(cells, weights.get(0), weights.get(types.size() - 1));
        }
        double kept = 1;
        if (crowding > 1) {

            // Mixing a site with even ground shrinks its excess of pairs by the square of the share that is kept.
            kept = Math.sqrt(Math.min(1, (wide.usual() - 1) / (crowding - 1)));
            most = Math.min(Math.max(most, crowding), wide.greatest());
        }

        List<SiteDensity> densities = new ArrayList<>();
        for (double[] own : weights) densities.add(new SiteDensity(cells, tempered(own, kept)));
        return new Site(trend, withOpenings, densities, 1 + kept * kept * (crowding - 1), most);
    }

    /** Smoothing flattens a steep trend most. The densities are raised to the power that gives them this crowding. */
    private static List<double[]> steepened(PlotCells cells, List<double[]> weights, double crowding) {
        double now = meanProduct(cells, weights.get(0), weights.get(weights.size() - 1));
        // The log of the crowding grows a little faster than the power.
        double power = Math.min(STEEPEST, Math.pow(Math.log(crowding) / Math.log(now), 1 / 1.5));
        List<double[]> steeper = new ArrayList<>();
        for (double[] own : weights) {
            double[] raised = new double[own.length];
            for (int c = 0; c < raised.length; c++) raised[c] = Math.pow(own[c], power);
            steeper.add(relative(cells, raised));
        }
        return steeper;
    }

    private static double[] tempered(double[] weights, double kept) {
        double[] tempered = new double[weights.length];
        for (int c = 0; c < tempered.length; c++) tempered[c] = 1 + kept * (weights[c] - 1);
        return tempered;
    }

    /** Scaled to a mean of 1 over the plot. */
    private static double[] relative(PlotCells cells, double[] weights) {
        double[] ones = new double[weights.length];
        Arrays.fill(ones, 1);
        double mean = meanProduct(cells, weights, ones);
        return MathArrays.scale(1 / mean, weights);
    }

    private static double meanProduct(PlotCells cells, double[] first, double[] second) {
        double sum = 0;
        double area = 0;
        for (int c = 0; c < first.length; c++) {
            sum += first[c] * second[c] * cells.area(c);
            area += cells.area(c);
        }
        return sum / area;
    }

    /** The scale that divides a trend from clusters: an eighth of the side of a square of the plot's area. */
    public static double usualBandwidth(Plot plot) {
        return Math.sqrt(plot.area()) / 8;
    }

    boolean placesStems() {
        return !densities.isEmpty();
    }

    /** The types count from 0. */
    SiteDensity density(int type) {
        return densities.get(type);
    }

    /** Whether it brings clearly more close pairs than even ground, so that it cannot explain too few. */
    public boolean crowds() {
        return crowding > 1.05;
    }

    /** How many times the close pairs of an even stand this site could bring at most. */
    public double mostCrowding() {
        return Math.max(1, mostCrowding);
    }

    /** By what share of itself the site's effect on a statistic may be larger than its simulations show. */
    public double uncertainty() {
        if (this == CHANGING) return UNFITTED;
        return crowding == 1 ? 0 : Math.abs((mostCrowding - crowding) / (crowding - 1));
    }

    /** What a null model's name gains by it. */
    String describe() {
        if (hasTrend && !placesStems()) return " within the trend";
        if (hasTrend) return hasOpenings ? " with the density trend, outside the openings" : " with the density trend";
        return hasOpenings ? " outside the openings" : "";
    }
}
