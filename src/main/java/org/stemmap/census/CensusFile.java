package org.stemmap.census;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.ColumnMarks;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.field.audit.ImportResult;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.field.read.StemReader;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * Reads a later census from a field file. A row with a tag and no position is a stem too, which an import leaves out.
 */
public final class CensusFile {
    private CensusFile() {}

    /** The one census of the file that the options choose. */
    public static StemList read(
            Path path, EarlierImport earlier, CensusOptions options, Consumer<String> notes, Progress progress) {
        // A sheet with no positions is known by its column of tags.
        TableFormat format = new TableFormat(
                options.sheet,
                "",
                TableFormat.Delimiter.AUTO,
                TableFormat.Decimal.AUTO,
                PositionColumns.header(Collections.emptyList())
                        .or(cells -> cells.size() > 1
                                && cells.stream().anyMatch(Tags::isNamedSo)
                                && cells.stream().anyMatch(DiameterColumn::isNamedSo)));
        FieldFile whole = FieldFile.read(new InputFile(path), format, progress.part(0, 0.3));
        ImportOptions choosing = earlier.optionsFor(whole, options.census, notes);
        FieldFile file = new AuditedImport(choosing).chosen(whole);
        FieldTable table = file.table;
        StemMapException.require(table.size() > 0, table.source + " has no rows of stems.");
        ImportOptions reading = choosing.with(ImportOption.WHERE, "");
        Optional<Reading> placed = placed(file, reading, progress.part(0.3, 0.6));
        BitSet lines = new BitSet();
        placed.ifPresent(own -> Arrays.stream(own.rows.table.allLines()).forEach(lines::set));
        FieldTable rest = table.filter(row -> !lines.get(table.line(row)));
        Stems unplaced = unplaced(rest, table, placed);
        if (unplaced.size() < rest.size())
            notes.accept("Passed over " + Numbers.count(rest.size() - unplaced.size(), "row") + " of " + table.source
                    + " with neither a position nor a tag.");
        int placedRows = lines.cardinality();
        boolean plotGiven = placedRows > 1
                && !placed.get().isPlotFromStems()
                && !file.exported().plotGuessed();
        StemList all = placed.map(own -> new StemList(
                        own.stems.filter(stem -> stem < placedRows).plus(unplaced),
                        own.survey,
                        Optional.of(own.plot).filter(plot -> plotGiven)))
                .orElseGet(() -> new StemList(unplaced, survey(table, earlier.survey), Optional.empty()));
        int[] rows = TwoCensuses.rowsOfOneRound(all, options.census, options.after, true, notes);
        StemList list = all.select(rows);
        int without = list.size() - list.placed().length;
        if (without > 0)
            notes.accept("In " + table.source + ", " + Numbers.count(without, "row")
                    + " with no position are known by the tag alone.");
        // The positions of a few new stems make no forest that could be judged.
        if (2 * without < list.size() && list.size() > 1)
            audit(
                    file.with(placed.get()
                            .rows
                            .table
                            .select(Arrays.stream(rows).filter(all::isPlaced).toArray())),
                    reading,
                    notes,
                    progress.part(0.6, 1));
        return list;
    }

    /** Empty where the file has tags and no positions. A single stem with a position is read twice. */
    private static Optional<Reading> placed(FieldFile file, ImportOptions options, Progress progress) {
        try {
            return Optional.of(StemReader.read(file, options, progress));
        } catch (StemMapException e) {
            FieldTable table = file.table;
            FieldTable located = PositionColumns.candidates(table).stream()
                    .filter(pair -> pair.likely)
                    .findFirst()
                    .map(pair ->
                            table.filter(row -> !table.text(row, pair.first).isEmpty()))
                    .orElse(table.head(0));
            if (located.size() > 1 || table.names().stream().noneMatch(Tags::isNamedSo)) throw unreadable(e);
            // An import needs two stems, and a plot where they stand at one position.
            if (located.size() == 1)
                return Optional.of(StemReader.read(
                        file.with(located.select(new int[2])), options.with(ImportOption.RADIUS, "1"), progress));
            return Optional.empty();
        }
    }

    private static StemMapException unreadable(StemMapException cause) {
        return new StemMapException(
                cause.getMessage() + " A later census that needs such options can be opened with Import Stem Map, and"
                        + " then be named by its title.",
                cause);
    }

    private static Survey survey(FieldTable table, Survey earlier) {
        Unit diameters = DiameterColumn.find(table, "", "", column -> false)
                .flatMap(column -> column.statedUnit(table))
                .orElse(earlier.diameterUnit);
        return new Survey(earlier.unit, diameters, null);
    }

    /** Those of the rows that have a tag, with the marks that the placed rows have. */
    private static Stems unplaced(FieldTable rest, FieldTable whole, Optional<Reading> placed) {
        int[] tags = rest.columns()
                .filter(column -> Tags.isNamedSo(rest.name(column)))
                .toArray();
        // A tag has a digit, and the words of a remark or a total below the table mostly have none.
        FieldTable rows = rest.filter(row ->
                Arrays.stream(tags).anyMatch(column -> rest.text(row, column).matches("\\S*\\d.{0,20}|\\p{L}{1,3}")));
        double[] nowhere = new double[rows.size()];
        Arrays.fill(nowhere, Double.NaN);
        List<Mark> marks = new ArrayList<>();
        for (int column = 0; rows.size() > 0 && column < rows.names().size(); column++) {
            boolean known =
                    !placed.isPresent() || placed.get().stems.markNames().contains(rows.name(column));
            if (known) marks.add(ColumnMarks.of(rows, column, note -> {}));
        }
        Stems stems = new Stems(new Positions(nowhere, nowhere), marks);
        Optional<DiameterColumn> sizes =
                placed.isPresent() ? placed.get().diameterColumn : DiameterColumn.find(whole, "", "", column -> false);
        if (!sizes.isPresent() || rows.size() == 0) return stems;
        String written = rows.name(sizes.get().index);
        String name = placed.flatMap(Reading::diameters)
                .map(Mark::name)
                .orElse(sizes.get().girth || !MarkRole.DIAMETER.matches(written) ? "dbh" : written);
        // Words in the place of diameters may say that a stem is dead.
        if (name.equals(written) && !stems.mark(name).isNumeric())
            stems = stems.with(stems.mark(name).renamed(name + "_as_written"));
        return stems.with(Mark.ofNumbers(name, sizes.get().diameters(rows)));
    }

    /** The import's own checks, which refuse a file of several plots and warn of what looks wrong. */
    private static void audit(FieldFile file, ImportOptions options, Consumer<String> notes, Progress progress) {
        ImportResult result = new AuditedImport(options).of(file, () -> 0, progress);
        try {
            result.map();
        } catch (StemMapException e) {
            throw unreadable(e);
        }
        result.findings.stream()
                .filter(finding -> finding.severity == ImportFinding.Severity.WARNING)
                .forEach(finding -> notes.accept("Warning: in the later census: " + finding.text()));
    }
}
