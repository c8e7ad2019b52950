package org.stemmap.statistics;

import java.util.Arrays;

/** A curve over distance that describes a pattern. */
public enum SummaryFunction {
    K("K", "Ripley's K"),
    L("L", "Besag's L"),
    PAIR_CORRELATION("g", "the pair correlation g"),
    MARK_CORRELATION("kmm", "the mark correlation kmm"),
    K_INHOMOGENEOUS("Kinhom", "inhomogeneous K"),
    L_INHOMOGENEOUS("Linhom", "inhomogeneous L"),
    NEAREST_NEIGHBOUR("G", "the nearest-neighbour function G"),
    EMPTY_SPACE("F", "the empty-space function F");

    public final String symbol;
    public final String title;

    SummaryFunction(String symbol, String title) {
        this.symbol = symbol;
        this.title = title;
    }

    public static SummaryFunction withSymbol(String symbol) {
        return Arrays.stream(values())
                .filter(f -> f.symbol.equals(symbol))
                .findFirst()
                .orElseThrow(IllegalArgumentException::new);
    }

    /** Whether it is an L: the square root of K over pi. */
    public boolean isRoot() {
        return this == L || this == L_INHOMOGENEOUS;
    }

    public boolean isSmoothed() {
        return this == PAIR_CORRELATION || this == MARK_CORRELATION;
    }

    public boolean isInhomogeneous() {
        return this == K_INHOMOGENEOUS || this == L_INHOMOGENEOUS;
    }

    public boolean isNearest() {
        return this == NEAREST_NEIGHBOUR || this == EMPTY_SPACE;
    }

    /** The value for a completely random stand with this many stems per square unit. */
    public double theoretical(double r, double density) {
        if (isNearest()) return -Math.expm1(-density * Math.PI * r * r);
        return isSmoothed() ? 1 : isRoot() ? r : Math.PI * r * r;
    }
}
