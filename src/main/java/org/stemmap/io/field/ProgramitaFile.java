package org.stemmap.io.field;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.RectanglePlot;

/**
 * Reads the data files of Programita (Wiegand and Moloney). The first line is "xmin xmax ymin ymax n". Each of the n
 * lines after it has x and y, and then either a 1 under the first or the second pattern, or the pattern's number and
 * marks.
 */
final class ProgramitaFile {
    private static final int HEAD_CELLS = 5;
    private static final int LONGEST_LINE = 10_000;

    private ProgramitaFile() {}

    /** Empty for a file of any other form. Refuses one that has lost rows. */
    static Optional<FieldFile> read(InputFile file, TableFormat format, Progress progress) throws IOException {
        if (!file.opening().matches("[^A-Za-z]?[^A-Za-z]?[^A-Za-z]?[-\\d].*")) return Optional.empty();
        try (BufferedReader text = file.text(format.encoding, note -> {})) {
            String top = text.readLine();
            double[] head = top == null || top.length() > 200 ? new double[0] : numbers(top);
            if (head.length != HEAD_CELLS
                    || !(head[1] > head[0] && head[3] > head[2] && head[4] >= 2 && head[4] % 1 == 0))
                return Optional.empty();
            Bounds plot = new Bounds(head[0], head[2], head[1], head[3]);
            List<double[]> rows = new ArrayList<>();
            List<Integer> lines = new ArrayList<>();
            int line = 1;
            for (String next = text.readLine(); next != null; next = text.readLine()) {
                progress.check();
                line++;
                if (next.trim().isEmpty()) continue;
                double[] row = numbers(next);
                boolean alike = row.length >= 2 && (rows.isEmpty() || row.length == rows.get(0).length);
                if (!alike || rows.size() > 2 * head[4]) return Optional.empty();
                rows.add(row);
                lines.add(line);
            }
            // A plain table of five columns begins with five numbers too, but they do not count its rows.
            if (rows.isEmpty() || rows.get(0).length == HEAD_CELLS && !fits(rows, plot, head[4]))
                return Optional.empty();
            StemMapException.require(
                    rows.size() == head[4],
                    "The first line of " + file.name() + " gives a plot and " + Numbers.count((long) head[4], "stem")
                            + ", as Programita's files do, but " + Numbers.count(rows.size(), "row")
                            + " follow. Correct that number, or restore the rows.");
            return Optional.of(FieldFile.of(table(file.name(), rows, lines), Optional.of(new RectanglePlot(plot))));
        }
    }

    /** None where a cell is no number, and for the null that ends a file. */
    static double[] numbers(String line) {
        if (line == null || line.length() > LONGEST_LINE) return new double[0];
        double[] numbers = Arrays.stream(line.trim().split("\\s+"))
                .mapToDouble(cell -> Numbers.parse(cell.replace(',', '.')))
                .toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? new double[0] : numbers;
    }

    private static boolean fits(List<double[]> rows, Bounds plot, double count) {
        RectanglePlot ground = new RectanglePlot(plot);
        return rows.size() == count && rows.stream().allMatch(row -> ground.contains(row[0], row[1]));
    }

    private static FieldTable table(String source, List<double[]> rows, List<Integer> lines) {
        int width = rows.get(0).length;
        boolean flags = width == 4 && rows.stream().allMatch(row -> row[2] + row[3] == 1 && row[2] * row[3] == 0);
        List<String> names = new ArrayList<>(Arrays.asList("x", "y"));
        if (width > 2) names.add("pattern");
        for (int mark = 1; !flags && mark <= width - 3; mark++) names.add("mark" + mark);
        Cells cells = new Cells();
        for (int i = 0; i < rows.size(); i++) {
            double[] row = rows.get(i);
            double[] values = flags ? new double[] {row[0], row[1], 2 - row[2]} : row;
            cells.add(
                    lines.get(i), Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.toList()));
        }
        return new FieldTable(
                source,
                new ColumnNames(names, Collections.emptyList(), true),
                cells,
                IntStream.range(0, rows.size()).toArray(),
                TableFormat.Decimal.POINT);
    }
}
