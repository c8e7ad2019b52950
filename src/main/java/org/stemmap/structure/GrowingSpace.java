package org.stemmap.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;

/**
 * The ground of a plot that is nearer to a stem than to any other: its Voronoi cell, cut by the plot. Stems at one
 * position share their cell equally, so that all growing spaces add up to the plot's area.
 */
public final class GrowingSpace {
    public static final String MARK = "growing_space";

    private final Voronoi diagram;
    private final Plot plot;

    /** Null for a circle, which needs none. */
    private final PlotTiles tiles;

    private GrowingSpace(Voronoi diagram, Progress progress) {
        this.diagram = diagram;
        plot = diagram.plot;
        tiles = plot instanceof CirclePlot ? null : new PlotTiles(PlotRings.of(plot), progress);
    }

    /** In square units of the map. */
    public static Mark of(Voronoi diagram, Progress progress) {
        GrowingSpace spaces = new GrowingSpace(diagram, progress);
        double[] areas = new double[diagram.sites.size()];
        for (int site = 0; site < areas.length; site++) {
            progress.check();
            areas[site] = Math.max(0, spaces.area(site)) / diagram.stemsAt(site);
        }
        return Mark.ofNumbers(MARK, diagram.stems(), stem -> areas[diagram.siteOf(stem)]);
    }

    /** Each stem's cell within the plot, as a polygon or several in the map's coordinates. */
    public static List<Geometry> outlines(Voronoi diagram, Progress progress) {
        Geometry ground = diagram.plot.outline();
        List<Geometry> cells = new ArrayList<>();
        for (int site = 0; site < diagram.sites.size(); site++) {
            progress.check();
            double x = diagram.sites.x(site);
            double y = diagram.sites.y(site);
            Ring cell = diagram.cell(site);
            // Where four cells meet in a point, rounding leaves two corners in either order, which the hull sorts out.
            Geometry shape = cell.size() < 3
                    ? ground.getFactory().createPolygon()
                    : new ConvexHull(cell.shifted(x, y).closed(), ground.getFactory()).getConvexHull();
            if (cell.reach() > diagram.plot.distanceToEdge(x, y))
                shape = OverlayNGRobust.overlay(shape, ground, OverlayNG.INTERSECTION);
            cells.add(shape);
        }
        return IntStream.range(0, diagram.stems())
                .mapToObj(stem -> cells.get(diagram.siteOf(stem)))
                .collect(Collectors.toList());
    }

    private double area(int site) {
        Ring cell = diagram.cell(site);
        if (cell.reach() <= plot.distanceToEdge(diagram.sites.x(site), diagram.sites.y(site))) return cell.area();
        double east = diagram.sites.x(site) - plot.bounds().centreX();
        double north = diagram.sites.y(site) - plot.bounds().centreY();
        if (tiles == null) return cell.shifted(east, north).areaWithin(((CirclePlot) plot).radius);
        if (cell.size() == 0) return 0;
        Bounds near = cell.shifted(east, north).bounds();
        double[] sum = {0};
        tiles.visit(
                near,
                ring -> sum[0] += diagram.cut(site, ring.shifted(-east, -north)).area());
        return sum[0];
    }
}
