package org.stemmap.io;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** How a field file is to be read. Each setting is empty where it is to be detected. Immutable. */
public final class TableFormat {
    public static final TableFormat DETECT = new TableFormat("", "", "", "", Collections.emptyList());

    final String sheet;
    final String encoding;
    /** One of comma, semicolon, tab, bar and space. */
    final String delimiter;
    /** Point or comma. */
    final String decimal;

    private final List<String> positionNames;

    /** The position names are those that the user gave for x and y, or azimuth and distance: they mark the header. */
    public TableFormat(String sheet, String encoding, String delimiter, String decimal, List<String> positionNames) {
        this.sheet = sheet;
        this.encoding = encoding;
        this.delimiter = delimiter;
        this.decimal = decimal;
        this.positionNames = positionNames.stream()
                .filter(name -> !name.isEmpty() && !name.matches("\\d+"))
                .collect(Collectors.toList());
    }

    /** Whether a row names the columns of a position. */
    boolean isHeader(List<String> row) {
        return positionNames.size() >= 2 && positionNames.stream().allMatch(name -> ColumnNames.indexOf(row, name) >= 0)
                || PositionColumns.areIn(row);
    }
}
