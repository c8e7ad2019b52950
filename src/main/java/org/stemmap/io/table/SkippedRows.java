package org.stemmap.io.table;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** The rows that skip= leaves out. Immutable. */
public final class SkippedRows {
    /** The word that stands for all rows that cannot be read, where they are too many to list. */
    public static final String UNREADABLE = "unreadable";

    public static final SkippedRows NONE = new SkippedRows("");

    /** Whether rows that cannot be read are left out, and not refused. */
    public final boolean unreadable;

    private final BitSet lines = new BitSet();

    /** Refuses a text that is no list of rows. */
    public SkippedRows(String list) {
        boolean word = false;
        for (String item : list.trim().split("[,;\\s]+")) {
            if (UNREADABLE.equalsIgnoreCase(item)) word = true;
            else if (!item.isEmpty()) add(item);
        }
        unreadable = word;
    }

    private void add(String item) {
        Matcher range = Pattern.compile("(\\d{1,8})(?:(?:-|\\.\\.)(\\d{1,8}))?").matcher(item);
        StemMapException.require(
                range.matches(),
                "skip= takes the numbers of rows, as in skip=[8, 29, 40-52], but has \"" + Words.shorten(item) + "\".");
        int first = Integer.parseInt(range.group(1));
        int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
        lines.set(Math.min(first, last), Math.max(first, last) + 1);
    }

    /** Whether the row with this number, as an editor shows it, is listed. */
    boolean lists(int line) {
        return lines.get(line);
    }

    /** The table without the listed rows. */
    public FieldTable leave(FieldTable table) {
        return lines.isEmpty() ? table : table.filter(row -> !lines.get(table.line(row)));
    }
}
