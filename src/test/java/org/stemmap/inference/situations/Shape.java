package org.stemmap.inference.situations;

import java.util.List;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.Stands;

/** The shapes of plots. Each lies about the origin, from which a crew that reads azimuths and distances sights. */
public enum Shape {
    SQUARE(50, 50),
    TRANSECT(200, 10),
    SMALL_CIRCLE(22.56, 22.56),
    L(60, 60),
    /** A band that runs diagonally across its box. */
    STRIP(110, 100),
    /** Four subplots that lie well apart. */
    ISLANDS(90, 90);

    final double width;
    final double height;

    Shape(double width, double height) {
        this.width = width;
        this.height = height;
    }

    Plot plot(double scale) {
        double east = scale * width / 2;
        double north = scale * height / 2;
        return switch (this) {
            case SMALL_CIRCLE -> new CirclePlot(0, 0, east);
            case L -> PolygonPlot.of(Stands.at(
                    -east,
                    -north,
                    east,
                    -north,
                    east,
                    -north / 6,
                    -east / 6,
                    -north / 6,
                    -east / 6,
                    north,
                    -east,
                    north));
            case STRIP -> PolygonPlot.of(Stands.at(-east, -north, -0.7 * east, -north, east, north, 0.7 * east, north));
            case ISLANDS -> Plots.union(List.of(
                    new RectanglePlot(-0.2 * east, -0.2 * north, 0.4 * east, 0.4 * north),
                    new RectanglePlot(-0.2 * east, 0.6 * north, 0.4 * east, 0.4 * north),
                    new RectanglePlot(0.6 * east, -north, 0.4 * east, 0.4 * north),
                    new RectanglePlot(-east, -north, 0.4 * east, 0.4 * north)));

            default -> new RectanglePlot(-east, -north, 2 * east, 2 * north);
        };
    }
}
