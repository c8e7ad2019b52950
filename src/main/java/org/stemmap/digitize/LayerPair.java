package org.stemmap.digitize;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Field stems and the crowns that they are to be laid on, with the lengths that a search goes by. Immutable. */
final class LayerPair {
    /** However sparse one layer is, the search works at no more than so many spacings of the other. */
    private static final double MOST_SPACINGS = 1.4;

    final TreeLayer stems;
    final TreeLayer crowns;

    /** The middle of the stems, about which all moves of this pair turn. */
    final double centreX;

    final double centreY;

    /** The root of the stems' mean squared distance from their middle. */
    final double radius;

    /** The distance of the farthest stem from the middle. */
    final double farthest;

    /** The spacing of the trees in the two layers together. */
    final double spacing;

    LayerPair(TreeLayer stems, TreeLayer crowns) {
        this.stems = stems;
        this.crowns = crowns;
        centreX = Arrays.stream(stems.at.xs()).average().orElse(0);
        centreY = Arrays.stream(stems.at.ys()).average().orElse(0);
        double[] distances = IntStream.range(0, stems.size())
                .mapToDouble(stem -> Math.hypot(stems.at.x(stem) - centreX, stems.at.y(stem) - centreY))
                .toArray();
        radius = Math.sqrt(Arrays.stream(distances).map(d -> d * d).average().orElse(0));
        farthest = Arrays.stream(distances).max().orElse(0);
        spacing = Math.min(
                Math.sqrt(stems.spacing * crowns.spacing), MOST_SPACINGS * Math.min(stems.spacing, crowns.spacing));
    }

    Move move(double shiftX, double shiftY, double turn) {
        return new Move(centreX, centreY, shiftX, shiftY, turn);
    }

    /** Whether two moves put the stems on the same crowns. */
    boolean areAlike(Move one, Move other) {
        return one.distanceTo(other, radius) < 0.4 * spacing;
    }

    /** With the stems mirrored, so that they keep their kind of pattern and belong to no crowns. */
    LayerPair decoy(double angle) {
        return new LayerPair(stems.mirrored(centreX, centreY, angle), crowns);
    }
}
