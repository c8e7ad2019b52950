package org.stemmap.io.field.audit;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;

/** Notices that small stems stand only near the centre, as where each size class is tallied in a circle of its own. */
final class NestedCircles {
    private static final int MOST_STEMS = 100_000;
    /** An inner circle with fewer stems is no stand to analyse. */
    private static final int FEWEST_INSIDE = 5;

    /** {size limit, radius} of each inner circle, from the innermost. */
    private final List<double[]> classes;

    private NestedCircles(Mark sizes, Positions offsets) {
        classes = new SizeCircles(sizes, offsets).found();
    }

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (!reading.diameters().isPresent()
                || reading.stems.size() > MOST_STEMS
                || evidence.forest().isImpossible()) return Optional.empty();
        Optional<ImportFinding> shared = inWholeFile(reading);
        return shared.isPresent() ? shared : inStems(reading);
    }

    /** A small plot may have too few stems to show its circles, but all plots of a file share their design. */
    private static Optional<ImportFinding> inWholeFile(Reading reading) {
        FieldTable whole = reading.file.whole.head(MOST_STEMS);
        DiameterColumn column = reading.diameterColumn.get();
        if (!reading.columns.polar || !reading.fromOneOrigin || column.girth || whole.size() < 2 * reading.stems.size())
            return Optional.empty();
        Positions offsets = new Positions(
                        whole.roughNumbers(reading.columns.first), whole.roughNumbers(reading.columns.second))
                .map((azimuth, distance) -> new double[] {
                    distance * Math.sin(Math.toRadians(azimuth)), distance * Math.cos(Math.toRadians(azimuth))
                });
        double[] sizes = whole.roughNumbers(column.index);
        // A tree that comes again in another census is no new evidence.
        int[] first = offsets.firstAtSamePosition();
        Mark placed = Mark.ofNumbers(
                "", sizes.length, row -> Double.isNaN(offsets.x(row)) || first[row] != row ? Double.NaN : sizes[row]);
        return new NestedCircles(placed, offsets).finding(reading, 1);
    }

    private static Optional<ImportFinding> inStems(Reading reading) {
        if (reading.plot instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) reading.plot;
            Positions offsets = reading.rows.at.map((x, y) -> new double[] {x - circle.centreX, y - circle.centreY});
            return new NestedCircles(reading.diameters().get(), offsets).finding(reading, 1);
        }
        // The FIA layout has its own rule for saplings, and trees that sight each other have no centre.
        boolean centred = reading.fromOneOrigin || reading.options.is(ImportOption.LAYOUT, "stations");
        if (!reading.columns.polar || !centred) return Optional.empty();
        Positions from = reading.rows.from;
        return new NestedCircles(reading.diameters().get(), reading.rows.offsets)
                .finding(reading, from.size() - from.duplicates());
    }

    /** The offsets are from each stem's own centre, of which there are so many. */
    private Optional<ImportFinding> finding(Reading reading, int centres) {
        // Once the outer ring or the small stems have been left out, a circle no longer matters.
        classes.removeIf(circle -> reading.plot.area() <= 1.15 * centres * Math.PI * circle[1] * circle[1]);
        if (classes.isEmpty()) return Optional.empty();
        double[] outer = classes.get(classes.size() - 1);
        double inner = classes.get(0)[1];
        Mark own = reading.diameters().get();
        int[] small = reading.rows.where(row -> own.number(row) > 0 && own.number(row) < outer[0]);
        if (small.length == 0) return Optional.empty();
        DiameterColumn column = reading.diameterColumn.get();
        SortedMap<Double, Double> areas = new TreeMap<>();
        classes.forEach(circle -> areas.putIfAbsent(circle[0], centres * Math.PI * circle[1] * circle[1]));
        ImportFinding finding = ImportFinding.warning(
                        ImportFinding.Kind.NESTED,
                        "Stems "
                                + classes.stream()
                                        .map(circle ->
                                                "under " + Numbers.exact(circle[0]) + " " + reading.survey.diameterUnit
                                                        + " stand only within " + reading.survey.unit.length(circle[1]))
                                        .collect(Collectors.joining(", and those "))
                                + " of the centre, as in nested (concentric) circles or an angle count with a prism."
                                + " Together they look crowded"
                                + " there.")
                .inRows(reading.rows.table.lines(small))
                .proposing(Proposals.where(
                        "Import the large stems",
                        reading.rows.table,
                        column.index,
                        ">=" + Numbers.rounded(outer[0] * (column.girth ? Math.PI : 1), 4)))
                .doubtingCircles(areas);
        Positions at = reading.rows.offsets;
        boolean tooFew = reading.columns.polar
                && reading.rows.where(row -> Math.hypot(at.x(row), at.y(row)) <= inner).length < FEWEST_INSIDE;
        finding = finding.advising("As they are, the stems are no full map of this plot.");
        return Optional.of(centres > 1 || tooFew ? finding : finding.proposing(innerCircle(reading, inner)));
    }

    private static Remedy innerCircle(Reading reading, double radius) {
        Remedy circle = Remedy.of("Import the inner circle", ImportOption.RADIUS, Numbers.exact(radius));
        if (!reading.options.plot.centred && !reading.columns.polar) {
            Bounds box = reading.plot.bounds();
            circle = circle.and(ImportOption.X0, Numbers.rounded(box.centreX(), 9))
                    .and(ImportOption.Y0, Numbers.rounded(box.centreY(), 9));
        }
        circle = circle.and(ImportOption.OUTSIDE, "drop");
        return reading.options.plot.centred ? circle : circle.and(ImportOption.PLOT, "circle");
    }
}
