package org.stemmap.io.geo;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;

/**
 * Reads points, multipoints, lines and polygons, also with Z or M, as ESRI's Shapefile Technical Description lays
 * them out.
 */
final class ShapefileReader {
    private ShapefileReader() {}

    static Layer read(String name, Layers.Parts parts, String encoding, Progress progress) throws IOException {
        Layer layer = new Layer(name);
        layer.system = text(parts, ".prj");
        if (!text(parts, "." + ExportNotes.KEY).isEmpty())
            layer.exported = ExportNotes.parse(text(parts, "." + ExportNotes.KEY));
        try (DataInputStream shapes = new DataInputStream(parts.open(".shp"));
                InputStream table = parts.open(".dbf")) {
            DbaseReader rows = table == null
                    ? null
                    : new DbaseReader(table, encoding.isEmpty() ? text(parts, ".cpg") : encoding, !encoding.isEmpty());
            ByteBuffer header = take(shapes, 100);
            if (header.getInt(0) != 9994) throw new IOException("it is no Shapefile");
            for (long left = 2L * header.getInt(24) - 100; left > 0; ) {
                progress.check();
                int length = 2 * take(shapes, 8).getInt(4);
                if (length < 4 || length > left) throw new IOException("a shape has no right length");
                Limits.vertices(length / 2000);
                ByteBuffer shape = take(shapes, length).order(ByteOrder.LITTLE_ENDIAN);
                left -= 8 + length;
                layer.next();
                Optional<Map<String, String>> values = rows == null ? Optional.of(Collections.emptyMap()) : rows.next();
                values.ifPresent(own ->
                        add(layer, shape, header.order(ByteOrder.LITTLE_ENDIAN).getInt(32) % 10, own));
            }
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

    static ByteBuffer take(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }

    /** The last digit of a type is its kind, whether or not it has Z or M, which follow x and y. */
    private static void add(Layer layer, ByteBuffer shape, int layerKind, Map<String, String> values) {
        int type = shape.getInt();
        StemMapException.require(
                type >= 0 && type < 30 && IntStream.of(0, 1, 3, 5, 8).anyMatch(kind -> kind == type % 10),
                "The Shapefile " + layer.name + " has shapes of type " + type
                        + ", which are neither points nor polygons.");
        if (type == 0 && layerKind % 7 == 1) layer.addPoint(Double.NaN, Double.NaN, values);
        if (type % 10 == 1) layer.addPoint(coordinate(shape), coordinate(shape), values);
        if (type % 10 < 3) return;
        int parts = type % 10 == 8 ? 0 : shape.getInt(36);
        int count = shape.getInt(type % 10 == 8 ? 36 : 40);
        int first = type % 10 == 8 ? 40 : 44 + 4 * parts;
        if (parts < 0 || count < 0 || 40 + 4L * parts + 16L * count > shape.limit())
            throw new BufferUnderflowException();
        Positions all = Positions.of(IntStream.range(0, count)
                .mapToObj(k -> new double[] {shape.getDouble(first + 16 * k), shape.getDouble(first + 16 * k + 8)})
                .collect(Collectors.toList()));
        for (int k = 0; k < count && type % 10 == 8; k++) layer.addPoint(all.x(k), all.y(k), values);
        List<Positions> rings = IntStream.range(0, parts)
                .mapToObj(k -> all.select(IntStream.range(
                                Numbers.clamp(shape.getInt(44 + 4 * k), 0, count),
                                k + 1 < parts ? Math.min(count, shape.getInt(48 + 4 * k)) : count)
                        .toArray()))
                .collect(Collectors.toList());
        if (type % 10 == 3) rings.forEach(layer::addLine);
        else if (rings.size() == 1) layer.addArea(rings);
        else if (!rings.isEmpty()) layer.add(Plots.evenOdd(rings), values);
    }

    /** Numbers below -1e38 stand for no data. */
    private static double coordinate(ByteBuffer shape) {
        double value = shape.getDouble();
        return value < -1e38 ? Double.NaN : value;
    }
}
