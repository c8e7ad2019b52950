package org.stemmap.benchmark;

import com.sun.management.OperatingSystemMXBean;
import com.sun.management.ThreadMXBean;
import ij.ImagePlus;
import ij.macro.Interpreter;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.stemmap.commands.Scripted;
import org.stemmap.common.Numbers;
import org.stemmap.figure.MapStyle;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/**
 * Prints the table of docs/structure.md: whole commands, with their figures, on random stands of 250 stems a hectare.
 * It takes the processor time of the whole process, which other work on the machine changes less than the clock's.
 */
public final class StructureBenchmark {
    private static final List<String> COMMANDS = List.of(
            "SummarizeStand classwidth=5 sum=height",
            "ComputeMark name=volume formula=0.00004*dbh^2*height",
            "KeepStems where=dbh>=15",
            "FindClumps distance=4 opening=6",
            "PatternIndices simulations=0 seed=1");

    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final int RUNS = 3;

    private StructureBenchmark() {}

    private record Cost(double seconds, double bytes) {}

    public static void main(String[] args) {
        PrintStream table = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        Interpreter.batchMode = true;
        table.println("| Command | 10,000 stems | 100,000 stems | Memory allocated |\n| --- | --- | --- | --- |");
        for (String command : COMMANDS) {
            // The large stand comes first, so that the small one does not pay for compiling the code.
            Cost large = cost(command, LARGE);
            Cost small = cost(command, SMALL);
            table.println("| " + command + " | " + Numbers.rounded(small.seconds, 2) + " s | "
                    + Numbers.rounded(large.seconds, 2) + " s | " + Numbers.rounded(large.bytes / small.bytes, 2)
                    + " times as much |");
        }
        System.exit(0);
    }

    /** The medians of some runs. */
    private static Cost cost(String command, int stems) {
        StemMap map = Stands.marked(Stands.square(Math.sqrt(40.0 * stems)), stems, 1);
        String[] call = command.split(" ", 2);
        double[] seconds = new double[RUNS];
        double[] bytes = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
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

    private static Cost spent() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        return new Cost(
                ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime() / 1e9,
                Arrays.stream(threads.getThreadAllocatedBytes(threads.getAllThreadIds()))
                        .sum());
    }
}
