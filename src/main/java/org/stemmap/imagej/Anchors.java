package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.digitize.Homography;

/**
 * An invisible outline of the picture on its overlay. ImageJ crops, scales, turns and shifts an overlay with its
 * picture, also where no listener runs, so the outline's corners tell what was done. Its name holds the frame that
 * it was drawn in.
 */
final class Anchors {
    static final String PREFIX = "stemmap-anchor:";

    private Anchors() {}

    static Roi of(MapFrame frame) {
        Roi outline = new PolygonRoi(
                new float[] {0, frame.width, frame.width, 0},
                new float[] {0, 0, frame.height, frame.height},
                Roi.POLYGON);
        // A colour of all zeros would be stored as none.
        outline.setStrokeColor(new Color(0, 0, 0, 1));
        outline.setName(frame.width + " " + frame.height
                + Arrays.stream(frame.mapping.terms())
                        .mapToObj(term -> " " + term)
                        .collect(Collectors.joining()));
        return outline;
    }

    static Optional<Roi> find(ImagePlus image) {
        Overlay overlay = image.getOverlay();
        return overlay == null
                ? Optional.empty()
                : Arrays.stream(overlay.toArray())
                        .filter(roi -> roi != null
                                && roi.getName() != null
                                && roi.getName().startsWith(PREFIX)
                                && roi.getFloatPolygon().npoints == 4)
                        .findFirst();
    }

    /** Where the frame's pixels are now. An undo in ImageJ may have brought back the anchors of an earlier frame. */
    static Optional<AffineTransform> move(ImagePlus image, MapFrame frame) {
        return find(image).map(roi -> {
            double[] drawn = Arrays.stream(
                            roi.getName().substring(PREFIX.length()).split(" "))
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (drawn.length != 13 || Arrays.stream(drawn).anyMatch(Double::isNaN)) return null;
            FloatPolygon now = roi.getFloatPolygon();
            AffineTransform move = through(drawn[0], drawn[1], k -> new double[] {now.xpoints[k], now.ypoints[k]});
            Homography then = new Homography(Arrays.copyOfRange(drawn, 2, 13));
            move.concatenate(through(frame.width, frame.height, k -> {
                double[] ground = frame.mapping.toGround(k == 1 ? frame.width : 0, k == 3 ? frame.height : 0);
                return then.toPixel(ground[0], ground[1]);
            }));
            return Math.abs(move.getDeterminant()) > 1e-9 ? move : null;
        });
    }

    /**
     * The transform that takes a rectangle's corners 0, 1 and 3 to these points. ROIs hold floats, so whole pixels
     * are restored.
     */
    private static AffineTransform through(double width, double height, IntFunction<double[]> corner) {
        double[][] at = IntStream.of(0, 1, 3)
                .mapToObj(k -> Arrays.stream(corner.apply(k))
                        .map(value -> Math.abs(value - Math.rint(value)) < 0.01 ? Math.rint(value) : value)
                        .toArray())
                .toArray(double[][]::new);
        return new AffineTransform(
                (at[1][0] - at[0][0]) / width,
                (at[1][1] - at[0][1]) / width,
                (at[2][0] - at[0][0]) / height,
                (at[2][1] - at[0][1]) / height,
                at[0][0],
                at[0][1]);
    }
}
