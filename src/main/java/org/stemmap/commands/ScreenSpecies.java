package org.stemmap.commands;

import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.inference.community.Screening;
import org.stemmap.inference.community.Species;
import org.stemmap.inference.community.SpeciesScreen;
import org.stemmap.report.ScreeningReport;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/** Tests every species, or every pair. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Screen Species...",
        first = "by radius pairs",
        help = "Tests each species for clustering, or each pair for attraction, within one radius. Omega is the"
                + " number of neighbours over that in a random stand. Verdicts allow for the number of tests.")
public final class ScreenSpecies extends ScreeningCommand {
    @Parameter(label = "Column of species", description = "Or of any other kinds of tree; found by its name if absent.")
    @Shown(on = "Species", kind = Shown.Kind.MARK)
    String by = "";

    @Parameter(
            label = "Neighbours within ({unit})",
            description = "Trees within this distance of each other count as neighbours. If absent 10 m, or a"
                    + " quarter of the width of a plot that is narrower than 30 m.",
            required = false)
    Double radius;

    @Parameter(
            label = "Pairs of species",
            description = "Asks of each pair whether the two keep together or apart, instead of testing each species.")
    boolean pairs;

    @Override
    protected void execute(Job job) {
        StemMap map = job.map();
        Species stand = new Species(
                map, MarkRole.SPECIES.require(map.stems(), by, "by", name()).name(), minstems);
        StemMapException.require(
                radius != null || map.unit().isLength(),
                "The map has no unit of length. Give radius= in its own unit.");
        double within = radius != null ? radius : SpeciesScreen.usualRadius(map, "on".equals(checks));
        Screening found = SpeciesScreen.run(
                stand, within, pairs, Optional.ofNullable(simulations), seed(job), "on".equals(checks), job.progress);
        show(
                job,
                ScreeningReport.ofSpecies(
                        (pairs ? "Pairs of species in " : "Species in ")
                                + job.holder().title(),
                        stand,
                        found,
                        within,
                        seed(job)));
    }
}
