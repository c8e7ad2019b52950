package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** The data rows of a field file under their column names. Immutable. */
public final class FieldTable {

    private static final int EVIDENCE_ROWS = 2000;

    public final String source;

    public final ColumnNames header;
    private final Cells cells;
    private final int[] rows;
    private final TableFormat.Decimal decimal;

    public FieldTable(String source, ColumnNames header, Cells cells, int[] rows, TableFormat.Decimal decimal) {
        this.source = source;
        this.header = header;
        this.cells = cells;
        this.rows = rows;
        this.decimal = decimal;
    }

    public List<String> names() {
        return header.names;
    }

    public int size() {
        return rows.length;
    }

    /** The cell as it stands in the file. */
    public String cell(int row, int column) {
        return cells.get(rows[row], column);
    }

    /** The row's number as an editor or a spreadsheet shows it. */
    public int line(int row) {
        return cells.line(rows[row]);
    }

    /** The column with this name, or with this number counted from 1. Refuses any other. */
    public int column(String name) {
        int index = ColumnNames.indexOf(names(), name);
        if (index < 0 && name.matches("\\d{1,5}")) index = Integer.parseInt(name) - 1;
        StemMapException.require(
                index >= 0 && index < names().size(),
                source + " has no column named \"" + name + "\". Its columns are " + Words.list(names()) + ".");
        return index;
    }

    /** The columns whose names, without unit, case and punctuation, match the pattern. */
    public int[] columnsLike(Pattern keys) {
        return IntStream.range(0, names().size())
                .filter(column ->
                        keys.matcher(ColumnNames.key(names().get(column))).matches())
                .toArray();
    }

    /** The rows of each value of a column, in the order in which the values first appear. Missing is the empty text. */
    public Map<String, FieldTable> split(int column) {
        Map<String, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int row = 0; row < size(); row++)
            groups.computeIfAbsent(text(row, column), value -> IntStream.builder())
                    .add(row);
        Map<String, FieldTable> tables = new LinkedHashMap<>();
        groups.forEach((value, group) -> tables.put(value, select(group.build().toArray())));
        return tables;
    }

    /** The distinct values of a column that are not missing, in the order in which they first appear. */
    public List<String> values(int column, int most) {
        return IntStream.range(0, size())
                .mapToObj(row -> text(row, column))
                .filter(value -> !value.isEmpty())
                .distinct()
                .limit(most)
                .collect(Collectors.toList());
    }

    public FieldTable select(int[] kept) {
        return new FieldTable(
                source, header, cells, Arrays.stream(kept).map(row -> rows[row]).toArray(), decimal);
    }

    /** The same cells, with their numbers read by this decimal sign. */
    public FieldTable with(TableFormat.Decimal sign) {
        return new FieldTable(source, header, cells, rows, sign);
    }

    /** The rows that pass a test of their number. */
    public FieldTable filter(IntPredicate keep) {
        return select(IntStream.range(0, size()).filter(keep).toArray());
    }

    /** At most so many rows, spread evenly over the table and in its order. */
    public FieldTable sample(int most) {
        if (size() <= most) return this;
        return select(IntStream.range(0, most)
                .map(k -> (int) ((long) k * size() / most))
                .toArray());
    }

    /** The first rows, at most so many. */
    public FieldTable head(int most) {
        return size() <= most ? this : select(IntStream.range(0, most).toArray());
    }

    /** The numbers of these rows, as an editor or a spreadsheet shows them. */
    public int[] lines(int... chosen) {
        return Arrays.stream(chosen).map(this::line).toArray();
    }

    public int[] allLines() {
        return Arrays.stream(rows).map(cells::line).toArray();
    }

    /** The values of a column, for judging what it holds. NaN where a cell is no number; nothing is refused. */
    public double[] roughNumbers(int column) {
        double[] numbers = new double[size()];
        for (int row = 0; row < numbers.length; row++) numbers[row] = CellNumbers.loosely(cell(row, column));
        return numbers;
    }

    public String name(int column) {
        return names().get(column);
    }

    /** The numbers of all columns. */
    public IntStream columns() {
        return IntStream.range(0, names().size());
    }

    /** These rows under another header, each changed by a function of its number and its cells. */
    public FieldTable rewritten(ColumnNames names, BiConsumer<Integer, List<String>> change) {
        Cells changed = new Cells();

        for (int row = 0; row < size(); row++) {
            List<String> own = new ArrayList<>(cells.row(rows[row]));
            while (own.size() < names().size()) own.add("");
            change.accept(row, own);
            changed.add(line(row), own);
        }
        return new FieldTable(
                source, names, changed, IntStream.range(0, changed.rows()).toArray(), decimal);
    }

    /** Empty where the value is missing. */
    public String text(int row, int column) {
        String cell = cell(row, column);
        return SpreadsheetText.isMissing(cell) ? "" : SpreadsheetText.unguard(cell);
    }

    /** NaN where a value is missing. Refuses anything else that is no number, and names its row. */
    public double[] numbers(int column) {
        double[] numbers = numbersOrNaN(column);
        for (int row = 0; row < size(); row++) {
            if (isUnread(numbers, row, column))
                throw new StemMapException(describe(row, column) + ", which is not a number.");
        }
        return numbers;
    }

    /** Such as: Row 7 has "abc" in the column x. */
    public String describe(int row, int column) {
        return "Row " + line(row) + " has \"" + Words.shorten(cell(row, column)) + "\" in the column "
                + names().get(column);
    }

    /** NaN where a cell is missing or no number. Refuses a column whose decimal sign cannot be told. */
    public double[] numbersOrNaN(int column) {
        if (decimal != TableFormat.Decimal.AUTO)
            return IntStream.range(0, size())
                    .mapToDouble(row -> CellNumbers.parse(cell(row, column), decimal == TableFormat.Decimal.COMMA))
                    .toArray();
        double[] numbers = new double[size()];
        Set<CellNumbers.Sign> signs = EnumSet.noneOf(CellNumbers.Sign.class);
        for (int row = 0; row < size(); row++) {
            numbers[row] = CellNumbers.loosely(cell(row, column));
            if (!Double.isNaN(numbers[row])) signs.add(CellNumbers.sign(cell(row, column)));
        }
        boolean commas = signs.contains(CellNumbers.Sign.COMMA_OR_THOUSANDS);
        if (!commas && !signs.contains(CellNumbers.Sign.POINT_OR_THOUSANDS)) return numbers;
        CellNumbers.Sign own = commas ? CellNumbers.Sign.COMMA : CellNumbers.Sign.POINT;
        CellNumbers.Sign other = commas ? CellNumbers.Sign.POINT : CellNumbers.Sign.COMMA;
        Set<CellNumbers.Sign> evidence = signs.contains(own) || signs.contains(other) ? signs : signsOfSheet();
        boolean both = commas && signs.contains(CellNumbers.Sign.POINT_OR_THOUSANDS);
        if (!both && !evidence.contains(other) && (!commas || evidence.contains(own))) return numbers;
        if (!both && !commas && evidence != signs && evidence.contains(own)) return numbers;
        // Thousands are believed only where the column itself has a number such as 1,234.5.
        boolean grouped = IntStream.range(0, size())
                .anyMatch(row -> !Double.isNaN(numbers[row])
                        && cell(row, column).indexOf('.') >= 0
                        && cell(row, column).indexOf(',') >= 0);
        if (grouped && signs.contains(CellNumbers.Sign.COMMA) != signs.contains(CellNumbers.Sign.POINT))
            return new FieldTable(
                            source,
                            header,
                            cells,
                            rows,
                            signs.contains(CellNumbers.Sign.COMMA)
                                    ? TableFormat.Decimal.COMMA
                                    : TableFormat.Decimal.POINT)
                    .numbersOrNaN(column);
        int row = IntStream.range(0, size())
                .filter(r -> CellNumbers.sign(cell(r, column))
                        == (commas ? CellNumbers.Sign.COMMA_OR_THOUSANDS : CellNumbers.Sign.POINT_OR_THOUSANDS))
                .findFirst()
                .getAsInt();
        String sign = commas ? "comma" : "point";
        throw new TableQuestion(
                        describe(row, column) + ", where the " + sign
                                + " could be the decimal sign or set off thousands.",
                        "Name the decimal sign",
                        "decimal",
                        Arrays.asList(sign, commas ? "point" : "comma"))
                .refusal("Give decimal=comma or decimal=point.");
    }

    private Set<CellNumbers.Sign> signsOfSheet() {
        return IntStream.range(0, Math.min(EVIDENCE_ROWS, cells.rows()))
                .mapToObj(cells::row)
                .flatMap(List::stream)
                .filter(CellNumbers::isNumber)
                .map(CellNumbers::sign)
                .collect(Collectors.toSet());
    }

    private boolean isUnread(double[] numbers, int row, int column) {
        return Double.isNaN(numbers[row]) && !SpreadsheetText.isMissing(cell(row, column));
    }
}
