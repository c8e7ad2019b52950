package org.stemmap.stand;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** Something that the import or a detector found about a map's stems, and that bears on a verdict. Immutable. */
public final class Doubt {
    /** Stored maps hold the name. */
    public enum Kind {
        /** Several plots lie on top of each other. */
        PILED,
        /** Small stems were mapped on part of the plot only. The value is that part's area. */
        NESTED,
        /** A stem stands far from the others. It matters only while the plot is guessed. */
        STRAY,
        /** Dead stems are among the living. */
        DEAD,
        /** Diameters look wrong, which matters only to what uses them. The value may be {@link #MADE_MISSING}. */
        SIZES,
        /** Stems at one position were made one. */
        MERGED,
        /** Stems at one position were moved apart. The value is the longest move. */
        JITTERED,
        /**
         * The stems are crowns on an image. The value is the distance below which two are seen as one, and NaN where
         * they were marked by hand.
         */
        CROWNS,
        /** The plot was guessed from more stems than the map has, so the ground without its stems was mapped too. */
        SUBSET,
        /** Anything else that a reader of the verdict should know. */
        OTHER
    }

    /** The value of a doubt about sizes that are no longer on the map, since the import took them for missing. */
    public static final double MADE_MISSING = 0;

    public final Kind kind;

    /** What was found and what to do, in whole sentences. */
    public final String text;

    /** NaN for a kind that has none. */
    public final double value;

    /**
     * For nested circles, each diameter limit with the area on which the stems under it were mapped. It is empty for
     * other kinds, and in maps that release 1.1.0 stored.
     */
    public final SortedMap<Double, Double> circles;

    public Doubt(Kind kind, String text) {
        this(kind, text, Double.NaN);
    }

    public Doubt(Kind kind, String text, double value) {
        this(kind, text, value, new TreeMap<>());
    }

    public Doubt(Kind kind, String text, double value, SortedMap<Double, Double> circles) {
        this.circles = Collections.unmodifiableSortedMap(new TreeMap<>(circles));
        this.kind = kind;
        this.text = text;
        this.value = value;
    }

    /** On a map whose lengths were all multiplied by the factor. */
    public Doubt scaled(double factor) {
        SortedMap<Double, Double> areas = new TreeMap<>(circles);
        areas.replaceAll((limit, area) -> area * factor * factor);
        return new Doubt(kind, text, value * (kind == Kind.NESTED ? factor * factor : factor), areas);
    }

    /** Whether it still holds in this plot, which may have been set since. */
    boolean holdsIn(Plot plot, boolean guessed) {
        if (kind == Kind.STRAY || kind == Kind.SUBSET) return guessed;
        return kind != Kind.NESTED || plot.area() > 1.15 * value;
    }
}
