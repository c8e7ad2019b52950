package org.stemmap.io;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** A GeoTIFF, or a PNG, JPEG or TIFF with a world file: its pixels, and where they lie. */
public final class GeoImage {
    private static final int NO_DATA = 42113;
    private static final int FLOATING_POINT = 3;
    public final int width;
    public final int height;
    private final Raster pixels;
    /** Null unless the samples are indices into a palette. */
    private final IndexColorModel palette;

    private final int bands;
    private final double noData;
    private final GeoReference reference;

    private GeoImage(Raster pixels, ColorModel colours, int bands, double noData, GeoReference reference) {
        this.pixels = pixels;
        width = pixels.getWidth();
        height = pixels.getHeight();
        palette = colours instanceof IndexColorModel
                        && Double.isNaN(noData)
                        && !(pixels.getSampleModel().getSampleSize(0) == 8
                                && IntStream.range(0, 256)
                                        .allMatch(grey -> (colours.getRGB(grey) & 0xFFFFFF) == grey * 0x010101))
                ? (IndexColorModel) colours
                : null;
        this.bands = palette != null ? 3 : Math.min(bands, pixels.getNumBands());
        this.noData = noData;
        this.reference = reference;
    }
    /** Refuses a stack, a kind of TIFF that cannot be decoded, and an image that memory cannot hold. */
    public static GeoImage read(InputFile file, Consumer<String> notes, Progress progress) {
        try (ImageInputStream in = new FileImageInputStream(file.path.toFile())) {
            if (file.startsWith('I', 'I') || file.startsWith('M', 'M')) return tiff(file, in, notes, progress);
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            StemMapException.require(readers.hasNext(), file.name() + " is not a TIFF, PNG or JPEG image.");
            ImageReader reader = readers.next();
            prepare(reader, in, 4, progress);
            BufferedImage image = reader.read(0);
            reader.dispose();
            return new GeoImage(
                    image.getRaster(),
                    image.getColorModel(),
                    image.getColorModel().getNumColorComponents(),
                    Double.NaN,
                    GeoReference.ofWorldFile(file, image.getHeight(), notes).orElse(null));
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }

    private static GeoImage tiff(InputFile file, ImageInputStream in, Consumer<String> notes, Progress progress)
            throws IOException {
        CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(in);
        Directory first = pages.getDirectory(0);
        // Overviews and masks are marked by the lowest and the third bit.
        long images = IntStream.range(0, pages.directoryCount())
                .filter(page -> ((int) number(pages.getDirectory(page), TIFF.TAG_SUBFILE_TYPE, 0) & 5) == 0)
                .count();
        StemMapException.require(
                images <= 1,
                file.name() + " is a stack of " + images
                        + " images. Stems are mapped on a single image: save one of them on its own.");
        int samples = (int) number(first, TIFF.TAG_SAMPLES_PER_PIXEL, 1);
        int compression = (int) number(first, TIFF.TAG_COMPRESSION, 1);
        double bytes = samples * Math.ceil(number(first, TIFF.TAG_BITS_PER_SAMPLE, 1) / 8);
        StemMapException.require(
                IntStream.of(1, 2, 3, 4, 5, 6, 7, 8, 32773, 32946).anyMatch(known -> known == compression),
                file.name() + " uses an unsupported TIFF compression (code " + compression
                        + "). Save it with LZW or Deflate.");
        Raster image;
        ColorModel colours = null;
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance();
        in.seek(0);
        try {
            prepare(reader, in, bytes, progress);
            // As an image, floating-point samples would be clipped to the range 0 to 1.
            if (number(first, TIFF.TAG_SAMPLE_FORMAT, 1) == FLOATING_POINT) image = reader.readRaster(0, null);
            else {
                BufferedImage decoded = reader.read(0);
                image = decoded.getRaster();
                colours = decoded.getColorModel();
            }
        } catch (IIOException e) {
            throw new StemMapException(
                    file.name() + " is a damaged or unsupported TIFF (" + Words.shorten(String.valueOf(e.getMessage()))
                            + ").",
                    e);
        }
        Entry text = first.getEntryById(NO_DATA);
        Optional<GeoReference> tagged = GeoReference.ofTags(tag -> numbers(first, tag), image.getHeight(), notes);
        boolean alpha = number(first, TIFF.TAG_EXTRA_SAMPLES, 0) > 0 && (samples == 2 || samples == 4 && isMask(image));
        return new GeoImage(
                image,
                colours,
                samples == 2 || alpha ? samples - 1 : Math.min(4, samples),
                text == null
                        ? Double.NaN
                        : Numbers.parse(text.getValueAsString().trim()),
                (tagged.isPresent() ? tagged : GeoReference.ofWorldFile(file, image.getHeight(), notes)).orElse(null));
    }
    /** Some programs call a near-infrared band alpha. A real alpha band is nearly all clear or opaque. */
    private static boolean isMask(Raster pixels) {
        SplittableRandom random = new SplittableRandom(0);
        return IntStream.range(0, 1000)
                        .map(k -> pixels.getSample(
                                random.nextInt(pixels.getWidth()), random.nextInt(pixels.getHeight()), 3))
                        .filter(value -> value == 0 || value == 255 || value == 65_535)
                        .count()
                > 900;
    }
    /** Memory must hold the decoded samples, and ImageJ's copy of them. */
    private static void prepare(ImageReader reader, ImageInputStream in, double bytesPerPixel, Progress progress)
            throws IOException {
        reader.setInput(in);
        double pixels = (double) reader.getWidth(0) * reader.getHeight(0);
        String image = "An image of " + Numbers.count(reader.getWidth(0)) + " x " + Numbers.count(reader.getHeight(0))
                + " pixels";
        Limits.memory(pixels * (bytesPerPixel + Math.max(4, bytesPerPixel)), image);
        StemMapException.require(
                pixels * bytesPerPixel < Integer.MAX_VALUE, image + " is too large for ImageJ. Cut it into parts.");
        reader.addIIOReadProgressListener(new ReadProgress(progress));
    }

    private static double number(Directory page, int tag, double absent) {
        double[] values = numbers(page, tag);
        return values.length == 0 ? absent : values[0];
    }

    private static double[] numbers(Directory page, int tag) {
        Object value =
                page.getEntryById(tag) == null ? "" : page.getEntryById(tag).getValue();
        if (value instanceof Number) return new double[] {((Number) value).doubleValue()};
        return value != null
                        && value.getClass().isArray()
                        && value.getClass().getComponentType().isPrimitive()
                ? IntStream.range(0, Array.getLength(value))
                        .mapToDouble(i -> Array.getDouble(value, i))
                        .toArray()
                : new double[0];
    }
    /** One for grey or heights, three for colour, and four with near-infrared. */
    public int bands() {
        return bands;
    }
    /** Whether the samples are 8-bit colour or grey, without NoData to be kept apart. */
    public boolean isBytes() {
        return palette != null || pixels.getSampleModel().getSampleSize(0) <= 8 && (bands > 1 || Double.isNaN(noData));
    }

    public Optional<GeoReference> reference() {
        return Optional.ofNullable(reference);
    }
    /** Fills in one row of a band. NoData is NaN, except in 8-bit colour, where its code is also an ordinary value. */
    public void row(int band, int y, float[] values) {
        pixels.getSamples(0, y, width, 1, palette == null ? band : 0, values);
        if (palette != null) {
            for (int x = 0; x < width; x++) values[x] = palette.getRGB((int) values[x]) >> 8 * (2 - band) & 255;
        } else if (!isBytes()) {
            for (int x = 0; x < width; x++) {
                if (values[x] == (float) noData || !(Math.abs(values[x]) < 1e30)) values[x] = Float.NaN;
            }
        }
    }
}
