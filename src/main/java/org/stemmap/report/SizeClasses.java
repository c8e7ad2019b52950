package org.stemmap.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.figure.Chart;
import org.stemmap.structure.StandTable;

/** The classes of a histogram. Each begins at a multiple of their width, as in a stand table. Immutable. */
final class SizeClasses {
    /** A round width is chosen so that there are at least about this many classes, and up to two and a half times. */
    private static final int USUAL = 8;

    /** More bars than this cannot be told apart, so a width that gives more is passed over. */
    private static final int MOST = 150;

    /** Values that differ by less than this share of their size differ by rounding alone. */
    private static final double ALIKE = 1e-6;

    final double width;
    final int count;
    private final double first;

    /** For at least one value. The wanted width is NaN for a round one. */
    SizeClasses(DoubleSummaryStatistics values, double wanted) {
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        // Dividing first keeps the span of the largest numbers finite.
        double part = values.getMax() / USUAL - values.getMin() / USUAL;
        if (part <= ALIKE * size) part = size > 0 ? size / USUAL : 1;
        width = USUAL * part / wanted <= MOST ? wanted : Numbers.roundStep(Math.max(part, Double.MIN_NORMAL));
        first = StandTable.classOf(values.getMin(), width);
        count = of(values.getMax()) + 1;
    }

    /** The class that holds a value. */
    int of(double value) {
        return (int) (StandTable.classOf(value, width) - first);
    }

    boolean holds(double start) {
        return !Double.isNaN(start) && startingAt(start) >= 0 && startingAt(start) < count;
    }

    int startingAt(double start) {
        return (int) (Math.rint(start / width) - first);
    }

    /** The groups' bars on top of each other. */
    Chart chart(String headline, String xTitle, String yTitle, Map<String, double[]> heights) {
        double[] edges = IntStream.rangeClosed(0, count)
                .mapToDouble(k -> (first + k) * width)
                .toArray();
        Chart chart =
                new Chart(headline, xTitle + ", in classes of " + Numbers.rounded(width, 6), yTitle, edges[0], false);
        if (heights.size() > 1)
            return chart.stackedBars(edges, new ArrayList<>(heights.values()), new ArrayList<>(heights.keySet()));
        heights.forEach((label, bars) -> chart.bars(edges, bars, label));
        return chart;
    }
}
