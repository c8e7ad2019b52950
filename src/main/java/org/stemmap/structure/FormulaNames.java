package org.stemmap.structure;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** The columns that a formula may name, and what to say about a name that is none of them. */
final class FormulaNames {
    /** A name with one of these signs could be read as arithmetic, and so needs quotes. */
    private static final String ARITHMETIC = "(?s).*[-+*/^,].*";

    /** A unit at the end of a name: anything in brackets, or a usual one after a space or an underscore. */
    private static final String UNIT = "(?i)(?<=\\S)( ?[(\\[][^(\\[]*[)\\]]|[ _.](cm|mm|m|in|ft|m2|m3|kg))$";

    /** Longer names are compared by their beginnings, which is enough to find the nearest. */
    private static final int MOST_COMPARED = 60;

    private final List<Mark> columns;
    private final List<String> names;

    private final List<String> withoutUnits;

    /** A sentence for each name that was found only by leaving out a column's unit. */
    final Set<String> shortened = new LinkedHashSet<>();

    FormulaNames(List<Mark> columns) {
        this.columns = columns;
        names = columns.stream().map(Mark::name).collect(Collectors.toList());
        withoutUnits = names.stream().map(name -> name.replaceFirst(UNIT, "")).collect(Collectors.toList());
    }

    boolean hasExactly(String name) {
        return names.contains(name);
    }

    /** Letter case, and a unit as in "DBH (cm)" or "DBH_cm", matter only where two columns differ in nothing else. */
    Optional<Mark> find(String name) {
        int index = Words.indexOf(names, name);
        if (index < 0 && withoutUnits.stream().filter(name::equalsIgnoreCase).count() == 1) {
            index = Words.indexOf(withoutUnits, name);
            shortened.add(name + " is the column " + names.get(index) + ".");
        }
        if (index >= 0) return Optional.of(columns.get(index));
        Optional<Mark> diameters = "dbh".equalsIgnoreCase(name) ? MarkRole.dbhAmong(columns) : Optional.empty();
        diameters.ifPresent(column -> shortened.add(name + " is the column " + column.name() + "."));
        return diameters;
    }

    /** Refuses a name that no column has. */
    Mark require(String name) {
        return find(name)
                .orElseThrow(() -> new StemMapException("The formula names \"" + Words.shorten(name)
                        + "\", but there is no such mark. The nearest is "
                        + written(names.get(withoutUnits.indexOf(nearest(name, withoutUnits))))
                        + ". A formula may use " + Words.list(names) + "."));
    }

    /** The length of the longest name, such as "DBH (cm)", that stands here in the text with no quotes; else 0. */
    int lengthAt(String text, int at) {
        return Stream.concat(names.stream(), withoutUnits.stream())
                .filter(name -> text.regionMatches(true, at, name, 0, name.length()) && !name.matches(ARITHMETIC))
                .mapToInt(String::length)
                .filter(length -> at + length == text.length() || !isInName(text.charAt(at + length)))
                .max()
                .orElse(0);
    }

    static boolean isInName(char sign) {
        return Character.isLetterOrDigit(sign)
                || sign == '_'
                || sign == '.'
                || Character.getType(sign) == Character.NON_SPACING_MARK;
    }

    /** As a formula must spell it. */
    private static String written(String name) {
        return name.matches("[\\p{L}_][\\p{L}\\d_.]*") ? name : "'" + Words.shorten(name) + "'";
    }

    /** The candidate that is the fewest slips of the keys away. It counts as nearer if one holds the other. */
    static String nearest(String name, List<String> candidates) {
        String typed = compared(name);
        return candidates.stream()
                .min(Comparator.comparingDouble(candidate -> {
                    String real = compared(candidate);
                    boolean held = Math.min(real.length(), typed.length()) > 1
                            && (real.contains(typed) || typed.contains(real));
                    return slips(typed, real) / (double) Math.max(1, Math.max(typed.length(), real.length()))
                            - (held ? 0.4 : 0);
                }))
                .orElse("");
    }

    private static String compared(String name) {
        return name.substring(0, Math.min(name.length(), MOST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** The letters that must be added, dropped, changed or swapped with their neighbour (Damerau and Levenshtein). */
    private static int slips(String one, String two) {
        int[][] cost = new int[one.length() + 1][two.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= two.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (one.charAt(i - 1) == two.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && one.charAt(i - 1) == two.charAt(j - 2) && one.charAt(i - 2) == two.charAt(j - 1))
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
        return cost[one.length()][two.length()];
    }
}
