package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;

/**
 * Scores each place as a crown's centre: crown-like pixels under a Gaussian, less those under a wider one, at three
 * scales. Lengths are working pixels, of which a typical crown is {@link #SIZE} wide. Immutable.
 */
final class CrownModel {
    static final double SIZE = 10;
    static final double SCALE_RATIO = 1.5;
    /**
     * The weights of the seven features and then the named constants below, tuned together on NEON images.
     * docs/digitizing.md gives the method and the scores on sites that were left out.
     */
    static final CrownModel TUNED = new CrownModel(
            1.17, -0.7, 1.05, 0.99, -0.82, -0.81, 1.03, -0.25, -1.09, 1.69, 0.79, 0.35, 0.11, 0.09, 0.07, -0.13, 0.01,
            0.55, 0.84);

    private static final int FEATURES = 7;
    private static final int BRIGHT = 7;
    private static final int BIAS = 8;
    private static final int SIGMA = 9;
    private static final int SURROUND = 10;
    private static final int ROUGH = 11;
    private static final int FINE_ROUGH = 12;
    private static final int GLARE = 13;
    private static final int SHADOW = 14;
    private static final int SMALL = 15;
    private static final int LARGE = 16;
    private static final int THRESHOLD = 17;
    private static final int APART = 18;
    /**
     * A spot that is this much greener than its surround is a crown, however smooth or dark. Few crowns in the tuning
     * images stand out so, which is why this is set and not tuned.
     */
    private static final double VIVID = 0.15;

    private static final double VIVID_GAIN = 20;
    private final double[] constants;

    CrownModel(double... constants) {
        this.constants = constants.clone();
    }

    double[] constants() {
        return constants.clone();
    }

    double threshold() {
        return constants[THRESHOLD];
    }
    /** The least distance between two crowns' centres, over the geometric mean of their size and the typical one. */
    double apart() {
        return constants[APART];
    }

    CrownModel withThreshold(double threshold) {
        double[] changed = constants();
        changed[THRESHOLD] = threshold;
        return new CrownModel(changed);
    }
    /**
     * Leans the colour weights towards the examples' mean colour, the more so the less they look like crowns already.
     */
    CrownModel towards(double[] colour) {
        double squared = StatUtils.sumSq(colour);
        double trust = Numbers.clamp(
                constants[BIAS]
                        + IntStream.range(0, colour.length)
                                .mapToDouble(c -> constants[c] * colour[c])
                                .sum(),
                0,
                1);
        double lean = 3 - 2.5 * trust;
        double[] changed = constants();
        for (int c = 0; c < FEATURES; c++)
            changed[c] = trust * constants[c] + (c < colour.length ? lean * colour[c] / Math.max(1, squared) : 0);
        changed[BIAS] = trust * constants[BIAS] - lean * Math.min(1, squared) / 2;
        for (int c : new int[] {BRIGHT, GLARE, SHADOW, ROUGH, FINE_ROUGH}) changed[c] *= trust;
        return new CrownModel(changed);
    }
    /** The local maxima of the response in a tile's core that reach the threshold. */
    List<Spot> peaks(CrownFeatures features, Tile tile) {
        Plane[] responses = responses(features, tile);
        Plane best = responses[0].like(
                i -> Math.max(responses[0].values[i], Math.max(responses[1].values[i], responses[2].values[i])));
        List<Spot> peaks = new ArrayList<>();
        for (int i = 0; i < best.values.length; i++) {
            int x = i % best.width;
            int y = i / best.width;
            float value = best.values[i];
            if (value < threshold() || !tile.owns(x, y) || !isPeak(best, x, y)) continue;
            double scale = responses[1].values[i] == value
                    ? Plane.vertex(responses[0].values[i], value, responses[2].values[i])
                    : responses[0].values[i] == value ? -1 : 1;
            // A crown that the image's edge cuts has no slope on that side, and stays a pixel within it.
            double across = x == 0
                    ? 0.5
                    : x == best.width - 1 ? -0.5 : Plane.vertex(best.at(x - 1, y), value, best.at(x + 1, y));
            double down = y == 0
                    ? 0.5
                    : y == best.height - 1 ? -0.5 : Plane.vertex(best.at(x, y - 1), value, best.at(x, y + 1));
            peaks.add(tile.spot(x + across, y + down, SIZE * Math.pow(SCALE_RATIO, scale), value, false));
        }
        return peaks;
    }
    /** A flat stretch of the response is no peak. */
    private static boolean isPeak(Plane plane, int x, int y) {
        boolean falls = false;
        for (int k = 0; k < 9; k++) {
            float other = plane.at(x + k % 3 - 1, y + k / 3 - 1);
            if (other > plane.at(x, y)) return false;
            falls |= other < plane.at(x, y) - 1e-4;
        }
        return falls;
    }

    private Plane[] responses(CrownFeatures features, Tile tile) {
        Plane[] planes = features.planes;
        Plane light = planes[CrownFeatures.BRIGHTNESS];
        Plane crown = light.like(i -> {
            double sum = constants[BIAS] + constants[BRIGHT] * Math.max(0, light.values[i]);
            for (int f = 0; f < FEATURES; f++) sum += constants[f] * planes[f].values[i];
            return Double.isNaN(sum) ? -1 : sum / Math.sqrt(1 + sum * sum);
        });
        Plane context = light.like(i -> Float.isNaN(light.values[i])
                        ? -1
                        : constants[ROUGH] * planes[CrownFeatures.TEXTURE].values[i]
                                + constants[FINE_ROUGH] * planes[CrownFeatures.FINE_TEXTURE].values[i]
                                + constants[GLARE] * Math.max(0, light.values[i] - 0.7)
                                + constants[SHADOW] * Math.max(0, -light.values[i] - 0.5))
                .blurred(0.7 * SIZE);
        Plane[] blurs = new Plane[5];
        for (int k = 0; k < blurs.length; k++) {
            tile.check.run();
            blurs[k] = crown.blurred(constants[SIGMA] * Math.pow(SCALE_RATIO, k - 1));
        }
        double[] offsets = {constants[SMALL], 0, constants[LARGE]};
        return IntStream.range(0, 3)
                .mapToObj(k -> light.like(i -> blurs[k].values[i]
                        - constants[SURROUND] * blurs[k + 2].values[i]
                        + context.values[i]
                        + offsets[k]
                        + VIVID_GAIN * Math.max(0, planes[CrownFeatures.GREEN_SPOT].values[i] - VIVID)))
                .toArray(Plane[]::new);
    }
}
