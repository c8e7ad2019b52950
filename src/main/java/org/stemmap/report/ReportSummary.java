package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.fit.ModelFit;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.stand.BasalArea;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** The sentences that a stand's report opens with: what the stand is, what was found, and what to beware of. */
final class ReportSummary {
    private ReportSummary() {}

    /** A paragraph each, from what the analysis has computed by now. */
    static List<String> of(StandAnalysis analysis) {
        List<String> paragraphs = new ArrayList<>(Collections.singletonList(stand(analysis.map)));
        Set<String> warnings = new LinkedHashSet<>();
        String ofAllStems = "";
        for (CheckedCurve curve : analysis.curves()) {
            Finding finding = new Finding(curve);
            warnings.addAll(finding.warnings());
            // The function g is worth a sentence here only where it tells more than L did.
            String function = curve.curve.settings.function.symbol;
            if ("L".equals(function) && !curve.curve.pattern.hasTwoTypes()) ofAllStems = curve.word();
            if ("g".equals(function) && curve.word().equals(ofAllStems)) continue;
            paragraphs.add(question(curve, analysis.stemsOf(curve)) + " " + finding.sentence() + ".");
        }
        analysis.fits().stream().filter(fit -> fit.evident).forEach(fit -> paragraphs.add(model(fit)));
        if (!warnings.isEmpty()) paragraphs.add("Warning: " + String.join(" ", warnings));
        return paragraphs;
    }

    private static String model(ModelFit fit) {
        return Summaries.sentence(fit) + "."
                + fit.kept().rejection(fit.screen.unit).map(why -> " " + why).orElse("");
    }

    private static String question(CheckedCurve checked, StemChoice stems) {
        if (checked.curve.pattern.hasTwoTypes())
            return "Do the two kinds of tree (" + stems.describe() + ") keep together or apart?";
        switch (checked.curve.settings.function.symbol) {
            case "L":
                return "Are the trees clustered, random or regular?";
            case "g":
                return "Is there a pattern at any one distance?";
            default:
                return checked.curve.settings.function.question + "?";
        }
    }

    private static String stand(StemMap map) {
        StringBuilder text = new StringBuilder("The stand has " + map.describe());
        if (map.unit().isLength()) text.append(", or " + density(map));
        text.append('.');
        diameters(map).ifPresent(mark -> text.append(sizes(map, mark)));
        MarkRole.SPECIES.find(map.stems()).ifPresent(mark -> text.append(species(mark)));
        return text + dead(map);
    }

    private static Optional<Mark> diameters(StemMap map) {
        return MarkRole.DIAMETER.find(map.stems()).filter(Mark::isNumeric);
    }

    /** A stand that was mapped in feet is told by the acre, and a stem in a nested circle counts by its own. */
    private static String density(StemMap map) {
        StandUnits units = new StandUnits(map.survey());
        double perHectare = Tally.usual(map).of(IntStream.range(0, map.size()).toArray()).stemsPerHectare;
        return Numbers.count(Math.round(units.perArea(perHectare))) + (units.imperial ? " per acre" : " per hectare");
    }

    private static String basalArea(StemMap map) {
        StandUnits units = new StandUnits(map.survey());
        BitSet felled = Vitality.felled(map.stems());
        int[] standing =
                IntStream.range(0, map.size()).filter(stem -> !felled.get(stem)).toArray();
        return Numbers.brief(units.basalArea(Tally.usual(map).of(standing).basalAreaPerHectare))
                + (units.imperial ? " sq ft per acre" : " m\u00b2 per hectare");
    }

    private static String sizes(StemMap map, Mark diameters) {
        DoubleSummaryStatistics sizes =
                Arrays.stream(diameters.numbers()).filter(size -> size > 0).summaryStatistics();
        if (sizes.getCount() == 0) return "";
        String range = " Diameters run from " + Numbers.brief(sizes.getMin()) + " to "
                + map.survey().diameterUnit.length(sizes.getMax());
        if (!map.unit().isLength()) return range + ".";
        return range + ", and the basal area is " + basalArea(map) + "."
                + new BasalArea(map, diameters)
                        .omissions()
                        .map(which -> " " + which)
                        .orElse("");
    }

    private static String dead(StemMap map) {
        BitSet dead = Vitality.dead(map.stems());
        if (dead.isEmpty()) return "";
        String text = " Of the stems, " + Numbers.count(dead.cardinality()) + (dead.cardinality() == 1 ? " is" : " are")
                + " dead or felled, and the tests of pattern take them together with the living.";
        StemMap living = map.with(map.stems().filter(i -> !dead.get(i)));
        if (living.size() == 0 || !map.unit().isLength()) return text;
        return text + " The living trees alone are " + density(living)
                + diameters(living).map(mark -> ", with " + basalArea(living)).orElse("") + ".";
    }

    private static String species(Mark mark) {
        Map<String, Integer> counts = new TreeMap<>();
        for (int i = 0; i < mark.size(); i++) if (!mark.isMissing(i)) counts.merge(mark.text(i), 1, Integer::sum);
        if (counts.size() < 2) return "";
        Map.Entry<String, Integer> most = Collections.max(counts.entrySet(), Map.Entry.comparingByValue());
        boolean alone = Collections.frequency(counts.values(), most.getValue()) == 1;
        return " Of its " + counts.size() + " species, " + most.getKey() + " is " + (alone ? "the" : "one of the")
                + " commonest, with " + Numbers.count(most.getValue(), "stem") + ".";
    }
}
