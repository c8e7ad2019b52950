package org.stemmap.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.macro.Interpreter;
import java.awt.Color;
import java.awt.Polygon;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.structure.Marking;

/** An open map as the stand window needs it: whether it has changed, what it was told at import, and its selection. */
public final class MapView {
    private static final String SELECTION = "stemmap-selection:";
    private static final String MARKING = "stemmap-marking:";

    public final MapImage holder;

    public MapView(MapImage holder) {
        this.holder = holder;
    }

    /** The map behind the current image, if one is open. The event thread must not call this: see {@link Watcher}. */
    public static Optional<MapView> current() {
        return Optional.ofNullable(WindowManager.getCurrentImage())
                .map(MapImage::behind)
                .filter(holder -> !holder.isClosed())
                .map(MapView::new);
    }

    /** The open images that have a map. The event thread must not call this either. */
    public static List<ImagePlus> shownMaps() {
        return MapImage.allOpen().stream()
                .filter(MapImage::hasMap)
                .map(holder -> holder.image)
                .collect(Collectors.toList());
    }

    /** Whether a macro or ImageJ is at work, perhaps on the image, which is then left alone for the moment. */
    public boolean isBusy() {
        return IJ.macroRunning()
                || Interpreter.getInstance() != null
                || holder.image.isLocked()
                || holder.open.isBusy();
    }

    /** A value that is cheap to get, and differs from an earlier one whenever the map may look otherwise. */
    public List<Object> state() {
        ImagePlus image = holder.image;
        return Arrays.asList(
                holder.open,
                holder.open.document,
                holder.open.results.newest(),
                holder.open.importNotes.size(),
                LastModel.of(image),
                image.getTitle(),
                image.getCalibration().toString());
    }

    public boolean isOf(MapView other) {
        return holder.open == other.holder.open;
    }

    public boolean canUndo() {
        synchronized (holder.open) {
            return !holder.open.undo.isEmpty();
        }
    }

    public boolean canRedo() {
        synchronized (holder.open) {
            return !holder.open.redo.isEmpty();
        }
    }

    public void keep(ImportNotes notes) {
        holder.open.importNotes.put(notes.macroLine, notes);
    }

    /** Those of the last import in the document's history, so that an undo brings the earlier ones back. */
    public Optional<ImportNotes> importNotes(MapDocument document) {
        for (int line = document.history.size() - 1; line >= 0; line--) {
            ImportNotes notes = holder.open.importNotes.get(document.history.get(line));
            if (notes != null) return Optional.of(notes);
        }
        return Optional.empty();
    }

    /** From now on the map's changes are kept for recovery, as edits with the Stem Tool are. */
    public void keepForRecovery() {
        if (holder.open.recovery == null && holder.open.unsaved) Recovery.keep(holder);
        StemTool.startWithImageJ();
    }

    /** Rings these stems on the image, in the place of any that were ringed. */
    public void ring(MapDocument document, BitSet stems) {
        showOnScreen(SELECTION, document, !stems.isEmpty(), () -> new SelectionRings(document, stems));
    }

    /** Crosses out the stems to cut, over the clumps and openings that the marking leaves, if that is given. */
    public void showMarking(MapDocument document, BitSet toCut, Optional<Marking> marking) {
        boolean wanted = !toCut.isEmpty() || marking.isPresent();
        showOnScreen(MARKING, document, wanted, () -> new MarkingLayer(document, toCut, marking));
    }

    /** The drawing takes the place of the last one of that name. With none wanted, that one is merely taken off. */
    private void showOnScreen(String name, MapDocument document, boolean wanted, Supplier<ScreenRoi> drawing) {
        if (holder.isClosed()) return;
        if (wanted && document.frame.fits(holder.image)) {
            holder.replaceOverlay(name, Collections.singletonList(drawing.get()));
            return;
        }
        Overlay overlay = holder.image.getOverlay();
        if (overlay != null && overlay.get(name) != null) holder.replaceOverlay(name, Collections.emptyList());
    }

    /** Shows the map as it would be with this least confidence, unless it has changed meanwhile, and gives that map. */
    public MapDocument preview(MapDocument document, double leastConfidence) {
        MapDocument filtered = document.withLeastConfidence(leastConfidence);
        synchronized (holder.open) {
            if (holder.open.document == document && !holder.isClosed()) holder.draw(filtered);
        }
        return filtered;
    }

    /** Has the Stem Tool's number keys stand for these values of a mark. With no values they are its own again. */
    public void offerKeys(String mark, List<String> values) {
        holder.open.keyedValues = values.stream()
                .map(value -> Collections.singletonMap(mark, value))
                .collect(Collectors.toList());
    }

    /** The colour in which the map draws each species, or none where it colours the stems by something else. */
    public static Map<String, Color> speciesColors(MapDocument document) {
        if (!MarkRole.SPECIES.find(document.map.stems()).isPresent()) return Collections.emptyMap();
        Symbols symbols = document.symbols();
        return symbols.color.equals(MarkRole.SPECIES.find(document.map.stems()))
                ? symbols.colors.legend
                : Collections.emptyMap();
    }

    /**
     * ImageJ's recorder passes over an outline that was drawn freehand. This puts the polygon around it in its place,
     * and records that, so that a macro gets the same ground.
     */
    public void recordOutline() {
        Roi area = holder.image.getRoi();
        Polygon hull = area != null && area.getType() == Roi.FREEROI ? area.getConvexHull() : null;
        if (hull == null) return;
        holder.image.setRoi(new PolygonRoi(hull, Roi.POLYGON));
        MacroText.record(
                holder.image,
                IntStream.range(0, hull.npoints)
                        .mapToObj(corner -> hull.xpoints[corner] + ", " + hull.ypoints[corner])
                        .collect(Collectors.joining(", ", "makePolygon(", ");")));
    }

    /** The stems within an area that is drawn on the image. */
    public static BitSet stemsIn(Roi area, MapDocument document) {
        BitSet stems = new BitSet();
        try {
            Plot ground = Selections.plot(area, document.frame);
            Positions at = document.map.positions();
            for (int i = 0; i < at.size(); i++) stems.set(i, ground.contains(at.x(i), at.y(i)));
        } catch (StemMapException expected) {
            // An outline that encloses nothing selects nothing.
        }
        return stems;
    }

    /** The stem nearest to a pixel, of those within reach of it or whose symbol covers it. The reach is in pixels. */
    public static BitSet stemNear(Point2D pixel, double reach, MapDocument document) {
        Positions at = document.pixels();
        Symbols symbols = document.symbols();
        BitSet stems = new BitSet();
        double nearest = Double.POSITIVE_INFINITY;
        for (int stem = 0; stem < at.size(); stem++) {
            double away = pixel.distance(at.x(stem), at.y(stem));
            if (away >= nearest || away > Math.max(reach, symbols.diameter(stem) / 2)) continue;
            nearest = away;
            stems.clear();
            stems.set(stem);
        }
        return stems;
    }
}
