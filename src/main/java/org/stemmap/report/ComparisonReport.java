package org.stemmap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.digitize.FieldAlignment.Certainty;
import org.stemmap.digitize.FieldComparison;
import org.stemmap.digitize.LiningUp;
import org.stemmap.digitize.Matching;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** The match of detected stems with a field map in sentences, a table and a figure. */
public final class ComparisonReport {
    private static final String FATE = "stems";

    public final List<String> sentences = new ArrayList<>();
    public final Result result;

    public ComparisonReport(LiningUp lined) {
        FieldComparison pairs = lined.comparison;
        StemMap map = pairs.crowns;
        Matching matching = pairs.matching;
        String score = matching.matched() + " of " + Numbers.count(pairs.known.size(), "field stem")
                + " were matched within " + map.unit().length(pairs.reach) + ": precision "
                + Numbers.rounded(matching.precision(), 2) + ", recall " + Numbers.rounded(matching.recall(), 2);
        if (lined.certainty.isPresent())
            sentences.add("The field map was given " + pairs.move.describe(map.unit()) + ", which takes F1 from "
                    + Numbers.rounded(lined.unmoved.f1(), 2) + " to " + Numbers.rounded(pairs.f1(), 2) + ".");
        List<String> caption = new ArrayList<>(sentences);
        caption.addAll(lined.warnings().stream().map(Words::capitalized).collect(Collectors.toList()));
        sentences.add(score + "." + leftOut(map.size() - pairs.found.size(), "stem", "the field map's plot")
                + leftOut(pairs.field.size() - pairs.known.size(), "field stem", "this map's plot"));
        boolean doubtful =
                lined.certainty.filter(found -> found != Certainty.CLEAR).isPresent();
        String headline = doubtful ? score + ", but the alignment is not to be trusted" : score;
        // In the order of the alphabet these get blue, orange and green.
        Stems fates = fates(pairs.found, pairs.known, matching, "matched", "field only (missed)");
        MapPanel panel = panel(headline, map.with(fates));
        result = new Result(
                new Figure("Comparison with the field map", Collections.singletonList(panel), caption), table(lined));
    }

    private static String leftOut(int count, String noun, String plot) {
        if (count == 0) return "";
        return " " + Numbers.count(count, noun) + " outside " + plot + (count == 1 ? " was" : " were") + " left out.";
    }

    /** The found stems, as matched or extra, and the known ones that were missed, under the given names. */
    static Stems fates(Positions found, Positions known, Matching matching, String matched, String missed) {
        Positions all = found.plus(known.select(
                IntStream.range(0, known.size()).filter(matching::isMissed).toArray()));
        return new Stems(all, Mark.ofTexts(FATE, all.size(), i -> {
            if (i >= found.size()) return missed;
            return matching.partner(i) < 0 ? "extra" : matched;
        }));
    }

    /** Draws a map whose stems are {@link #fates}. */
    static MapPanel panel(String headline, StemMap fates) {
        return new MapPanel(headline, fates, MapStyle.USUAL.coloredBy(FATE), true);
    }

    private static Table table(LiningUp lined) {
        FieldComparison pairs = lined.comparison;
        Matching matching = pairs.matching;
        return new Table.Row()
                .put("detected", pairs.found.size())
                .put("field", pairs.known.size())
                .put("matched", matching.matched())
                .put("missed", pairs.known.size() - matching.matched())
                .put("extra", pairs.found.size() - matching.matched())
                .put("precision", matching.precision())
                .put("recall", matching.recall())
                .put("f1", matching.f1())
                .put("distance", pairs.reach)
                .put("shift_x", pairs.move.shiftX)
                .put("shift_y", pairs.move.shiftY)
                .put("turn", pairs.move.degrees())
                .put("pivot_x", pairs.move.centreX)
                .put("pivot_y", pairs.move.centreY)
                .put("alignment", lined.certainty.map(Words::of).orElse("none"))
                .put("f1_unmoved", lined.unmoved.f1())
                .table();
    }
}
