package org.stemmap.io.field;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/** Looks for codes, slips and wrong units among diameters and heights. */
final class SizeAudit {
    /** In square metres per hectare. Only old redwoods come near it. */
    private static final double MOST_BASAL_AREA = 400;

    private SizeAudit() {}

    /** The mark with its codes for missing taken out, if it holds sizes. */
    static Mark withoutCodes(Mark mark, FieldTable rows, Audit audit) {
        if (!mark.isNumeric() || !MarkRole.DIAMETER.matches(mark.name()) && !MarkRole.HEIGHT.matches(mark.name()))
            return mark;
        double[] sizes = mark.numbers();
        int[] coded = MissingCodes.amongSizes(sizes);
        // A column named d or h may hold anything, such as a difference.
        if (coded.length == 0
                || mark.name().length() == 1
                        && Arrays.stream(coded)
                                        .mapToDouble(mark::number)
                                        .distinct()
                                        .count()
                                > 2) return mark;
        audit.warn(new Doubt(
                Doubt.Kind.SIZES,
                "The " + mark.name() + " of "
                        + Words.list(Arrays.stream(coded)
                                .mapToObj(mark::text)
                                .distinct()
                                .collect(Collectors.toList())) + " in " + Audit.rows(rows, coded)
                        + " is taken for a code for missing. Such a stem is kept, without that size."));
        for (int row : coded) sizes[row] = Double.NaN;
        return Mark.ofNumbers(mark.name(), sizes);
    }

    /** With {@code stated}, the user or the heading gave the diameters' unit. */
    static void check(StemMap map, FieldTable rows, boolean stated, Audit audit) {
        Optional<Mark> found = MarkRole.DIAMETER.find(map.stems());
        if (!found.isPresent()) return;
        Mark mark = found.get();
        double centimetres = 100 * map.survey().diameterUnit.metres();
        double[] sorted = Arrays.stream(mark.numbers())
                .filter(size -> size > 0)
                .map(size -> size * centimetres)
                .sorted()
                .toArray();
        int n = sorted.length;
        if (n < 5) return;
        double basalArea =
                Arrays.stream(sorted).map(size -> Math.PI * size * size / 4e4).sum()
                        / (map.plot().area() * map.unit().hectares());
        int gap = IntStream.range(n / 10 + 2, n)
                .filter(k -> sorted[k] > 2 * sorted[k - 1] && sorted[k] > 100 && sorted[n - 1] > 250)
                .findFirst()
                .orElse(n);
        String with = " They give a basal area of " + Numbers.brief(basalArea) + " sq m per ha.";
        if (gap < n || isPartlyMillimetres(sorted)) {
            double least = gap < n ? sorted[gap] : 100;
            audit.warn(new Doubt(
                    Doubt.Kind.SIZES,
                    "The " + mark.name() + " in "
                            + Audit.rows(
                                    rows,
                                    IntStream.range(0, map.size())
                                            .filter(i -> mark.number(i) * centimetres >= least)
                                            .toArray())
                            + " is far above the others, as if in mm or without its decimal sign. Correct the file, or"
                            + " leave such rows out with "
                            + rows.where(mark.name() + "<" + Numbers.exact(Math.floor(least / centimetres))) + "."));
        } else if (centimetres > 0.1
                && (sorted[n / 2] > 150
                        || basalArea > MOST_BASAL_AREA
                                && basalArea < 150 * 100 * centimetres * centimetres
                                && n >= 10)) {
            audit.warn(new Doubt(
                    Doubt.Kind.SIZES,
                    "The diameters in " + mark.name() + " look like mm, not " + map.survey().diameterUnit + "."
                            + (Double.isNaN(basalArea) ? "" : with)
                            + " If so, import with dbhunit=mm. If not, check the plot and its unit."));
        } else if (!stated && sorted[n - 1] < 1.6 && basalArea * 1e4 > 5 && basalArea * 1e4 < 100) {
            audit.note(new Doubt(
                    Doubt.Kind.SIZES,
                    "The diameters in " + mark.name() + " were read as " + map.survey().diameterUnit
                            + ", but could be m. If so, import with dbhunit=m."));
        }
    }

    /** Whole numbers in the hundreds, among small ones with decimals. */
    private static boolean isPartlyMillimetres(double[] sorted) {
        double[] large = Arrays.stream(sorted).filter(size -> size >= 100).toArray();
        return large.length >= 5
                && sorted[sorted.length - 1] > 250
                && Arrays.stream(large).allMatch(size -> size == Math.rint(size))
                && Arrays.stream(sorted).filter(size -> size != Math.rint(size)).count()
                        >= Math.max(5, (sorted.length - large.length) / 2);
    }
}
