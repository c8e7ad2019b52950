package org.stemmap.statistics;

import org.stemmap.stand.Positions;

/** What a summary function is computed from: stems of one type, of two, or of one with a numeric mark. Immutable. */
public final class StemPattern {
    public final Positions first;
    /** Empty for one type. */
    public final Positions second;

    private final double[] marks;

    private StemPattern(Positions first, Positions second, double[] marks) {
        this.first = first;
        this.second = second;
        this.marks = marks;
    }

    public static StemPattern of(Positions stems) {
        return new StemPattern(stems, Positions.NONE, new double[0]);
    }

    public static StemPattern of(Positions first, Positions second) {
        return new StemPattern(first, second, new double[0]);
    }

    public static StemPattern marked(Positions stems, double[] marks) {
        return new StemPattern(stems, Positions.NONE, marks.clone());
    }

    public boolean hasTwoTypes() {
        return second.size() > 0;
    }

    public int size() {
        return first.size() + second.size();
    }

    public double mark(int stem) {
        return marks[stem];
    }

    /** The same marks, if any, on other positions. */
    public StemPattern at(Positions newFirst, Positions newSecond) {
        return new StemPattern(newFirst, newSecond, marks);
    }
}
