package org.stemmap.io.field.columns;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;

/** The columns that give a stem's position, as the user named them or as their names suggest. Immutable. */
public final class PositionColumns {
    /** How the columns give a position. */
    public enum Form {
        /** x and y. */
        PLANAR,
        /** Columns that are named as longitude and latitude. */
        GEOGRAPHIC,
        /** An azimuth and a distance. */
        POLAR,
        /** The least x and y of a box around the tree, and then the greatest. */
        BOX,
        /** The distances to two posts. */
        TWO_DISTANCES
    }

    /** More pairs than this are not offered to choose from. */
    private static final int MOST_OFFERED = 6;

    public final Form form;
    public final boolean polar;
    public final int first;
    public final int second;

    /** Whether the names are surely those of the stem's own position. */
    public final boolean likely;

    private final int[] all;

    PositionColumns(Form form, boolean likely, int... columns) {
        this.form = form;
        this.likely = likely;
        all = columns.clone();
        polar = form == Form.POLAR;
        first = columns[0];
        second = columns[1];
    }

    /** Columns that the user named. Refuses one that is named twice. */
    public static PositionColumns given(FieldTable table, Form form, String... names) {
        int[] columns = Arrays.stream(names).mapToInt(table::column).toArray();
        StemMapException.require(
                Arrays.stream(columns).distinct().count() == columns.length,
                "The columns of a position must differ, but " + table.name(columns[1]) + " is named twice.");
        return new PositionColumns(form, true, columns);
    }

    /** Knows a row that names the columns of a position: those that the user gave, or ones that are recognised. */
    public static Predicate<List<String>> header(List<String> given) {
        List<String> names = given.stream()
                .filter(name -> !name.isEmpty() && !name.matches("\\d+"))
                .collect(Collectors.toList());
        return row -> row.size() >= 2
                && (names.size() >= 2 && names.stream().allMatch(name -> ColumnNames.indexOf(row, name) >= 0)
                        || !PositionNames.in(row).isEmpty());
    }

    /** Every way of giving a position that the table's names suggest and its values allow. */
    public static List<PositionColumns> candidates(FieldTable table) {
        return PositionNames.in(table.names()).stream()
                .filter(columns -> columns.form != Form.BOX || PositionNames.areBoxes(table, columns))
                .collect(Collectors.toList());
    }

    /** The two columns that are named as distances, in a table that has just two. */
    public static Optional<PositionColumns> twoDistances(FieldTable table) {
        int[] distances = PositionNames.distances(
                table.names().stream().map(ColumnNames::key).collect(Collectors.toList()));
        return distances.length == 2
                ? Optional.of(new PositionColumns(Form.TWO_DISTANCES, true, distances))
                : Optional.empty();
    }

    /** Each name is empty where it is to be guessed. Refuses where there is no pair, or no telling which it is. */
    public static PositionColumns resolve(FieldTable table, String x, String y, String azimuth, String distance) {
        return resolve(table, x, y, azimuth, distance, columns -> true);
    }

    /** As above. Of several pairs that give the same stand, one that passes the test is taken first. */
    public static PositionColumns resolve(
            FieldTable table, String x, String y, String azimuth, String distance, Predicate<PositionColumns> suits) {
        boolean polar = !(azimuth + distance).isEmpty();
        StemMapException.require(!polar || (x + y).isEmpty(), "Give x= and y=, or azimuth= and distance=, not both.");
        int first = (x + azimuth).isEmpty() ? -1 : table.column(x + azimuth);
        int second = (y + distance).isEmpty() ? -1 : table.column(y + distance);
        List<PositionColumns> found = candidates(table);
        found.removeIf(pair -> (first >= 0 || second >= 0) && (pair.polar != polar || pair.form == Form.BOX)
                || first >= 0 && pair.first != first
                || second >= 0 && pair.second != second);
        if (first >= 0 && second >= 0) {
            if (!found.isEmpty()) return found.get(0);
            return given(table, polar ? Form.POLAR : Form.PLANAR, x + azimuth, y + distance);
        }
        if (found.isEmpty() || !table.header.given)
            throw PositionGuess.question(table).stop();
        // An export begins with x and y, and its marks may hold other coordinates.
        if (table.names().subList(0, 2).equals(Arrays.asList("x", "y")) && found.get(0).first == 0) return found.get(0);
        List<PositionColumns> left = PairChoice.narrowed(table, found, suits);
        if (left.size() == 1) return left.get(0);
        ImportFinding several = ImportFinding.refusal(
                ImportFinding.Kind.POSITIONS, "Several columns of " + table.source + " could be the position.");
        for (PositionColumns pair : left.subList(0, Math.min(MOST_OFFERED, left.size())))
            several = several.proposing(pair.remedy("Choose one pair", table));
        throw several.stop();
    }

    /** The columns in the order of their form. */
    public IntStream columns() {
        return Arrays.stream(all);
    }

    public boolean uses(int column) {
        return columns().anyMatch(own -> own == column);
    }

    /** Whether the columns hold lengths from a point, rather than coordinates. */
    public boolean areMeasured() {
        return polar || form == Form.TWO_DISTANCES;
    }

    /** The options that choose these columns. */
    public Remedy remedy(String purpose, FieldTable table) {
        Map<ImportOption, String> options = new LinkedHashMap<>();
        if (form == Form.BOX) {
            options.put(
                    ImportOption.BOX,
                    Words.list(columns().mapToObj(column -> name(table, column)).collect(Collectors.toList())));
        } else if (form == Form.TWO_DISTANCES) {
            options.put(ImportOption.DISTANCE, name(table, first));
            options.put(ImportOption.DISTANCE2, name(table, second));
        } else {
            options.put(polar ? ImportOption.AZIMUTH : ImportOption.X, name(table, first));
            options.put(polar ? ImportOption.DISTANCE : ImportOption.Y, name(table, second));
        }
        return Remedy.of(purpose, options);
    }

    /** Such as "x=gx y=gy". */
    public String options(FieldTable table) {
        return remedy("", table).macro();
    }

    /** How an option names a column: by its number where the table has no header. */
    public static String name(FieldTable table, int column) {
        return table.header.given ? table.name(column) : Integer.toString(column + 1);
    }

    /** The columns that number the places along the rows of a planting, and those rows. */
    public static Optional<PositionColumns> ofPlanting(FieldTable table) {
        OptionalInt places = countingIn(table, Heading.PLACE_IN_ROW);
        OptionalInt rows = countingIn(table, Heading.PLANTED_ROW);
        if (!places.isPresent() || !rows.isPresent()) return Optional.empty();
        return Optional.of(new PositionColumns(Form.PLANAR, false, places.getAsInt(), rows.getAsInt()));
    }

    private static OptionalInt countingIn(FieldTable table, Heading heading) {
        return heading.varyingIn(table)
                .filter(column -> {
                    ColumnValues values = new ColumnValues(table, column);
                    return values.areNumbers(0.9) && values.areWhole();
                })
                .findFirst();
    }
}
