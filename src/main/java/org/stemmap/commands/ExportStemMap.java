package org.stemmap.commands;

import ij.io.OpenDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.io.OutputFile;
import org.stemmap.io.geo.GeoJsonExport;
import org.stemmap.io.growth.IlandFormat;
import org.stemmap.io.growth.SortieFormat;
import org.stemmap.io.growth.SvsFormat;
import org.stemmap.io.growth.TreeList;
import org.stemmap.io.table.Table;
import org.stemmap.stand.MarkRole;

/** Writes the stem map to a file. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Export Stem Map...",
        first = "save format defaultspecies",
        help = "Writes the stems as CSV, as GeoJSON with the plot, or as a tree list for iLand, SORTIE-ND or SVS. The"
                + " file is written whole or not at all.",
        hidden = "seed")
public final class ExportStemMap extends StemCommand {
    private static final String TREE_LIST = "format=iland|sortie|svs";

    @Parameter(
            label = "Format",
            description =
                    "png is the map as a picture. auto is GeoJSON, SVS or PNG for a file that is named so, and else"
                            + " CSV.",
            choices = {"auto", "csv", "geojson", "iland", "sortie", "svs", "png"})
    @Shown(on = "Format")
    String format = "auto";

    @Parameter(label = "Mark of diameter", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String dbh = "";

    @Parameter(label = "Mark of height", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String height = "";

    @Parameter(label = "Mark of species", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String species = "";

    @Parameter(label = "Species where none is given", description = "For stems, or a whole map, without one.")
    @Shown(when = TREE_LIST)
    String defaultspecies = "";

    @Override
    protected Map<String, String> startingValues(Job job) {
        return fileBeside(job, ".csv");
    }
    /** A name for the file to save, in the folder that was last used. */
    static Map<String, String> fileBeside(Job job, String ending) {
        return Collections.singletonMap(
                "save",
                new File(
                                Objects.toString(OpenDialog.getDefaultDirectory(), System.getProperty("user.home")),
                                job.holder().title() + ending)
                        .getPath());
    }

    @Override
    protected String label(Option option, String unit) {
        return option.isOutput() ? "Save as" : super.label(option, unit);
    }

    @Override
    protected void requireEnding(Option option, String ending) {
        MapFormat.of(format, ending);
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = job.document();
        MapFormat chosen = MapFormat.of(
                format,
                OutputFile.ending(
                        require(save, "Give the file to write with save=.").toPath()));
        Table stems = document.table();
        job.save(save, writer(job, chosen, stems));
        setResults(job, stems, false);
        job.note("Exported " + Numbers.count(document.map.size(), "stem") + " to " + save + ".");
    }

    private Consumer<Path> writer(Job job, MapFormat chosen, Table stems) {
        switch (chosen) {
            case GEOJSON:
                return file -> GeoJsonExport.save(job.map(), file, job.progress);
            case PNG:
                return file -> OutputFile.write(
                        file, out -> ImageIO.write(Pictures.of(job.holder(), Integer.MAX_VALUE), "png", out));
            case ILAND:
                return file -> new IlandFormat(trees(job, "iLand")).save(file, job::note, job.progress);
            case SORTIE:
                return file -> new SortieFormat(trees(job, "SORTIE-ND")).save(file, job::note, job.progress);
            case SVS:
                return file -> new SvsFormat(trees(job, "SVS")).save(file, job::note, job.progress);
            default:
                return file -> stems.save(file, job.progress);
        }
    }

    private TreeList trees(Job job, String model) {
        Map<MarkRole, String> marks = new EnumMap<>(MarkRole.class);
        marks.put(MarkRole.DIAMETER, dbh);
        marks.put(MarkRole.HEIGHT, height);
        marks.put(MarkRole.SPECIES, species);
        return new TreeList(job.map(), model, marks, defaultspecies);
    }
}
