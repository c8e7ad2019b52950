package org.stemmap.benchmark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.imagej.MacroText;
import org.stemmap.tools.Installation;

/**
 * What a user waits for, beside spatstat. Each run is a new ImageJ from the zip, and the commands have their usual
 * checks. Java gets no options but those of headless/stem-map, where that is used. The median of the runs counts.
 */
final class WaitingTimes {
    private static final int RUNS = 5;

    /** A macro's calls before these pay for Java's compiler, as the first answer does. */
    private static final int FIRST_CALL = 4;

    private static final int LAST_CALL = 8;

    private final Path folder;
    private final Spatstat spatstat;
    private final Installation installation;

    /** The state of ImageJ when the clock starts. */
    private enum Start {
        /** Through headless/stem-map, which has been run before. */
        LAUNCHER(""),
        /** Patched as Fiji does it, with no display. */
        HEADLESS(""),
        /** With its window, so that the map and the figure are shown. */
        WINDOWS(""),
        /** The same, after a dialog has been open for as long as it takes to choose a file. */
        DIALOG("doCommand(\"Import Stem Map...\");\nwait(5000);\n");

        final String macro;

        Start(String macro) {
            this.macro = macro;
        }

        boolean hasWindows() {
            return this == WINDOWS || this == DIALOG;
        }
    }

    /** One run, which gives its seconds. */
    private interface Timing {
        double seconds() throws IOException, InterruptedException;
    }

    WaitingTimes(Path folder, Spatstat spatstat) throws IOException {
        this.folder = folder;
        this.spatstat = spatstat;
        installation = Installation.unpack(Files.createTempDirectory(folder, "ImageJ"));
    }

    void print(Predicate<String> wanted) throws IOException, InterruptedException {
        run(launcher(macro("// The launcher has now been used.")));
        System.out.println("| Row | spatstat | Stem Map | Its runs | Times as fast |\n| --- | --- | --- | --- | --- |");
        for (Work work : List.of(Work.LONGLEAF, Work.BEI)) {
            for (Start start : Start.values()) {
                String name = "first-" + nameOf(work) + "-" + nameOf(start);
                if (wanted.test(name) && (!start.hasWindows() || Installation.canOpenWindows()))
                    print(name, spatstat.firstAnswer(work), () -> StatUtils.sum(times(work, "L", 1, start)));
            }
        }
        for (String name : List.of("batch-unused", "batch")) {
            if (!wanted.test(name)) continue;
            Path plots = SmallPlots.circles(folder);
            print(name, spatstat.batch(SmallPlots.squares(folder), SmallPlots.SIDE, SmallPlots.RMAX), () -> {
                if (name.endsWith("unused")) removePatchedClasses();
                return batch(plots);
            });
        }
        for (Work work : List.of(Work.BEI, Work.URKIOLA, Work.LONGLEAF_CIRCLE)) {
            String name = "calls-" + nameOf(work);
            if (wanted.test(name)) print(name, spatstat.call(work), () -> laterCall(work));
        }
    }

    private static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void print(String name, double theirs, Timing ours) throws IOException, InterruptedException {
        double[] runs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) runs[run] = ours.seconds();
        Arrays.sort(runs);
        double median = runs[RUNS / 2];
        System.out.println("| " + name + " | " + Numbers.brief(theirs) + " s | " + Numbers.brief(median) + " s | "
                + Numbers.brief(runs[0]) + " to " + Numbers.brief(runs[RUNS - 1]) + " s | "
                + Numbers.brief(theirs / median) + " |");
    }

    private double laterCall(Work work) throws IOException, InterruptedException {
        double[] times = times(work, work.function(), LAST_CALL, Start.HEADLESS);
        return StatUtils.mean(Arrays.copyOfRange(times, FIRST_CALL, LAST_CALL + 1));
    }

    /** The seconds of the import, and then those of each analysis. */
    private double[] times(Work work, String function, int calls, Start start)
            throws IOException, InterruptedException {
        Path times = folder.resolve("times.txt");
        Files.deleteIfExists(times);
        String analysis = "function=" + function + " rmax=" + work.rmax + " simulations=" + work.simulations;
        Path macro = macro(start.macro
                + """
                start = getTime();
                run("Import Stem Map...", %s);
                times = "" + (getTime() - start);
                map = getImageID();
                for (seed = 1; seed <= %d; seed++) {
                  start = getTime();
                  selectImage(map);
                  run("Analyze Stem Pattern...", "%s seed=" + seed);
                  times = times + " " + (getTime() - start);
                }
                File.saveString(times, %s);
                """
                        .formatted(
                                MacroText.literal(work.importOptions(folder)),
                                calls,
                                analysis,
                                MacroText.literal(times.toString()))
                + (start.hasWindows() ? "run(\"Close All\");\nrun(\"Quit\");\n" : ""));
        run(command(start, macro));
        return Arrays.stream(Files.readString(times).trim().split(" "))
                .mapToDouble(milliseconds -> Double.parseDouble(milliseconds) / 1000)
                .toArray();
    }

    private List<String> command(Start start, Path macro) {
        if (start == Start.LAUNCHER) return launcher(macro);
        if (start == Start.HEADLESS) return installation.headless("ij.ImageJ", "-port0", "-batch", macro.toString());
        return Installation.onVirtualDisplay(installation.windowed("ij.ImageJ", "-port0", "-macro", macro.toString()));
    }

    private List<String> launcher(Path macro) {
        return List.of("sh", installation.folder().resolve("headless/stem-map").toString(), macro.toString());
    }

    /** Leaves the launcher as it is before its first use. */
    private void removePatchedClasses() throws IOException {
        try (DirectoryStream<Path> kept =
                Files.newDirectoryStream(installation.folder().resolve("headless"), "patched-*")) {
            for (Path file : kept) Files.delete(file);
        }
    }

    /** The whole process of headless/stem-map. */
    private double batch(Path plots) throws IOException, InterruptedException {
        Path table = folder.resolve("batch.csv");
        Files.deleteIfExists(table);
        Path macro = macro(MacroText.call(
                "Batch Stem Maps...",
                "open=[" + plots + "] plot=circle x0=0 y0=0 radius=" + SmallPlots.RADIUS + " indices=no seed=1 save=["
                        + table + "]"));
        long start = System.nanoTime();
        run(launcher(macro));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (Files.readAllLines(table).stream()
                        .filter(row -> row.matches("plot\\d+,,.*"))
                        .count()
                != 100) throw new IOException("Not every plot was analysed: see " + table);
        return seconds;
    }

    private Path macro(String text) throws IOException {
        return Files.writeString(folder.resolve("timed.ijm"), text);
    }

    private void run(List<String> command) throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("JAVA", installation.java());
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroyForcibly();
        }
        if (process.waitFor() != 0) throw new IOException("ImageJ failed or hung: see " + log);
    }
}
