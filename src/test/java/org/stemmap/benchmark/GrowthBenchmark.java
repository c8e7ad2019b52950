package org.stemmap.benchmark;

import ij.macro.Interpreter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stemmap.commands.Scripted;
import org.stemmap.common.Progress;
import org.stemmap.figure.MapStyle;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.Pictures;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** Whole commands on a stand and on one ten times as large, at 1,000 stems a hectare. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"-Xms2g", "-XX:+AlwaysPreTouch", "-Xmx2g", "-Djava.awt.headless=true"})
public class GrowthBenchmark {
    @Param({
        "AnalyzePattern rmax=20 simulations=19",
        "PatternIndices simulations=0",
        "ImportStemMap",
        "Drawing",
        "GenerateRandom",
        "GenerateClustered",
        "GenerateTwoCohort",
        "GenerateRegular",
        "GenerateGibbs cutoff=8",
        "GenerateRootstock unit=m",
        "AddRecruits parents=100 sigma=2"
    })
    String command;

    @Param({"1", "10"})
    int times;

    private String[] call;
    private StemMap map;
    private Path table;

    @Setup
    public void prepare() throws IOException {
        int stems = times * (command.contains("Gibbs") ? 3000 : 20_000);
        String plot = " width=" + Math.sqrt(10.0 * stems);
        map = Stands.marked(Stands.square(Math.sqrt(10.0 * stems)), stems, 1);
        table = Files.createTempFile("stand", ".csv");
        Transaction.write(table, file -> Table.ofStems(map, List.of()).save(file, Progress.NONE));
        String options = " seed=1";
        if (command.startsWith("Generate")) options += " stems=" + stems + plot;
        if (command.startsWith("Import")) options += " open=[" + table + "]" + plot;
        if (command.startsWith("Add")) options += " recruits=" + stems / 200;
        call = (command + options).split(" ", 2);
        Interpreter.batchMode = true;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }

    @TearDown
    public void tidy() throws IOException {
        Files.delete(table);
    }

    @Benchmark
    public Object run() {
        MapImage page = command.matches("Generate.*|Import.*")
                ? null
                : MapImage.create("stand", MapDocument.onPage(map, MapStyle.USUAL));
        if ("Drawing".equals(command)) return Pictures.of(page, 1000);
        return Scripted.run(call[0], page == null ? null : page.image, call[1]);
    }
}
