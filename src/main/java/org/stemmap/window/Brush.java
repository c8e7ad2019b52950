package org.stemmap.window;

import java.util.BitSet;
import java.util.Map;
import org.stemmap.io.table.RowRanges;
import org.stemmap.stand.Stems;

/** What a click or an outline on the map does to the stems that it takes, in the place of selecting them. */
interface Brush {
    String COMMAND = "Change Stems...";

    /** The options of {@link #COMMAND} for the stems that were taken, which are at least one of the map's. */
    Map<String, String> stroke(Stems all, BitSet taken, boolean byOutline);

    static Brush erasing() {
        return (all, taken, byOutline) -> Offer.options("action", "delete", "stems", RowRanges.text(taken));
    }

    static Brush marking(String mark, String value) {
        return (all, taken, byOutline) ->
                Offer.options("action", "mark", "mark", mark, "value", value, "stems", RowRanges.text(taken));
    }
}
