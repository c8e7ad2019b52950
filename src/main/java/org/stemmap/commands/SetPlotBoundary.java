package org.stemmap.commands;

import ij.gui.Roi;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapDocument;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.StemMap;

/** Gives the map its plot. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Set Plot Boundary...",
        help = "Sets the ground on which stems were mapped: from an area selection, a shape or a file. Every"
                + " statistic depends on it. It also works on an image that has no stems yet.",
        hidden = {"save", "seed"})
public final class SetPlotBoundary extends PlotCommand {
    @Parameter(
            label = "Stems outside the plot",
            description = "Refuse the plot, or drop them.",
            choices = {"refuse", "drop"})
    @Shown(on = "Stems")
    String outside = "refuse";
    /** With the selection as the plot, unless another is given. */
    public SetPlotBoundary() {
        plot = "selection";
    }

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected boolean readsSelection() {
        return "selection".equals(plot);
    }

    @Override
    protected Map<String, String> startingValues(Job job) {
        Roi area = job.holder().image.getRoi();
        if (area != null && area.isArea()) return MacroText.parse("plot=selection");
        Plot now = job.holder().document().map.plot();
        if (now instanceof CirclePlot) {
            CirclePlot circle = (CirclePlot) now;
            // The radius is rounded up, so that no stem is left outside by the rounding.
            return MacroText.parse("plot=circle x0=" + Numbers.rounded(circle.centreX, 12) + " y0="
                    + Numbers.rounded(circle.centreY, 12) + " radius="
                    + Numbers.exact(Math.ceil(circle.radius * 100) / 100));
        }
        Bounds box = now.bounds();
        return MacroText.parse("plot=rectangle x0=" + Numbers.rounded(box.minX, 12) + " y0="
                + Numbers.rounded(box.minY, 12) + " width=" + Numbers.rounded(box.width(), 9) + " height="
                + Numbers.rounded(box.height(), 9));
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.holder().document();
        StemMap map = document.map;
        Optional<Plot> asked = plotRequest(job).plot(map.survey(), job::note);
        StemMap bounded = inPlot(
                        map.stems(),
                        asked.orElseGet(() -> PlotGuess.around(map.positions())),
                        !asked.isPresent(),
                        map.survey(),
                        outside,
                        job)
                .doubting(map.doubts());
        job.note((asked.isPresent() ? "The plot is now " : "The plot was guessed: ")
                + bounded.plot().describe(map.unit()) + ".");
        MapDocument changed = document.with(bounded);
        change(job, changed);
        offerStems(job, changed);
    }
}
