package org.stemmap.io.geo;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The tags of one image in a TIFF. Immutable. */
final class TiffPage {
    /** The tags that say how one band's samples are laid out and packed. */
    private static final int[] LAYOUT = {
        TIFF.TAG_IMAGE_WIDTH,
        TIFF.TAG_IMAGE_HEIGHT,
        TIFF.TAG_BITS_PER_SAMPLE,
        TIFF.TAG_COMPRESSION,
        TIFF.TAG_ROWS_PER_STRIP,
        TIFF.TAG_PREDICTOR,
        TIFF.TAG_TILE_WIDTH,
        TIFF.TAG_TILE_HEIGTH,
        TIFF.TAG_SAMPLE_FORMAT
    };

    private final Directory tags;

    TiffPage(Directory tags) {
        this.tags = tags;
    }
    /** Empty where the tag is absent or holds no numbers. */
    double[] numbers(int tag) {
        Object value =
                tags.getEntryById(tag) == null ? null : tags.getEntryById(tag).getValue();
        if (value instanceof Number) return new double[] {((Number) value).doubleValue()};
        return value != null
                        && value.getClass().isArray()
                        && value.getClass().getComponentType().isPrimitive()
                ? IntStream.range(0, Array.getLength(value))
                        .mapToDouble(i -> Array.getDouble(value, i))
                        .toArray()
                : new double[0];
    }

    int number(int tag, int absent) {
        double[] values = numbers(tag);
        return values.length == 0 ? absent : (int) values[0];
    }

    String text(int tag) {
        return tags.getEntryById(tag) == null
                ? ""
                : tags.getEntryById(tag).getValueAsString().trim();
    }

    int samples() {
        return number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
    }
    /**
     * Whether grey or RGB bands are stored one after the other. The library's reader drops near-infrared and other
     * extra bands then.
     */
    boolean hasSeparateBands() {
        return samples() > 1
                && number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2
                && number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) <= 2
                && number(TIFF.TAG_COMPRESSION, 1) != 7;
    }
    /** One of such bands as a grey TIFF of its own, in memory and still packed. */
    ImageInputStream band(int band, ImageInputStream file) throws IOException {
        boolean tiled = number(TIFF.TAG_TILE_WIDTH, 0) > 0;
        int offsetTag = tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS;
        int lengthTag = tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS;
        double[] from = numbers(offsetTag);
        int blocks = from.length / samples();
        long[] lengths = Arrays.stream(numbers(lengthTag), band * blocks, (band + 1) * blocks)
                .mapToLong(length -> (long) length)
                .toArray();
        if (LongStream.of(lengths).sum() > file.length()) throw new EOFException();
        long[] offsets = new long[blocks];
        Arrays.setAll(offsets, k -> k == 0 ? 512 + 8L * blocks : offsets[k - 1] + lengths[k - 1]);
        List<Entry> entries = new ArrayList<>(Arrays.asList(
                new TIFFEntry(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, TIFF.TYPE_SHORT, 1),
                new TIFFEntry(offsetTag, TIFF.TYPE_LONG, blocks == 1 ? (Object) offsets[0] : offsets),
                new TIFFEntry(lengthTag, TIFF.TYPE_LONG, blocks == 1 ? (Object) lengths[0] : lengths)));
        for (int tag : LAYOUT) {
            if (number(tag, 0) > 0) entries.add(new TIFFEntry(tag, TIFF.TYPE_LONG, (long) number(tag, 0)));
        }
        ImageOutputStream copy = new MemoryCacheImageOutputStream(new ByteArrayOutputStream());
        copy.setByteOrder(file.getByteOrder());
        new TIFFWriter().write(entries, copy);
        for (int k = 0; k < blocks; k++) {
            byte[] packed = new byte[(int) lengths[k]];
            file.seek((long) from[band * blocks + k]);
            file.readFully(packed);
            copy.seek(offsets[k]);
            copy.write(packed);
        }
        copy.seek(0);
        return copy;
    }
}
