package org.stemmap.digitize;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * The two small networks that training/train_crowns.py trains. From three planes each of {@link CrownColours} they
 * give two of half their size: the logit that a crown's centre is there, and the logarithm of that crown's diameter
 * over the usual one.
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

    private final UNet[] networks;

    CrownNetwork(InputStream weights) throws IOException {
        DataInput in = new DataInputStream(new BufferedInputStream(weights));
        networks = new UNet[] {new UNet(in), new UNet(in)};
    }

    private static CrownNetwork load() {
        try (InputStream in = CrownNetwork.class.getResourceAsStream("crowns.weights")) {
            return new CrownNetwork(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The mean answer of both, over the four mirror images. */
    Plane[] averaged(Plane[] colours, Runnable check) {
        Plane[] sum = {
            new Plane(colours[0].width / 2, colours[0].height / 2),
            new Plane(colours[0].width / 2, colours[0].height / 2)
        };
        for (int n = 0; n < networks.length; n++) {
            for (int flip = 0; flip < 4; flip++)
                UNet.plus(
                        sum,
                        flipped(
                                networks[n].answer(flipped(Arrays.copyOfRange(colours, 3 * n, 3 * n + 3), flip), check),
                                flip));
        }
        return Arrays.stream(sum)
                .map(plane -> plane.like(i -> plane.values[i] / 4 / networks.length))
                .toArray(Plane[]::new);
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
