package org.stemmap.benchmark;

import java.io.IOException;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.stemmap.common.Numbers;

/** The benchmarks that run in JMH, after Java has compiled the code. */
final class WarmBenchmarks {
    private WarmBenchmarks() {}

    static void print(Predicate<String> wanted, Spatstat spatstat)
            throws IOException, InterruptedException, RunnerException {
        if (wanted.test("warm")) analyses(spatstat);
        if (wanted.test("reconstruction")) reconstruction();
        if (wanted.test("tasks")) tasks();
        if (wanted.test("gibbs")) gibbs();
        if (wanted.test("growth")) growth();
    }

    private static void analyses(Spatstat r) throws IOException, InterruptedException, RunnerException {
        System.out.println("\n| Work | spatstat | One thread | All threads |\n| --- | --- | --- | --- |");
        for (Work work : Work.values()) {
            double spatstat = r.call(work);
            StringBuilder row = new StringBuilder("| " + work + " | " + Numbers.brief(spatstat) + " s");
            for (String threads : new String[] {"1", "0"}) {
                double seconds = seconds(jmh("AnalysisBenchmark")
                        .warmupIterations(8)
                        .param("work", work.name())
                        .param("threads", threads));
                row.append(" | " + Numbers.brief(1000 * seconds) + " ms, " + Numbers.brief(spatstat / seconds) + "x");
            }
            System.out.println(row + " |");
        }
    }

    private static void reconstruction() throws RunnerException {
        double[] seconds = new double[2];
        for (int size = 0; size < 2; size++)
            seconds[size] = seconds(jmh("TaskBenchmark")
                    .param("task", size == 0 ? "ReconstructStand; 2000" : "ReconstructStand; 20000")
                    .warmupIterations(size == 0 ? 3 : 1)
                    .measurementIterations(size == 0 ? 3 : 1));
        System.out.println("\nReconstruction: " + Numbers.brief(seconds[0]) + " s for 2,000 stems and "
                + Numbers.brief(seconds[1]) + " s for 20,000, " + Numbers.brief(seconds[1] / seconds[0]) + "x");
    }

    private static void tasks() throws RunnerException {
        System.out.println("\n| Command; stems | Time |\n| --- | --- |");
        for (RunResult result : new Runner(jmh("TaskBenchmark")
                        .warmupIterations(2)
                        .measurementIterations(3)
                        .build())
                .run())
            System.out.println(
                    "| " + result.getParams().getParam("task") + " | " + Numbers.brief(median(result)) + " s |");
    }

    private static void gibbs() throws RunnerException {
        double scalar = seconds(jmh("GibbsBenchmark.scalar"));
        double product = seconds(jmh("GibbsBenchmark.product"));
        System.out.println("\nA Gibbs move: " + Numbers.brief(1000 * product) + " us, against "
                + Numbers.brief(1000 * scalar) + " us for a scalar loop, " + Numbers.brief(scalar / product) + "x");
    }

    private static void growth() throws RunnerException {
        System.out.println("\n"
                + "| Command | Small stand | Ten times the stems | Time | Memory allocated |\n"
                + "| --- | --- | --- | --- | --- |");
        new Runner(jmh("GrowthBenchmark")
                        .addProfiler(GCProfiler.class)
                        .measurementIterations(3)
                        .build())
                .run().stream()
                        .collect(Collectors.groupingBy(
                                result -> result.getParams().getParam("command"), TreeMap::new, Collectors.toList()))
                        .forEach((command, pair) ->
                                System.out.println("| " + command + " | " + Numbers.brief(1000 * median(pair.get(0)))
                                        + " ms | " + Numbers.brief(1000 * median(pair.get(1))) + " ms | "
                                        + Numbers.rounded(median(pair.get(1)) / median(pair.get(0)), 2) + "x | "
                                        + Numbers.rounded(allocated(pair.get(1)) / allocated(pair.get(0)), 2) + "x |"));
    }

    private static ChainedOptionsBuilder jmh(String name) {
        return new OptionsBuilder()
                .include(name)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(600))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static double seconds(ChainedOptionsBuilder options) throws RunnerException {
        return median(new Runner(options.build()).runSingle());
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }

    private static double allocated(RunResult result) {
        return result.getSecondaryResults().get("gc.alloc.rate.norm").getScore();
    }
}
