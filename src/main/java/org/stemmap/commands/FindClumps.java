package org.stemmap.commands;

import java.io.File;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.ResultWindow;
import org.stemmap.io.geo.Areas;
import org.stemmap.io.table.Table;
import org.stemmap.report.MosaicReport;
import org.stemmap.report.Result;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.Mosaic;
import org.stemmap.structure.Spacing;

/** Describes the stand as individuals, clumps and openings. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Find Clumps and Openings...",
        first = "distance opening export",
        help = "Joins stems that stand close together into clumps, and finds the openings that are far from every"
                + " stem. It gives the share of the trees in clumps of each size, a map of both, and each stem the"
                + " marks clump and clump_size.",
        hidden = "seed")
public final class FindClumps extends StemCommand {
    static final String DISTANCE = "Stems join a clump within ({unit})";
    static final String DISTANCE_HELP =
            "A stem is in a clump if it is at most this far from any one of its stems. 6 m if absent.";
    static final String OPENING = "Open ground begins at ({unit})";
    static final String OPENING_HELP = "An opening is farther than this from every stem. 9 m if absent.";

    @Parameter(label = DISTANCE, description = DISTANCE_HELP, required = false)
    @Shown(on = "Clumps and openings")
    Double distance;

    @Parameter(label = OPENING, description = OPENING_HELP, required = false)
    Double opening;

    @Parameter(
            label = "Stems where",
            description = "Conditions such as dbh>=15. The other stems are taken to be absent. All if absent.")
    @Shown(on = "Stems")
    String where = "";

    @Parameter(
            label = "Dead stems",
            description = "omit takes dead, cut and fallen stems to be absent.",
            choices = {"include", "omit"})
    String dead = "include";

    @Parameter(
            label = "Save clump sizes as",
            description = "A table with a row for each size of clump: its clumps, and its share of the trees and of"
                    + " the basal area.",
            required = false,
            style = "save")
    @Shown(on = "Output")
    File sizes;

    @Parameter(
            label = "Save GIS layer as",
            description = "The openings and the clumps as polygons, in a .gpkg, .shp, .zip, .geojson or .kml file.",
            required = false,
            style = "save")
    File export;

    @Override
    protected Map<String, String> startingValues(Job job) {
        return blank("where");
    }

    @Override
    protected void requireEnding(Option option, String ending) {
        if ("export".equals(option.key)) Areas.requireEnding(ending);
        else super.requireEnding(option, ending);
    }

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected void preview(Job job, Preview preview) {
        preview.picture = MosaicReport.map(mosaic(job)).at(95).pixels(100);
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.document();
        MapImage holder = job.holder();
        Mosaic mosaic = mosaic(job);
        Result found = MosaicReport.of("Clumps of " + holder.title(), mosaic);
        job.saveTable(sizes, () -> MosaicReport.bySize(mosaic));
        job.save(export, file -> MosaicReport.areas(mosaic, job.progress).save(file, job::note, job.progress));
        publish(job, found.table, true);
        Stems unmarked = unmarked(job, document.map.stems());
        change(job, document.with(unmarked.with(mosaic.clumpMark()).with(mosaic.sizeMark())));
        // The result does not rest on the marks that it makes, so a run at other distances must not outdate it.
        job.show(() -> holder.keep(found, macroLine(), document.map.with(unmarked)));
        if (!job.isForWindow()) job.show(() -> ResultWindow.show(found, Optional.of(holder)));
    }

    private Mosaic mosaic(Job job) {
        StemMap map = job.map();
        BitSet chosen = ChosenStems.meeting(job.document(), where);
        StemMapException.require(map.size() > 0, "The stem map has no stems.");
        StemMapException.require(!chosen.isEmpty(), "No stem meets " + where + ".");
        Mosaic mosaic = new Mosaic(
                map,
                ChosenStems.diameters(map.stems(), "", where),
                chosen,
                "omit".equals(dead),
                new Spacing(map.unit(), orNaN(distance), orNaN(opening)),
                job.progress);
        job.note(MosaicReport.sentence(mosaic) + ". " + MosaicReport.shares(mosaic));
        mosaic.notes.forEach(job::note);
        return mosaic;
    }

    /** Without the two marks of an earlier run. One alone is the crew's own column, and stays under another name. */
    private static Stems unmarked(Job job, Stems stems) {
        Stems others = new Stems(
                stems.positions(),
                stems.marks().stream()
                        .filter(mark -> !Mosaic.MARKS.contains(mark.name()))
                        .collect(Collectors.toList()));
        if (others.marks().size() != stems.marks().size() - 1) return others;
        String own = stems.markNames().contains(Mosaic.CLUMP) ? Mosaic.CLUMP : Mosaic.CLUMP_SIZE;
        String renamed = Table.unusedName(own + "_before", new HashSet<>(stems.markNames()));
        job.note("Warning: the map had a column " + own + " of its own, which is now named " + renamed + ".");
        return others.with(stems.mark(own).renamed(renamed));
    }
}
