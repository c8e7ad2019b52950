package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.figure.Figure;
import org.stemmap.io.table.Table;
import org.stemmap.structure.ComputedMark;

/** The values that a formula gave, as a sentence, a row and a histogram. */
public final class MarkReport {
    private MarkReport() {}

    public static String sentence(ComputedMark mark) {
        DoubleSummaryStatistics values = Arrays.stream(mark.computed).summaryStatistics();
        String name = mark.mark.name();
        if (values.getCount() == 0) return "No stem got a value of " + name;
        return "Computed " + name + " for " + Numbers.count(values.getCount(), "stem") + ": from "
                + Numbers.brief(values.getMin()) + " to " + Numbers.brief(values.getMax()) + ", with a mean of "
                + Numbers.brief(values.getAverage());
    }

    /** The formula must have given at least one value. */
    public static Result of(String title, ComputedMark mark, String formula) {
        DoubleSummaryStatistics values = Arrays.stream(mark.computed).summaryStatistics();
        SizeClasses classes = new SizeClasses(values, Double.NaN);
        double[] counts = new double[classes.count];
        for (double value : mark.computed) counts[classes.of(value)]++;
        String name = mark.mark.name();
        List<String> notes = new ArrayList<>(mark.notes);
        notes.add(0, name + " = " + formula);
        return new Result(
                new Figure(
                        title,
                        classes.chart(sentence(mark), name, "Stems", Collections.singletonMap("stems", counts))
                                .noting(notes)),
                new Table.Row()
                        .put("mark", name)
                        .put("formula", formula)
                        .put("n", values.getCount())
                        .put("min", values.getMin())
                        .put("mean", values.getAverage())
                        .put("max", values.getMax())
                        .put("sum", values.getSum())
                        .table());
    }
}
