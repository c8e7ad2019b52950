package org.stemmap.common;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lists and names in messages and options. */
public final class Words {
    private static final int LISTED = 12;
    private static final char LAST_ASCII = 127;
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    private Words() {}

    /** The first dozen items with commas between them, and how many more there are. */
    public static String list(Collection<?> items) {
        String text = items.stream()
                .limit(LISTED)
                .map(item -> shorten(item.toString()))
                .collect(Collectors.joining(", "));
        return items.size() > LISTED ? text + " and " + Numbers.count(items.size() - LISTED) + " more" : text;
    }

    public static String shorten(String text) {
        return text.length() > 60 ? text.substring(0, 57) + "..." : text;
    }

    /** Lower-case letters and digits only, without accents: the form in which column names are compared. */
    public static String bare(String name) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > LAST_ASCII) return bareOfAnyScript(name);
            if (Character.isLetterOrDigit(c)) kept.append(Character.toLowerCase(c));
        }
        return kept.toString();
    }

    /** Java takes a hundredth of a second to load its tables of accents, which most names do not need. */
    private static String bareOfAnyScript(String name) {
        return NO_LETTER
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** The index of the name: spelled exactly, else the only one that differs in letter case alone, else -1. */
    public static int indexOf(List<String> names, String name) {
        int exact = names.indexOf(name);
        if (exact >= 0) return exact;
        int[] matches = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .toArray();
        return matches.length == 1 ? matches[0] : -1;
    }

    /** The constant that an option's value names. */
    public static <E extends Enum<E>> E constant(Class<E> type, String value) {
        return Enum.valueOf(type, value.toUpperCase(Locale.ROOT));
    }

    /** A constant as options and tables spell it. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The text as it must stand in HTML or XML to stay text. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
