package org.stemmap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.Diagnostics;
import org.stemmap.inference.checks.Verdict;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Departure;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;

/** What a checked test shows, in words. */
public final class Finding {
    /** A sentence names this many stretches of distance on one side; more are given as their whole span. */
    private static final int NAMED_RANGES = 3;

    /** Among fewer stems than this, a test misses most patterns. */
    private static final int FEW_STEMS = 30;

    /** In mean spacings: a curve that ends before this, as by default in a narrow transect, rests on few neighbours. */
    private static final double SHORT = 0.9;

    private final CheckedCurve checked;
    private final CurveTest result;
    private final Unit unit;
    private final Reading reading;

    public Finding(CheckedCurve checked) {
        this.checked = checked;
        result = checked.curve;
        unit = checked.unit;
        reading = checked.reading();
    }

    /** Every stretch that the verdict claims, such as "regular 0.5 to 2; aggregated 6 to 18". */
    public String ranges() {
        if (checked.deciding() != checked) return new Finding(checked.deciding()).ranges();
        return directions().stream()
                .map(direction -> reading.word(direction.side(reading)) + " " + spans(checked.ranges(direction)))
                .collect(Collectors.joining("; "));
    }

    /** Such as "Aggregated, most at 4.8 m: 2.3 times the neighbours of a random stand (p = 0.005)". */
    public String sentence() {
        if (checked.deciding() != checked) return new Finding(checked.deciding()).sentence() + ", by Kdot";
        List<String> clauses = checked.verdict.diagnostics.stream()
                .map(diagnostic -> diagnostic.brief)
                .filter(brief -> !brief.isEmpty())
                .collect(Collectors.toList());
        if (checked.verdict.state == Verdict.State.UNTESTED) return "Not tested: no simulations were run";
        if (checked.verdict.state == Verdict.State.INCONCLUSIVE) return "Inconclusive: " + clauses.get(0);
        return Words.capitalized(statement().replace(Reading.SUBJECT, checked.subject)) + " ("
                + (result.test.band == TestSettings.Band.GLOBAL ? "" : "pointwise; global ") + "p = "
                + Numbers.rounded(result.p, 2) + ")"
                + clauses.stream().map(clause -> ", " + clause).collect(Collectors.joining());
    }

    private String statement() {
        String upTo = " up to " + unit.length(result.settings.distances.r(result.endTested - 1));
        if (checked.verdict.state == Verdict.State.TREND) {
            if (result.nullModel.keepsPositions()) {
                String changing =
                        result.pattern.hasSizes() ? result.pattern.markName : "the share of " + Reading.SUBJECT;
                return "a trend in " + changing + " across the plot. Allowing for it, no pattern among neighbours"
                        + upTo;
            }
            return "a trend in density across the plot. Allowing for it, no "
                    + (result.pattern.hasTwoTypes() ? "relation of the types" : "clustering") + upTo;
        }
        if (checked.verdict.rows().isPresent())
            return checked.verdict.rows().get().describe(unit);
        if (!directions().isEmpty())
            return directions().stream().map(this::departure).collect(Collectors.joining("; "));
        return (result.nullModel.isModel() ? "consistent with the model" : reading.nothing(result.nullModel.name))
                + upTo;
    }

    private String departure(Direction direction) {
        Departure most = checked.departure(direction);
        String phrase = reading.phrase(direction.side(reading), result.nullModel.isModel());
        if (result.pattern.hasSizes()) phrase = phrase.replace("marks", result.pattern.markName + " values");
        if (most.isSlight()) {
            boolean isWord = !reading.isAboutMarks() && !result.nullModel.isModel();
            String slight = result.pattern.hasTwoTypes() ? "slight " : "slightly ";
            phrase = isWord ? slight + phrase : phrase + ", though slightly";
        }

        if (result.nullModel.keepsPositions() && result.pattern.hasTwoTypes())
            phrase += direction == Direction.FEWER_NEIGHBORS
                    ? " (" + Reading.SUBJECT + " stand together, apart from the others)"
                    : " (the types mingle)";
        return phrase + ", most at " + Numbers.rounded(most.scale, 2) + " " + unit + ": "
                + (most.effect == 0 ? absence() : amount(most) + " " + reference())
                + (most.concernsFew ? ", from a few close pairs" : "");
    }

    /** What an effect of 0 means. */
    private String absence() {
        if (result.pattern.hasMarks())
            return "none of the " + result.settings.function.amountName() + " " + reference();
        return result.pattern.hasTwoTypes()
                ? "the two types never stand that close"
                : "no two stems are closer than that";
    }

    /** Such as "2.3 times the neighbours". A slight effect gets the digits that it takes to show it. */
    private String amount(Departure most) {
        String name = result.settings.function.amountName();
        if (result.nullModel.keepsPositions() && result.pattern.hasTwoTypes())
            name = name.replace("neighbours", "neighbours of the other type");
        if (!Double.isFinite(most.effect)) return "more than the " + name;
        double away = Math.abs(most.effect - 1);
        int digits = away < 0.1 ? (int) Math.min(5, Math.ceil(-Math.log10(away)) + 1) : 2;
        return Numbers.rounded(most.effect, digits) + " times the " + name;
    }

    private String reference() {
        if (result.nullModel.isModel()) return "of the model";
        boolean random =
                !result.nullModel.keepsPositions() && !result.pattern.hasTwoTypes() && !result.nullModel.followsTrend();
        return random ? "of a random stand" : "expected by chance";
    }

    /** Where the curve is outside its band; empty where the verdict claims nothing. */
    private Optional<String> extent() {
        if (directions().isEmpty() || checked.verdict.rows().isPresent()) return Optional.empty();
        String stretches = directions().stream()
                .map(direction -> (direction.side(reading) > 0 ? "above" : "below") + " the band "
                        + where(checked.ranges(direction)))
                .collect(Collectors.joining(", and "));
        return Optional.of("The curve is " + stretches + "."
                + (result.settings.function.accumulates()
                        ? " It counts all closer neighbours too, so take the distance from the headline."
                        : ""));
    }

    /** The settings that repeat the test. */
    public String details() {
        CurveSettings settings = result.settings;
        StemPattern pattern = result.pattern;
        String text = "n = " + Numbers.count(pattern.first.size())
                + (pattern.hasTwoTypes() ? " and " + Numbers.count(pattern.second.size()) : "") + ", area "
                + unit.area(result.plot.area()) + ", "
                + (settings.correction == Correction.NONE ? "no" : Words.of(settings.correction)) + " correction";
        if (!Double.isNaN(settings.bandwidth)) text += ", bandwidth " + unit.length(settings.bandwidth);
        return result.test.simulations == 0
                ? text
                : text + "; " + Numbers.count(result.test.simulations, "simulation") + " of " + result.nullModel.name
                        + ", seed " + result.test.seed;
    }

    /** Empty where the test can reject. */
    public Optional<String> tooFewSimulations() {
        TestSettings test = result.test;
        int needed = test.fewestToReject(test.band == TestSettings.Band.POINTWISE);
        if (test.simulations == 0 || test.simulations >= needed) return Optional.empty();
        return Optional.of(Diagnostics.tooFew(test, needed).text);
    }

    /** Where the result could mislead. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        TestSettings test = result.test;
        tooFewSimulations().ifPresent(warnings::add);
        if (test.simulations > 0 && test.band != TestSettings.Band.GLOBAL)
            warnings.add("A pointwise band holds at one distance chosen beforehand; a random stand often leaves it"
                    + " somewhere. The p-value is the global test's.");
        int fewest = result.pattern.hasTwoTypes()
                ? Math.min(result.pattern.first.size(), result.pattern.second.size())
                : result.pattern.size();
        boolean ofOneType = fewest < checked.verdict.map.size();
        warnings.addAll(aboutStems(fewest, ofOneType ? " of one type" : "", checked.plotGuessed));
        double spacing = Math.sqrt(result.plot.area() / result.pattern.size());
        if (test.simulations > 0
                && result.settings.distances.rmax < SHORT * spacing
                && fewest >= FEW_STEMS
                && checked.verdict.directions().isEmpty()
                && !result.settings.function.seesOnlyNearest())
            warnings.add("The curve ends at about the distance of nearest neighbours, so little can show. Give rmax="
                    + Numbers.rounded(2 * spacing, 2) + " to see further.");
        double advised = Math.sqrt(result.plot.area()) / 2;
        if (result.settings.distances.rmax > advised)
            warnings.add("rmax is too large for this plot: beyond " + unit.length(advised)
                    + " the curve rests on few pairs.");
        return warnings;
    }

    /** The caveats and then the warnings, as lines for the log or a figure. */
    public List<String> lines() {
        List<String> lines = lines(checked.verdict.diagnostics);
        warnings().forEach(warning -> lines.add("Warning: " + warning));
        extent().ifPresent(lines::add);
        return lines.stream().distinct().collect(Collectors.toList());
    }

    public static List<String> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic -> (diagnostic.warns ? "Warning: " : "") + diagnostic.text)
                .collect(Collectors.toList());
    }

    /** The column caveats. */
    public static String column(List<Diagnostic> diagnostics) {
        return diagnostics.stream().map(diagnostic -> diagnostic.text).collect(Collectors.joining(" "));
    }

    /** Those that the verdict claims, from the shortest distance on. */
    private List<Direction> directions() {
        return checked.verdict.directions().stream()
                .sorted(Comparator.comparingDouble(result::onset))
                .collect(Collectors.toList());
    }

    /** Where any statistic of a stand could mislead. */
    public static List<String> aboutStand(int stems, boolean plotGuessed) {
        return aboutStems(stems, "", plotGuessed);
    }

    private static List<String> aboutStems(int stems, String which, boolean plotGuessed) {
        List<String> warnings = new ArrayList<>();
        if (stems < FEW_STEMS) warnings.add("Very few stems (" + stems + which + "): only a strong pattern can show.");
        if (plotGuessed)
            warnings.add(
                    "The plot was guessed, and the result depends on it. Give the true one with Set Plot Boundary.");
        return warnings;
    }

    private String where(List<double[]> ranges) {
        if (ranges.size() > NAMED_RANGES) {
            return "in " + ranges.size() + " stretches from " + Numbers.brief(ranges.get(0)[0]) + " to "
                    + unit.length(ranges.get(ranges.size() - 1)[1]);
        }
        return ranges.stream()
                        .map(range ->
                                (range[0] == range[1] ? "at " : "from ") + spans(Collections.singletonList(range)))
                        .collect(Collectors.joining(" and "))
                + " " + unit;
    }

    private static String spans(List<double[]> ranges) {
        return ranges.stream()
                .map(range -> Numbers.brief(range[0]) + (range[0] == range[1] ? "" : " to " + Numbers.brief(range[1])))
                .collect(Collectors.joining(", "));
    }
}
