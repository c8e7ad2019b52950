package org.stemmap.commands;

import java.util.ArrayList;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.Annotations;
import org.stemmap.inference.FieldSampler;
import org.stemmap.inference.SamplingTrial;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;

/** Tries ways of estimating density on the current map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Compare Sampling Methods...",
        help = "Samples the map again and again by fixed-area plots, point-to-plant distance and point-centred"
                + " quarters, and gives the bias and root mean square error of each estimate of density. One"
                + " sample is drawn on the map.")
public final class CompareSampling extends StemCommand {
    @Parameter(label = "Points in a sample", description = "Placed at random in the plot.", min = "2", max = "10000")
    @Shown(on = "Sampling")
    int points = 20;

    @Parameter(label = "Samples", description = "How often the survey is repeated.", min = "2", max = "99999")
    int repeats = 1000;

    @Parameter(
            label = "Radius of a sample plot ({unit})",
            description = "One that holds five stems on average if absent.",
            required = false)
    Double radius;

    @Override
    protected void execute(Job job) {
        StemMap map = job.map().analysable();
        double reach = radius == null ? Math.sqrt(5 / (Math.PI * map.density())) : radius;
        FieldSampler sampler = new FieldSampler(map, reach);
        SamplingTrial trial = new SamplingTrial(map, sampler, points, repeats, seed(job), job.progress);
        List<Table.Row> rows = new ArrayList<>();
        for (FieldSampler.Method method : FieldSampler.Method.values()) {
            double bias = 100 * (trial.mean(method) / trial.trueDensity - 1);
            double error = 100 * trial.rootMeanSquareError(method) / trial.trueDensity;
            job.note(Words.capitalized(method.title) + ": bias " + Numbers.rounded(bias, 2) + "%, RMSE "
                    + Numbers.rounded(error, 2) + "%.");
            rows.add(new Table.Row()
                    .put("method", method.title)
                    .put("true_per_ha", trial.trueDensity / map.unit().hectares())
                    .put("mean_per_ha", trial.mean(method) / map.unit().hectares())
                    .put("bias_percent", bias)
                    .put("rmse_percent", error)
                    .put("points", points)
                    .put("repeats", repeats)
                    .put("radius", method == FieldSampler.Method.FIXED_AREA ? reach : Double.NaN)
                    .put("seed", seed));
        }
        publish(job, Table.of(rows), true);
        Annotations drawing = new Annotations(job.holder());
        job.show(() -> drawing.sample(trial.example, sampler, reach));
    }
}
