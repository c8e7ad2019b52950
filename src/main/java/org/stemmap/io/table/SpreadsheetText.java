package org.stemmap.io.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Keeps text as text on its way through a spreadsheet, by the apostrophe that spreadsheets use for that. */
public final class SpreadsheetText {
    private static final Set<String> MISSING = new HashSet<>(Arrays.asList(
            "", "na", "n/a", "#n/a", "n.a.", "nan", "null", "nm", "-", "--", "---", "\u2013", "\u2014", ".", "?"));

    private SpreadsheetText() {}

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** With an apostrophe before text that would run as a formula, or be read back as missing. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** The inverse of {@link #guard}. */
    static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && (text.charAt(start) == '\'' || text.charAt(start) == ' ')) start++;
        return start < text.length()
                && ("=+-@\t\r".indexOf(text.charAt(start)) >= 0 || isMissing(text.substring(start)));
    }
}
