package org.stemmap.io.field.audit;

import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.columns.TreeLands;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/** Notices a latitude that was read as the longitude, which mirrors the map and gives it wrong lengths. */
final class SwappedDegrees {
    private SwappedDegrees() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        boolean degrees = reading.decision(Decision.Topic.SYSTEM)
                .filter(system -> "EPSG:4326".equals(system.choice))
                .isPresent();
        if (!degrees
                || reading.columns.areMeasured()
                || reading.file.isLayer()
                || reading.options.has(ImportOption.COORDINATES)
                || reading.options.has(ImportOption.CRS)) return Optional.empty();
        FieldTable table = evidence.table;
        double east = new ColumnValues(table, reading.columns.first).median();
        double north = new ColumnValues(table, reading.columns.second).median();
        if (!TreeLands.areSwapped(east, north)) return Optional.empty();
        String first = PositionColumns.name(table, reading.columns.first);
        String second = PositionColumns.name(table, reading.columns.second);
        return Optional.of(ImportFinding.warning(
                        ImportFinding.Kind.SYSTEM,
                        "As it was read, the stand lies at longitude " + Numbers.brief(east) + " and latitude "
                                + Numbers.brief(north)
                                + ", which is mostly sea, ice or desert. The two columns may be swapped.")
                .about(first)
                .proposing(Remedy.of("If so, import", ImportOption.X, second).and(ImportOption.Y, first))
                .advising("If the place is right, set coordinates= to degrees, which ends this warning.")
                .doubting(Doubt.Kind.OTHER));
    }
}
