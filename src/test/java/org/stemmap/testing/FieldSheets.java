package org.stemmap.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** One small field sheet. */
public final class FieldSheets {
    /** As clean CSV, with ~ for a line break. */
    public static final String CLEAN =
            "tag,x,y,dbh,species~007,1.5,2,12.7,\u00c9pic\u00e9a~8,3,4.25,30,red oak~9,7,1,,fir~";

    private FieldSheets() {}
    /** Behind a sheet of notes, under blank rows, and with all numbers but x stored as text. */
    public static void writeWorkbook(Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "x and y are in metres");
            Worksheet sheet = book.newWorksheet("Trees");
            String[] lines = CLEAN.split("~");
            for (int row = 0; row < lines.length; row++) {
                String[] cells = lines[row].split(",");
                for (int c = 0; c < cells.length; c++) {
                    if (row > 0 && c == 1) sheet.value(row + 2, c, Double.parseDouble(cells[c]));
                    else sheet.value(row + 2, c, cells[c]);
                }
            }
        }
    }
}
