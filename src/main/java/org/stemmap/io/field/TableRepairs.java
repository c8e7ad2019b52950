package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.TreeLands;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;

/** Brings a table into the form of one value to a cell, where a person would read it so anyway. */
final class TableRepairs {
    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)";
    private static final Pattern PAIR =
            Pattern.compile("(?i)(?:SRID=\\d+;)?(?:(?:MULTI)?POINT\\s*Z?M?|c)?\\s*[(\\[]*\\s*" + NUMBER
                    + "(?:\\s*[,;]\\s*|\\s+)" + NUMBER + "(?:[,; ]+[-+.\\d]+){0,2}\\s*[)\\]]*");

    /** A point as GeoJSON writes it, which portals put into a cell as it is. */
    private static final Pattern GEOJSON =
            Pattern.compile("\\{(?=.*Point).*coordinates[\"']?: ?[(\\[]+([^)\\]]+)[)\\]].*");

    private TableRepairs() {}

    static FieldTable of(FieldTable table, TableFormat format, Consumer<String> notes) {
        FieldTable filled = table;
        for (int column = 0; column < table.names().size(); column++) {
            if (namesBlocks(table.name(column))) filled = filledDown(filled, column, notes);
        }
        filled = SplitAngles.joined(CellUnits.takenOut(filled, notes), notes);
        return format.isHeader(filled.names()) || !table.header.given ? filled : unpacked(filled, notes);
    }

    /** Whether a column of this name may have its value written only in the first row of each block. */
    private static boolean namesBlocks(String name) {
        return Stream.of(Heading.PLOT, Heading.STATION, Heading.CENSUS, Heading.QUADRAT)
                .anyMatch(heading -> heading.matches(name));
    }

    /** A plot's name that stands only in the first row of its block holds for the whole block. */
    private static FieldTable filledDown(FieldTable table, int column, Consumer<String> notes) {
        if (table.size() < 6
                || table.cell(0, column).isEmpty()
                || !table.cell(1, column).isEmpty()) return table;
        long written = IntStream.range(0, table.size())
                .filter(row -> !table.cell(row, column).isEmpty())
                .count();
        if (3 * written > table.size()) return table;
        notes.accept("Each value of " + table.names().get(column) + " is taken to hold for the empty cells under it.");
        String[] last = {""};
        return table.rewritten(table.header, (row, cells) -> {
            if (cells.get(column).isEmpty()) cells.set(column, last[0]);
            last[0] = cells.get(column);
        });
    }

    private static Matcher pair(String cell) {
        if (cell.length() >= 200) return PAIR.matcher("");
        Matcher point = GEOJSON.matcher(cell);
        return PAIR.matcher(point.matches() ? "POINT (" + point.group(1) + ")" : cell);
    }

    /** A column with both coordinates in each cell becomes x, and y is added. */
    private static FieldTable unpacked(FieldTable table, Consumer<String> notes) {
        OptionalInt found = IntStream.range(0, table.names().size())
                .filter(column -> {
                    List<String> values = table.values(column, 50);
                    return values.size() >= 2
                            && values.stream().allMatch(text -> pair(text).matches() || text.endsWith("EMPTY"))
                            && !values.stream().allMatch(CellNumbers::isNumber);
                })
                .findFirst();
        if (!found.isPresent()) return table;
        int column = found.getAsInt();
        String name = table.names().get(column);
        Matcher first = pair(table.values(column, 1).get(0));
        boolean latitudeFirst = Words.bare(name).matches(".*lat.*l(on|ng).*|yx")
                || first.matches()
                        && !first.group().toUpperCase(Locale.ROOT).contains("POINT")
                        && first.group(2).matches(".*\\.\\d{4,}")
                        && Math.abs(Numbers.parse(first.group(1))) <= 90
                        && (Math.abs(Math.abs(Numbers.parse(first.group(2))) - 135) < 45
                                || TreeLands.areSwapped(Numbers.parse(first.group(1)), Numbers.parse(first.group(2))));
        notes.accept("The column " + name + " holds both coordinates, and was read with "
                + (latitudeFirst ? "north" : "east") + " first.");
        List<String> names = new ArrayList<>(table.names());
        names.set(column, "x");
        names.add("y");
        return table.rewritten(table.header.renamed(names), (row, cells) -> {
            Matcher pair = pair(cells.get(column));
            int northing = latitudeFirst ? 1 : 2;
            cells.add(pair.matches() ? pair.group(northing) : "");
            if (pair.matches()) cells.set(column, pair.group(latitudeFirst ? 2 : 1));
            else if (cells.get(column).endsWith("EMPTY")) cells.set(column, "");
        });
    }
}
