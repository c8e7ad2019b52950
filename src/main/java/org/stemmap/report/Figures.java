package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.figure.Chart;
import org.stemmap.figure.DotChart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.Ink;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Panel;
import org.stemmap.fit.FitCheck;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.Regeneration;
import org.stemmap.fit.WeibullFit;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.inference.community.PooledCurve;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Direction;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.DistanceIndices;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.Hypothesis;
import org.stemmap.statistics.SummaryFunction;

/** The figures of the results. */
public final class Figures {
    /** The label of the range behind a verdict of trend or inconclusive, which need not be that of even stands. */
    static final String SITE_RANGE = "95% of simulations that keep any trend or empty ground";

    public static final String WEIBULL_AT_LIMIT =
            "Warning: a parameter ran into its bound. These sizes do not pin a Weibull down, though the curve may fit.";

    private Figures() {}

    /**
     * A curve in its band, under the finding, over its caveats and settings. With {@code centred}, L is shown as L
     * - r.
     */
    public static Figure of(String title, CheckedCurve test, boolean centred) {
        Finding finding = new Finding(test);
        return new Figure(
                title,
                chart(finding.sentence(), test, centred, false)
                        .noting(finding.lines())
                        .noting(Collections.singletonList(finding.details() + ".")));
    }

    private static Chart chart(String headline, CheckedCurve checked, boolean centred, boolean compact) {
        CurveTest test = checked.curve;
        SummaryFunction function = test.settings.function;
        double[] r = test.settings.distances.values();
        IntPredicate tested = k -> k >= test.firstTested && (k < test.endTested || test.test.simulations == 0);
        double[] baseline = test.settings.distances.curve(distance -> centred ? function.baseline(distance) : 0);
        BiFunction<double[], IntPredicate, double[]> shown = (curve, kept) -> IntStream.range(0, r.length)
                .mapToDouble(k -> kept.test(k) ? curve[k] - baseline[k] : Double.NaN)
                .toArray();
        double[] observed = test.observed();
        // The estimate of g can soar near 0, and would flatten the rest.
        double most = 1.5
                * IntStream.range(0, r.length)
                        .filter(k -> k >= test.firstTested)
                        .mapToDouble(k -> observed[k])
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.POSITIVE_INFINITY);
        List<double[]> ranges = new ArrayList<>(checked.ranges(Direction.MORE_NEIGHBORS));
        ranges.addAll(checked.ranges(Direction.FEWER_NEIGHBORS));
        return new Chart(
                        headline,
                        distance(checked.unit),
                        axis(function, test.pattern.hasTwoTypes(), centred, checked.unit),
                        0,
                        compact)
                .band(r, shown.apply(test.lower(), tested), shown.apply(test.upper(), tested), test.test.bandLabel())
                .line(
                        r,
                        shown.apply(test.theoretical(), k -> true),
                        Ink.REFERENCE,
                        function.usualNull() == Hypothesis.LABELLING && !function.accumulates()
                                ? "unrelated marks"
                                : "complete randomness")
                .line(r, shown.apply(test.mean(), tested), Ink.MEAN, "mean of simulations")
                .line(
                        r,
                        shown.apply(
                                observed,
                                k -> (!tested.test(k)
                                                || k > 0 && !tested.test(k - 1)
                                                || k + 1 < r.length && !tested.test(k + 1))
                                        && observed[k] <= most),
                        Ink.UNTESTED,
                        "not tested")
                .line(
                        r,
                        shown.apply(
                                observed, k -> ranges.stream().anyMatch(range -> r[k] >= range[0] && r[k] <= range[1])),
                        Ink.DEPARTURE,
                        "departure")
                .line(r, shown.apply(observed, tested), Ink.OBSERVED, "observed");
    }

    static String distance(Unit unit) {
        return "Distance r (" + unit + ")";
    }

    static String axis(SummaryFunction function, boolean twoTypes, boolean centred, Unit unit) {
        return function.axisLabel(twoTypes, centred, unit)
                .replace(" - ", " \u2212 ")
                .replaceFirst("sq (\\w+)", "$1\u00b2");
    }

    /** The stand's L and the fitted model's, in the model's envelope. */
    public static Figure of(String title, ModelFit fit) {
        Finding finding = new Finding(fit.check.envelope);
        Distances distances = fit.range.distances;
        return new Figure(
                title,
                chart(Summaries.sentence(fit), fit.check.envelope, true, false)
                        .line(
                                distances.values(),
                                distances.curve(r -> Math.sqrt(fit.fit.k(r) / Math.PI) - r),
                                Ink.FITTED,
                                "fitted")
                        .noting(Finding.lines(fit.screen.verdict.diagnostics))
                        .noting(Arrays.asList(
                                finding.sentence() + "."
                                        + (fit.evident && !fit.check.corrected ? " " + FitCheck.CONSERVATIVE : ""),
                                finding.details() + ".")));
    }

    public static Figure of(String title, PooledCurve pooled, Unit unit) {
        double[] r = pooled.distances.values();
        UnaryOperator<double[]> shown = curve -> IntStream.range(0, r.length)
                .mapToDouble(k -> curve[k] - pooled.function.baseline(r[k]))
                .toArray();
        return new Figure(
                title,
                new Chart(
                                "Pooled over " + Numbers.count(pooled.plots(), "plot"),
                                distance(unit),
                                axis(pooled.function, pooled.twoTypes, true, unit),
                                0,
                                false)
                        .band(
                                r,
                                shown.apply(pooled.limit(-1)),
                                shown.apply(pooled.limit(1)),
                                "95% interval between plots")
                        .line(r, shown.apply(pooled.theoretical()), Ink.REFERENCE, "complete randomness")
                        .line(r, shown.apply(pooled.mean()), Ink.OBSERVED, "pooled"));
    }

    /** A histogram under the fitted distribution. */
    public static Figure of(String title, WeibullFit fit, String mark, Survey survey) {
        double[] sizes = fit.sizes();
        double span = sizes[sizes.length - 1] - sizes[0];
        double bin = Numbers.roundStep(span / Numbers.clamp(Math.sqrt(sizes.length), 5, 20));
        double start = bin * Math.floor(sizes[0] / bin);
        double[] counts = new double[(int) ((sizes[sizes.length - 1] - start) / bin + 1e-9) + 1];
        for (double size : sizes) counts[(int) ((size - start) / bin + 1e-9)]++;
        double[] x = IntStream.rangeClosed(0, 200)
                .mapToDouble(k -> sizes[0] + span * k / 200)
                .toArray();
        boolean unitless =
                MarkRole.DIAMETER.matches(mark) && !Words.bare(mark).endsWith(survey.diameterUnit.toString());
        return new Figure(
                title,
                new Chart(
                                Summaries.sentence(fit),
                                mark + (unitless ? " (" + survey.diameterUnit + ")" : ""),
                                "Stems per class of "
                                        + (unitless ? survey.diameterUnit.length(bin) : Numbers.brief(bin)),
                                start,
                                false)
                        .bars(
                                IntStream.rangeClosed(0, counts.length)
                                        .mapToDouble(k -> start + k * bin)
                                        .toArray(),
                                counts,
                                "observed")
                        .line(
                                x,
                                Arrays.stream(x)
                                        .map(size -> sizes.length * bin * Math.exp(fit.distribution.logDensity(size)))
                                        .toArray(),
                                Ink.OBSERVED,
                                "fitted")
                        .noting(fit.atLimit ? Collections.singletonList(WEIBULL_AT_LIMIT) : Collections.emptyList()));
    }

    public static Figure of(String title, IndexTest test) {
        DotChart chart = new DotChart(
                Summaries.sentence(test), "Index (1 in a random stand)", 1, "observed", "95% of simulations");
        for (DistanceIndices.Index index : DistanceIndices.Index.values()) {
            String range = test.verdict(index).matches("trend|inconclusive") ? SITE_RANGE : "";
            chart.row(index.title, test.value(index), test.limit(index, 2.5), test.limit(index, 97.5), range);
        }
        return new Figure(title, chart.noting(Finding.lines(test.diagnostics())));
    }

    /** A Gibbs chain's potential after each sweep. */
    public static Result trace(String title, double[] potential) {
        double[] sweeps = IntStream.range(0, potential.length).asDoubleStream().toArray();
        return new Result(
                new Figure(
                        title,
                        new Chart("Potential of the chain", "Sweeps (one trial move per stem)", "Potential U", 0, false)
                                .line(sweeps, potential, Ink.OBSERVED, "U")
                                .noting(Collections.singletonList(
                                        "It should fall and then level off. The stand is the last state."))),
                Table.of(Mark.ofNumbers("sweep", sweeps), Mark.ofNumbers("potential", potential)));
    }

    /** The first of Nigh's five-panel figures: the map, and four curves as they were tested. */
    public static Figure tests(String title, Regeneration result) {
        List<String> caption = new ArrayList<>(Collections.singletonList(
                "K11, K22 and K1+2 are tested against complete randomness. K12 is tested against ingrowth that"
                        + " follows its own model, laid over the initial trees as observed."));
        caption.addAll(Summaries.remarks(result));
        String verdicts = Arrays.stream(Regeneration.Curve.values())
                .map(curve -> curve.subject + ": " + result.test(curve).word())
                .collect(Collectors.joining("; "));
        return fivePanels(title, "The observed stand", result.observed, result::test, caption)
                .summarized(Words.capitalized(verdicts));
    }

    /** The second: a simulated map, and the four curves against the fitted model. */
    public static Figure checks(String title, Regeneration result) {
        return fivePanels(
                        title,
                        "A simulated stand",
                        result.simulated,
                        result::check,
                        Collections.singletonList(Summaries.sentence(result)))
                .summarized(Summaries.sentence(result));
    }

    private static Figure fivePanels(
            String title,
            String heading,
            StemMap map,
            Function<Regeneration.Curve, CheckedCurve> tests,
            List<String> caption) {
        List<Panel> panels = new ArrayList<>();
        panels.add(new MapPanel(
                heading,
                map,
                new MapStyle(TwoCohortModel.MARK, MapStyle.NONE, MapStyle.NONE, 0, true, MapStyle.USUAL_PIXELS),
                true));
        for (Regeneration.Curve curve : Regeneration.Curve.values())
            panels.add(chart(
                    curve.symbol() + ": " + curve.subject + "\n" + new Finding(tests.apply(curve)).sentence(),
                    tests.apply(curve),
                    true,
                    true));
        return new Figure(title, panels, caption);
    }
}
