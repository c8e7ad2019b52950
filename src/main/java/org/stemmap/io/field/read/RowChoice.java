package org.stemmap.io.field.read;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.columns.TreeNames;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Vitality;

/**
 * The rows that skip= and where= leave. A condition chooses either a plot, as plot=B2 does, or some of a plot's stems,
 * as species=aspen does. The stems that the second kind leaves out still show where the plot lies. Immutable.
 */
final class RowChoice {
    private static final int MOST_CLASSES = 500;

    /** The rows to import. */
    final FieldTable chosen;

    private final FieldTable unskipped;
    private final String conditions;

    RowChoice(FieldTable table, ImportOptions options) {
        unskipped = options.skipped().leave(table);
        conditions = options.text(ImportOption.WHERE);
        chosen = RowFilter.apply(unskipped, conditions);
    }

    /** The rows of the chosen stems' plot: those that are left by the conditions that choose a plot. */
    FieldTable ofPlot(PositionColumns columns) {
        FieldTable rows = unskipped;
        for (RowFilter.Condition condition : RowFilter.parse(conditions)) {
            if (!choosesStems(condition, rows, columns)) rows = condition.apply(rows);
        }
        return rows;
    }

    private static boolean choosesStems(RowFilter.Condition condition, FieldTable rows, PositionColumns columns) {
        int column = condition.column(rows);
        String name = rows.name(column);
        boolean place = columns.uses(column)
                || PositionColumns.candidates(rows).stream().anyMatch(pair -> pair.uses(column))
                || Stream.of(
                                Heading.PLOT,
                                Heading.PLOT_LIKE,
                                Heading.CENSUS,
                                Heading.STATION,
                                Heading.QUADRAT,
                                Heading.TAG)
                        .anyMatch(heading -> heading.matches(name));
        if (place) return false;
        if (Stream.of(MarkRole.values()).anyMatch(role -> role.matches(name))
                || DiameterColumn.isNamedSo(name)
                || TreeNames.areIn(rows, column)
                || Vitality.befalls(name, rows.values(column, Vitality.MOST_STATES))) return true;
        // Under an unknown name, rows that are mixed through the sheet are a class of stems, and a block is a plot.
        if (condition.compares()) return !new ColumnValues(rows, column).areSerial() && isMixed(condition, rows);
        Optional<RowGroups> groups = RowGroups.by(rows, column, MOST_CLASSES);
        return groups.isPresent() && !groups.get().areDated() && isMixed(condition, rows);
    }

    /** Whether the rows that meet the condition alternate with the others at least half as often as by chance. */
    private static boolean isMixed(RowFilter.Condition condition, FieldTable rows) {
        IntPredicate meets = condition.test(rows);
        int changes = 0;
        int met = meets.test(0) ? 1 : 0;
        for (int row = 1; row < rows.size(); row++) {
            if (meets.test(row)) met++;
            if (meets.test(row) != meets.test(row - 1)) changes++;
        }
        return changes > 2 && changes >= met * (1 - met / (double) rows.size());
    }
}
