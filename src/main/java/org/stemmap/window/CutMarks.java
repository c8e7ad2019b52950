package org.stemmap.window;

import java.util.BitSet;
import java.util.Map;
import org.stemmap.io.table.RowRanges;
import org.stemmap.io.table.StemFilter;
import org.stemmap.stand.Stems;

/** A marking for a thinning is a column of the map like any other, so that it is saved, undone and recorded with it. */
final class CutMarks {
    /** The name is not "cut", which would tell every command that these trees are felled already. */
    private static final String MARK = "to_cut";

    private static final String YES = "yes";
    private static final String NO = "no";

    static final String TO_CUT = MARK + "=" + YES;

    private CutMarks() {}

    static BitSet in(Stems stems) {
        BitSet marked = new BitSet();
        stems.findMark(MARK).ifPresent(mark -> {
            for (int stem = 0; stem < mark.size(); stem++) marked.set(stem, YES.equalsIgnoreCase(mark.text(stem)));
        });
        return marked;
    }

    /** The options of Change Stems that put the mark on, or take it off, the stems that meet a condition. */
    static Map<String, String> setting(boolean on, String where) {
        return Offer.options("action", "mark", "mark", MARK, "value", on ? YES : NO, "where", where);
    }

    /**
     * Marks the stems that are taken, or takes their marks off if they all have one. An outline takes only those that
     * meet the rule, which is empty for none.
     */
    static Brush brush(String rule) {
        return (all, taken, byOutline) -> {
            String where = byOutline ? rule : "";
            BitSet unmarked = StemFilter.rows(Stand.tableOf(all), where);
            unmarked.and(taken);
            unmarked.andNot(in(all));
            Map<String, String> options = setting(!unmarked.isEmpty(), where);
            options.put("stems", RowRanges.text(taken));
            return options;
        };
    }
}
