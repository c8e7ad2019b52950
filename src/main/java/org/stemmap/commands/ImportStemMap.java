package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FileImport;
import org.stemmap.stand.StemMap;

/** Opens a field file as a stem map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Import Stem Map...",
        first = "open where unit plot width height radius boundary",
        help = "Reads a table of stems, by x and y or by azimuth and distance, and opens it as a map. Every other"
                + " column becomes a mark. What could be misread is refused, with the option that settles it.",
        hidden = {"save", "seed"})
public final class ImportStemMap extends TableCommand {
    @Parameter(
            label = "Lay it on the current image",
            description = "Puts the stems on the open georeferenced image, in that image's coordinate system.")
    @Shown(on = FILE)
    boolean onimage;

    @Override
    protected void execute(Job job) {
        FileImport reading = reading(job);
        StemMap map = reading.importer.map(
                reading.filtered(reading.read(source(), job::note, job.progress.part(0, 0.5))),
                () -> seed(job),
                job::note,
                job.progress.part(0.5, 1));
        MapDocument document =
                onimage ? job.holder().aligned().laid(map, job::note) : MapDocument.onPage(map, MapStyle.USUAL);
        job.note("Imported " + map.describe() + " from " + open.getName() + ".");
        if (onimage) change(job, document);
        else open(job, new InputFile(source()).title(), document);
        offerStems(job, document);
    }
}
