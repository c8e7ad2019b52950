package org.stemmap.io.geo;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.Companions;
import org.stemmap.io.FileNames;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;

/** Writes a stem map as two Shapefiles, of its stems and of its plot: beside each other, or in one zip. */
public final class ShapefileWriter {
    /** The ending of the file that holds the {@link ExportNotes}. */
    static final String NOTES = "." + ExportNotes.KEY;

    private static final int POINT = 1;
    private static final int POLYGON = 5;

    /** By what follows the name, such as ".dbf". */
    private final Map<String, OutputFile.Content<OutputStream>> files = new LinkedHashMap<>();

    private ShapefileWriter() {}

    public static void save(StemMap map, OutputFile file, Consumer<String> notes) {
        Features features = new Features(map);
        StemMapException.require(map.size() > 0, "The stem map has no stems.");
        boolean zipped = "zip".equals(file.ending());
        String plot = zipped ? Companions.PLOT_SUFFIXES.get(0) : new EarlierShapefile(file).makeWay(notes);
        ShapefileWriter writer = new ShapefileWriter();
        writer.add(
                "",
                POINT,
                features.stems.bounds(),
                map.size(),
                i -> little(20).putInt(POINT).putDouble(features.stems.x(i)).putDouble(features.stems.y(i)),
                new DbaseWriter(map.stems().marks(), map.size(), notes),
                features.system);
        writer.addPolygons(
                plot, Collections.singletonList(features.plot), Collections.emptyList(), features.system, notes);
        if (zipped) {
            writer.addText(NOTES, ExportNotes.describe(map));
            file.write(out -> writer.zip(FileNames.title(file.path), out));
            return;
        }
        Map<String, Long> checksums = writer.beside(file, plot, features.system);
        file.sidecar(NOTES).writeText(out -> out.write(ExportNotes.describe(map, plot, checksums)));
    }

    /** As one Shapefile, whatever kinds the areas are of. */
    static void save(Areas areas, OutputFile file, Consumer<String> notes, Progress progress) {
        ShapefileWriter writer = new ShapefileWriter();
        writer.addPolygons("", areas.placed(progress), areas.columns, areas.system(), notes);
        if ("zip".equals(file.ending())) {
            file.write(out -> writer.zip(FileNames.title(file.path), out));
            return;
        }
        writer.beside(file, "", areas.system());
        // The notes of an export of stems that had this name would be taken for this layer's.
        file.dropSidecar(NOTES);
    }

    private void addPolygons(
            String suffix,
            List<? extends Geometry> shapes,
            List<Mark> marks,
            Optional<Crs> system,
            Consumer<String> notes) {
        Envelope all = new Envelope();
        shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        List<ByteBuffer> records = shapes.stream().map(ShapefileWriter::polygon).collect(Collectors.toList());
        add(
                suffix,
                POLYGON,
                bounds(all),
                shapes.size(),
                records::get,
                new DbaseWriter(marks, shapes.size(), notes),
                system);
    }

    private static Bounds bounds(Envelope box) {
        return box.isNull()
                ? new Bounds(0, 0, 0, 0)
                : new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    /** Writes each file, and gives its CRC-32, by which a later export knows it for one of ours. */
    private Map<String, Long> beside(OutputFile file, String plot, Optional<Crs> system) {
        if (!file.mayWrite(".prj")) {
            // A namesake's .prj will be read as this Shapefile's too, which is right only if the systems agree.
            if (!SystemFile.states(file.path, system)) file.sidecar(".prj");
            files.remove(".prj");
        }
        Map<String, Long> checksums = new LinkedHashMap<>();
        files.forEach((ending, content) -> {
            CRC32 checksum = new CRC32();
            OutputFile part = ".shp".equals(ending) ? file : file.sidecar(ending);
            part.write(out -> content.writeTo(new CheckedOutputStream(out, checksum)));
            checksums.put(ending, checksum.getValue());
        });
        // An older file's system or spatial index would be taken for this one's.
        for (String layer : Arrays.asList("", plot)) {
            for (String ending : Companions.OF_SHAPEFILE) {
                if (!files.containsKey(layer + ending) && !NOTES.equals(layer + ending))
                    file.dropSidecar(layer + ending);
            }
        }
        return checksums;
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

    /** The format counts in words of two bytes. */
    private void add(
            String suffix,
            int type,
            Bounds box,
            int count,
            IntFunction<ByteBuffer> shape,
            DbaseWriter table,
            Optional<Crs> system) {
        int[] words = IntStream.range(0, count)
                .map(i -> shape.apply(i).capacity() / 2)
                .toArray();
        files.put(suffix + ".shp", out -> {
            out.write(header(type, box, 4 * count + Arrays.stream(words).sum()));
            for (int i = 0; i < count; i++) {
                out.write(ByteBuffer.allocate(8).putInt(i + 1).putInt(words[i]).array());
                out.write(shape.apply(i).array());
            }
        });
        files.put(suffix + ".shx", out -> {
            out.write(header(type, box, count * 4));
            int start = 50;
            for (int length : words) {
                out.write(ByteBuffer.allocate(8).putInt(start).putInt(length).array());
                start += 4 + length;
            }
        });
        files.put(suffix + ".dbf", table::write);
        addText(suffix + ".cpg", "UTF-8");
        system.ifPresent(known -> addText(suffix + ".prj", known.wkt()));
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

    private static ByteBuffer polygon(Geometry outline) {
        // A record of the type 0 has no shape.
        if (outline.isEmpty()) return little(4);
        List<Positions> rings =
                Features.polygons(outline, true).stream().flatMap(List::stream).collect(Collectors.toList());
        int corners = rings.stream().mapToInt(Positions::size).sum();
        ByteBuffer shape = put(
                        little(44 + 4 * rings.size() + 16 * corners).putInt(POLYGON),
                        bounds(outline.getEnvelopeInternal()))
                .putInt(rings.size())
                .putInt(corners);
        int start = 0;
        for (Positions ring : rings) {
            shape.putInt(start);
            start += ring.size();
        }
        for (Positions ring : rings) {
            for (int i = 0; i < ring.size(); i++) shape.putDouble(ring.x(i)).putDouble(ring.y(i));
        }
        return shape;
    }
}
