package org.stemmap.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.Charts;
import org.stemmap.imagej.Pictures;
import org.stemmap.inference.CurveRequest;
import org.stemmap.inference.PooledCurve;
import org.stemmap.inference.StemChoice;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.StemImport;
import org.stemmap.io.table.Table;
import org.stemmap.report.Summaries;
import org.stemmap.statistics.SummaryFunctions;

/** Analyses many plots. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Batch Stem Maps...",
        help = "Analyses each table or stored map in a folder, or each plot of one file, on all cores. The table has"
                + " a row per plot; a plot that fails gets its message in the column error, and the rest go on."
                + " The plots' curves are pooled.")
public final class BatchStemMaps extends TableCommand {
    @Parameter(label = "Column of plots", description = "Splits a file into its plots; guessed if absent.")
    @Shown(on = FILE, kind = Shown.Kind.COLUMN)
    String split = "";

    @Parameter(
            label = "Function",
            description = "The curve that each plot is tested by.",
            choices = {"L", "K", "g", "kmm", "Linhom", "Kinhom", "G", "F"})
    @Shown(on = "Analyses")
    String function = "L";

    @Parameter(
            label = "Edge correction",
            description = "auto is isotropic, and border for G and F.",
            choices = {"auto", "isotropic", "translation", "border", "toroidal", "none"})
    String correction = "auto";

    @Parameter(
            label = "Largest distance ({unit})",
            description = "A quarter of each plot's shorter extent if absent.",
            required = false)
    Double rmax;

    @Parameter(label = "Steps", description = "The number of distances.", min = "1", max = "10000")
    int steps = 100;

    @Parameter(label = "Simulations", description = "For each plot's tests; 0 for none.", min = "0", max = "99999")
    int simulations = 199;

    @Parameter(
            label = "Check the verdict",
            description =
                    "Tries rounding, stems at one position, a guessed plot and a trend in density before a departure"
                            + " is reported. off gives the plain textbook test.",
            choices = {"on", "off"})
    String checks = "on";

    @Parameter(label = "Types by", description = "The column that gives the types; all stems if absent.")
    @Shown(kind = Shown.Kind.COLUMN)
    String by = "";

    @Parameter(label = "First type", description = "A value of that column.")
    @Shown(when = "by!=", kind = Shown.Kind.VALUE)
    String first = "";

    @Parameter(label = "Second type", description = "Another value, for the relation of two types.")
    @Shown(when = "by!=", kind = Shown.Kind.VALUE)
    String second = "";

    @Parameter(
            label = "Indices",
            description = "Whether to add density, basal area and the three distance indices.",
            choices = {"yes", "no"})
    String indices = "yes";

    @Parameter(
            label = "Fit a model",
            description = "auto fits the model that each plot's test points to.",
            choices = {"none", "auto", "thomas", "regular", "gibbs"})
    String model = "none";

    @Parameter(
            label = "Save pooled curve as",
            description = "A CSV file for the mean curve of all plots, with its interval.",
            required = false,
            style = "save")
    File pooled;

    @Parameter(
            label = "Folder for reports",
            description = "Gets an HTML report for each plot.",
            required = false,
            style = "directory")
    File reports;

    @Override
    Path previewedFile() {
        return BatchPlots.files(this).get(0);
    }

    @Override
    FieldFile previewed(FieldFile file, StemImport importer) {
        return BatchPlots.split(file, split, pool, importer).values().iterator().next();
    }

    @Override
    protected void execute(Job job) {
        long firstSeed = seed(job);
        CurveRequest request = new CurveRequest(
                SummaryFunctions.named(function),
                new StemChoice(by, first, second),
                correction(correction),
                orNaN(rmax),
                steps);
        StemMapException.require(
                reports == null || reports.isDirectory() || reports.mkdir(),
                "The folder for reports, " + reports + ", cannot be made.");
        BatchAnalysis analysis = new BatchAnalysis(
                request,
                test(job, simulations, checks),
                "yes".equals(indices),
                model,
                reports,
                Collections.singletonList(wholeMacroLine()));
        List<BatchPlots.Entry> plots = BatchPlots.of(this, job);
        List<BatchAnalysis.Outcome> outcomes = Parallel.map(
                plots.size(),
                job.progress,
                i -> analysis.of(plots.get(i), firstSeed, plots.size() == 1 ? job.progress : job.progress.serial()));
        publish(job, Table.of(outcomes.stream().map(outcome -> outcome.row).collect(Collectors.toList())), true);
        List<BatchAnalysis.Outcome> good =
                outcomes.stream().filter(outcome -> outcome.curve != null).collect(Collectors.toList());
        job.note("Analysed " + good.size() + " of " + Numbers.count(plots.size(), "plot")
                + (good.size() < plots.size() ? ". The column error says why the others failed." : "."));
        if (good.stream().map(outcome -> outcome.unit).distinct().count() != 1) {
            job.note("Warning: there is no pooled curve, since "
                    + (good.isEmpty() ? "no plot was analysed." : "the plots are in different units."));
            return;
        }
        PooledCurve curve =
                new PooledCurve(good.stream().map(outcome -> outcome.curve).collect(Collectors.toList()));
        job.saveTable(pooled, () -> Summaries.curve(curve));
        if (Pictures.HAS_FONTS)
            job.show(() -> Charts.of("Pooled " + function, curve, good.get(0).unit)
                    .image()
                    .show());
    }
}
