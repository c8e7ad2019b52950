package org.stemmap.commands;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.Pictures;
import org.stemmap.io.field.Duplicates;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.FileImport;
import org.stemmap.io.field.ImportRules;
import org.stemmap.io.field.Origins;
import org.stemmap.io.field.PositionColumns;
import org.stemmap.io.field.PositionReading;
import org.stemmap.io.field.SecondFile;
import org.stemmap.io.field.Sightings;
import org.stemmap.io.field.StemImport;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.Table;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/** A command that reads field files. */
public abstract class TableCommand extends PlotCommand {
    static final String FILE = "File";
    private static final int PREVIEW_ROWS = 20;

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
            label = "Layout",
            description =
                    "What positions are measured from: one origin, reference points, the four FIA subplots, or quadrat"
                            + " corners.",
            choices = {"single", "stations", "fia", "quadrats"})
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

    @Parameter(label = "Column of quadrat code", description = "Codes such as 0312, for column 3 and row 12.")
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
        return !unit.isEmpty() ? unit : "fia".equals(layout) ? "ft" : "m";
    }

    @Override
    protected final boolean hasRows() {
        return true;
    }

    final Path source() {
        return require(open, "Give the file to read with open=.").toPath();
    }

    private TableFormat format() {
        return new TableFormat(
                layer.isEmpty() ? sheet : layer,
                encoding,
                Words.constant(TableFormat.Delimiter.class, delimiter),
                Words.constant(TableFormat.Decimal.class, decimal),
                PositionColumns.header(Arrays.asList(x, y, azimuth, distance)));
    }

    final FileImport reading(Job job) {
        return new FileImport(format(), where, importer(job));
    }

    private StemImport importer(Job job) {
        Sightings sightings = new Sightings(
                Words.constant(Sightings.Angles.class, angles),
                declination,
                slope,
                Words.constant(Sightings.Slopes.class, slopeunit),
                bark,
                backsight);
        return new StemImport(
                new PositionReading(
                        Arrays.asList(x, y, azimuth, distance),
                        Words.constant(PositionReading.Coordinates.class, coordinates),
                        sightings,
                        origins(),
                        Crs.named(crs, "crs")),
                plotRequest(job),
                new ImportRules(
                        unit.isEmpty() && isPlotFromImage()
                                ? job.holder().document().map.unit().toString()
                                : unit,
                        dbhunit,
                        pool,
                        "drop".equals(outside),
                        Words.constant(Duplicates.class, duplicates)));
    }

    private Origins origins() {
        switch (layout) {
            case "stations":
                return Origins.stations(
                        new SecondFile(
                                require(stations, "layout=stations needs stations=, the table of reference points.")
                                        .toPath(),
                                stationcrs,
                                "stationcrs"),
                        station);
            case "fia":
                return Origins.fia(station);
            case "quadrats":
                StemMapException.require(
                        !quadrat.isEmpty() || !quadratx.isEmpty() && !quadraty.isEmpty(),
                        "layout=quadrats needs quadrat=, or quadratx= and quadraty=.");
                return quadrat.isEmpty()
                        ? Origins.quadrats(
                                quadratx,
                                quadraty,
                                quadratsize == null
                                        ? Double.NaN
                                        : StemMapException.positive("quadratsize", quadratsize),
                                quadratbase)
                        : Origins.quadratCodes(quadrat, orNaN(quadratsize), quadratbase);
            default:
                return Origins.ONE;
        }
    }

    /** The rows of the map that the dialog shows. */
    FieldFile previewed(FieldFile file, FileImport reading) {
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
                format(),
                String.join("\n", sheet, layer, encoding, delimiter, decimal, x, y, azimuth, distance),
                job::note,
                job.progress);
        FieldTable rows = file.table;
        List<String> names = rows.names();
        preview.rows = Table.of(IntStream.range(0, Math.min(100, names.size()))
                .mapToObj(column -> Mark.ofTexts(
                        names.get(column), Math.min(PREVIEW_ROWS, rows.size()), row -> rows.cell(row, column)))
                .toArray(Mark[]::new));
        for (Option option : settings.options) {
            if (option.kind == Shown.Kind.COLUMN) preview.offers.put(option.key, names);
            if (option.kind == Shown.Kind.VALUE && names.contains(settings.text("by")))
                preview.offers.put(option.key, rows.values(names.indexOf(settings.text("by")), 500));
        }
        preview.offers.put(
                "where",
                IntStream.range(0, Math.min(100, names.size()))
                        .boxed()
                        .flatMap(column -> {
                            List<String> values = rows.values(column, 41);
                            return values.size() < 2 || values.size() > Math.min(40, rows.size() / 3)
                                    ? Stream.empty()
                                    : values.stream().map(value -> names.get(column) + "=" + value);
                        })
                        .collect(Collectors.toList()));
        FileImport reading = reading(job);
        StemMap map =
                reading.importer.map(previewed(reading.filtered(file), reading), () -> seed, job::note, job.progress);
        preview.text = map.describe() + ".";
        preview.picture = Pictures.of(MapDocument.onPage(map, MapStyle.USUAL));
    }
}
