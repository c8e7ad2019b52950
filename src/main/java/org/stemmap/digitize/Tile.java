package org.stemmap.digitize;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;

/**
 * A rectangle of an image, resampled to {@code step} image pixels per working pixel, with a halo around it. A detector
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
    private final int coreWidth;
    private final int coreHeight;
    private final Raster image;

    private Tile(Raster image, double step, Rectangle core, int halo, Runnable check) {
        this.image = image;
        this.step = step;
        this.check = check;
        coreLeft = core.x;
        coreTop = core.y;
        coreWidth = core.width;
        coreHeight = core.height;
        left = Math.max(0, coreLeft - halo);
        top = Math.max(0, coreTop - halo);
        width = Math.min(count(image.width, step), coreLeft + coreWidth + halo) - left;
        height = Math.min(count(image.height, step), coreTop + coreHeight + halo) - top;
    }

    /** The tiles that cover an image, row by row. */
    static List<Tile> over(Raster image, double step, int side, int halo, Progress progress) {
        Bounds beyond = new Bounds(0, 0, image.width + side * step, image.height + side * step);
        return covering(image, beyond, step, side, halo, progress);
    }

    /**
     * The tiles that cover a region, given in the image's pixels, and little more. Their corners lie on the networks'
     * grid, so that a crown is found at the same place whatever the region.
     */
    static List<Tile> covering(Raster image, Bounds region, double step, int side, int halo, Progress progress) {
        int grid = CrownNetwork.GRID;
        int fromX = grid * (int) Math.max(0, region.minX / step / grid);
        int fromY = grid * (int) Math.max(0, region.minY / step / grid);
        double toX = grid * (Math.floor(region.maxX / step / grid) + 1);
        double toY = grid * (Math.floor(region.maxY / step / grid) + 1);
        List<Tile> tiles = new ArrayList<>();
        for (int y = fromY; y < Math.min(toY, count(image.height, step)); y += side) {
            progress.check();
            for (int x = fromX; x < Math.min(toX, count(image.width, step)); x += side) {
                Rectangle core = new Rectangle(x, y, (int) Math.min(side, toX - x), (int) Math.min(side, toY - y));
                tiles.add(new Tile(image, step, core, halo, progress::check));
            }
        }
        return tiles;
    }

    private static int count(int pixels, double step) {
        return Math.max(1, (int) Math.round(pixels / step));
    }

    /** The core, in the image's pixels. */
    Bounds core() {
        return new Bounds(
                coreLeft * step, coreTop * step, (coreLeft + coreWidth) * step, (coreTop + coreHeight) * step);
    }

    /**
     * Whether a position in the tile's planes, where whole numbers are the middles of pixels, is in its core and the
     * image.
     */
    boolean owns(double x, double y) {
        double u = left + x + 0.5;
        double v = top + y + 0.5;
        return u >= coreLeft
                && u < coreLeft + coreWidth
                && v >= coreTop
                && v < coreTop + coreHeight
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
