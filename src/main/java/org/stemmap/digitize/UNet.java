package org.stemmap.digitize;

import java.io.DataInput;
import java.io.IOException;

/** The layers of one of the crown detector's networks, joined as in its training script. Immutable. */
final class UNet {
    private final Convolution[] layers = new Convolution[14];

    UNet(DataInput in) throws IOException {
        for (int k = 0; k < layers.length; k++) layers[k] = new Convolution(in);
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
    static Plane[] plus(Plane[] sum, Plane[] more) {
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
}
