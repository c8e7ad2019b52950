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
    /** Brightness, green less red, green less blue, greenness, and the three named above. NaN where there is no data. */
    final Plane[] planes;

    private CrownFeatures(Plane... planes) {
        this.planes = planes;
    }
    /** An image's own means and spreads of colour, which make the features independent of its exposure and colour cast. Immutable. */
    static final class Levels {
        /** Colour ratios that vary less than this are noise, and are not stretched. */
        private static final double LEAST_SPREAD = 0.012;

        private final Raster image;
        private final double dim;
        private final double[] mean = new double[COLOURS];
        private final double[] spread = new double[COLOURS];

        Levels(Search search, double step) {
            image = search.image;
            List<Plane[]> sample = search.sample(step, this::bands);
            dim = 0.2
                            * known(sample.stream().map(Levels::brightness))
                                    .map(Math::abs)
                                    .average()
                                    .orElse(1)
                    + Float.MIN_NORMAL;
            List<Plane[]> colours = sample.stream()
                    .map(bands -> colours(bands, brightness(bands)))
                    .collect(Collectors.toList());
            for (int c = 0; c < COLOURS; c++) {
                int colour = c;
                double[] values =
                        known(colours.stream().map(planes -> planes[colour])).toArray();
                mean[c] = StatUtils.mean(values);
                spread[c] =
                        Math.max(c == BRIGHTNESS ? 0.25 * dim : LEAST_SPREAD, Math.sqrt(StatUtils.variance(values)));
            }
        }

        private static DoubleStream known(Stream<Plane> planes) {
            return planes.flatMapToDouble(
                            plane -> IntStream.range(0, plane.values.length).mapToDouble(i -> plane.values[i]))
                    .filter(Double::isFinite);
        }

        private Plane[] bands(Tile tile) {
            return halved(fineBands(tile));
        }

        private Plane[] fineBands(Tile tile) {
            return IntStream.range(0, image.bands() < 3 ? 1 : Math.min(4, image.bands()))
                    .mapToObj(band -> image.read(band, tile, 2))
                    .toArray(Plane[]::new);
        }

        private static Plane[] halved(Plane[] fine) {
            return Arrays.stream(fine).map(Plane::halved).toArray(Plane[]::new);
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

        private Plane[] colours(Plane[] bands, Plane light) {
            if (bands.length == 1)
                return new Plane[] {
                    light, light.like(i -> 0), light.like(i -> 0), light.like(i -> light.values[i] / (15 * dim))
                };
            float[] red = bands[0].values;
            float[] green = bands[1].values;
            Plane overRed = light.like(i -> (green[i] - red[i]) / (light.values[i] + dim));
            Plane overBlue = light.like(i -> (green[i] - bands[2].values[i]) / (light.values[i] + dim));
            return new Plane[] {
                light,
                overRed,
                overBlue,
                light.like(i -> bands.length == 4
                        ? (bands[3].values[i] - red[i]) / (bands[3].values[i] + red[i] + dim)
                        : overRed.values[i] + overBlue.values[i])
            };
        }

        CrownFeatures of(Tile tile) {
            Plane[] fine = fineBands(tile);
            Plane[] bands = halved(fine);
            Plane light = brightness(bands);
            Plane[] raw = colours(bands, light);
            Plane[] planes = new Plane[PLAIN_GREENNESS + 1];
            for (int c = 0; c < COLOURS; c++) {
                int colour = c;
                planes[c] =
                        light.like(i -> Numbers.clamp((raw[colour].values[i] - mean[colour]) / spread[colour], -3, 3));
            }
            planes[TEXTURE] = texture(light.slope(), light);
            planes[FINE_TEXTURE] = texture(brightness(fine).slope().halved(), light);
            planes[PLAIN_GREENNESS] = light.like(i ->
                    bands.length == 1 ? 0 : Numbers.clamp(10 * (raw[1].values[i] + raw[2].values[i]) - 1, -2, 2));
            return new CrownFeatures(planes);
        }

        private Plane texture(Plane slope, Plane light) {
            return light.like(i -> {
                double texture = Math.log(slope.values[i] / (Math.abs(light.values[i]) + dim) + 0.02) + 2.5;
                return Double.isNaN(texture) ? 0 : Math.max(texture, -1.2);
            });
        }
    }
}
