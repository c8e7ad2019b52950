package org.stemmap.io.geo;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stemmap.stand.Unit;

/** How a raster is to be opened. What is empty or NaN is left to the file. Immutable. */
public final class RasterRequest {
    public static final RasterRequest WHOLE = new RasterRequest(
            Optional.empty(), Optional.empty(), Optional.empty(), Double.NaN, Collections.emptyList());

    final Optional<Crs> system;
    final Optional<Unit> unit;
    final Optional<Unit> heightUnit;

    /** The side of a pixel, in the map's unit. */
    final double pixel;

    /** None, or one of x, y, width and height in the file's pixels from its top left corner. */
    final List<double[]> window;

    /** Where the file's own numbers are wanted, and no picture or heights: gives the window from the raster's place. */
    final Optional<Function<GeoReference, double[]>> values;

    public RasterRequest(
            Optional<Crs> system, Optional<Unit> unit, Optional<Unit> heightUnit, double pixel, List<double[]> window) {
        this(system, unit, heightUnit, pixel, window, Optional.empty());
    }

    static RasterRequest values(Optional<Crs> system, Function<GeoReference, double[]> window) {
        return new RasterRequest(
                system, Optional.empty(), Optional.empty(), Double.NaN, Collections.emptyList(), Optional.of(window));
    }

    private RasterRequest(
            Optional<Crs> system,
            Optional<Unit> unit,
            Optional<Unit> heightUnit,
            double pixel,
            List<double[]> window,
            Optional<Function<GeoReference, double[]>> values) {
        this.values = values;
        this.system = system;
        this.unit = unit;
        this.heightUnit = heightUnit;
        this.pixel = pixel;
        this.window = window;
    }
}
