package org.stemmap.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs the benchmarks and spatstat on the same stands, and prints the tables of docs/speed.md. The first argument is
 * a regular expression for the names of the rows to run. The second is "kept" to take spatstat's times from the last
 * run that measured them.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Pattern rows = Pattern.compile(args[0]);
        Path folder = Files.createDirectories(Path.of("target", "benchmark").toAbsolutePath());
        Spatstat spatstat = new Spatstat(folder, "kept".equals(args[1]));
        new WaitingTimes(folder, spatstat).print(rows.asMatchPredicate());
        WarmBenchmarks.print(rows.asMatchPredicate(), spatstat);
        if (rows.matcher("structure").matches()) new StructureBenchmark(folder).print();
        // ImageJ leaves threads behind.
        System.exit(0);
    }
}
