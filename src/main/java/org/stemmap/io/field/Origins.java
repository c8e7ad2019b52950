package org.stemmap.io.field;

import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.StemMapException;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** The points from which the rows of a table were measured: reference points, subplot centres or quadrat corners. */
public interface Origins {
    /** Every row is measured from the plot's own origin. */
    Origins ONE = (table, survey, notes) -> new Positions(new double[table.size()], new double[table.size()]);

    /** For each row, its origin relative to the plot's; NaN where the row names none. */
    Positions of(FieldTable table, Survey survey, Consumer<String> notes);

    /** Where the reference points place the map, if they have a coordinate system and the map was given none. */
    default Optional<Ground> ground(Consumer<String> notes) {
        return Optional.empty();
    }

    /** Some of the points in the map's own system, which show where it lies; none where the rows show that. */
    default Positions sample(Crs system) {
        return Positions.NONE;
    }

    /** The plot that comes with the layout, around the plot's origin. */
    default Optional<Plot> plot(double x0, double y0, Unit unit) {
        return Optional.empty();
    }

    /** Whether the layout is one in feet and inches. */
    default boolean isImperial() {
        return false;
    }

    /** Reference points from a second table of names and positions. An empty column name is guessed. */
    static Origins stations(SecondFile file, String column) {
        return new Stations(file, column);
    }

    /** The four subplots of the US Forest Inventory and Analysis design. */
    static Origins fia(String column) {
        return new Stations(null, column);
    }

    /**
     * Quadrats by a column each for x and y. With a size they hold numbers that count from {@code base}; else lengths.
     */
    static Origins quadrats(String x, String y, double size, int base) {
        return (table, survey, notes) -> new Positions(table.numbers(table.column(x)), table.numbers(table.column(y)))
                .map((east, north) -> Double.isNaN(size)
                        ? new double[] {east, north}
                        : new double[] {(east - base) * size, (north - base) * size});
    }

    /** Quadrats by a code such as 0312, for column 3 and row 12, as ForestGEO plots name them. */
    static Origins quadratCodes(String name, double size, int base) {
        StemMapException.require(size > 0, "quadrat= needs the side of a quadrat: give quadratsize=.");
        return (table, survey, notes) -> {
            int column = table.column(name);
            double[] codes = table.numbers(column);
            for (int row = 0; row < codes.length; row++) {
                if (codes[row] < 0 || codes[row] > 9999 || codes[row] % 1 > 0)
                    throw new StemMapException(
                            table.describe(row, column) + ", which is no quadrat code such as 0312.");
            }
            return new Positions(codes, codes).map((code, same) ->
                    new double[] {(Math.floor(code / 100) - base) * size, (code % 100 - base) * size});
        };
    }
}
