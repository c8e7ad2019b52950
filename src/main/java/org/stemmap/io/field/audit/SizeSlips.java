package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;

/**
 * Finds single diameters that are far above the others, as those are that were written in mm or lost their decimal
 * sign.
 */
final class SizeSlips {
    /** In cm. A stem below the first is never suspect, and one above the second is a giant in any forest. */
    private static final double LARGE = 100;

    private static final double GIANT = 250;

    private static final double GROWTH = 0.15;
    private static final int MOST_GIANTS = 5;

    private SizeSlips() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Forest forest = evidence.forest();
        if (forest.sized() < 5) return Optional.empty();
        OptionalDouble found = leastSlip(forest, evidence.reading.diameterColumn.get().girth);
        if (!found.isPresent() || isWholeColumn(forest, found.getAsDouble())) return Optional.empty();
        Reading reading = evidence.reading;
        Mark mark = reading.diameters().get();
        double least = found.getAsDouble() / (100 * forest.diameterUnit.metres()) * (1 - 1e-9);
        FieldTable table = reading.rows.table;
        int column = reading.diameterColumn.get().index;
        // Among sizes with decimals, a large one that has them too is a large tree.
        double[] written = table.roughNumbers(column);
        int[] whole = reading.rows.where(row -> mark.number(row) >= least && written[row] == Math.rint(written[row]));
        int[] rows = whole.length > 0 ? whole : reading.rows.where(row -> mark.number(row) >= least);
        if (rows.length <= MOST_GIANTS && Arrays.stream(rows).allMatch(row -> isConfirmed(table, row, column)))
            return Optional.empty();
        ImportFinding finding = ImportFinding.warning(
                        ImportFinding.Kind.SIZES,
                        "The " + table.name(column) + " in " + ImportFinding.listed(table.lines(rows))
                                + " is far above the others, as if in mm or without its decimal sign.")
                .advising("If it is right, nothing need be done.")
                .about(table.name(column))
                .doubting(Doubt.Kind.SIZES);
        return Optional.of(Proposals.skipping(finding, table, column, rows));
    }

    /** A giant is as thick in another census, give or take its growth, and a slip of the pen is not made twice. */
    private static boolean isConfirmed(FieldTable table, int row, int column) {
        double size = CellNumbers.loosely(table.cell(row, column));
        return DiameterColumn.named(table).stream()
                .map(other -> CellNumbers.loosely(table.cell(row, other.index)))
                .anyMatch(other -> other != size && Math.abs(other / size - 1) < GROWTH);
    }

    /** Where the stems below the suspect ones make no forest either, the whole column is in another unit. */
    private static boolean isWholeColumn(Forest forest, double least) {
        if (forest.column().hasTailBeyondGiants()) return true;
        double rest = forest.basalAreaBelow(least);
        if (forest.hasWholeDiameters())
            return forest.hasWrongSizes() || forest.isImpossible() && rest > Forest.DENSE / 2;
        return rest > Forest.MOST_BASAL_AREA || rest > 1.5 * Forest.DENSE && forest.basalArea() > 3 * rest;
    }

    /** The least of the suspect diameters, in cm. */
    private static OptionalDouble leastSlip(Forest forest, boolean girths) {
        double[] written = Arrays.stream(forest.diameters())
                .map(size -> girths ? Math.rint(1e6 * size * Math.PI) / 1e6 : size)
                .toArray();
        double[] sorted = Arrays.stream(forest.diameters())
                .map(size -> size * 100 * forest.diameterUnit.metres())
                .toArray();
        int n = sorted.length;
        for (int k = n / 10 + 2; k < n; k++) {
            boolean giants = sorted[k] >= LARGE && sorted[k] > 2 * sorted[k - 1] && sorted[n - 1] > GIANT;
            boolean unpointed = sorted[k] > (sorted[k] >= LARGE ? 2.5 : 3.2) * sorted[k - 1]
                    && k >= 0.85 * n
                    && areWholeAmongDecimals(written, k);
            if (giants || unpointed) return OptionalDouble.of(sorted[k]);
        }
        int firstLarge =
                (int) Arrays.stream(sorted).filter(size -> size < LARGE).count();
        boolean partly = n - firstLarge >= 5
                && forest.countBetween(70, LARGE) <= 0.5 * forest.countBetween(LARGE, 130) + 0.03 * n
                && sorted[n - 1] > GIANT
                && areWholeAmongDecimals(written, firstLarge);
        return partly ? OptionalDouble.of(sorted[firstLarge]) : OptionalDouble.empty();
    }

    /** Whether the sizes from this one on are whole numbers, and most of those below it are not. */
    private static boolean areWholeAmongDecimals(double[] sorted, int from) {
        return IntStream.range(from, sorted.length).allMatch(k -> sorted[k] == Math.rint(sorted[k]))
                && IntStream.range(0, from)
                                .filter(k -> sorted[k] != Math.rint(sorted[k]))
                                .count()
                        >= Math.max(5, from / 2);
    }
}
