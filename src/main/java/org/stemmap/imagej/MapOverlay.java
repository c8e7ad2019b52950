package org.stemmap.imagej;

import ij.gui.Roi;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Positions;

/** The ROIs that show a map: its boundary, its stems, and the key. */
final class MapOverlay {
    /** The names of all ROIs that Stem Map put on an overlay begin with this. */
    static final String PREFIX = "stemmap:";
    /** Beyond this many stems, an ROI for each would make panning sluggish. */
    static final int MOST_ROIS = 10_000;

    private MapOverlay() {}

    static List<Roi> of(MapDocument document, IntPredicate shown) {
        if (document.frame.isAdrift()) return new ArrayList<>();
        Symbols symbols = document.symbols();
        Positions pixels = document.pixels();
        int[] stems = IntStream.range(0, pixels.size()).filter(shown).toArray();
        List<Roi> rois = new ArrayList<>();
        // A tint would hide the crowns of an aerial image.
        boolean bare = symbols.toScale && !document.frame.isPage() && !symbols.type.isPresent();
        if (document.frame.isPage() || !document.map.plotGuessed()) rois.add(boundary(document, symbols.ink));
        if (stems.length > MOST_ROIS) rois.add(named(new StemLayer(pixels, stems, symbols, document.frame), "stems"));
        else {
            for (int i : stems)
                rois.add(named(
                        new StemRoi(
                                pixels.x(i),
                                pixels.y(i),
                                symbols.diameter(i),
                                symbols.colors.of(i),
                                symbols.isOpen(i) || bare,
                                symbols.toScale),
                        "stem " + (i + 1)));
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
