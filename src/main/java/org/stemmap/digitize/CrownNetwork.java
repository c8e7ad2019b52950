package org.stemmap.digitize;

import java.io.BufferedInputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The two small networks that training/train_crowns.py trains, or a pair that was taught from them. From the planes of
 * {@link Exposure} they give two of half their size: the logit that a crown's centre is there, and the logarithm of
 * that crown's diameter over the usual one. Immutable.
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

    /** The first network reads the colours as they are, and the second standardised. */
    static final int MEMBERS = 2;

    private static final int MIRROR_IMAGES = 4;

    private final List<UNet> members;
    private final int mirrorImages;

    CrownNetwork(List<UNet> members) {
        this(members, MIRROR_IMAGES);
    }

    private CrownNetwork(List<UNet> members, int mirrorImages) {
        this.members = new ArrayList<>(members);
        this.mirrorImages = mirrorImages;
    }

    /** Reads networks that take this many bands, of which three are red, green and blue. */
    static CrownNetwork read(DataInput in, int bands) throws IOException {
        return new CrownNetwork(Arrays.asList(UNet.read(in, bands), UNet.read(in, bands)));
    }

    void write(DataOutput out) throws IOException {
        for (UNet member : members) member.write(out);
    }

    private static CrownNetwork load() {
        try (InputStream in = CrownNetwork.class.getResourceAsStream("crowns.weights")) {
            return read(new DataInputStream(new BufferedInputStream(in)), 3);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    UNet member(int number) {
        return members.get(number);
    }

    /** How many bands it takes after red, green and blue. */
    int furtherBands() {
        return member(0).layer(0).shape.inputs - 3;
    }

    /** The same with no mirror images: four times as quick, and a little less exact. */
    CrownNetwork hasty() {
        return new CrownNetwork(members, 1);
    }

    /** The networks that take so many bands, and as yet pay no heed to the new ones. */
    CrownNetwork widenedTo(int bands) {
        return new CrownNetwork(
                Arrays.asList(member(0).widenedTo(bands), member(1).widenedTo(bands)));
    }

    /** The networks whose weights lie this share of the way to those of others. */
    CrownNetwork toward(CrownNetwork other, double share) {
        return new CrownNetwork(Arrays.asList(
                member(0).toward(other.member(0), share), member(1).toward(other.member(1), share)));
    }

    /** Those of {@link Exposure#inputs} that one member reads. */
    static Plane[] inputsOf(int member, Plane[] inputs) {
        int bands = inputs.length / MEMBERS;
        return Arrays.copyOfRange(inputs, bands * member, bands * (member + 1));
    }

    /** The mean answer of both, over the mirror images. */
    Plane[] averaged(Plane[] inputs, Runnable check) {
        Plane[] sum = new Plane[2];
        Arrays.setAll(sum, k -> new Plane(inputs[0].width / 2, inputs[0].height / 2));
        for (int member = 0; member < MEMBERS; member++) {
            for (int flip = 0; flip < mirrorImages; flip++) {
                Plane[] answer = member(member).answer(flipped(inputsOf(member, inputs), flip), check);
                UNet.plus(sum, flipped(answer, flip));
            }
        }
        return Arrays.stream(sum)
                .map(plane -> plane.like(i -> plane.values[i] / mirrorImages / MEMBERS))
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
