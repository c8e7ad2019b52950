package org.stemmap.commands;

import java.util.SplittableRandom;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.fit.FitSettings;
import org.stemmap.fit.ModelFit;
import org.stemmap.fit.ThomasFit;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.generate.ClusterCentres;
import org.stemmap.generate.Recruitment;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.imagej.RecruitMovie;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.StemMap;

/** Adds recruits to the current map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Add Recruits...",
        first = "recruits steps around",
        help = "Adds recruits to the current map step by step, and gives each stem the mark step (0 for the first"
                + " stand). Around inferred cluster centres, the scale of aggregation lasts. Around standing"
                + " stems, clusters widen with each generation.")
public final class AddRecruits extends StemCommand {
    @Parameter(label = "Recruits in a step", description = "Such as those of one year.", min = "1", max = "5000000")
    @Shown(on = "Recruits")
    int recruits = 2;

    @Parameter(
            label = "Steps, such as years",
            description = "How many times recruits are added.",
            min = "1",
            max = "5000000")
    int steps = 100;

    @Parameter(
            label = "Least spacing ({unit})",
            description = "From any standing stem; 0.1 m if absent.",
            required = false,
            min = "0")
    Double spacing;

    @Parameter(
            label = "Place them around",
            description = "The stand's inferred cluster centres, its standing stems, or anywhere.",
            choices = {"centres", "stems", "anywhere"})
    String around = "centres";

    @Parameter(
            label = "Clusters per hectare",
            description = "The number of cluster centres; fitted to the stand if absent.",
            required = false)
    @Shown(when = "around=centres")
    Double parents;

    @Parameter(
            label = "Scatter in a cluster ({unit})",
            description = "Sigma, the standard deviation of the scatter in x and in y; fitted to the stand if absent.",
            required = false)
    @Shown(when = "around!=anywhere")
    Double sigma;

    @Parameter(label = "Show the steps as a film", description = "Opens a stack with a slice for each step.")
    boolean stack;

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        MapDocument grown = grow(job);
        preview.picture = Pictures.of(MapDocument.onPage(grown.map, grown.style));
    }

    @Override
    protected void execute(Job job) {
        MapDocument grown = grow(job);
        change(job, grown);
        publish(job, grown.table(), false);
        if (stack)
            job.show(() -> job.holder()
                    .link(RecruitMovie.of("Recruits of " + job.holder().title(), grown))
                    .show());
    }

    private MapDocument grow(Job job) {
        MapDocument document = job.document();
        StemMap map = document.map;
        double usual = map.unit().isLength() ? 0.1 / map.unit().metres() : 0;
        double least = spacing != null ? spacing : usual;
        StemMap grown = new Recruitment(recruits, steps, least, source(job, map))
                .onto(map, new SplittableRandom(seed(job)), job.progress.part(0.4, 1));
        job.note("Added " + Numbers.count(grown.size() - map.size(), "recruit") + " in " + Numbers.count(steps, "step")
                + ".");
        return document.with(grown).with(document.style.coloredBy(Recruitment.STEP));
    }

    private Recruitment.Source source(Job job, StemMap map) {
        if ("anywhere".equals(around)) return Recruitment.Source.anywhere(map.plot());
        Progress progress = job.progress.part(0, 0.4);
        ThomasFit fit = null;
        if (sigma == null || parents == null && "centres".equals(around)) {
            if (sigma == null
                    && parents == null
                    && !ModelFit.screen(map, Double.NaN, TestSettings.global(199, 0), progress)
                            .verdict
                            .claims(Direction.MORE_NEIGHBORS)) {
                job.note("The stand shows no evidence of clustering, so recruits are placed anywhere. Give parents= and"
                        + " sigma= to cluster them.");
                return Recruitment.Source.anywhere(map.plot());
            }
            fit = ThomasFit.to(map, FitSettings.USUAL, progress);
            job.note("Fitted " + fit.describe(map.unit()) + ".");
            ModelFit.tested(fit, map, progress).rejection(map.unit()).ifPresent(job::note);
        }
        double scatter = sigma == null ? fit.sigma : sigma;
        if ("stems".equals(around)) return Recruitment.Source.aroundStems(scatter);
        double rho = parents == null ? fit.rho : GeneratorCommand.perArea("parents", parents, map.unit());
        return Recruitment.Source.around(
                ClusterCentres.infer(map.positions(), map.plot(), rho, scatter, progress), scatter);
    }
}
