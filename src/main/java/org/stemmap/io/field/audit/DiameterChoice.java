package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Unit;

/** Tells of other columns that could give the diameters: those named so too, or those that would make a forest. */
final class DiameterChoice {
    private static final int MOST_COLUMNS = 60;
    private static final int OFFERED = 3;
    private static final double THICKEST_IN_METRES = 1.5;
    private static final double THINNEST_IN_MILLIMETRES = 80;

    /** With fewer stems a hectare than this, a basal area tells nothing of a column. */
    private static final double CLOSED = 80;

    private static final Pattern NO_SIZE = Pattern.compile("z.?|.*z|rep(licate)?|blo(c|ck)|fam(ily)?"
            + "|.*(elev|alt|slope|aspect|crown|height|hgt|area|vol|mass|dist|azim|angle|score|conf|year"
            + "|age|cover|radius|width|length|count|percent|pct).*");

    private DiameterChoice() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (reading.rests(Decision.Topic.DIAMETERS, Decision.Basis.GIVEN)) return Optional.empty();
        return reading.diameterColumn.isPresent()
                ? others(reading)
                : byValues(reading).filter(finding -> evidence.forest().density() >= CLOSED);
    }

    private static Optional<ImportFinding> others(Reading reading) {
        FieldTable table = reading.rows.table;
        int chosen = reading.diameterColumn.get().index;
        boolean girths = reading.diameterColumn.get().girth;
        List<String> names =
                DiameterColumn.candidates(table, column -> column == chosen || reading.columns.uses(column)).stream()
                        .filter(column -> column.girth == girths
                                && table.name(column.index).length() > 1)
                        .map(column -> table.name(column.index))
                        .collect(Collectors.toList());
        if (names.isEmpty()) return Optional.empty();
        return Optional.of(ImportFinding.note(
                        Kind.SIZES,
                        "Other columns of " + (girths ? "girths" : "diameters") + " are " + Words.list(names) + ".")
                .advising("One is chosen with " + (girths ? "girth=." : "dbh=.")));
    }

    private static Optional<ImportFinding> byValues(Reading reading) {
        FieldTable table = reading.rows.table;
        List<Integer> likely = table.columns()
                .limit(MOST_COLUMNS)
                .filter(column -> couldBe(reading, column))
                .boxed()
                .filter(column -> misfit(reading, column) < Math.log(Forest.DENSE / Forest.USUAL_BASAL_AREA) + 0.5)
                // Heights can give a usual basal area too, but differ less from tree to tree than diameters do.
                .sorted(Comparator.comparing((Integer column) ->
                                !Words.bare(table.name(column)).startsWith("d"))
                        .thenComparingDouble(column -> misfit(reading, column) - variation(table, column)))
                .limit(OFFERED)
                .collect(Collectors.toList());
        if (likely.isEmpty()) return Optional.empty();
        ImportFinding finding = ImportFinding.note(
                Kind.SIZES,
                "By its values, " + likely.stream().map(table::name).collect(Collectors.joining(" or "))
                        + " could hold the diameters. Heights can look the same, so check what the column is.");
        for (int column : likely) {
            Remedy remedy =
                    Remedy.of("If it holds diameters, import", ImportOption.DBH, PositionColumns.name(table, column));
            Unit unit = unit(reading, column);
            boolean needed = unit != reading.survey.diameterUnit
                    && !table.header.length(column).isPresent();
            finding = finding.proposing(needed ? remedy.and(ImportOption.DBHUNIT, unit.toString()) : remedy);
        }
        return Optional.of(finding);
    }

    private static double variation(FieldTable table, int column) {
        ColumnValues values = new ColumnValues(table, column);
        return Math.min(1.5, values.spread() / values.median());
    }

    /** The unit in which a column's numbers would be the diameters of trees. */
    private static Unit unit(Reading reading, int column) {
        Optional<Unit> stated = reading.rows.table.header.length(column);
        if (stated.isPresent() || reading.options.has(ImportOption.DBHUNIT))
            return stated.orElse(reading.survey.diameterUnit);
        ColumnValues values = new ColumnValues(reading.rows.table, column);
        if (values.quantile(0.95) < THICKEST_IN_METRES) return Unit.METRE;
        return values.areWhole() && values.median() > THINNEST_IN_MILLIMETRES
                ? Unit.MILLIMETRE
                : reading.survey.diameterUnit;
    }

    private static boolean couldBe(Reading reading, int column) {
        FieldTable table = reading.rows.table;
        String name = table.name(column);
        if (reading.columns.uses(column)
                || NO_SIZE.matcher(Words.bare(name)).matches()
                || PositionColumns.candidates(table).stream().anyMatch(pair -> pair.uses(column))
                || Stream.of(MarkRole.values()).anyMatch(role -> role.matches(name))
                || Stream.of(Heading.values()).anyMatch(heading -> heading != Heading.FORK && heading.matches(name)))
            return false;
        ColumnValues values = new ColumnValues(table, column);
        return values.areNumbers(0.9)
                && values.count >= Forest.FEWEST
                && values.distinct() >= Forest.FEWEST / 2
                && !values.areSerial()
                && values.quantile(0.1) > 0
                && values.spread() > 0.2 * values.median();
    }

    /** How far the basal area that a column gives lies from the usual one, on a scale of logarithms. */
    private static double misfit(Reading reading, int column) {
        Unit unit = unit(reading, column);
        double squares = Arrays.stream(reading.rows.table.roughNumbers(column))
                .filter(size -> size > 0)
                .map(size -> Math.pow(size * unit.metres(), 2))
                .sum();
        double basalArea = Math.PI / 4 * squares / (reading.plot.area() * reading.survey.unit.hectares());
        return Math.abs(Math.log(basalArea / Forest.USUAL_BASAL_AREA));
    }
}
