package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.stand.Unit;

/** A table's column names, made distinct, and the units that they or a row under them state. Immutable. */
public final class ColumnNames {
    private static final Pattern UNIT_SUFFIX = Pattern.compile("(?iu)(.+?)(?:\\s*[(\\[]([^)\\]]*)[)\\]]|["
            + " _.-](m|ft|feet|cm|mm|dm|in|met(?:er|re)s|deg|degrees|dd|gon|grads?|mils?|rad|pct|percent|%))");
    private static final Pattern UNIT_WORD =
            Pattern.compile("(?i)(?<=\\p{L}[^\\p{L}]{1,9})(mm|cm|dm|ft|feet|inch|inches|met(?:er|re|ro)s?|gon|(?:m"
                    + "|in)(?=[^\\p{L}\\d]*$))"
                    + "(?![\\p{L}23\u00b2]\\b|\\p{L})");

    /** In "DBH at 1.3 m" the metres are the height of the measurement, not its unit. */
    private static final Pattern BREAST_HEIGHT = Pattern.compile("(?i)(?:1[.,]3\\d? ?m|4[.,]5 ?ft)(?!\\p{L})");

    private static final Pattern OTHER_UNIT =
            Pattern.compile("(?iu)\u00b0|%|deg(rees?)?|gon|grads?|mils?|rad(ians)?|years?");

    final List<String> names;
    /** False where the file has no header, and the names are made up. */
    public final boolean given;

    private final List<String> units;

    public ColumnNames(List<String> header, List<String> unitRow, boolean given) {
        List<String> distinct = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String cell : header) {
            String name = SpreadsheetText.unguard(cell).replaceAll("\\s+", " ");
            distinct.add(Table.unusedName(name.isEmpty() ? "column" + (distinct.size() + 1) : name, taken));
        }
        names = Collections.unmodifiableList(distinct);
        units = unitRow;
        this.given = given;
    }

    /** In lower case, such as "cm" or "gon"; empty where none is stated. */
    public String unit(int column) {
        boolean inRow = column < units.size() && isUnit(units.get(column));
        return (inRow ? unbracketed(units.get(column)) : unitIn(names.get(column)))
                .trim()
                .toLowerCase(Locale.ROOT);
    }

    /** The unit of length that is stated for a column, if any. */
    public Optional<Unit> length(int column) {
        return Unit.find(unit(column));
    }

    /** A unit at the end of the name counts first, and else one that is a word of its own, as in "dbh.cm.2019". */
    private static String unitIn(String name) {
        String plain = BREAST_HEIGHT.matcher(Words.shorten(name)).replaceFirst("13");
        Matcher suffix = UNIT_SUFFIX.matcher(plain);
        String last = "";
        if (suffix.matches()) last = suffix.group(2) != null ? suffix.group(2) : suffix.group(3);
        if (isUnit(last.trim()) || Unit.find(last).isPresent()) return last;
        Matcher word = UNIT_WORD.matcher(plain.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
        return word.find() ? word.group(1) : last;
    }

    /** These names with the unit of one column stated anew. */
    public ColumnNames withUnit(int column, Unit unit) {
        List<String> stated = new ArrayList<>(units);
        while (stated.size() <= column) stated.add("");
        stated.set(column, unit.toString());
        return new ColumnNames(names, stated, given);
    }

    static boolean isUnit(String cell) {
        return Unit.find(unbracketed(cell)).filter(Unit::isLength).isPresent()
                || OTHER_UNIT.matcher(unbracketed(cell)).matches();
    }

    /** The name without its unit, punctuation and case: "X (m)" gives "x". */
    public static String key(String name) {
        if (!maySayAUnit(name)) return Words.bare(Words.shorten(name));
        Matcher suffix = UNIT_SUFFIX.matcher(Words.shorten(name.trim()));
        return Words.bare(suffix.matches() ? suffix.group(1) : Words.shorten(name));
    }

    /** A name of letters and digits alone has no unit at its end, which spares most names the slow pattern. */
    private static boolean maySayAUnit(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (!Character.isLetterOrDigit(name.charAt(i))) return true;
        }
        return false;
    }

    /** The column that the user means by a name, or -1. Case, punctuation and a unit may differ where that is clear. */
    public static int indexOf(List<String> names, String name) {
        int index = Words.indexOf(names, name);
        if (index >= 0 || key(name).isEmpty()) return index;
        int[] alike = IntStream.range(0, names.size())
                .filter(i -> key(names.get(i)).equals(key(name)))
                .toArray();
        return alike.length == 1 ? alike[0] : -1;
    }

    private static String unbracketed(String cell) {
        return cell.replaceAll("^[(\\[]|[)\\]]$", "");
    }

    public ColumnNames renamed(List<String> others) {
        return new ColumnNames(others, units, given);
    }
}
