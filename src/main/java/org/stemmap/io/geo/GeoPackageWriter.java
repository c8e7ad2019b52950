package org.stemmap.io.geo;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKBWriter;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.io.OutputFile;
import org.stemmap.io.Sqlite;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/**
 * Writes a stem map into an OGC GeoPackage, as the layers stems and plot. In a file that exists, they replace the
 * layers of an earlier export, and all others stay.
 */
public final class GeoPackageWriter {
    private static final String FORMAT = "GeoPackage";

    /** After a single row the driver asks the database for its key, which takes longer than writing the row. */
    private static final int ROWS_AT_ONCE = 256;

    private final StemMap map;
    private final Features features;
    private final Connection database;
    private final GeoPackageCatalogue catalogue;
    private final int system;

    private GeoPackageWriter(StemMap map, Connection database) throws SQLException {
        this.map = map;
        this.database = database;
        features = new Features(map);
        catalogue = new GeoPackageCatalogue(database);
        system = catalogue.idOf(features.system);
    }

    public static void save(StemMap map, OutputFile file, Consumer<String> notes, Progress progress) {
        open(file, database -> {
            new GeoPackageWriter(map, database).write(file, notes, progress);
            return file;
        });
    }

    /** Does the work on the file's database, or on a new one if it has none. */
    static void open(OutputFile file, Sqlite.Work<OutputFile> work) {
        if (Sqlite.isDatabase(file.path)) Sqlite.amend(file, FORMAT, work);
        else Sqlite.write(file, FORMAT, work);
    }

    private void write(OutputFile file, Consumer<String> notes, Progress progress) throws SQLException {
        if (catalogue.dropEarlierExports()) file.wasEdited();
        List<String> others = catalogue.layers();
        String stems = catalogue.freeName("stems");
        String plot = catalogue.freeName("plot");
        writeStems(stems, progress);
        catalogue.addLayer(plot, features.plot.getGeometryType().toUpperCase(Locale.ROOT), system, "");
        Sqlite.run(database, "INSERT INTO " + plot + " VALUES (NULL, ?)", (Object) blob(features.plot, system));
        Map<String, Long> checksums = new TreeMap<>();
        for (String layer : Arrays.asList(stems, plot)) checksums.put(layer, catalogue.checksum(layer));
        catalogue.describe(stems, ExportNotes.describe(map, plot, checksums));
        if (!others.isEmpty())
            notes.accept(file.name() + " keeps " + Numbers.count(others.size(), "other layer") + ": "
                    + Words.list(others) + ". The map is in the layers " + stems + " and " + plot + ".");
    }

    private void writeStems(String layer, Progress progress) throws SQLException {
        List<Mark> marks = map.stems().marks();
        catalogue.addLayer(layer, "POINT", system, declared(marks));
        insert(
                database,
                layer,
                marks,
                map.size(),
                i -> blob(
                        features.plot
                                .getFactory()
                                .createPoint(new Coordinate(features.stems.x(i), features.stems.y(i))),
                        system),
                progress);
    }

    /** The marks as the columns of a layer, each with a comma before it. */
    static String declared(List<Mark> marks) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Collections.addAll(taken, "fid", "geom");
        return marks.stream()
                .map(mark -> ", " + Sqlite.quoted(Table.unusedName(mark.name(), taken))
                        + (mark.isNumeric() ? " REAL" : " TEXT"))
                .collect(Collectors.joining());
    }

    /** Fills a layer with so many features. */
    static void insert(
            Connection database,
            String layer,
            List<Mark> marks,
            int count,
            IntFunction<byte[]> shape,
            Progress progress)
            throws SQLException {
        try (PreparedStatement insert = database.prepareStatement("INSERT INTO " + layer + " VALUES (NULL, ?"
                + String.join("", Collections.nCopies(marks.size(), ", ?")) + ")")) {
            for (int i = 0; i < count; i++) {
                progress.report(i / (double) count);
                insert.setObject(1, shape.apply(i));
                for (int k = 0; k < marks.size(); k++) insert.setObject(k + 2, value(marks.get(k), i));
                insert.addBatch();
                if ((i + 1) % ROWS_AT_ONCE == 0 || i + 1 == count) insert.executeBatch();
            }
        }
    }

    private static Object value(Mark mark, int stem) {
        if (mark.isMissing(stem)) return null;
        return mark.isNumeric() ? (Object) mark.number(stem) : mark.text(stem);
    }

    /** Well-known binary behind the shortest header that the standard allows. */
    static byte[] blob(Geometry shape, int system) {
        byte[] binary = new WKBWriter().write(shape);
        return ByteBuffer.allocate(8 + binary.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(system)
                .put(binary)
                .array();
    }
}
