package org.stemmap.io.geo;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;

/** The samples of an image that ImageIO decodes whole: a PNG, a JPEG, or a TIFF of a rare kind, as from a fax. */
final class DecodedSamples implements Samples {
    private final BufferedImage image;

    DecodedSamples(ImageReader reader, ImageInputStream in, Progress progress) throws IOException {
        in.seek(0);
        reader.setInput(in);
        Limits.memory(
                12.0 * reader.getWidth(0) * reader.getHeight(0),
                "An image of " + Numbers.count(reader.getWidth(0)) + " x " + Numbers.count(reader.getHeight(0))
                        + " pixels");
        reader.addIIOReadProgressListener(new ReadProgress(progress));
        image = reader.read(0);
    }

    boolean hasAlpha() {
        return image.getColorModel().hasAlpha() && bands() % 2 == 0;
    }

    @Override
    public int width() {
        return image.getWidth();
    }

    @Override
    public int height() {
        return image.getHeight();
    }

    @Override
    public int bands() {
        return image.getRaster().getNumBands();
    }

    @Override
    public boolean areBytes() {
        return image.getSampleModel().getSampleSize(0) <= 8;
    }

    @Override
    public int[] palette() {
        return image.getColorModel() instanceof IndexColorModel
                ? IntStream.range(0, ((IndexColorModel) image.getColorModel()).getMapSize())
                        .map(k -> image.getColorModel().getRGB(k) & 0xFFFFFF)
                        .toArray()
                : new int[0];
    }

    @Override
    public void read(Rectangle window, double absent, Sink sink, Progress progress) {
        double[] row = new double[width()];
        for (int y = window.y; y < window.getMaxY(); y++) {
            progress.check();
            for (int band = 0; band < bands(); band++)
                sink.run(band, 0, y, image.getRaster().getSamples(0, y, width(), 1, band, row), row.length);
        }
    }
}
