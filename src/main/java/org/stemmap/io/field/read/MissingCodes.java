package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.table.FieldTable;

/**
 * Numbers such as -999 that crews write where nothing was measured. One counts as a code only far from the real
 * values.
 */
public final class MissingCodes {
    private static final Pattern NINES = Pattern.compile("-?9{1,9}(\\.9+)?|-1|-?8{3,6}");

    private MissingCodes() {}

    /** Whether the number is of a kind that crews use as codes, wherever it lies among the real values. */
    public static boolean isCode(double value) {
        // Most values are settled here, without being written out.
        return (value == Math.rint(value) || Math.abs(value) % 1 > 0.89)
                && value != 9
                && value != 9.9
                && value != 9.99
                && NINES.matcher(Numbers.exact(value)).matches();
    }

    /** The range of the values that could not be codes, with 0 among the possible codes or not. */
    private static DoubleSummaryStatistics real(double[] values, boolean zeroToo) {
        return Arrays.stream(values)
                .filter(value -> !Double.isNaN(value) && !isCode(value) && !(zeroToo && value == 0))
                .summaryStatistics();
    }

    private static double beyond(DoubleSummaryStatistics range, double value) {
        return range.getCount() < 3
                ? 0
                : Math.max(range.getMin() - value, value - range.getMax()) / (range.getMax() - range.getMin());
    }

    /** Makes coded positions NaN. A plot that the user gave, if it holds one, shows it to be real. */
    static void blankPositions(
            FieldTable table, double[] x, double[] y, boolean degrees, Predicate<double[]> inPlot, Journal notes) {
        DoubleSummaryStatistics east = real(x, true);
        DoubleSummaryStatistics north = real(y, true);
        double farFromOrigin = degrees ? 0.1 : 3;
        blank(
                table,
                row -> {
                    boolean coded = x[row] == 0 && y[row] == 0
                            ? Math.max(beyond(east, 0), beyond(north, 0)) > farFromOrigin
                            : isFar(east, x[row], x[row] == y[row]) || isFar(north, y[row], x[row] == y[row]);
                    return coded && !inPlot.test(new double[] {x[row], y[row]});
                },
                x,
                y,
                notes);
    }

    private static boolean isFar(DoubleSummaryStatistics range, double value, boolean twice) {
        return beyond(range, value) > 0
                && isCode(value)
                && (beyond(range, value) > 0.4 + 4.0 / range.getCount()
                        || range.getCount() >= 8 && value < 0 && range.getMin() >= 0 && (twice || value < -5));
    }

    static void blankSightings(FieldTable table, double[] azimuth, double[] distance, Journal notes) {
        DoubleSummaryStatistics angles = real(azimuth, false);
        DoubleSummaryStatistics lengths = real(distance, false);
        blank(
                table,
                row -> isCode(distance[row])
                                && (distance[row] < 0
                                        || lengths.getCount() >= 3 && distance[row] > 2 * lengths.getMax())
                        || isCode(azimuth[row])
                                && (azimuth[row] < -180
                                        || azimuth[row] < 0 && angles.getMax() > 200
                                        || azimuth[row] > 400 && angles.getMax() <= 400),
                azimuth,
                distance,
                notes);
    }

    private static void blank(FieldTable table, IntPredicate coded, double[] first, double[] second, Journal notes) {
        int[] rows = IntStream.range(0, first.length).filter(coded).toArray();
        if (rows.length == 0) return;
        List<String> codes = Arrays.stream(rows)
                .mapToObj(row -> Numbers.exact(first[row]) + " / " + Numbers.exact(second[row]))
                .distinct()
                .collect(Collectors.toList());
        notes.add(ImportFinding.warning(
                        ImportFinding.Kind.CODES,
                        "The position in " + ImportFinding.listed(table.lines(rows)) + " is a code for missing ("
                                + Words.list(codes) + "). Such a row has no position, and was skipped.")
                .inRows(table.lines(rows)));
        for (int row : rows) {
            first[row] = Double.NaN;
            second[row] = Double.NaN;
        }
    }

    /** The rows whose size is a code. */
    static int[] amongSizes(double[] sizes) {
        DoubleSummaryStatistics range = real(sizes, false);
        long high = Arrays.stream(sizes)
                .filter(size -> size > range.getMax() && isCode(size))
                .count();
        return IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] < 0
                        || range.getCount() >= 3
                                && sizes[row] > clearance(sizes[row], high) * range.getMax()
                                && isCode(sizes[row]))
                .toArray();
    }

    /**
     * How many times the largest real size a code must be. One that comes again needs less, and 99 is a real size too.
     */
    private static double clearance(double size, long codes) {
        if (codes > 1) return 1.4;
        return size < 100 ? 3 : 2;
    }
}
