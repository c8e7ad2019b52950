package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.fit.FitKind;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.RandomFit;
import org.stemmap.fit.Regeneration;
import org.stemmap.fit.RegularFit;
import org.stemmap.fit.StandFit;
import org.stemmap.fit.ThomasFit;
import org.stemmap.fit.WeibullFit;
import org.stemmap.generate.TruncatedWeibull;
import org.stemmap.inference.community.PooledCurve;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Departure;
import org.stemmap.io.table.Table;
import org.stemmap.stand.BasalArea;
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

    public static Table.Row row(CheckedCurve checked) {
        Finding finding = new Finding(checked);
        CurveTest test = checked.curve;
        CurveSettings settings = test.settings;
        Departure departure = checked.deciding().departure();
        Table.Row row = new Table.Row()
                .put("n", checked.asked.size())
                .put("area", test.plot.area())
                .put("p", checked.deciding().curve.p)
                .put("verdict", checked.word())
                .put("ranges", finding.ranges())
                .put("seed", test.test.seed)
                .put("function", settings.function.symbol)
                .put("correction", Words.of(settings.correction))
                .put("null", test.nullModel.name)
                .put("envelope", test.test.bandLabel())
                .put("simulations", test.test.simulations)
                .put("rmax", settings.distances.rmax)
                .put("unit", checked.unit.toString());
        if (!Double.isNaN(settings.bandwidth)) row.put("bandwidth", settings.bandwidth);
        if (test.pattern.hasTwoTypes())
            row.put("n_first", checked.asked.first.size()).put("n_second", checked.asked.second.size());
        return row.put("warnings", String.join(" ", finding.warnings()))
                .put("caveats", Finding.column(checked.verdict.diagnostics))
                .put("scale", departure.scale)
                .put("effect", departure.effect)
                .putAll(rows(checked));
    }

    private static Table.Row rows(CheckedCurve checked) {
        return checked.verdict
                .rows()
                .map(rows -> new Table.Row().put("row_azimuth", rows.azimuth).put("row_spacing", rows.spacing))
                .orElse(new Table.Row());
    }

    /** The curve's table with the verdict beside it on every row, as a macro reads it. */
    public static Table curveWithVerdict(CheckedCurve checked) {
        Table curve = curve(checked.curve);
        List<Mark> columns = new ArrayList<>(curve.columns());
        List<String> wanted = Arrays.asList("verdict", "p", "scale", "effect", "row_azimuth", "row_spacing");
        for (Mark column : row(checked).table().columns()) {
            if (wanted.contains(column.name())) columns.add(column.select(new int[curve.size()]));
        }
        return Table.of(columns.toArray(new Mark[0]));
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
        double basalArea = diameters.map(map::basalArea).orElse(Double.NaN);
        if (diameters.isPresent()) row.put("basal_area_per_ha", basalArea);
        if (map.unit() == Unit.FOOT) row.put("density_per_acre", map.size() / hectares * Unit.HECTARES_PER_ACRE);
        if (map.unit() == Unit.FOOT && diameters.isPresent())
            row.put("basal_area_sqft_per_acre", basalArea * Unit.HECTARES_PER_ACRE / Math.pow(Unit.FOOT.metres(), 2));
        for (DistanceIndices.Index index : DistanceIndices.Index.values())
            row.put(Words.of(index) + "_verdict", test.verdict(index));
        row.put("caveats", Finding.column(test.diagnostics()));
        diameters.ifPresent(mark -> row.put("without_diameter", new BasalArea(map, mark).withoutDiameter));
        return row;
    }

    public static String sentence(IndexTest test) {
        return Arrays.stream(DistanceIndices.Index.values())
                .map(index -> index.title + " "
                        + (Double.isFinite(test.value(index)) ? Numbers.brief(test.value(index)) : "undefined")
                        + judgement(test, index))
                .collect(Collectors.joining("; "));
    }

    private static String judgement(IndexTest test, DistanceIndices.Index index) {
        if (Double.isNaN(test.p(index))) return "";
        String verdict = test.verdict(index);
        if ("trend".equals(verdict)) return " (trend; allowing for it, p = " + Numbers.rounded(test.p(index), 2) + ")";
        return " (" + verdict + ("inconclusive".equals(verdict) ? "" : ", p = " + Numbers.rounded(test.p(index), 2))
                + ")";
    }

    /** The columns of one kind of model; NaN where the fit is of another. */
    private static Table.Row row(FitKind asked, StandFit fit, Unit unit) {
        Table.Row row = new Table.Row();
        asked.columns.forEach(column ->
                row.put(column, fit.kind() == asked ? fit.columns(unit).get(column) : Double.NaN));
        return row;
    }

    /** The model is "none" where the verdict is withheld. */
    public static Table.Row row(ModelFit result, StemMap map) {
        Table.Row row = new Table.Row()
                .put("model", result.screen.verdict.isWithheld() ? "none" : result.fit.kind().name)
                .putAll(row(result.asked, result.fit, map.unit()));
        for (String parameter : result.asked.intervals())
            row.put(parameter + "_low", result.check.interval(parameter)[0])
                    .put(parameter + "_high", result.check.interval(parameter)[1]);
        return row.put("p", result.check.envelope.curve.p)
                .put("n", map.size())
                .put("area", map.plot().area())
                .put("note", String.join(" ", remarks(result)))
                .put("verdict", result.screen.word())
                .put("caveats", Finding.column(result.screen.verdict.diagnostics));
    }

    public static String sentence(ModelFit result) {
        if (result.evident) return "Fitted " + result.fit.describe(result.screen.unit);
        return result.screen.verdict.isWithheld()
                ? new Finding(result.screen).sentence() + ". So no model was fitted"
                : "The stand shows no evidence of " + result.lacking() + ", so no model was fitted";
    }

    public static List<String> remarks(ModelFit result) {
        List<String> remarks = new ArrayList<>();
        if (result.screen.verdict.isWithheld()) remarks.add("To fit a model all the same, give checks=off.");
        else if (!result.evident)
            remarks.add("There is no evidence of " + result.lacking() + ". Against randomness: "
                    + new Finding(result.screen).sentence() + ".");
        remarks.addAll(result.fit.remarks(result.range));
        if (result.evident) result.kept().rejection(result.screen.unit).ifPresent(remarks::add);
        new Finding(result.check.envelope).tooFewSimulations().ifPresent(warning -> remarks.add("Warning: " + warning));
        if (result.screen.plotGuessed) remarks.add("Warning: the plot was guessed, and the fit depends on it.");
        return remarks;
    }

    /** The caveats and warnings of all four tests, each once. */
    public static List<String> remarks(Regeneration result) {
        return Stream.concat(
                        Arrays.stream(Regeneration.Curve.values())
                                .flatMap(curve -> Finding.lines(result.test(curve).verdict.diagnostics).stream()),
                        new Finding(result.test(Regeneration.Curve.K12)).lines().stream())
                .distinct()
                .collect(Collectors.toList());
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
        String joined = result.fit.linked ? "linked" : "overlaid";
        List<Table.Row> rows = new ArrayList<>();
        for (Regeneration.Curve curve : Regeneration.Curve.values()) {
            CheckedCurve test = result.test(curve);
            Finding finding = new Finding(test);
            StandFit fit = result.fit(curve).orElse(RandomFit.INSTANCE);
            Table.Row row = new Table.Row()
                    .put("curve", curve.symbol())
                    .put("trees", curve.subject)
                    .put("n", test.asked.size())
                    .put("p", test.curve.p)
                    .put("verdict", test.word())
                    .put("ranges", finding.ranges())
                    .put("model", result.fit(curve).isPresent() ? fit.kind().name : joined);
            rows.add(row.putAll(row(ThomasFit.KIND, fit, unit))
                    .putAll(row(RegularFit.KIND, fit, unit))
                    .put("check_p", result.check(curve).curve.p)
                    .put("caveats", Finding.column(test.verdict.diagnostics)));
        }
        return Table.of(rows);
    }

    public static String sentence(Regeneration result) {
        Unit unit = result.observed.unit();
        return "Initial trees follow "
                + result.fit(Regeneration.Curve.K11).get().describe(unit) + ", and ingrowth "
                + result.fit(Regeneration.Curve.K22).get().describe(unit)
                + (result.fit.linked ? ". The two share their parents." : ". The two are independent.");
    }
}
