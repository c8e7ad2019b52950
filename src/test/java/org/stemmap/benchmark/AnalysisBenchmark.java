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
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.figure.MapStyle;
import org.stemmap.fit.NullChoices;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.inference.CheckedCurve;
import org.stemmap.inference.CurveRequest;
import org.stemmap.inference.StemChoice;
import org.stemmap.inference.TestSettings;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.SummaryFunctions;

/** Each {@link Work}: the analysis alone, and the whole command with its table and its drawn plot. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx256m", "-Djava.awt.headless=true"})
public class AnalysisBenchmark {
    @Param
    Work work;

    @Param({"1", "0"})
    int threads;

    private StemMap map;
    private ImagePlus image;
    /** 0 threads are all that the machine has. */
    @Setup
    public void prepare() {
        map = work.stand();
        image = MapImage.create("stand", MapDocument.onPage(map, MapStyle.USUAL)).image;
        Prefs.setThreads(threads > 0 ? threads : Runtime.getRuntime().availableProcessors());
        Interpreter.batchMode = true;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }

    @Benchmark
    public CheckedCurve analysis() {
        return new CurveRequest(
                        SummaryFunctions.named(work.function()),
                        StemChoice.ALL,
                        Words.constant(Correction.class, work.correction()),
                        work.rmax,
                        100)
                .run(
                        map,
                        NullChoices.AUTO,
                        TestSettings.global(work.simulations, 1),
                        note -> {},
                        Progress.silent(Prefs.getThreads()));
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
