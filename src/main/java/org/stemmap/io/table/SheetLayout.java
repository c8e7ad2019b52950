package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** Tells a sheet's header and data rows from its titles, units, totals and footnotes. */
final class SheetLayout {
    /** The header is looked for among this many rows. */
    static final int TITLE_ROWS = 200;

    private static final int OPENING_ROWS = 12;
    private static final int LAST_ROWS = 6;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(grand |sub-?)?(totals?|totaux|totale|gesamt|insgesamt|summe|somme)\\b.*");
    /** These could be species codes, so they count only at the foot of the sheet. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(?iu)(sum|suma|summa|mean|average|avg|count|min|max|minimum|maximum|median|mittel(wert)?|moyenne)\\b.*");

    /** How a row's cells are told apart. */
    enum Form {
        /** By their place, so a cell beyond the header is a column without a name. */
        SHEET,
        /** By a delimiter, so a cell too many is one that was split. */
        DELIMITED,
        /** By spaces, where a missing value leaves no trace and every row must be full. */
        SPACED
    }

    private final Cells cells;
    private final TableFormat format;
    private final Form form;
    private final boolean spaced;
    /** -1 where there is none. */
    private final int header;

    private final int firstNumbers;

    SheetLayout(Cells cells, TableFormat format, Form form) {
        this.cells = cells;
        this.format = format;
        this.form = form;
        spaced = form == Form.SPACED;
        int top = Math.min(TITLE_ROWS, cells.rows());
        int found = -1;
        for (int row = 0; row < top; row++) {
            if (cells.width(row) >= 2000 || !format.isHeader(cells.row(row))) continue;
            found = row;
            // A title may mention x and y too, but only the header has numbers right under it, or under its units.
            if (numbers(row + 1) > 0 && numbers(row) < cells.width(row) - 1 || numbers(row + 2) > 0 && isUnits(row + 1))
                break;
        }
        int fewest = found < 0 ? 2 : 1;
        firstNumbers = IntStream.range(found + 1, top)
                .filter(row -> numbers(row) >= fewest)
                .findFirst()
                .orElse(-1);
        header = found >= 0 ? found : headerOfUnknownNames(top);
    }

    /** The row of text right above the first numbers, or above their units; -1 where there is none. */
    private int headerOfUnknownNames(int top) {
        if (firstNumbers < 0) return Math.min(0, top - 1);
        int above = firstNumbers - (firstNumbers > 1 && isUnits(firstNumbers - 1) ? 2 : 1);
        return above >= 0 && numbers(above) == 0 && filled(above) >= Math.max(2, filled(firstNumbers) - 1) ? above : -1;
    }

    boolean hasNumbers() {
        return firstNumbers >= 0;
    }

    boolean namesPositions() {
        return header >= 0 && format.isHeader(cells.row(header));
    }

    FieldTable table(String source, Consumer<String> notes, Progress progress) {
        StemMapException.require(cells.rows() > 0, source + " is empty: it has no rows.");
        int first = header >= 0 ? header + 1 : firstWithoutHeader(notes);
        int next = nextTable(first, progress);
        if (next < cells.rows())
            notes.accept((format.isHeader(cells.row(next)) ? "Warning: another" : "Another")
                    + " table with other headings begins in row " + cells.line(next)
                    + ". Only the one above it was read.");
        int widest = IntStream.range(first, next).map(cells::width).max().orElse(0);
        if (header < 0 && spaced) widest = usualWidth(first);
        List<String> names = header >= 0 ? names(widest) : Collections.nCopies(widest, "");
        List<String> units = header >= 0 && isUnits(first) ? cells.row(first++) : Collections.emptyList();
        int end = next;
        while (end > first && isFootnote(end - 1, names.size())) end--;
        List<Integer> passed = IntStream.range(end, next).mapToObj(cells::line).collect(Collectors.toList());
        IntStream.Builder kept = IntStream.builder();
        for (int row = first; row < end; row++) {
            progress.check();
            if (isNoStem(row, names, end - row <= LAST_ROWS) || row == end - 1 && isSumOfRest(row, first))
                passed.add(cells.line(row));
            else kept.add(row);
        }

        Collections.sort(passed);
        if (!passed.isEmpty())
            notes.accept("Passed over " + Numbers.count(passed.size(), "row")
                    + " of totals, notes or repeated headings: row " + Words.list(passed) + ".");
        int[] rows =
                new RowWidths(cells, names.size(), spaced).fitting(kept.build().toArray(), format.skipped, notes);
        return new FieldTable(source, new ColumnNames(names, units, header >= 0), cells, rows, format.decimal);
    }

    /**
     * Without a header, a first row that lacks a number is still a stem if it is as wide as the rest. Programs open
     * their data with lines of another width, such as a count, a title and the plot's limits.
     */
    private int firstWithoutHeader(Consumer<String> notes) {
        int usual = usualWidth(firstNumbers);
        int opening = IntStream.range(0, Math.min(OPENING_ROWS, cells.rows() / 3))
                .filter(row -> cells.width(row) != usual)
                .max()
                .orElse(-1);
        if (spaced
                && opening >= firstNumbers
                && IntStream.rangeClosed(firstNumbers, opening)
                        .noneMatch(row -> cells.width(row) == usual && numbers(row) == usual)) {
            notes.accept("Passed over the opening lines, up to row " + cells.line(opening)
                    + ", which are unlike the rows after them.");
            return opening + 1;
        }
        return IntStream.rangeClosed(0, firstNumbers)
                .filter(row -> numbers(row) > 0 && cells.width(row) >= cells.width(firstNumbers) && filled(row) > 1)
                .findFirst()
                .getAsInt();
    }

    /** The middle width of the first rows from this one on. */
    private int usualWidth(int from) {
        int[] widths = IntStream.range(from, Math.min(from + TITLE_ROWS, cells.rows()))
                .map(cells::width)
                .sorted()
                .toArray();
        return widths[widths.length / 2];
    }

    /**
     * The row of headings that begins another table, or the number of rows where there is none. It comes after a blank
     * row or a title, has words in at least two columns of numbers, is no repeat of the header, and has rows under it.
     */
    private int nextTable(int first, Progress progress) {
        if (header < 0 || firstNumbers < 0) return cells.rows();
        for (int row = Math.max(first, firstNumbers) + 3; row < cells.rows() - 2; row++) {
            progress.check();
            boolean apart = cells.line(row) > cells.line(row - 1) + 1 || cells.width(row - 1) == 1;
            if (apart && numbers(row) == 0 && numbers(row + 1) + numbers(row + 2) > 0 && newHeadings(row) >= 2)
                return row;
        }
        return cells.rows();
    }

    /** How many of a row's cells are words in a column of numbers; none where most are the header's own. */
    private long newHeadings(int row) {
        int[] words = IntStream.range(0, cells.width(row))
                .filter(column -> !SpreadsheetText.isMissing(cells.get(row, column)))
                .toArray();
        long same = Arrays.stream(words)
                .filter(column -> cells.get(row, column).equalsIgnoreCase(cells.get(header, column)))
                .count();
        return 4 * same >= 3 * words.length
                ? 0
                : Arrays.stream(words)
                        .filter(column -> CellNumbers.isNumber(cells.get(firstNumbers, column)))
                        .count();
    }

    /** The header with its unnamed last columns, and with what a row of headings above it adds. */
    private List<String> names(int widest) {
        List<String> names = new ArrayList<>(cells.row(header));
        if (spaced && names.size() == widest + 1 && names.get(0).matches("[#%;]+|//")) names.remove(0);
        if (hasRowNames(widest)) names.add(0, "");
        while (names.size() < (form == Form.SHEET ? widest : Math.min(widest, cells.written(header)))) names.add("");
        int above = header - 1;
        boolean twoRows = above >= 0
                && !spaced
                && cells.line(above) == cells.line(header) - 1
                && numbers(above) == 0
                && filled(above) >= 2
                && IntStream.range(0, names.size())
                        .anyMatch(column -> !cells.get(above, column).isEmpty()
                                && (names.get(column).isEmpty()
                                        || names.get(column).equals(cells.get(above, column))));
        String upper = "";
        for (int column = 0; column < names.size() && twoRows; column++) {
            String own = names.get(column);
            if (!cells.get(above, column).isEmpty()) upper = cells.get(above, column);
            String unit = upper.replaceFirst("(?s)^.*?(\\s?[(\\[][^(\\[]*[)\\]])?$", "$1");
            if (own.isEmpty()) names.set(column, cells.get(above, column));
            else if (ColumnNames.isUnit(own)) names.set(column, upper + " (" + own.replaceAll("[()\\[\\]]", "") + ")");
            else if (!own.matches(".*[)\\]]")) names.set(column, own + unit);
        }
        return names;
    }

    /**
     * R writes each row's name before its cells, and gives that column no heading. Every row then has one cell more
     * than the header, as it also has where a decimal comma split the last cell: a decimal point rules that out.
     */
    private boolean hasRowNames(int widest) {
        int[] first =
                IntStream.range(header + 1, Math.min(TITLE_ROWS, cells.rows())).toArray();
        return form != Form.SHEET
                && first.length >= 3
                && widest == cells.written(header) + 1
                && Arrays.stream(first).allMatch(row -> cells.written(row) == widest)
                && Arrays.stream(first)
                                .mapToObj(row -> cells.get(row, 0))
                                .distinct()
                                .count()
                        == first.length
                && (spaced
                        || Arrays.stream(first).anyMatch(row -> cells.row(row).stream()
                                .anyMatch(cell -> cell.matches("-?\\d+\\.\\d+"))));
    }

    private boolean isNoStem(int row, List<String> names, boolean atFoot) {
        int column = 0;
        while (cells.get(row, column).isEmpty()) column++;
        String label = cells.get(row, column);
        if (Character.isDigit(label.charAt(0))) return false;
        if (label.startsWith("#") && numbers(row) < 2 && filled(row) < names.size()
                || TOTAL.matcher(label).matches()) return true;
        if (column < names.size() && label.equalsIgnoreCase(names.get(column)) && numbers(row) == 0) return true;
        int labelled = column;
        return atFoot
                && STATISTIC.matcher(label).matches()
                && (label.length() > 3 || filled(row) < names.size() || numbers(row) == filled(row) - 1)
                && IntStream.range(0, row)
                        .noneMatch(other -> cells.get(other, labelled).equals(label));
    }

    private boolean isFootnote(int row, int width) {
        return spaced
                ? cells.width(row) != width && numbers(row) < 2 && !CellNumbers.isNumber(cells.get(row, 0))
                : cells.width(row) == 1 && numbers(row) == 0;
    }

    /** A totals row without a label: each of its numbers is the sum of the column above. */
    private boolean isSumOfRest(int last, int first) {
        if (last - first < 4 || numbers(last) < 2) return false;
        return IntStream.range(0, cells.width(last))
                .filter(column -> CellNumbers.isNumber(cells.get(last, column)))
                .allMatch(column -> {
                    double[] above = IntStream.range(first, last)
                            .mapToDouble(row -> CellNumbers.loosely(cells.get(row, column)))
                            .filter(value -> value != 0 && !Double.isNaN(value))
                            .toArray();
                    double total = CellNumbers.loosely(cells.get(last, column));
                    return above.length >= 4
                            && total
                                    > 1.5
                                            * Arrays.stream(above)
                                                    .map(Math::abs)
                                                    .max()
                                                    .getAsDouble()
                            && Math.abs(Arrays.stream(above).sum() - total) <= 1e-4 * total;
                });
    }

    private boolean isUnits(int row) {
        return row < cells.rows()
                && numbers(row) == 0
                && cells.row(row).stream().filter(ColumnNames::isUnit).count() * 2 > filled(row);
    }

    private long numbers(int row) {
        return row >= cells.rows()
                ? 0
                : cells.row(row).stream().filter(CellNumbers::isNumber).count();
    }

    private long filled(int row) {
        return cells.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }
}
