package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision.Basis;
import org.stemmap.io.field.findings.Decision.Topic;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;

/** How azimuths and distances were measured, and so what turns them into offsets east and north. Immutable. */
final class Sightings {
    /** The unit of azimuths. AUTO is what the header says, or else degrees. */
    enum Angles {
        AUTO(360),
        DEGREES(360),
        GRADS(400),
        RADIANS(2 * Math.PI),
        MILS(6400);

        final double circle;

        Angles(double circle) {
            this.circle = circle;
        }
    }

    /** The unit of slopes. AUTO is what the header says, or else degrees. */
    enum Slopes {
        AUTO,
        DEGREES,
        PERCENT
    }

    private final Angles angles;

    /** The degrees by which magnetic north lies east of true north. */
    private final double declination;

    /** The column with the slope of each sighting; empty where distances are horizontal. */
    private final String slope;

    private final Slopes slopeUnit;

    /** Whether distances end at the near face of the stem. */
    private final boolean toBark;

    /** Whether azimuths were taken from the stem to the reference point. */
    private final boolean backsight;

    /** All rows of the file, whose azimuths may show their unit where those of one plot do not. */
    private final FieldTable whole;

    private final Optional<DiameterColumn> diameters;

    Sightings(ImportOptions options, FieldTable whole, Optional<DiameterColumn> diameters) {
        angles = options.choice(ImportOption.ANGLES, Angles.class);
        declination = options.number(ImportOption.DECLINATION);
        slope = options.text(ImportOption.SLOPE);
        slopeUnit = options.choice(ImportOption.SLOPEUNIT, Slopes.class);
        toBark = options.has(ImportOption.BARK);
        backsight = options.has(ImportOption.BACKSIGHT);
        this.whole = whole;
        this.diameters = diameters;
    }

    /** NaN where one is missing. Refuses what is no number. */
    static double[] distances(FieldTable table, int column) {
        return Degrees.column(table, column, false);
    }

    static void requirePositive(FieldTable table, int column, double[] distances) {
        int[] negative = IntStream.range(0, distances.length)
                .filter(row -> distances[row] < 0)
                .toArray();
        if (negative.length > 0) throw Degrees.badCells(table, column, negative, "but a distance cannot be negative");
    }

    /** NaN for a row without a position. */
    Positions offsets(FieldTable table, PositionColumns columns, Survey survey, Journal notes) {
        double[] distance = distances(table, columns.second);
        Azimuths azimuths = new Azimuths(table, columns.first, angles);
        if (azimuths.stated == Angles.AUTO) notes.decide(Topic.ANGLE_UNIT, Basis.ASSUMED, Words.of(Angles.DEGREES));
        else
            notes.decide(
                    Topic.ANGLE_UNIT, angles == Angles.AUTO ? Basis.STATED : Basis.GIVEN, Words.of(azimuths.stated));
        double[] azimuth =
                azimuths.degrees(whole, values -> MissingCodes.blankSightings(table, values, distance, notes));
        requirePositive(table, columns.second, distance);
        if (!slope.isEmpty()) level(table, distance, notes);

        if (toBark) reachCentres(table, distance, survey, notes);
        double[] x = new double[distance.length];
        double[] y = new double[distance.length];
        for (int row = 0; row < x.length; row++) {
            double reversal = backsight ? 180 : 0;
            double angle = distance[row] == 0 ? 0 : Math.toRadians(azimuth[row] + declination + reversal);
            x[row] = distance[row] * exactOnAxes(Math.sin(angle));
            y[row] = distance[row] * exactOnAxes(Math.cos(angle));
        }
        return new Positions(x, y);
    }

    private static double exactOnAxes(double sine) {
        return Math.abs(sine) < 1e-15 ? 0 : sine;
    }

    private void level(FieldTable table, double[] distance, Consumer<String> notes) {
        int column = table.column(slope);
        double[] slopes = table.numbers(column);
        String name = table.names().get(column);
        boolean stated =
                "%".equals(table.header.unit(column)) || name.matches("(?is).*(%|pct|perc|prozent|pourcent|porcent).*");
        boolean slopeInPercent = slopeUnit == Slopes.AUTO ? stated : slopeUnit == Slopes.PERCENT;
        if (stated && slopeUnit == Slopes.AUTO)
            notes.accept("The column " + name + " is in percent, as its heading says.");
        else if (stated && !slopeInPercent)
            notes.accept("Warning: the column " + name
                    + " says percent, but was read as degrees. If it is percent, give slopeunit=percent.");
        for (int row = 0; row < slopes.length; row++) {
            if (!slopeInPercent && Math.abs(slopes[row]) >= 90)
                throw ImportFinding.refusal(
                                ImportFinding.Kind.ANGLES,
                                table.describe(row, column) + ", which is no slope in degrees.")
                        .inRows(table.line(row))
                        .proposing(
                                Remedy.of("If the slopes are in percent, read them", ImportOption.SLOPEUNIT, "percent"))
                        .stop();
            if (!Double.isNaN(slopes[row]))
                distance[row] *= Math.cos(slopeInPercent ? Math.atan(slopes[row] / 100) : Math.toRadians(slopes[row]));
        }
        noteMissing(slopes, "a slope, and count as level.", notes);
    }

    private void reachCentres(FieldTable table, double[] distance, Survey survey, Consumer<String> notes) {
        double[] sizes = diameters
                .orElseThrow(() ->
                        new StemMapException("Distances to the bark need a column of diameters. Name it with dbh=."))
                .diameters(table);
        for (int row : MissingCodes.amongSizes(sizes)) sizes[row] = Double.NaN;
        double scale = survey.diameterUnit.metres() / survey.unit.requireMetres("A distance to the bark");
        for (int row = 0; row < distance.length; row++) {
            if (sizes[row] > 0) distance[row] += scale * sizes[row] / 2;
        }
        noteMissing(sizes, "a diameter, and stay at the bark.", notes);
    }

    private static void noteMissing(double[] values, String what, Consumer<String> notes) {
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        if (missing > 0) notes.accept("Warning: " + Numbers.count(missing, "row") + " lack " + what);
    }
}
