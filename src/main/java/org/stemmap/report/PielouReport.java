package org.stemmap.report;

import java.util.Collections;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.figure.DotChart;
import org.stemmap.figure.Figure;
import org.stemmap.io.table.Table;
import org.stemmap.statistics.FieldPielou;

/** Pielou's index from field distances, as a figure, a row and a sentence. */
public final class PielouReport {
    private PielouReport() {}

    public static Result of(String title, FieldPielou test, double perHectare) {
        String level = Numbers.brief(100 * (1 - test.alpha)) + "%";
        List<String> caveats = caveats(test);
        return new Result(
                new Figure(
                        title,
                        new DotChart(
                                        sentence(test),
                                        "Index (1 in a random stand)",
                                        1,
                                        "observed",
                                        level + " of random stands")
                                .row("Pielou", test.index, test.randomLimit(-1), test.randomLimit(1))
                                .noting(caveats)),
                new Table.Row()
                        .put("n", test.points)
                        .put("density_per_ha", perHectare)
                        .put("pielou", test.index)
                        .put("pielou_low", test.limit(-1))
                        .put("pielou_high", test.limit(1))
                        .put("z", test.z)
                        .put("p", test.p)
                        .put("random_low", test.randomLimit(-1))
                        .put("random_high", test.randomLimit(1))
                        .put("verdict", test.verdict())
                        .put("caveats", String.join(" ", caveats))
                        .table());
    }

    public static String sentence(FieldPielou test) {
        return Words.capitalized(test.verdict()) + ": Pielou's index is " + Numbers.brief(test.index) + " ("
                + Numbers.brief(test.limit(-1)) + " to " + Numbers.brief(test.limit(1))
                + (test.p < 0.001 ? "; p < 0.001)" : "; p = " + Numbers.rounded(test.p, 2) + ")");
    }

    public static List<String> caveats(FieldPielou test) {
        return test.isPlausible()
                ? Collections.emptyList()
                : Collections.singletonList(
                        "Hardly any stand has such an index. Check the unit of the distances, and whether the density"
                                + " is per hectare or per acre.");
    }
}
