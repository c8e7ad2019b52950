package org.stemmap.io.geo;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stemmap.io.Sqlite;

/** The tables in which a GeoPackage lists its layers and coordinate systems, kept true as layers come and go. */
final class GeoPackageCatalogue {
    /** The standard's id for planar coordinates in no system. */
    private static final int NO_SYSTEM = -1;

    /** Systems without an EPSG code get ids from here on, as they do in GDAL. */
    private static final int FIRST_OWN_SYSTEM = 100_000;

    /** The tables of the standard, of its extensions and of GDAL that have rows for each layer. */
    private static final List<String> LISTS_OF_LAYERS = Arrays.asList(
            "gpkg_extensions",
            "gpkg_data_columns",
            "gpkg_metadata_reference",
            "gpkg_ogr_contents",
            "gpkg_geometry_columns",
            "gpkg_contents");

    private final Connection database;

    /** Creates those of the required tables that the database lacks. */
    GeoPackageCatalogue(Connection database) throws SQLException {
        this.database = database;
        if (!has("gpkg_contents")) {
            // The number spells GPKG, and the version is 1.2.
            Sqlite.run(database, "PRAGMA application_id = 1196444487");
            Sqlite.run(database, "PRAGMA user_version = 10200");
        }
        Sqlite.run(
                database,
                "CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL"
                        + " PRIMARY KEY, organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL,"
                        + " definition TEXT NOT NULL, description TEXT)");
        Sqlite.run(
                database,
                "CREATE TABLE IF NOT EXISTS gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT"
                        + " NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL"
                        + " DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE,"
                        + " max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))");
        Sqlite.run(
                database,
                "CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES"
                        + " gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,"
                        + " srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m"
                        + " TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))");
        addSystem("Undefined Cartesian SRS", NO_SYSTEM, "NONE", NO_SYSTEM, "undefined");
        addSystem("Undefined geographic SRS", 0, "NONE", 0, "undefined");
        idOf(Optional.of(Crs.WGS84));
    }

    /** The system's id in this file, where it is entered if need be. The file may use its EPSG code for another. */
    int idOf(Optional<Crs> system) throws SQLException {
        if (!system.isPresent()) return NO_SYSTEM;
        Crs crs = system.get();
        String select = "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE ";
        List<String> known = crs.code > 0
                ? texts(select + "upper(organization) = 'EPSG' AND organization_coordsys_id = ?", crs.code)
                : texts(select + "definition = ?", crs.wkt());
        if (!known.isEmpty()) return Integer.parseInt(known.get(0));
        List<String> taken = texts("SELECT srs_id FROM gpkg_spatial_ref_sys");
        int id = crs.code > 0 && !taken.contains(Integer.toString(crs.code)) ? crs.code : FIRST_OWN_SYSTEM;
        while (taken.contains(Integer.toString(id))) id++;
        if (crs.code > 0) addSystem(crs.toString(), id, "EPSG", crs.code, crs.wkt());
        else addSystem(crs.toString(), id, "NONE", id, crs.wkt());
        return id;
    }

    /** A file with the extension for newer well-known text has one more column, which must not be empty. */
    private void addSystem(String name, int id, String organization, int code, String definition) throws SQLException {
        boolean extended = columns("gpkg_spatial_ref_sys").contains("definition_12_063");
        Sqlite.run(
                database,
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id,"
                        + " definition" + (extended ? ", definition_12_063" : "") + ") VALUES (?, ?, ?, ?, ?"
                        + (extended ? ", 'undefined')" : ")"),
                name,
                id,
                organization,
                code,
                definition);
    }

    /**
     * Removes the layers that Stem Map wrote. Its stems have its notes as their description and one of its names, so
     * a copy that the user saved under another name stays. Its plot stays too once the user has added to it.
     *
     * @return whether any of what is removed had been edited since it was written
     */
    boolean dropEarlierExports() throws SQLException {
        boolean edited = false;
        for (String layer : layers()) {
            Optional<ExportNotes> notes = layer.matches("stems(_map\\d*)?") ? notesOf(layer) : Optional.empty();
            if (!notes.isPresent()) continue;
            List<String> ours = new ArrayList<>(Collections.singletonList(layer));
            String plot = notes.get().plotLayer().orElse("plot");
            if (plot.matches("plot(_map\\d*)?")
                    && columns(plot).equals(Arrays.asList("fid", "geom"))
                    && texts("SELECT fid FROM " + plot + " LIMIT 2").size() <= 1) ours.add(plot);
            for (String own : ours) {
                Optional<String> written = notes.get().checksum(own);
                edited |= written.isPresent() && !written.get().equals(Long.toString(checksum(own)));
                drop(own);
            }
        }
        return edited;
    }

    long checksum(String layer) throws SQLException {
        return Sqlite.checksum(database, Collections.singletonList(layer));
    }

    private Optional<ExportNotes> notesOf(String layer) throws SQLException {
        try {
            return texts("SELECT description FROM gpkg_contents WHERE table_name = ?", layer).stream()
                    .filter(description -> description.startsWith("{\"unit\""))
                    .findFirst()
                    .map(ExportNotes::parse);
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }

    boolean isDescribedAs(String layer, String description) throws SQLException {
        return texts("SELECT description FROM gpkg_contents WHERE table_name = ?", layer)
                .contains(description);
    }

    void describe(String layer, String description) throws SQLException {
        Sqlite.run(database, "UPDATE gpkg_contents SET description = ? WHERE table_name = ?", description, layer);
    }

    /** Removes a layer, with the spatial index that a GIS may have given it since. */
    void drop(String layer) throws SQLException {
        Sqlite.run(database, "DROP TABLE IF EXISTS " + layer);
        Sqlite.run(database, "DROP TABLE IF EXISTS rtree_" + layer + "_geom");
        for (String list : LISTS_OF_LAYERS) {
            if (has(list)) Sqlite.run(database, "DELETE FROM " + list + " WHERE table_name = ?", layer);
        }
    }

    List<String> layers() throws SQLException {
        return texts("SELECT table_name FROM gpkg_contents ORDER BY table_name");
    }

    /** The wanted name, or where the user has a layer of that name, the first free one of stems_map, stems_map2... */
    String freeName(String wanted) throws SQLException {
        String name = wanted;
        for (int number = 1; isTaken(name); number++) name = wanted + "_map" + (number == 1 ? "" : number);
        return name;
    }

    private boolean isTaken(String name) throws SQLException {
        return has(name)
                || !texts("SELECT 1 FROM gpkg_contents WHERE ? IN (lower(table_name), lower(identifier))", name)
                        .isEmpty();
    }

    /** The columns follow the key and the geometry, each with a comma before it. */
    void addLayer(String name, String type, int system, String columns) throws SQLException {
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
                "",
                system);
        Sqlite.run(database, "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", name, type, system);
    }

    private boolean has(String table) throws SQLException {
        return !texts("SELECT name FROM sqlite_master WHERE lower(name) = ?", table)
                .isEmpty();
    }

    private List<String> columns(String table) throws SQLException {
        return texts("SELECT name FROM pragma_table_info(?)", table);
    }

    private List<String> texts(String sql, Object... values) throws SQLException {
        return Sqlite.texts(database, sql, values);
    }
}
