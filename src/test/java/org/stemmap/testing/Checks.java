package org.stemmap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.stemmap.common.StemMapException;

/** Assertions that JUnit lacks. */
public final class Checks {
    /** Whether the slow, large forms of the statistical tests are wanted. */
    public static final boolean FULL = Boolean.getBoolean("stemmap.full");

    private Checks() {}
    /** The work is refused with a message that has all these parts. */
    public static void assertRefused(Executable work, String... parts) {
        assertContains(assertThrows(StemMapException.class, work).getMessage(), parts);
    }

    public static void assertContains(String text, String... parts) {
        for (String part : parts) assertTrue(text.contains(part), () -> "\"" + part + "\" is not in: " + text);
    }

    public static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    public static void assertClose(double[] expected, double[] actual, double relative) {
        assertEquals(expected.length, actual.length);
        for (int k = 0; k < expected.length; k++)
            assertEquals(
                    expected[k],
                    actual[k],
                    Double.isNaN(expected[k]) ? 0 : relative * Math.abs(expected[k]) + 1e-12,
                    "at index " + k);
    }
}
