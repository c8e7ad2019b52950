package org.stemmap.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.generate.TruncatedWeibull;
import org.stemmap.inference.CurveTest;
import org.stemmap.inference.Finding;
import org.stemmap.inference.IndexTest;
import org.stemmap.inference.ModelFit;
import org.stemmap.inference.ModelKind;
import org.stemmap.inference.PooledCurve;
import org.stemmap.inference.Regeneration;
import org.stemmap.inference.StandFit;
import org.stemmap.inference.WeibullFit;
import org.stemmap.io.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.DistanceIndices;

/** Results as table rows and as sentences, the same for commands, batches and reports. */
public final class Summaries {
    private Summaries() {}

    public static Table curve(CurveTest test) {
        return Table.of(
                Mark.ofNumbers("r", test.settings.distances.values()),
                Mark.ofNumbers("observed", test.observed()),
                Mark.ofNumbers("theoretical", test.theoretical()),
                Mark.ofNumbers("mean", test.mean()),
                Mark.ofNumbers("lower", test.lower()),
                Mark.ofNumbers("upper", test.upper()));
    }

    public static Table curve(PooledCurve pooled) {
        return Table.of(
                Mark.ofNumbers("r", pooled.distances.values()),
                Mark.ofNumbers("observed", pooled.mean()),
                Mark.ofNumbers("theoretical", pooled.theoretical()),
                Mark.ofNumbers("lower", pooled.limit(-1)),
                Mark.ofNumbers("upper", pooled.limit(1)));
    }

    public static Table.Row row(CurveTest test, StemMap map) {
        Finding finding = new Finding(test, map.unit());
        CurveSettings settings = test.settings;
        Table.Row row = new Table.Row()
                .put("n", test.pattern.size())
                .put("area", test.plot.area())
                .put("p", test.p)
                .put("verdict", finding.verdict())
                .put("ranges", finding.ranges())
                .put("seed", test.test.seed)
                .put("function", settings.function.symbol)
                .put("correction", Words.of(settings.correction))
                .put("null", test.nullModel.name)
                .put("envelope", test.test.bandLabel())
                .put("simulations", test.test.simulations)
                .put("rmax", settings.distances.rmax)
                .put("unit", map.unit().toString());
        if (!Double.isNaN(settings.bandwidth)) row.put("bandwidth", settings.bandwidth);
        if (test.pattern.hasTwoTypes())
            row.put("n_first", test.pattern.first.size()).put("n_second", test.pattern.second.size());
        return row.put("warnings", String.join(" ", finding.warnings(map.plotGuessed())));
    }

    /** Basal area is in square metres per hectare, and for a map in feet in square feet per acre too. */
    public static Table.Row row(IndexTest test, StemMap map, Optional<Mark> diameters) {
        double hectares = map.plot().area() * map.unit().hectares();
        Table.Row row = new Table.Row()
                .put("n", map.size())
                .put("area", map.plot().area())
                .put("density_per_ha", map.size() / hectares);
        for (DistanceIndices.Index index : DistanceIndices.Index.values())
            row.put(Words.of(index), test.value(index)).put(Words.of(index) + "_p", test.p(index));
        double metres = map.survey().diameterUnit.metres();
        double basalArea = diameters
                        .map(mark -> Arrays.stream(mark.numbers())
                                .filter(size -> size > 0)
                                .map(size -> Math.PI / 4 * Math.pow(size * metres, 2))
                                .sum())
                        .orElse(Double.NaN)
                / hectares;
        if (diameters.isPresent()) row.put("basal_area_per_ha", basalArea);
        if (map.unit() == Unit.FOOT) row.put("density_per_acre", map.size() / hectares * Unit.HECTARES_PER_ACRE);
        if (map.unit() == Unit.FOOT && diameters.isPresent())
            row.put("basal_area_sqft_per_acre", basalArea * Unit.HECTARES_PER_ACRE / Math.pow(Unit.FOOT.metres(), 2));
        return row;
    }

    public static String sentence(IndexTest test) {
        List<String> names = Arrays.asList("Hopkins", "Pielou", "Clark-Evans");
        return Arrays.stream(DistanceIndices.Index.values())
                .map(index -> names.get(index.ordinal()) + " " + Numbers.brief(test.value(index))
                        + (Double.isNaN(test.p(index))
                                ? ""
                                : " (" + test.verdict(index) + ", p = " + Numbers.rounded(test.p(index), 2) + ")"))
                .collect(Collectors.joining("; "));
    }

    /** The parameters of the model that was asked for; NaN where the stand turned out to need none. */
    public static Table.Row row(ModelKind asked, StandFit fit, Unit unit) {
        Table.Row row = new Table.Row().put("model", Words.of(fit.kind));
        if (asked == ModelKind.THOMAS)
            row.put("rho", fit.rho())
                    .put("parents_per_ha", fit.rho() / unit.hectares())
                    .put("sigma", fit.sigma());
        if (asked == ModelKind.REGULAR) row.put("inhibition", fit.inhibition()).put("acceptance", fit.acceptance());
        if (asked == ModelKind.GIBBS) row.put("beta", fit.beta());
        return row;
    }

    public static Table.Row row(ModelFit result, StemMap map) {
        Table.Row row = row(result.asked, result.fit, map.unit());
        if (result.asked == ModelKind.THOMAS) {
            double[] rho = result.check.interval(StandFit::rho);
            double[] sigma = result.check.interval(StandFit::sigma);
            row.put("rho_low", rho[0])
                    .put("rho_high", rho[1])
                    .put("sigma_low", sigma[0])
                    .put("sigma_high", sigma[1]);
        }
        return row.put("p", result.check.envelope.p)
                .put("n", map.size())
                .put("area", map.plot().area())
                .put("note", String.join(" ", result.remarks));
    }

    public static Table.Row row(WeibullFit fit) {
        TruncatedWeibull weibull = fit.distribution;
        return new Table.Row()
                .put("n", fit.sizes().length)
                .put("scale", weibull.scale)
                .put("shape", weibull.shape)
                .put("min", weibull.least)
                .put("max", weibull.most)
                .put("ks", fit.distance);
    }

    public static String sentence(WeibullFit fit) {
        TruncatedWeibull weibull = fit.distribution;
        return "Weibull with scale " + Numbers.brief(weibull.scale) + " and shape " + Numbers.brief(weibull.shape)
                + ", from " + Numbers.brief(weibull.least) + " to " + Numbers.brief(weibull.most) + " (n = "
                + Numbers.count(fit.sizes().length) + ", Kolmogorov-Smirnov distance "
                + Numbers.rounded(fit.distance, 2) + ")";
    }

    /** A row per curve: its test, the model that was simulated for it, and that model's check. */
    public static Table table(Regeneration result) {
        Unit unit = result.observed.unit();
        List<Table.Row> rows = new ArrayList<>();
        for (Regeneration.Curve curve : Regeneration.Curve.values()) {
            CurveTest test = result.test(curve);
            Finding finding = new Finding(test, unit);
            StandFit fit = result.fit(curve).orElse(StandFit.RANDOM);
            Table.Row row = new Table.Row()
                    .put("curve", curve.symbol())
                    .put("trees", curve.subject)
                    .put("n", test.pattern.size())
                    .put("p", test.p)
                    .put("verdict", finding.verdict())
                    .put("ranges", finding.ranges())
                    .put(
                            "model",
                            result.fit(curve).isPresent() ? Words.of(fit.kind) : result.linked ? "linked" : "overlaid");
            rows.add(row.putAll(row(ModelKind.THOMAS, fit, unit))
                    .putAll(row(ModelKind.REGULAR, fit, unit))
                    .put("check_p", result.check(curve).p));
        }
        return Table.of(rows);
    }

    public static String sentence(Regeneration result) {
        Unit unit = result.observed.unit();
        return "Initial trees follow "
                + result.fit(Regeneration.Curve.K11).get().describe(unit) + ", and ingrowth "
                + result.fit(Regeneration.Curve.K22).get().describe(unit)
                + (result.linked ? ". The two share their parents." : ". The two are independent.");
    }
}
