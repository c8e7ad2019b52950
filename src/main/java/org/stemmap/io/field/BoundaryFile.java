package org.stemmap.io.field;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.geo.Layer;
import org.stemmap.io.geo.Layers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;

/** Reads a plot's outline from a table of corners, WKT or a GIS file. */
final class BoundaryFile {
    private static final Pattern RING = Pattern.compile("ring|ringid|part|hole|polygon|piece");

    private BoundaryFile() {}

    /** In the map's coordinates. An empty layer is the only one with polygons, or else with lines or points. */
    static Plot read(SecondFile source, String layerName, Optional<Ground> ground, Consumer<String> notes) {
        InputFile file = new InputFile(source.path);
        if (file.opening()
                .matches("(?is)(SRID=\\d+;)?(MULTI)?(POLYGON|LINESTRING|POINT|GEOMETRYCOLLECTION)(Z|M|ZM)?(\\("
                        + "|EMPTY).*")) {
            Optional<Crs> stated = source.system.isPresent()
                    ? source.system
                    : Crs.find(file.opening().replaceFirst("(?is)(?:SRID=(\\d+);)?.*", "$1"));
            return placed(wellKnownText(file, notes), stated, ground, notes);
        }
        List<Layer> layers = FieldFile.layers(file, "", notes, Progress.NONE);
        if (layers.isEmpty())
            return placed(
                    rings(FieldFile.read(file, FieldFile.DETECT, notes, Progress.NONE).table),
                    source.system,
                    ground,
                    notes);
        Layer layer = Stream.<Predicate<Layer>>of(
                        one -> !one.areas.isEmpty(), one -> !one.lines.isEmpty(), Layer::hasPoints)
                .filter(kind -> layers.stream().anyMatch(kind))
                .findFirst()
                .flatMap(kind -> Layers.choose(layers, kind, layerName, "boundarylayer"))
                .orElseThrow(() -> new StemMapException("The boundary " + file.name() + " has no polygon."));
        Geometry outline = !layer.areas.isEmpty()
                ? union(layer.areas)
                : !layer.lines.isEmpty() ? Plots.traced(layer.lines) : rings(layer.table(file.name()));
        return placed(
                outline,
                source.system.isPresent() ? source.system : FieldFile.system(layer, source.option),
                ground,
                notes);
    }

    static Plot placed(Geometry outline, Optional<Crs> system, Optional<Ground> ground, Consumer<String> notes) {
        Envelope box = outline.getEnvelopeInternal();
        return Plots.of(
                outline.isEmpty()
                        ? outline
                        : Plots.map(
                                outline,
                                SecondFile.into(
                                        ground,
                                        system,
                                        new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                                        notes)));
    }

    private static Geometry rings(FieldTable table) {
        boolean bare = !table.header.given && table.names().size() == 2;
        PositionColumns columns = PositionColumns.resolve(table, bare ? "1" : "", bare ? "2" : "", "", "");
        StemMapException.require(!columns.polar, "A boundary table needs the columns x and y.");
        int[] ring = table.columnsLike(RING);
        Collection<FieldTable> rings = ring.length == 0
                ? Collections.singleton(table)
                : table.split(ring[0]).values();
        return Plots.evenOdd(rings.stream()
                .flatMap(part -> closedRuns(corners(part, columns)).stream())
                .collect(Collectors.toList()));
    }

    static Geometry union(List<Geometry> areas) {
        Limits.vertices(areas.stream()
                .mapToLong(area -> area.getNumPoints() - area.getBoundary().getNumGeometries())
                .sum());
        if (areas.size() == 1) return areas.get(0);
        return new GeometryFactory()
                .buildGeometry(areas.stream()
                        .map(area -> new PolygonPlot(area).outline())
                        .collect(Collectors.toList()))
                .union();
    }

    private static Positions corners(FieldTable table, PositionColumns columns) {
        Limits.vertices(table.size() - 1);
        Positions corners = new Positions(table.numbers(columns.first), table.numbers(columns.second));
        for (int row = 0; row < table.size(); row++) {
            if (Double.isNaN(corners.x(row) + corners.y(row)))
                throw new StemMapException(
                        "Row " + table.line(row) + " of the boundary " + table.source + " has no position.");
        }
        return corners;
    }

    /** A ring ends where it comes back to its first corner. */
    private static List<Positions> closedRuns(Positions corners) {
        List<Positions> rings = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < corners.size(); i++) {
            boolean closes = i > start + 2 && corners.x(i) == corners.x(start) && corners.y(i) == corners.y(start);
            if (closes || i == corners.size() - 1) {
                rings.add(corners.select(IntStream.rangeClosed(start, i).toArray()));
                start = i + 1;
            }
        }
        return rings;
    }

    private static Geometry wellKnownText(InputFile file, Consumer<String> notes) {
        try (BufferedReader reader = file.text("", notes)) {
            // No outline within the limit takes 200 bytes a vertex.
            Limits.vertices(file.size() / 200);
            String text = reader.lines().collect(Collectors.joining(" ")).replaceFirst("(?i)^\\s*SRID=\\d+;", "");
            StemMapException.require(
                    !text.toUpperCase(Locale.ROOT).contains("COLLECTION"),
                    "The boundary must be one POLYGON or MULTIPOLYGON.");
            WKTReader parser = new WKTReader();
            parser.setFixStructure(true);
            return parser.read(text);
        } catch (ParseException e) {
            throw new StemMapException(
                    "The boundary " + file.name() + " is not valid WKT: " + Words.shorten(e.getMessage()), e);
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }
}
