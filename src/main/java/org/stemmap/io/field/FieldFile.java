package org.stemmap.io.field;

import java.io.IOException;
import java.util.Collections;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.GeoJsonFacts;
import org.stemmap.io.geo.GeoJsonReader;
import org.stemmap.io.geo.Layer;
import org.stemmap.io.table.DelimitedText;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.io.table.WorkbookSheets;

/** A field file as it was read: its table, and what a GeoJSON file says beside its points. Immutable. */
public final class FieldFile {
    /** Every setting is left to be detected. */
    public static final TableFormat DETECT = new TableFormat(
            "",
            "",
            TableFormat.Delimiter.AUTO,
            TableFormat.Decimal.AUTO,
            PositionColumns.header(Collections.emptyList()));

    public final FieldTable table;

    final GeoJsonFacts facts;

    FieldFile(FieldTable table, GeoJsonFacts facts) {
        this.table = table;
        this.facts = facts;
    }

    /** Reads delimited text, an Excel workbook or GeoJSON, told apart by their content. */
    public static FieldFile read(InputFile file, TableFormat format, Consumer<String> notes, Progress progress) {
        StemMapException.require(
                !file.startsWith(0xD0, 0xCF, 0x11, 0xE0),
                file.name() + " is an old (.xls) or password-protected Excel file. Save it as .xlsx or CSV.");
        boolean workbook = file.startsWith('P', 'K', 3, 4);
        StemMapException.require(
                workbook || format.sheet.isEmpty(),
                "sheet= is for Excel workbooks, and " + file.name() + " is not one.");
        try {
            if (file.opening().startsWith("{")) {
                Layer layer = GeoJsonReader.read(file, format.encoding, notes, progress);
                return new FieldFile(layer.table, layer.facts);
            }
            FieldTable table = workbook
                    ? WorkbookSheets.read(file, format, notes, progress)
                    : DelimitedText.read(file, format, notes, progress);
            return new FieldFile(TableRepairs.of(table, format, notes), GeoJsonFacts.NONE);
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }

    /** The same file with only some of its rows. */
    public FieldFile with(FieldTable rows) {
        return new FieldFile(rows, facts);
    }
}
