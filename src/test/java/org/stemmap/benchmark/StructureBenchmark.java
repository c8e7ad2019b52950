package org.stemmap.benchmark;

import com.sun.management.ThreadMXBean;
import ij.ImagePlus;
import ij.macro.Interpreter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.stemmap.commands.Scripted;
import org.stemmap.common.Numbers;
import org.stemmap.figure.MapStyle;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Remeasured;
import org.stemmap.testing.Stands;

/**
 * The commands of stand structure, whole and with their figures, on 10,000 and on 100,000 stems. The stands are random,
 * with 250 stems a hectare. Compare Censuses also reads the later census from its file.
 */
final class StructureBenchmark {
    /** In the place of LAYER comes a new file, and in that of LATER the later census. */
    private static final List<String> COMMANDS = List.of(
            "SummarizeStand classwidth=5 sum=height",
            "ComputeMark name=volume formula=0.00004*dbh^2*height",
            "KeepStems where=dbh>=15",
            "FindClumps distance=4 opening=6",
            "FindClumps distance=4 opening=6 export=[LAYER]",
            "PatternIndices simulations=0 seed=1",
            "PatternIndices simulations=0 seed=1 export=[LAYER]",
            "CompareCensuses years=8 tag=tag later=[LATER]",
            "CompareCensuses years=8 tag=none later=[LATER]");

    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final int RUNS = 3;

    private final Path layer;
    private final Path earlier;
    private final Path later;

    private record Cost(double seconds, double bytes) {}

    StructureBenchmark(Path folder) {
        layer = folder.resolve("layer.gpkg");
        earlier = folder.resolve("earlier.csv");
        later = folder.resolve("later.csv");
    }

    void print() throws IOException {
        System.setProperty("java.awt.headless", "true");
        PrintStream table = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        Interpreter.batchMode = true;
        table.println("\n| Command | 10,000 stems | 100,000 stems | Memory allocated |\n| --- | --- | --- | --- |");
        for (String command : COMMANDS) {
            // The large stand comes first, so that the small one does not pay for compiling the code.
            Cost large = cost(command, LARGE);
            Cost small = cost(command, SMALL);
            table.println("| " + command + " | " + Numbers.rounded(small.seconds, 2) + " s | "
                    + Numbers.rounded(large.seconds, 2) + " s | " + Numbers.rounded(large.bytes / small.bytes, 2)
                    + "x |");
        }
        System.setOut(table);
    }

    /** The medians of some runs. */
    private Cost cost(String command, int stems) throws IOException {
        StemMap map = command.contains("LATER")
                ? firstCensus(stems)
                : Stands.marked(Stands.square(Math.sqrt(40.0 * stems)), stems, 1);
        String[] call = command.replace("LAYER", layer.toString())
                .replace("LATER", later.toString())
                .split(" ", 2);
        double[] seconds = new double[RUNS];
        double[] bytes = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            Files.deleteIfExists(layer);
            ImagePlus page = MapImage.create("stand", MapDocument.onPage(map, MapStyle.USUAL)).image;
            Cost before = spent();
            Scripted.run(call[0], page, call[1]);
            Cost after = spent();
            seconds[run] = after.seconds - before.seconds;
            bytes[run] = after.bytes - before.bytes;
        }
        Arrays.sort(seconds);
        Arrays.sort(bytes);
        return new Cost(seconds[RUNS / 2], bytes[RUNS / 2]);
    }

    /** Writes the files of two censuses, whose positions were measured anew, and gives the map of the first. */
    private StemMap firstCensus(int stems) throws IOException {
        Remeasured stand = new Remeasured(stems, 0.2, 1);
        Files.writeString(earlier, stand.earlier());
        Files.writeString(later, stand.later());
        ImagePlus page = Scripted.run("ImportStemMap", null, "open=[" + earlier + "] width=" + stand.side);
        return new MapImage(page).document().map;
    }

    private static Cost spent() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return new Cost(
                System.nanoTime() / 1e9,
                Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                        .sum());
    }
}
