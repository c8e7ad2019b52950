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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.columns.PositionColumns;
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

/** A plot's outline as a table of corners, WKT or a GIS file gives it, with its coordinate system. Immutable. */
public final class BoundaryFile {
    private static final Pattern RING = Pattern.compile("ring|ringid|part|hole|polygon|piece");
    private static final Pattern WKT = Pattern.compile(
            "(?is)(SRID=\\d+;)?(MULTI)?(POLYGON|LINESTRING|POINT|GEOMETRYCOLLECTION)(Z|M|ZM)?(\\(|EMPTY).*");
    /** An outline with less area is in degrees, if it can be: that is some 10,000 ha, but only 10 x 10 cm as metres. */
    private static final double MOST_SQUARE_DEGREES = 0.01;
    /** Within this distance of 0, 0 there is no land, but there are maps on the unit square. */
    private static final double OPEN_SEA = 2;

    /** More polygons than this are not looked at one by one. */
    private static final int MOST_POLYGONS = 5000;

    private final String name;
    private final Geometry outline;
    private final String layerName;
    /** The polygons of a GIS layer, which the outline joins; none for any other file. */
    private final List<Geometry> polygons;
    /** The system that the user or the file states. */
    private final Optional<Crs> stated;
    /** Whether the file says that it is on a local grid. */
    private final boolean local;

    private BoundaryFile(InputFile file, Geometry outline, Optional<Crs> stated, boolean local) {
        this(file, outline, stated, local, "", Collections.emptyList());
    }

    private BoundaryFile(
            InputFile file,
            Geometry outline,
            Optional<Crs> stated,
            boolean local,
            String layerName,
            List<Geometry> polygons) {
        this.layerName = layerName;
        this.polygons = polygons;
        name = file.name();
        this.outline = outline;
        this.stated = stated;
        this.local = local;
    }

    /**
     * In the map's coordinates. An empty layer is the only one with polygons, or else with lines or points. Of several
     * polygons, those that are wanted make the plot.
     */
    static Plot read(
            SecondFile source,
            String layerName,
            Predicate<Plot> wanted,
            Optional<Ground> ground,
            Consumer<String> notes) {
        BoundaryFile boundary = of(source, layerName, notes);
        Optional<Crs> system = boundary.system(ground);
        StemMapException.require(
                ground.isPresent() || !system.filter(Crs::isGeographic).isPresent(),
                "The boundary " + boundary.name
                        + " is in degrees, and the map has no coordinate system. Import the stems with crs=.");
        Geometry outline = boundary.outline;
        if (boundary.polygons.size() > 1)
            outline = boundary.joined(polygon -> wanted.test(placed(polygon, system, ground, note -> {})), notes);
        Plot plot = placed(outline, system, ground, notes);
        if (ground.isPresent() && system.isPresent()) boundary.requireTrueLengths(system.get(), ground.get());
        return plot;
    }

    /** The polygons that are wanted, or all where none is. */
    private Geometry joined(Predicate<Geometry> wanted, Consumer<String> notes) {
        List<Geometry> own = polygons.size() > MOST_POLYGONS
                ? polygons
                : polygons.stream()
                        .filter(polygon -> polygon.getArea() == 0 || wanted.test(polygon))
                        .collect(Collectors.toList());
        if (own.isEmpty() || own.size() == polygons.size()) {
            notes.accept("The plot joins all " + Numbers.count(polygons.size(), "polygon") + " of " + layerName + ".");
            return outline;
        }
        notes.accept("The plot is " + own.size() + " of the " + Numbers.count(polygons.size(), "polygon") + " of "
                + layerName + ". The others hold the stems of other plots.");
        return union(own);
    }

    private void requireTrueLengths(Crs system, Ground ground) {
        Coordinate corner = outline.getCoordinate();
        StemMapException.require(
                ground.reaches(system, corner.x, corner.y),
                "The boundary " + name
                        + " lies so far from this map that the map's coordinates give no true lengths there. Check the"
                        + " coordinate system of each.");
    }

    /** The place on the globe of a new map in this boundary, as a generator makes; empty where the file gives none. */
    public static Optional<Ground> ground(SecondFile source, String layerName, Consumer<String> notes) {
        BoundaryFile boundary = of(source, layerName, note -> {});
        if (boundary.outline.isEmpty()) return Optional.empty();
        Positions corners = Plots.rings(
                        boundary.outline.getFactory().createLineString(boundary.outline.getCoordinates()))
                .get(0);
        return boundary.system(Optional.empty()).map(system -> Ground.of(system, corners, null, notes));
    }

    /** Degrees that no file names are those of the map, if it came in degrees. */
    private Optional<Crs> system(Optional<Ground> ground) {
        if (stated.isPresent() || local || !couldBeDegrees(outline)) return stated;
        Coordinate centre = outline.getEnvelopeInternal().centre();
        if (outline.getArea() > MOST_SQUARE_DEGREES || Math.hypot(centre.x, centre.y) < OPEN_SEA) return stated;
        return Optional.of(
                ground.map(own -> own.system).filter(Crs::isGeographic).orElse(Crs.WGS84));
    }

    private static boolean couldBeDegrees(Geometry outline) {
        return new Envelope(-180, 360, -90, 90).covers(outline.getEnvelopeInternal());
    }

    private static BoundaryFile of(SecondFile source, String layerName, Consumer<String> notes) {
        InputFile file = new InputFile(source.path);
        if (WKT.matcher(file.opening()).matches()) {
            Optional<Crs> own = Crs.find(file.opening().replaceFirst("(?is)(?:SRID=(\\d+);)?.*", "$1"));
            return new BoundaryFile(
                    file, wellKnownText(file, notes), source.system.isPresent() ? source.system : own, false);
        }
        List<Layer> layers = FieldFile.layers(file, "", notes, Progress.NONE);
        if (layers.isEmpty()) {
            FieldTable table = FieldFile.read(file, FieldFile.DETECT, notes, Progress.NONE).table;
            return new BoundaryFile(file, rings(table), source.system, false);
        }
        Layer layer = Stream.<Predicate<Layer>>of(
                        one -> !one.areas.isEmpty() && (!one.hasPoints() || !layerName.isEmpty()),
                        one -> !one.areas.isEmpty(),
                        one -> !one.lines.isEmpty(),
                        Layer::hasPoints)
                .filter(kind -> layers.stream().anyMatch(kind))
                .findFirst()
                .flatMap(kind -> Layers.choose(layers, kind, layerName, "boundarylayer"))
                .orElseThrow(() -> new StemMapException("The boundary " + file.name() + " has no polygon."));
        if (layers.size() > 1 && layerName.isEmpty()) notes.accept("The boundary was taken from " + layer.name + ".");
        Geometry outline = outline(layer, file);
        // GIS programs write WGS 84 into a layer that has no system, whatever its coordinates are.
        Optional<Crs> system = source.system.isPresent()
                ? source.system
                : FieldFile.system(layer, source.option).filter(own -> !own.isGeographic() || couldBeDegrees(outline));
        return new BoundaryFile(file, outline, system, Crs.isLocal(layer.system), layer.name, layer.areas);
    }

    private static Geometry outline(Layer layer, InputFile file) {
        if (!layer.areas.isEmpty()) return union(layer.areas);
        if (layer.lines.isEmpty()) return rings(layer.table(file.name()));
        Limits.vertices(
                layer.lines.stream().mapToLong(line -> line.getNumPoints() - 1).sum());
        // A boundary may be drawn side by side, each as a line of its own.
        LineMerger merger = new LineMerger();
        layer.lines.forEach(merger::add);
        return Plots.traced(Plots.rings(new GeometryFactory().buildGeometry(merger.getMergedLineStrings())));
    }

    /** GeoJSON cuts a polygon in two at the 180th meridian. Its halves meet again when longitudes run on past 180. */
    private static Geometry rejoined(Geometry degrees) {
        if (degrees.getEnvelopeInternal().getWidth() < 180) return degrees;
        return union(IntStream.range(0, degrees.getNumGeometries())
                .mapToObj(
                        part -> Plots.map(degrees.getGeometryN(part), (x, y) -> new double[] {x < 0 ? x + 360 : x, y}))
                .collect(Collectors.toList()));
    }

    static Plot placed(Geometry given, Optional<Crs> system, Optional<Ground> ground, Consumer<String> notes) {
        Geometry outline = system.filter(Crs::isGeographic).isPresent() ? rejoined(given) : given;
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
            Limits.vertices(text.chars().filter(sign -> sign == ',').count() / 2);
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
