package org.stemmap.digitize;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.stand.Bounds;

/** Where and how a detector searches: the image, the part of it that matters, and the tiling. Immutable. */
final class Search {
    /** A tile's side in working pixels: its planes stay small, and its halo is a small share of it. */
    static final int USUAL_SIDE = 512;

    final Raster image;
    final Progress progress;
    final Bounds region;
    private final int side;

    Search(Raster image, Bounds region, int side, Progress progress) {
        this.image = image;
        this.region = region;
        this.side = side;
        this.progress = progress;
    }

    static Search whole(Raster image, Progress progress) {
        return new Search(image, new Bounds(0, 0, image.width, image.height), USUAL_SIDE, progress);
    }

    /** The search of another region, given in pixels. */
    Search of(Bounds other) {
        return new Search(image, other, side, progress);
    }

    /** The search of as much of the region as a shape, given in pixels, reaches into. */
    Search within(Geometry shape) {
        Envelope box = shape.getEnvelopeInternal()
                .intersection(new Envelope(region.minX, region.maxX, region.minY, region.maxY));
        return box.isNull() ? this : of(new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()));
    }

    Search part(double from, double to) {
        return new Search(image, region, side, progress.part(from, to));
    }
    /** What a detector finds in the tiles that touch the region, on all threads. */
    List<Spot> spots(double step, int halo, Function<Tile, List<Spot>> detector) {
        List<Tile> tiles = Tile.over(image, step, side, halo, progress);
        tiles.removeIf(tile -> !tile.touches(region));
        return spots(tiles, detector);
    }

    /** The tiles that cover the region and a margin of working pixels around it, and little else. */
    List<Tile> tilesNear(double step, int margin, int halo) {
        double more = margin * step;
        Bounds wider = new Bounds(region.minX - more, region.minY - more, region.maxX + more, region.maxY + more);
        return Tile.covering(image, wider, step, side, halo, progress);
    }

    /** What a detector finds in the tiles, on all threads. */
    List<Spot> spots(List<Tile> tiles, Function<Tile, List<Spot>> detector) {
        return Parallel.map(tiles.size(), progress, t -> detector.apply(tiles.get(t))).stream()
                .flatMap(List::stream)
                .sorted(Spot.READING_ORDER)
                .collect(Collectors.toList());
    }
    /**
     * A measurement of small tiles spread over the whole image, or of all where it is small. It never depends on the
     * region.
     */
    <T> List<T> sample(double step, Function<Tile, T> measure) {
        List<Tile> tiles = Tile.over(image, step, 128, 0, progress);
        int[] order = Randoms.permutation(tiles.size(), new SplittableRandom(0));
        return Parallel.map(Math.min(48, tiles.size()), progress, t -> measure.apply(tiles.get(order[t])));
    }
}
