package org.stemmap.digitize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Numbers;

/**
 * What the crown networks read. One gets red, green and blue as they are. The other gets them less their means over
 * the image, over the spread of its grey, and with the hue made stronger, so that haze and exposure do not matter.
 * Ground without data is 0. Immutable.
 */
final class CrownColours {
    /** As a share of white. It keeps the grain of an even lawn or lake from being blown up. */
    private static final double LEAST_SPREAD = 0.04;

    private static final double HUE_GAIN = 3;

    private final Raster image;
    private final int[] bands;
    private final boolean collar;
    private final double[] means = new double[3];
    private final double spread;
    private final double white;

    /** The bands are those to take for red, green and blue. With a collar, blank pixels have no data. */
    CrownColours(Search search, double step, int[] bands, boolean collar) {
        image = search.image;
        this.bands = bands.clone();
        this.collar = collar;
        List<double[]> pixels = search.sample(step, this::read).stream()
                .flatMap(planes -> IntStream.range(0, planes[0].values.length)
                        .filter(i -> i % 3 == 0 && hasData(planes, i))
                        .mapToObj(i -> new double[] {planes[0].values[i], planes[1].values[i], planes[2].values[i]}))
                .collect(Collectors.toList());
        Arrays.setAll(
                means,
                c -> pixels.stream().mapToDouble(pixel -> pixel[c]).average().orElse(0));
        double[] greys = pixels.stream().mapToDouble(StatUtils::mean).toArray();
        double bright = greys.length == 0 ? 255 : new Percentile().evaluate(greys, 99.5);
        // Other samples than bytes fill an unknown part of their range, so white is a little above the brightest.
        white = bright > 255 || bright > 0 && bright < 2 ? 1.15 * bright : 255;
        spread = (greys.length == 0 ? 0 : Math.sqrt(StatUtils.populationVariance(greys))) + LEAST_SPREAD * white;
    }

    private Plane[] read(Tile tile) {
        if (image.bands() >= 3)
            return Arrays.stream(bands)
                    .mapToObj(band -> image.read(band, tile, 1))
                    .toArray(Plane[]::new);
        Plane grey = image.read(0, tile, 1);
        return new Plane[] {grey, grey, grey};
    }

    private boolean hasData(Plane[] planes, int i) {
        float red = planes[0].values[i];
        float green = planes[1].values[i];
        float blue = planes[2].values[i];
        return Float.isFinite(red + green + blue) && !(collar && Raster.isBlank(red, green, blue));
    }

    /** Padded on the right and below to the network's grid. */
    Plane[] of(Tile tile) {
        Plane[] raw = read(tile);
        int width = tile.width + Math.floorMod(-tile.width, CrownNetwork.GRID);
        Plane[] planes = new Plane[6];
        Arrays.setAll(planes, c -> new Plane(width, tile.height + Math.floorMod(-tile.height, CrownNetwork.GRID)));
        double mean = StatUtils.mean(means);
        for (int i = 0; i < raw[0].values.length; i++) {
            if (!hasData(raw, i)) continue;
            double grey = (raw[0].values[i] + raw[1].values[i] + raw[2].values[i]) / 3.0 - mean;
            int at = i / tile.width * width + i % tile.width;
            for (int c = 0; c < 3; c++) {
                planes[c].values[at] = (float) (4 * (Numbers.clamp(raw[c].values[i] / white, 0, 1) - 0.5));
                planes[3 + c].values[at] = (float) ((grey + HUE_GAIN * (raw[c].values[i] - means[c] - grey)) / spread);
            }
        }
        return planes;
    }
}
