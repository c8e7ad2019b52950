package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.List;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;

/**
 * A square of an image, resampled to {@code step} image pixels per working pixel, with a halo around it. A detector
 * whose filters reach no further than the halo finds the same in any tiling, and each find belongs to one tile's core.
 */
final class Tile {
    final int left;
    final int top;
    final int width;
    final int height;
    final double step;
    final Runnable check;
    private final int coreLeft;
    private final int coreTop;
    private final int side;
    private final Raster image;

    private Tile(Raster image, double step, int coreLeft, int coreTop, int side, int halo, Runnable check) {
        this.image = image;
        this.step = step;
        this.coreLeft = coreLeft;
        this.coreTop = coreTop;
        this.side = side;
        this.check = check;
        left = Math.max(0, coreLeft - halo);
        top = Math.max(0, coreTop - halo);
        width = Math.min(count(image.width, step), coreLeft + side + halo) - left;
        height = Math.min(count(image.height, step), coreTop + side + halo) - top;
    }
    /** The tiles that cover an image, row by row. */
    static List<Tile> over(Raster image, double step, int side, int halo, Progress progress) {
        List<Tile> tiles = new ArrayList<>();
        for (int y = 0; y < count(image.height, step); y += side) {
            for (int x = 0; x < count(image.width, step); x += side)
                tiles.add(new Tile(image, step, x, y, side, halo, progress::check));
        }
        return tiles;
    }

    private static int count(int pixels, double step) {
        return Math.max(1, (int) Math.round(pixels / step));
    }
    /**
     * Whether a position in the tile's planes, where whole numbers are the middles of pixels, is in its core and the
     * image.
     */
    boolean owns(double x, double y) {
        double u = left + x + 0.5;
        double v = top + y + 0.5;
        return u >= coreLeft
                && u < coreLeft + side
                && v >= coreTop
                && v < coreTop + side
                && u * step < image.width
                && v * step < image.height;
    }

    boolean touches(Bounds pixels) {
        return left * step <= pixels.maxX
                && (left + width) * step >= pixels.minX
                && top * step <= pixels.maxY
                && (top + height) * step >= pixels.minY;
    }
    /** A find in the tile's planes, as one on the image. */
    Spot spot(double x, double y, double diameter, double strength, boolean open) {
        return new Spot((left + x + 0.5) * step, (top + y + 0.5) * step, diameter * step, strength, open);
    }
}
