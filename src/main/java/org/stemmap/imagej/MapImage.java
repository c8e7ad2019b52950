package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.process.ColorProcessor;
import java.awt.Color;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.report.Result;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;

/** An image as the holder of a stem map: it stores the document, shows it, and keeps earlier ones for undo. */
public final class MapImage {
    private static final String STORED = "StemMap";
    private static final String WHILE_OPEN = "StemMap.open";
    private static final String SOURCE = "StemMap.source";
    /** Undo keeps this many steps, and fewer where they would hold more than a few million stems together. */
    private static final int UNDO_STEPS = 200;

    private static final int UNDO_STEMS = 4_000_000;

    public final ImagePlus image;

    public MapImage(ImagePlus image) {
        this.image = image;
    }

    /** The image that a result window was made from, or else the image itself. */
    public static MapImage behind(ImagePlus image) {
        Object source = image.getProperty(SOURCE);
        return new MapImage(
                source instanceof ImagePlus && ((ImagePlus) source).getProp(STORED) != null
                        ? (ImagePlus) source
                        : image);
    }

    /** A new page, not yet shown. */
    public static MapImage create(String title, MapDocument document) {
        MapImage page = new MapImage(new ImagePlus(title, blankPage(document.frame)));
        page.show(document);
        return page;
    }

    /** Lets commands that are run on a result window reach this map. */
    public ImagePlus link(ImagePlus result) {
        result.setProperty(SOURCE, image);
        return result;
    }

    /** It is the last result until the stems or the plot change. */
    public void keep(Result result) {
        state().result = result;
        state().resultOf = document().map;
    }

    public Optional<Result> lastResult() {
        StemMap of = state().resultOf;
        return Optional.ofNullable(state().result)
                .filter(result -> of.positions() == document().map.positions()
                        && of.plot() == document().map.plot());
    }

    /** ImageJ's recorder writes a window's title into macros as it is, so it must hold nothing that ends a string. */
    public static String recordable(String title) {
        return title.replaceAll("[\"\\\\\\p{Cntrl}]", "'");
    }

    public String title() {
        return image.getTitle().replaceFirst("(?i)\\.(tiff?|png|jpe?g|zip)$", "");
    }

    public boolean hasMap() {
        return image.getProp(STORED) != null;
    }

    /** The stored map, or a blank one. It follows a crop of a georeferenced image, and Set Scale on any other. */
    public MapDocument document() {
        if (!hasMap()) return MapDocument.blank(MapFrame.scaled(image), new Survey(MapFrame.unitOf(image)));
        State state = state();
        if (!image.getProp(STORED).equals(state.text)) {
            state.document = StoredForm.decode(image.getProp(STORED));
            state.text = image.getProp(STORED);
            if (state.document.map.size() > MapOverlay.MOST_ROIS
                    && state.document.frame.on(image).isPresent()) draw(state.document);
        }
        MapDocument document = state.document;
        MapFrame frame = document.frame.on(image).orElse(document.frame);
        if (frame.isPage()) return document;
        if (frame != document.frame) {
            return document.map.size() == 0 && document.map.plotGuessed()
                    ? MapDocument.blank(frame, document.map.survey())
                    : new MapDocument(
                            document.map,
                            document.style,
                            frame,
                            document.history,
                            document.fit().orElse(null));
        }
        return frame.isRescaledOn(image, document.map.unit())
                ? document.recalibrated(MapFrame.scaled(image), MapFrame.unitOf(image), Positions.NONE)
                : document;
    }

    /** As {@link #document}, for work that goes between the image's pixels and the ground. */
    public MapDocument aligned() {
        MapDocument document = document();
        StemMapException.require(
                document.frame.width == image.getWidth() && document.frame.height == image.getHeight(),
                "The image was resized or cropped after its stem map was made, so its pixels no longer match the map."
                        + " Use the image as it was.");
        return document;
    }

    /** Stores and shows a document. What was there before can be brought back by {@link #undo}. */
    public void put(MapDocument document) {
        State state = state();
        MapDocument before = document();
        show(document);
        state.redo.clear();
        state.undo.push(before);
        while (state.undo.size() > UNDO_STEPS
                || state.undo.size() > 1
                        && state.undo.stream().mapToLong(old -> old.map.size()).sum() > UNDO_STEMS)
            state.undo.removeLast();
    }

    /** False if there is nothing to undo. */
    public boolean undo() {
        return step(state().undo, state().redo);
    }

    public boolean redo() {
        return step(state().redo, state().undo);
    }

    private boolean step(Deque<MapDocument> from, Deque<MapDocument> to) {
        if (from.isEmpty()) return false;
        to.push(document());
        show(from.pop());
        return true;
    }

    /** Stores and shows a document with no step of undo, as for the first of a new image. */
    void show(MapDocument document) {
        String text = StoredForm.encode(document);
        State state = state();
        MapFrame frame = document.frame;
        if (frame.isPage()
                && state.document != null
                && (!frame.matches(state.document.frame)
                        || image.getWidth() != frame.width
                        || image.getHeight() != frame.height)) {
            image.deleteRoi();
            image.setProcessor(blankPage(frame));
        }
        if (state.document != null && frame.isRescaledOn(image, document.map.unit()))
            new MapFrame(MapFrame.Kind.REFERENCED, frame.mapping, frame.width, frame.height)
                    .calibrate(image, document.map);
        frame.calibrate(image, document.map);
        image.setProp(STORED, text);
        state.text = text;
        state.document = document;
        Annotations.clear(this);
        draw(document);
        image.repaintWindow();
    }

    /** Shows a document without storing it, as during a drag or a preview. Other overlay ROIs stay. */
    public void draw(MapDocument document) {
        replaceOverlay(MapOverlay.PREFIX, MapOverlay.of(document, stem -> true));
    }

    /** Takes the ROIs whose names begin with the prefix off the overlay, and puts these in their place. */
    public void replaceOverlay(String prefix, List<Roi> rois) {
        Overlay overlay = new Overlay();
        if (image.getOverlay() != null) {
            for (Roi roi : image.getOverlay().toArray()) {
                if (roi.getName() == null || !roi.getName().startsWith(prefix)) overlay.add(roi);
            }
        }
        for (Roi roi : rois) {
            roi.setName(prefix + (roi.getName() == null ? "" : roi.getName()));
            overlay.add(roi);
        }
        overlay.selectable(false);
        image.setOverlay(overlay.size() == 0 ? null : overlay);
    }

    /** Shows what is stored, after a preview. */
    public void redraw() {
        if (hasMap()) draw(document());
        else replaceOverlay(MapOverlay.PREFIX, Collections.emptyList());
    }

    static ColorProcessor blankPage(MapFrame frame) {
        Limits.memory(8.0 * frame.width * frame.height, "A map of that many pixels");
        int[] pixels = new int[frame.width * frame.height];
        Arrays.fill(pixels, Color.WHITE.getRGB());
        return new ColorProcessor(frame.width, frame.height, pixels);
    }

    private State state() {
        if (!(image.getProperty(WHILE_OPEN) instanceof State)) image.setProperty(WHILE_OPEN, new State());
        return (State) image.getProperty(WHILE_OPEN);
    }

    /** What lasts only while the image is open. */
    private static final class State {
        final Deque<MapDocument> undo = new ArrayDeque<>();
        final Deque<MapDocument> redo = new ArrayDeque<>();
        String text;
        MapDocument document;
        Result result;
        StemMap resultOf;
    }
}
