package org.stemmap.imagej;

import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;

/**
 * A picture's grey on a grid and at its stems, by which it is known again after a flip, which moves no overlay.
 * Immutable.
 */
final class Fingerprint {
    private static final String PROPERTY = "StemMapPicture";
    private static final int SIDE = 64;
    private static final int MOST_STEMS = 1000;

    private final Positions points;
    private final byte[] greys;

    private Fingerprint(Positions points, byte[] greys) {
        this.points = points;
        this.greys = greys;
    }

    static Fingerprint of(ImagePlus image, MapDocument document) {
        return of(image, points(document));
    }

    /** The picture as it is now, at the same pixels. */
    Fingerprint again(ImagePlus image) {
        return of(image, points);
    }

    private static Fingerprint of(ImagePlus image, Positions points) {
        double[] values = read(image, points);
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        byte[] greys = new byte[values.length];
        // 0 stands for a point outside the picture, or without data.
        for (int i = 0; i < greys.length; i++)
            greys[i] = (byte)
                    (Double.isFinite(values[i])
                            ? 1 + (int) (254 * (values[i] - range.getMin()) / (range.getMax() - range.getMin()))
                            : 0);
        return new Fingerprint(points, greys);
    }

    private static Positions points(MapDocument document) {
        MapFrame frame = document.frame;
        int n = document.map.size();
        int count = Math.min(n, MOST_STEMS);
        Positions stems = document.map
                .positions()
                .select(IntStream.range(0, count)
                        .map(k -> (int) ((long) k * n / count))
                        .toArray());
        return Positions.of(IntStream.range(0, SIDE * SIDE)
                        .mapToObj(k -> new double[] {
                            (k % SIDE + 0.5) * frame.width / SIDE, (k / SIDE + 0.5) * frame.height / SIDE
                        })
                        .collect(Collectors.toList()))
                .plus(stems.map(frame.mapping::toPixel));
    }

    /** The mean of three by three pixels of the first channel. */
    private static double[] read(ImagePlus image, Positions at) {
        ImageProcessor pixels = image.getStackSize() > 1 && !image.getStack().isVirtual()
                ? image.getStack().getProcessor(1)
                : image.getProcessor();
        double[] values = new double[at.size()];
        for (int i = 0; i < values.length; i++) {
            int x = (int) Math.floor(at.x(i));
            int y = (int) Math.floor(at.y(i));
            if (pixels == null || x < 1 || y < 1 || x >= pixels.getWidth() - 1 || y >= pixels.getHeight() - 1)
                values[i] = Double.NaN;
            else {
                for (int k = 0; k < 9; k++) values[i] += pixels.getPixelValue(x + k % 3 - 1, y + k / 3 - 1);
            }
        }
        return values;
    }

    /** The one that a TIFF kept with this document. */
    static Optional<Fingerprint> stored(ImagePlus image, MapDocument document) {
        Positions points = points(document);
        return Optional.ofNullable(image.getProp(PROPERTY))
                .filter(text -> text.matches("[A-Za-z0-9+/]*") && text.length() % 4 != 1)
                .map(Base64.getDecoder()::decode)
                .filter(greys -> greys.length == points.size())
                .map(greys -> new Fingerprint(points, greys));
    }

    void store(ImagePlus image) {
        image.setProp(PROPERTY, Base64.getEncoder().withoutPadding().encodeToString(greys));
    }

    boolean isSame(Fingerprint other) {
        return Arrays.equals(greys, other.greys);
    }

    /**
     * The size of the correlation with the picture where the transform puts each point; NaN where either is blank
     * there.
     */
    double likeness(ImagePlus image, AffineTransform move) {
        double[] now = read(image, points.map(PointFunction.of(move)));
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < now.length; i++) {
            if (greys[i] != 0 && Double.isFinite(now[i])) line.addData(greys[i] & 255, now[i]);
        }
        return line.getN() < 40 ? Double.NaN : Math.abs(line.getR());
    }
}
