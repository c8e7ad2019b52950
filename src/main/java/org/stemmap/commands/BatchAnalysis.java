package org.stemmap.commands;

import java.io.File;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.fit.FitKinds;
import org.stemmap.fit.FitSettings;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.NullChoices;
import org.stemmap.forms.Job;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapStyle;
import org.stemmap.imagej.Pictures;
import org.stemmap.imagej.StandReport;
import org.stemmap.inference.CheckedCurve;
import org.stemmap.inference.CurveRequest;
import org.stemmap.inference.IndexTest;
import org.stemmap.inference.PooledCurve;
import org.stemmap.inference.TestSettings;
import org.stemmap.io.table.Table;
import org.stemmap.report.Summaries;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** What a batch does with each plot. Immutable. */
final class BatchAnalysis {
    private final CurveRequest request;
    private final TestSettings tests;
    private final boolean indices;
    private final String model;
    private final File reports;
    private final List<String> macro;

    BatchAnalysis(
            CurveRequest request, TestSettings tests, boolean indices, String model, File reports, List<String> macro) {
        this.request = request;
        this.tests = tests;
        this.indices = indices;
        this.model = model;
        this.reports = reports;
        this.macro = macro;
    }
    /** A plot's row. The curve and the unit are null where it failed. */
    static final class Outcome {
        final Table.Row row;
        final PooledCurve.Replicate curve;
        final Unit unit;

        Outcome(Table.Row row, PooledCurve.Replicate curve, Unit unit) {
            this.row = row;
            this.curve = curve;
            this.unit = unit;
        }
    }
    /** A plot's seed follows from its name, so its result does not depend on which other plots there are. */
    Outcome of(BatchPlots.Entry entry, long batchSeed, Progress progress) {
        Table.Row row = new Table.Row().put("plot", entry.name).put("error", "");
        TestSettings test =
                tests.withSeed(new SplittableRandom(batchSeed + 31L * entry.name.hashCode()).nextInt(1_000_000_000));
        Job job = new Job(null, progress);
        try {
            StemMap map = entry.map.apply(job, test.seed);
            CheckedCurve curve = request.run(map, NullChoices.AUTO, test, job::note, progress);
            row.putAll(Summaries.row(curve));
            if (indices)
                row.putAll(Summaries.row(new IndexTest(map, test, progress), map, MarkRole.DIAMETER.find(map.stems())));
            if (!"none".equals(model))
                row.putAll(Summaries.row(
                        new ModelFit(map, FitKinds.chosen(model), FitSettings.USUAL, test, progress), map));
            if (reports != null)
                StandReport.of(
                                entry.name,
                                map,
                                Pictures.of(MapDocument.onPage(map, MapStyle.USUAL)),
                                request,
                                test,
                                macro,
                                progress)
                        .save(new File(reports, entry.fileName + ".html").toPath());
            return new Outcome(
                    row.put("notes", String.join(" ", job.notes)), new PooledCurve.Replicate(curve.curve), map.unit());
        } catch (StemMapException | OutOfMemoryError e) {
            return new Outcome(
                    row.put("error", e instanceof StemMapException ? e.getMessage() : Limits.outOfMemory()),
                    null,
                    null);
        }
    }
}
