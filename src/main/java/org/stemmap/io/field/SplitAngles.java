package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stemmap.common.Words;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.FieldTable;

/** Joins a latitude and a longitude whose degrees, minutes and perhaps seconds each have a column. Immutable. */
final class SplitAngles {
    private static final Pattern DEGREES = Pattern.compile(".*(deg|grad|grau).*");
    private static final Pattern NORTH = Pattern.compile("(?is).*lat.*|(.*[^a-z])?(n|s|north|south)([^a-z].*)?");
    private static final Pattern EAST = Pattern.compile("(?is).*lon.*|(.*[^a-z])?(e|w|east|west)([^a-z].*)?");
    private static final Pattern NEGATIVE = Pattern.compile("(?is)(.*[^a-z])?(s|w|south|west)([^a-z].*)?");

    private final FieldTable table;

    /** The column of degrees. The others follow it. */
    private final int first;

    private final int parts;

    private SplitAngles(FieldTable table, int first) {
        this.table = table;
        this.first = first;
        parts = isNamed(table, first + 2, "se[ckg]") ? 3 : 2;
    }

    /** The table with the columns longitude and latitude added, where it has both in parts. */
    static FieldTable joined(FieldTable table, Consumer<String> notes) {
        Optional<SplitAngles> east = find(table, EAST);
        Optional<SplitAngles> north = find(table, NORTH);
        if (!east.isPresent() || !north.isPresent() || east.get().first == north.get().first) return table;
        notes.accept("The columns longitude and latitude were put together from " + table.name(east.get().first) + ", "
                + table.name(north.get().first) + " and the minutes beside them.");
        List<String> names = new ArrayList<>(table.names());
        names.add("longitude");
        names.add("latitude");
        return table.rewritten(table.header.renamed(names), (row, cells) -> {
            cells.add(east.get().angle(row));
            cells.add(north.get().angle(row));
        });
    }

    private static Optional<SplitAngles> find(FieldTable table, Pattern axis) {
        return table.columns()
                .filter(column -> DEGREES.matcher(Words.bare(table.name(column)))
                                .matches()
                        && axis.matcher(Words.shorten(table.name(column))).matches()
                        && isNamed(table, column + 1, "min"))
                .mapToObj(column -> new SplitAngles(table, column))
                .findFirst();
    }

    private static boolean isNamed(FieldTable table, int column, String part) {
        return column < table.names().size() && Words.bare(table.name(column)).matches(".*" + part + ".*");
    }

    /**
     * South and west are told by a minus, by the heading, or by a letter in the next column. Empty where a part is
     * missing.
     */
    private String angle(int row) {
        double angle = 0;
        for (int part = 0; part < parts; part++)
            angle += Math.abs(CellNumbers.loosely(table.text(row, first + part))) / Math.pow(60, part);
        boolean negative = table.text(row, first).startsWith("-")
                || NEGATIVE.matcher(Words.shorten(table.name(first))).matches()
                || table.text(row, first + parts).matches("(?i)[SW]");
        if (Double.isNaN(angle)) return "";
        return String.format(Locale.ROOT, "%.9f", negative ? -angle : angle);
    }
}
