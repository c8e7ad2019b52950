package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;

/** The ROIs that show a map: its boundary, its stems, and the key. */
final class MapOverlay {
    /** The names of all ROIs that Stem Map put on an overlay begin with this. */
    static final String PREFIX = "stemmap:";
    /** Beyond this many stems, an ROI for each would make panning sluggish. */
    static final int MOST_ROIS = 10_000;

    /** The name of an ROI that stands for all stems. */
    private static final String ALL_STEMS = "stems";

    /** Whether ImageJ runs under ImageJ2, as in Fiji. */
    private static final boolean UNDER_IMAGEJ2 =
            MapOverlay.class.getClassLoader().getResource("net/imagej/legacy/LegacyService.class") != null;

    private MapOverlay() {}

    /** Whether the image's overlay shows a map. Those of Stem Map's ROIs that matter come first or last. */
    static boolean isOn(ImagePlus image) {
        if (PageImage.isWaiting(image)) return true;
        Overlay overlay = image.getOverlay();
        Roi[] rois = overlay == null ? new Roi[0] : overlay.toArray();
        return rois.length > 0
                && Stream.of(rois[0], rois[rois.length - 1])
                        .anyMatch(roi -> String.valueOf(roi.getName()).startsWith("stemmap"));
    }

    /** Whether the overlay that a TIFF gave is not the one to show: it has bare points, or too many ROIs, or none. */
    static boolean needsRedrawing(ImagePlus image, MapDocument document) {
        Overlay overlay = image.getOverlay();
        return document.map.size() > MOST_ROIS
                || UNDER_IMAGEJ2
                || overlay != null && overlay.get(PREFIX + ALL_STEMS) != null;
    }

    /** An overlay with these ROIs in the place of those whose names begin with the prefix. Null is an empty one. */
    static Overlay replaced(Overlay old, String prefix, List<Roi> rois) {
        Overlay overlay = new Overlay();
        for (Roi roi : old == null ? new Roi[0] : old.toArray()) {
            if (roi.getName() == null || !roi.getName().startsWith(prefix)) overlay.add(roi);
        }
        for (Roi roi : rois) {
            roi.setName(prefix + (roi.getName() == null ? "" : roi.getName()));
            overlay.add(roi);
        }
        overlay.selectable(false);
        return overlay.size() == 0 ? null : overlay;
    }

    static List<Roi> of(MapDocument document, IntPredicate shown) {
        return of(document, shown, UNDER_IMAGEJ2);
    }

    /** If grouped, one ROI stands for all stems, however few they are. */
    static List<Roi> of(MapDocument document, IntPredicate shown, boolean grouped) {
        if (document.frame.isAdrift()) return new ArrayList<>();
        Symbols symbols = document.symbols();
        Positions pixels = document.pixels();
        int[] stems = IntStream.range(0, pixels.size()).filter(shown).toArray();
        List<Roi> rois = new ArrayList<>();
        // A tint would hide the crowns of an aerial image.
        boolean bare = symbols.toScale && !document.frame.isPage() && !symbols.type.isPresent();
        boolean crowns = symbols.size
                .filter(size -> !MarkRole.SYMBOL_DIAMETER.equals(size.name()))
                .isPresent();
        if (document.frame.isPage() || !document.map.plotGuessed()) rois.add(boundary(document, symbols.ink));
        if (stems.length > MOST_ROIS) rois.add(named(new StemLayer(pixels, stems, symbols, document.frame), ALL_STEMS));
        else {
            List<StemRoi> each = new ArrayList<>();
            for (int i : stems) {
                each.add(new StemRoi(
                        pixels.x(i),
                        pixels.y(i),
                        symbols.diameter(i),
                        symbols.colors.of(i),
                        symbols.isOpen(i) || bare,
                        symbols.toScale));
                StemRoi last = each.get(each.size() - 1);
                named(bare && crowns ? last.onCanopy() : last, "stem " + (i + 1));
            }
            if (grouped && stems.length > 0) rois.add(named(new StemGroup(pixels, stems, each), ALL_STEMS));
            else rois.addAll(each);
        }
        if (document.style.legend && Pictures.HAS_FONTS && (document.frame.isPage() || stems.length > 0))
            rois.addAll(new MapKey(document, symbols, stems.length).rois);
        return rois;
    }

    private static Roi boundary(MapDocument document, Color ink) {
        Roi outline = Selections.outline(document.map.plot(), document.frame);
        outline.setStrokeColor(document.map.plotGuessed() ? Color.GRAY : ink);
        outline.setStrokeWidth(document.frame.isPage() ? 1.3 * document.style.zoom() : 0);
        return named(outline, "boundary");
    }

    private static Roi named(Roi roi, String name) {
        roi.setName(name);
        return roi;
    }
}
