package org.stemmap.commands;

import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.forms.Form;
import org.stemmap.forms.Job;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.ResultTables;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.io.table.Table;
import org.stemmap.report.ReadableTable;
import org.stemmap.statistics.Correction;

/** What all commands share: the seed, the saving of the table, and the ways of handing over a map. */
public abstract class StemCommand extends Form {

    @Parameter(
            label = "Seed",
            description =
                    "Makes a run repeat exactly, on any number of threads. Without it a seed is drawn and reported.",
            required = false)
    @Shown(on = "Output")
    Long seed;

    @Parameter(
            label = "Save table as",
            description = "The file to write: the command's table as CSV, unless the command says otherwise.",
            required = false,
            style = "save")
    File save;

    @Parameter(
            label = "Overwrite sources",
            description = "Writes over a file that was read, or that changed since it was opened, with no copy kept.")
    @Shown(macroOnly = true)
    boolean overwrite;

    @Parameter(description = "The image to work on; the current one if absent.", required = false)
    ImagePlus image;

    @Parameter(description = "The image that holds the new or changed stem map.", type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(description = "The command's table, if it has one.", type = ItemIO.OUTPUT)
    ResultsTable table;

    StemCommand() {}

    @Override
    protected final void aim(ImagePlus chosen) {
        image = chosen;
    }

    @Override
    protected final ImagePlus target() {
        return image != null ? image : WindowManager.getCurrentImage();
    }

    @Override
    protected final boolean overwrites() {
        return overwrite;
    }

    final long seed(Job job) {
        if (seed == null) {
            seed = (long) new SplittableRandom().nextInt(1_000_000_000);
            job.note(name() + " drew seed=" + seed + ".");
        }
        return seed;
    }

    /** The macro that makes the map and then runs this command again. */
    final List<String> macro(Job job) {
        List<String> lines = new ArrayList<>(job.document().history);
        lines.add(wholeMacroLine());
        return lines;
    }
    /** Makes it the command's table: saved where that was asked for, and what getResult reads. */
    final void publish(Job job, Table rows, boolean window) {
        job.saveTable(save, () -> rows);
        setResults(job, rows, window);
    }

    /** A person gets a single wide row as a list in words, in a window of its own. */
    final void setResults(Job job, Table rows, boolean window) {
        boolean open = window && !job.isForWindow();
        boolean inWords = open && rows.size() == 1 && isForAPerson();
        job.show(() -> table = ResultTables.setResults(rows, open && !inWords));
        if (inWords) job.show(() -> ResultTables.show(ReadableTable.of(rows), name(), note -> {}));
    }
    /** Opens a map in a new image. */
    final void open(Job job, String title, MapDocument document) {
        job.show(newPage(title, document).image::show);
    }

    final MapImage newPage(String title, MapDocument document) {
        MapImage page =
                MapImage.create(WindowManager.makeUniqueName(MapImage.recordable(title)), document.madeBy(macroLine()));
        result = page.image;
        return page;
    }
    /** Replaces the current image's map, with an undo. */
    final void change(Job job, MapDocument document) {
        MapImage holder = job.holder();
        MapDocument opened = holder.begun(document);
        MapDocument made = (readsSelection() ? opened.byHand() : opened).madeBy(macroLine());
        result = holder.image;
        job.show(() -> holder.put(made));
    }
    /** For commands whose table is the stems, where it is wanted only with save=. */
    final void offerStems(Job job, MapDocument document) {
        if (save != null) publish(job, document.table(), false);
    }

    /** Null where it is left to the function. */
    static Correction correction(String choice) {
        return "auto".equals(choice) ? null : Words.constant(Correction.class, choice);
    }

    /** The global test at the 5% level, with this run's seed. */
    final TestSettings test(Job job, int simulations, String checks) {
        return TestSettings.global(simulations, seed(job)).withChecks("on".equals(checks));
    }

    /** Starting values that empty these options, where those of the last time would not suit another map. */
    static Map<String, String> blank(String... keys) {
        return Arrays.stream(keys).collect(Collectors.toMap(key -> key, key -> ""));
    }

    static double orNaN(Double value) {
        return value == null ? Double.NaN : value;
    }

    static <T> T require(T value, String message) {
        StemMapException.require(value != null, message);
        return value;
    }
}
