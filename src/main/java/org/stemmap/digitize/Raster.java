package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.stand.DataOutline;

/**
 * The image that a detector reads: grey, or red, green and blue, and then perhaps further bands such as near-infrared.
 * NaN is NoData.
 */
public final class Raster {
    /** No detector reads more bands than this. */
    public static final int MOST_BANDS = 16;

    public final int width;
    public final int height;
    private final List<RandomAccessibleInterval<? extends RealType<?>>> bands;
    /** The bands are two-dimensional, of one size, and begin at (0, 0). They are read, never copied whole. */
    public Raster(List<RandomAccessibleInterval<? extends RealType<?>>> bands) {
        this.bands = new ArrayList<>(bands);
        width = (int) bands.get(0).dimension(0);
        height = (int) bands.get(0).dimension(1);
    }

    public int bands() {
        return bands.size();
    }

    /** Whether the first band stands for all three colours. */
    boolean isGrey() {
        return bands() < 3;
    }

    /** How many bands come after the grey or the colours. */
    int furtherBands() {
        return bands() - (isGrey() ? 1 : 3);
    }

    boolean hasBytes() {
        return bands.get(0).randomAccess().get().getBitsPerPixel() <= Byte.SIZE;
    }

    /** A number by which the same picture is known again: a hash of its size and of a grid of its pixels. */
    long fingerprint() {
        int samples = 32;
        RandomAccess<? extends RealType<?>> access = bands.get(0).randomAccess();
        long hash = (long) width << 32 | height;
        for (int k = 0; k < samples * samples; k++) {
            access.setPosition((2L * (k % samples) + 1) * width / (2 * samples), 0);
            access.setPosition((2L * (k / samples) + 1) * height / (2 * samples), 1);
            hash = hash * 1_000_003 + Float.floatToIntBits(access.get().getRealFloat());
        }
        return hash;
    }

    /** The middle of the image, at most this many pixels each way. */
    Raster middle(int side) {
        int w = Math.min(side, width);
        int h = Math.min(side, height);
        long[] corner = {(width - w) / 2, (height - h) / 2};
        List<RandomAccessibleInterval<? extends RealType<?>>> cut = new ArrayList<>();
        bands.forEach(band -> cut.add(Views.offsetInterval(band, corner, new long[] {w, h})));
        return new Raster(cut);
    }
    /** A band over a tile, resampled to the tile's step. With {@code fine} 2, each of its pixels becomes four. */
    Plane read(int band, Tile tile, int fine) {
        double step = tile.step / fine;
        Plane plane = new Plane(tile.width * fine, tile.height * fine);
        Taps[] columns = new Taps[plane.width];
        Arrays.setAll(columns, x -> new Taps(tile.left * fine + x, step, width));
        int from = columns[0].first;
        float[] source = new float[columns[plane.width - 1].first + columns[plane.width - 1].weights.length - from];
        float[] row = new float[plane.width];
        RandomAccess<? extends RealType<?>> access = bands.get(band).randomAccess();
        int loaded = -1;
        for (int y = 0; y < plane.height; y++) {
            tile.check.run();
            Taps rows = new Taps(tile.top * fine + y, step, height);
            for (int k = 0; k < rows.weights.length; k++) {
                if (loaded != rows.first + k) {
                    loaded = rows.first + k;
                    access.setPosition(from, 0);
                    access.setPosition(loaded, 1);
                    for (int x = 0; x < source.length; x++) {
                        source[x] = access.get().getRealFloat();
                        access.fwd(0);
                    }
                    for (int x = 0; x < row.length; x++) row[x] = columns[x].sum(source, from);
                }
                for (int x = 0; x < row.length; x++) plane.values[y * plane.width + x] += rows.weights[k] * row[x];
            }
        }
        return plane;
    }
    /**
     * The source pixels under one resampled pixel, with their shares. A box at least a pixel wide makes enlarging
     * bilinear.
     */
    private static final class Taps {
        final int first;
        final float[] weights;

        Taps(int index, double step, int size) {
            double span = Math.min(size, Math.max(1, step));
            double start = Numbers.clamp((index + 0.5) * step - span / 2, 0, size - span);
            first = (int) start;
            weights = new float[Math.min(size, (int) Math.ceil(start + span)) - first];
            for (int k = 0; k < weights.length; k++)
                weights[k] = (float) ((Math.min(first + k + 1, start + span) - Math.max(first + k, start)) / span);
        }

        float sum(float[] source, int offset) {
            float sum = 0;
            for (int k = 0; k < weights.length; k++) sum += weights[k] * source[first - offset + k];
            return sum;
        }
    }

    /** Pure black or white, as programs fill the ground around a mosaic. */
    static boolean isBlank(float red, float green, float blue) {
        return red + green + blue < 0.01 || Math.abs(red - 255) + Math.abs(green - 255) + Math.abs(blue - 255) < 0.01;
    }

    /**
     * In pixels, the ground on which a height model has data. Empty where that is all of it, and where no height is 0:
     * bare ground may then have been taken for NoData.
     */
    Optional<Geometry> withHeights() {
        RandomAccess<? extends RealType<?>> access = bands.get(0).randomAccess();
        boolean[] hasBareGround = {false};
        Optional<Geometry> data = DataOutline.of(
                k -> {
                    access.setPosition(new int[] {k % width, k / width});
                    float value = access.get().getRealFloat();
                    hasBareGround[0] |= isBlank(value, value, value);
                    return Float.isNaN(value);
                },
                width,
                height);
        return data.filter(outline -> hasBareGround[0]);
    }

    /** In pixels, the ground inside a collar that is blank or NaN; empty where there is no collar. */
    Optional<Geometry> withinCollar() {
        List<RandomAccess<? extends RealType<?>>> access = new ArrayList<>();
        for (int band = 0; band < 3; band++)
            access.add(bands.get(isGrey() ? 0 : band).randomAccess());
        float[] colour = new float[3];
        return DataOutline.of(
                        k -> {
                            for (int band = 0; band < 3; band++) {
                                access.get(band).setPosition(new int[] {k % width, k / width});
                                colour[band] = access.get(band).get().getRealFloat();
                            }
                            return Float.isNaN(colour[0]) || isBlank(colour[0], colour[1], colour[2]);
                        },
                        width,
                        height)
                // Many pieces are things on a plain background, not a mosaic.
                .filter(data -> data.getNumGeometries() < 3);
    }
}
