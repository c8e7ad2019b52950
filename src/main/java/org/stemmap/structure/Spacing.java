package org.stemmap.structure;

import org.stemmap.common.StemMapException;
import org.stemmap.stand.Unit;

/** The two distances that define clumps and openings, in the map's unit. Immutable. */
public final class Spacing {
    /** The crowns of mature pines in dry forests interlock at about this distance (Churchill et al. 2013). */
    private static final double CLUMP_METRES = 6;

    /** Ground this far from every stem is beyond the shade and the roots of most. */
    private static final double OPENING_METRES = 9;

    /** The longest step within a clump; NaN if it was not given, and the map's unit is no length. */
    public final double distance;

    /** Open ground is farther than this from every stem; NaN likewise. */
    public final double opening;

    /** A distance that is NaN becomes the usual one. */
    public Spacing(Unit unit, double distance, double opening) {
        this.distance =
                Double.isNaN(distance) ? CLUMP_METRES / unit.metres() : StemMapException.positive("distance", distance);
        this.opening =
                Double.isNaN(opening) ? OPENING_METRES / unit.metres() : StemMapException.positive("opening", opening);
    }

    /** 6 m and 9 m. */
    public static Spacing usual(Unit unit) {
        return new Spacing(unit, Double.NaN, Double.NaN);
    }
}
