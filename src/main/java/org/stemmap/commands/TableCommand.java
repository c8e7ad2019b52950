package org.stemmap.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.scijava.plugin.Parameter;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.audit.AuditedImport;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.stand.StemMap;

/** A command that reads field files. */
public abstract class TableCommand extends PlotCommand {
    static final String FILE = "File";

    @Parameter(
            label = "File",
            description = "A table of stems: CSV or other delimited text, an Excel workbook, Shapefile (also zipped),"
                    + " GeoPackage, KML, KMZ, GPX or GeoJSON. A batch also takes a folder.",
            required = false,
            style = "both")
    @Shown(on = FILE)
    File open;

    @Parameter(label = "Sheet", description = "The workbook's sheet, by name or number; found if absent.")
    String sheet = "";

    @Parameter(label = "Layer", description = "The layer of points in a GIS file that has several.")
    String layer = "";

    @Parameter(
            label = "Coordinate system",
            description = "An EPSG code such as EPSG:32633, where the file gives none or a wrong one.")
    String crs = "";

    @Parameter(label = "Only rows where", description = "Conditions such as plot=B2; status=live|sick; dbh>=10.")
    @Shown(kind = Shown.Kind.OFFERED)
    String where = "";

    @Parameter(
            label = "Leave out the rows",
            description = "Their numbers as an editor shows them, such as 8, 29, 40-52.")
    String skip = "";

    @Parameter(label = "Column of x", description = "By name or number; guessed if absent.")
    @Shown(kind = Shown.Kind.COLUMN)
    String x = "";

    @Parameter(label = "Column of y", description = "By name or number; guessed if absent.")
    @Shown(kind = Shown.Kind.COLUMN)
    String y = "";

    @Parameter(label = "or of azimuth", description = "Clockwise from north, or a bearing such as N 35 E.")
    @Shown(kind = Shown.Kind.COLUMN)
    String azimuth = "";

    @Parameter(label = "and of distance", description = "From the origin, or from the row's reference point.")
    @Shown(kind = Shown.Kind.COLUMN)
    String distance = "";

    @Parameter(label = "Unit of length", description = "Such as m or ft. If absent, what the heading says, or else m.")
    @Shown(kind = Shown.Kind.OFFERED)
    String unit = "";

    @Parameter(label = "Column of diameters", description = "Guessed from its name if absent.")
    @Shown(kind = Shown.Kind.COLUMN)
    String dbh = "";

    @Parameter(label = "or of girths", description = "They are divided by pi, and are in the unit of diameters.")
    @Shown(kind = Shown.Kind.COLUMN)
    String girth = "";

    @Parameter(label = "Unit of diameters", description = "If absent, what the heading says, or else cm.")
    @Shown(kind = Shown.Kind.OFFERED)
    String dbhunit = "";

    @Parameter(
            label = "Stems outside the plot",
            description = "Refuse the file and name the rows, or drop them.",
            choices = {"refuse", "drop"})
    String outside = "refuse";

    @Parameter(
            label = "Stems at one position",
            description = "Keep them, merge them into one of the same basal area, or move them slightly apart.",
            choices = {"keep", "merge", "jitter"})
    String duplicates = "keep";

    @Parameter(
            label = "Delimiter",
            description = "What parts the cells of a text file.",
            choices = {"auto", "comma", "semicolon", "tab", "bar", "space"})
    @Shown(on = "Format")
    String delimiter = "auto";

    @Parameter(
            label = "Decimal sign",
            description = "Needed only where a number such as 1,234 could be either.",
            choices = {"auto", "point", "comma"})
    String decimal = "auto";

    @Parameter(label = "Encoding", description = "Such as windows-1250; detected if absent.")
    String encoding = "";

    @Parameter(
            label = "Coordinates",
            description = "Whether x and y are lengths, or longitude and latitude.",
            choices = {"auto", "planar", "degrees"})
    String coordinates = "auto";

    @Parameter(
            label = "Put all plots and censuses in one map",
            description = "Without this, a file with several is refused.")
    boolean pool;

    @Parameter(
            label = "Count a tree once within ({unit})",
            description = "Leaves out a row that stands this near to an earlier one of about its size, as where tiles"
                    + " overlap.",
            required = false,
            min = "0")
    Double repeats;

    @Parameter(
            label = "Columns of a box",
            description =
                    "Its least x and y and its greatest, such as xmin, ymin, xmax, ymax. The stem is at its centre.")
    String box = "";

    @Parameter(
            label = "Layout",
            description =
                    "What positions are measured from: one origin, reference points, the four FIA subplots, or quadrat"
                            + " corners.",
            choices = {"single", "stations", "fia", "quadrats"})
    @Shown(on = "Layout")
    String layout = "single";

    @Parameter(
            label = "Table of reference points",
            description = "Their names, with x and y or azimuth and distance.",
            required = false)
    @Shown(when = "layout~stations")
    File stations;

    @Parameter(
            label = "Their coordinate system",
            description = "An EPSG code, where that file gives none and it is not the map's.")
    @Shown(when = "layout=stations")
    String stationcrs = "";

    @Parameter(label = "Column of reference point", description = "Guessed if absent.")
    @Shown(when = "layout=stations|fia", kind = Shown.Kind.COLUMN)
    String station = "";

    @Parameter(label = "or of its x", description = "Where each row has the position of its reference point.")
    @Shown(when = "layout~stations", kind = Shown.Kind.COLUMN)
    String stationx = "";

    @Parameter(label = "and of its y", description = "With the column of its x.")
    @Shown(when = "layout~stations", kind = Shown.Kind.COLUMN)
    String stationy = "";

    @Parameter(
            label = "Column of quadrat code",
            description = "Codes such as 0312, C12 or 3-12, for column 3 and row 12.")
    @Shown(when = "layout~quadrats", kind = Shown.Kind.COLUMN)
    String quadrat = "";

    @Parameter(
            label = "or of quadrat x",
            description = "The quadrat's column number, or without a quadrat size its west side.")
    @Shown(when = "layout~quadrats", kind = Shown.Kind.COLUMN)
    String quadratx = "";

    @Parameter(
            label = "and of quadrat y",
            description = "The quadrat's row number, or without a quadrat size its south side.")
    @Shown(when = "layout~quadrats", kind = Shown.Kind.COLUMN)
    String quadraty = "";

    @Parameter(label = "Quadrat size ({unit})", description = "The side of a quadrat.", required = false)
    @Shown(when = "layout~quadrats")
    Double quadratsize;

    @Parameter(
            label = "First quadrat's number",
            description = "Whether quadrats count from 0 or from 1.",
            min = "0",
            max = "1")
    @Shown(when = "layout~quadrats")
    int quadratbase = 1;

    @Parameter(label = "Column of subquadrat code", description = "Where x and y are offsets in parts of the quadrats.")
    @Shown(when = "layout=quadrats", kind = Shown.Kind.COLUMN)
    String subquadrat = "";

    @Parameter(label = "or of subquadrat x", description = "Its column within the quadrat, counted from 0 or from 1.")
    @Shown(when = "layout=quadrats", kind = Shown.Kind.COLUMN)
    String subquadratx = "";

    @Parameter(label = "and of subquadrat y", description = "Its row within the quadrat.")
    @Shown(when = "layout=quadrats", kind = Shown.Kind.COLUMN)
    String subquadraty = "";

    @Parameter(label = "Subquadrat size ({unit})", description = "The side of a subquadrat.", required = false)
    @Shown(when = "layout=quadrats")
    Double subquadratsize;

    @Parameter(
            label = "Column of the tree sighted from",
            description = "The tag of the tree that each stem was sighted from; guessed if absent.")
    @Shown(when = "layout=single", kind = Shown.Kind.COLUMN)
    String from = "";

    @Parameter(
            label = "Planting distances ({unit})",
            description = "Where x and y are the numbers of rows and trees: the step along each, such as 3, 2.5.")
    @Shown(when = "layout=single")
    String spacing = "";

    @Parameter(label = "Column of second distance", description = "For stems that were taped from two posts.")
    @Shown(when = "layout=single|stations", kind = Shown.Kind.COLUMN)
    String distance2 = "";

    @Parameter(label = "The two posts", description = "The x and y of each, such as 0, 0; 20, 0.")
    @Shown(when = "layout=single")
    String posts = "";

    @Parameter(label = "Column of second post", description = "Where the posts are among the reference points.")
    @Shown(when = "layout=stations & distance2!=", kind = Shown.Kind.COLUMN)
    String station2 = "";

    @Parameter(label = "Column of side", description = "L or R, as seen from the first post towards the second.")
    @Shown(when = "distance2!= or posts!=", kind = Shown.Kind.COLUMN)
    String side = "";

    @Parameter(
            label = "Angles",
            description = "The unit of azimuths. auto is what the heading says, or else degrees.",
            choices = {"auto", "degrees", "grads", "radians", "mils"})
    @Shown(on = "Compass")
    String angles = "auto";

    @Parameter(
            label = "Declination (degrees east)",
            description = "Added to each magnetic azimuth.",
            min = "-180",
            max = "180")
    double declination;

    @Parameter(
            label = "North of the azimuths",
            description = "In a coordinate system, true allows for the convergence of the meridians.",
            choices = {"grid", "true"})
    String north = "grid";

    @Parameter(label = "Column of slope", description = "Makes slope distances horizontal.")
    @Shown(kind = Shown.Kind.COLUMN)
    String slope = "";

    @Parameter(
            label = "Unit of slope",
            description = "auto is what the heading says, or else degrees.",
            choices = {"auto", "degrees", "percent"})
    @Shown(when = "slope!=")
    String slopeunit = "auto";

    @Parameter(label = "Distances end at the bark", description = "Adds half the diameter to each.")
    boolean bark;

    @Parameter(
            label = "Azimuths are back-sights",
            description = "They were taken from the stem towards the reference point.")
    boolean backsight;

    TableCommand() {}

    @Override
    protected final boolean needsMap() {
        return false;
    }

    @Override
    protected final boolean hasPicture() {
        return true;
    }

    @Override
    protected final String lengthUnit(Job job) {
        if (!unit.isEmpty()) return unit;
        return "fia".equals(layout) ? "ft" : "m";
    }

    @Override
    protected final boolean hasRows() {
        return true;
    }

    final Path source() {
        return require(open, "Give the file to read with open=.").toPath();
    }

    final AuditedImport reading(Job job) {
        ImportOptions options = ImportOptions.of(settings::text, plotRequest(job));
        boolean imageUnit = unit.isEmpty() && isPlotFromImage();
        return new AuditedImport(
                imageUnit
                        ? options.with(
                                ImportOption.UNIT,
                                job.holder().document().map.unit().toString())
                        : options);
    }

    /** The rows of the map that the dialog shows. */
    FieldFile previewed(FieldFile file, AuditedImport reading, Job job) {
        return file;
    }

    /** The files to read. The dialog shows the first. */
    List<Path> files() {
        return Collections.singletonList(source());
    }

    @Override
    protected final void preview(Job job, Preview preview) {
        preview.offers.put("unit", Arrays.asList("m", "ft", "cm", "dm", "yd", "unit"));
        preview.offers.put("dbhunit", Arrays.asList("cm", "mm", "in", "m"));
        if (open == null) {
            preview.text = "Choose a file, and its first rows and its map show here.";
            return;
        }
        FieldFile file = preview.lastRead.get(
                files().get(0),
                String.join("\n", sheet, layer, encoding, delimiter, decimal, skip, x, y, azimuth, distance, distance2),
                () -> new AuditedImport(ImportOptions.of(settings::text, PlotRequest.GUESS))
                        .open(files().get(0), job.progress));
        TablePreview.fill(preview, file.table, settings);
        AuditedImport reading = reading(job);
        StemMap map = reading.of(previewed(file, reading, job), () -> seed, job.progress)
                .told(job::note);
        preview.text = map.describe() + ".";
        preview.picture = Pictures.of(MapDocument.onPage(map, MapStyle.USUAL));
    }
}
