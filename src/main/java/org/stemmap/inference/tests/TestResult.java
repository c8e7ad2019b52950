package org.stemmap.inference.tests;

/** What the checks need to know of a test that has been run. */
public interface TestResult {
    boolean shows(Direction direction);

    double p();

    /** Whether other random numbers could well have shown another direction, or none. */
    boolean isBorderline();

    /** Whether it lies so far beyond its simulations in a direction that more of them would not bring it back. */
    default boolean showsPlainly(Direction direction) {
        return false;
    }

    /** How many times the band's upper limit the close pairs come to at most, up to a distance; 0 where unknown. */
    default double excess(double upTo) {
        return 0;
    }

    /**
     * Whether a departure dies away within a distance so much faster than the effect of any slow change would, that no
     * such change can explain it.
     */
    default boolean fadesWithin(Direction direction, double distance) {
        return false;
    }

    /** The least distance at which a direction shows; 0 for a test that has no distances. */
    default double onset(Direction direction) {
        return 0;
    }

    /** Whether this direction shows only because the pairs at shorter distances went the other way. */
    default boolean isShadow(Direction direction) {
        return false;
    }
}
