package org.stemmap.io.field.audit;

import java.util.Optional;
import java.util.regex.Pattern;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Unit;

/**
 * What in a file hints at feet and inches. The values of an open stand fit either system, so these are grounds for a
 * question, and never for a verdict.
 */
final class ImperialSigns {
    /** Heights over diameters below this are metres over cm. Feet over inches make at least twice as much. */
    private static final double METRIC_SLENDERNESS = 1.2;
    /** Nine in ten trees are thinner than so many inches, even in parks. */
    private static final double THICK_INCHES = 50;
    /** Half the trees of a town are thinner than so many inches, and hardly any town has them so thin in cm. */
    private static final double TOWN_INCHES = 16;
    /** A town has fewer trees than this to a hectare. */
    private static final double TOWN_DENSITY = 100;

    private static final Pattern HEIGHT = Pattern.compile(".*height|(.*[^g])?ht");
    /** Grown trees are at most 1.4 m tall for each cm of diameter, which is 4.6 ft. */
    private static final double LEAST_FEET_PER_CM = 1.7;

    private static final double MOST_FEET_PER_CM = 4.6;

    private final Evidence evidence;
    private final Reading reading;
    private final FieldTable table;

    ImperialSigns(Evidence evidence) {
        this.evidence = evidence;
        reading = evidence.reading;
        table = evidence.table;
    }

    /** The reason to think that diameters without a unit are in inches, as a clause. */
    Optional<String> ofDiameters() {
        Forest forest = evidence.forest();
        if (forest.lengthUnit == Unit.FOOT) return Optional.of("crews that measure in feet take diameters in inches");
        if (forest.isTooSlenderForFeet()) return Optional.of("the heights and diameters are like feet and inches");
        Optional<Boolean> american = place().map(ImperialSigns::isAmerican);
        String country = "the stand lies in or near the United States, where many inventories use inches";
        if (american.orElse(false) && forest.isTooTallForMetres()) return Optional.of(country);
        Forest column = forest.column();
        if (column.diameter(0.9) > THICK_INCHES || forest.slenderness() < METRIC_SLENDERNESS) return Optional.empty();
        if (heading().isPresent()) return heading();
        if (hasMetricHeading() || !american.orElse(true)) return Optional.empty();
        // Researchers write their cm with a decimal, and towns write whole inches.
        if (american.isPresent())
            return Optional.of(country)
                    .filter(clause -> column.hasWholeDiameters() || column.diameter(0.5) <= TOWN_INCHES);
        boolean english =
                table.name(reading.diameterColumn.get().index).matches("(?i).*(dbh|diam(?!et?r[eo]|\u00e8)).*");
        boolean town = evidence.isOnGlobe()
                && forest.density() < TOWN_DENSITY
                && column.hasWholeDiameters()
                && column.diameter(0.5) <= TOWN_INCHES;
        return english && town
                ? Optional.of("they are small whole numbers, like the inches of a town's inventory")
                : Optional.empty();
    }

    /** The reason to think that positions without a unit are in feet, as a clause. */
    Optional<String> ofLengths() {
        if (reading.diameterColumn.isPresent() && reading.survey.diameterUnit == Unit.INCH)
            return Optional.of("crews that take diameters in inches measure in feet");
        return heading().isPresent() ? heading() : tallHeights();
    }

    /** Heights without a unit that are too great for metres and too small for dm, on an open stand of grown trees. */
    private Optional<String> tallHeights() {
        Forest forest = evidence.forest();
        double typical = forest.diameter(0.5);
        if (!(typical >= 10 && forest.wholeBasalArea() < Forest.OPEN) || forest.hasWrongSizes())
            return Optional.empty();
        return table.columns()
                .filter(column -> HEIGHT.matcher(Words.bare(table.name(column))).matches()
                        && !table.header.length(column).isPresent())
                .filter(column -> {
                    ColumnValues heights = new ColumnValues(table, column);
                    return heights.distinct() >= Forest.FEWEST
                            && heights.median() > LEAST_FEET_PER_CM * typical
                            && heights.median() < MOST_FEET_PER_CM * typical;
                })
                .mapToObj(column -> "the heights in " + table.name(column) + " are like feet")
                .findFirst();
    }

    private Optional<String> heading() {
        return table.columns()
                .filter(column -> table.header
                        .length(column)
                        .filter(unit -> unit == Unit.FOOT || unit == Unit.INCH)
                        .isPresent())
                .filter(column -> new ColumnValues(table, column).areNumbers(0.5))
                .mapToObj(column -> "the column " + table.name(column) + " is in "
                        + (table.header.length(column).get() == Unit.FOOT ? "feet" : "inches"))
                .findFirst()
                .filter(clause -> !hasMetricHeading());
    }

    private boolean hasMetricHeading() {
        return table.columns().anyMatch(column -> table.header
                .length(column)
                .filter(unit -> unit == Unit.METRE || unit == Unit.CENTIMETRE || unit == Unit.MILLIMETRE)
                .isPresent());
    }

    /** Longitude and latitude, from the map or from any columns that hold them. */
    private Optional<double[]> place() {
        if (reading.survey.placement().isPresent())
            return Optional.of(
                    reading.survey.placement().get().toDegrees(evidence.sound.at.x(0), evidence.sound.at.y(0)));
        return PositionColumns.candidates(table).stream()
                .filter(pair -> pair.form == PositionColumns.Form.GEOGRAPHIC)
                .map(pair -> new double[] {
                    new ColumnValues(table, pair.first).median(), new ColumnValues(table, pair.second).median()
                })
                .filter(degrees -> Math.abs(degrees[1]) < 90)
                .findFirst();
    }

    /** The United States, with the south of Canada, whose towns often use inches too. */
    private static boolean isAmerican(double[] degrees) {
        boolean mainland = degrees[0] > -125 && degrees[0] < -66 && degrees[1] > 25 && degrees[1] < 49.5;
        boolean alaskaOrHawaii = degrees[0] > -170 && degrees[0] < -140 && degrees[1] > 18;
        return mainland || alaskaOrHawaii;
    }
}
