package org.stemmap.io.field;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.RectanglePlot;

/**
 * Reads the point files of R's package spatial. Their lines are the number of points, a title, "xmin xmax ymin ymax
 * scale", and then x and y of each point. All coordinates are to be divided by the scale.
 */
final class PointProcessFile {
    private static final int LIMIT_CELLS = 5;

    private PointProcessFile() {}

    /** Empty for a file of any other form. */
    static Optional<FieldFile> read(InputFile file, TableFormat format, Consumer<String> notes, Progress progress)
            throws IOException {
        if (file.opening().isEmpty() || !Character.isDigit(file.opening().charAt(0))) return Optional.empty();
        try (BufferedReader text = file.text(format.encoding, note -> {})) {
            double[] count = ProgramitaFile.numbers(text.readLine());
            if (count.length != 1 || text.readLine() == null) return Optional.empty();
            double[] limits = ProgramitaFile.numbers(text.readLine());
            if (limits.length != LIMIT_CELLS || !(limits[1] > limits[0] && limits[3] > limits[2] && limits[4] > 0))
                return Optional.empty();
            double scale = limits[4];
            Cells cells = new Cells();
            while (cells.rows() < count[0]) {
                progress.check();
                double[] point = ProgramitaFile.numbers(text.readLine());
                if (point.length != 2) return Optional.empty();
                cells.add(
                        4 + cells.rows(),
                        Arrays.asList(Numbers.exact(point[0] / scale), Numbers.exact(point[1] / scale)));
            }
            notes.accept(
                    "Warning: this is a point file of R's package spatial, which names no unit. Its coordinates were"
                            + " divided by its scale of "
                            + Numbers.exact(scale) + ". If they are not metres then, set unit=.");
            FieldTable table = new FieldTable(
                    file.name(),
                    new ColumnNames(Arrays.asList("x", "y"), Collections.emptyList(), true),
                    cells,
                    IntStream.range(0, cells.rows()).toArray(),
                    TableFormat.Decimal.POINT);
            return Optional.of(FieldFile.of(
                    table,
                    Optional.of(new RectanglePlot(
                            new Bounds(limits[0] / scale, limits[2] / scale, limits[1] / scale, limits[3] / scale)))));
        }
    }
}
