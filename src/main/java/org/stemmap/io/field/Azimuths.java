package org.stemmap.io.field;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;

/** Reads a column of azimuths or quadrant bearings as degrees clockwise from north. */
final class Azimuths {
    private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";
    private static final Pattern ANGLE =
            Pattern.compile(NUMBER + "\\s*(?:[\u00b0\u00ba:-]|DEG|D|G|GON)?\\s*(?:(?<![\\d.,])" + NUMBER
                    + "\\s*['\u2032:-]?\\s*(?:(?<![\\d.,])" + NUMBER + "\\s*[\"\u2033]?)?)?");
    private static final Pattern QUADRANT = Pattern.compile("([NS])\\s*(.+?)\\s*([EW])");
    private static final List<String> COMPASS = Arrays.asList(
            "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW");

    private Azimuths() {}

    /**
     * NaN where missing.
     * Codes are taken out before the range is checked.
     */
    static double[] degrees(FieldTable table, int column, Sightings.Angles unit, Consumer<double[]> blankCodes) {
        Sightings.Angles stated = unit == Sightings.Angles.AUTO ? stated(table.header.unit(column)) : unit;
        double circle = stated.circle;
        double[] values = table.numbersOrNaN(column);
        for (int row = 0; row < values.length; row++) {
            String text = table.text(row, column);
            if (!Double.isNaN(values[row]) || text.isEmpty()) continue;
            values[row] = text.length() > 40 ? Double.NaN : bearing(text.toUpperCase(Locale.ROOT), circle);
            if (Double.isNaN(values[row]))
                throw new StemMapException(
                        table.describe(row, column) + ", which is not a number or a bearing such as N 35 E.");
        }
        blankCodes.accept(values);
        check(table, column, values, circle, stated == Sightings.Angles.AUTO);
        return Arrays.stream(values)
                .map(value -> circle == 360 ? value : value * 360 / circle)
                .toArray();
    }

    /** "Grad" is degrees in German and grads in English, so it settles nothing. */
    private static Sightings.Angles stated(String unit) {
        return unit.matches("gon|grads")
                ? Sightings.Angles.GRADS
                : unit.matches("mils?")
                        ? Sightings.Angles.MILS
                        : unit.matches("rad(ians)?")
                                ? Sightings.Angles.RADIANS
                                : unit.matches("deg.*|\u00b0") ? Sightings.Angles.DEGREES : Sightings.Angles.AUTO;
    }

    private static double bearing(String text, double circle) {
        if (COMPASS.contains(text)) return COMPASS.indexOf(text) * circle / COMPASS.size();
        Matcher quadrant = QUADRANT.matcher(text);
        if (!quadrant.matches()) return angle(text);
        double angle = angle(quadrant.group(2));
        if (!(angle <= circle / 4)) return Double.NaN;
        double east = "N".equals(quadrant.group(1)) ? angle : circle / 2 - angle;
        return "E".equals(quadrant.group(3)) ? east : circle - east;
    }

    private static double angle(String text) {
        Matcher parts = ANGLE.matcher(text);
        if (!parts.matches()) return Double.NaN;
        double angle = 0;
        for (int part = 1; part <= 3 && parts.group(part) != null; part++) {
            double value = Double.parseDouble(parts.group(part).replace(',', '.'));
            if (part > 1 && value >= 60) return Double.NaN;
            angle += value / Math.pow(60, part - 1);
        }
        return angle;
    }

    private static void check(FieldTable table, int column, double[] values, double circle, boolean assumed) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double most = Arrays.stream(known).max().orElse(0);
        // Some instruments give -180 to 180. Beside larger values, a negative one is a code or a slip.
        double least = most <= circle / 2 ? -circle / 2 : 0;
        int[] odd = IntStream.range(0, values.length)
                .filter(row -> values[row] > circle * (1 + 1e-4) || values[row] < least)
                .toArray();
        String name = table.names().get(column);
        StemMapException.require(
                !assumed
                        || known.length < 6
                        || most > 6.2832
                        || Arrays.stream(known).allMatch(value -> value == Math.rint(value)),
                "No azimuth in the column " + name
                        + " is above 6.28, which suggests radians. Give angles=radians or angles=degrees.");
        if (odd.length == 0) return;
        String rows = Words.list(Arrays.stream(odd).mapToObj(table::line).collect(Collectors.toList()));
        boolean many = circle == 360
                && odd.length >= Math.max(2, 0.03 * known.length)
                && Arrays.stream(odd).allMatch(row -> values[row] > 0);
        String likely = !many
                ? ""
                : Arrays.stream(odd).filter(row -> values[row] <= 400).count() > odd.length / 2
                        ? "grads"
                        : odd.length > known.length / 2 && most <= 6400 ? "mils" : "";
        StemMapException.require(
                likely.isEmpty(),
                odd.length + " azimuths in the column " + name + " are above 360 (row " + rows + "), which suggests "
                        + likely + ". If so, give angles=" + likely + "; if not, correct them.");
        throw new StemMapException(table.describe(odd[0], column) + ", which is no azimuth from 0 to "
                + Numbers.brief(circle) + ". Correct this typing error" + (odd.length > 1 ? " (row " + rows + ")" : "")
                + skipping(table, column, odd));
    }

    /** The end of a sentence that tells how to go on without these rows. */
    static String skipping(FieldTable table, int column, int[] rows) {
        return ", or skip it with "
                + table.where(table.names().get(column) + "!="
                        + Arrays.stream(rows)
                                .mapToObj(row -> table.text(row, column))
                                .distinct()
                                .collect(Collectors.joining("|")))
                + ".";
    }
}
