package org.stemmap.generate;

import java.awt.geom.Line2D;
import java.util.DoubleSummaryStatistics;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;

/** How much a place repels stems; negative values attract. Lengths are in the plot's unit, azimuths in degrees. */
public interface SitePotential {
    SitePotential FLAT = (x, y) -> 0;

    double at(double x, double y);

    default SitePotential plus(SitePotential other) {
        return this == FLAT ? other : (x, y) -> at(x, y) + other.at(x, y);
    }

    /**
     * Parallel strips that run along the azimuth; one is centred half a spacing from the box's lower left corner.
     */
    static SitePotential strips(Bounds box, double width, double spacing, double azimuth, double potential) {
        StemMapException.require(
                width > 0 && spacing > width, "Furrows must be wider than 0 and narrower than their spacing.");
        double cos = Math.cos(Math.toRadians(azimuth));
        double sin = Math.sin(Math.toRadians(azimuth));
        return (x, y) -> {
            double across = ((x - box.minX) * cos - (y - box.minY) * sin) / spacing;
            return Math.abs(across - Math.floor(across) - 0.5) * spacing <= width / 2 ? potential : 0;
        };
    }

    /** A band along a line segment, with round ends. */
    static SitePotential line(double x1, double y1, double x2, double y2, double width, double potential) {
        double half = StemMapException.positive("The width of a line or spot", width) / 2;
        return (x, y) -> Line2D.ptSegDistSq(x1, y1, x2, y2, x, y) <= half * half ? potential : 0;
    }

    static SitePotential spot(double centreX, double centreY, double radius, double potential) {
        double squared = Math.pow(StemMapException.positive("The radius of a spot", radius), 2);
        return (x, y) -> (x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) <= squared ? potential : 0;
    }

    static SitePotential area(Plot area, double potential) {
        return (x, y) -> area.contains(x, y) ? potential : 0;
    }

    /** A slope that rises by {@code rise} across the box, towards the azimuth, and is 0 in the middle. */
    static SitePotential gradient(Bounds box, double azimuth, double rise) {
        double east = Math.sin(Math.toRadians(azimuth));
        double north = Math.cos(Math.toRadians(azimuth));
        double span = Math.abs(east) * box.width() + Math.abs(north) * box.height();
        return (x, y) -> rise * ((x - box.centreX()) * east + (y - box.centreY()) * north) / span;
    }

    /**
     * A greyscale image stretched over the box: its darkest pixel is 0, its brightest {@code white}, and NaN is 0.
     */
    static SitePotential image(RandomAccessibleInterval<? extends RealType<?>> image, Bounds box, double white) {
        int width = (int) image.dimension(0);
        int height = (int) image.dimension(1);
        float[] grey = new float[width * height];
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        int k = 0;
        for (RealType<?> pixel : Views.flatIterable(image)) {
            grey[k] = pixel.getRealFloat();
            if (Float.isFinite(grey[k++])) range.accept(pixel.getRealFloat());
        }
        double darkest = range.getMin();
        double span = range.getMax() - darkest;
        StemMapException.require(span > 0, "The site image is one flat grey, so it has no effect.");
        return (x, y) -> {
            float value = grey[
                    Numbers.clamp((int) ((box.maxY - y) / box.height() * height), 0, height - 1) * width
                            + Numbers.clamp((int) ((x - box.minX) / box.width() * width), 0, width - 1)];
            return Float.isFinite(value) ? white * (value - darkest) / span : 0;
        };
    }
}
