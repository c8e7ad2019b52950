package org.stemmap.common;

/** A refusal meant for the user: its message names the cause and, where there is one, the remedy. */
public class StemMapException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StemMapException(String message) {
        super(message);
    }

    public StemMapException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Refuses with the message unless the condition holds. */
    public static void require(boolean condition, String message) {
        if (!condition) throw new StemMapException(message);
    }

    /** Returns the value, or refuses one that is not a finite number above 0. */
    public static double positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value))
            throw new StemMapException(name + " must be above 0, but is " + Numbers.exact(value) + ".");
        return value;
    }
}
