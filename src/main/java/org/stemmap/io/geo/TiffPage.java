package org.stemmap.io.geo;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.lang.reflect.Array;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tags of one image in a TIFF. Immutable. */
final class TiffPage {

    private static final int GDAL_METADATA = 42112;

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

    /** Empty where the tag is absent. */
    byte[] bytes(int tag) {
        return tags.getEntryById(tag) != null && tags.getEntryById(tag).getValue() instanceof byte[]
                ? (byte[]) tags.getEntryById(tag).getValue()
                : new byte[0];
    }

    int width() {
        return number(TIFF.TAG_IMAGE_WIDTH, 0);
    }

    int height() {
        return number(TIFF.TAG_IMAGE_HEIGHT, 0);
    }

    /** What GDAL's metadata says of a band, under a name such as SCALE; empty for nothing. */
    String item(String name, int band) {
        Matcher item = Pattern.compile("<Item name=\"" + name + "\" sample=\"" + band + "\"[^>]*>([^<]*)<")
                .matcher(text(GDAL_METADATA));
        return item.find() ? item.group(1).trim() : "";
    }
}
