package org.stemmap.io.field;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.InputFile;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.ExportNotes;
import org.stemmap.io.geo.Ground;
import org.stemmap.io.geo.Layer;
import org.stemmap.io.geo.Layers;
import org.stemmap.io.table.DelimitedText;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.io.table.WorkbookSheets;
import org.stemmap.stand.Plot;

/** A field file as it was read: its table, and what a GIS file says beside its points. Immutable. */
public final class FieldFile {
    /** Every setting is left to be detected. */
    public static final TableFormat DETECT = new TableFormat(
            "",
            "",
            TableFormat.Delimiter.AUTO,
            TableFormat.Decimal.AUTO,
            PositionColumns.header(Collections.emptyList()));

    /** The rows to import. */
    public final FieldTable table;

    /** All rows of the file, which may tell more of a column than those of one plot do. */
    public final FieldTable whole;

    /** The layer that the table is from; empty for a plain table. */
    private final Optional<Layer> layer;

    private final List<Layer> layers;

    /** The plot that a text file states before its rows. */
    public final Optional<Plot> statedPlot;

    /** What was remarked in cutting the file into cells, as lines for the log. */
    public final List<String> notes;

    private FieldFile(FieldTable table, Optional<Layer> layer, List<Layer> layers, Optional<Plot> statedPlot) {
        this.table = table;
        this.layer = layer;
        this.layers = layers;
        this.statedPlot = statedPlot;
        whole = table;
        notes = Collections.emptyList();
    }

    private FieldFile(FieldFile file, FieldTable rows, List<String> notes) {
        table = rows;
        whole = file.whole;
        layer = file.layer;
        layers = file.layers;
        statedPlot = file.statedPlot;
        this.notes = Collections.unmodifiableList(new ArrayList<>(notes));
    }

    /** A table that comes from no file. */
    public static FieldFile of(FieldTable table) {
        return of(table, Optional.empty());
    }

    static FieldFile of(FieldTable table, Optional<Plot> statedPlot) {
        return new FieldFile(table, Optional.empty(), Collections.emptyList(), statedPlot);
    }

    /** As the other {@code read}, with the notes kept in the file. */
    public static FieldFile read(InputFile file, TableFormat format, Progress progress) {
        List<String> notes = new ArrayList<>();
        FieldFile read = read(file, format, notes::add, progress);
        return new FieldFile(read, read.table, notes);
    }

    /** Reads delimited text, an Excel workbook or a GIS file, told apart by their content. */
    public static FieldFile read(InputFile file, TableFormat format, Consumer<String> notes, Progress progress) {
        List<Layer> layers = layers(file, format.encoding, notes, progress);
        if (layers.isEmpty()) return readTable(file, format, notes, progress);
        Layer points = Layers.choose(layers, Layer::hasPoints, format.sheet, "layer")
                .orElseThrow(() -> new StemMapException(
                        file.name() + " has no points, so no stems. A file of polygons serves as boundary=."));
        return new FieldFile(points.table(file.name()), Optional.of(points), layers, Optional.empty());
    }

    /** None for a file that is no GIS file. */
    static List<Layer> layers(InputFile file, String encoding, Consumer<String> notes, Progress progress) {
        try {
            return Layers.read(file, encoding, notes, progress);
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }

    private static FieldFile readTable(InputFile file, TableFormat format, Consumer<String> notes, Progress progress) {
        StemMapException.require(
                !file.startsWith(0xD0, 0xCF, 0x11, 0xE0),
                file.name() + " is an old (.xls) or password-protected Excel file. Save it as .xlsx or CSV.");
        boolean workbook = file.startsWith('P', 'K', 3, 4);
        StemMapException.require(
                workbook || format.sheet.isEmpty(),
                "sheet= is for Excel workbooks and layer= for GIS files, and " + file.name() + " is neither.");
        try {
            Optional<FieldFile> pattern = workbook ? Optional.empty() : ProgramitaFile.read(file, format, progress);
            if (!workbook && !pattern.isPresent()) pattern = PointProcessFile.read(file, format, notes, progress);
            if (pattern.isPresent()) return pattern.get();
            FieldTable table = workbook
                    ? WorkbookSheets.read(file, format, notes, progress)
                    : readText(file, format, notes, progress);
            return of(TableRepairs.of(table, format, notes), Optional.empty());
        } catch (IOException | RuntimeException e) {
            throw file.unreadable(e);
        }
    }

    private static FieldTable readText(InputFile file, TableFormat format, Consumer<String> notes, Progress progress)
            throws IOException {
        List<String> remarks = new ArrayList<>();
        FieldTable table = DelimitedText.read(file, format, remarks::add, progress);
        Optional<String> page = format.encoding.isEmpty() ? HeadingScript.of(file, table) : Optional.empty();
        if (!page.isPresent()) {
            remarks.forEach(notes);
            return table;
        }
        notes.accept(file.name() + " was read as " + page.get() + ", in which its headings make sense.");
        return DelimitedText.read(file, format.in(page.get()), notes, progress.serial());
    }

    /** The same file with only some of its rows. */
    public FieldFile with(FieldTable rows) {
        return new FieldFile(this, rows, notes);
    }

    /** Whether the rows are the points of a GIS file. */
    public boolean isLayer() {
        return layer.isPresent();
    }

    public ExportNotes exported() {
        return layer.map(own -> own.exported).orElse(ExportNotes.NONE);
    }

    /** The system that the user gave with this option, or else the file's own. */
    public Optional<Crs> system(Optional<Crs> given, String option) {
        return given.isPresent() ? given : layer.flatMap(own -> system(own, option));
    }

    /** Refuses one that is not known. */
    static Optional<Crs> system(Layer layer, String option) {
        if (layer.system.isEmpty() || layer.system.startsWith("LOCAL_CS")) return Optional.empty();
        return Optional.of(Crs.find(layer.system)
                .orElseThrow(() -> new StemMapException(
                        "The coordinate system of " + layer.name + " is not recognised (" + Words.shorten(layer.system)
                                + "). Name it with " + option + "=, as an EPSG code such as EPSG:32633.")));
    }

    /** The layers with polygons that may be the plot: the points' own, or else the others. */
    public List<Layer> outlines() {
        return layer.filter(own -> !own.areas.isEmpty())
                .map(Collections::singletonList)
                .orElse(layers.stream()
                        .filter(other -> !other.areas.isEmpty() && !other.hasPoints())
                        .collect(Collectors.toList()));
    }

    /** The ground that a layer's polygons cover, in the coordinates of a map. */
    public static Plot outline(Layer layer, Optional<Crs> system, Optional<Ground> ground, Consumer<String> notes) {
        return BoundaryFile.placed(BoundaryFile.union(layer.areas), system, ground, notes);
    }

    public boolean isOwn(Layer other) {
        return layer.isPresent() && layer.get() == other;
    }
}
