package org.stemmap.digitize;

import java.util.function.Consumer;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;

/** How a taught model sees images: at which scale, and in which bands. Its first lesson settles that. Immutable. */
final class Optics {
    /** The side of one of the model's pixels in metres, or NaN if the first image had no scale. */
    final double metres;

    /** How many of the first image's pixels made one of the model's. */
    final double step;

    /** The median distance from a tree of the first lesson to its nearest, in the model's pixels. */
    final double spacing;

    /** Whether the first image had no colours. */
    final boolean grey;

    /** How many bands it reads after the colours or the grey. */
    final int furtherBands;

    Optics(double metres, double step, double spacing, boolean grey, int furtherBands) {
        this.metres = metres;
        this.step = step;
        this.spacing = spacing;
        this.grey = grey;
        this.furtherBands = furtherBands;
    }

    boolean isScaled() {
        return !Double.isNaN(metres);
    }

    /** The step on an image with pixels of so many metres. Where either has no scale, it is that of the first image. */
    double stepOn(double pixelMetres) {
        return Double.isNaN(metres / pixelMetres) ? step : metres / pixelMetres;
    }

    /** The number of bands that an image must have. */
    int bands() {
        return (grey ? 1 : 3) + furtherBands;
    }

    /** Refuses an image that lacks bands which the model relies on, and tells of other differences. */
    void requireBandsOf(Raster image, Consumer<String> notes) {
        StemMapException.require(
                image.furtherBands() >= furtherBands,
                "The model was taught on an image with " + bands() + " bands, but this one has " + image.bands()
                        + ". Open the image with all its bands, or teach a new model on it.");
        if (image.isGrey() != grey)
            notes.accept("Warning: the model was taught on an image in " + (grey ? "grey" : "colour")
                    + ", and this one is in " + (grey ? "colour" : "grey") + ", so it may do badly.");
        else if (image.furtherBands() > furtherBands)
            notes.accept("The model reads the first " + Numbers.count(bands(), "band") + " of this image's "
                    + image.bands() + ".");
    }
}
