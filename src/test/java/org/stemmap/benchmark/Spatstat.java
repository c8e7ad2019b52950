package org.stemmap.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;

/** Times the R package spatstat, in seconds. Each time is measured in this run, or kept from an earlier run. */
final class Spatstat {
    /** A first answer is the median of so many, since the very first may wait for the disk. */
    private static final int FIRST_ANSWERS = 3;

    private final Path folder;
    private final boolean keepsTimes;
    private final Set<String> measured = new HashSet<>();

    Spatstat(Path folder, boolean keepsTimes) {
        this.folder = folder;
        this.keepsTimes = keepsTimes;
    }

    /** One analysis in an R that has loaded spatstat and read the stand. */
    double call(Work work) throws IOException, InterruptedException {
        return analysis("call", work, work.function());
    }

    /** From before spatstat is loaded, through reading the stand, to the envelope of L. */
    double firstAnswer(Work work) throws IOException, InterruptedException {
        return analysis("first", work, "L");
    }

    /** A whole run of R that tests each table in a folder, in a square with this side. */
    double batch(Path plots, double side, double rmax) throws IOException, InterruptedException {
        return seconds("batch", "batch", plots, side + "," + side, "L", rmax, 199);
    }

    private double analysis(String mode, Work work, String function) throws IOException, InterruptedException {
        return seconds(mode + "-" + work, mode, work.save(folder), work.shape(), function, work.rmax, work.simulations);
    }

    private double seconds(String name, Object... arguments) throws IOException, InterruptedException {
        Path kept = folder.resolve("spatstat-" + name + ".txt");
        if (measured.add(name) && !keepsTimes || !Files.exists(kept)) {
            List<String> command = new ArrayList<>(List.of("Rscript", "src/test/r/benchmark.R"));
            for (Object argument : arguments) command.add(Objects.toString(argument));
            double[] runs = new double[name.startsWith("first") ? FIRST_ANSWERS : 1];
            for (int run = 0; run < runs.length; run++) runs[run] = printedBy(command);
            Files.writeString(kept, Double.toString(StatUtils.percentile(runs, 50)));
        }
        return Double.parseDouble(Files.readString(kept));
    }

    private static double printedBy(List<String> command) throws IOException, InterruptedException {
        Process r = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String seconds = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (r.waitFor() != 0) throw new IOException("R failed. Is r-cran-spatstat installed?");
        return Double.parseDouble(seconds);
    }
}
