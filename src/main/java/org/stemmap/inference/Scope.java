package org.stemmap.inference;

/** The distances that a test looks at, and the departures that count. Immutable. */
public final class Scope {
    public static final Scope ALL = new Scope(0, Double.POSITIVE_INFINITY, 0);

    /** Pairs closer than this are left out. */
    final double from;

    final double to;

    /** 1 for more close neighbours only, -1 for fewer only, and 0 for both. */
    final int sense;

    private Scope(double from, double to, int sense) {
        this.from = from;
        this.to = to;
        this.sense = sense;
    }

    Scope from(double distance) {
        return new Scope(distance, to, sense);
    }

    Scope upTo(double distance) {
        return new Scope(from, Math.min(to, distance), sense);
    }

    Scope only(int newSense) {
        return new Scope(from, to, newSense);
    }
}
