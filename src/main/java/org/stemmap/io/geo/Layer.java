package org.stemmap.io.geo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.SpreadsheetText;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;

/**
 * One layer of a GIS file, filled as it is read: its points as rows under x, y and their attributes, its areas and
 * its lines.
 */
public final class Layer {
    public final String name;
    public final List<Geometry> areas = new ArrayList<>();
    public final List<Positions> lines = new ArrayList<>();

    /** Its coordinate system as the file writes it; empty where it gives none. */
    public String system = "";

    public ExportNotes exported = ExportNotes.NONE;

    private final Cells cells = new Cells();
    private final Map<String, Integer> attributes = new LinkedHashMap<>();
    private long corners;
    private int features;

    Layer(String name) {
        this.name = name;
    }

    public boolean hasPoints() {
        return cells.rows() > 0;
    }

    /** Begins the next feature, whose number its rows get. */
    void next() {
        features++;
    }

    /** A coordinate that is NaN gives a row with no position. */
    void addPoint(double x, double y, Map<String, String> values) {
        values.keySet().forEach(key -> attributes.putIfAbsent(key, attributes.size() + 2));
        List<String> row = new ArrayList<>(Collections.nCopies(attributes.size() + 2, ""));
        row.set(0, Double.isFinite(x + y) ? Numbers.exact(x) : "NA");
        row.set(1, Double.isFinite(x + y) ? Numbers.exact(y) : "NA");
        // These formats need no guard against formulas, so an apostrophe that is there belongs to the text.
        values.forEach((key, value) -> row.set(
                attributes.get(key),
                value.startsWith("'") && exported == ExportNotes.NONE ? SpreadsheetText.guard(value) : value));
        cells.add(features, row);
    }

    /** The outer ring, and then its holes. Crowns may be drawn by the million, and only a boundary's worth are kept. */
    void addArea(List<Positions> rings) {
        if (rings.isEmpty() || isFull(rings.stream().mapToInt(Positions::size).sum())) return;
        LinearRing[] all = rings.stream()
                .map(ring -> PolygonPlot.polygon(ring).getExteriorRing())
                .toArray(LinearRing[]::new);
        areas.add(new GeometryFactory().createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length)));
    }

    void addLine(Positions line) {
        if (line.size() > 2 && !isFull(line.size())) lines.add(line);
    }

    private boolean isFull(int more) {
        corners += more;
        return corners - more > 2L * Limits.VERTICES;
    }

    void add(Geometry shape, Map<String, String> values) {
        if (shape.isEmpty() && shape.getDimension() < 1) addPoint(Double.NaN, Double.NaN, values);
        shape.apply((GeometryFilter) part -> {
            if (part.isEmpty()) return;
            if (part instanceof Polygon) addArea(Plots.rings(part.getBoundary()));
            else if (part instanceof LineString) addLine(Plots.rings(part).get(0));
            else if (part instanceof Point) addPoint(part.getCoordinate().x, part.getCoordinate().y, values);
        });
    }

    public FieldTable table(String source) {
        List<String> names = new ArrayList<>(Arrays.asList("x", "y"));
        names.addAll(attributes.keySet());
        return new FieldTable(
                source,
                new ColumnNames(names, Collections.emptyList(), true),
                cells,
                IntStream.range(0, cells.rows()).toArray(),
                TableFormat.Decimal.AUTO);
    }
}
