package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;
import static org.stemmap.testing.Checks.assertRefused;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFEntry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFWriter;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageWriterSpi;
import ij.IJ;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Progress;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.GeoImage;
import org.stemmap.io.geo.RasterRequest;
import org.stemmap.stand.Unit;

class GeoTiffTest extends CommandCase {
    private static final int SIDE = 24;

    private static float height(int x, int y) {
        return x == 3 && y == 2 ? -9999 : 0.25f * x + 1.5f * y;
    }
    /**
     * A float height model in Deflate tiles of 16 pixels, with the floating-point predictor. The tags that are given
     * replace its own.
     */
    private void writeHeights(TIFFEntry... changed) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        long[] offsets = new long[4];
        long[] lengths = new long[4];
        for (int tile = 0; tile < 4; tile++) {
            offsets[tile] = 1000 + data.size();
            try (DeflaterOutputStream out = new DeflaterOutputStream(data)) {
                for (int y = 0; y < 16; y++) {
                    int previous = 0;
                    for (int k = 0; k < 64; k++) {
                        int value = Float.floatToIntBits(height(tile % 2 * 16 + k % 16, tile / 2 * 16 + y))
                                >> 24 - k / 16 * 8;
                        out.write(value - previous);
                        previous = value;
                    }
                }
            }
            lengths[tile] = 1000 + data.size() - offsets[tile];
        }
        Map<Object, Entry> tags = new TreeMap<>();
        int[] shorts = {256, SIDE, 257, SIDE, 258, 32, 259, 8, 262, 1, 277, 1, 317, 3, 322, 16, 323, 16, 339, 3};
        for (int k = 0; k < shorts.length; k += 2)
            tags.put(shorts[k], new TIFFEntry(shorts[k], (short) 3, shorts[k + 1]));
        Stream.concat(
                        Stream.of(
                                new TIFFEntry(324, (short) 4, offsets),
                                new TIFFEntry(325, (short) 4, lengths),
                                new TIFFEntry(33_550, (short) 12, new double[] {0.5, 0.5, 0}),
                                new TIFFEntry(33_922, (short) 12, new double[] {0, 0, 0, 412_000.25, 5_400_000.37, 0}),
                                keys(1024, 1),
                                new TIFFEntry(42_113, "-9999")),
                        Stream.of(changed))
                .forEach(tag -> tags.put(tag.getIdentifier(), tag));
        Files.deleteIfExists(folder.resolve("a.tif"));
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("a.tif").toFile())) {
            new TIFFWriter().write(tags.values(), out);
            out.seek(1000);
            out.write(data.toByteArray());
        }
    }

    private static TIFFEntry keys(int key, int value) {
        return new TIFFEntry(34_735, (short) 3, new int[] {1, 1, 0, 1, key, 0, 1, value});
    }

    private double[] ground(double px, double py) {
        return holder().document().frame.mapping.toGround(px, py);
    }

    @Test
    void floatTilesKeepTheirValuesPlaceAndNoData() throws IOException {
        writeHeights();
        ImageProcessor pixels = run(OpenGeoTiff.class, "open=[{}a.tif]").result.getProcessor();
        for (int k = 0; k < SIDE * SIDE; k++)
            assertEquals(k == 2 * SIDE + 3 ? Float.NaN : height(k % SIDE, k / SIDE), pixels.getf(k));
        assertArrayEquals(new double[] {412_005.25, 5_399_998.37}, ground(10, 4), 1e-9);
        assertEquals(Unit.METRE, map().unit());
    }

    @Test
    void bandsThatAreStoredApartAreAllRead() throws IOException {
        writeHeights(
                new TIFFEntry(256, (short) 3, 16),
                new TIFFEntry(257, (short) 3, 16),
                new TIFFEntry(277, (short) 3, 4),
                new TIFFEntry(284, (short) 3, 2));
        ImageStack bands = run(OpenGeoTiff.class, "open=[{}a.tif]").result.getStack();
        for (int band = 0; band < 4; band++)
            assertEquals(
                    height(band % 2 * 16 + 5, band / 2 * 16 + 7),
                    bands.getProcessor(band + 1).getf(5, 7));
    }

    @Test
    void keysGiveFeetPixelCentresAndDegrees() throws IOException {
        writeHeights(keys(3076, 9003));
        run(OpenGeoTiff.class, "open=[{}a.tif]");
        assertEquals(Unit.FOOT, map().unit());
        writeHeights(keys(1025, 2));
        run(OpenGeoTiff.class, "open=[{}a.tif]");
        assertArrayEquals(new double[] {412_000.25, 5_400_000.37}, ground(0.5, 0.5), 1e-9);
        writeHeights(
                keys(1024, 2),
                new TIFFEntry(33_550, (short) 12, new double[] {1e-5, 1e-5, 0}),
                new TIFFEntry(33_922, (short) 12, new double[] {0, 0, 0, 7, 45, 0}));
        run(OpenGeoTiff.class, "open=[{}a.tif]");
        assertContains(log, "degrees");
        assertArrayEquals(new double[] {SIDE * 0.78847, SIDE * 1.11132}, ground(SIDE, 0), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"LZW, 1", "Deflate, 1", "LZW, 6", "PackBits, 10", "LZW, 11"})
    void integerImagesKeepTheirSamples(String compression, int type) throws IOException {
        BufferedImage picture = new BufferedImage(50, 40, type);
        SplittableRandom random = new SplittableRandom(1);
        int bands = picture.getRaster().getNumBands();
        picture.getRaster()
                .setPixels(
                        0,
                        0,
                        50,
                        40,
                        random.ints(2000L * bands, 0, type == 11 ? 60_000 : 256).toArray());
        ImageWriter writer = new TIFFImageWriterSpi().createWriterInstance(null);
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("a.tif").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), settings);
        }
        GeoImage read =
                GeoImage.read(new InputFile(folder.resolve("a.tif")), RasterRequest.WHOLE, note -> {}, Progress.NONE);
        float[] row = new float[50];
        read.row(bands - 1, 17, row);
        assertEquals(bands, read.bands());
        assertArrayEquals(picture.getRaster().getSamples(0, 17, 50, 1, bands - 1, (float[]) null), row);
        run(OpenGeoTiff.class, "open=[{}a.tif]");
        assertContains(log, "in pixels");
    }

    @ParameterizedTest
    @CsvSource({"png, pgw", "jpg, jgw", "png, wld"})
    void aWorldFileNamesTheMiddleOfTheFirstPixel(String format, String ending) throws IOException {
        ImageIO.write(
                new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB),
                format,
                folder.resolve("a." + format).toFile());
        write("a." + ending, "0.2\n0.1\n0.1\n-0.2\n1000\n2000\n");
        run(OpenGeoTiff.class, "open=[{}a." + format + "]");
        assertArrayEquals(new double[] {1002, 2001}, ground(10.5, 0.5), 1e-9);
    }

    @Test
    void whatCannotBeOpenedSaysWhy() throws IOException {
        writeHeights(new TIFFEntry(259, (short) 3, 50_001));
        assertRefused(() -> run(OpenGeoTiff.class, "open=[{}a.tif]"), "WebP", "gdal_translate");
        writeHeights(new TIFFEntry(256, (short) 4, 900_000L), new TIFFEntry(257, (short) 4, 900_000L));
        assertRefused(() -> run(OpenGeoTiff.class, "open=[{}a.tif]"), "memory");
        writeHeights();
        Files.write(folder.resolve("a.tif"), Arrays.copyOf(Files.readAllBytes(folder.resolve("a.tif")), 1040));
        assertRefused(() -> run(OpenGeoTiff.class, "open=[{}a.tif]"), "a.tif");
        new FileSaver(IJ.createImage("stack", "8-bit", 9, 9, 3))
                .saveAsTiff(folder.resolve("a.tif").toString());
        assertRefused(() -> run(OpenGeoTiff.class, "open=[{}a.tif]"), "stack of 3");
    }
}
