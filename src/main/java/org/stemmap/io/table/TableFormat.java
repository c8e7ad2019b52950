package org.stemmap.io.table;

import java.util.List;
import java.util.function.Predicate;

/** How a table is to be read. Each setting is empty, or AUTO, where it is to be detected. Immutable. */
public final class TableFormat {
    /**
     * What parts the cells. Where two fit equally well the earlier wins, since commas and spaces also stand inside
     * cells.
     */
    public enum Delimiter {
        AUTO(','),
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        SPACE(' ');

        final char sign;

        Delimiter(char sign) {
            this.sign = sign;
        }
    }

    /** The decimal sign. */
    public enum Decimal {
        AUTO,
        POINT,
        COMMA
    }

    /** The sheet of a workbook, or the layer of a GIS file. */
    public final String sheet;

    public final String encoding;
    final Delimiter delimiter;
    final Decimal decimal;
    final SkippedRows skipped;
    private final Predicate<List<String>> header;

    /** The predicate knows the header among the first rows. */
    public TableFormat(
            String sheet, String encoding, Delimiter delimiter, Decimal decimal, Predicate<List<String>> header) {
        this(sheet, encoding, delimiter, decimal, header, SkippedRows.NONE);
    }

    private TableFormat(
            String sheet,
            String encoding,
            Delimiter delimiter,
            Decimal decimal,
            Predicate<List<String>> header,
            SkippedRows skipped) {
        this.skipped = skipped;
        this.sheet = sheet;
        this.encoding = encoding;
        this.delimiter = delimiter;
        this.decimal = decimal;
        this.header = header;
    }

    public boolean isHeader(List<String> row) {
        return header.test(row);
    }

    /** The same format, in which these rows need not fit the table. */
    public TableFormat skipping(SkippedRows rows) {
        return new TableFormat(sheet, encoding, delimiter, decimal, header, rows);
    }

    /** The same format in another encoding. */
    public TableFormat in(String other) {
        return new TableFormat(sheet, other, delimiter, decimal, header, skipped);
    }
}
