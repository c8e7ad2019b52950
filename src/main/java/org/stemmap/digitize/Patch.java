package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;

/**
 * A piece of an image, at the scale that the networks read, with ground on which the user has marked every tree.
 * Positions are its own pixels, from its top left corner, unless they are said to be the image's. Immutable.
 */
final class Patch {
    /** A crown matches a marked tree within this share of the trees' spacing, so that it is nearer than a neighbour. */
    private static final double MATCH = 0.5;

    /** A crown is taken to be no narrower than this many pixels, unless the trees stand closer than twice that. */
    private static final double NARROWEST = 12;

    /** A crown is taken to be no wider than this many times the trees' spacing. */
    private static final double WIDEST = 1.5;

    /** Some ground, in the image's pixels. */
    interface Ground {
        boolean holds(double x, double y);
    }

    /** Where a patch was cut from. Immutable. */
    static final class Origin {
        /** The image's {@link Raster#fingerprint}. */
        final long picture;

        /** The patch's corner on the image, and the side of one of its pixels, in the image's pixels. */
        final double left;

        final double top;
        final double step;

        Origin(long picture, double left, double top, double step) {
            this.picture = picture;
            this.left = left;
            this.top = top;
            this.step = step;
        }
    }

    final Origin origin;
    /** As {@link CrownColours#shares}. */
    final Plane[] bands;

    final Exposure exposure;
    /** 1 where every tree is marked, and 0 elsewhere. */
    final Plane marked;

    /** The marked trees. Those just outside the marked ground are among them where they are known. */
    final List<Spot> trees;

    Patch(Origin origin, Plane[] bands, Exposure exposure, Plane marked, List<Spot> trees) {
        this.origin = origin;
        this.bands = bands.clone();
        this.exposure = exposure;
        this.marked = marked;
        this.trees = Collections.unmodifiableList(new ArrayList<>(trees));
    }

    int pixels() {
        return marked.values.length;
    }

    /** In the image's pixels. */
    Bounds bounds() {
        return new Bounds(
                origin.left,
                origin.top,
                origin.left + marked.width * origin.step,
                origin.top + marked.height * origin.step);
    }

    boolean isMarked(double x, double y) {
        return x >= 0 && y >= 0 && x < marked.width && y < marked.height && marked.at((int) x, (int) y) > 0;
    }

    boolean hasMarkedGround() {
        return IntStream.range(0, pixels()).anyMatch(i -> marked.values[i] > 0);
    }

    /** Whether a spot in the image's pixels lies on the marked ground. */
    boolean holds(Spot onImage) {
        return isMarked((onImage.x - origin.left) / origin.step, (onImage.y - origin.top) / origin.step);
    }

    /** Those of the spots that lie on the marked ground. */
    List<Spot> onMarkedGround(List<Spot> spots) {
        return spots.stream().filter(spot -> isMarked(spot.x, spot.y)).collect(Collectors.toList());
    }

    private Spot onImage(Spot spot) {
        double step = origin.step;
        return new Spot(
                origin.left + spot.x * step, origin.top + spot.y * step, spot.diameter * step, spot.strength, false);
    }

    /** The patch with nothing known of any other ground than this. */
    Patch keeping(Ground ground) {
        Ground own = (x, y) -> ground.holds(origin.left + x * origin.step, origin.top + y * origin.step);
        Plane rest = marked.like(
                i -> marked.values[i] > 0 && own.holds(i % marked.width + 0.5, i / marked.width + 0.5) ? 1 : 0);
        List<Spot> known =
                trees.stream().filter(tree -> own.holds(tree.x, tree.y)).collect(Collectors.toList());
        return new Patch(origin, bands, exposure, rest, known);
    }

    /**
     * A click tells no crown's width, so each tree gets the one that the networks see there, within what the spacing
     * allows. The spacing is in the image's pixels.
     */
    Patch withWidthsBy(CrownNetwork network, double spacing, Progress progress) {
        Plane widths = answerOf(network, progress)[1];
        double apart = spacing / origin.step;
        List<Spot> measured = new ArrayList<>();
        for (Spot tree : trees) {
            double seen = Peaks.diameter(widths.between(tree.x / 2 - 0.5, tree.y / 2 - 0.5));
            double width = Numbers.clamp(seen, Math.min(NARROWEST, apart / 2), WIDEST * apart);
            measured.add(new Spot(tree.x, tree.y, Math.max(1, width), 1, false));
        }
        return new Patch(origin, bands, exposure, marked, measured);
    }

    private Plane[] answerOf(CrownNetwork network, Progress progress) {
        return network.averaged(exposure.inputs(bands), progress::check);
    }

    static int pixelCount(List<Patch> patches) {
        return patches.stream().mapToInt(Patch::pixels).sum();
    }

    /** The number of trees on the patches' marked ground. */
    static int treeCount(List<Patch> patches) {
        return patches.stream()
                .mapToInt(patch -> patch.onMarkedGround(patch.trees).size())
                .sum();
    }

    /** The trees of one image's patches, to score against. The spacing is in the image's pixels. */
    static Marking marking(List<Patch> patches, double spacing, Progress progress) {
        List<Spot> trees = patches.stream()
                .flatMap(patch -> patch.onMarkedGround(patch.trees).stream().map(patch::onImage))
                .collect(Collectors.toList());
        return new Marking(Spot.positions(trees), MATCH * spacing, progress);
    }

    /** All that networks find on the marked ground of one image's patches, down to the faintest, in its pixels. */
    static List<Spot> crownsOf(List<Patch> patches, CrownNetwork network, Progress progress) {
        return Parallel.map(patches.size(), progress, k -> {
                    Patch patch = patches.get(k);
                    List<Spot> peaks = Peaks.of(patch.answerOf(network, progress), Peaks.FAINTEST);
                    return patch.onMarkedGround(Peaks.thinned(peaks, progress)).stream()
                            .map(patch::onImage);
                })
                .stream()
                .flatMap(crowns -> crowns)
                .collect(Collectors.toList());
    }
}
