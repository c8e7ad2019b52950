package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.PlacedRows;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;

/** Finds stems far from all others, in a plot that was laid around the stems. */
final class StrayRows {
    /** Among so many stems in a circle, the farthest is this much beyond the next less than once in a million plots. */
    private static final int FEWEST_IN_CIRCLE = 20;

    private static final double BEYOND_CIRCLE = 1.5;

    /** In metres. Where the middle half of the stems spans more, those far off are no errors but more of the same. */
    private static final double WIDEST_SITE = 20_000;

    private StrayRows() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (!reading.isPlotFromStems()) return Optional.empty();
        PlacedRows rows = reading.rows;
        int[] absurd = reading.outside();
        if (absurd.length > 0)
            return Optional.of(ImportFinding.refusal(
                            Kind.STRAYS,
                            "There " + (absurd.length == 1 ? "is " : "are ") + Numbers.count(absurd.length, "stem")
                                    + " far from all others: " + ImportFinding.listed(rows.table.lines(absurd)) + ". "
                                    + first(evidence, absurd[0]))
                    .inRows(rows.table.lines(absurd))
                    .proposing(Remedy.of(
                            absurd.length == 1
                                    ? "Correct the file, or leave it out"
                                    : "Correct the file, or leave them out",
                            ImportOption.OUTSIDE,
                            "drop")));
        if (reading.tooFar().length > 0) return Optional.of(tooWide(evidence));
        int[] apart = rows.where(evidence.strays::isStray);
        if (apart.length == 0) return beyondCircle(evidence);
        return Optional.of(Proposals.skipping(
                ImportFinding.warning(
                                Kind.STRAYS,
                                "The position in " + ImportFinding.listed(rows.table.lines(apart))
                                        + " is far from all others, so the guessed plot has a patch of its own there. "
                                        + first(evidence, apart[0]))
                        .advising("If it is right, give the true plot.")
                        .doubting(Doubt.Kind.STRAY),
                rows.table,
                -1,
                apart));
    }

    /** One sighting far beyond all others widens the guessed circle. A large tree may rightly be counted from afar. */
    private static Optional<ImportFinding> beyondCircle(Evidence evidence) {
        Reading reading = evidence.reading;
        PlacedRows rows = reading.rows;
        if (!reading.columns.polar || !reading.fromOneOrigin || rows.size() < FEWEST_IN_CIRCLE) return Optional.empty();
        double[] distances = rows.table.roughNumbers(reading.columns.second);
        double next = Arrays.stream(distances).sorted().toArray()[distances.length - 2];
        int[] far = rows.where(row -> distances[row] > BEYOND_CIRCLE * next);
        if (far.length == 0) return Optional.empty();
        double size = reading.diameters().map(mark -> mark.number(far[0])).orElse(Double.NaN)
                * 100
                * reading.survey.diameterUnit.metres();
        if (size > evidence.forest().diameter(0.9)) return Optional.empty();
        return Optional.of(Proposals.skipping(
                ImportFinding.warning(
                                Kind.STRAYS,
                                rows.table.describe(far[0], reading.columns.second)
                                        + ", where no other stem is farther than " + Numbers.exact(next)
                                        + ". That makes the guessed plot much larger.")
                        .advising("If it is right, give the true plot.")
                        .doubting(Doubt.Kind.STRAY),
                rows.table,
                -1,
                far));
    }

    /** A sentence on the cell of a stray that is farthest off, beside the range of the others. */
    private static String first(Evidence evidence, int stray) {
        PositionColumns columns = evidence.reading.columns;
        FieldTable row = evidence.reading.rows.table.select(new int[] {stray});
        ColumnValues first = new ColumnValues(evidence.table, columns.first);
        ColumnValues second = new ColumnValues(evidence.table, columns.second);
        double x = row.roughNumbers(columns.first)[0];
        double y = row.roughNumbers(columns.second)[0];
        boolean east = !columns.polar && beyond(first, x) > beyond(second, y);
        ColumnValues others = east ? first : second;
        double value = east ? x : y;
        if (!(beyond(others, value) > 0))
            return "It lies at " + Reading.place(evidence.reading.rows.at.x(stray), evidence.reading.rows.at.y(stray))
                    + ".";
        String cause = "";
        if (beyond(first, y) < 0.5 && beyond(second, x) < 0.5 && beyond(others, value) > 3)
            cause = " Its coordinates seem swapped.";
        else if (beyond(others, -value) < 0.5) cause = " Its sign may be wrong.";
        else if (others.areMapCoordinates() && digits(value) != digits(others.median()))
            cause = digits(value) < digits(others.median())
                    ? " It may lack a digit."
                    : " It may have a digit too many.";
        else if (value == Math.rint(value)
                && !others.areWhole()
                && Math.min(beyond(others, value / 10), beyond(others, value / 100)) == 0)
            cause = " It may lack its decimal sign.";
        return row.describe(0, east ? columns.first : columns.second) + ", where the others have "
                + Numbers.rounded(others.quantile(0), 9) + " to " + Numbers.rounded(others.quantile(1), 9) + "."
                + cause;
    }

    /** How far a value lies outside the others, in widths of their range. */
    private static double beyond(ColumnValues others, double value) {
        double outside = Math.max(others.quantile(0) - value, value - others.quantile(1));
        return outside <= 0 ? 0 : outside / (others.quantile(1) - others.quantile(0));
    }

    private static int digits(double value) {
        return (int) Math.floor(Math.log10(Math.abs(value) + 1));
    }

    private static ImportFinding tooWide(Evidence evidence) {
        Reading reading = evidence.reading;
        FieldTable table = reading.rows.table;
        int[] far = reading.tooFar();
        ImportFinding finding = ImportFinding.refusal(
                        Kind.STRAYS,
                        "The stems are spread over "
                                + FarPlots.distance(reading.rows.at.bounds().diagonal(), reading.survey.unit)
                                + ", which is too far for one map with true lengths. Farthest from the middle are "
                                + ImportFinding.listed(table.lines(far)) + "." + wrongSign(reading, far))
                .inRows(table.lines(far));
        Remedy dropped = Remedy.of("Correct the file, or leave them out", ImportOption.OUTSIDE, "drop");
        if (!new ColumnValues(table, reading.columns.second).areFinerThan(2))
            finding = finding.proposing(
                    Remedy.of("If these are lengths and not degrees, read them", ImportOption.COORDINATES, "planar"));
        Percentile north = new Percentile();
        north.setData(reading.rows.at.ys());
        boolean region = (north.evaluate(75) - north.evaluate(25)) * reading.survey.unit.metres() > WIDEST_SITE;
        if (region) finding = finding.furthermore("These are records from a whole region, and no stand.");
        if (far.length <= table.size() / 10 && !region) return finding.proposing(dropped);
        return finding.proposing(densestRegion(reading))
                .advising("Another region is chosen with where= in the same way.");
    }

    /** A sentence where the first of these rows has a coordinate like the others' but for its sign; else nothing. */
    private static String wrongSign(Reading reading, int[] far) {
        FieldTable row = reading.rows.table.select(new int[] {far[0]});
        return reading.columns
                .columns()
                .filter(column -> {
                    double usual = new ColumnValues(reading.rows.table, column).median();
                    return Math.abs(usual) > 1 && Math.abs(row.roughNumbers(column)[0] + usual) < 1;
                })
                .mapToObj(column -> " " + row.describe(0, column) + ", where the others have the opposite sign.")
                .findFirst()
                .orElse("");
    }

    /** Chooses the square of whole degrees, or of 100 km, that holds the most stems. */
    private static Remedy densestRegion(Reading reading) {
        Positions written = reading.rows.offsets;
        double side = Math.abs(written.y(0)) <= 90 ? 1 : 1e5;
        List<Double> corner = IntStream.range(0, written.size())
                .mapToObj(row -> Arrays.asList(
                        side * Math.floor(written.x(row) / side), side * Math.floor(written.y(row) / side)))
                .collect(Collectors.groupingBy(own -> own, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .get()
                .getKey();
        return FarPlots.within(
                "Map the region with the most stems",
                reading,
                new Bounds(corner.get(0), corner.get(1), corner.get(0) + side, corner.get(1) + side));
    }
}
