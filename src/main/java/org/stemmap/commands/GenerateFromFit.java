package org.stemmap.commands;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Randoms;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.StandFit;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.generate.GeneratedStand;
import org.stemmap.generate.StandModel;
import org.stemmap.imagej.MapDocument;
import org.stemmap.inference.CheckedCurve;
import org.stemmap.inference.TestSettings;
import org.stemmap.io.table.Table;
import org.stemmap.report.Finding;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Generates stands like the current one. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Generate Stand from Fit...",
        first = "stands plot width height radius boundary",
        help = "Generates new stands from the model that was last fitted to the current map, or else from the one"
                + " that its test points to. They keep its species and sizes. With several stands, the table"
                + " numbers them in the column stand.")
public final class GenerateFromFit extends PlotCommand {
    private static final int MOST_OPENED = 10;

    @Parameter(
            label = "Stands",
            description = "The first ten open as maps; the table has them all.",
            min = "1",
            max = "10000")
    @Shown(on = "Stands")
    int stands = 1;

    @Parameter(
            label = "Stems in each",
            description = "The stand's own density if absent.",
            required = false,
            min = "2",
            max = "5000000")
    Integer stems;
    /** In the stand's own plot, unless another is given. */
    public GenerateFromFit() {
        plot = "current";
    }

    @Override
    protected void execute(Job job) {
        StemMap map = job.map().analysable();
        StandFit fit = job.document().fit().orElseGet(() -> suited(job, map));
        Plot ground = plotRequest(job).plot(map.survey(), job::note).orElse(map.plot());
        int count = stems != null ? stems : Limits.stems(map.density() * ground.area());
        Limits.stems((double) count * stands);
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(seed(job)), stands);
        StandModel model = fit.markedModel(map);
        List<GeneratedStand> made = Parallel.map(
                stands,
                job.progress.part(0.3, 1),
                s -> model.generate(ground, count, streams[s], job.progress.serial()));
        job.note("Generated " + Numbers.count(stands, "stand") + " of " + Numbers.count(count, "stem") + " from "
                + fit.describe(map.unit()) + ".");
        made.stream().flatMap(stand -> stand.notes.stream()).distinct().forEach(job::note);
        for (int s = 0; s < Math.min(stands, MOST_OPENED); s++) {
            MapDocument document = MapDocument.onPage(
                    new StemMap(made.get(s).stems, ground, false, map.survey()), job.document().style);
            for (String line : job.document().history) document = document.madeBy(line);
            open(job, job.holder().title() + " simulated" + (stands > 1 ? " " + (s + 1) : ""), document);
        }
        Stems all = joined(made, 0, stands);
        publish(
                job,
                Table.ofStems(
                        new StemMap(all, ground, false, map.survey()),
                        stands == 1
                                ? Collections.emptyList()
                                : Collections.singletonList(Mark.ofNumbers("stand", all.size(), i -> i / count + 1))),
                false);
    }

    private static StandFit suited(Job job, StemMap map) {
        CheckedCurve screen = ModelFit.screen(map, Double.NaN, TestSettings.global(199, 0), job.progress.part(0, 0.15));
        if (screen.verdict.isWithheld())
            job.note("Warning: no model of the pattern was fitted. " + new Finding(screen).sentence() + ".");
        return ModelFit.suited(screen, 0, job.progress.part(0.15, 0.3));
    }

    /** By halves, so that no stem is copied more than a few times. */
    private static Stems joined(List<GeneratedStand> stands, int from, int to) {
        return to - from == 1
                ? stands.get(from).stems
                : joined(stands, from, (from + to) / 2).plus(joined(stands, (from + to) / 2, to));
    }
}
