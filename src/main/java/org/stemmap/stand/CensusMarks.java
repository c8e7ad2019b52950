package org.stemmap.stand;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Words;

/**
 * Tells the marks of one census from those of another, on a sheet that has columns for each. Where DAP_2010 stands
 * beside DAP_2020, estado_2020 says nothing about the stand of 2010. It goes by the numbers in the names, so it needs
 * to know no language. Immutable.
 */
public final class CensusMarks {
    /** The last number in a name. Of a year it takes the last two digits, since crews shorten years to those. */
    private static final Pattern NUMBER = Pattern.compile("(?s).*?(?:(?:19|20)(\\d\\d)|(\\d{1,9}))\\D*");

    private static final String STATUS =
            "(tree|df)?(status|statut|state|etat|estado|stato|zustand|vitality|mortality|condition)(cd|code|\\d*)";

    /** Sizes that differ by less than this share were computed from each other. */
    private static final double ROUNDING = 1e-9;

    private final List<Mark> marks;

    /** The diameters, and the columns that an import made them from or into. */
    private final List<Mark> own;

    private final List<Mark> others;

    public CensusMarks(Stems stems, Mark diameters) {
        marks = stems.marks();
        own = marks.stream().filter(mark -> isCopy(mark, diameters)).collect(Collectors.toList());
        Set<String> ownNames = own.stream().map(CensusMarks::withoutNumber).collect(Collectors.toSet());
        others = marks.stream()
                .filter(mark -> mark.isNumeric() && !own.contains(mark))
                .filter(mark -> MarkRole.DIAMETER.matches(mark.name()) || ownNames.contains(withoutNumber(mark)))
                .collect(Collectors.toList());
    }

    /** The marks that are of the census of these diameters, or of none. With no diameters, those are all marks. */
    public static List<Mark> of(Stems stems, Optional<Mark> diameters) {
        if (!diameters.isPresent()
                || stems.marks().stream().allMatch(mark -> census(mark).isEmpty())) return stems.marks();
        return new CensusMarks(stems, diameters.get()).ofThisCensus();
    }

    /** Whether a mark with this name says if a tree lives, even where its codes are the crew's own. */
    public static boolean isNamedStatus(Mark mark) {
        return Words.bare(mark.name()).matches(STATUS);
    }

    /** The name under which the sheet has the diameters. An import puts its copy of them before that column. */
    public Optional<String> writtenName() {
        return own.stream().map(Mark::name).reduce((copy, original) -> original);
    }

    /** The other columns of diameters, each once. */
    public List<Mark> otherDiameters() {
        return IntStream.range(0, others.size())
                .filter(k ->
                        others.subList(k + 1, others.size()).stream().noneMatch(later -> isCopy(later, others.get(k))))
                .mapToObj(others::get)
                .collect(Collectors.toList());
    }

    /** The diameters of the one other census that a condition names a column of, if it names none of this one. */
    public Optional<Mark> diametersNamedIn(String condition) {
        String text = condition.toLowerCase(Locale.ROOT);
        Set<String> named = marks.stream()
                .filter(mark -> text.contains(mark.name().toLowerCase(Locale.ROOT)))
                .map(CensusMarks::census)
                .filter(census -> !census.isEmpty())
                .collect(Collectors.toSet());
        return otherDiameters().stream()
                .filter(other -> named.equals(Collections.singleton(census(other))))
                .findFirst();
    }

    /** On a sheet of dated censuses, the stems that have a diameter in another one and none in this. */
    public BitSet measuredOnlyInOthers() {
        BitSet stems = new BitSet();
        if (own.stream().noneMatch(CensusMarks::isDated)) return stems;
        for (Mark other : others) {
            for (int stem = 0; isDated(other) && stem < other.size(); stem++) {
                if (other.number(stem) > 0 && !(own.get(0).number(stem) > 0)) stems.set(stem);
            }
        }
        return stems;
    }

    private static boolean isDated(Mark mark) {
        Matcher number = NUMBER.matcher(Words.shorten(mark.name()));
        return number.matches() && number.group(1) != null;
    }

    private List<Mark> ofThisCensus() {
        Set<String> mine = own.stream().map(CensusMarks::census).collect(Collectors.toSet());
        Set<String> foreign = others.stream().map(CensusMarks::census).collect(Collectors.toSet());
        foreign.removeAll(mine);
        // A status with no number belongs to another census only if this one has a status of its own.
        if (marks.stream().noneMatch(mark -> isNamedStatus(mark) && mine.contains(census(mark)))) foreign.remove("");
        return marks.stream().filter(mark -> !foreign.contains(census(mark))).collect(Collectors.toList());
    }

    /** Whether the mark has the same sizes, as diameters or as girths. */
    private static boolean isCopy(Mark mark, Mark sizes) {
        if (mark == sizes) return true;
        return mark.isNumeric()
                && sizes.isNumeric()
                && (isMultiple(mark, sizes, 1) || isMultiple(mark, sizes, Math.PI) || isMultiple(sizes, mark, Math.PI));
    }

    private static boolean isMultiple(Mark mark, Mark of, double factor) {
        for (int stem = 0; stem < mark.size(); stem++) {
            double size = mark.number(stem);
            double expected = factor * of.number(stem);
            if ((size > 0 || expected > 0) && !(Math.abs(size - expected) <= ROUNDING * expected)) return false;
        }
        return true;
    }

    /** The number of a mark's census, or an empty text where its name has none. */
    private static String census(Mark mark) {
        Matcher number = NUMBER.matcher(Words.shorten(mark.name()));
        if (!number.matches()) return "";
        return Integer.valueOf(number.group(1) == null ? number.group(2) : number.group(1))
                .toString();
    }

    private static String withoutNumber(Mark mark) {
        return Words.bare(mark.name()).replaceAll("\\d", "");
    }
}
