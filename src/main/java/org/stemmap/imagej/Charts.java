package org.stemmap.imagej;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.WeibullFit;
import org.stemmap.generate.TruncatedWeibull;
import org.stemmap.inference.CheckedCurve;
import org.stemmap.inference.CurveTest;
import org.stemmap.inference.PooledCurve;
import org.stemmap.report.Finding;
import org.stemmap.report.Summaries;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.SummaryFunction;

/** The charts of the results. */
public final class Charts {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 430;

    private Charts() {}

    /**
     * A curve in its band, under the finding, its settings and any warnings. With {@code centred}, L is shown as L - r.
     */
    public static Chart of(String title, CheckedCurve test, boolean centred) {
        Finding finding = new Finding(test);
        List<String> notes = new ArrayList<>(Collections.singletonList(finding.details()));
        notes.addAll(finding.lines());
        return curves(title, test.curve, test.unit, centred, WIDTH, HEIGHT).finish(0, finding.sentence(), notes, true);
    }

    /** A small chart of L - r for a figure, whose caption names the curves. */
    static BufferedImage panel(String name, CheckedCurve test, Unit unit, int width, int height) {
        return curves(name, test.curve, unit, true, width, height)
                .finish(0, name, Collections.singletonList(new Finding(test).sentence()), false)
                .picture();
    }

    /** The stand's L and the fitted model's, in the model's envelope. */
    public static Chart of(String title, ModelFit fit) {
        Finding finding = new Finding(fit.check.envelope);
        String headline = Summaries.sentence(fit);
        Chart chart = curves(title, fit.check.envelope.curve, fit.screen.unit, true, WIDTH, HEIGHT);
        Distances distances = fit.range.distances;
        chart.line(
                distances.values(),
                distances.curve(r -> Math.sqrt(fit.fit.k(r) / Math.PI) - r),
                new Color(0x009E73),
                2,
                "fitted");
        return chart.finish(
                0,
                headline,
                Arrays.asList(
                        finding.sentence() + ". A test of a model fitted to the same stand is conservative.",
                        finding.details()),
                true);
    }

    private static Chart curves(String title, CurveTest test, Unit unit, boolean centred, int width, int height) {
        SummaryFunction function = test.settings.function;
        double[] r = test.settings.distances.values();
        boolean less = centred && function.baseline(1) > 0;
        UnaryOperator<double[]> shown = shown(r, less);
        int reliable = Math.min(test.settings.firstReliable(), r.length - 1);
        UnaryOperator<double[]> trusted = curve -> IntStream.range(0, r.length)
                .mapToDouble(k -> k < reliable ? Double.NaN : curve[k])
                .toArray();
        double[] observed = shown.apply(test.observed());
        Chart chart = new Chart(
                        title,
                        distanceLabel(unit),
                        function.axisLabel(test.pattern.hasTwoTypes(), less, unit),
                        width,
                        height)
                .band(
                        r,
                        trusted.apply(shown.apply(test.lower())),
                        trusted.apply(shown.apply(test.upper())),
                        Chart.BAND,
                        test.test.bandLabel())
                .line(
                        r,
                        shown.apply(test.theoretical()),
                        Chart.REFERENCE,
                        1,
                        test.pattern.hasMarks() ? "unrelated marks" : "complete randomness")
                .line(r, trusted.apply(shown.apply(test.mean())), Chart.MEAN, 1, "mean of simulations");
        if (reliable > 0) {
            // The estimate of g can soar near 0, and would flatten the rest.
            double most = 1.5
                    * Arrays.stream(observed, reliable, r.length)
                            .filter(Double::isFinite)
                            .max()
                            .orElse(1);
            chart.line(
                    r,
                    IntStream.range(0, r.length)
                            .mapToDouble(k -> k <= reliable && observed[k] <= most ? observed[k] : Double.NaN)
                            .toArray(),
                    new Color(0xA0A0A0),
                    1,
                    "unreliable below the bandwidth");
        }
        return chart.line(r, trusted.apply(observed), Color.BLACK, 2, "observed");
    }

    /** Gives a curve as it is, or with r taken off. */
    private static UnaryOperator<double[]> shown(double[] r, boolean less) {
        return curve -> IntStream.range(0, r.length)
                .mapToDouble(k -> curve[k] - (less ? r[k] : 0))
                .toArray();
    }

    private static String distanceLabel(Unit unit) {
        return "Distance r (" + unit + ")";
    }

    public static Chart of(String title, PooledCurve pooled, Unit unit) {
        double[] r = pooled.distances.values();
        UnaryOperator<double[]> shown = shown(r, pooled.function.baseline(1) > 0);
        return new Chart(
                        title,
                        distanceLabel(unit),
                        pooled.function.axisLabel(pooled.twoTypes, true, unit),
                        WIDTH,
                        HEIGHT)
                .band(
                        r,
                        shown.apply(pooled.limit(-1)),
                        shown.apply(pooled.limit(1)),
                        Chart.BAND,
                        "95% interval between plots")
                .line(r, shown.apply(pooled.theoretical()), Chart.REFERENCE, 1, "complete randomness")
                .line(r, shown.apply(pooled.mean()), Color.BLACK, 2, "pooled")
                .finish(0, "Pooled over " + Numbers.count(pooled.plots(), "plot"), Collections.emptyList(), true);
    }

    /** A histogram under the fitted distribution. */
    public static Chart of(String title, WeibullFit fit, String label) {
        double[] sizes = fit.sizes();
        TruncatedWeibull weibull = fit.distribution;
        double bin =
                Numbers.roundStep((sizes[sizes.length - 1] - sizes[0]) / Numbers.clamp(Math.sqrt(sizes.length), 5, 20));
        double start = bin * Math.floor(sizes[0] / bin);
        double[] counts = new double[(int) ((sizes[sizes.length - 1] - start) / bin) + 2];
        for (double size : sizes) counts[(int) ((size - start) / bin + 1e-9)]++;
        double[] x = IntStream.rangeClosed(0, 200)
                .mapToDouble(k -> sizes[0] + (sizes[sizes.length - 1] - sizes[0]) * k / 200)
                .toArray();
        return new Chart(title, label, "Stems per class of " + Numbers.brief(bin), WIDTH, HEIGHT)
                .bars(
                        IntStream.range(0, counts.length)
                                .mapToDouble(k -> start + (k + 0.5) * bin)
                                .toArray(),
                        counts,
                        "observed")
                .line(
                        x,
                        Arrays.stream(x)
                                .map(size -> sizes.length * bin * Math.exp(weibull.logDensity(size)))
                                .toArray(),
                        Chart.REFERENCE,
                        2,
                        "fitted")
                .finish(start, Summaries.sentence(fit), Collections.emptyList(), false);
    }

    public static Chart trace(String title, double[] potential) {
        return new Chart(title, "Sweeps (one trial move per stem)", "Potential U", 520, 300)
                .line(IntStream.range(0, potential.length).asDoubleStream().toArray(), potential, Color.BLACK, 1, "U")
                .finish(
                        0,
                        "Potential of the chain",
                        Collections.singletonList("It should fall and then level off. The stand is the last state."),
                        false);
    }
}
