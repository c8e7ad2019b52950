package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.stemmap.testing.Checks.assertContains;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.stemmap.testing.Checks;
import org.stemmap.tools.Installation;

/** Runs ImageJ in a process of its own, from the unpacked zip, under a timeout. */
record ImageJProcess(Installation installation) {
    /** ImageJ exits with 0 whatever happens, so a macro that reaches its end prints this. */
    static final String END = Scenarios.END;

    private static final int TIMEOUT_SECONDS = Integer.getInteger("stemmap.timeout", Checks.FULL ? 1200 : 300);
    /** Where a macro runs. */
    enum Mode {
        HEADLESS,
        DISPLAY
    }
    /** What a process printed, and its exit status. */
    record Output(String text, int status) {
        Output ended() {
            assertContains(text.substring(Math.max(0, text.length() - 3000)), END);
            assertFalse(text.contains("Exception"), text);
            return this;
        }
    }

    Path file(String name) {
        return installation.folder().resolve(name);
    }
    /** The macro's variable dir is the installation's folder. */
    Output macro(Mode mode, String text, String... javaOptions) throws IOException, InterruptedException {
        Path macro = Files.writeString(
                file("test.ijm"), "dir = getDirectory(\"home\");\n" + text + "\nprint(\"" + END + "\");\n");
        String[] rest = Stream.concat(
                        Stream.of(javaOptions), Stream.of("ij.ImageJ", "-port0", "-batch", macro.toString()))
                .toArray(String[]::new);
        return run(mode == Mode.HEADLESS ? installation.headless(rest) : onDisplay(installation.windowed(rest)));
    }
    /** Runs one of {@link Scenarios} in ImageJ with its window. */
    Output scenario(String name) throws IOException, InterruptedException {
        return run(onDisplay(installation.windowed(
                        "-Dstemmap.full=" + Checks.FULL,
                        Scenarios.class.getName(),
                        name,
                        Path.of("target", "screenshots").toAbsolutePath().toString())))
                .ended();
    }
    /** Always a virtual display, since these tests move the pointer and press keys. */
    private static List<String> onDisplay(List<String> command) {
        boolean possible = Installation.canOpenWindows();
        assertTrue(possible || !"true".equals(System.getenv("CI")), "CI must have Xvfb and a JRE with AWT");
        assumeTrue(possible, "Skipped: this test needs xvfb-run and a JRE with AWT.");
        return Installation.onVirtualDisplay(command);
    }

    Output run(List<String> command) throws IOException, InterruptedException {
        File log = file("output.txt").toFile();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(installation.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log);
        // Starting ImageJ is most of the work, and Java's optimizing compiler only takes a processor from that.
        if (!Checks.FULL) builder.environment().put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
        builder.environment().put("JAVA", installation.java());
        builder.environment().put("JAVA_OPTS", "-Duser.home=" + installation.folder());
        Process process = builder.start();
        boolean ended = process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        if (!ended) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroyForcibly();
        }
        String text = new String(Files.readAllBytes(log.toPath()), StandardCharsets.UTF_8)
                .replaceAll("(?m)^Picked up JAVA_TOOL_OPTIONS.*\\R", "");
        assertTrue(ended, () -> "ImageJ hung: " + text);
        return new Output(text, process.exitValue());
    }
}
