package org.stemmap.io.geo;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/** Writes a stem map as two Shapefiles, of its stems and of its plot: beside each other, or in one zip. */
public final class ShapefileWriter {
    /** What the plot's files have after the name. */
    static final String PLOT = "_plot";

    private static final int POINT = 1;
    private static final int POLYGON = 5;

    /** By what follows the name, such as ".dbf". */
    private final Map<String, OutputFile.Content<OutputStream>> files = new LinkedHashMap<>();

    private ShapefileWriter() {}

    public static void save(StemMap map, Path file, Consumer<String> notes) {
        Features features = new Features(map);
        StemMapException.require(map.size() > 0, "The stem map has no stems.");
        ShapefileWriter writer = new ShapefileWriter();
        writer.add(
                "",
                POINT,
                features.stems.bounds(),
                map.size(),
                i -> little(20).putInt(POINT).putDouble(features.stems.x(i)).putDouble(features.stems.y(i)),
                new DbaseWriter(map.stems().marks(), map.size(), notes),
                features);
        List<Positions> rings =
                features.polygons(true).stream().flatMap(List::stream).collect(Collectors.toList());
        Positions corners = rings.stream().reduce(Positions::plus).get();
        writer.add(
                PLOT,
                POLYGON,
                corners.bounds(),
                1,
                i -> polygon(rings, corners),
                new DbaseWriter(Collections.emptyList(), 1, notes),
                features);
        writer.addText("." + ExportNotes.KEY, ExportNotes.describe(map));
        if ("zip".equals(OutputFile.ending(file)))
            OutputFile.write(
                    file,
                    out -> writer.zip(OutputFile.beside(file, "").getFileName().toString(), out));
        else writer.beside(file);
    }

    private void beside(Path file) {
        files.keySet().forEach(ending -> OutputFile.requireWritable(OutputFile.beside(file, ending)));
        files.forEach((ending, content) ->
                OutputFile.write(".shp".equals(ending) ? file : OutputFile.beside(file, ending), content));
        // An older file's system or spatial index would be taken for this one's.
        for (String stale : Arrays.asList(".prj", PLOT + ".prj", ".qix", ".sbn", ".sbx")) {
            if (!files.containsKey(stale))
                OutputFile.beside(file, stale).toFile().delete();
        }
    }

    private void zip(String name, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Map.Entry<String, OutputFile.Content<OutputStream>> part : files.entrySet()) {
            zip.putNextEntry(new ZipEntry(name + part.getKey()));
            OutputStream buffered = new BufferedOutputStream(zip, 1 << 16);
            part.getValue().writeTo(buffered);
            buffered.flush();
        }
        zip.finish();
    }

    private void addText(String ending, String text) {
        files.put(ending, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** All shapes have the same length. The format counts in words of two bytes. */
    private void add(
            String suffix,
            int type,
            Bounds box,
            int count,
            IntFunction<ByteBuffer> shape,
            DbaseWriter table,
            Features features) {
        int words = shape.apply(0).capacity() / 2;
        files.put(suffix + ".shp", out -> {
            out.write(header(type, box, count * (4 + words)));
            for (int i = 0; i < count; i++) {
                out.write(ByteBuffer.allocate(8).putInt(i + 1).putInt(words).array());
                out.write(shape.apply(i).array());
            }
        });
        files.put(suffix + ".shx", out -> {
            out.write(header(type, box, count * 4));
            for (int i = 0; i < count; i++)
                out.write(ByteBuffer.allocate(8)
                        .putInt(50 + i * (4 + words))
                        .putInt(words)
                        .array());
        });
        files.put(suffix + ".dbf", table::write);
        addText(suffix + ".cpg", "UTF-8");
        features.system.ifPresent(system -> addText(suffix + ".prj", system.wkt()));
    }

    private static ByteBuffer little(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer put(ByteBuffer out, Bounds box) {
        return out.putDouble(box.minX).putDouble(box.minY).putDouble(box.maxX).putDouble(box.maxY);
    }

    private static byte[] header(int type, Bounds box, int words) {
        return put(
                        ByteBuffer.allocate(100)
                                .putInt(9994)
                                .put(new byte[20])
                                .putInt(50 + words)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(1000)
                                .putInt(type),
                        box)
                .array();
    }

    private static ByteBuffer polygon(List<Positions> rings, Positions corners) {
        ByteBuffer shape = put(
                        little(44 + 4 * rings.size() + 16 * corners.size()).putInt(POLYGON), corners.bounds())
                .putInt(rings.size())
                .putInt(corners.size());
        int start = 0;
        for (Positions ring : rings) {
            shape.putInt(start);
            start += ring.size();
        }
        for (int i = 0; i < corners.size(); i++) shape.putDouble(corners.x(i)).putDouble(corners.y(i));
        return shape;
    }
}
