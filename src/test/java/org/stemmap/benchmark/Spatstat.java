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

/** Times the R package spatstat, in seconds. Each time is measured once in a run, or kept from an earlier run. */
final class Spatstat {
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
            Process r = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String seconds = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (r.waitFor() != 0) throw new IOException("R failed. Is r-cran-spatstat installed?");
            Files.writeString(kept, seconds);
        }
        return Double.parseDouble(Files.readString(kept));
    }
}
