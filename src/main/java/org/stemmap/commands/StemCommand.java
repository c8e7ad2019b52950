package org.stemmap.commands;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileInfo;
import ij.measure.ResultsTable;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.stemmap.common.Limits;
import org.stemmap.common.Parallel;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.ResultWindows;
import org.stemmap.inference.TestSettings;
import org.stemmap.io.OutputFile;
import org.stemmap.io.Table;
import org.stemmap.statistics.Correction;

/** What all commands share: the seed, the saving of the table, and the order of checking, computing and showing. */
public abstract class StemCommand implements Command {
    /** A report's macro repeats the map's history, and must not write over what the earlier commands saved. */
    private static final Predicate<Option> REPEATED = option -> !option.isOutput();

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

    @Parameter(description = "The image to work on; the current one if absent.", required = false)
    ImagePlus image;

    @Parameter(description = "The image that holds the new or changed stem map.", type = ItemIO.OUTPUT)
    ImagePlus result;

    @Parameter(description = "The command's table, if it has one.", type = ItemIO.OUTPUT)
    ResultsTable table;

    final Settings settings = new Settings(this);
    /**
     * Runs once the work has succeeded, before any window opens: ImageJ records the selection of a new window at once.
     */
    Runnable whenDone = () -> {};

    StemCommand() {}
    /**
     * Checks the parameters, does the work, and shows it. Bad input throws an exception whose message names the cause.
     */
    @Override
    public final void run() {
        IJ.resetEscape();
        IJ.showStatus(name() + " (Esc cancels)");
        StatusBar progress = new StatusBar();
        Job job = new Job(target(), progress);
        try {
            settings.settle(job::note);
            for (Option option : settings.options) {
                if (option.isOutput() && !option.text(this).isEmpty())
                    OutputFile.requireWritable(Paths.get(option.text(this)));
            }
            Parallel.cancellable(progress, () -> execute(job));
            job.deliver(whenDone);
        } catch (OutOfMemoryError e) {
            throw new StemMapException(Limits.outOfMemory(), e);
        } catch (InvalidPathException e) {
            throw new StemMapException("That is no file name: " + e.getMessage(), e);
        } finally {
            progress.end();
        }
    }

    abstract void execute(Job job);
    /** Whether the command has no use without a stem map, so that the menu offers to make one. */
    boolean needsMap() {
        return true;
    }
    /** The dialog's first values that depend on the image, by option. They replace remembered ones. */
    Map<String, String> startingValues(Job job) {
        return Collections.emptyMap();
    }
    /** Fills in the dialog's drop-down lists and its preview. */
    void preview(Job job, Preview preview) {
        job.findImage()
                .filter(MapImage::hasMap)
                .map(holder -> holder.document().map.stems())
                .ifPresent(stems -> {
                    for (Option option : settings.options) {
                        if (option.kind == Shown.Kind.MARK) preview.offers.put(option.key, stems.markNames());
                        if (option.kind == Shown.Kind.VALUE)
                            preview.offers.put(
                                    option.key,
                                    stems.findMark(settings.text("by"))
                                            .map(mark -> mark.levels(500))
                                            .orElse(Collections.emptyList()));
                    }
                });
    }
    /** Whether the command works from something that the user drew, which its macro line does not hold. */
    boolean readsSelection() {
        return false;
    }

    /** Takes off the image what a preview drew there. */
    void clearPreview(Job job) {}

    /** Whether the dialog has room for a picture. */
    boolean hasPicture() {
        return false;
    }
    /** The options of the chosen preset, which fill in those that were not given. */
    String presetOptions() {
        return "";
    }
    /** The unit of the lengths in the dialog's labels. */
    String lengthUnit(Job job) {
        return job.findImage()
                .map(holder -> holder.document().map.unit().toString())
                .orElse("m");
    }

    String label(Option option, String unit) {
        return option.parameter.label().replace("{unit}", unit);
    }

    final About about() {
        return getClass().getAnnotation(About.class);
    }

    final String name() {
        return about().title().replace("...", "");
    }

    final ImagePlus target() {
        return image != null ? image : WindowManager.getCurrentImage();
    }

    final long seed(Job job) {
        if (seed == null) {
            seed = (long) new SplittableRandom().nextInt(1_000_000_000);
            job.note(name() + " drew seed=" + seed + ".");
        }
        return seed;
    }

    final String macroLine() {
        return MacroText.call(about().title(), settings.line(REPEATED));
    }
    /** As {@link #macroLine}, with the files to save too. */
    final String wholeMacroLine() {
        return MacroText.call(about().title(), settings.line(option -> true));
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

    final void setResults(Job job, Table rows, boolean window) {
        job.show(() -> table = ResultWindows.setResults(rows, window));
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
        FileInfo file = holder.image.getOriginalFileInfo();
        boolean first = document.history.isEmpty() && file != null && file.directory != null;
        MapDocument opened = first ? document.madeBy("open(" + MacroText.literal(file.getFilePath()) + ");") : document;
        MapDocument made = (readsSelection() ? opened.byHand() : opened).madeBy(macroLine());
        result = holder.image;
        job.show(() -> holder.put(made));
    }
    /** For commands whose table is the stems, where it is wanted only with save=. */
    final void offerStems(Job job, MapDocument document) {
        if (save != null) publish(job, document.table(), false);
    }

    /** A choice as the layers below take it: empty where it is left to them. */
    static String stated(String choice) {
        return "auto".equals(choice) ? "" : choice;
    }

    /** Null where it is left to the function. */
    static Correction correction(String choice) {
        return "auto".equals(choice) ? null : Words.constant(Correction.class, choice);
    }

    /** The global test at the 5% level, with this run's seed. */
    final TestSettings test(Job job, int simulations, String checks) {
        return TestSettings.global(simulations, seed(job)).withChecks("on".equals(checks));
    }

    static double orNaN(Double value) {
        return value == null ? Double.NaN : value;
    }

    static <T> T require(T value, String message) {
        StemMapException.require(value != null, message);
        return value;
    }
}
