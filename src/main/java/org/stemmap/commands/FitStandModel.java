package org.stemmap.commands;

import ij.ImagePlus;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Words;
import org.stemmap.generate.PairPotential;
import org.stemmap.imagej.Charts;
import org.stemmap.imagej.Pictures;
import org.stemmap.imagej.ResultWindows;
import org.stemmap.imagej.Summaries;
import org.stemmap.inference.FitRange;
import org.stemmap.inference.ModelFit;
import org.stemmap.inference.ModelKind;
import org.stemmap.inference.TestSettings;
import org.stemmap.inference.ThomasFit;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Distances;

/** Fits a model to the current map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Fit Stand Model...",
        help = "Fits the Thomas model to K, or the regular or Gibbs model to L by simulation, and shows the stand in"
                + " the model's envelope. A stand that shows no such pattern gets no parameters. The map keeps the"
                + " fit, and Generate Stand from Fit makes more stands like it.")
public final class FitStandModel extends StemCommand {
    @Parameter(
            label = "Model",
            description =
                    "thomas for a clustered stand, regular or gibbs for a regular one. auto follows the stand's test.",
            choices = {"thomas", "regular", "gibbs", "auto"})
    @Shown(on = "Fit")
    String model = "thomas";

    @Parameter(
            label = "Method",
            description = "Minimum contrast compares fourth roots of K, and Nigh's least squares K itself.",
            choices = {"contrast", "leastsquares"})
    @Shown(when = "model=thomas|auto")
    String method = "contrast";

    @Parameter(label = "Least distance ({unit})", description = "Distances below it do not count.", min = "0")
    double rmin;

    @Parameter(
            label = "Largest distance ({unit})",
            description =
                    "If absent, a quarter of the plot's shorter extent, and for regular and gibbs at most two mean"
                            + " spacings.",
            required = false)
    Double rmax;

    @Parameter(label = "Steps", description = "The number of distances.", min = "3", max = "10000")
    int steps = 200;

    @Parameter(label = "c", description = "The Gibbs model's c, which is held while beta is fitted.")
    @Shown(when = "model=gibbs")
    double c = 15;

    @Parameter(label = "q", description = "The Gibbs model's q, which is held too.")
    @Shown(when = "model=gibbs")
    double q = 1;

    @Parameter(
            label = "Simulations",
            description = "For the model's envelope and the Thomas model's bootstrap interval; 0 for none.",
            min = "0",
            max = "99999")
    int simulations = 99;

    @Override
    void execute(Job job) {
        StemMap map = job.map().analysable();
        ModelKind kind = "auto".equals(model)
                ? ModelFit.kindFor(map, job.progress.part(0, 0))
                : Words.constant(ModelKind.class, model);
        FitRange range = new FitRange(
                rmin, new Distances(rmax == null ? FitRange.defaultMax(kind, map.plot(), map.size()) : rmax, steps));
        ModelFit fit = new ModelFit(
                map,
                kind,
                range,
                "contrast".equals(method) ? ThomasFit.CONTRAST : ThomasFit.LEAST_SQUARES,
                new PairPotential(c, q),
                TestSettings.global(simulations, seed(job)),
                job.progress);
        job.note(fit.sentence + ".");
        fit.remarks.forEach(job::note);
        publish(job, Summaries.row(fit, map).put("seed", seed).table(), true);
        change(job, job.document().with(fit.fit));
        if (!Pictures.HAS_FONTS) return;
        job.show(() -> {
            ImagePlus chart = job.holder()
                    .link(Charts.of("Fit of " + job.holder().title(), fit.check, map.unit(), fit.sentence)
                            .image());
            chart.show();
            ResultWindows.addButton(chart, "Generate a stand like this", "Generate Stand from Fit...", "plot=current");
        });
    }
}
