package org.stemmap.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.batch.BatchAnalysis;
import org.stemmap.batch.BatchPlots;
import org.stemmap.batch.BatchResult;
import org.stemmap.batch.EarlierResult;
import org.stemmap.fit.FitKinds;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.ResultWindow;
import org.stemmap.imagej.StoredForm;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.io.OutputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.statistics.SummaryFunctions;

/** Analyses many plots. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Batch Stem Maps...",
        first = "open split groups plot width height radius boundary function save",
        help = "Analyses each table or stored map in a folder, or each plot of one file, on all cores. The table has"
                + " a row per plot; a plot that fails gets its message in the column error, and the rest go on."
                + " The plots' curves are pooled.")
public final class BatchStemMaps extends TableCommand {
    @Parameter(label = "Column of plots", description = "Splits a file into its plots; guessed if absent.")
    @Shown(on = FILE, kind = Shown.Kind.COLUMN)
    String split = "";

    @Parameter(
            label = "Column of groups",
            description = "Tests whether its groups of plots, such as treatments, differ in pattern.")
    @Shown(kind = Shown.Kind.COLUMN)
    String groups = "";

    @Parameter(
            label = "Question",
            description = "The curve that each plot is tested by.",
            choices = {"L", "K", "g", "kmm", "variogram", "connection", "Kdot", "Linhom", "Kinhom", "ginhom", "G", "F"})
    @Shown(on = "Analyses")
    String function = "L";

    @Parameter(
            label = "Edge correction",
            description = "Makes up for the neighbours that stand outside the plot. auto is isotropic, and border for"
                    + " G and F.",
            choices = {"auto", "isotropic", "translation", "border", "toroidal", "none"})
    String correction = "auto";

    @Parameter(
            label = "Look as far as ({unit})",
            description = "A quarter of each plot's shorter extent if absent.",
            required = false)
    Double rmax;

    @Parameter(label = "Points on the curve", description = "The number of distances.", min = "1", max = "10000")
    int steps = 100;

    @Parameter(
            label = "Simulated stands",
            description =
                    "For each plot's tests; 0 for none. If absent 199, and more where those leave a verdict in doubt.",
            required = false,
            min = "0",
            max = "99999")
    Integer simulations;

    @Parameter(
            label = "Rule out other causes",
            description =
                    "Simulations keep what you did not ask about: planted positions, trends, empty ground and rounding."
                            + " off gives the plain textbook test.",
            choices = {"on", "off"})
    String checks = "on";

    @Parameter(
            label = "Split the trees by",
            description = "A column such as species or status. Leave it empty to take all trees together.")
    @Shown(kind = Shown.Kind.COLUMN)
    String by = "";

    @Parameter(
            label = "These trees",
            description = "A value of that column, such as pine, or a class of sizes such as <10, >=30 or 10..30.")
    @Shown(when = "by!=", kind = Shown.Kind.VALUE)
    String first = "";

    @Parameter(
            label = "With these neighbours",
            description = "Another value or class, to ask how the two stand to each other.")
    @Shown(when = "by!=", kind = Shown.Kind.VALUE)
    String second = "";

    @Parameter(
            label = "Density and indices",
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
            label = "Save comparison as",
            description = "A CSV file of one row: whether the groups differ.",
            required = false,
            style = "save")
    @Shown(when = "groups!=")
    File comparison;

    @Parameter(
            label = "Folder for reports",
            description = "Gets an HTML report for each plot.",
            required = false,
            style = "directory")
    File reports;

    @Override
    List<Path> files() {
        return BatchPlots.files(
                source(),
                EarlierResult.orNull(save),
                EarlierResult.orNull(pooled),
                EarlierResult.orNull(comparison),
                boundary,
                stations);
    }

    @Override
    FieldFile previewed(FieldFile file, AuditedImport reading, Job job) {
        return new BatchPlots(reading, split, groups, StoredForm::inFile)
                .split(file, job.progress.serial())
                .values()
                .iterator()
                .next();
    }

    @Override
    protected boolean leavesACoreIdle() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        TestSettings test = test(job, 0, checks).withSimulations(simulations);
        CurveRequest request = new CurveRequest(
                SummaryFunctions.named(function),
                new StemChoice(by, first, second),
                correction(correction),
                orNaN(rmax),
                steps);
        if (reports != null) job.files.folder(reports.toPath());
        Function<String, OutputFile> reportFile =
                reports == null ? null : name -> job.files.fileIn(reports.toPath(), name);
        BatchAnalysis analysis =
                new BatchAnalysis(request, test, reportFile, Collections.singletonList(wholeMacroLine()));
        if ("yes".equals(indices)) analysis = analysis.withIndices();
        if (!"none".equals(model)) analysis = analysis.withFit(FitKinds.chosen(model));
        BatchResult found = analysis.run(
                new BatchPlots(reading(job), split, groups, StoredForm::inFile)
                        .in(files(), open.isDirectory(), job.progress),
                groups,
                job.progress);
        publish(job, found.table, true);
        found.notes.forEach(job::note);
        found.pooled.ifPresent(curve -> {
            job.saveTable(pooled, () -> curve.table);
            job.show(() -> ResultWindow.show(found.comparison.orElse(curve), Optional.empty()));
        });
        found.comparison.ifPresent(compared -> job.saveTable(comparison, () -> compared.table));
    }
}
