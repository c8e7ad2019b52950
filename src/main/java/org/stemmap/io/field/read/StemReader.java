package org.stemmap.io.field.read;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision.Basis;
import org.stemmap.io.field.findings.Decision.Topic;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;

/**
 * Reads the rows of a field file as stems, step by step: the rows, the columns, the positions, the plot and the marks.
 * It refuses only what it cannot read. An instance serves one reading.
 */
public final class StemReader {
    /** Each column of a position can have words in it, and numbers out of range. */
    private static final int MOST_ATTEMPTS = 6;

    private static final int MOST_OTHER_ROWS = 20_000;

    final ImportOptions options;
    final FieldFile file;
    final PositionColumns columns;
    final Optional<DiameterColumn> diameters;
    final Journal journal = new Journal();

    PlacedRows rows;
    PlacedRows others;
    Survey survey;
    Plot plot;

    private final FieldTable plotRows;
    private final Locating locating;
    private Optional<Placing> placing = Optional.empty();

    private StemReader(FieldFile all, ImportOptions options) {
        this.options = options;
        RowChoice choice = new RowChoice(all.table, options);
        FieldTable table = choice.chosen;
        StemMapException.require(
                table.size() > 0, table.source + " has no rows of stems. At least two stems are needed.");
        Limits.stems(table.size());
        if (table.size() < all.table.size())
            journal.decide(
                    Topic.ROWS_LEFT_OUT,
                    Basis.GIVEN,
                    "not chosen",
                    without(all.table, table).allLines());
        columns = columns(table, all.whole);
        table = withoutNotesBelow(table);
        file = all.with(table);
        diameters = DiameterColumn.find(
                table, options.text(ImportOption.DBH), options.text(ImportOption.GIRTH), columns::uses);
        int last = table.line(table.size() - 1);
        FieldTable ofPlot = choice.ofPlot(columns);
        plotRows = table.size() < choice.chosen.size() ? ofPlot.filter(row -> ofPlot.line(row) <= last) : ofPlot;
        locating = new Locating(options, file, plotRows, columns, diameters, journal);
    }

    public static Reading read(FieldFile file, ImportOptions options, Progress progress) {
        StemReader reader = located(file, options);
        progress.report(0.2);
        reader.dropTooFar();
        reader.dropRepeats(progress);
        reader.layPlot();
        reader.recordColumns();
        PlacedRows rows = reader.rows;
        Stems stems = new StemMarks(rows.table, reader.journal)
                .of(rows.at, reader.columns, reader.diameters, progress.part(0.3, 1));
        return new Reading(
                reader,
                stems,
                reader.placing.map(own -> own.tooFar(rows.table, rows.offsets)).orElse(new int[0]));
    }

    /** With skip=unreadable, the rows of each refusal of single cells are left out, and the rest is read again. */
    private static StemReader located(FieldFile all, ImportOptions options) {
        FieldFile file = options.has(ImportOption.DECIMAL)
                ? all.with(all.table.with(options.choice(ImportOption.DECIMAL, TableFormat.Decimal.class)))
                : all;
        BitSet unreadable = new BitSet();
        for (int attempt = 1; ; attempt++) {
            FieldTable table = file.table;
            try {
                StemReader reader = new StemReader(
                        attempt == 1 ? file : file.with(table.filter(row -> !unreadable.get(table.line(row)))),
                        options);
                reader.locate();
                reader.record(unreadable.stream().toArray(), "Skipped", "row", "that cannot be read");
                return reader;
            } catch (StemMapException e) {
                ImportFinding refusal = ImportFinding.behind(e);
                if (!options.skipped().unreadable
                        || refusal.kind != ImportFinding.Kind.CELLS
                        || attempt == MOST_ATTEMPTS) throw e;
                Arrays.stream(refusal.rows()).forEach(unreadable::set);
            }
        }
    }

    /** The rows of a table that are not among some of them. */
    private static FieldTable without(FieldTable all, FieldTable some) {
        BitSet taken = new BitSet();
        Arrays.stream(some.allLines()).forEach(taken::set);
        return all.filter(row -> !taken.get(all.line(row)));
    }

    /** Rows below the last position that have words in its columns, and stand apart from the stems, are remarks. */
    private FieldTable withoutNotesBelow(FieldTable table) {
        IntPredicate placed = row -> columns.columns()
                .allMatch(column -> table.text(row, column).chars().anyMatch(Character::isDigit));
        int end = table.size();
        while (end > 0 && !placed.test(end - 1)) end--;
        int stems = end;
        FieldTable below = table.filter(row -> row >= stems);
        boolean worded = columns.columns().anyMatch(column -> below.values(column, 20).stream()
                .anyMatch(text -> text.chars().noneMatch(Character::isDigit)));
        if (!worded || stems < 2 || table.line(stems) == table.line(stems - 1) + 1 && below.size() < 3) return table;
        journal.decide(Topic.ROWS_LEFT_OUT, Basis.INFERRED, "notes below the table", below.allLines());
        journal.accept("Passed over the " + Numbers.count(below.size(), "row") + " from row " + below.line(0)
                + " on, with words in the place of positions.");
        return table.head(stems);
    }

    private PositionColumns columns(FieldTable table, FieldTable whole) {
        if (options.has(ImportOption.BOX)) {
            String[] sides = options.text(ImportOption.BOX).trim().split("\\s*[,;]\\s*");
            StemMapException.require(sides.length == 4, "box= takes four columns, as in box=[xmin, ymin, xmax, ymax].");
            return PositionColumns.given(table, PositionColumns.Form.BOX, sides);
        }
        if (options.has(ImportOption.DISTANCE2)) {
            StemMapException.require(
                    options.has(ImportOption.DISTANCE), "distance2= needs distance=, the column for the first post.");
            return PositionColumns.given(
                    table,
                    PositionColumns.Form.TWO_DISTANCES,
                    options.text(ImportOption.DISTANCE),
                    options.text(ImportOption.DISTANCE2));
        }
        if (options.has(ImportOption.POSTS)) {
            Optional<PositionColumns> taped = PositionColumns.twoDistances(table);
            if (taped.isPresent()) return taped.get();
        }
        try {
            return named(table);
        } catch (StemMapException e) {
            // A few chosen rows may not show which of several pairs is the stems' own, where the whole file does.
            if (table.size() == whole.size() || ImportFinding.behind(e).kind != ImportFinding.Kind.POSITIONS) throw e;
            try {
                return named(whole);
            } catch (StemMapException same) {
                throw e;
            }
        }
    }

    private PositionColumns named(FieldTable table) {
        return PositionColumns.resolve(
                table,
                options.text(ImportOption.X),
                options.text(ImportOption.Y),
                options.text(ImportOption.AZIMUTH),
                options.text(ImportOption.DISTANCE),
                pair -> suits(table, pair));
    }

    /** Whether a pair of columns goes with the other options: with the coordinate system, or with the plot. */
    private boolean suits(FieldTable table, PositionColumns pair) {
        ColumnValues north = new ColumnValues(table, pair.second);
        if (options.system().isPresent())
            return options.system().get().isGeographic()
                    ? pair.form == PositionColumns.Form.GEOGRAPHIC
                    : north.areMapCoordinates();
        Optional<Plot> given = options.plot.roughly();
        if (!given.isPresent()) return true;
        return pair.polar
                ? options.plot.centred
                : pair.form != PositionColumns.Form.GEOGRAPHIC
                        && given.get().contains(new ColumnValues(table, pair.first).median(), north.median());
    }

    boolean isFromOneOrigin() {
        return locating.origins == Origins.ONE && !locating.traverse.isPresent();
    }

    private void locate() {
        rows = locating.read(file.table, journal);
        // The rows whose position is a code have been listed in its warning.
        BitSet coded = new BitSet();
        journal.findings().stream()
                .filter(finding -> finding.kind == ImportFinding.Kind.CODES)
                .forEach(finding -> Arrays.stream(finding.rows()).forEach(coded::set));
        if (!coded.isEmpty())
            journal.decide(
                    Topic.ROWS_LEFT_OUT,
                    Basis.INFERRED,
                    "with a code for a missing position",
                    coded.stream().toArray());
        rows = rows.filter(row -> !coded.get(rows.table.line(row)));
        StemMapException.require(
                rows.size() < 2 || rows.where(rows::hasPosition).length > 0,
                "No row of " + file.table.source + " has a position in " + columns.options(file.table)
                        + ". At least two stems are needed.");
        leaveOut(row -> !rows.hasPosition(row), "Skipped", "row", "with no position");
        survey = locating.survey;
        if (!locating.areOffsets()) {
            placing = Optional.of(new Placing(options, file.with(rows.table), columns, rows.at, journal));
            survey = placing.get().survey(survey);
        }
        rows = placed(rows);
        others = rows.filter(row -> false);
        if (plotRows.size() == file.table.size()) return;
        try {
            PlacedRows rest = locating.read(without(plotRows, file.table), new Journal());
            PlacedRows all = placed(rest.filter(rest::hasPosition));
            if (!SameTrees.areAgain(all.at, rows.at)) others = all;
        } catch (StemMapException expected) {
            // Rows that were not chosen may well be unreadable, and the chosen ones then show the plot alone.
        }
    }

    private PlacedRows placed(PlacedRows raw) {
        return placing.map(own -> raw.movedTo(own.placed(raw.table, raw.at))).orElse(raw);
    }

    /** Takes rows out, with a decision and a note. Refuses where fewer than two are left. */
    private void leaveOut(IntPredicate test, String verb, String noun, String reason) {
        int[] lines = rows.table.lines(rows.where(test));
        rows = rows.filter(test.negate());
        record(lines, verb, noun, reason);
        StemMapException.require(
                rows.size() >= 2,
                "At least two stems are needed, but " + file.table.source + " gives " + rows.size()
                        + " with a position in the plot.");
    }

    private void record(int[] lines, String verb, String noun, String reason) {
        if (lines.length == 0) return;
        journal.decide(Topic.ROWS_LEFT_OUT, Basis.INFERRED, reason, lines);
        journal.add(ImportFinding.note(
                        ImportFinding.Kind.FILE,
                        verb + " " + Numbers.count(lines.length, noun) + " " + reason + ": "
                                + ImportFinding.listed(lines) + ".")
                .inRows(lines));
    }

    /** With outside=drop, the rows go that lie too far from the others on the globe for one map. */
    private void dropTooFar() {
        if (!placing.isPresent() || !options.is(ImportOption.OUTSIDE, "drop")) return;
        BitSet far = new BitSet();
        Arrays.stream(placing.get().tooFar(rows.table, rows.offsets)).forEach(far::set);
        // Where they are many, they are another region and no strays.
        if (far.cardinality() <= rows.size() / 10) leaveOut(far::get, "Dropped", "stem", "far from all others");
    }

    private void dropRepeats(Progress progress) {
        if (!options.has(ImportOption.REPEATS)) return;
        double distance = options.number(ImportOption.REPEATS);
        BitSet repeated = new SameTrees(file, rows.table, diameters).within(distance, rows.at, progress);
        leaveOut(repeated::get, "Dropped", "stem", "that came before, within " + survey.unit.length(distance));
    }

    private void layPlot() {
        PlotChoice choice = new PlotChoice(options, locating.origins, survey, rows.at, journal);
        Optional<Plot> asked = choice.asked(rows.from, new OwnPolygons(rows.at.plus(others.at), this::otherPlots));
        Optional<Plot> known = asked.isPresent() ? asked : choice.own(file);
        plot = known.orElseGet(() -> choice.guess(choice.with(others.at), columns.polar && isFromOneOrigin()));
        Basis basis = known.isPresent() ? Basis.STATED : Basis.INFERRED;
        journal.decide(Topic.PLOT, asked.isPresent() ? Basis.GIVEN : basis, plot.describe(survey.unit));
        PlacedRows rest = others;
        others = rest.filter(row -> plot.contains(rest.at.x(row), rest.at.y(row)));
        if (options.is(ImportOption.OUTSIDE, "drop"))
            leaveOut(
                    row -> !plot.contains(rows.at.x(row), rows.at.y(row)),
                    "Dropped",
                    "stem",
                    known.isPresent()
                            ? "outside the plot (" + plot.describe(survey.unit) + ")"
                            : "far from all others");
    }

    /** Where the stems of the file's other plots stand; nowhere if they are these stems again, or cannot be read. */
    private Positions otherPlots() {
        FieldTable table = without(file.whole, plotRows).sample(MOST_OTHER_ROWS);
        if (table.size() == 0) return Positions.NONE;
        try {
            PlacedRows rest = locating.read(table, new Journal());
            Positions at = placed(rest.filter(rest::hasPosition)).at;
            return at.size() == 0 || SameTrees.areAgain(at, rows.at) ? Positions.NONE : at;
        } catch (StemMapException expected) {
            // Then all polygons are kept, and the audit warns of those without stems.
            return Positions.NONE;
        }
    }

    private void recordColumns() {
        FieldTable table = file.table;
        boolean given =
                options.has(ImportOption.X) || options.has(ImportOption.DISTANCE) || options.has(ImportOption.BOX);
        String from = locating.traverse
                .map(traverse -> " " + ImportOption.FROM.with(table.name(traverse.column)))
                .orElse("");
        journal.decide(Topic.POSITIONS, given ? Basis.GIVEN : Basis.STATED, columns.options(table) + from);
        Units units = locating.units;
        if (survey.placement().isPresent() && !locating.areOffsets())
            journal.decide(Topic.LENGTH_UNIT, Basis.STATED, survey.unit.toString());
        else
            journal.decide(
                    Topic.LENGTH_UNIT,
                    units.lengthBasis,
                    locating.measuredUnit().toString());
        diameters.ifPresent(column -> {
            ImportOption option = column.girth ? ImportOption.GIRTH : ImportOption.DBH;
            journal.decide(
                    Topic.DIAMETERS,
                    options.has(option) ? Basis.GIVEN : Basis.STATED,
                    option.with(PositionColumns.name(table, column.index)));
            journal.decide(Topic.DIAMETER_UNIT, units.diameterBasis, units.diameter.toString());
        });
    }
}
