package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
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
    /** The chance of so central a size class, among all that are tried, must be below this. */
    private static final double CHANCE = 1e-5;

    private static final int MOST_STEMS = 100_000;

    private final Mark sizes;
    private final double[] radius;

    /** The stems with a diameter, smallest first. */
    private final int[] bySize;

    private final Positions offsets;

    private NestedCircles(Mark sizes, Positions offsets) {
        this.sizes = sizes;
        this.offsets = offsets;
        radius = IntStream.range(0, offsets.size())
                .mapToDouble(i -> Math.hypot(offsets.x(i), offsets.y(i)))
                .toArray();
        bySize = IntStream.range(0, sizes.size())
                .filter(i -> sizes.number(i) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(sizes::number))
                .mapToInt(i -> i)
                .toArray();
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
        List<double[]> classes = IntStream.of(0, 1, 2, bySize.length / 200)
                .distinct()
                .mapToObj(this::classes)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(new ArrayList<>());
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
                        "Stems under " + Numbers.exact(outer[0]) + " " + reading.survey.diameterUnit
                                + " stand only within " + reading.survey.unit.length(outer[1])
                                + " of the centre, as in nested (concentric) circles. Together they look crowded"
                                + " there.")
                .inRows(reading.rows.table.lines(small))
                .proposing(Proposals.where(
                        "Import the large stems",
                        reading.rows.table,
                        column.index,
                        ">=" + Numbers.rounded(outer[0] * (column.girth ? Math.PI : 1), 4)))
                .doubtingCircles(areas);
        return Optional.of(centres > 1 ? finding : finding.proposing(innerCircle(reading, inner)));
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

    /**
     * {size limit, radius} of each inner circle, from the innermost. So many small stems may lie outside theirs by
     * mistake.
     */
    private List<double[]> classes(int slips) {
        int n = bySize.length;
        double[] radii =
                Arrays.stream(bySize).mapToDouble(i -> radius[i]).sorted().toArray();
        List<double[]> classes = new ArrayList<>();
        PriorityQueue<Double> farthest = new PriorityQueue<>();
        double best = 0;
        for (int k = 1; k < n - 3; k++) {
            farthest.add(radius[bySize[k - 1]]);
            if (farthest.size() > slips + 1) farthest.poll();
            double reach = farthest.peek();
            if (k < 6 + (slips > 2 ? 20 * slips : 0) || radius[bySize[k]] <= reach || reach > 0.85 * radii[n - 1])
                continue;
            // Equal distances differ by a rounding error here, so the search looks just beyond them.
            int within = Math.abs(Arrays.binarySearch(radii, reach * (1 + 1e-9)) + 1);
            double chance = logChoices(Math.max(within, k), k - slips) - logChoices(n, k - slips) + slips * Math.log(k);
            // A class ends where the next size stands well outside, and a wider class counts only if it is as clear.
            if (chance > Math.log(CHANCE) || !surrounds(k)) continue;
            double[] found = {limit(k), Math.ceil(reach) < 1.04 * reach ? Math.ceil(reach) : Math.ceil(10 * reach) / 10
            };
            boolean wider = classes.isEmpty() || reach > 1.25 * classes.get(classes.size() - 1)[1];
            if (wider && (classes.isEmpty() || chance < 0.6 * best)) classes.add(found);
            else if (!wider && chance < best) classes.set(classes.size() - 1, found);
            else continue;
            best = chance;
        }
        return classes;
    }

    private static double logChoices(int n, int k) {
        return Gamma.logGamma(n + 1.0) - Gamma.logGamma(n - k + 1.0);
    }

    /** A patch of saplings near the centre lies to one side of it. */
    private boolean surrounds(int count) {
        double east = 0;
        double north = 0;
        for (int k = 0; k < count; k++) {
            east += offsets.x(bySize[k]) / Math.max(1e-9, radius[bySize[k]]);
            north += offsets.y(bySize[k]) / Math.max(1e-9, radius[bySize[k]]);
        }
        return Math.hypot(east, north) < 0.4 * count + 1.2 * Math.sqrt(count);
    }

    /** The roundest size just below that of the k-th stem, which is the smallest outside the circle. */
    private double limit(int k) {
        double least = sizes.number(bySize[k]);
        return DoubleStream.of(10, 5, 1, 0.5)
                .map(step -> step * Math.floor(least / step))
                .filter(round -> round > 0.8 * least && round > sizes.number(bySize[k - 3]))
                .findFirst()
                .orElse(least);
    }
}
