package org.stemmap.io.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRow;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.Metered;

/** Reads CSV and its kin through FastCSV, after finding which character parts the cells. */
public final class DelimitedText {
    private static final int SAMPLE = 1 << 16;
    /** The characters of a row, which the parser holds whole. */
    private static final int MOST_ROW = 4 << 20;

    private DelimitedText() {}

    public static FieldTable read(InputFile file, TableFormat format, Consumer<String> notes, Progress progress)
            throws IOException {
        try (BufferedReader text = file.text(format.encoding, notes)) {
            char delimiter = format.delimiter == TableFormat.Delimiter.AUTO
                    ? sniff(sample(text, (int) Math.min(SAMPLE, file.size())), format)
                    : format.delimiter.sign;
            Cells cells = new Cells();
            SplitTexts texts = new SplitTexts(format);
            long[] read = {0};
            parse(text, delimiter, (line, row) -> {
                for (String cell : row) {
                    read[0] += cell.length() + 1;
                    requireClosedQuote(cell, delimiter, row.size(), line);
                }
                if (line % 1024 == 0) progress.report(read[0] / (double) file.size());
                cells.add(line, delimiter == ',' ? texts.joined(line, row) : row);
            });
            texts.tell(notes);
            return new SheetLayout(
                            cells, format, delimiter == ' ' ? SheetLayout.Form.SPACED : SheetLayout.Form.DELIMITED)
                    .table(file.name(), notes, progress);
        }
    }

    private static String sample(BufferedReader text, int length) throws IOException {
        text.mark(length + 1);
        CharBuffer buffer = CharBuffer.allocate(length);
        int read = 0;
        while (read >= 0 && buffer.hasRemaining()) read = text.read(buffer);
        text.reset();
        return new String(buffer.array(), 0, buffer.position());
    }

    private static char sniff(String sample, TableFormat format) throws IOException {
        if (sample.chars().noneMatch(sign -> "\t;| ".indexOf(sign) >= 0)) return ',';
        char best = ',';
        double bestScore = 0;
        for (TableFormat.Delimiter each : EnumSet.complementOf(EnumSet.of(TableFormat.Delimiter.AUTO))) {
            // A header and rows of one width cannot be bettered.
            if (bestScore > 1.45) break;
            char delimiter = each.sign;
            if (sample.indexOf(delimiter) < 0 && (delimiter != ' ' || sample.indexOf('\t') < 0)) continue;
            List<List<String>> rows = new ArrayList<>();
            parse(new StringReader(sample), delimiter, (line, row) -> rows.add(row));
            rows.removeIf(row -> row.stream().allMatch(cell -> cell.trim().isEmpty()));
            OptionalInt header = IntStream.range(0, Math.min(rows.size(), SheetLayout.TITLE_ROWS))
                    .filter(r -> rows.get(r).size() < 2000 && format.isHeader(rows.get(r)))
                    .findFirst();
            Map<Integer, Long> widths = rows.stream()
                    .filter(row -> row.size() > 1 && row.stream().anyMatch(cell -> CellNumbers.isNumber(cell.trim())))
                    .collect(Collectors.groupingBy(List::size, Collectors.counting()));
            double score = (header.isPresent() ? 0.5 : 0)
                    + widths.values().stream().mapToLong(count -> count).max().orElse(0) / (rows.size() + 1.0);
            if (score > bestScore + 0.05) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    private static void parse(Reader text, char delimiter, BiConsumer<Long, List<String>> sink) throws IOException {
        Metered meter = new Metered("A row", MOST_ROW);
        Reader metered = Metered.reader(text, meter);
        try (CsvReader csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .build(delimiter == ' ' ? tabsAsSpaces(metered) : metered)) {
            for (CsvRow row : csv) {
                meter.restart();
                List<String> cells = new ArrayList<>(row.getFields());
                if (delimiter == ' ') cells.removeIf(String::isEmpty);
                cells.replaceAll(DelimitedText::unquoted);
                sink.accept(row.getOriginalLineNumber(), cells);
            }
        }
    }

    /** After a delimiter and a space, a quote does not open a cell for FastCSV, though it does for the writer. */
    private static String unquoted(String cell) {
        if (!cell.startsWith(" ")) return cell;
        String text = cell.trim();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                : cell;
    }

    private static Reader tabsAsSpaces(Reader text) {
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int i = offset; i < offset + count; i++) {
                    if (buffer[i] == '\t') buffer[i] = ' ';
                }
                return count;
            }
        };
    }

    /** A quote that is never closed swallows the rows after it, and they would vanish into one cell. */
    private static void requireClosedQuote(String cell, char delimiter, int width, long line) {
        if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) return;
        boolean swallowed = Arrays.stream(cell.split("[\r\n]+"))
                .skip(1)
                .map(part -> part.split(Pattern.quote("" + delimiter), -1))
                .anyMatch(parts -> parts.length >= width
                        && Arrays.stream(parts)
                                        .filter(part -> CellNumbers.isNumber(part.trim()))
                                        .count()
                                >= 2);
        StemMapException.require(
                !swallowed, "A quote (\") in row " + line + " is not closed, so the rows after it run into one cell.");
    }
}
