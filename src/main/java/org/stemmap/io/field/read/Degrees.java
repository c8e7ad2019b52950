package org.stemmap.io.field.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/**
 * Reads a longitude or latitude that is written with minutes and seconds, or with a letter for its side of the
 * globe.
 */
final class Degrees {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern ANGLE =
            Pattern.compile("([NSEWO+-]?)\\s*" + NUMBER + "\\s*(?:[\u00b0\u00ba\u02da:D]|DEG)?\\s*(?:(?<![\\d.,])"
                    + NUMBER + "\\s*['\u2032\u2019\u00b4:M]?\\s*(?:(?<![\\d.,])" + NUMBER
                    + "\\s*(?:[\"\u2033\u201d]|'')?)?)?\\s*([NSEW]?)");

    private Degrees() {}

    /** NaN where the text is no such angle. */
    static double parse(String text) {
        Matcher parts =
                ANGLE.matcher(Words.shorten(text).toUpperCase(Locale.ROOT).replace('\u2212', '-'));
        // O is east in German and west in French and Spanish, so it settles nothing.
        if (!parts.matches() || "O".equals(parts.group(1))) return Double.NaN;
        double angle = 0;
        for (int part = 0; part < 3 && parts.group(part + 2) != null; part++) {
            double value = Double.parseDouble(parts.group(part + 2).replace(',', '.'));
            if (part > 0 && value > 60) return Double.NaN;
            angle += value / Math.pow(60, part);
        }
        return (parts.group(1) + parts.group(5)).matches(".*[-SW].*") ? -angle : angle;
    }

    /** A column of coordinates; NaN where one is missing. Refuses what is neither a number nor such an angle. */
    static double[] column(FieldTable table, int column, boolean geographic) {
        double[] values = table.numbersOrNaN(column);
        IntStream.Builder unread = IntStream.builder();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) || table.text(row, column).isEmpty()) continue;
            values[row] = geographic ? parse(table.text(row, column)) : Double.NaN;
            if (Double.isNaN(values[row])) unread.add(row);
        }
        int[] rows = unread.build().toArray();
        if (rows.length > 0)
            throw badCells(table, column, rows, "which is not a number" + (geographic ? " or an angle" : ""));
        return values;
    }

    /** The refusal of these rows of a column, for a fault that is told after the first of them. */
    static StemMapException badCells(FieldTable table, int column, int[] rows, String fault) {
        ImportFinding refusal = ImportFinding.refusal(
                        ImportFinding.Kind.CELLS,
                        table.describe(rows[0], column) + ", " + fault + "."
                                + (rows.length > 1
                                        ? " That holds for " + ImportFinding.listed(table.lines(rows)) + "."
                                        : ""))
                .about(table.name(column));
        return Proposals.skipping(refusal, table, column, rows).stop();
    }

    /** Whether a column of any name begins with angles that have a degree sign or a side. */
    static boolean areIn(FieldTable table, int column) {
        List<String> first = table.values(column, 3);
        return !first.isEmpty()
                && first.stream()
                        .allMatch(text ->
                                text.matches("(?is).*[\u00b0\u00ba\u02da].*|.*\\d\\s*[NSEW]|[NSEW]\\s*\\d+[.,].*")
                                        && !Double.isNaN(parse(text)));
    }

    /**
     * Where most rows are plainly degrees, makes the positions NaN that are on no globe, and warns of them. Cells that
     * have slipped and lost decimal points give such values.
     */
    static void blankImpossible(FieldTable table, PositionColumns columns, double[] x, double[] y, Journal journal) {
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> Math.abs(x[row]) > 360 || Math.abs(y[row]) > 90)
                .toArray();
        if (rows.length == 0
                || rows.length > x.length / 4
                || !columns.columns().allMatch(column -> areDecimal(new ColumnValues(table, column)))) return;
        int column = Math.abs(y[rows[0]]) > 90 ? columns.second : columns.first;
        journal.add(ImportFinding.warning(
                        ImportFinding.Kind.CODES,
                        "The position in " + ImportFinding.listed(table.lines(rows))
                                + " is no longitude and latitude, as where cells have slipped or a decimal sign is"
                                + " lost. "
                                + table.describe(rows[0], column) + ". Such a row was skipped.")
                .inRows(table.lines(rows))
                .advising("To keep it, correct the file.")
                .doubting(Doubt.Kind.OTHER));
        for (int row : rows) {
            x[row] = Double.NaN;
            y[row] = Double.NaN;
        }
    }

    /** As lengths, the middle half of the stems would stand within a step of each other, and be measured to a hair. */
    private static boolean areDecimal(ColumnValues values) {
        return Math.abs(values.median()) <= 180
                && values.quantile(0.75) - values.quantile(0.25) < 0.5
                && values.areFinerThan(3);
    }
}
