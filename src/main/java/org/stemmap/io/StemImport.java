package org.stemmap.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.LocalProjection;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * Turns the rows of a field file into a stem map. What could be misread is refused, with the option that settles it.
 */
public final class StemImport {
    private final PositionReading reading;
    private final PlotRequest request;
    private final ImportRules rules;

    public StemImport(PositionReading reading, PlotRequest request, ImportRules rules) {
        this.reading = reading;
        this.request = request;
        this.rules = rules;
    }

    /** The seed is asked for only if stems are jittered. */
    public StemMap map(FieldFile file, LongSupplier seed, Consumer<String> notes, Progress progress) {
        FieldTable table = file.table;
        StemMapException.require(
                table.size() > 0, table.source + " has no rows of stems. At least two stems are needed.");
        Limits.stems(table.size());
        PositionColumns columns = reading.columns(table);
        if (!rules.pool) Groupings.requireOnePlot(table);
        boolean oneOrigin = !rules.pool && reading.origins == Origins.ONE;
        if (oneOrigin && columns.polar) Groupings.requireOneStation(table);
        Survey survey = rules.survey(file, columns, reading.origins.isImperial(), notes);
        Positions read = reading.read(table, columns, survey, request.origin(), notes);
        if (oneOrigin && !columns.polar) Groupings.requirePlotCoordinates(table, columns, read);
        notes.accept("Positions are from the columns " + columns.options(table) + ".");
        int[] placed = keep(
                table,
                row -> !Double.isNaN(read.x(row) + read.y(row)),
                lines -> notes.accept("Skipped " + Numbers.count(lines.size(), "row") + " with no position: row "
                        + Words.list(lines) + "."));
        requireTwo(placed.length, table);
        Positions at = read.select(placed);
        if (isInDegrees(file, columns, at)) {
            survey = new Survey(
                    Unit.METRE,
                    survey.diameterUnit,
                    survey.projection().orElseGet(() -> projection(read.select(placed))));
            at = project(table.select(placed), at, survey.projection().get(), notes);
        }
        progress.report(0.2);
        return rules.duplicates.apply(
                inPlot(file.with(table.select(placed)), columns, at, survey, notes, progress), seed, notes);
    }

    private StemMap inPlot(
            FieldFile file,
            PositionColumns columns,
            Positions at,
            Survey survey,
            Consumer<String> notes,
            Progress progress) {
        LocalProjection projection = survey.projection().orElse(null);
        Optional<Plot> asked = request.plot(projection, notes);
        Optional<Plot> known = asked.isPresent() ? asked : ownPlot(file, survey);
        Plot plot = known.orElseGet(() -> guess(at, columns));
        if (!known.isPresent())
            notes.accept("The plot was guessed: " + plot.describe(survey.unit)
                    + ". Give the true one with plot= or Set Plot Boundary.");
        int[] inside = keep(file.table, row -> plot.contains(at.x(row), at.y(row)), lines -> {
            String rows = Numbers.count(lines.size(), "stem") + " outside the plot (" + plot.describe(survey.unit)
                    + "): row " + Words.list(lines) + ".";
            Bounds box = at.bounds();
            StemMapException.require(
                    rules.dropOutside,
                    "There " + (lines.size() == 1 ? "is " : "are ") + rows + " The stems span x "
                            + Numbers.rounded(box.minX, 9) + " to " + Numbers.rounded(box.maxX, 9) + " and y "
                            + Numbers.rounded(box.minY, 9) + " to " + Numbers.rounded(box.maxY, 9)
                            + ". Correct the plot, or give outside=drop.");
            notes.accept("Dropped " + rows);
        });
        requireTwo(inside.length, file.table);
        FieldTable rows = file.table.select(inside);
        List<Mark> marks = new ArrayList<>();
        Set<String> taken = new HashSet<>(Arrays.asList("x", "y"));
        for (int column = 0; column < rows.names().size(); column++) {
            progress.report(0.2 + 0.8 * column / rows.names().size());
            boolean blank = rows.names().get(column).equals("column" + (column + 1))
                    && rows.values(column, 1).isEmpty();
            if (column != columns.first && column != columns.second && !blank)
                marks.add(rows.mark(column, notes)
                        .renamed(Table.unusedName(rows.names().get(column), taken)));
        }
        return new StemMap(
                new Stems(at.select(inside), marks),
                plot,
                !asked.isPresent() && (!known.isPresent() || file.facts.plotGuessed()),
                survey);
    }

    private Optional<Plot> ownPlot(FieldFile file, Survey survey) {
        if (file.facts.circle().isPresent()) return file.facts.circle();
        if (!file.facts.areas.isEmpty())
            return Optional.of(PlotRequest.projected(
                    BoundaryFile.union(file.facts.areas), survey.projection().orElse(null)));
        return reading.origins.plot(request.origin()[0], request.origin()[1], survey.unit);
    }

    /** Sightings from one point that go all round it are those of a circular plot. */
    private Plot guess(Positions at, PositionColumns columns) {
        double[] centre = request.origin();
        Bounds box = at.bounds();
        if (!columns.polar
                || reading.origins != Origins.ONE
                || box.minX >= centre[0]
                || box.maxX <= centre[0]
                || box.minY >= centre[1]
                || box.maxY <= centre[1]) return Plots.guess(at);
        double farthest = IntStream.range(0, at.size())
                .mapToDouble(i -> Math.hypot(at.x(i) - centre[0], at.y(i) - centre[1]))
                .max()
                .getAsDouble();
        Plot circle = new CirclePlot(centre[0], centre[1], farthest * Math.sqrt(1 + 1.0 / at.size()));
        return at.size() >= 100 && Plots.guess(at).area() < 0.8 * circle.area() ? Plots.guess(at) : circle;
    }

    private boolean isInDegrees(FieldFile file, PositionColumns columns, Positions at) {
        if (columns.polar) return false;
        if (reading.coordinates != PositionReading.Coordinates.AUTO)
            return reading.coordinates == PositionReading.Coordinates.DEGREES;
        return file.facts
                .survey()
                .map(own -> own.projection().isPresent())
                .orElse(columns.geographic || LocalProjection.looksLikeDegrees(at.bounds()));
    }

    /** The origin is the plot's corner or centre where that is given, and else that of the stems. */
    private LocalProjection projection(Positions degrees) {
        Bounds box = degrees.bounds();
        if (Math.hypot(request.x0 - box.centreX(), request.y0 - box.centreY()) < 1)
            return new LocalProjection(request.x0, request.y0);
        StemMapException.require(
                Math.abs(box.centreY()) < 89 && Math.abs(box.centreX()) <= 360,
                "These are not longitudes and latitudes in degrees. Are the columns swapped? If they are lengths, give"
                        + " coordinates=planar.");
        return request.centred && box.width() < 180
                ? new LocalProjection(box.centreX(), box.centreY())
                : new LocalProjection(box.width() < 180 ? box.minX : box.maxX, box.minY);
    }

    private static Positions project(
            FieldTable table, Positions degrees, LocalProjection projection, Consumer<String> notes) {
        double latitude = new Median().evaluate(degrees.ys());
        double longitude = new Median().evaluate(degrees.xs());
        keep(
                table,
                row -> Math.abs(degrees.y(row) - latitude) < 1
                        && Math.abs(Math.IEEEremainder(degrees.x(row) - longitude, 360)) < 2,
                lines -> {
                    throw new StemMapException("Row " + Words.list(lines)
                            + " lies more than a degree from the other stems. Correct it, or give"
                            + " coordinates=planar if these are lengths.");
                });
        notes.accept("Longitude and latitude were projected to metres east and north of "
                + Numbers.rounded(projection.longitude, 9) + ", " + Numbers.rounded(projection.latitude, 9) + ".");
        return degrees.map(projection::toMetres);
    }

    /** The rows that pass. The numbers of the others, if any, are handed on. */
    private static int[] keep(FieldTable table, IntPredicate test, Consumer<List<Integer>> others) {
        int[] kept = IntStream.range(0, table.size()).filter(test).toArray();
        if (kept.length < table.size())
            others.accept(IntStream.range(0, table.size())
                    .filter(test.negate())
                    .mapToObj(table::line)
                    .collect(Collectors.toList()));
        return kept;
    }

    private static void requireTwo(int stems, FieldTable table) {
        StemMapException.require(
                stems >= 2,
                "At least two stems are needed, but " + table.source + " gives " + stems
                        + " with a position in the plot.");
    }

    static OptionalInt diameterColumn(FieldTable table) {
        return IntStream.range(0, table.names().size())
                .filter(column -> MarkRole.DIAMETER.matches(table.names().get(column)))
                .boxed()
                .sorted(Comparator.comparing(column -> table.names().get(column).length() == 1))
                .mapToInt(column -> column)
                .findFirst();
    }
}
