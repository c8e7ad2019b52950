package org.stemmap.io.table;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** Keeps the rows that meet every condition of a text such as "plot=B2; status=live|sick; dbh>=10". */
public final class RowFilter {
    private static final Pattern CONDITION = Pattern.compile("(?s)([^<>=!]+?)\\s*(<=|>=|!=|<>|==|=|<|>)\\s*(.*)");
    /** A comma, an ampersand or "and" parts conditions only where another condition follows it. */
    private static final Pattern BETWEEN = Pattern.compile("(?i);|(?:,|&&?|\\sand\\s)(?=[^,&;<>=!]+(?:[<>=]|!=))");

    private RowFilter() {}

    /** Refuses conditions that leave no row. */
    public static FieldTable apply(FieldTable table, String conditions) {
        FieldTable kept = table;
        for (String condition : BETWEEN.split(conditions)) {
            if (condition.trim().isEmpty()) continue;
            Matcher parts = CONDITION.matcher(condition.trim());
            StemMapException.require(
                    parts.matches(),
                    "The condition \"" + condition.trim()
                            + "\" is not understood. Write, for example, where=[plot=B2; dbh>=10].");
            int column = kept.column(parts.group(1));
            int[] rows = IntStream.range(0, kept.size())
                    .filter(test(kept, column, parts.group(2), parts.group(3).replaceAll("^([\"'])(.*)\\1$", "$2")))
                    .toArray();
            if (rows.length == 0)
                throw new StemMapException("No row has " + condition.trim() + ". The values of "
                        + kept.names().get(column) + " are " + Words.list(kept.values(column, 10_000)) + ".");
            kept = kept.select(rows);
        }
        return kept.chosenBy(conditions);
    }

    private static IntPredicate test(FieldTable table, int column, String operator, String value) {
        if (!operator.matches("[<>]=?")) {
            IntPredicate any = Arrays.stream(value.split("\\|", -1))
                    .map(one -> equalTo(table, column, one.trim()))
                    .reduce(IntPredicate::or)
                    .get();
            return operator.startsWith("=") ? any : any.negate();
        }
        double limit = CellNumbers.loosely(value);
        StemMapException.require(
                !Double.isNaN(limit), "A comparison with " + operator + " needs a number, but has \"" + value + "\".");
        double[] numbers = table.numbers(column);
        return row -> numbers[row] == limit
                ? operator.endsWith("=")
                : operator.startsWith("<") ? numbers[row] < limit : numbers[row] > limit;
    }

    /**
     * The spelling decides where some row has it; otherwise letter case, or the way a number is written, may differ.
     */
    private static IntPredicate equalTo(FieldTable table, int column, String value) {
        if (SpreadsheetText.isMissing(value))
            return row -> table.text(row, column).isEmpty();
        double number = CellNumbers.loosely(value);
        boolean code = Double.isNaN(number)
                || IntStream.range(0, table.size())
                        .mapToObj(row -> table.text(row, column))
                        .anyMatch(text -> text.length() > 15 || text.startsWith("0") && text.matches("0\\d+"));
        boolean spelled = IntStream.range(0, table.size())
                .anyMatch(row -> table.text(row, column).equals(value));
        if (Double.isNaN(number)) return row -> table.text(row, column).equalsIgnoreCase(value);
        return code && spelled
                ? row -> table.text(row, column).equals(value)
                : row -> CellNumbers.loosely(table.cell(row, column)) == number;
    }
}
