package org.stemmap.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.InputFile;

/** Reads the sheet of an Excel workbook that holds the stems. */
public final class WorkbookSheets {
    private WorkbookSheets() {}

    public static FieldTable read(InputFile file, TableFormat format, Consumer<String> notes, Progress progress)
            throws IOException {
        try (ZipFile zip = new ZipFile(file.path.toFile())) {
            StemMapException.require(
                    zip.stream().anyMatch(entry -> entry.getName().endsWith("workbook.xml")),
                    file.name() + " is not an Excel workbook. Save the table as .xlsx or CSV.");
            InputFile.requireTableSize(zip.stream().mapToLong(ZipEntry::getSize).sum());
            WorkbookLimits.check(zip, progress);
        }
        try (ReadableWorkbook book = new ReadableWorkbook(file.path.toFile())) {
            Sheet sheet = choose(book.getSheets().collect(Collectors.toList()), format, progress);
            if (book.getSheets().count() > 1) notes.accept("Read the sheet " + sheet.getName() + ".");
            return new SheetLayout(
                            cells(
                                    sheet,
                                    Long.MAX_VALUE,
                                    new MergedCells(file.path, sheet.getId(), progress)::filled,
                                    progress),
                            format,
                            SheetLayout.Form.SHEET)
                    .table(file.name(), notes, progress);
        }
    }

    private static Sheet choose(List<Sheet> sheets, TableFormat format, Progress progress) throws IOException {
        List<String> names = sheets.stream().map(Sheet::getName).collect(Collectors.toList());
        if (!format.sheet.isEmpty()) {
            int index = Words.indexOf(names, format.sheet);
            if (index < 0 && format.sheet.matches("\\d{1,4}")) index = Integer.parseInt(format.sheet) - 1;
            StemMapException.require(
                    index >= 0 && index < names.size(),
                    "The workbook has no sheet named \"" + format.sheet + "\". Its sheets are " + Words.list(names)
                            + ".");
            return sheets.get(index);
        }
        List<Sheet> withPositions = new ArrayList<>();
        List<Sheet> withNumbers = new ArrayList<>();
        for (Sheet sheet : sheets) {
            SheetLayout layout = new SheetLayout(
                    cells(sheet, 2 * SheetLayout.TITLE_ROWS, (row, cells) -> cells, progress),
                    format,
                    SheetLayout.Form.SHEET);
            if (layout.hasNumbers()) (layout.namesPositions() ? withPositions : withNumbers).add(sheet);
        }
        List<Sheet> fitting = Stream.of(withPositions, withNumbers)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(sheets);
        List<String> possible = fitting.stream().map(Sheet::getName).collect(Collectors.toList());
        if (fitting.size() != 1)
            throw new TableQuestion(
                            "The stems could be on any of the sheets " + Words.list(possible) + ".",
                            "Choose one",
                            "sheet",
                            possible)
                    .refusal("Choose one with sheet=.");
        return fitting.get(0);
    }

    private static Cells cells(
            Sheet sheet, long most, BiFunction<Integer, List<String>, List<String>> merged, Progress progress)
            throws IOException {
        Cells cells = new Cells();
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); cells.rows() < most && each.hasNext(); ) {
                progress.check();
                Row row = each.next();
                cells.add(
                        row.getRowNum(),
                        merged.apply(
                                row.getRowNum(),
                                row.stream()
                                        .map(WorkbookSheets::text)
                                        .collect(Collectors.toCollection(ArrayList::new))));
            }
        }
        return cells;
    }

    private static String text(Cell cell) {
        if (cell == null) return "";
        if (cell.getValue() instanceof BigDecimal) return Numbers.exact(((BigDecimal) cell.getValue()).doubleValue());
        return cell.getType() == CellType.ERROR && cell.getRawValue() != null ? cell.getRawValue() : cell.getText();
    }
}
