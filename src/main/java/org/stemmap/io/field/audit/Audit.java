package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.field.read.StemReader;

/** A reading of a file, and what the checks find in it. The remedies of these findings are still untried. Immutable. */
final class Audit {
    /** Whether the rows are one stand, each tree once. The first of these that warns speaks for all. */
    private static final List<Check> ONE_STAND = Arrays.asList(
            SharedPositions::ofPosts,
            SharedPositions::ofPlots,
            NamedPlots::check,
            SightingPoints::check,
            PiledQuadrats::check,
            RepeatedTrees::check,
            RepeatedVisits::check,
            PiledPlots::check,
            FarPlots::check,
            RepeatedRows::check);

    /** These hold of any map. */
    private static final List<Check> ANY_MAP = Arrays.asList(
            SwappedDegrees::check,
            SlippedCells::check,
            StrayRows::check,
            UnusedSlopes::check,
            OtherPositions::ofSkippedRows,
            PlotFit::check,
            SharedPositions::atZero);

    /** These judge densities and sizes, and so need one stand. */
    private static final List<Check> FOREST = Arrays.asList(
            AxisUnits::check,
            MapScale::check,
            SizeSlips::check,
            ForestUnits::check,
            NestedCircles::check,
            SharedPositions::ofStems);

    /** These only tell the user something. */
    private static final List<Check> REMARKS = Arrays.asList(
            OtherPositions::check, DiameterChoice::check, DeadStems::check, EmptyPlaces::check, Spellings::check);

    final ImportOptions options;

    /** Empty where the file could not be read with these options. */
    final Optional<Reading> reading;

    /** A refusal comes last, since nothing is checked after it. */
    final List<ImportFinding> findings = new ArrayList<>();

    /** The columns that are not looked at as groups of rows. */
    final Set<String> passedOver;

    Audit(FieldFile file, ImportOptions options, Progress progress) {
        this(file, options, Collections.emptySet(), progress);
    }

    Audit(FieldFile file, ImportOptions options, Set<String> passedOver, Progress progress) {
        this.options = options;
        this.passedOver = passedOver;
        reading = read(file, progress);
        if (!reading.isPresent()) return;
        findings.addAll(reading.get().findings);
        Evidence evidence = new Evidence(reading.get(), passedOver, progress);
        // Where the positions only count rows and trees, their density says nothing of plots or units.
        Optional<ImportFinding> grid = PlantingGrid.check(evidence);
        grid.ifPresent(findings::add);
        for (Check check : ONE_STAND) {
            if (isOneStand() && !grid.isPresent()) run(check, evidence);
        }
        for (Check check : ANY_MAP) run(check, evidence);
        for (Check check : FOREST) {
            if (isOneStand() && !grid.isPresent()) run(check, evidence);
        }
        for (Check check : REMARKS) run(check, evidence);
    }

    private Optional<Reading> read(FieldFile file, Progress progress) {
        try {
            return Optional.of(StemReader.read(file, options, progress));
        } catch (StemMapException e) {
            findings.add(ImportFinding.behind(e));
            return Optional.empty();
        }
    }

    private void run(Check check, Evidence evidence) {
        evidence.progress.check();
        if (!refusal().isPresent()) check.of(evidence).ifPresent(findings::add);
    }

    Optional<ImportFinding> refusal() {
        return findings.stream()
                .filter(finding -> finding.severity == Severity.REFUSAL)
                .findFirst();
    }

    /** The warning or refusal that says that the rows are not one stand. */
    Optional<ImportFinding> mixture() {
        return findings.stream().filter(ImportFinding::isMixture).findFirst();
    }

    /** What keeps the rows from being mapped as one stand. */
    Optional<ImportFinding> obstacle() {
        return refusal().isPresent() ? refusal() : mixture();
    }

    /** None where the file could not be read. */
    int stems() {
        return reading.map(own -> own.rows.size()).orElse(0);
    }

    /** Whether the stems stand more densely than in any forest. */
    boolean isOverfull() {
        return reading.isPresent() && !Forest.of(reading.get()).isNotOverfull();
    }

    private boolean isOneStand() {
        return !mixture().isPresent();
    }
}
