package org.stemmap.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
        Matcher suffix = UNIT_SUFFIX.matcher(names.get(column));
        String unit = column < units.size() && isUnit(units.get(column))
                ? unbracketed(units.get(column))
                : !suffix.matches() ? "" : suffix.group(2) != null ? suffix.group(2) : suffix.group(3);
        return unit.trim().toLowerCase(Locale.ROOT);
    }

    static boolean isUnit(String cell) {
        return Unit.find(unbracketed(cell)).filter(Unit::isLength).isPresent()
                || OTHER_UNIT.matcher(unbracketed(cell)).matches();
    }

    /** The name without its unit, punctuation and case: "X (m)" gives "x". */
    public static String key(String name) {
        Matcher suffix = UNIT_SUFFIX.matcher(Words.shorten(name.trim()));
        return Words.bare(suffix.matches() ? suffix.group(1) : Words.shorten(name));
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
