package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.figure.Figure;
import org.stemmap.figure.GroundLayer;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.io.geo.Areas;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.structure.GrowingSpace;

/** The growing spaces of a map that has their mark, as a figure and as a GIS layer. */
public final class GrowingSpaceReport {
    /** A cell has six corners on average, and its ring repeats one. */
    private static final int MOST_DRAWN = GroundLayers.MOST_CORNERS / 7;

    private GrowingSpaceReport() {}

    /** The figure with a map of the cells before it. They are asked for only if they are few enough to be drawn. */
    public static Figure before(Figure indices, StemMap map, Supplier<List<Geometry>> cells) {
        double[] areas = map.stems().mark(GrowingSpace.MARK).numbers();
        Arrays.sort(areas);
        double median = (areas[areas.length / 2] + areas[(areas.length - 1) / 2]) / 2;
        boolean drawn = map.size() <= MOST_DRAWN;
        GroundLayer layer = new GroundLayer(
                "ground nearest to a stem",
                GroundLayers.rings(drawn ? cells.get() : Collections.emptyList(), map),
                false,
                0);
        String range = map.unit().area(areas[0]) + " to " + map.unit().area(areas[areas.length - 1])
                + ", and half of the stems have over " + map.unit().area(median);
        MapPanel panel = new MapPanel(
                "Growing space\nFrom " + range,
                map,
                new MapStyle(MapStyle.NONE, MapStyle.AUTO, MapStyle.NONE, symbol(map), true, MapStyle.USUAL_PIXELS),
                true,
                layer);
        if (!drawn) panel.noting(Collections.singletonList("The cells are too many to draw. A GIS layer has them."));
        return indices.following(panel).summarized("The growing space runs from " + range + ". " + indices.headline());
    }

    /** In pixels: a fifth of the mean spacing, and smaller than on other maps, so that the cells show between stems. */
    private static double symbol(StemMap map) {
        return Math.min(7, 0.2 * MapStyle.USUAL_PIXELS / Math.sqrt(map.size()));
    }

    /** A cell for each stem, with all of the stem's marks. */
    public static Areas areas(StemMap map, List<Geometry> cells) {
        List<Mark> columns = new ArrayList<>(map.stems().marks());
        String kind = Table.unusedName("kind", new HashSet<>(map.stems().markNames()));
        columns.add(0, Mark.ofTexts(kind, map.size(), stem -> "cell"));
        return new Areas(map.survey(), Collections.singletonList("cell"), cells, columns);
    }
}
