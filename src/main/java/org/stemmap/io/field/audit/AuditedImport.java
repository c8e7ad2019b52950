package org.stemmap.io.field.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Journal;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;

/**
 * The whole way from a field file to a map: it is read, the reading is audited, and the remedies are tried. Immutable.
 */
public final class AuditedImport {
    public final ImportOptions options;

    public AuditedImport(ImportOptions options) {
        this.options = options;
    }

    /** The file with all its rows. A refusal that asks for a sheet or the like offers the answers that were tried. */
    public FieldFile open(Path file, Progress progress) {
        try {
            return FieldFile.read(new InputFile(file), options.format(), progress);
        } catch (StemMapException e) {
            ImportFinding question = ImportFinding.behind(e);
            if (question.remedies.isEmpty()) throw e;
            throw new FormatTrial(file, options, progress.serial())
                    .tried(question)
                    .stop();
        }
    }

    /** The seed is asked for only if stems are jittered. */
    public ImportResult of(FieldFile file, LongSupplier seed, Progress progress) {
        Audit audit = new Audit(file, options, progress.part(0, 0.7));
        RemedyTrial trial = new RemedyTrial(file, progress.serial());
        Optional<ImportFinding> refusal = audit.refusal();
        if (refusal.isPresent())
            return new ImportResult(
                    Optional.empty(),
                    Collections.emptyList(),
                    audit.reading.map(reading -> reading.decisions).orElse(Collections.emptyList()),
                    Collections.singletonList(trial.tried(refusal.get(), audit)));
        Reading reading = audit.reading.get();
        Journal journal = new Journal();
        file.notes.forEach(journal);
        // Warnings are tried first, since the number of trials is limited.
        List<ImportFinding> found = new ArrayList<>(audit.findings);
        found.sort(Comparator.comparing(finding -> finding.severity == Severity.NOTE));
        int[] stemOfRow = options.duplicates().numbers(reading.rows.at);
        for (ImportFinding finding : found) journal.add(withStems(trial.tried(finding, audit), reading, stemOfRow));
        List<Doubt> doubts = new ArrayList<>();
        journal.findings().forEach(finding -> finding.doubt().ifPresent(doubts::add));
        if (reading.isPlotFromStems() && reading.others.size() > 0)
            doubts.add(new Doubt(
                    Doubt.Kind.SUBSET, "The plot was guessed from all its stems, of which these were chosen."));
        StemMap map = options.duplicates().apply(reading.map().doubting(doubts), seed, journal);
        return new ImportResult(
                Optional.of(map), Understanding.lines(reading, map), reading.decisions, journal.findings());
    }

    private static ImportFinding withStems(ImportFinding finding, Reading reading, int[] stemOfRow) {
        BitSet lines = new BitSet();
        Arrays.stream(finding.rows()).forEach(lines::set);
        if (lines.isEmpty()) return finding;
        return finding.atStems(Arrays.stream(reading.rows.where(row -> lines.get(reading.rows.table.line(row))))
                .map(row -> stemOfRow[row])
                .distinct()
                .toArray());
    }

    /** The rows that meet where=. */
    public FieldFile chosen(FieldFile file) {
        return file.with(RowFilter.apply(file.table, options.text(ImportOption.WHERE)));
    }

    /**
     * The first column that parts the rows into plots: by its name, or else by its values. None where plots are
     * pooled.
     */
    public OptionalInt plotColumn(FieldFile file, Progress progress) {
        if (options.has(ImportOption.POOL)) return OptionalInt.empty();
        OptionalInt named = Heading.PLOT.varyingIn(file.table).findFirst();
        // An audit is costly, and needless where no column but the two of the position has values that come again.
        FieldTable table = file.table;
        if (named.isPresent()
                || table.names().size() < 3
                || table.columns()
                        .allMatch(column -> table.values(column, table.size()).size() == table.size())) return named;
        return new Audit(file, options.with(ImportOption.WHERE, ""), progress)
                .findings.stream()
                        .filter(finding -> finding.kind == ImportFinding.Kind.PLOTS && !finding.column.isEmpty())
                        .filter(finding ->
                                finding.severity == Severity.REFUSAL && !Heading.STATION.matches(finding.column))
                        .mapToInt(finding -> file.table.column(finding.column))
                        .findFirst();
    }
}
