package org.stemmap.forms;

import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.GeoImages;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.MapSources;
import org.stemmap.imagej.ResultWindow;
import org.stemmap.io.Consent;
import org.stemmap.io.OutputFile;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.report.Result;
import org.stemmap.stand.StemMap;

/**
 * One run of a command. The command computes and hands over what is to be saved and shown, and only then does any of it
 * happen. So a refusal or Esc leaves what was open as it was, and a preview is a run that is never delivered.
 */
public final class Job {
    public final Progress progress;
    public final List<String> notes = Collections.synchronizedList(new ArrayList<>());

    /** The transaction of all that the command writes. Whoever delivers the job closes it. */
    public final Transaction files;

    private final List<Runnable> writers = new ArrayList<>();
    private final List<Runnable> displays = new ArrayList<>();
    final ImagePlus image;

    /** The current image, and the holder of its map. They differ where the current image shows a result. */
    private final Optional<MapImage> window;

    private final Optional<MapImage> holder;

    /** Whether the command has drawn on the current image, whose sources are then its own. */
    private volatile boolean usedImage;

    /** The map as the command first read it, or null before that. */
    private volatile StemMap analysed;

    /** The line that repeats the command. It is asked for when the work is done, and so holds a seed that was drawn. */
    Supplier<String> macroLine = () -> "";

    private final Caller caller;

    /** A job that is never delivered, as for a preview. */
    public Job(ImagePlus image, Progress progress) {
        this(image, progress, Consent.KEEP_ORIGINALS, Caller.SCRIPT);
    }

    /** The image is the one that was current when the command began, or null. */
    Job(ImagePlus image, Progress progress, Consent consent, Caller caller) {
        this.caller = caller;
        this.image = image;
        this.progress = progress;
        holder = Optional.ofNullable(image).map(MapImage::behind);
        window = Optional.ofNullable(image).map(MapImage::new);
        files = new Transaction(consent, this::note);
        files.protect(() -> usedImage ? MapSources.of(holder.get()) : Collections.emptySet());
        files.protect(MapSources::ofOpenImages);
    }

    public void note(String text) {
        notes.add(text);
    }

    public void warn(List<String> warnings) {
        warnings.forEach(warning -> note("Warning: " + warning));
    }

    Optional<MapImage> findImage() {
        return isImageClosed() ? Optional.empty() : holder;
    }

    /** Whether the current image has been closed since the job began. */
    boolean isImageClosed() {
        return window.filter(MapImage::isClosed).isPresent();
    }

    /** Refuses to go on once an image that the command draws on has been closed. */
    void requireImageOpen() {
        if (usedImage && isImageClosed()) throw new ImageClosed();
    }
    /** The current image, with or without a stem map. */
    public MapImage holder() {
        usedImage = image != null;
        requireImageOpen();
        return findImage()
                .orElseThrow(
                        () -> new StemMapException("No image is open. Open an image first, or use Import Stem Map."));
    }
    /** The current image's stem map. Refuses where there is none. */
    public MapDocument document() {
        StemMapException.require(
                image != null,
                "There is no stem map, since no image is open. Use Import Stem Map or Open Sample Stem Map first.");
        if (analysed == null) GeoImages.restoreMap(holder());
        StemMapException.require(
                holder().hasMap(),
                "The image " + holder().image.getTitle()
                        + " has no stem map. Make one with Stem Map from Selection, Detect Stems or Import Stem Map.");
        MapDocument document = holder().heeded();
        if (analysed == null) analysed = document.map;
        return document;
    }

    public StemMap map() {
        return document().map;
    }
    /** Writes a file if one was named. */
    public void save(File file, Consumer<OutputFile> writer) {
        if (file != null) writers.add(() -> writer.accept(files.file(file.toPath())));
    }

    public void saveTable(File file, Supplier<Table> table) {
        save(file, output -> table.get().save(output, progress.part(1, 1)));
    }

    public void show(Runnable display) {
        displays.add(display);
    }
    /** Shows a result in a window from which commands still reach the map. The consumer may add buttons to it. */
    public void showResult(Result result, Consumer<ImagePlus> window) {
        keep(result);
        if (!isForWindow()) show(() -> window.accept(ResultWindow.show(result, Optional.of(holder()))));
    }

    public void showResult(Result result) {
        showResult(result, window -> {});
    }

    /** Whether the stand window runs the command, and shows its results in the place of their own windows. */
    public boolean isForWindow() {
        return caller.isStandWindow();
    }

    /** Adds it to the map's kept results. A stem that was edited while the command ran makes it outdated at once. */
    public void keep(Result result) {
        StemMap from = analysed != null ? analysed : holder().document().map;
        show(() -> holder().keep(result, macroLine.get(), from));
    }

    /** Adds it to the kept results of a map that the command has made. */
    public void keep(Result result, MapImage made) {
        made.keep(result, macroLine.get(), made.document().map);
    }

    /** The result whose window is the current image, or else the last one of the current map. */
    public Optional<Result> findResult() {
        Optional<Result> shown = Optional.ofNullable(image).flatMap(ResultWindow::in);
        return shown.isPresent() ? shown : findImage().flatMap(MapImage::lastResult);
    }

    /** Writes the files, all or none, and only then tells and shows the rest. */
    void deliver(Runnable beforeShowing) {
        progress.check();
        writers.forEach(Runnable::run);
        progress.check();
        requireImageOpen();
        files.commit();
        beforeShowing.run();
        caller.listener.ifPresent(notes::forEach);
        // The stand window shows the notes itself, and the log gets them too only if it is open already.
        if (!isForWindow() || IJ.getLog() != null)
            notes.forEach(note -> IJ.log(note.replaceAll("\\s+", " ").replaceFirst("^(?=\\\\|Stem Map:)", " ")));
        findImage().ifPresent(MapImage::reveal);
        displays.forEach(Runnable::run);
    }
}
