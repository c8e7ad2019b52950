package org.stemmap.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.stemmap.common.StemMapException;

/** Cuts and damages a file in seeded ways. */
public final class Damage {
    private Damage() {}

    /** Each time, the reading must succeed or be refused in plain words, and some must be refused. */
    public static void tryOn(Path file, Runnable reading) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int trial = 0; trial < (Checks.FULL ? 1500 : 90); trial++) {
            byte[] bytes = Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(whole.length) : whole.length);
            // Headers hold the sizes and offsets, so half of the damage goes there.
            for (int k = 0; k < trial % 3 * 3; k++)
                bytes[random.nextInt(trial % 2 == 0 ? Math.min(400, bytes.length) : bytes.length)] =
                        (byte) (k % 2 == 0 ? random.nextInt() : 0x7F + k % 4 * 64);
            Files.write(file, bytes);
            try {
                reading.run();
            } catch (StemMapException e) {
                refused++;
                assertFalse(
                        e.getMessage().matches("(?s).*(Exception|java\\.|\\bnull\\b|Index \\d).*"),
                        trial + ": " + e.getMessage());
            }
        }
        assertTrue(refused > 0);
    }
}
