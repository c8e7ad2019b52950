package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** One condition on one column. Immutable. */
    public static final class Condition {
        private final String text;
        private final String name;
        private final String operator;
        private final String value;

        private Condition(String text) {
            Matcher parts = CONDITION.matcher(text);
            StemMapException.require(
                    parts.matches(),
                    "The condition \"" + text + "\" is not understood. Write, for example, where=[plot=B2; dbh>=10].");
            this.text = text;
            name = parts.group(1);
            operator = parts.group(2);
            value = parts.group(3).replaceAll("^([\"'])(.*)\\1$", "$2");
        }

        public int column(FieldTable table) {
            return table.column(name);
        }

        /** Whether it compares numbers, rather than naming values. */
        public boolean compares() {
            return operator.matches("[<>]=?");
        }

        /** The rows that meet it. Refuses where there is none. */
        public FieldTable apply(FieldTable table) {
            FieldTable kept = table.filter(test(table));
            if (kept.size() == 0)
                throw new StemMapException("No row has " + text + ". The values of " + table.name(column(table))
                        + " are " + Words.list(table.values(column(table), 10_000)) + ".");
            return kept;
        }

        /** Whether a row of this table meets it. */
        public IntPredicate test(FieldTable table) {
            int column = column(table);
            if (!compares()) {
                IntPredicate any = Arrays.stream(value.split("\\|", -1))
                        .map(one -> equalTo(table, column, one.trim()))
                        .reduce(IntPredicate::or)
                        .get();
                return operator.startsWith("=") ? any : any.negate();
            }
            double limit = CellNumbers.loosely(value);
            StemMapException.require(
                    !Double.isNaN(limit),
                    "A comparison with " + operator + " needs a number, but has \"" + value + "\".");
            double[] numbers = table.numbers(column);
            boolean below = operator.startsWith("<");
            return row -> {
                if (numbers[row] == limit) return operator.endsWith("=");
                return below ? numbers[row] < limit : numbers[row] > limit;
            };
        }
    }

    /** Refuses a text that is no list of conditions. */
    public static List<Condition> parse(String conditions) {
        List<Condition> parsed = new ArrayList<>();
        for (String condition : BETWEEN.split(conditions)) {
            if (!condition.trim().isEmpty()) parsed.add(new Condition(condition.trim()));
        }
        return parsed;
    }

    /** Refuses conditions that leave no row. */
    public static FieldTable apply(FieldTable table, String conditions) {
        FieldTable kept = table;
        for (Condition condition : parse(conditions)) kept = condition.apply(kept);
        return kept;
    }

    /** How a condition names a column: by its number where its name has signs that conditions are made of. */
    public static String nameOf(FieldTable table, int column) {
        String name = table.name(column);
        return name.matches("[^<>=!;,&]+") && !name.contains(" and ") ? name : Integer.toString(column + 1);
    }

    /**
     * The spelling decides where some row has it; otherwise letter case, or the way a number is written, may differ. A
     * value between stars, as *2019*, stands for any text that holds it.
     */
    private static IntPredicate equalTo(FieldTable table, int column, String value) {
        if (SpreadsheetText.isMissing(value))
            return row -> table.text(row, column).isEmpty();
        boolean spelled = IntStream.range(0, table.size())
                .anyMatch(row -> table.text(row, column).equals(value));
        if (!spelled && value.matches("\\*.+\\*")) {
            String part = value.substring(1, value.length() - 1);
            return row -> table.text(row, column).contains(part);
        }
        double number = CellNumbers.loosely(value);
        if (Double.isNaN(number)) return row -> table.text(row, column).equalsIgnoreCase(value);
        // Tags 7 and 007 differ, and so do long codes that round to one number.
        boolean code = IntStream.range(0, table.size())
                .mapToObj(row -> table.text(row, column))
                .anyMatch(text -> text.length() > 15 || text.startsWith("0") && text.matches("0\\d+"));
        // So do the tags 3.1 and 3.10, of a quadrat's first and tenth tree, and one column seldom has a length both
        // ways.
        if (spelled && (code || number != Math.rint(number)))
            return row -> table.text(row, column).equals(value);
        return row -> CellNumbers.loosely(table.cell(row, column)) == number;
    }
}
