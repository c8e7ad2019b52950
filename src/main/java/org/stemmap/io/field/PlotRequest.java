package org.stemmap.io.field;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** The plot that the user asked for, which may be left to be guessed from the stems. Immutable. */
public final class PlotRequest {
    public static final PlotRequest GUESS = guess(Double.NaN, Double.NaN);

    /** The plot's corner or centre; NaN where it is not given. Longitude and latitude, for stems in degrees. */
    public final double x0;

    public final double y0;
    public final boolean centred;

    private final Shape shape;

    private interface Shape {
        Plot at(double x, double y, Predicate<Plot> wanted, Optional<Ground> ground, Consumer<String> notes);
    }

    private PlotRequest(double x0, double y0, boolean centred, Shape shape) {
        this.x0 = x0;
        this.y0 = y0;
        this.centred = centred;
        this.shape = shape;
    }

    public static PlotRequest guess(double x0, double y0) {
        return new PlotRequest(x0, y0, false, (x, y, wanted, ground, notes) -> null);
    }

    public static PlotRequest of(Plot plot, double x0, double y0) {
        return new PlotRequest(x0, y0, false, (x, y, wanted, ground, notes) -> plot);
    }

    public static PlotRequest rectangle(double x0, double y0, double width, double height) {
        return new PlotRequest(x0, y0, false, (x, y, wanted, ground, notes) -> new RectanglePlot(x, y, width, height));
    }

    public static PlotRequest circle(double x0, double y0, double radius) {
        return new PlotRequest(x0, y0, true, (x, y, wanted, ground, notes) -> new CirclePlot(x, y, radius));
    }

    /** The layer's name is empty where the file has only one that suits. */
    public static PlotRequest boundary(SecondFile file, String layer, double x0, double y0) {
        return new PlotRequest(
                x0, y0, false, (x, y, wanted, ground, notes) -> BoundaryFile.read(file, layer, wanted, ground, notes));
    }

    /** The same shape from another corner or centre. */
    public PlotRequest at(double x, double y) {
        return new PlotRequest(x, y, centred, shape);
    }

    /** The plot in a survey's coordinates, or nothing where it is to be guessed. */
    public Optional<Plot> plot(Survey survey, Consumer<String> notes) {
        return plot(survey, polygon -> true, notes);
    }

    /** As above. Where a boundary file has several polygons, the test chooses among them. */
    public Optional<Plot> plot(Survey survey, Predicate<Plot> wanted, Consumer<String> notes) {
        double[] origin = origin(survey);
        return Optional.ofNullable(shape.at(origin[0], origin[1], wanted, Ground.of(survey), notes));
    }

    /** In a map in local metres, it may have been given in the system that the map came from. */
    public double[] origin(Survey survey) {
        return Ground.of(survey)
                .filter(ground -> ground.isLocal() && isNearOrigin(ground, x0, y0))
                .map(ground -> Arrays.stream(
                                ground.from(ground.system, note -> {}).apply(x0, y0))
                        .map(value -> Math.abs(value) < 1e-6 ? 0 : value)
                        .toArray())
                .orElse(new double[] {Double.isNaN(x0) ? 0 : x0, Double.isNaN(y0) ? 0 : y0});
    }

    /** Whether a point lies within about 100 km of a local map's origin, if it is taken to be in that map's system. */
    static boolean isNearOrigin(Ground ground, double x, double y) {
        double[] origin = ground.toSystem().apply(0, 0);
        return ground.system.isGeographic()
                ? Math.abs(Math.IEEEremainder(x - origin[0], 360)) < 1 && Math.abs(y - origin[1]) < 1
                : Math.hypot(x - origin[0], y - origin[1]) < 1e5;
    }

    /** The plot as far as it is known before the map's coordinate system is. */
    public Optional<Plot> roughly() {
        try {
            return plot(new Survey(Unit.METRE), note -> {});
        } catch (StemMapException e) {
            // The fault is met again, and told, when the plot is laid.
            return Optional.empty();
        }
    }
}
