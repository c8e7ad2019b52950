package org.stemmap.digitize;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Randoms;

/**
 * Draws exercises from patches for one of the networks. An exercise is four crops side by side, each turned, mirrored,
 * zoomed and recoloured at random, so that a few dozen trees stand for those of other flights too. Immutable.
 */
final class Crops {
    /** The side of a crop, in the networks' pixels. */
    private static final int SIDE = 96;

    /** Crops are centred on the points of a grid with this spacing, in the marked ground. */
    private static final int GRID = 8;

    /** A crop is zoomed by up to e to this power, either way. */
    private static final double ZOOM = 0.4;

    /** The standard deviation of the logarithms by which light, contrast and saturation change. */
    private static final double TONE = 0.25;

    /**
     * The standard deviation of the tint that each band gets, in the inputs' units. Standardised ones get twice as
     * much.
     */
    private static final double TINT = 0.12;

    /** The share of crops that are blurred, as a coarser image would be. */
    private static final double BLURRED = 0.2;

    /** The input that stands for black, in the network that reads the colours as they are. */
    private static final double BLACK = -2;

    private final int member;
    private final int bands;

    /** For each of an exercise's four crops, the places from which its centre is drawn. */
    private final List<List<Centre>> centres = new ArrayList<>();

    /** A place at which a crop may be centred. */
    private static final class Centre {
        final Patch patch;
        final Plane[] inputs;
        final double x;
        final double y;

        Centre(Patch patch, Plane[] inputs, double x, double y) {
            this.patch = patch;
            this.inputs = inputs;
            this.x = x;
            this.y = y;
        }
    }

    /**
     * Two crops come from the patches and two from the earlier ones, or all four from the patches if there are none.
     */
    Crops(List<Patch> patches, List<Patch> earlier, int member) {
        this.member = member;
        bands = patches.get(0).bands.length;
        addCentres(patches);
        if (Patch.treeCount(earlier) > 0) addCentres(earlier);
    }

    /** One crop is sure to hold a tree, and one shows the open ground in its true share. */
    private void addCentres(List<Patch> patches) {
        List<Centre> atTrees = new ArrayList<>();
        List<Centre> anywhere = new ArrayList<>();
        for (Patch patch : patches) {
            Plane[] inputs = CrownNetwork.inputsOf(member, patch.exposure.inputs(patch.bands));
            for (Spot tree : patch.trees) atTrees.add(new Centre(patch, inputs, tree.x, tree.y));
            for (int y = GRID / 2; y < patch.marked.height; y += GRID) {
                for (int x = GRID / 2; x < patch.marked.width; x += GRID) {
                    if (patch.isMarked(x, y)) anywhere.add(new Centre(patch, inputs, x, y));
                }
            }
        }
        if (!atTrees.isEmpty()) centres.add(atTrees);
        if (!anywhere.isEmpty()) centres.add(anywhere);
    }

    Exercise draw(SplittableRandom random) {
        Exercise exercise = new Exercise(bands, 2 * SIDE);
        for (int k = 0; k < 4; k++) {
            List<Centre> places = centres.get(k % centres.size());
            cut(places.get(random.nextInt(places.size())), exercise, k % 2 * SIDE, k / 2 * SIDE, random);
        }
        return exercise;
    }

    private void cut(Centre centre, Exercise exercise, int left, int top, SplittableRandom random) {
        Patch patch = centre.patch;
        double zoom = Math.exp(random.nextDouble(-ZOOM, ZOOM));
        double angle = random.nextBoolean() ? random.nextDouble(2 * Math.PI) : random.nextInt(4) * Math.PI / 2;
        AffineTransform toPatch = AffineTransform.getTranslateInstance(
                inward(centre.x, patch.marked.width, random), inward(centre.y, patch.marked.height, random));
        toPatch.rotate(angle);
        toPatch.scale((random.nextBoolean() ? 1 : -1) / zoom, 1 / zoom);
        toPatch.translate(-SIDE / 2.0, -SIDE / 2.0);
        double[] at = new double[2 * SIDE * SIDE];
        for (int i = 0; i < SIDE * SIDE; i++) {
            at[2 * i] = i % SIDE + 0.5;
            at[2 * i + 1] = i / SIDE + 0.5;
        }
        toPatch.transform(at, 0, at, 0, SIDE * SIDE);
        Plane seen = new Plane(SIDE, SIDE).like(i -> hasData(patch, at[2 * i], at[2 * i + 1]) ? 1 : 0);
        Plane[] crop = new Plane[centre.inputs.length];
        double blur = random.nextDouble() < BLURRED ? random.nextDouble(0.5, 1.3) : 0;
        for (int c = 0; c < crop.length; c++) {
            Plane source = centre.inputs[c];
            crop[c] = seen.like(i -> source.between(at[2 * i] - 0.5, at[2 * i + 1] - 0.5));
            if (blur > 0) crop[c] = crop[c].blurred(blur);
        }
        recolour(crop, seen, random);
        for (int c = 0; c < crop.length; c++) {
            for (int y = 0; y < SIDE; y++)
                System.arraycopy(
                        crop[c].values, y * SIDE, exercise.inputs[c].values, (top + y) * 2 * SIDE + left, SIDE);
        }
        // The rim of a crop does not count, since it borders on other crops.
        for (int y = 1; y < SIDE / 2 - 1; y++) {
            for (int x = 1; x < SIDE / 2 - 1; x++) {
                int i = 2 * y * SIDE + 2 * x;
                if (patch.isMarked(at[2 * i], at[2 * i + 1])) exercise.know(left / 2 + x, top / 2 + y);
            }
        }
        for (Spot tree : patch.trees) exercise.want(inCrop(tree, toPatch, zoom), left / 2, top / 2, SIDE / 2);
    }

    /** Moves a coordinate a little at random, and far enough from the edges that most of the crop is on the patch. */
    private static double inward(double at, int length, SplittableRandom random) {
        double margin = Math.min(0.3 * SIDE, length / 2.0);
        double moved = at + random.nextDouble(-SIDE / 4.0, SIDE / 4.0);
        return Math.max(margin, Math.min(length - margin, moved));
    }

    private static boolean hasData(Patch patch, double x, double y) {
        Plane red = patch.bands[0];
        return x >= 0 && y >= 0 && x < red.width && y < red.height && !Float.isNaN(red.at((int) x, (int) y));
    }

    private static Spot inCrop(Spot tree, AffineTransform toPatch, double zoom) {
        double[] at = {tree.x, tree.y};
        try {
            toPatch.inverseTransform(at, 0, at, 0, 1);
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException(e);
        }
        return new Spot(at[0], at[1], tree.diameter * zoom, 1, false);
    }

    /** Another light, haze and camera. Ground that is not seen becomes 0. */
    private void recolour(Plane[] crop, Plane seen, SplittableRandom random) {
        double contrast = Math.exp(TONE * Randoms.gaussian(random));
        double saturation = Math.exp(TONE * Randoms.gaussian(random));
        double light = TONE * Randoms.gaussian(random);
        // More light multiplies the colours as they are. Standardised ones change only as the image's mean does.
        double gain = member == 0 ? Math.exp(light) : 1;
        double shift = member == 0 ? BLACK * (1 - gain) : light;
        Plane grey = seen.like(i -> (crop[0].values[i] + crop[1].values[i] + crop[2].values[i]) / 3);
        for (int c = 0; c < crop.length; c++) {
            float[] values = crop[c].values;
            double mean = meanOf(c < 3 ? grey : crop[c], seen);
            double tint = TINT * Randoms.gaussian(random) * (member == 0 ? 1 : 2);
            for (int i = 0; i < values.length; i++) {
                double value = c < 3 ? grey.values[i] + saturation * (values[i] - grey.values[i]) : values[i];
                values[i] = (float) (seen.values[i] * (gain * (mean + contrast * (value - mean)) + shift + tint));
            }
        }
    }

    private static double meanOf(Plane plane, Plane seen) {
        double sum = 0;
        double count = 0;
        for (int i = 0; i < seen.values.length; i++) {
            sum += seen.values[i] * plane.values[i];
            count += seen.values[i];
        }
        return sum / Math.max(1, count);
    }
}
