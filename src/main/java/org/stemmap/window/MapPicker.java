package org.stemmap.window;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.Toolbar;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapView;

/**
 * Takes stems on the map: by a click on one, or by an outline drawn with any of ImageJ's area tools. They are selected,
 * or changed at once while the user holds a {@link Brush}.
 */
final class MapPicker extends MouseAdapter {
    /** How near, in screen pixels, a click must be to take a stem. */
    private static final double REACH = 9;

    /** A hand moves by up to this many screen pixels during what it means for a click. */
    private static final double TREMBLE = 4;

    private final Feed feed;
    private final Runner runner;
    private final BiConsumer<BitSet, Boolean> picked;
    private Supplier<Optional<Brush>> brush = Optional::empty;

    /** The map that is followed and its canvas. Each is null while there is none. */
    private Stand stand;

    private ImageCanvas canvas;

    /** The outline as it was at the last look, or empty if there was none. */
    private String outline = "";

    /** Where the button went down, while that may still be a click. It is null at any other time. */
    private Point pressedAt;

    /** The consumer gets the stems on the event thread, with whether they are to be toggled in the selection. */
    MapPicker(Feed feed, Runner runner, BiConsumer<BitSet, Boolean> picked) {
        this.feed = feed;
        this.runner = runner;
        this.picked = picked;
    }

    /** The supplier is asked at each click or outline for the brush that the user holds, if any. */
    void useBrush(Supplier<Optional<Brush>> held) {
        brush = held;
    }

    void follow(Stand next) {
        ImageCanvas wanted = next == null ? null : next.view.holder.image.getCanvas();
        if (canvas != wanted) listenTo(wanted);
        // An outline that is there already, such as the plot's, was not drawn to select stems.
        if (next != null && !next.isOf(stand)) outline = describe(next.view.holder.image.getRoi());
        stand = next;
    }

    private void listenTo(ImageCanvas wanted) {
        if (canvas != null) {
            canvas.removeMouseListener(this);
            canvas.removeMouseMotionListener(this);
        }
        canvas = wanted;
        if (wanted != null) {
            wanted.addMouseListener(this);
            wanted.addMouseMotionListener(this);
        }
    }

    /** ImageJ tells no listener of every way in which an outline can change, so it is looked at. */
    void look() {
        take(false);
    }

    /** Only an outline that the hand has just drawn changes stems. One from a menu, such as Select All, selects. */
    private void take(boolean justDrawn) {
        if (stand == null) return;
        ImagePlus image = stand.view.holder.image;
        if (canvas != image.getCanvas()) follow(stand);
        Roi area = image.getRoi();
        if (area != null && area.getState() != Roi.NORMAL) return;
        String now = describe(area);
        if (now.equals(outline)) return;
        outline = now;
        if (now.isEmpty() || !stand.document.frame.fits(image)) return;
        Roi copy = (Roi) area.clone();
        Optional<Brush> held = justDrawn ? brush.get() : Optional.empty();
        if (held.isPresent()) {
            dropOutline();
            runner.stroke(stand, held.get(), document -> MapView.stemsIn(copy, document), true);
        } else select(document -> MapView.stemsIn(copy, document), false);
    }

    /** Takes the outline off the map, once it has done its work. */
    void dropOutline() {
        if (stand == null || outline.isEmpty()) return;
        stand.view.holder.image.deleteRoi();
        outline = "";
    }

    private static String describe(Roi area) {
        return area == null || !area.isArea() ? "" : area.getType() + " " + area.getFloatBounds() + " " + area.size();
    }

    /** Whether ImageJ's tool is one with which a click takes a stem, and a drag draws around many. */
    static boolean isPickingTool() {
        int tool = Toolbar.getToolId();
        return tool == Toolbar.RECTANGLE || tool == Toolbar.OVAL || tool == Toolbar.FREEROI;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        pressedAt = isPicking(event) ? event.getPoint() : null;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (pressedAt != null && pressedAt.distance(event.getPoint()) > TREMBLE) pressedAt = null;
    }

    /** The canvas has listened first, so an outline is finished by now. */
    @Override
    public void mouseReleased(MouseEvent event) {
        if (stand == null || !isPicking(event)) return;
        if (pressedAt == null) take(true);
        else click(pressedAt, event.isShiftDown());
        pressedAt = null;
    }

    private static boolean isPicking(MouseEvent event) {
        return isPickingTool()
                && event.getButton() == MouseEvent.BUTTON1
                && !event.isPopupTrigger()
                && !IJ.spaceBarDown();
    }

    private void click(Point at, boolean toggling) {
        double zoom = canvas.getMagnification();
        ImagePlus image = stand.view.holder.image;
        Roi speck = image.getRoi();
        // A trembling click leaves a speck of an outline, which would select nothing in the place of the stem.
        if (speck != null && speck.isArea() && !describe(speck).equals(outline) && isSpeck(speck, zoom))
            image.deleteRoi();
        outline = describe(image.getRoi());
        Point2D pixel = new Point2D.Double(
                canvas.getSrcRect().x + (at.x + 0.5) / zoom, canvas.getSrcRect().y + (at.y + 0.5) / zoom);
        Function<MapDocument, BitSet> finding =
                document -> document.frame.fits(image) ? MapView.stemNear(pixel, REACH / zoom, document) : new BitSet();
        Optional<Brush> held = brush.get();
        if (held.isPresent()) runner.stroke(stand, held.get(), finding, false);
        else select(finding, toggling);
    }

    private static boolean isSpeck(Roi area, double zoom) {
        return Math.max(area.getFloatWidth(), area.getFloatHeight()) <= 2 * TREMBLE / zoom + 1;
    }

    private void select(Function<MapDocument, BitSet> finding, boolean toggling) {
        Stand asked = stand;
        feed.later(() -> {
            BitSet stems = finding.apply(asked.document);
            EventQueue.invokeLater(() -> {
                if (stand == asked) picked.accept(stems, toggling);
            });
        });
    }
}
