package org.stemmap.io.geo;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.stemmap.io.InputFile;

/** A GeoTIFF, or a PNG, JPEG or TIFF with a world file: its pixels, and where they lie. */
public final class GeoImage {
    private static final int NO_DATA = 42113;
    private static final int FLOATING_POINT = 3;
    public final int width;
    public final int height;
    /** One raster per band. */
    private final List<Raster> bands;
    /** Null unless the samples are indices into a palette. */
    private final IndexColorModel palette;

    private final double noData;
    private final GeoReference reference;

    private GeoImage(List<Raster> bands, ColorModel colours, double noData, GeoReference reference) {
        this.bands = bands;
        width = bands.get(0).getWidth();
        height = bands.get(0).getHeight();
        this.noData = noData;
        this.reference = reference;
        palette = colours instanceof IndexColorModel
                        && Double.isNaN(noData)
                        && !IntStream.range(0, 256)
                                .allMatch(grey -> (colours.getRGB(grey) & 0xFFFFFF) == grey * 0x010101)
                ? (IndexColorModel) colours
                : null;
    }
    /** Refuses a stack, a kind of TIFF that cannot be decoded, and an image that memory cannot hold. */
    public static GeoImage read(InputFile file, Consumer<String> notes, Progress progress) {
        try (ImageInputStream in = new FileImageInputStream(file.path.toFile())) {
            if (file.startsWith('I', 'I') || file.startsWith('M', 'M')) return tiff(file, in, notes, progress);
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            StemMapException.require(readers.hasNext(), file.name() + " is not a TIFF, PNG or JPEG image.");
            BufferedImage image = prepared(readers.next(), in, 4, progress).read(0);
            List<Raster> bands = split(image.getRaster());
            return new GeoImage(
                    bands.subList(0, bands.size() < 3 ? 1 : 3),
                    image.getColorModel(),
                    Double.NaN,
                    GeoReference.ofWorldFile(file, image.getHeight(), notes).orElse(null));
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }

    private static GeoImage tiff(InputFile file, ImageInputStream in, Consumer<String> notes, Progress progress)
            throws IOException {
        TiffPage page = onlyPage(file, in);
        double bytes = page.samples() * Math.ceil(page.number(TIFF.TAG_BITS_PER_SAMPLE, 1) / 8.0);
        List<Raster> bands = new ArrayList<>();
        ColorModel colours = null;
        in.seek(0);
        int parts = page.hasSeparateBands() ? Math.min(4, page.samples()) : 1;
        try {
            for (int part = 0; part < parts; part++) {
                ImageReader reader = prepared(
                        new TIFFImageReaderSpi().createReaderInstance(),
                        parts == 1 ? in : page.band(part, in),
                        bytes,
                        progress.part((double) part / parts, (part + 1.0) / parts));
                // As an image, floating-point samples would be clipped to the range 0 to 1.
                BufferedImage image = page.number(TIFF.TAG_SAMPLE_FORMAT, 1) == FLOATING_POINT ? null : reader.read(0);
                bands.addAll(split(image == null ? reader.readRaster(0, null) : image.getRaster()));
                colours = image == null ? null : image.getColorModel();
            }
        } catch (IIOException e) {
            throw new StemMapException(
                    file.name() + " is a damaged or unsupported TIFF (" + Words.shorten(String.valueOf(e.getMessage()))
                            + ").",
                    e);
        }
        int height = bands.get(0).getHeight();
        Optional<GeoReference> tagged = GeoReference.ofTags(page::numbers, height, notes);
        int used = bands.size() < 3
                ? 1
                : bands.size() == 3 || page.number(TIFF.TAG_EXTRA_SAMPLES, 0) > 0 && isMask(bands.get(3)) ? 3 : 4;
        if (page.samples() > 4)
            notes.accept("Of the " + page.samples()
                    + " bands, the first four are read as red, green, blue and near-infrared.");
        return new GeoImage(
                bands.subList(0, used),
                colours,
                Numbers.parse(page.text(NO_DATA)),
                (tagged.isPresent() ? tagged : GeoReference.ofWorldFile(file, height, notes)).orElse(null));
    }

    private static TiffPage onlyPage(InputFile file, ImageInputStream in) throws IOException {
        CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(in);
        // Overviews and masks are marked by the lowest and the third bit.
        long images = IntStream.range(0, pages.directoryCount())
                .filter(page -> (new TiffPage(pages.getDirectory(page)).number(TIFF.TAG_SUBFILE_TYPE, 0) & 5) == 0)
                .count();
        StemMapException.require(
                images <= 1,
                file.name() + " is a stack of " + images
                        + " images. Stems are mapped on a single image: save one of them on its own.");
        TiffPage page = new TiffPage(pages.getDirectory(0));
        int compression = page.number(TIFF.TAG_COMPRESSION, 1);
        StemMapException.require(
                IntStream.of(1, 2, 3, 4, 5, 6, 7, 8, 32773, 32946).anyMatch(known -> known == compression),
                file.name() + " uses an unsupported TIFF compression (code " + compression
                        + "). Save it with LZW or Deflate.");
        return page;
    }

    private static List<Raster> split(Raster pixels) {
        return pixels.getNumBands() == 1
                ? Collections.singletonList(pixels)
                : IntStream.range(0, pixels.getNumBands())
                        .mapToObj(band ->
                                pixels.createChild(0, 0, pixels.getWidth(), pixels.getHeight(), 0, 0, new int[] {band}))
                        .collect(Collectors.toList());
    }
    /** Some programs call a near-infrared band alpha. A real alpha band is nearly all clear or opaque. */
    private static boolean isMask(Raster band) {
        SplittableRandom random = new SplittableRandom(0);
        return IntStream.range(0, 1000)
                        .map(k -> band.getSample(random.nextInt(band.getWidth()), random.nextInt(band.getHeight()), 0))
                        .filter(value -> value == 0 || value == 255 || value == 65_535)
                        .count()
                > 900;
    }
    /** Memory must hold the decoded samples, and ImageJ's copy of them. */
    private static ImageReader prepared(
            ImageReader reader, ImageInputStream in, double bytesPerPixel, Progress progress) throws IOException {
        reader.setInput(in);
        double pixels = (double) reader.getWidth(0) * reader.getHeight(0);
        String image = "An image of " + Numbers.count(reader.getWidth(0)) + " x " + Numbers.count(reader.getHeight(0))
                + " pixels";
        Limits.memory(pixels * (bytesPerPixel + Math.max(4, bytesPerPixel)), image);
        StemMapException.require(
                pixels * bytesPerPixel < Integer.MAX_VALUE, image + " is too large for ImageJ. Cut it into parts.");
        reader.addIIOReadProgressListener(new ReadProgress(progress));
        return reader;
    }
    /** One for grey or heights, three for colour, and four with near-infrared. */
    public int bands() {
        return palette != null ? 3 : bands.size();
    }
    /** Whether the samples are 8-bit colour or grey, without NoData to be kept apart. */
    public boolean isBytes() {
        return palette != null
                || bands.get(0).getSampleModel().getSampleSize(0) <= 8 && (bands.size() > 1 || Double.isNaN(noData));
    }

    public Optional<GeoReference> reference() {
        return Optional.ofNullable(reference);
    }
    /** Fills in one row of a band. NoData is NaN, except in 8-bit colour, where its code is also an ordinary value. */
    public void row(int band, int y, float[] values) {
        bands.get(palette == null ? band : 0).getSamples(0, y, width, 1, 0, values);
        if (palette != null) {
            for (int x = 0; x < width; x++) values[x] = palette.getRGB((int) values[x]) >> 8 * (2 - band) & 255;
        } else if (!isBytes()) {
            for (int x = 0; x < width; x++) {
                if (values[x] == (float) noData || !(Math.abs(values[x]) < 1e30)) values[x] = Float.NaN;
            }
        }
    }
}
