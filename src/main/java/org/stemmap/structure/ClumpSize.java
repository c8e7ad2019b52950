package org.stemmap.structure;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The classes of clump size in which prescriptions for individuals, clumps and openings are written. */
public enum ClumpSize {
    SINGLE(1, "1", "single"),
    SMALL(4, "2 to 4", "2_4"),
    MEDIUM(9, "5 to 9", "5_9"),
    LARGE(15, "10 to 15", "10_15"),
    VERY_LARGE(30, "16 to 30", "16_30"),
    CONTINUOUS(Integer.MAX_VALUE, "31 or more", "over_30");

    /** Such as "2 to 4". */
    public final String label;

    /** The column with the share of trees in such clumps. */
    public final String column;

    private final int most;

    ClumpSize(int most, String label, String column) {
        this.most = most;
        this.label = label;
        this.column = "share_" + column;
    }

    public static ClumpSize of(int stems) {
        return Arrays.stream(values())
                .filter(size -> stems <= size.most)
                .findFirst()
                .get();
    }

    /** The clumps of this size. */
    public IntStream among(Clumps clumps) {
        return IntStream.range(0, clumps.count()).filter(clump -> of(clumps.size(clump)) == this);
    }

    /** The share of all stems that stand in clumps of this size; NaN if there are no stems. */
    public double shareOf(Clumps clumps) {
        return among(clumps).map(clumps::size).sum() / (double) clumps.stems();
    }
}
