package org.stemmap.commands;

import java.util.Optional;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.ImportNotes;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.MapView;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.field.audit.EditedStand;
import org.stemmap.io.field.audit.ImportResult;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Opens a field file as a stem map. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Import Stem Map...",
        first = "open where unit dbh dbhunit plot width height radius boundary",
        help = "Reads a table of stems, by x and y or by azimuth and distance, and opens it as a map. Every other"
            + " column becomes a mark. It tells what it understood, and checks that this makes a forest. What could be"
            + " misread is refused or warned of, with options that were tried and settle it.",
        hidden = {"save", "seed"})
public final class ImportStemMap extends TableCommand {
    @Parameter(
            label = "Lay it on the current image",
            description = "Puts the stems on the open georeferenced image, in that image's coordinate system.")
    @Shown(on = FILE)
    boolean onimage;

    @Parameter(
            label = "Replace the current map",
            description = "Puts it in the place of the current image's map, as the stand window's remedies do.")
    boolean replace;

    @Override
    protected Optional<String> recent() {
        return Optional.of(macroLine());
    }

    @Override
    protected void execute(Job job) {
        AuditedImport reading = reading(job);
        FieldFile file = reading.open(source(), job.progress.part(0, 0.5));
        ImportResult imported = reading.of(file, () -> seed(job), job.progress.part(0.5, 1));
        StemMap map = imported.told(job::note);
        MapDocument document = placed(job, map);
        job.note("Imported " + map.describe() + " from " + open.getName() + ".");
        ImportNotes notes = notes(imported, document.map.stems());
        job.show(() -> new MapView(new MapImage(result)).keep(notes));
        if (onimage || replace) change(job, document);
        else open(job, new InputFile(source()).title(), document);
        offerStems(job, document);
    }

    private MapDocument placed(Job job, StemMap map) {
        if (onimage) return job.holder().aligned().laid(map, job::note);
        if (!replace) return MapDocument.onPage(map, MapStyle.USUAL);
        StemMapException.require(
                job.document().frame.isPage(),
                "The current map is on a picture. To put other stems on that, give onimage=true.");
        // A plot that the user has set since the first import is better than a new guess.
        StemMap now = job.map();
        boolean plotStays = map.plotGuessed()
                && !now.plotGuessed()
                && now.unit() == map.unit()
                && map.stems().inside(now.plot()).size() == map.size();
        if (!plotStays && map.plotGuessed() && !now.plotGuessed())
            job.note("Warning: the plot that you set does not hold all stems of this reading, so it was guessed anew.");
        if (!plotStays) return job.document().with(map);
        job.note("The plot stays as you set it: " + now.plot().describe(now.unit()) + ".");
        return job.document().with(new StemMap(map.stems(), now.plot(), false, map.survey()).doubting(map.doubts()));
    }

    private ImportNotes notes(ImportResult imported, Stems stems) {
        return new ImportNotes(
                macroLine(),
                imported.understood,
                imported.findings.stream()
                        .map(finding -> new ImportNotes.Finding(
                                finding.text(),
                                finding.severity == ImportFinding.Severity.WARNING,
                                finding.column,
                                stems.select(finding.stems()),
                                (before, after) -> EditedStand.settles(finding.kind, before, after)))
                        .collect(Collectors.toList()));
    }
}
