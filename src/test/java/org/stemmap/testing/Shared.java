package org.stemmap.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Positions;

/** The real data in ../shared, which has licences of its own and is no part of the project. */
public final class Shared {
    private Shared() {}
    /** Skips the test where the folder is absent, except in CI, where it fails. */
    public static Path path(String name) {
        Path root = Path.of("..", "shared").toAbsolutePath().normalize();
        assertTrue(Files.isDirectory(root) || !"true".equals(System.getenv("CI")), "CI must have ../shared");
        assumeTrue(Files.isDirectory(root), "Skipped: there is no ../shared with real data.");
        return root.resolve(name);
    }
    /** The rows of a plain CSV or TSV file by their column names, read without the product's importer. */
    public static List<Map<String, String>> rows(Path file) {
        try {
            String delimiter = file.toString().endsWith(".tsv") ? "\t" : ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";
            List<String[]> lines = Files.readAllLines(file).stream()
                    .map(line -> line.split(delimiter, -1))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, cells.length)
                            .boxed()
                            .collect(Collectors.toMap(
                                    c -> lines.get(0)[c].replace("\"", ""), c -> cells[c].replace("\"", ""))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static double[] column(Path file, String name) {
        return rows(file).stream()
                .mapToDouble(row -> Numbers.parse(row.get(name)))
                .toArray();
    }

    public static Positions positions(Path file, String x, String y) {
        return new Positions(column(file, x), column(file, y));
    }
}
