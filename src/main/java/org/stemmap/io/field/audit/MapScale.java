package org.stemmap.io.field.audit;

import java.util.Collections;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Unit;

/** Notices map coordinates in no known system that cannot be metres: feet, or those of a web map. */
final class MapScale {
    /** No national grid has eastings this far below zero, but Web Mercator has them all over the Americas. */
    private static final double FAR_WEST = -4e6;

    /**
     * Feet are 3.28 times as many as metres, and about 2.3 times as many as the units of Web Mercator at 45 degrees.
     */
    private static final double LEAST_FOR_FEET = 2;

    private static final double MOST_FOR_FEET = 3.6;

    /**
     * UTM coordinates, which are in metres, have eastings in this range, and in the United States larger northings than
     * this.
     */
    private static final double[] UTM_EASTINGS = {160_000, 840_000};

    private static final double UTM_SOUTH_OF_STATES = 2.7e6;

    private MapScale() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (!evidence.isOnGlobe()
                || reading.columns.form != PositionColumns.Form.PLANAR
                || !reading.rests(Decision.Topic.LENGTH_UNIT, Decision.Basis.ASSUMED)) return Optional.empty();
        FieldTable table = evidence.table;
        String columns = table.name(reading.columns.first) + " and " + table.name(reading.columns.second);
        if (evidence.sound.at.x(0) < FAR_WEST)
            return Optional.of(ImportFinding.warning(
                            Kind.UNITS,
                            "The columns " + columns + " look like Web Mercator, whose units are shorter than metres.")
                    .proposing(Remedy.of("If so, import", ImportOption.CRS, "EPSG:3857")));
        for (PositionColumns other : PositionColumns.candidates(table)) {
            if (other.form != PositionColumns.Form.PLANAR || !new ColumnValues(table, other.second).areMapCoordinates())
                continue;
            double ratio = spread(table, reading.columns) / spread(table, other);
            if (ratio > LEAST_FOR_FEET && ratio < MOST_FOR_FEET)
                return Optional.of(ImportFinding.warning(
                                Kind.UNITS,
                                "In " + columns + " the stand is " + Numbers.rounded(ratio, 2) + " times as wide as in "
                                        + table.name(other.first) + " and " + table.name(other.second)
                                        + ", so they cannot both be metres.")
                        .proposing(Remedy.of("If the first are feet, import", ImportOption.UNIT, "ft")));
        }
        double east = evidence.sound.at.x(0);
        if (east > UTM_EASTINGS[0] && east < UTM_EASTINGS[1] && evidence.sound.at.y(0) > UTM_SOUTH_OF_STATES)
            return Optional.empty();
        Forest forest = evidence.forest();
        return new ImperialSigns(evidence).ofLengths().map(sign -> new OtherUnits(evidence)
                .question(
                        "the map coordinates in " + columns,
                        "feet",
                        sign,
                        Collections.singletonList(forest.in(Unit.FOOT, forest.diameterUnit))));
    }

    private static double spread(FieldTable table, PositionColumns pair) {
        return Math.hypot(new ColumnValues(table, pair.first).spread(), new ColumnValues(table, pair.second).spread());
    }
}
