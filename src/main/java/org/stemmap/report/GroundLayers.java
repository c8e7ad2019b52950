package org.stemmap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.stemmap.figure.GroundLayer;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.structure.Openings;

/** Turns polygons on a map's ground into what a figure draws under the stems. */
final class GroundLayers {
    /** Outlines with more corners than this run together on a page, and would make a stored map huge. */
    static final int MOST_CORNERS = 200_000;

    /** Corners are rounded to about this share of the plot's extent, which no figure shows, and so pack well. */
    private static final double GRAIN = 1e-5;

    private GroundLayers() {}

    /** With a disc of this radius at each stem. Openings that are too fine to draw are left out, which a note tells. */
    static GroundLayer of(Openings openings, double distance, double discRadius, StemMap map, List<String> notes) {
        boolean drawn = openings.corners() <= MOST_CORNERS;
        if (!drawn) notes.add("The openings are too many to draw. A GIS layer of Find Clumps and Openings has them.");
        List<Geometry> outlines = IntStream.range(0, drawn ? openings.count() : 0)
                .mapToObj(openings::outline)
                .collect(Collectors.toList());
        return new GroundLayer(
                "opening: over " + map.unit().length(distance) + " from every stem",
                rings(outlines, map),
                true,
                discRadius);
    }

    static List<Positions> rings(List<Geometry> shapes, StemMap map) {
        double grain = Math.scalb(1.0, Math.getExponent(GRAIN * map.plot().extent()));
        List<Positions> rings = new ArrayList<>();
        for (Geometry shape : shapes) {
            for (int part = 0; part < shape.getNumGeometries(); part++) {
                if (shape.getGeometryN(part) instanceof Polygon && !shape.isEmpty())
                    rings.addAll(Plots.rings(shape.getGeometryN(part).getBoundary()));
            }
        }
        rings.replaceAll(
                ring -> ring.map((x, y) -> new double[] {grain * Math.rint(x / grain), grain * Math.rint(y / grain)}));
        return rings;
    }
}
