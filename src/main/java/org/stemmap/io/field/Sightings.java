package org.stemmap.io.field;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;

/** How azimuths and distances were measured, and so what turns them into offsets east and north. Immutable. */
public final class Sightings {
    /** The unit of azimuths. AUTO is what the header says, or else degrees. */
    public enum Angles {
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
    public enum Slopes {
        AUTO,
        DEGREES,
        PERCENT
    }

    public static final Sightings PLAIN = new Sightings(Angles.AUTO, 0, "", Slopes.AUTO, false, false);

    private final Angles angles;
    private final double declination;
    private final String slope;
    private final Slopes slopeUnit;
    private final boolean toBark;
    private final boolean backsight;

    /**
     * Takes the crew's conventions.
     *
     * @param declination degrees by which magnetic north lies east of true north
     * @param slope the column with the slope of each sighting; empty where distances are horizontal
     * @param toBark whether distances end at the near face of the stem
     * @param backsight whether azimuths were taken from the stem to the reference point
     */
    public Sightings(
            Angles angles, double declination, String slope, Slopes slopeUnit, boolean toBark, boolean backsight) {
        this.angles = angles;
        this.declination = declination;
        this.slope = slope;
        this.slopeUnit = slopeUnit;
        this.toBark = toBark;
        this.backsight = backsight;
    }

    /** NaN for a row without a position. */
    Positions offsets(FieldTable table, PositionColumns columns, Survey survey, Consumer<String> notes) {
        double[] distance = table.numbers(columns.second);
        double[] azimuth = Azimuths.degrees(
                table, columns.first, angles, values -> MissingCodes.blankSightings(table, values, distance, notes));
        for (int row = 0; row < distance.length; row++) {
            if (distance[row] < 0)
                throw new StemMapException(
                        table.describe(row, columns.second) + ", but a distance cannot be negative. Correct it"
                                + Azimuths.skipping(
                                        table,
                                        columns.second,
                                        IntStream.range(0, distance.length)
                                                .filter(other -> distance[other] < 0)
                                                .toArray()));
        }
        if (!slope.isEmpty()) level(table, distance, notes);
        else if (ColumnNames.key(table.names().get(columns.second)).contains("slope"))
            notes.accept("Warning: slope distances were taken as horizontal. Name the column of slopes with slope=.");
        if (toBark) reachCentres(table, distance, survey, notes);
        double[] x = new double[distance.length];
        double[] y = new double[distance.length];
        for (int row = 0; row < x.length; row++) {
            double angle = distance[row] == 0 ? 0 : Math.toRadians(azimuth[row] + declination + (backsight ? 180 : 0));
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
                throw new StemMapException(table.describe(row, column)
                        + ", which is no slope in degrees. For percent, give slopeunit=percent.");
            if (!Double.isNaN(slopes[row]))
                distance[row] *= Math.cos(slopeInPercent ? Math.atan(slopes[row] / 100) : Math.toRadians(slopes[row]));
        }
        noteMissing(slopes, "a slope, and count as level.", notes);
    }

    private static void reachCentres(FieldTable table, double[] distance, Survey survey, Consumer<String> notes) {
        double[] diameters = table.numbers(StemImport.diameterColumn(table)
                .orElseThrow(() -> new StemMapException(
                        "Distances to the bark need a column of diameters, named dbh or diameter.")));
        double scale = survey.diameterUnit.metres() / survey.unit.requireMetres("A distance to the bark");
        for (int row = 0; row < distance.length; row++) {
            if (diameters[row] > 0) distance[row] += scale * diameters[row] / 2;
        }
        noteMissing(diameters, "a diameter, and stay at the bark.", notes);
    }

    private static void noteMissing(double[] values, String what, Consumer<String> notes) {
        long missing = Arrays.stream(values).filter(Double::isNaN).count();
        if (missing > 0) notes.accept("Warning: " + Numbers.count(missing, "row") + " lack " + what);
    }
}
