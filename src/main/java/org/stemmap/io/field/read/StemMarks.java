package org.stemmap.io.field.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.io.field.ColumnMarks;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/**
 * Turns every column but the position into a mark. Other commands know the diameters by their mark's name, so where
 * that name would not tell, the diameters come first as a mark named dbh.
 */
final class StemMarks {
    private static final String DBH = "dbh";

    /** Ends the name of a column that had to give its own name to the diameters. */
    private static final String AS_WRITTEN = "_as_written";

    private final FieldTable rows;
    private final Journal journal;

    StemMarks(FieldTable rows, Journal journal) {
        this.rows = rows;
        this.journal = journal;
    }

    Stems of(Positions at, PositionColumns columns, Optional<DiameterColumn> diameters, Progress progress) {
        List<Mark> marks = new ArrayList<>();
        Set<String> taken = new HashSet<>(Arrays.asList("x", "y"));
        int sized = diameters.map(column -> column.index).orElse(-1);
        Mark sizes = null;
        for (int column = 0; column < rows.names().size(); column++) {
            progress.report(column / (double) rows.names().size());
            boolean blank = rows.name(column).equals("column" + (column + 1))
                    && rows.values(column, 1).isEmpty();
            if (columns.uses(column) && columns.form != PositionColumns.Form.BOX || blank) continue;
            Mark mark = column == sized ? sizes(column) : ColumnMarks.of(rows, column, journal);
            boolean size =
                    column == sized || MarkRole.DIAMETER.matches(mark.name()) || MarkRole.HEIGHT.matches(mark.name());
            if (size && mark.isNumeric()) mark = withoutCodes(mark);
            marks.add(mark.renamed(Table.unusedName(rows.name(column), taken)));
            if (column == sized) sizes = marks.get(marks.size() - 1);
        }
        Stems stems = new Stems(at, marks);
        if (sizes == null
                || !diameters.get().girth && MarkRole.DIAMETER.find(stems).orElse(null) == sizes) return stems;
        return new Stems(at, withDiameters(marks, sizes, diameters.get(), taken));
    }

    /** The diameters must have a clear decimal sign. Words among them are told of later. */
    private Mark sizes(int column) {
        rows.numbersOrNaN(column);
        return ColumnMarks.of(rows, column, note -> {});
    }

    private List<Mark> withDiameters(List<Mark> marks, Mark written, DiameterColumn column, Set<String> taken) {
        Mark numbers = written.isNumeric() ? written : withoutCodes(withoutWords(column.index));
        double divisor = column.girth ? Math.PI : 1;
        List<Mark> all = new ArrayList<>();
        all.add(Mark.ofNumbers(DBH, numbers.size(), stem -> numbers.number(stem) / divisor));
        for (Mark mark : marks)
            all.add(
                    DBH.equalsIgnoreCase(mark.name())
                            ? mark.renamed(Table.unusedName(mark.name() + AS_WRITTEN, taken))
                            : mark);
        return all;
    }

    /** The numbers of a column that also holds words, such as "dead" or "12+15". */
    private Mark withoutWords(int column) {
        double[] numbers = rows.numbersOrNaN(column);
        int[] words = IntStream.range(0, numbers.length)
                .filter(row ->
                        Double.isNaN(numbers[row]) && !rows.text(row, column).isEmpty())
                .toArray();
        if (words.length > 0)
            journal.add(ImportFinding.warning(
                            ImportFinding.Kind.CELLS,
                            "The " + rows.name(column) + " in " + ImportFinding.listed(rows.lines(words))
                                    + " is not a number ("
                                    + Words.list(rows.select(words).values(column, 100))
                                    + "). Such a stem is kept, without a diameter, and the text stays as a mark.")
                    .about(rows.name(column))
                    .inRows(rows.lines(words))
                    .doubting(Doubt.Kind.SIZES, Doubt.MADE_MISSING));
        return Mark.ofNumbers(rows.name(column), numbers);
    }

    /** The sizes with their codes for missing taken out. */
    private Mark withoutCodes(Mark mark) {
        double[] sizes = mark.numbers();
        int[] coded = MissingCodes.amongSizes(sizes);
        List<String> codes =
                Arrays.stream(coded).mapToObj(mark::text).distinct().collect(Collectors.toList());
        // A column named d or h may hold anything, such as a difference.
        if (coded.length == 0 || mark.name().length() == 1 && codes.size() > 2) return mark;
        journal.add(ImportFinding.warning(
                        ImportFinding.Kind.CODES,
                        "The " + mark.name() + " of " + Words.list(codes) + " in "
                                + ImportFinding.listed(rows.lines(coded))
                                + " is taken for a code for missing. Such a stem is kept, without that size.")
                .about(mark.name())
                .inRows(rows.lines(coded))
                .doubting(Doubt.Kind.SIZES, Doubt.MADE_MISSING));
        for (int row : coded) sizes[row] = Double.NaN;
        return Mark.ofNumbers(mark.name(), sizes);
    }
}
