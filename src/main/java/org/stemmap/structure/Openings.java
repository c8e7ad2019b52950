package org.stemmap.structure;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Progress;

/** The connected parts of a plot that are farther than a distance from every stem, the largest first. Immutable. */
public final class Openings {
    private final Regions regions;
    private final double plotArea;

    public Openings(Voronoi diagram, double distance, Progress progress) {
        regions = new Regions(diagram, distance, DiscBorder.Side.OPEN, progress);
        plotArea = diagram.plot.area();
    }

    public int count() {
        return regions.count();
    }

    /** In square units of the map. */
    public double area(int opening) {
        return regions.area(opening);
    }

    /** The share of the plot that is open, from 0 to 1. */
    public double share() {
        return Math.min(1, IntStream.range(0, count()).mapToDouble(this::area).sum() / plotArea);
    }

    /** The opening as a polygon in the map's coordinates, with its arcs in short straight steps. */
    public Geometry outline(int opening) {
        return regions.outline(opening);
    }

    /** The number of corners of all outlines together, which tells what it costs to draw them. */
    public long corners() {
        return regions.corners;
    }
}
