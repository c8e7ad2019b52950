package org.stemmap.io.field;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.SpreadsheetText;
import org.stemmap.io.table.TableQuestion;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** Turns a column into a mark. */
public final class ColumnMarks {
    private static final Pattern CODE = Pattern.compile("0\\d+|\\d{16,}");

    private ColumnMarks() {}

    /** The column as numbers where all its values are, except that codes such as 007 stay text. */
    public static Mark of(FieldTable table, int column, Consumer<String> notes) {
        String name = table.name(column);
        boolean size = MarkRole.DIAMETER.matches(name) || MarkRole.HEIGHT.matches(name);
        boolean label = MarkRole.TAG.matches(name) || MarkRole.SPECIES.matches(name);
        OptionalInt odd = IntStream.range(0, table.size())
                .filter(row -> {
                    String cell = table.cell(row, column);
                    if (SpreadsheetText.isMissing(cell)) return false;
                    if (label) return !Numbers.exact(Numbers.parse(cell)).equals(cell);
                    return !CellNumbers.isNumber(cell)
                            || !size
                                    && (cell.charAt(0) == '0' || cell.length() > 15)
                                    && CODE.matcher(cell).matches();
                })
                .findFirst();
        if (!odd.isPresent()) {
            try {
                return Mark.ofNumbers(name, table.numbers(column));
            } catch (StemMapException e) {
                // A price or a count with a comma in it must not keep the stems from being mapped.
                if (size || DiameterColumn.isNamedSo(name) || !(e.getCause() instanceof TableQuestion)) throw e;
                notes.accept(e.getCause().getMessage()
                        + " That column is kept as text. To have it as numbers, set decimal=.");
            }
        }
        if (size && IntStream.range(0, table.size()).anyMatch(row -> CellNumbers.isNumber(table.cell(row, column))))
            notes.accept("Warning: " + table.describe(odd.getAsInt(), column).replaceFirst("Row", "row")
                    + ", which is not a number, so that column is kept as text.");
        Map<String, String> shared = new HashMap<>();
        return Mark.ofTexts(
                name,
                table.size(),
                row -> shared.size() > 10_000
                        ? table.text(row, column)
                        : shared.computeIfAbsent(table.text(row, column), text -> text));
    }
}
