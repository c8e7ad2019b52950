package org.stemmap.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.stemmap.report.Result;
import org.stemmap.stand.StemMap;

/**
 * What lasts of a map only while its picture is open. It is kept beside the image and not on it, since Revert replaces
 * an image's properties.
 *
 * <p>Its own monitor guards it, and the event thread takes that monitor. So a thread that holds it must never wait for
 * the user, for the event thread, or for ImageJ's list of windows, which even a line in the log may need.
 */
final class OpenMap {
    /** A property that goes missing when Revert or Open Next replaces them all. */
    private static final String TOUCHED = "StemMap.touched";

    /** Guarded by itself. Nothing else is locked while it is held. */
    private static final Map<ImagePlus, OpenMap> ALL = new WeakHashMap<>();

    final Deque<MapDocument> undo = new ArrayDeque<>();
    final Deque<MapDocument> redo = new ArrayDeque<>();

    /** The stored text, and the document that it holds. Both are null before the map is first read. */
    volatile String text;

    volatile MapDocument document;

    /** The picture as it was when the map was last shown on it, or null if that is not known. */
    Fingerprint fingerprint;

    /** What ImageJ's last command is likely to have done to the picture. */
    volatile PictureMove.Expected expected = PictureMove.Expected.NOTHING;

    /** Whether a command has stopped to say that the picture cannot be followed. */
    boolean toldAdrift;

    /** From the picture's pixels to those of its file, and that file's width and height. */
    volatile AffineTransform toFile = new AffineTransform();

    volatile Dimension fileSize;

    /** The file that Open GeoTIFF read, which ImageJ is not told of so that Save cannot write over it. */
    Path source;

    /** Whether the map has changes that no file holds. */
    volatile boolean unsaved;

    /** Whether Stem Map has raised ImageJ's flag for changes again, after a save that did not seem to hold the map. */
    volatile boolean flagRaised;

    /** The image's file at the last of those changes, or null if it had none. */
    volatile FileInfo fileAtChange;

    final FileVersion version = new FileVersion();

    /** The recovery file that its edits are written to, or null before the first edit by hand. */
    volatile Path recovery;

    volatile boolean recoveryOffered;

    /** The thread of the last Open Next or Revert from the menu, or null. */
    volatile Thread busyWith;

    /** Whether the window has gone on to another picture, which has an OpenMap of its own. */
    volatile boolean replaced;

    /** What each import into this image found, by its line in the history. */
    final Map<String, ImportNotes> importNotes = new ConcurrentHashMap<>();

    /** The mark and value for each number key from 1, as the stand window's palette has them. Empty with no palette. */
    volatile List<Map<String, String>> keyedValues = Collections.emptyList();

    final KeptResults results = new KeptResults();

    /** The last result, and the map that it was computed from. */
    Result result;

    StemMap resultOf;

    /** The path of the image's file when the image was last seen whole, or empty if it had none. */
    private String lastPath = "";

    private final Queue<String> untold = new ConcurrentLinkedQueue<>();
    private volatile String lastTold = "";

    static OpenMap of(ImagePlus image) {
        synchronized (ALL) {
            OpenMap open = ALL.get(image);
            String path = pathOf(image);
            // Open Next loads a file as Revert does, and only the name tells the two apart.
            if (open != null && !isTouched(image) && !path.isEmpty() && !path.equals(open.lastPath)) {
                open.replaced = true;
                open = null;
            }
            if (open == null) ALL.put(image, open = new OpenMap());
            open.lastPath = path;
            if (open.document == null && !isTouched(image)) touch(image);
            return open;
        }
    }

    private static String pathOf(ImagePlus image) {
        FileInfo file = image.getOriginalFileInfo();
        return file == null || file.directory == null || file.directory.isEmpty() ? "" : file.getFilePath();
    }

    /** Marks the image's properties, so that it shows when they are replaced. */
    static void touch(ImagePlus image) {
        image.setProperty(TOUCHED, true);
    }

    /** A closed image has lost its properties too, but is still the picture that it was. */
    static boolean isTouched(ImagePlus image) {
        return image.getProperty(TOUCHED) != null || !image.isProcessor();
    }

    /** Whether the image's map has been read or made since it was opened. */
    static boolean isKnown(ImagePlus image) {
        return of(image).document != null;
    }

    /** The images for which that is so. */
    static List<ImagePlus> known() {
        List<ImagePlus> images = new ArrayList<>();
        synchronized (ALL) {
            ALL.forEach((image, open) -> {
                if (open.document != null) images.add(image);
            });
        }
        return images;
    }

    static void forget(ImagePlus image) {
        synchronized (ALL) {
            ALL.remove(image);
        }
    }

    /** Whether ImageJ is just putting another picture into the window, so that the image must be left alone. */
    boolean isBusy() {
        Thread thread = busyWith;
        return thread != null && thread.isAlive();
    }

    /** Holds a line for the log until {@link #flush}. The same line is not told twice in a row. */
    void tell(String line) {
        if (!line.equals(lastTold)) untold.add(line);
        lastTold = line;
    }

    /** Writes the held lines to the log, unless this thread may not wait for that. The watcher then does it. */
    void flush() {
        if (untold.isEmpty() || Thread.holdsLock(this) || IJ.getInstance() != null && EventQueue.isDispatchThread())
            return;
        for (String line = untold.poll(); line != null; line = untold.poll()) IJ.log(line);
    }
}
