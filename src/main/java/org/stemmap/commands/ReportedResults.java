package org.stemmap.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.Form;
import org.stemmap.forms.Job;
import org.stemmap.imagej.ChosenResults;
import org.stemmap.imagej.KeptResult;
import org.stemmap.imagej.MacroText;
import org.stemmap.report.HtmlPage;
import org.stemmap.report.Result;
import org.stemmap.report.StandAnalysis;

/** The kept results that go into a report, and the macro lines that compute them again. */
final class ReportedResults {
    private final Job job;
    private final List<KeptResult> all;

    /** Null where the user left the choice to the report. */
    private final ChosenResults asked;

    private ChosenResults chosen;

    /** From the option results. It refuses a wrong one at once, before the report's long work. */
    ReportedResults(Job job, String option) {
        this.job = job;
        all = job.holder().results();
        if (option.trim().isEmpty()) asked = null;
        else if ("none".equalsIgnoreCase(option.trim())) asked = new ChosenResults(Collections.emptyList());
        else asked = ChosenResults.parse(option, all);
    }

    /** Those that were asked for, or else all current ones that the report's own analysis does not repeat. */
    void addTo(HtmlPage page, StandAnalysis analysis) {
        chosen = asked != null
                ? asked
                : new ChosenResults(all.stream()
                        .filter(kept -> !kept.isOutdated() && isNew(kept, analysis))
                        .collect(Collectors.toList()));
        job.warn(chosen.warnings());
        long outdated = all.stream().filter(KeptResult::isOutdated).count();
        if (asked == null && outdated > 0)
            job.note("The report leaves out " + Numbers.count(outdated, "outdated result") + ".");
        if (!chosen.kept.isEmpty()) page.heading("Further results");
        List<String> names = chosen.names();
        for (int k = 0; k < names.size(); k++) {
            job.progress.check();
            KeptResult kept = chosen.kept.get(k);
            Result result = chosen.result(k);
            String name = names.get(k) + (kept.isOutdated() ? " (outdated)" : "");
            page.summarize(name + ": " + kept.headline + ".").subheading(name).figure(result.figure);
            // The values of a curve are too many to read, and its figure shows them.
            if (!result.table.columns().get(0).name().matches("r|sweep")) page.table(result.table);
        }
    }

    private boolean isNew(KeptResult kept, StandAnalysis analysis) {
        try {
            return !isRepeated(kept, kept.result(), analysis);
        } catch (StemMapException e) {
            job.note("Warning: result " + kept.number + " is not in the report. " + e.getMessage());
            return false;
        }
    }

    private static boolean isRepeated(KeptResult kept, Result result, StandAnalysis analysis) {
        if (isUsual(kept, FitSizeDistribution.class) || isUsual(kept, SummarizeStand.class)) return true;
        // The report's macro has every formula, and the values of one species' equation would pass for those of all.
        if (isUsual(kept, ComputeMark.class, "name", "formula", "where", "dbhunit")) return true;
        if (!analysis.isTested()) return false;
        return isUsual(kept, FitStandModel.class)
                || isUsual(kept, PatternIndices.class, "marks", "species", "radius", "color")
                || isUsual(
                                kept,
                                AnalyzePattern.class,
                                "function",
                                "by",
                                "first",
                                "second",
                                "mark",
                                "rmax",
                                "steps",
                                "correction",
                                "plainl")
                        && analysis.hasCurve(result);
    }

    /** Whether it comes from this command with its defaults, but for the seed, the simulations and these options. */
    private static boolean isUsual(KeptResult kept, Class<? extends Form> type, String... free) {
        Form usual = Form.create(type);
        if (!MacroText.titleOf(kept.macroLine).equals(usual.about().title())) return false;
        Map<String, String> options = MacroText.optionsOf(kept.macroLine);
        options.keySet().removeAll(Arrays.asList("seed", "simulations"));
        options.keySet().removeAll(Arrays.asList(free));
        return MacroText.optionsOf(usual.macroLine()).entrySet().containsAll(options.entrySet());
    }

    /**
     * Adds to the map's history the lines that compute the results again, and gives the value of results that then
     * names them. They get other numbers there, since only the lines of that macro leave results.
     */
    String repeatIn(List<String> macro) {
        if (all.isEmpty() && asked == null) return "";
        List<String> computed = all.stream()
                .map(kept -> kept.macroLine)
                .filter(macro::contains)
                .distinct()
                .collect(Collectors.toList());
        List<String> numbers = new ArrayList<>();
        int history = macro.size();
        for (KeptResult kept : chosen.kept) {
            if (kept.isOutdated()) {
                macro.add("// An outdated result is not repeated: it came from the stems as they were earlier.");
                continue;
            }
            if (isUsual(kept, TeachDetector.class)) {
                macro.add("// The teaching of the detector is not repeated, since that would change its model's file.");
                continue;
            }
            if (!computed.contains(kept.macroLine)) {
                computed.add(kept.macroLine);
                macro.addAll(Arrays.asList(kept.macroLine, "selectImage(map);"));
            }
            numbers.add(Integer.toString(computed.indexOf(kept.macroLine) + 1));
        }
        if (macro.contains("selectImage(map);")) macro.add(history, "map = getImageID();");
        return numbers.isEmpty() ? "none" : String.join(", ", numbers);
    }
}
