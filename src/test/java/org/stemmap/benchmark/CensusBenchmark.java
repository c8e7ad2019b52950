package org.stemmap.benchmark;

import ij.ImagePlus;
import ij.macro.Interpreter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stemmap.commands.Scripted;
import org.stemmap.testing.Remeasured;

/** Compare Censuses as a whole: it reads the later census from a file, pairs the stems, and draws the new map. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-Djava.awt.headless=true"})
public class CensusBenchmark {
    @Param({"10000", "100000"})
    int stems;

    /** With none, the stems are paired by positions that were measured anew. */
    @Param({"tag", "none"})
    String tag;

    private ImagePlus earlier;
    private Path later;

    @Setup
    public void prepare() throws IOException {
        Interpreter.batchMode = true;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        Remeasured stand = new Remeasured(stems, 0.2, 1);
        Path first = Files.writeString(Path.of("target", "benchmark-earlier.csv"), stand.earlier());
        later = Files.writeString(Path.of("target", "benchmark-later.csv"), stand.later());
        earlier = Scripted.run("ImportStemMap", null, "open=[" + first + "] width=" + stand.side);
    }

    @Benchmark
    public Object run() {
        return Scripted.run("CompareCensuses", earlier, "later=[" + later + "] years=8 tag=" + tag);
    }
}
