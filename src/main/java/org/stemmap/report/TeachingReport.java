package org.stemmap.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.digitize.Lesson;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MapPanel;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** A lesson of the crown detector in sentences, a table, and a map of the held-out trees that it found and missed. */
public final class TeachingReport {
    /** The scores before and after, in one sentence. */
    public final String scores;

    /** What became of the model. */
    public final String outcome;

    public final Result result;

    /** The map is the one that taught. The image and the model are given by their names. */
    public TeachingReport(Lesson lesson, StemMap map, String image, String model) {
        String earlier = Double.isNaN(lesson.earlier) ? "" : ", " + score(lesson.earlier) + " with the model as it was";
        String headline = "On your " + Numbers.count(lesson.trees, "tree") + " in " + image
                + " the score (F1, where 1 is perfect) is " + score(lesson.untaught) + " untaught" + earlier + ", and "
                + score(lesson.heldOut) + " taught";
        scores = headline + ". Each tree was scored by a detector that had not learnt from it.";
        outcome = outcome(lesson, model);
        // Symbols go by the alphabet, so the correct crowns get the same one whichever of the others there are.
        Stems fates = ComparisonReport.fates(lesson.found, lesson.marked, lesson.matching, "correct", "missed");
        MapPanel panel = ComparisonReport.panel(headline, map.with(fates));
        String reading = "The map shows what the taught detector found on the part of the patch that it had not learnt"
                + " from. An extra crown may also be a tree that lacks its stem.";
        result = new Result(
                new Figure("Teaching the detector", Collections.singletonList(panel), Arrays.asList(reading, outcome)),
                table(lesson));
    }

    private static String score(double f1) {
        return String.format(Locale.ROOT, "%.2f", f1);
    }

    private static String outcome(Lesson lesson, String name) {
        String holds =
                " It holds " + Numbers.count(lesson.model.trees(), "marked tree") + ", and can be taught further.";
        String asBefore =
                name + " detects " + (lesson.model.isTaught() ? "as it did before." : "as the untaught detector does.");
        if (lesson.outcome == Lesson.Outcome.IMPROVED)
            return "The taught model is saved as " + name + ". Choose it in Detect Stems." + holds;
        if (lesson.outcome == Lesson.Outcome.UNCHANGED)
            return "Teaching was not clearly better, so " + asBefore + holds;
        return "Warning: the detector could not learn these trees, so " + asBefore + " Check that every tree in the"
                + " plot has one stem, in the middle of its crown.";
    }

    private static Table table(Lesson lesson) {
        return new Table.Row()
                .put("trees", lesson.trees)
                .put("f1_untaught", lesson.untaught)
                .put("f1_earlier", lesson.earlier)
                .put("f1_taught", lesson.heldOut)
                .put("outcome", Words.of(lesson.outcome))
                .put("trees_in_model", lesson.model.trees())
                .table();
    }
}
