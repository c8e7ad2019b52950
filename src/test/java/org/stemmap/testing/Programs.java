package org.stemmap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Other programs, which check what Stem Map wrote. */
public final class Programs {
    private Programs() {}

    /** What the program printed. Skips the test where it is not installed, except in CI, and fails where it does. */
    public static String run(Object... command) {
        List<String> words = Arrays.stream(command).map(Object::toString).toList();
        boolean installed = Stream.concat(
                        Stream.of(""), Stream.of(System.getenv("PATH").split(File.pathSeparator)))
                .anyMatch(folder -> new File(folder, words.get(0)).canExecute());
        assertTrue(installed || !"true".equals(System.getenv("CI")), "CI must have " + words.get(0));
        assumeTrue(installed, "Skipped: this test needs " + words.get(0) + ".");
        try {
            Process process =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.waitFor(), output);
            return output;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
