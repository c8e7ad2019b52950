package org.stemmap.io.field;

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
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.Table;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;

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
        Survey lengths = rules.survey(file, columns, reading.origins.isImperial(), notes);
        Placing placing = new Placing(reading, request, rules, file, columns);
        Survey survey = placing.before(lengths, notes);
        Audit audit = new Audit(notes);
        PositionReading.Read measured =
                reading.read(table, columns, placing.offsetUnit(lengths, survey), survey, request, audit);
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
        Optional<Crs> system = placing.system(at);
        if (system.isPresent()) {
            Ground place = placing.ground(system.get(), table.select(placed), at, notes);
            survey = rules.placed(survey, place);
            at = at.map(place.from(system.get(), notes));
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
            Survey lengths = rules.survey(file, columns, reading.origins.isImperial(), quiet.notes);
            Positions at = reading.read(
                            file.table,
                            columns,
                            lengths.unit,
                            new Placing(reading, request, rules, file, columns).before(lengths, quiet.notes),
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
