package org.stemmap.commands;

import java.time.Year;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.ImageIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.FreeNames;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.io.FileNames;
import org.stemmap.io.OutputFile;
import org.stemmap.io.geo.GeoJsonExport;
import org.stemmap.io.geo.GeoPackageWriter;
import org.stemmap.io.geo.KmlExport;
import org.stemmap.io.geo.ShapefileWriter;
import org.stemmap.io.growth.GrowthModel;
import org.stemmap.io.growth.TreeListOptions;
import org.stemmap.io.table.Table;
import org.stemmap.report.CrewSightings;
import org.stemmap.stand.MarkRole;

/** Writes the stem map to a file. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Export Stem Map...",
        first = "save format where sightings",
        help = "Writes the stems as a table, as a GIS layer with the plot and the coordinate system, or as a tree"
                + " list for iLand, SORTIE-ND, SVS or FVS. A file is written whole or not at all.",
        hidden = "seed")
public final class ExportStemMap extends StemCommand {
    private static final String TREE_LIST = "format=auto|iland|sortie|svs|fvs";

    @Parameter(
            label = "Format",
            description = "auto follows the file's ending. png is the map as a picture.",
            choices = {
                "auto",
                "csv",
                "xlsx",
                "shapefile",
                "geopackage",
                "kml",
                "geojson",
                "iland",
                "sortie",
                "svs",
                "fvs",
                "png"
            })
    @Shown(on = "Format")
    String format = "auto";

    @Parameter(label = "Only stems where", description = "Conditions such as to_cut=yes or dbh>=30; all if absent.")
    String where = "";

    @Parameter(
            label = "Add azimuth and distance",
            description = "From the plot's centre, so that a crew can find each tree with compass and tape.")
    boolean sightings;

    @Parameter(label = "Column of diameters", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String dbh = "";

    @Parameter(label = "Column of heights", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String height = "";

    @Parameter(label = "Column of species", description = "Found by its name if absent.")
    @Shown(when = TREE_LIST, kind = Shown.Kind.MARK)
    String species = "";

    @Parameter(label = "Species where none is given", description = "For stems, or a whole map, without one.")
    @Shown(when = TREE_LIST)
    String defaultspecies = "";

    @Parameter(
            label = "Missing heights",
            description = "fill takes them from a height-diameter curve that is fitted to the stand.",
            choices = {"measured", "fill"})
    @Shown(when = TREE_LIST)
    String heights = "measured";

    @Parameter(label = "FVS variant", description = "Its two letters, such as PN or SN.")
    @Shown(when = "format=auto|fvs")
    String variant = "";

    @Parameter(
            label = "Year of the inventory",
            description = "This year if absent.",
            required = false,
            min = "1",
            max = "9999")
    @Shown(when = "format=auto|fvs")
    Integer year;

    @Override
    protected Map<String, String> startingValues(Job job) {
        Map<String, String> values = new HashMap<>(fileBeside(job, ".csv"));
        // The condition of the last export would leave stems out of this one unnoticed.
        values.putAll(blank("where", "sightings"));
        return values;
    }

    /** A name for the file to save, in the folder that was last used. It is one that no file has, such as the sheet. */
    static Map<String, String> fileBeside(Job job, String ending) {
        return Collections.singletonMap("save", FreeNames.beside(job.holder(), ending));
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
        MapDocument document = chosenStems(job.document());
        if (sightings) {
            job.note(CrewSightings.note(document.map));
            document = document.with(CrewSightings.added(document.map));
        }
        export(job, document);
    }

    private void export(Job job, MapDocument document) {
        MapFormat chosen = MapFormat.of(
                format,
                FileNames.ending(
                        require(save, "Give the file to write with save=.").toPath()));
        Table stems = document.table();
        job.save(
                save,
                file -> job.note("Exported " + Numbers.count(write(job, chosen, document, stems, file), "stem") + " to "
                        + save + "."));
        setResults(job, stems, false);
    }

    /** The map with only the stems that where= asks for. */
    private MapDocument chosenStems(MapDocument document) {
        if (where.trim().isEmpty()) return document;
        BitSet chosen = ChosenStems.meeting(document, where);
        StemMapException.require(!chosen.isEmpty(), "No stem meets " + where + ", so nothing is written.");
        return document.with(document.map.stems().filter(chosen::get));
    }

    /** Gives the number of stems that the file holds. */
    private int write(Job job, MapFormat chosen, MapDocument document, Table stems, OutputFile file) {
        switch (chosen) {
            case ILAND:
            case SORTIE:
            case SVS:
            case FVS:
                return GrowthModel.valueOf(chosen.name())
                        .writer(document.map, options(), job::note)
                        .applyAsInt(file, job.progress);
            case GEOJSON:
                GeoJsonExport.save(document.map, file, job::note, job.progress);
                break;
            case SHAPEFILE:
                ShapefileWriter.save(document.map, file, job::note);
                break;
            case GEOPACKAGE:
                GeoPackageWriter.save(document.map, file, job::note, job.progress);
                break;
            case KML:
                KmlExport.save(document.map, file, job::note, job.progress);
                break;
            case XLSX:
                stems.saveWorkbook(file, job.progress);
                break;
            case PNG:
                file.write(out -> ImageIO.write(Pictures.of(job.holder(), document, Integer.MAX_VALUE), "png", out));
                break;
            default:
                stems.save(file, job.progress);
        }
        return stems.size();
    }

    private TreeListOptions options() {
        Map<MarkRole, String> marks = new EnumMap<>(MarkRole.class);
        marks.put(MarkRole.DIAMETER, dbh);
        marks.put(MarkRole.HEIGHT, height);
        marks.put(MarkRole.SPECIES, species);
        return new TreeListOptions(
                marks,
                defaultspecies,
                "fill".equals(heights),
                variant,
                year != null ? year : Year.now().getValue());
    }
}
