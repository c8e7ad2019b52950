package org.stemmap.io.geo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.Sqlite;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/** Reads and writes the feature tables of an OGC GeoPackage. */
public final class GeoPackage {
    private static final String FORMAT = "GeoPackage";

    /** The id of a system without an EPSG code, and the standard's for planar coordinates in none. */
    private static final int OWN_SYSTEM = 100_000;

    private static final int NO_SYSTEM = -1;

    private GeoPackage() {}

    /** Views are passed over, since one could compute without end. */
    static List<Layer> read(InputFile file, Progress progress) throws IOException {
        List<Layer> layers = Sqlite.read(file.path, FORMAT, database -> {
            List<Layer> found = new ArrayList<>();
            try (Statement query = database.createStatement();
                    ResultSet tables = query.executeQuery(
                            "SELECT g.table_name, column_name, organization, organization_coordsys_id, definition,"
                                    + " g.srs_id, c.description FROM gpkg_geometry_columns g JOIN sqlite_master m ON"
                                    + " m.name = g.table_name AND m.type = 'table' LEFT JOIN gpkg_contents c ON"
                                    + " c.table_name = g.table_name LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id ="
                                    + " g.srs_id LIMIT 1000")) {
                while (tables.next()) {
                    Layer layer = new Layer(tables.getString(1));
                    String definition = Objects.toString(tables.getString(5), "");
                    layer.system = "EPSG".equalsIgnoreCase(tables.getString(3))
                                    && Crs.find("EPSG:" + tables.getInt(4)).isPresent()
                            ? "EPSG:" + tables.getInt(4)
                            : tables.getInt(6) <= 0 || definition.matches("(?s)undefined|LOCAL_CS.*|ENGCRS.*")
                                    ? ""
                                    : definition;
                    if (Objects.toString(tables.getString(7), "").startsWith("{\"unit\""))
                        layer.exported = ExportNotes.parse(tables.getString(7));
                    features(database, layer, tables.getString(2), progress);
                    found.add(layer);
                }
            }
            return found;
        });
        StemMapException.require(!layers.isEmpty(), file.name() + " holds no layer of points or polygons.");
        return layers;
    }

    private static void features(Connection database, Layer layer, String geometry, Progress progress)
            throws SQLException, IOException {
        try (Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT * FROM " + Sqlite.quoted(layer.name))) {
            ResultSetMetaData columns = rows.getMetaData();
            Map<Integer, String> names = new LinkedHashMap<>();
            for (int c = 1; c <= columns.getColumnCount(); c++) {
                if (!columns.getColumnName(c).equalsIgnoreCase(geometry)
                        && !(c == 1 && columns.getColumnName(c).matches("fid|ogc_fid")))
                    names.put(c, columns.getColumnName(c));
            }
            while (rows.next()) {
                progress.check();
                Map<String, String> values = new LinkedHashMap<>();
                for (Map.Entry<Integer, String> column : names.entrySet()) {
                    Object value = rows.getObject(column.getKey());
                    values.put(
                            column.getValue(),
                            value == null || value instanceof byte[]
                                    ? ""
                                    : value instanceof Double ? Numbers.exact((Double) value) : value.toString());
                }
                layer.next();
                layer.add(shape(rows.getBytes(geometry)), values);
            }
        }
    }

    /** Well-known binary behind a header, whose flags give the length of an envelope. */
    private static Geometry shape(byte[] blob) throws IOException {
        if (blob == null) return new GeometryFactory().createPoint();
        int envelope = new int[] {0, 32, 48, 48, 64}[blob[3] >> 1 & 7];
        try {
            return new WKBReader().read(Arrays.copyOfRange(blob, 8 + envelope, blob.length));
        } catch (ParseException e) {
            throw new IOException("it has a curved or broken shape");
        }
    }

    /** The layers stems and plot. */
    public static void save(StemMap map, Path file, Progress progress) {
        Features features = new Features(map);
        int system =
                features.system.map(crs -> crs.code > 0 ? crs.code : OWN_SYSTEM).orElse(NO_SYSTEM);
        Sqlite.write(file, FORMAT, database -> {
            describe(database, features.system);
            Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            Collections.addAll(taken, "fid", "geom");
            List<Mark> marks = map.stems().marks();
            addLayer(
                    database,
                    "stems",
                    "POINT",
                    system,
                    ExportNotes.describe(map),
                    marks.stream()
                            .map(mark -> ", " + Sqlite.quoted(Table.unusedName(mark.name(), taken))
                                    + (mark.isNumeric() ? " REAL" : " TEXT"))
                            .collect(Collectors.joining()));
            try (PreparedStatement insert = database.prepareStatement("INSERT INTO stems VALUES (NULL, ?"
                    + String.join("", Collections.nCopies(marks.size(), ", ?")) + ")")) {
                for (int i = 0; i < map.size(); i++) {
                    progress.report(i / (double) map.size());
                    int stem = i;
                    Geometry point = features.plot
                            .getFactory()
                            .createPoint(new Coordinate(features.stems.x(i), features.stems.y(i)));
                    Sqlite.run(
                            insert,
                            Stream.concat(
                                            Stream.of(blob(point, system)),
                                            marks.stream()
                                                    .map(mark -> mark.isMissing(stem)
                                                            ? null
                                                            : mark.isNumeric()
                                                                    ? (Object) mark.number(stem)
                                                                    : mark.text(stem)))
                                    .toArray());
                }
            }
            addLayer(database, "plot", features.plot.getGeometryType().toUpperCase(Locale.ROOT), system, "", "");
            Sqlite.run(database, "INSERT INTO plot VALUES (NULL, ?)", (Object) blob(features.plot, system));
            return file;
        });
    }

    private static void describe(Connection database, Optional<Crs> own) throws SQLException {
        Sqlite.run(database, "PRAGMA application_id = 1196444487");
        Sqlite.run(database, "PRAGMA user_version = 10200");
        Sqlite.run(
                database,
                "CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,"
                        + " organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT"
                        + " NULL, description TEXT)");
        Sqlite.run(
                database,
                "CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier"
                        + " TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT"
                        + " (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y"
                        + " DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))");
        Sqlite.run(
                database,
                "CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES"
                    + " gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id"
                    + " INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT"
                    + " NULL, PRIMARY KEY (table_name, column_name))");
        String insert = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)";
        Sqlite.run(database, insert, "Undefined Cartesian SRS", NO_SYSTEM, "NONE", NO_SYSTEM, "undefined");
        Sqlite.run(database, insert, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
        for (Crs crs : Arrays.asList(Crs.WGS84, own.orElse(Crs.WGS84))) {
            int id = crs.code > 0 ? crs.code : OWN_SYSTEM;
            Sqlite.run(database, insert, crs.toString(), id, crs.code > 0 ? "EPSG" : "NONE", id, crs.wkt());
        }
    }

    private static void addLayer(
            Connection database, String name, String type, int system, String description, String columns)
            throws SQLException {
        Sqlite.run(
                database,
                "CREATE TABLE " + name + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + type + columns
                        + ")");
        Sqlite.run(
                database,
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) VALUES (?,"
                        + " 'features', ?, ?, ?)",
                name,
                name,
                description,
                system);
        Sqlite.run(database, "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, type, system);
    }

    private static byte[] blob(Geometry shape, int system) {
        byte[] binary = new WKBWriter().write(shape);
        return ByteBuffer.allocate(8 + binary.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(system)
                .put(binary)
                .array();
    }
}
