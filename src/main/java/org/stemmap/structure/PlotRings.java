package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;

/** A plot's boundary as rings that have the plot on their left, measured from the middle of its bounds. */
final class PlotRings {
    /** With so many sides a polygon lacks a ten-millionth of its circle's area. */
    private static final int CIRCLE_SIDES = 8192;

    private PlotRings() {}

    static List<Ring> of(Plot plot) {
        List<Ring> rings = new ArrayList<>();
        if (plot instanceof CirclePlot) {
            rings.add(circle(((CirclePlot) plot).radius, CIRCLE_SIDES));
            return rings;
        }
        Geometry outline = plot.outline();
        for (int patch = 0; patch < outline.getNumGeometries(); patch++) {
            Polygon polygon = (Polygon) outline.getGeometryN(patch);
            rings.add(ring(polygon.getExteriorRing(), true, plot));
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++)
                rings.add(ring(polygon.getInteriorRingN(hole), false, plot));
        }
        return rings;
    }

    /** A polygon with its corners on a circle around the origin. */
    static Ring circle(double radius, int sides) {
        double[] x = new double[sides];
        double[] y = new double[sides];
        Arrays.setAll(x, k -> radius * Math.cos(2 * Math.PI * k / sides));
        Arrays.setAll(y, k -> radius * Math.sin(2 * Math.PI * k / sides));
        return new Ring(x, y);
    }

    private static Ring ring(LinearRing line, boolean anticlockwise, Plot plot) {
        boolean asGiven = Orientation.isCCW(line.getCoordinates()) == anticlockwise;
        Coordinate[] corners = (asGiven ? line : line.reverse()).getCoordinates();
        double[] x = new double[corners.length - 1];
        double[] y = new double[x.length];
        Arrays.setAll(x, k -> corners[k].x - plot.bounds().centreX());
        Arrays.setAll(y, k -> corners[k].y - plot.bounds().centreY());
        return new Ring(x, y);
    }
}
