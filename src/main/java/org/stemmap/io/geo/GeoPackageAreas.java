package org.stemmap.io.geo;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.MultiPolygon;
import org.stemmap.common.Progress;
import org.stemmap.io.OutputFile;
import org.stemmap.stand.Mark;

/**
 * Writes areas into a GeoPackage, as a layer for each kind. In a file that exists, they replace earlier layers of their
 * kind that nobody has edited, and all others stay.
 */
final class GeoPackageAreas {
    /** A layer's description, which its checksum follows. */
    private static final String WRITTEN = "Written by Stem Map, with the checksum ";

    private GeoPackageAreas() {}

    static void save(Areas areas, OutputFile file, Consumer<String> notes, Progress progress) {
        List<MultiPolygon> shapes = areas.placed(progress);
        GeoPackageWriter.open(file, database -> {
            notes.accept("The layers of " + file.name() + " that hold this are "
                    + String.join(" and ", write(areas, shapes, database, progress)) + ".");
            return file;
        });
    }

    private static List<String> write(Areas areas, List<MultiPolygon> shapes, Connection database, Progress progress)
            throws SQLException {
        GeoPackageCatalogue catalogue = new GeoPackageCatalogue(database);
        int system = catalogue.idOf(areas.system());
        List<String> written = new ArrayList<>();
        for (String kind : areas.kinds) {
            for (String old : catalogue.layers()) {
                if (old.matches(kind + "s(_map\\d*)?")
                        && catalogue.isDescribedAs(old, WRITTEN + catalogue.checksum(old))) catalogue.drop(old);
            }
            String layer = catalogue.freeName(kind + "s");
            int[] rows = areas.ofKind(kind);
            List<Mark> columns =
                    areas.columns.stream().map(column -> column.select(rows)).collect(Collectors.toList());
            catalogue.addLayer(layer, "MULTIPOLYGON", system, GeoPackageWriter.declared(columns));
            GeoPackageWriter.insert(
                    database,
                    layer,
                    columns,
                    rows.length,
                    row -> GeoPackageWriter.blob(shapes.get(rows[row]), system),
                    progress);
            catalogue.describe(layer, WRITTEN + catalogue.checksum(layer));
            written.add(layer);
        }
        return written;
    }
}
