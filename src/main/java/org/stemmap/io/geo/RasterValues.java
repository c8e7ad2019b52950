package org.stemmap.io.geo;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.StemMap;

/** A raster's own numbers under a map, such as elevations or the codes of soil classes. */
public final class RasterValues {
    /** Across so many metres a projection is affine to within about 0.3 m, and that is far quicker. */
    private static final double AFFINE_METRES = 2000;

    private RasterValues() {}

    /**
     * The value at a position of the map; NaN where there is none. Only the part under the plot is read. Where the map
     * or the raster has no coordinate system, they share their coordinates.
     */
    public static DoubleBinaryOperator under(
            StemMap map, InputFile file, Optional<Crs> system, Consumer<String> notes, Progress progress) {
        Bounds box = map.plot().bounds();
        GeoImage image = GeoImage.read(
                file,
                RasterRequest.values(system, whole -> {
                    Envelope part = Plots.map(map.plot().outline(), whole.pixels(map.survey(), notes))
                            .getEnvelopeInternal();
                    return new double[] {
                        part.getMinX() - 2, part.getMinY() - 2, part.getWidth() + 5, part.getHeight() + 5
                    };
                }),
                note -> {
                    if (note.startsWith("Warning")) notes.accept(note);
                },
                progress);
        StemMapException.require(
                image.bands() == 1,
                file.name() + " is a colour picture. A habitat is one band of measurements or of class codes.");
        PointFunction pixels = image.reference()
                .map(own -> own.pixels(map.survey(), note -> {}))
                .orElseGet(() -> stretched(file, image, box, notes));
        double metresAcross = map.plot().bounds().diagonal()
                * (map.unit().isLength() ? map.unit().metres() : 0);
        PointFunction quick = metresAcross < AFFINE_METRES ? affine(pixels, box) : pixels;
        float[][] rows = new float[image.height][image.width];
        for (int y = 0; y < image.height; y++) image.row(0, y, rows[y]);
        return (x, y) -> {
            double[] pixel = quick.apply(x, y);
            double column = pixel[0];
            double row = pixel[1];
            return column < -1e-6 || row < -1e-6 || column > rows[0].length + 1e-6 || row > rows.length + 1e-6
                    ? Double.NaN
                    : rows[Math.min(rows.length - 1, (int) row)][Math.min(rows[0].length - 1, (int) column)];
        };
    }

    private static PointFunction affine(PointFunction pixels, Bounds box) {
        double[] corner = pixels.apply(box.minX, box.minY);
        double[] east = pixels.apply(box.maxX, box.minY);
        double[] north = pixels.apply(box.minX, box.maxY);
        return (x, y) -> {
            double u = (x - box.minX) / box.width();
            double v = (y - box.minY) / box.height();
            return new double[] {
                corner[0] + u * (east[0] - corner[0]) + v * (north[0] - corner[0]),
                corner[1] + u * (east[1] - corner[1]) + v * (north[1] - corner[1])
            };
        };
    }

    private static PointFunction stretched(InputFile file, GeoImage image, Bounds box, Consumer<String> notes) {
        StemMapException.require(
                Math.abs(image.width * box.height() / image.height / box.width() - 1) < 0.03,
                file.name()
                        + " has no georeferencing, and not the plot's shape. Give it a world file in the plot's"
                        + " coordinates.");
        notes.accept("Warning: " + file.name()
                + " has no georeferencing, and is taken to show just the plot, with north up.");
        return (x, y) ->
                new double[] {(x - box.minX) / box.width() * image.width, (box.maxY - y) / box.height() * image.height};
    }
}
