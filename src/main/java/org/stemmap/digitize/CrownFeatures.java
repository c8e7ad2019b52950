package org.stemmap.digitize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;

/** What tells crown from ground and shadow at each pixel of a tile: brightness, colour and texture. */
final class CrownFeatures {
    /** The planes below this index are colours, which are given in standard deviations from the image's mean. */
    static final int COLOURS = 4;

    static final int BRIGHTNESS = 0;
    static final int GREENNESS = 3;
    static final int TEXTURE = 4;
    static final int FINE_TEXTURE = 5;
    static final int PLAIN_GREENNESS = 6;
    /** How much greener a crown-sized spot is than its surround, as measured. */
    static final int GREEN_SPOT = 7;
    /** Brightness, green less red, green less blue, greenness, and the four named above. NaN where there is no data. */
    final Plane[] planes;

    private CrownFeatures(Plane... planes) {
        this.planes = planes;
    }
    /**
     * An image's own means and spreads, which make the features independent of its exposure, colour cast and sharpness.
     * Immutable.
     */
    static final class Levels {
        /** Colour ratios that vary less than this are noise, and are not stretched. */
        private static final double LEAST_SPREAD = 0.012;
        /**
         * Texture is set against that of a sharp aerial image, and against the image's own only where that is clearly
         * smoother.
         */
        private static final double USUAL_TEXTURE = -2.43;

        private final Raster image;
        private final double dim;
        private final double[] mean = new double[PLAIN_GREENNESS];
        private final double[] spread = new double[PLAIN_GREENNESS];
        private final int bandCount;

        Levels(Search search, double step) {
            image = search.image;
            List<Plane[]> sample = search.sample(step, tile -> fineBands(tile, Math.min(4, image.bands())));
            boolean grey = image.bands() < 3
                    || sample.stream()
                            .allMatch(bands -> Arrays.equals(bands[0].values, bands[1].values)
                                    && Arrays.equals(bands[1].values, bands[2].values));
            bandCount = grey ? 1 : Math.min(4, image.bands());
            dim = 0.2
                            * known(sample.stream().map(bands -> brightness(Arrays.copyOf(bands, bandCount))))
                                    .map(Math::abs)
                                    .average()
                                    .orElse(1)
                    + Float.MIN_NORMAL;
            List<Plane[]> measured = sample.stream()
                    .map(bands -> measure(Arrays.copyOf(bands, bandCount)))
                    .collect(Collectors.toList());
            for (int f = 0; f < mean.length; f++) {
                int feature = f;
                double[] values =
                        known(measured.stream().map(planes -> planes[feature])).toArray();
                mean[f] = f < COLOURS ? StatUtils.mean(values) : Math.min(USUAL_TEXTURE, StatUtils.mean(values) + 0.25);
                spread[f] = f >= COLOURS
                        ? 1
                        : Math.max(f == BRIGHTNESS ? 0.25 * dim : LEAST_SPREAD, Math.sqrt(StatUtils.variance(values)));
            }
        }

        private static DoubleStream known(Stream<Plane> planes) {
            return planes.flatMapToDouble(
                            plane -> IntStream.range(0, plane.values.length).mapToDouble(i -> plane.values[i]))
                    .filter(Double::isFinite);
        }

        private Plane[] fineBands(Tile tile, int count) {
            return IntStream.range(0, count)
                    .mapToObj(band -> image.read(band, tile, 2))
                    .toArray(Plane[]::new);
        }
        /** The pure black or white collar of an orthophoto is no ground. */
        private static Plane brightness(Plane[] bands) {
            if (bands.length == 1) return bands[0];
            return bands[0].like(i -> {
                double mean = (bands[0].values[i] + bands[1].values[i] + bands[2].values[i]) / 3.0;
                return mean == 0 || Math.abs(mean - 255) < 1e-3 && Math.abs(bands[0].values[i] - 255) < 1e-3
                        ? Double.NaN
                        : mean;
            });
        }
        /**
         * The colours and textures, before they are set against the image's own. In a grey image, brightness stands in
         * for greenness.
         */
        private Plane[] measure(Plane[] fine) {
            Plane[] bands = Arrays.stream(fine).map(Plane::halved).toArray(Plane[]::new);
            Plane light = brightness(bands);
            boolean grey = bands.length == 1;
            float[] red = bands[0].values;
            Plane overRed = light.like(i -> grey ? 0 : (bands[1].values[i] - red[i]) / (light.values[i] + dim));
            Plane overBlue =
                    light.like(i -> grey ? 0 : (bands[1].values[i] - bands[2].values[i]) / (light.values[i] + dim));
            Plane green = light.like(i -> grey
                    ? light.values[i] / (15 * dim)
                    : bands.length == 4
                            ? (bands[3].values[i] - red[i]) / (bands[3].values[i] + red[i] + dim)
                            : overRed.values[i] + overBlue.values[i]);
            return new Plane[] {
                light,
                overRed,
                overBlue,
                green,
                texture(light.slope(), light),
                texture(brightness(fine).slope().halved(), light)
            };
        }

        CrownFeatures of(Tile tile) {
            Plane[] raw = measure(fineBands(tile, bandCount));
            Plane[] planes = new Plane[GREEN_SPOT + 1];
            for (int f = 0; f < mean.length; f++) {
                int feature = f;
                planes[f] = raw[f].like(i -> feature >= COLOURS && Float.isNaN(raw[feature].values[i])
                        ? 0
                        : Numbers.clamp((raw[feature].values[i] - mean[feature]) / spread[feature], -3, 3));
            }
            planes[PLAIN_GREENNESS] = raw[0].like(i ->
                    bandCount == 1 ? 0 : Numbers.clamp(10 * (raw[1].values[i] + raw[2].values[i]) - 1, -2, 2));
            Plane green = raw[0].like(
                    i -> Float.isNaN(raw[GREENNESS].values[i]) ? mean[GREENNESS] : raw[GREENNESS].values[i]);
            Plane spot = green.blurred(0.25 * CrownModel.SIZE);
            Plane surround = green.blurred(0.6 * CrownModel.SIZE);
            planes[GREEN_SPOT] = green.like(i -> spot.values[i] - surround.values[i]);
            return new CrownFeatures(planes);
        }

        private Plane texture(Plane slope, Plane light) {
            return light.like(i -> Math.log(slope.values[i] / (Math.abs(light.values[i]) + dim) + 0.025));
        }
    }
}
