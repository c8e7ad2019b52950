package org.stemmap.benchmark;

import ij.ImagePlus;
import ij.Prefs;
import ij.macro.Interpreter;
import ij.process.ColorProcessor;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stemmap.commands.Scripted;
import org.stemmap.figure.MapStyle;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** Whole commands that have no counterpart in spatstat. Reconstructions run on one thread, and the rest on all. */
@State(Scope.Benchmark)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx1g", "-Djava.awt.headless=true"})
public class TaskBenchmark {
    /** A command and its options, and how many stems its stand has. */
    @Param({"FitStandModel model=regular; 300", "ScreenSpecies; 100000", "DetectStems source=aerial; 400"})
    String task;

    private String[] call;
    private Supplier<ImagePlus> image;

    @Setup
    public void prepare() {
        call = task.replaceFirst(";.*", " seed=1").split(" ", 2);
        int stems = Integer.parseInt(task.replaceFirst(".*; ", ""));
        Plot plot = Stands.square(Math.sqrt(10.0 * stems));
        Prefs.setThreads(
                task.startsWith("Reconstruct") ? 1 : Runtime.getRuntime().availableProcessors());
        if (task.startsWith("Detect")) {
            ColorProcessor hectare = Scenes.aerial(
                    Stands.of(new RegularModel(35, 0, 0), Stands.square(1000), stems, 1)
                            .positions(),
                    1000,
                    35);
            image = () -> {
                ImagePlus picture = new ImagePlus("hectare", hectare);
                picture.getCalibration().pixelWidth = 0.1;
                picture.getCalibration().pixelHeight = 0.1;
                picture.getCalibration().setUnit("m");
                return picture;
            };
        } else {
            StemMap map;
            if (task.startsWith("Fit")) map = Stands.of(new RegularModel(2, 0.1, 0), plot, stems, 1);
            else map = task.startsWith("Screen") ? census(stems) : Stands.marked(plot, stems, 1);
            ImagePlus page = MapImage.create("stand", MapDocument.onPage(map, MapStyle.USUAL)).image;
            image = () -> page;
        }
        Interpreter.batchMode = true;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    }

    /** A hundred species on 50 ha, the commonest with a fifth of the stems. Every other one is clustered. */
    private static StemMap census(int stems) {
        Plot plot = new RectanglePlot(0, 0, 1000, 500);
        Stems all = Stems.NONE;
        for (int rank = 1; rank <= 100; rank++) {
            String name = "sp" + rank;
            int count = (int) Math.round(stems / 5.187 / rank);
            all = all.plus(
                    Stands.of(rank % 2 == 0 ? StandModel.RANDOM : new ThomasModel(2e-4, 25, false), plot, count, rank)
                            .stems()
                            .with(Mark.ofTexts("species", count, i -> name)));
        }
        return new StemMap(all, plot, Unit.METRE);
    }

    @Benchmark
    public Object run() {
        return Scripted.run(call[0], image.get(), call[1]);
    }
}
