package org.stemmap.digitize;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;

/**
 * The file of a {@link DetectorModel}. It holds numbers only, all big-endian: the signature, the version as an int, and
 * then one gzip stream, whose checksum shows damage. That stream has the optics, the skill if there is one, and the
 * patches. Every count is held against its limit before memory is taken for it.
 */
public final class ModelFormat {
    /** A model with as many patches and bands as it may have stays below this. */
    public static final long MOST_BYTES = 256L << 20;

    private static final byte[] SIGNATURE = "Stem Map detector\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    /** Of a patch, in pixels. */
    private static final int LONGEST_SIDE = 1024;

    private static final int MOST_TREES_IN_A_PATCH = 50_000;

    /** No model has a step, or a pixel in metres, that is more than this or less than its inverse. */
    private static final double WILDEST_SCALE = 1e12;

    private ModelFormat() {}

    public static void write(DetectorModel model, OutputStream file) throws IOException {
        DataOutput head = new DataOutputStream(file);
        head.write(SIGNATURE);
        head.writeInt(VERSION);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(file)))) {
            out.writeDouble(model.optics.metres);
            out.writeDouble(model.optics.step);
            out.writeDouble(model.optics.spacing);
            out.writeBoolean(model.optics.grey);
            out.writeInt(model.optics.furtherBands);
            out.writeBoolean(model.skill.isPresent());
            if (model.skill.isPresent()) {
                out.writeDouble(model.skill.get().threshold);
                model.skill.get().network.write(out);
            }
            out.writeInt(model.patches.size());
            for (Patch patch : model.patches) write(patch, out);
        }
    }

    private static void write(Patch patch, DataOutput out) throws IOException {
        out.writeInt(patch.marked.width);
        out.writeInt(patch.marked.height);
        out.writeLong(patch.origin.picture);
        out.writeDouble(patch.origin.left);
        out.writeDouble(patch.origin.top);
        out.writeDouble(patch.origin.step);
        patch.exposure.write(out);
        for (Plane band : patch.bands) PackedFloats.write(out, band.values);
        for (float marked : patch.marked.values) out.writeBoolean(marked > 0);
        out.writeInt(patch.trees.size());
        for (Spot tree : patch.trees) {
            out.writeDouble(tree.x);
            out.writeDouble(tree.y);
            out.writeDouble(tree.diameter);
        }
    }

    /**
     * Refuses a file of another kind or of a later version, by its name. Damage is an {@link IOException} that says
     * what is wrong.
     */
    public static DetectorModel read(InputStream file, String name, Progress progress) throws IOException {
        DataInput head = new DataInputStream(file);
        byte[] signature = new byte[SIGNATURE.length];
        for (int k = 0; k < signature.length; k++) signature[k] = (byte) file.read();
        StemMapException.require(
                Arrays.equals(signature, SIGNATURE),
                name + " is not a model that Teach Detector wrote. Name another file.");
        int version = head.readInt();
        StemMapException.require(
                version <= VERSION,
                name + " is a model of format " + version + ", and this Stem Map reads format " + VERSION
                        + ". Update Stem Map to use it.");
        require(version >= 1, "its version");
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(file)))) {
            Optics optics = readOptics(in);
            int bands = 3 + optics.furtherBands;
            Optional<Skill> skill = Optional.empty();
            if (in.readBoolean()) {
                double threshold = between(in, 0.01, 0.99, "its threshold");
                skill = Optional.of(new Skill(CrownNetwork.read(in, bands), threshold));
            }
            List<Patch> patches = new ArrayList<>();
            int room = DetectorModel.MOST_PIXELS;
            for (int left = count(in, 0, DetectorModel.MOST_PATCHES, "its number of patches"); left > 0; left--) {
                progress.check();
                Patch patch = readPatch(in, bands, room);
                room -= patch.pixels();
                patches.add(patch);
            }
            // Reading to the end is what makes gzip compare its checksum.
            require(in.read() < 0, "its length");
            require(!skill.isPresent() || Patch.treeCount(patches) > 0, "its number of trees");
            return new DetectorModel(optics, skill, patches);
        }
    }

    private static Optics readOptics(DataInput in) throws IOException {
        double metres = in.readDouble();
        require(Double.isNaN(metres) || metres > 1 / WILDEST_SCALE && metres < WILDEST_SCALE, "its scale");
        double step = between(in, CrownSearch.FINEST_STEP, Limits.PIXELS_A_SIDE, "its scale");
        double spacing = between(in, 1, LONGEST_SIDE, "its trees' spacing");
        return new Optics(
                metres, step, spacing, in.readBoolean(), count(in, 0, Raster.MOST_BANDS - 3, "its number of bands"));
    }

    private static Patch readPatch(DataInput in, int bandCount, int room) throws IOException {
        int width = count(in, 1, LONGEST_SIDE, "a patch's size");
        int height = count(in, 1, Math.min(LONGEST_SIDE, room / width), "a patch's size");
        Limits.reserve((long) Float.BYTES * width * height * (bandCount + 3));
        Patch.Origin origin = new Patch.Origin(
                in.readLong(),
                between(in, 0, Limits.PIXELS_A_SIDE, "a patch's place"),
                between(in, 0, Limits.PIXELS_A_SIDE, "a patch's place"),
                between(in, CrownSearch.FINEST_STEP, Limits.PIXELS_A_SIDE, "a patch's scale"));
        Exposure exposure = Exposure.read(in, bandCount);
        Plane[] bands = new Plane[bandCount];
        for (int band = 0; band < bandCount; band++) {
            bands[band] = new Plane(width, height);
            System.arraycopy(PackedFloats.read(in, width * height), 0, bands[band].values, 0, width * height);
        }
        byte[] flags = new byte[width * height];
        in.readFully(flags);
        List<Spot> trees = new ArrayList<>();
        for (int left = count(in, 0, MOST_TREES_IN_A_PATCH, "a patch's number of trees"); left > 0; left--) {
            double x = between(in, 0, width, "a tree's place");
            double y = between(in, 0, height, "a tree's place");
            trees.add(new Spot(x, y, between(in, 1, LONGEST_SIDE, "a crown's width"), 1, false));
        }
        return new Patch(origin, bands, exposure, bands[0].like(i -> flags[i] == 0 ? 0 : 1), trees);
    }

    private static int count(DataInput in, int least, int most, String what) throws IOException {
        int count = in.readInt();
        require(count >= least && count <= most, what);
        return count;
    }

    private static double between(DataInput in, double least, double most, String what) throws IOException {
        double value = in.readDouble();
        require(value >= least && value <= most, what);
        return value;
    }

    private static void require(boolean holds, String what) throws IOException {
        if (!holds) throw new IOException(what + " is out of range");
    }
}
