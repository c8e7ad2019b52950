package org.stemmap.io.geo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.TopologyException;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plots;

/**
 * Reads points, multipoints, lines and polygons, also with Z or M, as ESRI's Shapefile Technical Description lays
 * them out.
 */
final class ShapefileReader {
    /** The last digit of a shape's type is its kind, whether or not it has Z or M, which follow x and y. */
    private static final int NULL = 0;

    private static final int POINT = 1;
    private static final int LINES = 3;
    private static final int POLYGONS = 5;
    private static final int POINTS = 8;
    /** The type of three-dimensional surfaces, such as buildings. */
    private static final int MULTIPATCH = 31;

    private ShapefileReader() {}

    static Layer read(String name, Layers.Parts parts, String encoding, Consumer<String> notes, Progress progress)
            throws IOException {
        Layer layer = new Layer(name);
        String system = text(parts, ".prj");
        layer.system = Crs.isLocal(system) ? "" : system;
        if (!text(parts, "." + ExportNotes.KEY).isEmpty())
            layer.exported = ExportNotes.parse(text(parts, "." + ExportNotes.KEY));
        try (ShapeRecords shapes = new ShapeRecords(parts);
                InputStream table = parts.open(".dbf")) {
            String codePage = encoding.isEmpty() && table != null ? text(parts, ".cpg") : encoding;
            DbaseReader rows = table == null ? null : new DbaseReader(table, codePage, !encoding.isEmpty());
            while (shapes.hasNext()) {
                progress.check();
                ByteBuffer shape = shapes.next();
                layer.next();
                Optional<Map<String, String>> values = rows == null ? Optional.of(Collections.emptyMap()) : rows.next();
                if (values.isPresent()) add(layer, shape, values.get());
            }
            if (rows == null && layer.hasPoints())
                notes.accept("Warning: the Shapefile " + name + " has no .dbf beside it, so its points have no marks.");
        }
        return layer;
    }

    private static String text(Layers.Parts parts, String ending) throws IOException {
        try (InputStream in = parts.open(ending)) {
            StringBuilder text = new StringBuilder();
            for (int next = in == null ? -1 : in.read(); next >= 0 && text.length() < 100_000; next = in.read())
                text.append((char) next);
            return new String(text.toString().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8)
                    .replace("\ufeff", "")
                    .trim();
        }
    }

    private static void add(Layer layer, ByteBuffer shape, Map<String, String> values) throws IOException {
        int type = shape.getInt();
        int kind = type % 10;
        if (type == MULTIPATCH) return;
        if (type < 0
                || type > MULTIPATCH
                || IntStream.of(NULL, POINT, LINES, POLYGONS, POINTS).noneMatch(own -> own == kind))
            throw new IOException("a shape is of no known type");
        if (kind == NULL) layer.addPoint(Double.NaN, Double.NaN, values);
        else if (kind == POINT) layer.addPoint(coordinate(shape), coordinate(shape), values);
        else if (kind == POINTS) addPoints(layer, shape, values);
        else if (kind == LINES) eachPart(shape, layer::addLine);
        else if (layer.wantsAreas()) addPolygons(layer, shape);
    }

    private static void addPoints(Layer layer, ByteBuffer shape, Map<String, String> values) {
        int count = shape.getInt(36);
        if (count < 0 || 40 + 16L * count > shape.limit()) throw new BufferUnderflowException();
        if (count == 0) layer.addPoint(Double.NaN, Double.NaN, values);
        for (int k = 0; k < count; k++)
            layer.addPoint(shape.getDouble(40 + 16 * k), shape.getDouble(48 + 16 * k), values);
    }

    /** After the box come the numbers of parts and of points, the first point of each part, and the points. */
    private static void eachPart(ByteBuffer shape, Consumer<Corners> sink) {
        int parts = shape.getInt(36);
        int count = shape.getInt(40);
        if (parts < 0 || count < 0 || 44 + 4L * parts + 16L * count > shape.limit())
            throw new BufferUnderflowException();
        int first = 44 + 4 * parts;
        for (int part = 0, k = 0; part < parts; part++) {
            int end = part + 1 < parts ? Math.min(count, shape.getInt(48 + 4 * part)) : count;
            Corners corners = new Corners();
            for (; k < end; k++) corners.add(shape.getDouble(first + 16 * k), shape.getDouble(first + 16 * k + 8));
            sink.accept(corners);
        }
    }

    /** Many writers wind their rings wrongly, so a hole is told by lying within another ring. */
    private static void addPolygons(Layer layer, ByteBuffer shape) {
        List<Corners> rings = new ArrayList<>();
        eachPart(shape, ring -> Corners.addRing(rings, ring));
        try {
            if (rings.size() < 2) layer.addArea(rings);
            else
                layer.addArea(Plots.evenOdd(rings.stream()
                        .map(ring -> Plots.rings(ring.ring()).get(0))
                        .collect(Collectors.toList())));
        } catch (StemMapException | TopologyException e) {
            // The fault is met again, and told, if the layer is used as the boundary.
            layer.addArea(rings);
        }
    }

    /** Numbers below -1e38 stand for no data. */
    private static double coordinate(ByteBuffer shape) {
        double value = shape.getDouble();
        return value < -1e38 ? Double.NaN : value;
    }
}
