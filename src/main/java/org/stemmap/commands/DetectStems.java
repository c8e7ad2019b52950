package org.stemmap.commands;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.CrownSearch;
import org.stemmap.digitize.CrownSearch.Crowns;
import org.stemmap.digitize.Detection;
import org.stemmap.digitize.DetectorModel;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.LastModel;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.PlotRim;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Finds the stems on an image. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Detect Stems...",
        first = "source model size minheight",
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
            label = "Taught model",
            description = "A file that Teach Detector wrote. Without it, the untaught detector finds the crowns.",
            required = false)
    @Shown(when = "source~aerial|auto")
    File model;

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
            label = "Lowest tree ({unit})",
            description = "Lower tops are left out; 2 m if absent.",
            required = false,
            min = "0")
    @Shown(when = "source~heights")
    Double minheight;

    @Parameter(
            label = "Tune to the stems on the map",
            description =
                    "Makes the detector less strict if it misses three or more crowns that you clicked, and says what"
                            + " changed. They stay on the map. Teach Detector learns more, and checks it.")
    @Shown(when = "source~aerial")
    boolean examples;

    @Parameter(
            label = "Stems already on the map",
            description =
                    "Replace them, with an undo, or add those that are not there yet. extend leaves the plot's stems"
                        + " as they are, makes the whole picture the plot, and adds only what it finds outside the old"
                        + " one.",
            choices = {"replace", "add", "extend"})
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
        Optional<String> taught = LastModel.of(job.holder().image);
        String kind = taught.isPresent() ? "aerial" : Rasters.likelySource(job.holder().image);
        Map<String, String> values = new LinkedHashMap<>(MacroText.parse("size= source=" + kind));
        taught.ifPresent(file -> values.put("model", file));
        return values;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        MapDocument found = detect(job);
        preview.picture = PlotRim.preview(job.holder(), found);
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

    private MapDocument detect(Job job) {
        MapDocument document = job.holder().aligned();
        StemMap map = document.map;
        boolean extending = "extend".equals(mode);
        boolean guessed = map.plotGuessed() || extending;
        Plot plot = searched(document);
        String kind = kind(job);
        double diameter = size == null ? Double.NaN : StemMapException.positive("size", size);
        boolean adding = examples && "aerial".equals(kind) || !"replace".equals(mode);
        Detection detection = new Detection(
                Rasters.of(job.holder().image), document.frame.mapping, plot, map.unit(), job::note, job.progress);
        if (!"symbols".equals(kind) && (!adding || guessed))
            plot = detection.plotWithData(adding ? map.positions() : Positions.NONE);
        Stems found;
        Stems doubtful = Stems.NONE;
        if ("heights".equals(kind)) found = detection.treetops(diameter, orNaN(minheight));
        else if ("symbols".equals(kind)) found = detection.symbols(diameter, sensitivity);
        else {
            Crowns crowns = crowns(detection.crowns(diameter), map, job);
            found = crowns.found;
            doubtful = crowns.doubtful.inside(plot);
        }
        found = found.inside(plot);
        Stems stems = adding ? map.stems().plus(added(found, map, detection)) : found;
        if (adding) doubtful = added(doubtful, map, detection);
        String by = model != null && "aerial".equals(kind) ? " with " + model.getName() : "";
        job.note("Detected " + Numbers.count(found.size(), "stem") + by + "." + guess(kind)
                + earlier(map, stems, adding));
        if (found.size() == 0) job.note(noneFound(kind));
        FromSelection.noteUnit(map, job);
        List<Doubt> doubts = new ArrayList<>(
                Detection.resolution(found, "heights".equals(kind) ? detection.treetopCrown(diameter) : Double.NaN));
        // The doubt of the stems that stay is replaced only if the new ones bring their own.
        boolean renewed = !doubts.isEmpty();
        if (adding)
            map.doubts().stream()
                    .filter(doubt -> doubt.kind != Doubt.Kind.CROWNS || !renewed)
                    .forEach(doubts::add);
        return document.with(new StemMap(stems, plot, guessed, map.survey()).doubting(doubts))
                .settingAside(doubtful);
    }

    /** The ground to search, before any without data is left out. */
    private Plot searched(MapDocument document) {
        StemMap map = document.map;
        if ("extend".equals(mode)) {
            StemMapException.require(
                    !document.frame.isPage(), "This map is on a page of its own, so there is no picture to search.");
            Plot picture = document.frame.footprint(map.positions());
            boolean holdsAll = map.stems().inside(picture).size() == map.size();
            return holdsAll ? picture : Plots.union(Arrays.asList(picture, map.plot()));
        }
        // A plot that stood for the picture follows it, where the stems are all new.
        boolean anew = map.plotGuessed() && !document.frame.isPage() && !examples && "replace".equals(mode);
        return anew ? Plots.within(map.plot(), document.frame.footprint(map.positions())) : map.plot();
    }

    /** The detections that join a map. Extending adds none in the old plot, where the user may have erased them. */
    private Stems added(Stems found, StemMap map, Detection detection) {
        Stems fresh = detection.unmapped(found, map.positions());
        if (!"extend".equals(mode)) return fresh;
        Positions at = fresh.positions();
        return fresh.filter(i -> !map.plot().contains(at.x(i), at.y(i)));
    }

    /** What the image is taken to show. A model finds crowns, whatever the image looks like. */
    private String kind(Job job) {
        if (!"auto".equals(source)) return source;
        return model != null ? "aerial" : Rasters.likelySource(job.holder().image);
    }

    private Crowns crowns(CrownSearch search, StemMap map, Job job) {
        if (model == null) return examples ? search.findLike(map.positions(), sensitivity) : search.find(sensitivity);
        StemMapException.require(
                !examples,
                "A taught model is not tuned to examples. Leave out one of them, or teach the model further.");
        DetectorModel taught = ModelFile.read(model, job.progress);
        if (!taught.isTaught())
            job.note("No teaching has improved " + model.getName()
                    + " yet, so it detects as the untaught detector does.");
        return search.find(taught, sensitivity);
    }

    /** What the image was taken to show, where the user left that open. */
    private String guess(String kind) {
        if (!"auto".equals(source) || model != null) return "";
        if ("heights".equals(kind)) return " The image was taken for a height model.";
        return " The image was taken for " + ("symbols".equals(kind) ? "a paper map." : "an aerial view.");
    }

    /** What became of the stems that were on the map. */
    private static String earlier(StemMap map, Stems now, boolean adding) {
        if (map.size() == 0) return "";
        return adding
                ? " " + Numbers.count(now.size() - map.size()) + " of them are new."
                : " They replace the " + Numbers.count(map.size())
                        + " on the map, which Undo Stem Map Change brings back.";
    }

    private String noneFound(String kind) {
        if (model != null && "aerial".equals(kind))
            return "No stems were found. If the plot has some, they are unlike those that the model was taught. Teach"
                    + " it further on this image, or try with no model.";
        String remedy = "heights".equals(kind) ? "lower minheight=" : "raise sensitivity=";
        return "No stems were found. If the plot has some, check source= and size=, or " + remedy + "."
                + ("aerial".equals(kind) ? " Teach Detector can learn trees that the detector does not know." : "");
    }
}
