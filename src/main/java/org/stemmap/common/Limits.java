package org.stemmap.common;

/** The sizes past which work is refused before it starts. */
public final class Limits {
    public static final int STEMS = 5_000_000;
    public static final long TABLE_BYTES = 1L << 30;
    public static final int VERTICES = 100_000;
    public static final int SIMULATIONS = 99_999;
    /** No map on Earth comes near this, and squares and areas of such coordinates stay finite. */
    public static final double COORDINATE = 1e12;

    private static final String MORE_MEMORY =
            "Close some images, or give ImageJ more under Edit > Options > Memory & Threads.";

    private Limits() {}

    public static int stems(double count) {
        if (!(count <= STEMS))
            throw new StemMapException("More than 5,000,000 stems: that is the limit of one stem map.");
        return (int) Math.round(count);
    }

    public static void vertices(long count) {
        StemMapException.require(
                count <= VERTICES, "The boundary has more than 100,000 vertices, which is the limit. Simplify it.");
    }

    /** Refuses work that needs more memory than is free. */
    public static void memory(double bytes, String work) {
        if (bytes > free(bytes)) {
            throw new StemMapException(work + " needs about " + megabytes(bytes) + " of memory, but ImageJ has "
                    + megabytes(free()) + " free. " + MORE_MEMORY);
        }
    }

    /** The message for work that ran out of memory in spite of the estimates. */
    public static String outOfMemory() {
        return "This needs more than the " + megabytes(Runtime.getRuntime().maxMemory())
                + " of memory that ImageJ has. " + MORE_MEMORY;
    }

    /** The bytes that are free, after collecting garbage if that could make room for so many. */
    public static long free(double wanted) {
        if (1.25 * wanted > free() && wanted < Runtime.getRuntime().maxMemory()) System.gc();
        return free();
    }

    private static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }

    private static String megabytes(double bytes) {
        return Numbers.count(Math.round(bytes / (1 << 20))) + " MB";
    }
}
