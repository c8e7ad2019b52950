package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.stemmap.tools.Installation;

/** What headless/stem-map keeps from one run for the next. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    /** Gaussian Blur has a dialog, which only a patched ImageJ can fill in with no display. */
    private static final String MACRO =
            """
            newImage("dot", "8-bit black", 9, 9, 1);
            setPixel(4, 4, 255);
            run("Gaussian Blur...", "sigma=1");
            print("Blurred to " + getPixel(4, 4));
            run("Open Sample Stem Map");
            """;

    private ImageJProcess imageJ;

    @Test
    void imageJIsPatchedAgainOnlyIfWhatWasKeptCannotServe(@TempDir Path folder)
            throws IOException, InterruptedException {
        imageJ = new ImageJProcess(Installation.unpack(folder));
        Files.writeString(imageJ.file("job.ijm"), MACRO);
        assertTrue(patches(""));
        // A collector of the user's own must not clash with the launcher's.
        assertFalse(patches("-XX:+UseSerialGC"));

        Path kept = kept().get(0);
        Files.write(kept, Arrays.copyOf(Files.readAllBytes(kept), 1000));
        assertTrue(patches(""), "after damage");
        assertEquals(List.of(kept), kept());
        assertTrue(Files.size(kept) > 1000);

        Files.write(imageJ.file("ij.jar"), new byte[1], StandardOpenOption.APPEND);
        assertTrue(patches(""), "after a change to ImageJ");
    }

    /** Runs the macro, and tells whether the patcher did its work. */
    private boolean patches(String options) throws IOException, InterruptedException {
        ImageJProcess.Output output =
                imageJ.run(List.of("env", "JAVA_OPTS=-verbose:class " + options, "sh", "headless/stem-map", "job.ijm"));
        assertEquals(0, output.status(), output.text());
        // The peak of a Gaussian of unit width is 255 / 2 pi.
        assertTrue(output.text().contains("Blurred to 41"));
        return output.text().contains("javassist.ClassPool");
    }

    private List<Path> kept() throws IOException {
        try (Stream<Path> files = Files.list(imageJ.file("headless"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("patched-"))
                    .toList();
        }
    }
}
