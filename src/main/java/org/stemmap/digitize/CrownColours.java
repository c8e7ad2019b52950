package org.stemmap.digitize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Numbers;

/** Reads an image for the crown networks: red, green, blue and any further bands, as shares of white. Immutable. */
final class CrownColours {
    /** Values beyond these are codes for no data, such as -9999, even where the file does not say so. */
    private static final float NO_DATA = -9000;

    private static final float HUGE_NO_DATA = 1e30f;

    /** Glints are cut off at this many times white, so that one wild pixel does not swamp its surroundings. */
    private static final double BRIGHTEST = 4;

    /** Samples that are no bytes but reach this high, and no higher than 255, were most likely bytes once. */
    private static final double DARKEST_BYTES = 64;

    final Exposure exposure;
    private final Raster image;
    private final int[] bands;
    private final boolean collar;
    private final double[] whites;

    /**
     * The bands are those to take for red, green and blue, and then any others. With a collar, blank pixels have no
     * data.
     */
    CrownColours(Search search, double step, int[] bands, boolean collar) {
        image = search.image;
        this.bands = bands.clone();
        this.collar = collar;
        List<Plane[]> tiles = search.sample(step, this::read);
        double[][] samples = new double[bands.length][];
        Arrays.setAll(samples, c -> tiles.stream()
                .flatMapToDouble(planes ->
                        IntStream.range(0, (planes[c].values.length + 2) / 3).mapToDouble(i -> planes[c].values[3 * i]))
                .filter(Double::isFinite)
                .toArray());
        double[] greys = new double[samples[0].length];
        Arrays.setAll(greys, i -> (samples[0][i] + samples[1][i] + samples[2][i]) / 3);
        whites = new double[bands.length];
        double[] means = new double[bands.length];
        double[] spreads = new double[bands.length];
        for (int c = 0; c < bands.length; c++) {
            double[] values = c < 3 ? greys : samples[c];
            whites[c] = white(values);
            if (values.length == 0) continue;
            means[c] = StatUtils.mean(samples[c]) / whites[c];
            spreads[c] = Math.sqrt(StatUtils.populationVariance(values)) / whites[c];
        }
        exposure = new Exposure(means, spreads);
    }

    /** The bands of a grey or colour image, with so many of its further bands. */
    static int[] bandsOf(Raster image, int further) {
        IntStream visible = image.isGrey() ? IntStream.of(0, 0, 0) : IntStream.of(0, 1, 2);
        int first = image.bands() - image.furtherBands();
        return IntStream.concat(visible, IntStream.range(first, first + further))
                .toArray();
    }

    /** Other samples than bytes fill an unknown part of their range, so white is a little above the brightest. */
    private double white(double[] values) {
        if (values.length == 0) return 255;
        double bright = new Percentile().evaluate(values, 99.5);
        boolean likeBytes = bright <= 255 && bright >= (image.hasBytes() ? 2 : DARKEST_BYTES);
        return likeBytes || bright <= 0 ? 255 : 1.15 * bright;
    }

    /** The bands in the image's own values, with NaN for no data. */
    private Plane[] read(Tile tile) {
        Plane[] planes = new Plane[bands.length];
        for (int c = 0; c < bands.length; c++)
            planes[c] = c > 0 && bands[c] == bands[0] ? planes[0].copy() : image.read(bands[c], tile, 1);
        for (int i = 0; i < planes[0].values.length; i++) {
            float red = planes[0].values[i];
            float green = planes[1].values[i];
            float blue = planes[2].values[i];
            boolean seen =
                    isData(red) && isData(green) && isData(blue) && !(collar && Raster.isBlank(red, green, blue));
            for (Plane plane : planes) {
                if (!seen || !isData(plane.values[i])) plane.values[i] = Float.NaN;
            }
        }
        return planes;
    }

    private static boolean isData(float value) {
        return value > NO_DATA && value < HUGE_NO_DATA;
    }

    /** The bands as shares of white, with NaN for no data. */
    Plane[] shares(Tile tile) {
        Plane[] planes = read(tile);
        for (int c = 0; c < planes.length; c++) {
            float[] values = planes[c].values;
            for (int i = 0; i < values.length; i++)
                values[i] = (float) Numbers.clamp(values[i] / whites[c], -BRIGHTEST, BRIGHTEST);
        }
        return planes;
    }
}
