package org.stemmap.imagej;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;

/** Makes a new map of some of a map's stems. */
public final class Subsets {
    private Subsets() {}

    /** On a page of its own, with the plot, the style and the history of the whole, and the doubts that still hold. */
    public static MapDocument of(MapImage holder, MapDocument whole, BitSet kept) {
        Optional<ImportNotes> imported = new MapView(holder).importNotes(whole);
        StemMap all = whole.map;
        StemMap some = SettledDoubts.after(all, all.with(all.stems().filter(kept::get)), imported);
        List<Doubt> doubts = new ArrayList<>(some.doubts());
        doubts.removeIf(doubt -> !doubt.circles.isEmpty() && hasNoneUnder(some, doubt.circles.lastKey()));
        if (some.size() < all.size() && !some.doubt(Doubt.Kind.SUBSET).isPresent())
            doubts.add(new Doubt(Doubt.Kind.SUBSET, "The plot was guessed for a map of more stems than these."));
        MapDocument page = MapDocument.onPage(some.doubting(doubts), whole.style);
        return new MapDocument(page.map, page.style, page.frame, whole.history, null);
    }

    private static boolean hasNoneUnder(StemMap map, double limit) {
        Optional<Mark> diameters = MarkRole.DIAMETER.find(map.stems());
        return diameters.isPresent()
                && Arrays.stream(diameters.get().numbers()).noneMatch(size -> size > 0 && size < limit);
    }
}
