package org.stemmap.structure;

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
