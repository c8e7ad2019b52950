package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** Cuts the plot of an image, with the trees that are marked in it, into patches. Immutable. */
final class PatchCutter {
    /** With fewer trees, each half of them is too small to learn from or to check on. */
    static final int FEWEST_TREES = 10;

    /** The side of a patch's marked ground, and the rim of image around it, in the networks' pixels. */
    private static final int SIDE = 512;

    private static final int RIM = 32;

    /** One lesson takes patches of no more pixels than this, which bounds its time. They hold some 600 trees. */
    private static final int MOST_PIXELS = 1_400_000;

    /** Trees that are nearer than this many pixels cannot be told apart. */
    private static final double LEAST_SPACING = 2.5;

    /** A band that varies by less than this share of white, as an alpha band does, has nothing to teach. */
    private static final double FLAT = 1e-4;

    /** The marked trees that lie on the image, in its pixels. */
    final Positions trees;

    /** The median distance from a tree to its nearest, in the image's pixels. */
    final double spacing;

    final long picture;
    private final Detection scene;
    private final Search search;
    private final boolean collar;

    /** The stems are on the ground. Refuses too few. */
    PatchCutter(Detection scene, Positions stems, boolean collar) {
        this.scene = scene;
        this.collar = collar;
        search = scene.search.part(0, 0);
        Raster image = search.image;
        picture = image.fingerprint();
        Positions pixels = new Stems(stems).inside(scene.plot).positions().map(scene.mapping::toPixel);
        int[] first = pixels.firstAtSamePosition();
        trees = pixels.select(IntStream.range(0, pixels.size())
                .filter(i -> first[i] == i && pixels.x(i) >= 0 && pixels.y(i) >= 0)
                .filter(i -> pixels.x(i) < image.width && pixels.y(i) < image.height)
                .toArray());
        requireEnough(trees.size());
        NearestStems near = new NearestStems(trees);
        spacing = new Median()
                .evaluate(IntStream.range(0, trees.size())
                        .peek(i -> search.progress.check())
                        .mapToDouble(i -> near.distance(trees.x(i), trees.y(i), i))
                        .toArray());
        StemMapException.require(
                spacing >= LEAST_SPACING,
                "The stems are typically only " + Numbers.brief(spacing) + " pixels apart, so their crowns cannot be"
                        + " told apart on this image. Mark each crown once, or use a finer image.");
    }

    static void requireEnough(int trees) {
        StemMapException.require(
                trees >= FEWEST_TREES,
                "Teaching needs at least " + FEWEST_TREES + " marked trees in the plot and on the picture, but there "
                        + (trees == 1 ? "is " : "are ") + trees + ". Mark every tree in a patch that holds 30 to 150.");
    }

    /** How many of the image's further bands to learn from: all but flat ones at the end. */
    int usefulFurtherBands(double step) {
        int further = Math.min(search.image.furtherBands(), Raster.MOST_BANDS - 3);
        if (further == 0) return 0;
        Exposure exposure = colours(step, further).exposure;
        while (further > 0 && exposure.spread(2 + further) < FLAT) further--;
        return further;
    }

    private CrownColours colours(double step, int furtherBands) {
        return new CrownColours(search, step, CrownColours.bandsOf(search.image, furtherBands), collar);
    }

    /** Whether a place, in the image's pixels, lies in the plot. */
    boolean isInPlot(double x, double y) {
        double[] ground = scene.mapping.toGround(x, y);
        return scene.plot.contains(ground[0], ground[1]);
    }

    /**
     * The patches at a step. Of a large plot, those with the most trees are taken. Every crown gets the usual width.
     */
    List<Patch> cut(double step, int furtherBands) {
        CrownColours colours = colours(step, furtherBands);
        NearestStems near = new NearestStems(trees);
        List<Tile> tiles = Tile.covering(search.image, search.region, step, SIDE, RIM, search.progress);
        List<List<Spot>> held = tiles.stream().map(tile -> treesOn(tile, near)).collect(Collectors.toList());
        List<Integer> fullestFirst = IntStream.range(0, tiles.size())
                .boxed()
                .sorted(Comparator.comparingInt(t -> -held.get(t).size()))
                .collect(Collectors.toList());
        List<Patch> patches = new ArrayList<>();
        int room = MOST_PIXELS;
        for (int t : fullestFirst) {
            Tile tile = tiles.get(t);
            if (tile.width * tile.height > room) break;
            if (held.get(t).isEmpty() && !touchesPlot(tile)) continue;
            room -= tile.width * tile.height;
            Plane[] bands = colours.shares(tile);
            Plane marked = bands[0].like(i -> !Float.isNaN(bands[0].values[i]) && isMarked(tile, i) ? 1 : 0);
            Patch.Origin origin = new Patch.Origin(picture, tile.left * step, tile.top * step, step);
            Patch patch = new Patch(origin, bands, colours.exposure, marked, held.get(t));
            if (patch.hasMarkedGround()) patches.add(patch);
        }
        return patches;
    }

    /** A coarse look is enough, since it decides only whether open ground is learnt from. */
    private boolean touchesPlot(Tile tile) {
        tile.check.run();
        Bounds core = tile.core();
        return IntStream.range(0, 64)
                .anyMatch(k -> isInPlot(
                        core.minX + (k % 8 + 0.5) * core.width() / 8, core.minY + (k / 8 + 0.5) * core.height() / 8));
    }

    private boolean isMarked(Tile tile, int pixel) {
        int x = pixel % tile.width;
        int y = pixel / tile.width;
        if (x == 0) tile.check.run();
        return tile.owns(x, y) && isInPlot((tile.left + x + 0.5) * tile.step, (tile.top + y + 0.5) * tile.step);
    }

    private List<Spot> treesOn(Tile tile, NearestStems near) {
        tile.check.run();
        List<Spot> spots = new ArrayList<>();
        Bounds core = tile.core();
        near.within(core.centreX(), core.centreY(), core.diagonal() / 2 + 2 * RIM * tile.step, i -> {
            double x = trees.x(i) / tile.step - tile.left;
            double y = trees.y(i) / tile.step - tile.top;
            if (x >= 0 && y >= 0 && x < tile.width && y < tile.height)
                spots.add(new Spot(x, y, CrownNetwork.CROWN, 1, false));
        });
        spots.sort(Spot.READING_ORDER);
        return spots;
    }
}
