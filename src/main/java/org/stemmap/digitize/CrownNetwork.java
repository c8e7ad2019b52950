package org.stemmap.digitize;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The small U-Net that training/train_crowns.py trains. From three planes of {@link CrownColours} it gives two of half
 * their size: the logit that a crown's centre is there, and the logarithm of that crown's diameter over the usual one.
 */
final class CrownNetwork {
    static final CrownNetwork TRAINED = load();
    /** The side of a pixel that it was trained on, in metres. */
    static final double PIXEL = 0.2;
    /** The usual crown, in such pixels. */
    static final double CROWN = 20;
    /** Planes must be a multiple of this many pixels each way. */
    static final int GRID = 8;
    /** No input farther than this from an output pixel changes it. */
    static final int REACH = 64;

    private final Convolution[] layers;

    CrownNetwork(InputStream weights) throws IOException {
        DataInput in = new DataInputStream(new BufferedInputStream(weights));
        layers = new Convolution[in.readInt()];
        for (int k = 0; k < layers.length; k++) layers[k] = new Convolution(in);
    }

    private static CrownNetwork load() {
        try (InputStream in = CrownNetwork.class.getResourceAsStream("crowns.weights")) {
            return new CrownNetwork(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The mean answer over the four mirror images. */
    Plane[] averaged(Plane[] colours, Runnable check) {
        Plane[] sum = answer(colours, check);
        for (int flip = 1; flip < 4; flip++) sum = plus(sum, flipped(answer(flipped(colours, flip), check), flip));
        return Arrays.stream(sum)
                .map(plane -> plane.like(i -> plane.values[i] / 4))
                .toArray(Plane[]::new);
    }

    Plane[] answer(Plane[] colours, Runnable check) {
        Plane[] fine = through(colours, check, 0, 1, 2);
        Plane[] middle = through(fine, check, 3);
        middle = plus(middle, through(middle, check, 4, 5));
        Plane[] coarse = through(middle, check, 6);
        coarse = plus(coarse, through(coarse, check, 7, 8));
        middle = plus(middle, through(coarse, check, 9));
        fine = plus(fine, through(middle, check, 10, 11));
        return layers[13].apply(through(fine, check, 12), Float.NEGATIVE_INFINITY, check);
    }

    private Plane[] through(Plane[] in, Runnable check, int... numbers) {
        Plane[] planes = in;
        for (int layer : numbers) planes = layers[layer].apply(planes, 0, check);
        return planes;
    }

    /** Adds to the first in place. The second may be half its size, and each of its pixels then counts for four. */
    private static Plane[] plus(Plane[] sum, Plane[] more) {
        int width = sum[0].width;
        int shift = more[0].width == width ? 0 : 1;
        for (int c = 0; c < sum.length; c++) {
            float[] own = sum[c].values;
            float[] other = more[c].values;
            for (int y = 0; y < sum[c].height; y++) {
                for (int x = 0, row = (y >> shift) * (width >> shift); x < width; x++)
                    own[y * width + x] += other[row + (x >> shift)];
            }
        }
        return sum;
    }

    /** The lowest bit mirrors left and right, and the next top and bottom. */
    private static Plane[] flipped(Plane[] planes, int flip) {
        int width = planes[0].width;
        int height = planes[0].height;
        return Arrays.stream(planes)
                .map(plane -> plane.like(i -> plane.at(
                        flip % 2 == 0 ? i % width : width - 1 - i % width,
                        flip < 2 ? i / width : height - 1 - i / width)))
                .toArray(Plane[]::new);
    }
}
