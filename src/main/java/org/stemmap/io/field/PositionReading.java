package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** How the rows of a table become positions. Immutable. */
public final class PositionReading {
    /** Whether x and y are lengths, or longitude and latitude. */
    public enum Coordinates {
        AUTO,
        PLANAR,
        DEGREES
    }

    /** Everything but the coordinate system, which may be empty too, is left to the file. */
    public static PositionReading guess(Optional<Crs> system) {
        return new PositionReading(
                Arrays.asList("", "", "", ""), Coordinates.AUTO, Sightings.PLAIN, Origins.ONE, system);
    }

    final Coordinates coordinates;
    final Origins origins;

    /** The system that the user gave. */
    final Optional<Crs> system;

    private final List<String> names;
    private final Sightings sightings;

    /** The names are those of the columns for x, y, azimuth and distance, each empty where it is to be guessed. */
    public PositionReading(
            List<String> names, Coordinates coordinates, Sightings sightings, Origins origins, Optional<Crs> system) {
        this.system = system;
        this.names = new ArrayList<>(names);
        this.coordinates = coordinates;
        this.sightings = sightings;
        this.origins = origins;
    }

    public PositionColumns columns(FieldTable table) {
        return PositionColumns.resolve(table, names.get(0), names.get(1), names.get(2), names.get(3));
    }

    /**
     * What was read of each row: its offset, and the point that it was measured from. NaN for a row without a
     * position.
     */
    static final class Read {
        final Positions offsets;
        final Positions from;

        Read(Positions offsets, Positions from) {
            this.offsets = offsets;
            this.from = from;
        }

        Positions positions() {
            double[] x = offsets.xs();
            double[] y = offsets.ys();
            Arrays.setAll(x, row -> x[row] + from.x(row));
            Arrays.setAll(y, row -> y[row] + from.y(row));
            return new Positions(x, y);
        }

        Read select(int[] rows) {
            return new Read(offsets.select(rows), from.select(rows));
        }
    }

    /**
     * Sightings without reference points are taken from the plot's origin. Offsets are turned from the unit that
     * they were measured in into the survey's.
     */
    Read read(
            FieldTable table, PositionColumns columns, Unit measured, Survey survey, PlotRequest request, Audit audit) {
        Survey own = new Survey(measured, survey.diameterUnit, null);
        Positions offsets = columns.polar
                ? sightings.offsets(table, columns, own, audit.notes)
                : planar(table, columns, own, request, audit.notes);
        double factor =
                measured == survey.unit ? 1 : measured.requireMetres("A coordinate system") / survey.unit.metres();
        if (factor != 1) offsets = offsets.map((x, y) -> new double[] {factor * x, factor * y});
        Positions from = origins.of(table, survey, audit.notes);
        double[] origin = request.origin(survey);
        if (origins.isImperial()) from = Microplots.shift(table, from, offsets, survey, audit);
        if (origins == Origins.ONE ? columns.polar : origins.isImperial())
            from = from.map((x, y) -> new double[] {x + origin[0], y + origin[1]});
        for (int row = 0; row < table.size(); row++) {
            if (Math.abs(offsets.x(row) + from.x(row)) > Limits.COORDINATE
                    || Math.abs(offsets.y(row) + from.y(row)) > Limits.COORDINATE)
                throw new StemMapException(
                        "Row " + table.line(row) + " has a coordinate beyond 1e12, which is no position.");
        }
        return new Read(offsets, from);
    }

    private Positions planar(
            FieldTable table, PositionColumns columns, Survey survey, PlotRequest request, Consumer<String> notes) {
        boolean angles = isGeographic(table, columns);
        double[] x = Degrees.column(table, columns.first, angles);
        double[] y = Degrees.column(table, columns.second, angles);
        Optional<Plot> given = angles ? Optional.empty() : request.roughly();
        MissingCodes.blankPositions(
                table, x, y, at -> given.isPresent() && given.get().contains(at[0], at[1]), notes);
        Optional<Unit> east = Unit.find(table.header.unit(columns.first)).filter(Unit::isLength);
        Optional<Unit> north = Unit.find(table.header.unit(columns.second)).filter(Unit::isLength);
        if (east.isPresent() && north.isPresent() && east.get() != north.get() && survey.unit.isLength()) {
            notes.accept("The column " + table.names().get(columns.first) + " is in " + east.get() + " and "
                    + table.names().get(columns.second) + " in " + north.get() + ". Both were turned into "
                    + survey.unit + ".");
            Arrays.setAll(x, row -> x[row] / (survey.unit.metres() / east.get().metres()));
            Arrays.setAll(y, row -> y[row] / (survey.unit.metres() / north.get().metres()));
        }
        return new Positions(x, y);
    }

    /** Whether the columns' names or their notation, or the user, say that they are longitude and latitude. */
    boolean isGeographic(FieldTable table, PositionColumns columns) {
        return system.filter(Crs::isGeographic).isPresent() && origins == Origins.ONE
                || coordinates == Coordinates.DEGREES
                || coordinates == Coordinates.AUTO && (columns.geographic || Degrees.areIn(table, columns.first));
    }
}
