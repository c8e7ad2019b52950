package org.stemmap.io.field.audit;

import java.util.Collections;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.columns.TreeLands;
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

    /**
     * Web Mercator has larger northings than this in Europe, and larger eastings than the second in Asia and Australia.
     */
    private static final double LEAST_MERCATOR_NORTHING = 4.3e6;

    private static final double FAR_EAST = 8e6;
    /** No grid with eastings like UTM's has a first coordinate above this, unless that is the northing. */
    private static final double LEAST_NORTHING = 3e6;

    private static final double EARTH_RADIUS = 6_378_137;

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
        double north = evidence.sound.at.y(0);
        if (isUtmEasting(east) && north > UTM_SOUTH_OF_STATES) return Optional.empty();
        if (mayBeMercator(table, east, north))
            return Optional.of(ImportFinding.warning(
                            Kind.UNITS,
                            "The file names no coordinate system for " + columns
                                    + ". They were read as m, but may be the Web Mercator of a web map, whose units"
                                    + " are shorter.")
                    .proposing(Remedy.of("Say which", ImportOption.CRS, "EPSG:3857"))
                    .proposing(Remedy.of("Say which", ImportOption.UNIT, "m")));
        Forest inFeet = evidence.forest().in(Unit.FOOT, reading.survey.diameterUnit);
        Optional<String> sign = new ImperialSigns(evidence).ofLengths();
        if (sign.isPresent())
            return Optional.of(new OtherUnits(evidence)
                    .question(
                            "the map coordinates in " + columns,
                            "feet",
                            sign.get(),
                            Collections.singletonList(inFeet)));
        if (east < LEAST_NORTHING
                || !isUtmEasting(north)
                || reading.rests(Decision.Topic.POSITIONS, Decision.Basis.GIVEN)) return Optional.empty();
        String first = PositionColumns.name(table, reading.columns.first);
        return Optional.of(ImportFinding.warning(
                        Kind.SYSTEM,
                        "The column " + first
                                + " was read as east, but looks like a northing, which surveyors often call x. The map"
                                + " would then be a mirror image.")
                .proposing(
                        Remedy.of("If so, import", ImportOption.X, PositionColumns.name(table, reading.columns.second))
                                .and(ImportOption.Y, first)));
    }

    private static boolean isUtmEasting(double value) {
        return value > UTM_EASTINGS[0] && value < UTM_EASTINGS[1];
    }

    /** As Web Mercator the place must be on land. Few grids have such eastings, or else the table is a web portal's. */
    private static boolean mayBeMercator(FieldTable table, double east, double north) {
        if (Math.abs(north) < LEAST_MERCATOR_NORTHING && Math.abs(east) < FAR_EAST) return false;
        boolean portal = table.names().size() > 2
                && String.join(",", table.names().subList(0, 3)).matches("X,Y,(OBJECTID|FID).*");
        // Some grids write the number of a zone before an easting like UTM's.
        boolean unusual = east < 0 && north > 0 || east > FAR_EAST && !isUtmEasting(east % 1e6);
        return (portal || unusual)
                && TreeLands.hold(
                        Math.toDegrees(east / EARTH_RADIUS),
                        Math.toDegrees(Math.atan(Math.sinh(north / EARTH_RADIUS))));
    }

    private static double spread(FieldTable table, PositionColumns pair) {
        return Math.hypot(new ColumnValues(table, pair.first).spread(), new ColumnValues(table, pair.second).spread());
    }
}
