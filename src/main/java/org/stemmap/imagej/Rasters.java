package org.stemmap.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.ARGBType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.Raster;

/** An ImageJ image's pixels as imglib2 images, without a copy. */
public final class Rasters {
    private Rasters() {}
    /** Refuses a stack. The channels are taken as red, green, blue and further bands, or as grey and one more. */
    public static Raster of(ImagePlus image) {
        return new Raster(bands(image));
    }
    /** The image in grey: the mean of its colours. */
    public static RandomAccessibleInterval<? extends RealType<?>> grey(ImagePlus image) {
        requireSingle(image);
        ImageProcessor pixels = image.getProcessor();
        return ArrayImgs.floats(
                (float[]) pixels.convertToFloatProcessor().getPixels(), pixels.getWidth(), pixels.getHeight());
    }

    /** What the image seems to show: heights, symbols or aerial. */
    public static String likelySource(ImagePlus image) {
        if (image.getBitDepth() > 8 && image.getBitDepth() != 24 && image.getStackSize() == 1) return "heights";
        SplittableRandom random = new SplittableRandom(0);
        ImageProcessor pixels = image.getProcessor();
        // Paper is bright, and nowhere much darker than the paper near it, even under uneven light.
        long paper = IntStream.range(0, 1000)
                .filter(k -> {
                    int x = random.nextInt(pixels.getWidth());
                    int y = random.nextInt(pixels.getHeight());
                    float grey = pixels.getPixelValue(x, y);
                    return grey > 90
                            && IntStream.range(0, 9)
                                    .noneMatch(n -> pixels.getPixelValue(x + (n % 3 - 1) * 9, y + (n / 3 - 1) * 9)
                                            > 1.07 * grey);
                })
                .count();
        return image.getStackSize() == 1 && paper > 700 ? "symbols" : "aerial";
    }

    public static void requireSingle(ImagePlus image) {
        StemMapException.require(
                image.getStackSize() == 1 || image.getStackSize() == image.getNChannels() && image.getBitDepth() != 24,
                image.getTitle() + " is a stack of " + image.getStackSize()
                        + " images. Stems are mapped on a single image: duplicate one slice, or turn the slices into"
                        + " channels.");
    }

    private static List<RandomAccessibleInterval<? extends RealType<?>>> bands(ImagePlus image) {
        requireSingle(image);
        List<RandomAccessibleInterval<? extends RealType<?>>> bands = new ArrayList<>();
        ImageProcessor shown = image.getProcessor();
        boolean palette = image.getType() == ImagePlus.COLOR_256
                || image.getBitDepth() == 8 && image.getStackSize() == 1 && shown.isInvertedLut();
        if (image.getBitDepth() == 24 || palette) {
            RandomAccessibleInterval<ARGBType> colours = ArrayImgs.argbs(
                    (int[]) (palette ? shown.convertToRGB() : shown).getPixels(), image.getWidth(), image.getHeight());
            for (int channel = 1; channel <= 3; channel++) bands.add(Converters.argbChannel(colours, channel));
            return bands;
        }
        for (int slice = 1; slice <= Math.min(Raster.MOST_BANDS, image.getStackSize()); slice++) {
            Object pixels = image.getStackSize() == 1
                    ? shown.getPixels()
                    : image.getStack().getPixels(slice);
            long[] size = {image.getWidth(), image.getHeight()};
            if (pixels instanceof byte[]) bands.add(ArrayImgs.unsignedBytes((byte[]) pixels, size));
            else if (pixels instanceof float[]) bands.add(ArrayImgs.floats((float[]) pixels, size));
            else {
                int zero = image.getCalibration().isSigned16Bit() ? 32_768 : 0;
                RandomAccessibleInterval<UnsignedShortType> shorts = ArrayImgs.unsignedShorts((short[]) pixels, size);
                bands.add(
                        Converters.convertRAI(shorts, (value, real) -> real.set(value.get() - zero), new FloatType()));
            }
        }
        return bands;
    }
}
