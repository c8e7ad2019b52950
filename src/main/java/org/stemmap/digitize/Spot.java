package org.stemmap.digitize;

import java.util.Comparator;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Positions;

/** Something that a detector found, in pixels. Immutable. */
final class Spot {
    /** A total order, so that no result depends on the order in which tiles were done. */
    static final Comparator<Spot> READING_ORDER =
            Comparator.<Spot>comparingDouble(spot -> spot.y).thenComparingDouble(spot -> spot.x);

    final double x;
    final double y;
    final double diameter;
    /** A crown's response, a treetop's height, or the share of a symbol's outline that was seen. */
    final double strength;

    final boolean open;

    /** How sure the detector is of it, from 0 to 1. It is the strength, unless the detector says otherwise. */
    final double confidence;

    Spot(double x, double y, double diameter, double strength, boolean open) {
        this(x, y, diameter, strength, open, strength);
    }

    private Spot(double x, double y, double diameter, double strength, boolean open, double confidence) {
        this.x = x;
        this.y = y;
        this.diameter = diameter;
        this.strength = strength;
        this.open = open;
        this.confidence = Numbers.clamp(confidence, 0, 1);
    }

    Spot withConfidence(double value) {
        return new Spot(x, y, diameter, strength, open, value);
    }

    static Positions positions(List<Spot> spots) {
        return new Positions(
                spots.stream().mapToDouble(spot -> spot.x).toArray(),
                spots.stream().mapToDouble(spot -> spot.y).toArray());
    }
}
