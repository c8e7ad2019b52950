package org.stemmap.imagej;

import ij.ImagePlus;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out how a picture was moved since its map was last drawn on it, from its anchors and its content. */
final class PictureMove {
    /** A correlation that no unrelated picture reaches, and the lead by which content overrules the anchors. */
    private static final double ALIKE = 0.6;

    private static final double LEAD = 0.2;

    /** What the last of ImageJ's commands on a picture was about to do, as far as it is known. */
    enum Expected {
        /** Anything that leaves pixels where they are, as a filter does. */
        NOTHING,
        FLIP_ACROSS,
        FLIP_DOWN,
        /** A move that the anchors or the content must show. */
        MOVE,
        /** A move of the selection alone, which no one transform describes. */
        PART
    }

    private PictureMove() {}

    /** Empty where the picture is not known again. The fingerprint is null for a map that was stored without one. */
    static Optional<AffineTransform> of(ImagePlus image, MapFrame frame, Fingerprint before, Expected expected) {
        boolean sameSize = image.getWidth() == frame.width && image.getHeight() == frame.height;
        Optional<AffineTransform> anchored = Anchors.move(image, frame).filter(move -> sameSize || !move.isIdentity());
        Optional<AffineTransform> shown = anchored;
        if (!anchored.isPresent()) shown = sameSize ? Optional.of(new AffineTransform()) : frame.cropIn(image);
        if (before == null) return shown;
        double own = shown.map(move -> before.likeness(image, move)).orElse(0.0);
        if (expected == Expected.FLIP_ACROSS || expected == Expected.FLIP_DOWN) {
            AffineTransform flip = flip(expected == Expected.FLIP_ACROSS ? 1 : 2, frame.width, frame.height);
            if (sameSize && !(before.likeness(image, flip) < own - 0.01)) return Optional.of(flip);
        }
        boolean strict = expected == Expected.PART || frame.isAdrift();
        if (own > (strict ? 0.995 : 1 - LEAD)) return shown;
        AffineTransform best = null;
        double lead = strict ? 0 : LEAD;
        double most = Math.max(strict ? 0.995 : ALIKE, Double.isNaN(own) ? 0 : own + lead);
        for (AffineTransform move : candidates(image, frame, shown)) {
            double likeness = before.likeness(image, move);
            if (likeness > most) {
                best = move;
                most = likeness;
            }
        }
        if (best != null) return Optional.of(best);
        // A filter may leave no likeness at all, but a command that moves the picture must move the anchors too.
        return strict
                        || expected == Expected.MOVE
                                && own < ALIKE
                                && shown.isPresent()
                                && shown.get().isIdentity()
                ? Optional.empty()
                : shown;
    }

    /**
     * Flips before or after what the anchors show; and the whole picture turned, flipped or stretched into its new
     * size.
     */
    private static List<AffineTransform> candidates(ImagePlus image, MapFrame frame, Optional<AffineTransform> shown) {
        List<AffineTransform> moves = new ArrayList<>();
        for (int axes = 0; axes < 4; axes++) {
            AffineTransform after = flip(axes, image.getWidth(), image.getHeight());
            moves.add(then(
                    AffineTransform.getScaleInstance(
                            image.getWidth() / (double) frame.width, image.getHeight() / (double) frame.height),
                    after));
            moves.add(then(
                    new AffineTransform(
                            0,
                            image.getHeight() / (double) frame.width,
                            image.getWidth() / (double) frame.height,
                            0,
                            0,
                            0),
                    after));
            if (!shown.isPresent()) continue;
            moves.add(then(shown.get(), after));
            moves.add(then(flip(axes, frame.width, frame.height), shown.get()));
        }
        return moves;
    }

    private static AffineTransform then(AffineTransform first, AffineTransform second) {
        AffineTransform both = new AffineTransform(second);
        both.concatenate(first);
        return both;
    }

    /** Bit 0 of the axes is left to right, and bit 1 top to bottom. */
    private static AffineTransform flip(int axes, int width, int height) {
        return new AffineTransform(1 - 2 * (axes & 1), 0, 0, 1 - (axes & 2), (axes & 1) * width, axes / 2 * height);
    }
}
