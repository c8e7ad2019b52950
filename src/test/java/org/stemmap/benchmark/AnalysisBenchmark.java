package org.stemmap.benchmark;

import ij.ImagePlus;
import ij.Prefs;
import ij.macro.Interpreter;
import java.io.OutputStream;
import java.io.PrintStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stemmap.commands.Scripted;
import org.stemmap.figure.MapStyle;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;

/** Each {@link Work} as a whole command, with its checks, its table and its drawn figure. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx256m", "-Djava.awt.headless=true"})
public class AnalysisBenchmark {
    @Param
    Work work;

    @Param({"1", "0"})
    int threads;

    private ImagePlus image;
    /** 0 threads are all that the machine has. */
    @Setup
    public void prepare() {
        image = MapImage.create("stand", MapDocument.onPage(work.stand(), MapStyle.USUAL)).image;
        Prefs.setThreads(threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
        Interpreter.batchMode = true;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }

    @Benchmark
    public Object command() {
        ImagePlus plot = Scripted.run(
                "AnalyzePattern",
                image,
                "function=" + work.function() + " correction=" + work.correction() + " rmax=" + work.rmax
                        + " simulations=" + work.simulations + " seed=1");
        return plot.getProcessor().getPixels();
    }
}
