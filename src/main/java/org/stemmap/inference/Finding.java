package org.stemmap.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;

/** What a test shows, in words. */
public final class Finding {
    /** A sentence names this many stretches of distance on one side; more are given as their whole span. */
    private static final int NAMED_RANGES = 3;

    private final CurveTest result;
    private final Unit unit;
    private final Reading reading;

    public Finding(CurveTest result, Unit unit) {
        this.result = result;
        this.unit = unit;
        reading = result.settings.function.reading(result.pattern.hasTwoTypes());
    }

    /**
     * One of aggregated, regular, random and mixed; for two types or marks, attraction, repulsion, independent or
     * mixed. Without simulations it is "untested".
     */
    public String verdict() {
        if (result.test.simulations == 0) return "untested";
        if (result.departs(1) && result.departs(-1)) return "mixed";
        return result.departs(1) ? reading.word(1) : result.departs(-1) ? reading.word(-1) : reading.neither;
    }

    /** Every stretch outside the band, such as "regular 0.5 to 2; aggregated 6 to 18". */
    public String ranges() {
        return sides().stream()
                .map(side -> reading.word(side) + " " + spans(result.ranges(side)))
                .collect(Collectors.joining("; "));
    }

    /** Such as "Aggregated from 0.5 to 18 m (p = 0.005)". */
    public String sentence() {
        if (result.test.simulations == 0) return "Not tested: no simulations were run";
        List<String> parts = sides().stream()
                .map(side -> reading.phrase(side, result.nullModel.isModel) + " " + where(result.ranges(side)))
                .collect(Collectors.toList());
        String nothing =
                result.nullModel.isModel ? "consistent with the model" : reading.nothing(result.nullModel.name);
        String text = parts.isEmpty()
                ? nothing + " up to " + unit.length(result.settings.distances.rmax)
                : String.join("; ", parts);
        return Words.capitalized(text) + " ("
                + (result.test.band == TestSettings.Band.GLOBAL ? "" : "pointwise; global ") + "p = "
                + Numbers.rounded(result.p, 2) + ")";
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

    /** Where the result could mislead. */
    public List<String> warnings(boolean plotGuessed) {
        List<String> warnings = new ArrayList<>();
        TestSettings test = result.test;
        int needed = (int) Math.ceil((test.band == TestSettings.Band.POINTWISE ? 2 : 1) / test.alpha - 1e-9) - 1;
        if (test.simulations > 0 && test.simulations < needed)
            warnings.add("Too few simulations: " + test.simulations + " cannot reach the "
                    + Numbers.brief(100 * test.alpha) + "% level. Use at least " + needed + ", better 199.");
        if (test.simulations > 0 && test.band != TestSettings.Band.GLOBAL)
            warnings.add("A pointwise band holds at one distance chosen beforehand; a random stand often leaves it"
                    + " somewhere. The p-value is the global test's.");
        int fewest = result.pattern.hasTwoTypes()
                ? Math.min(result.pattern.first.size(), result.pattern.second.size())
                : result.pattern.size();
        warnings.addAll(aboutStand(fewest, plotGuessed));
        double advised = Math.sqrt(result.plot.area()) / 2;
        if (result.settings.distances.rmax > advised)
            warnings.add("rmax is too large for this plot: beyond " + unit.length(advised)
                    + " the curve rests on few pairs.");
        return warnings;
    }

    /** Where any statistic of a stand could mislead. */
    public static List<String> aboutStand(int stems, boolean plotGuessed) {
        List<String> warnings = new ArrayList<>();
        if (stems < 30) warnings.add("Very few stems (" + stems + "): only a strong pattern can show.");
        if (plotGuessed)
            warnings.add(
                    "The plot was guessed, and the result depends on it. Give the true one with Set Plot Boundary.");
        return warnings;
    }

    private List<Integer> sides() {
        return Stream.of(1, -1)
                .filter(result::departs)
                .sorted(Comparator.comparingDouble(side -> result.ranges(side).get(0)[0]))
                .collect(Collectors.toList());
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
