package org.stemmap.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.Detection;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Finds the stems on an image. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Detect Stems...",
        first = "source size minheight",
        help = "Finds crowns in an aerial image, treetops in a height model, or dots and open circles on a scanned"
                + " map, within the plot. Check the result, and correct it with the Stem Tool. Crowns hide small"
                + " trees, and look regular at distances below a crown's width.",
        hidden = "seed")
public final class DetectStems extends StemCommand {
    @Parameter(
            label = "Image shows",
            description = "auto takes real numbers for heights, mostly blank paper for symbols, and anything else for"
                    + " aerial.",
            choices = {"auto", "aerial", "heights", "symbols"})
    @Shown(on = "Detector")
    String source = "auto";

    @Parameter(
            label = "Typical crown or symbol width ({unit})",
            description =
                    "Of a crown or symbol, in the image's unit. Give it for crowns on an image with no scale; else it"
                            + " is a hint.",
            required = false)
    Double size;

    @Parameter(
            label = "Sensitivity",
            description = "Above 1 finds more stems and more false ones.",
            min = "0.3",
            max = "3")
    @Shown(when = "source!=heights")
    double sensitivity = 1;

    @Parameter(
            label = "Least confidence",
            description =
                    "Keeps the stems with at least this confidence. For crowns it takes the place of the sensitivity,"
                            + " so that 0.1 also gives the doubtful ones that are otherwise left out.",
            required = false,
            min = "0.05",
            max = "1")
    Double minconfidence;

    @Parameter(
            label = "Lowest tree ({unit})",
            description = "Lower tops are left out; 2 m if absent.",
            required = false,
            min = "0")
    @Shown(when = "source~heights")
    Double minheight;

    @Parameter(
            label = "Learn from the stems on the map",
            description = "Tunes colour and threshold to three or more crowns that you clicked. They stay on the map.")
    @Shown(when = "source~aerial")
    boolean examples;

    @Parameter(
            label = "Stems already on the map",
            description = "Replace them, with an undo, or add those that are not there yet.",
            choices = {"replace", "add"})
    @Shown(when = "examples= or source!=aerial")
    String mode = "replace";

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected Map<String, String> startingValues(Job job) {
        return MacroText.parse("size= source=" + Rasters.likelySource(job.holder().image));
    }

    @Override
    protected void preview(Job job, Preview preview) {
        MapDocument found = detect(job);
        preview.picture = Pictures.of(job.holder(), found, 420);
        preview.overlay = () -> job.holder().draw(found);
    }

    @Override
    protected void clearPreview(Job job) {
        job.holder().redraw();
    }

    @Override
    protected void execute(Job job) {
        MapDocument found = detect(job);
        change(job, found);
        offerStems(job, found);
    }

    private Stems confident(Stems found) {
        if (minconfidence == null) return found;
        Mark confidence = found.mark(Detection.CONFIDENCE);
        return found.filter(i -> confidence.number(i) >= minconfidence);
    }

    private MapDocument detect(Job job) {
        MapDocument document = job.holder().aligned();
        // A plot that stood for the picture follows it, where the stems are all new.
        boolean anew = document.map.plotGuessed() && !document.frame.isPage() && !examples && "replace".equals(mode);
        StemMap map = document.map;
        Plot plot = anew ? Plots.within(map.plot(), document.frame.footprint(map.positions())) : map.plot();
        String kind = "auto".equals(source) ? Rasters.likelySource(job.holder().image) : source;
        double diameter = size == null ? Double.NaN : StemMapException.positive("size", size);
        boolean learning = examples && "aerial".equals(kind);
        Detection detection = new Detection(
                Rasters.of(job.holder().image), document.frame.mapping, plot, map.unit(), job::note, job.progress);
        if (!"symbols".equals(kind) && !learning && "replace".equals(mode)) plot = detection.plotWithData();
        Positions clicked = learning ? map.positions() : null;
        Stems found;
        if ("heights".equals(kind)) found = detection.treetops(diameter, orNaN(minheight));
        else if ("symbols".equals(kind)) found = detection.symbols(diameter, sensitivity);
        else if (minconfidence == null) found = detection.crowns(diameter, sensitivity, clicked);
        else found = detection.crownsAbove(diameter, minconfidence, clicked);
        found = confident(found.inside(plot));
        StemMapException.require(
                found.size() > 0,
                "No stems were found with source=" + kind
                        + ", and the map is unchanged. Check source=, size= and the plot"
                        + ("heights".equals(kind) ? ", or lower minheight=." : ", or raise sensitivity=."));
        boolean adding = learning || "add".equals(mode);
        Stems stems = adding ? map.stems().plus(detection.unmapped(found, map.positions())) : found;
        String earlier = adding
                ? " " + Numbers.count(stems.size() - map.size()) + " of them are new."
                : " They replace the " + Numbers.count(map.size())
                        + " on the map, which Undo Stem Map Change brings back.";
        job.note("Detected " + Numbers.count(found.size(), "stem") + " (source=" + kind + ")."
                + (map.size() == 0 ? "" : earlier));
        FromSelection.noteUnit(map, job);
        List<Doubt> doubts = new ArrayList<>(
                Detection.resolution(found, "heights".equals(kind) ? detection.treetopCrown(diameter) : Double.NaN));
        if (adding)
            map.doubts().stream()
                    .filter(doubt -> doubt.kind != Doubt.Kind.CROWNS)
                    .forEach(doubts::add);
        return document.with(new StemMap(stems, plot, map.plotGuessed(), map.survey()).doubting(doubts));
    }
}
