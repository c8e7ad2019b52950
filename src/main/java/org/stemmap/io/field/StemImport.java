package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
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
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.LocalProjection;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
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
        Audit audit = new Audit(notes);
        PositionReading.Read measured = reading.read(table, columns, survey, request, audit);
        Positions read = measured.positions();
        if (oneOrigin && !columns.polar) Groupings.requirePlotCoordinates(table, columns, read);
        notes.accept("Positions are from " + columns.options(table) + ".");
        int[] placed = keep(
                table,
                row -> !Double.isNaN(read.x(row) + read.y(row)),
                lines -> notes.accept("Skipped " + Numbers.count(lines.size(), "row") + " with no position: row "
                        + Words.list(lines) + "."));
        requireTwo(placed.length, table);
        Positions at = read.select(placed);
        Groupings.checkPiles(table.select(placed), columns, at, rules.pool, audit);
        if (isInDegrees(file, columns, at)) {
            survey = new Survey(
                    Unit.METRE,
                    survey.diameterUnit,
                    survey.projection().orElseGet(() -> projection(read.select(placed))));
            at = project(table.select(placed), at, survey.projection().get(), notes);
        }
        progress.report(0.2);
        ImportedPlot ground = new ImportedPlot(file, reading, request, at, measured.from.select(placed), survey, notes);
        int[] inside = ground.inside(table.select(placed), rules.dropOutside, audit);
        requireTwo(inside.length, table);
        FieldTable rows = table.select(placed).select(inside);
        StemMap map = new StemMap(
                new Stems(at.select(inside), marks(rows, columns, audit, progress)),
                ground.plot,
                ground.guessed,
                survey);
        SizeAudit.check(map, rows, rules.statesDiameters(table), audit);
        DeadStems.check(map.stems(), rows, audit);
        checkNesting(map, rows, columns, measured.select(placed).select(inside), audit);
        return rules.duplicates.apply(map.doubting(audit.doubts), seed, notes);
    }

    /**
     * The first column that parts the rows into plots: by its name, or else by its values. None where plots are
     * pooled.
     */
    public OptionalInt plotColumn(FieldFile file) {
        if (rules.pool) return OptionalInt.empty();
        OptionalInt named = Groupings.plotColumn(file.table);
        if (named.isPresent()) return named;
        try {
            PositionColumns columns = reading.columns(file.table);
            Audit quiet = new Audit(note -> {});
            Positions at = reading.read(
                            file.table,
                            columns,
                            rules.survey(file, columns, reading.origins.isImperial(), quiet.notes),
                            request,
                            quiet)
                    .positions();
            int[] placed = keep(file.table, row -> !Double.isNaN(at.x(row) + at.y(row)), lines -> {});
            return placed.length < 2
                    ? named
                    : new Piles(file.table.select(placed), columns, at.select(placed))
                            .find()
                            .filter(pile -> pile.kind == Piles.Kind.PLOTS)
                            .map(pile -> OptionalInt.of(pile.groups.column))
                            .orElse(named);
        } catch (StemMapException e) {
            // The import of the whole file will say what is wrong with it.
            return named;
        }
    }

    private static List<Mark> marks(FieldTable rows, PositionColumns columns, Audit audit, Progress progress) {
        List<Mark> marks = new ArrayList<>();
        Set<String> taken = new HashSet<>(Arrays.asList("x", "y"));
        for (int column = 0; column < rows.names().size(); column++) {
            progress.report(0.2 + 0.8 * column / rows.names().size());
            boolean blank = rows.names().get(column).equals("column" + (column + 1))
                    && rows.values(column, 1).isEmpty();
            if (column != columns.first && column != columns.second && !blank)
                marks.add(SizeAudit.withoutCodes(ColumnMarks.of(rows, column, audit.notes), rows, audit)
                        .renamed(Table.unusedName(rows.names().get(column), taken)));
        }
        return marks;
    }

    private void checkNesting(
            StemMap map, FieldTable rows, PositionColumns columns, PositionReading.Read read, Audit audit) {
        if (map.plot() instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) map.plot();
            String centre = request.centred || columns.polar
                    ? ""
                    : " x0=" + Numbers.rounded(circle.centreX, 9) + " y0=" + Numbers.rounded(circle.centreY, 9);
            NestedCircles.check(
                    map,
                    rows,
                    map.positions().map((x, y) -> new double[] {x - circle.centreX, y - circle.centreY}),
                    1,
                    centre,
                    audit);
        } else if (columns.polar && !reading.origins.isImperial())
            NestedCircles.check(map, rows, read.offsets, read.from.size() - read.from.duplicates(), "", audit);
    }

    private boolean isInDegrees(FieldFile file, PositionColumns columns, Positions at) {
        if (columns.polar) return false;
        if (reading.coordinates != PositionReading.Coordinates.AUTO)
            return reading.coordinates == PositionReading.Coordinates.DEGREES;
        return file.facts
                .survey()
                .map(own -> own.projection().isPresent())
                .orElse(reading.isGeographic(file.table, columns) || LocalProjection.looksLikeDegrees(at.bounds()));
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
