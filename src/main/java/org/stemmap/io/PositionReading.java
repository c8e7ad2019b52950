package org.stemmap.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;

/** How the rows of a table become positions. Immutable. */
public final class PositionReading {
    /** Whether x and y are lengths, or longitude and latitude. */
    public enum Coordinates {
        AUTO,
        PLANAR,
        DEGREES
    }

    public static final PositionReading GUESS =
            new PositionReading(Arrays.asList("", "", "", ""), Coordinates.AUTO, Sightings.PLAIN, Origins.ONE);

    final Coordinates coordinates;
    final Origins origins;

    private final List<String> names;
    private final Sightings sightings;

    /** The names are those of the columns for x, y, azimuth and distance, each empty where it is to be guessed. */
    public PositionReading(List<String> names, Coordinates coordinates, Sightings sightings, Origins origins) {
        this.names = new ArrayList<>(names);
        this.coordinates = coordinates;
        this.sightings = sightings;
        this.origins = origins;
    }

    public PositionColumns columns(FieldTable table) {
        return PositionColumns.resolve(table, names.get(0), names.get(1), names.get(2), names.get(3));
    }

    /** NaN for a row without a position. Sightings without reference points are taken from {@code origin}. */
    Positions read(FieldTable table, PositionColumns columns, Survey survey, double[] origin, Consumer<String> notes) {
        Positions offsets = columns.polar
                ? sightings.offsets(table, columns, survey, notes)
                : new Positions(table.numbers(columns.first), table.numbers(columns.second));
        Positions from = origins.of(table, survey.unit, notes);
        boolean shifted = origins == Origins.ONE ? columns.polar : origins.isImperial();
        double[] x = offsets.xs();
        double[] y = offsets.ys();
        for (int row = 0; row < x.length; row++) {
            x[row] += from.x(row) + (shifted ? origin[0] : 0);
            y[row] += from.y(row) + (shifted ? origin[1] : 0);
            if (Math.abs(x[row]) > Limits.COORDINATE || Math.abs(y[row]) > Limits.COORDINATE)
                throw new StemMapException(
                        "Row " + table.line(row) + " has a coordinate beyond 1e12, which is no position.");
        }
        return new Positions(x, y);
    }
}
