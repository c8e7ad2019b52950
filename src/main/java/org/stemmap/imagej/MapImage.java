package org.stemmap.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.awt.Dimension;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.report.Result;
import org.stemmap.stand.StemMap;

/**
 * An image as the holder of a stem map: it stores the document, shows it, and keeps earlier documents for undo. The
 * {@link Follower} reads it back.
 */
public final class MapImage {
    /** The refusal of {@link #requireOpen}, which no other value in a dialog can mend. */
    public static final String CLOSED = "The image was closed before the command was done, so nothing is changed.";

    static final String STORED = "StemMap";
    private static final String SOURCE = "StemMap.source";

    /** Undo keeps this many steps, and fewer where they would hold more than a few million stems together. */
    private static final int UNDO_STEPS = 200;

    private static final int UNDO_STEMS = 4_000_000;

    private static final String ADRIFT =
            "The picture was moved or changed in a way that its stem map cannot follow, so the stems are no longer on"
                + " their trees. They keep their ground coordinates, and can still be analysed and exported: run the"
                + " command again for that. To put them back on the picture, undo that change, use File > Revert, or"
                + " give control points with Calibrate Stem Map.";

    public final ImagePlus image;
    final OpenMap open;

    public MapImage(ImagePlus image) {
        this.image = image;
        open = OpenMap.of(image);
    }

    /** The image that a result window was made from, while that still shows the same picture, or else the image. */
    public static MapImage behind(ImagePlus image) {
        Object link = image.getProperty(SOURCE);
        if (!(link instanceof MapImage)) return new MapImage(image);
        MapImage source = new MapImage(((MapImage) link).image);
        return ((MapImage) link).open.replaced || source.image.getProp(STORED) == null ? new MapImage(image) : source;
    }

    /** Every open image, with or without a map. The event thread must not call this: see {@link Watcher}. */
    static List<MapImage> allOpen() {
        int[] ids = WindowManager.getIDList();
        return Arrays.stream(ids == null ? new int[0] : ids)
                .mapToObj(WindowManager::getImage)
                .filter(Objects::nonNull)
                .map(MapImage::new)
                .collect(Collectors.toList());
    }

    /** A new page, not yet shown. */
    public static MapImage create(String title, MapDocument document) {
        MapImage page = new MapImage(new PageImage(title, blankPage(document.frame)));
        page.show(document);
        return page;
    }

    /** Lets commands that are run on a result window reach this map. */
    public ImagePlus link(ImagePlus result) {
        result.setProperty(SOURCE, this);
        return result;
    }

    /** ImageJ's recorder writes a window's title into macros as it is, so it must hold nothing that ends a string. */
    public static String recordable(String title) {
        return title.replaceAll("[\"\\\\\\p{Cntrl}]", "'");
    }

    public String title() {
        return image.getTitle().replaceFirst("(?i)\\.(tiff?|png|jpe?g|zip)$", "");
    }

    /** Takes the ROIs whose names begin with the prefix off the overlay, and puts these in their place. */
    public void replaceOverlay(String prefix, List<Roi> rois) {
        synchronized (open) {
            image.setOverlay(MapOverlay.replaced(image.getOverlay(), prefix, rois));
        }
    }

    static ColorProcessor blankPage(MapFrame frame) {
        Limits.memory(8.0 * frame.width * frame.height, "A map of that many pixels");
        int[] pixels = new int[frame.width * frame.height];
        Arrays.fill(pixels, Color.WHITE.getRGB());
        return new ColorProcessor(frame.width, frame.height, pixels);
    }

    /** Adds a result that was computed from the stems given, which need not be the map's any more. */
    public void keep(Result result, String macroLine, StemMap from) {
        synchronized (open) {
            open.results.add(image, result, macroLine, from);
            open.result = result;
            open.resultOf = from;
        }
    }

    /** The results that the map keeps, in the order in which they were computed. */
    public List<KeptResult> results() {
        StemMap now = document().map;
        synchronized (open) {
            return open.results.list(image, now);
        }
    }

    /** The result that was last computed since the image was opened, until the stems or the plot change. */
    public Optional<Result> lastResult() {
        return Optional.ofNullable(open.result)
                .filter(result -> open.resultOf.positions() == document().map.positions()
                        && open.resultOf.plot() == document().map.plot());
    }

    public boolean hasMap() {
        return image.getProp(STORED) != null || wasReverted();
    }

    /** Whether the image was closed, which takes its pixels away, or its window has gone on to another picture. */
    public boolean isClosed() {
        return !image.isProcessor() || OpenMap.of(image) != open;
    }

    /** Refuses an image that was closed while a command or its dialog was at work on it. */
    public void requireOpen() {
        StemMapException.require(!isClosed(), CLOSED);
    }

    /**
     * Follows what ImageJ has done to the image. It is false for one that shows no map: other images that merely
     * inherited a map's properties are left alone.
     */
    boolean catchUp() {
        if (!OpenMap.isKnown(image) && !MapOverlay.isOn(image) || !hasMap()) return false;
        try {
            document();
        } catch (StemMapException e) {
            // A damaged map gets its message from the command that needs it.
            return false;
        }
        Saving.settle(this);
        return true;
    }

    /** Whether Revert has replaced the properties of an image with a map. */
    boolean wasReverted() {
        return open.document != null && !OpenMap.isTouched(image);
    }

    /**
     * The stored map, or a blank one. It follows what was done to the picture since, and Set Scale on an image of
     * the user's.
     */
    public MapDocument document() {
        MapDocument document = new Follower(this).document();
        open.flush();
        return document;
    }

    /** As {@link #document}, but the first command after the picture was lost stops to say so. */
    public MapDocument heeded() {
        MapDocument document = document();
        boolean told = open.toldAdrift;
        open.toldAdrift = true;
        StemMapException.require(told || !document.frame.isAdrift(), ADRIFT);
        return document;
    }

    /** As {@link #document}, for work that goes between the image's pixels and the ground. */
    public MapDocument aligned() {
        MapDocument document = heeded();
        StemMapException.require(
                document.frame.fits(image),
                document.frame.isPage()
                        ? "This map's page was cropped or resized, so its pixels no longer match the map. Stem Map"
                                + " Style draws it anew."
                        : ADRIFT);
        return document;
    }

    /** The document with the line that opens this image's file, where it has no history yet. */
    public MapDocument begun(MapDocument document) {
        return document.history.isEmpty()
                ? file().map(path -> document.madeBy("open(" + MacroText.literal(path.toString()) + ");"))
                        .orElse(document)
                : document;
    }

    /** The file that the image came from, or was last saved as. */
    Optional<Path> file() {
        FileInfo file = image.getOriginalFileInfo();
        return file != null && file.directory != null && !file.directory.isEmpty()
                ? Optional.of(Paths.get(file.getFilePath()))
                : Optional.ofNullable(open.source);
    }

    /** Stores and shows a document. What was there before can be brought back by {@link #undo}. */
    public void put(MapDocument document) {
        synchronized (open) {
            requireOpen();
            MapDocument before = document();
            StemMap map = SettledDoubts.after(before.map, document.map, new MapView(this).importNotes(before));
            show(map == document.map ? document : document.with(map));
            open.redo.clear();
            open.undo.push(before);
            while (open.undo.size() > UNDO_STEPS
                    || open.undo.size() > 1
                            && open.undo.stream()
                                            .mapToLong(old -> old.map.size())
                                            .sum()
                                    > UNDO_STEMS) open.undo.removeLast();
            changed();
        }
    }

    /** ImageJ then asks before it closes the image. */
    void changed() {
        image.changes = true;
        open.unsaved = true;
        open.flagRaised = false;
        open.fileAtChange = image.getOriginalFileInfo();
        if (open.recovery != null) Recovery.keep(this);
    }

    /** False if there is nothing to undo. */
    public boolean undo() {
        return step(open.undo, open.redo);
    }

    public boolean redo() {
        return step(open.redo, open.undo);
    }

    private boolean step(Deque<MapDocument> from, Deque<MapDocument> to) {
        synchronized (open) {
            MapDocument now = document();
            if (from.isEmpty()) return false;
            to.push(now);
            show(now.frame.isAdrift() ? from.pop().on(now.frame) : from.pop());
            changed();
            return true;
        }
    }

    /** Stores and shows a document with no step of undo, as for the first of a new image. */
    void show(MapDocument document) {
        String text = StoredForm.encode(document);
        MapFrame frame = document.frame;
        if (frame.isPage() && open.document != null && (!frame.matches(open.document.frame) || !frame.fits(image))) {
            image.deleteRoi();
            image.setProcessor(blankPage(frame));
        }
        if (frame.isRescaledOn(image, document.map.unit()))
            frame.as(MapFrame.Kind.REFERENCED).calibrate(image, document.map);
        frame.calibrate(image, document.map);
        image.setProp(STORED, text);
        OpenMap.touch(image);
        if (open.document == null) open.version.follow(image.getOriginalFileInfo(), false);
        if (open.fileSize == null) open.fileSize = new Dimension(frame.width, frame.height);
        open.text = text;
        open.version.has(text);
        open.document = document;
        if (!frame.isPage() && !frame.isAdrift()) new Follower(this).remember();
        Annotations.clear(this);
        draw(document);
        anchor();
        image.repaintWindow();
    }

    /** Lays the anchors on the picture as it is now. */
    void anchor() {
        MapFrame frame = open.document.frame;
        if (!frame.isPage())
            replaceOverlay(
                    Anchors.PREFIX,
                    frame.isAdrift() ? Collections.emptyList() : Collections.singletonList(Anchors.of(frame)));
    }

    /** Shows a document without storing it, as during a drag or a preview. Other overlay ROIs stay. */
    public void draw(MapDocument document) {
        if (!PageImage.putsOff(image, document))
            replaceOverlay(MapOverlay.PREFIX, MapOverlay.of(document, stem -> true));
    }

    /** Shows what is stored, after a preview. */
    public void redraw() {
        if (hasMap()) draw(document());
        else replaceOverlay(MapOverlay.PREFIX, Collections.emptyList());
    }

    /** Brings the map back into view after Remove Overlay. */
    public void reveal() {
        if (!OpenMap.isKnown(image)
                || PageImage.isWaiting(image)
                || image.getOverlay() != null
                || image.getProcessor() == null
                || !document().frame.fits(image)) return;
        redraw();
        anchor();
    }
}
