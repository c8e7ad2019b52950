package org.stemmap.digitize;

import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.StemMap;

/**
 * How far a field map may be off. A crew may have taken its position at a corner of the plot, and then a wrong compass
 * moves the middle too. So the greater the turn, the farther the middle may have to go. Immutable.
 */
final class MoveLimits {
    /** Users guess how far off they are, so a move that is plainly right is taken up to this many times as far. */
    static final double LEEWAY = 1.5;

    /** The search covers at least so many spacings, to see whether the stand repeats itself as a plantation does. */
    private static final double FEWEST_SPACINGS = 2.5;

    /** In spacings: the most that a turn about a far corner adds to the search, which keeps its time in bounds. */
    private static final double MOST_SWING = 40;

    final double shift;

    /** In radians, either way. */
    final double turn;

    private final Move centre;

    /** The distance from the centre to the farthest point at which the position may have been taken. */
    private final double corner;

    MoveLimits(StemMap field, double shift, double turn) {
        this.shift = shift;
        this.turn = turn;
        centre = Move.none(field);
        Bounds box = field.plot().bounds();
        corner = field.plot() instanceof CirclePlot ? 0 : box.diagonal() / 2;
    }

    /** The farthest shift of the layers' middle that is searched at a turn. */
    double lookedAt(LayerPair layers, double atTurn) {
        double lever = corner + Math.hypot(layers.centreX - centre.centreX, layers.centreY - centre.centreY);
        return Math.max(LEEWAY * shift, FEWEST_SPACINGS * layers.spacing)
                + Math.min(MOST_SWING * layers.spacing, swing(atTurn, lever));
    }

    /** Whether a move keeps within the limits, with the shift stretched by a factor. */
    boolean allow(Move move, double stretch) {
        return Math.abs(move.turn) <= LEEWAY * turn
                && aboutCentre(move).shift() <= stretch * shift + swing(move.turn, corner);
    }

    /** The move as a turn about the centre of the field plot. */
    Move aboutCentre(Move move) {
        return move.about(centre.centreX, centre.centreY);
    }

    private static double swing(double turn, double lever) {
        return 2 * lever * Math.abs(Math.sin(turn / 2));
    }
}
