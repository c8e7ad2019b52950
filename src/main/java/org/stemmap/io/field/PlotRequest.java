package org.stemmap.io.field;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.LocalProjection;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.RectanglePlot;

/** The plot that the user asked for, which may be left to be guessed from the stems. Immutable. */
public final class PlotRequest {
    public static final PlotRequest GUESS = guess(Double.NaN, Double.NaN);

    /** The plot's corner or centre; NaN where it is not given. Longitude and latitude, for stems in degrees. */
    final double x0;

    final double y0;
    final boolean centred;

    private final Shape shape;

    private interface Shape {
        Plot at(double x, double y, LocalProjection projection, Consumer<String> notes);
    }

    private PlotRequest(double x0, double y0, boolean centred, Shape shape) {
        this.x0 = x0;
        this.y0 = y0;
        this.centred = centred;
        this.shape = shape;
    }

    public static PlotRequest guess(double x0, double y0) {
        return new PlotRequest(x0, y0, false, (x, y, projection, notes) -> null);
    }

    public static PlotRequest of(Plot plot, double x0, double y0) {
        return new PlotRequest(x0, y0, false, (x, y, projection, notes) -> plot);
    }

    public static PlotRequest rectangle(double x0, double y0, double width, double height) {
        return new PlotRequest(x0, y0, false, (x, y, projection, notes) -> new RectanglePlot(x, y, width, height));
    }

    public static PlotRequest circle(double x0, double y0, double radius) {
        return new PlotRequest(x0, y0, true, (x, y, projection, notes) -> new CirclePlot(x, y, radius));
    }

    /** A boundary in degrees is projected as the stems were. */
    public static PlotRequest boundary(Path file, double x0, double y0) {
        return new PlotRequest(
                x0, y0, false, (x, y, projection, notes) -> projected(BoundaryFile.read(file, notes), projection));
    }

    /** The plot, or nothing where it is to be guessed. The projection is null unless the map was made from degrees. */
    public Optional<Plot> plot(LocalProjection projection, Consumer<String> notes) {
        double[] origin = origin();
        if (projection != null && isNear(projection, x0, y0)) origin = projection.toMetres(x0, y0);
        return Optional.ofNullable(shape.at(origin[0], origin[1], projection, notes));
    }

    double[] origin() {
        return new double[] {Double.isNaN(x0) ? 0 : x0, Double.isNaN(y0) ? 0 : y0};
    }

    static Plot projected(Geometry outline, LocalProjection projection) {
        Envelope box = outline.getEnvelopeInternal();
        boolean degrees = projection != null
                && isNear(projection, box.getMinX(), box.getMinY())
                && isNear(projection, box.getMaxX(), box.getMaxY());
        return Plots.of(degrees ? Plots.map(outline, projection::toMetres) : outline);
    }

    private static boolean isNear(LocalProjection projection, double longitude, double latitude) {
        return Math.abs(Math.IEEEremainder(longitude - projection.longitude, 360)) < 1
                && Math.abs(latitude - projection.latitude) < 1;
    }
}
