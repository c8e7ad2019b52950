package org.stemmap.forms;

import ij.IJ;
import ij.ImagePlus;
import ij.macro.Interpreter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.scijava.command.Command;
import org.stemmap.common.Limits;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.AskUser;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.Watcher;
import org.stemmap.io.Consent;
import org.stemmap.io.FileNames;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;

/**
 * A command as dialogs and macros see it: its options, its previews, and the order of checking, computing and
 * showing.
 */
public abstract class Form implements Command {
    /** A report's macro repeats the map's history, and must not write over what the earlier commands saved. */
    private static final Predicate<Option> REPEATED = option -> !option.isOutput() && !option.macroOnly;

    /** It only keeps the command until that is whole, and reads no parameter before then. */
    @SuppressWarnings("this-escape")
    public final Settings settings = new Settings(this);

    /**
     * Runs once the work has succeeded, before any window opens: ImageJ records the selection of a new window at once.
     */
    Runnable whenDone = () -> {};

    Caller caller = Caller.SCRIPT;

    /**
     * Checks the parameters, does the work, and shows it. Bad input throws an exception whose message names the cause.
     */
    @Override
    public final void run() {
        Watcher.start();
        IJ.resetEscape();
        IJ.showStatus(name() + " (Esc cancels)");
        if (leavesACoreIdle()) WarmUp.briefly();
        else WarmUp.stop();
        StatusBar progress = new StatusBar();
        Job job = new Job(target(), progress, consent(), caller);
        job.macroLine = this::macroLine;
        try (Transaction files = job.files) {
            caller.guard.run();
            settings.settle(job::note);
            files.declare(namedOutputs(job));
            // Closing the image ends the work as Esc does.
            Runnable watch = () -> {
                progress.check();
                job.requireImageOpen();
            };
            Parallel.cancellable(Progress.of(share -> {}, watch, 1), () -> execute(job));
            job.deliver(whenDone);
            if (caller.canBeAsked) recent().ifPresent(RecentFiles::add);
        } catch (OutOfMemoryError e) {
            throw new StemMapException(Limits.outOfMemory(), e);
        } catch (InvalidPathException e) {
            throw new StemMapException("That is no file name: " + e.getMessage(), e);
        } catch (RuntimeException e) {
            // Work on pixels that are taken away fails in many ways, and the closing is the cause of them all.
            job.requireImageOpen();
            throw e;
        } finally {
            progress.end();
        }
    }

    /** The macro line that opens again the file that this command has opened or saved as a map, if it has. */
    protected Optional<String> recent() {
        return Optional.empty();
    }

    /** Whether a person started it by mouse, and no macro waits for its table. */
    protected final boolean isForAPerson() {
        return caller.canBeAsked && Interpreter.getInstance() == null;
    }

    private Consent consent() {
        if (caller.canBeAsked) return new AskUser(name());
        return overwrites() ? Consent.OVERWRITE : Consent.KEEP_ORIGINALS;
    }

    /** The files that the options name for writing. The sources that are known by now are entered with the job. */
    private List<Path> namedOutputs(Job job) {
        List<Path> outputs = new ArrayList<>();
        List<Path> inputs = new ArrayList<>();
        for (Option option : settings.options) {
            if (!option.isFile() || option.text(this).isEmpty()) continue;
            Path file = Paths.get(option.text(this));
            if (option.isOutput()) requireEnding(option, FileNames.ending(file));
            (option.isOutput() ? outputs : inputs).add(file);
        }
        job.files.protect(() -> inputs);
        if (needsMap() && job.image != null) job.holder();
        prepare(job);
        return outputs;
    }

    /** Runs before the outputs are held against the disk, for a command that knows more about them. */
    protected void prepare(Job job) {}

    /** Whether a source may be written over with no copy kept. */
    protected abstract boolean overwrites();

    protected abstract void execute(Job job);

    /**
     * Refuses a file's ending, before any work, where it would not say what the file holds. That is a table unless
     * the command says otherwise.
     */
    protected void requireEnding(Option option, String ending) {
        Table.requireEnding(ending);
    }

    /** Whether the command has no use without a stem map, so that the menu offers to make one. */
    protected boolean needsMap() {
        return true;
    }

    /** Whether an analysis may be rehearsed beside it. Making a map takes one core, and an analysis comes next. */
    protected boolean leavesACoreIdle() {
        return !needsMap();
    }

    /** The dialog's first values that depend on the image, by option. They replace remembered ones. */
    protected Map<String, String> startingValues(Job job) {
        return Collections.emptyMap();
    }

    /** Fills in the dialog's drop-down lists and its preview. */
    protected void preview(Job job, Preview preview) {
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
    protected boolean readsSelection() {
        return false;
    }

    /** Takes off the image what a preview drew there. */
    protected void clearPreview(Job job) {}

    /** Whether the dialog has room for a picture. */
    protected boolean hasPicture() {
        return false;
    }

    /** Whether the dialog has room for the first rows of a file. */
    protected boolean hasRows() {
        return false;
    }

    /** The options of the chosen preset, which fill in those that were not given. */
    protected String presetOptions() {
        return "";
    }

    /** The unit of the lengths in the dialog's labels. */
    protected String lengthUnit(Job job) {
        return job.findImage()
                .map(holder -> holder.document().map.unit().toString())
                .orElse("m");
    }

    protected String label(Option option, String unit) {
        return option.parameter.label().replace("{unit}", unit);
    }

    public final About about() {
        return getClass().getAnnotation(About.class);
    }

    public final String name() {
        return about().title().replace("...", "");
    }

    public final String macroLine() {
        return MacroText.call(about().title(), settings.line(REPEATED));
    }

    /** As {@link #macroLine}, with the files to save too. */
    public final String wholeMacroLine() {
        return MacroText.call(about().title(), settings.line(option -> true));
    }

    /** The image to work on; null if none is open. */
    protected abstract ImagePlus target();

    /** Sets the image to work on, in the place of the current one. */
    protected abstract void aim(ImagePlus image);

    public static <F extends Form> F create(Class<F> type) {
        try {
            return type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
