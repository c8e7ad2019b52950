package org.stemmap.inference.questions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Which stems an analysis takes: all, those of one type, or those of two. Immutable. */
public final class StemChoice {
    public static final StemChoice ALL = new StemChoice("", "", "");

    /** Values of a mark of fates for trees that came up after the others had died or survived. */
    private static final String CAME_LATER = "recruit(ed|s)?|ingrowth|new";

    public final String by;
    public final String first;
    public final String second;

    /** The mark that gives the types, and its values. Each may be empty. */
    public StemChoice(String by, String first, String second) {
        StemMapException.require(second.isEmpty() || !first.isEmpty(), "second= needs first= too.");
        StemMapException.require(first.isEmpty() || !by.isEmpty(), "first= needs by=, the mark whose value it is.");
        this.by = by;
        this.first = first;
        this.second = second;
    }

    /** This choice if it names a type; otherwise the two types of a stand whose types or species are exactly two. */
    public Optional<StemChoice> orBothTypes(Stems stems) {
        if (!first.isEmpty()) return Optional.of(this);
        Stream<Optional<Mark>> marks = by.isEmpty()
                ? Stream.of(MarkRole.TYPE.find(stems), MarkRole.SPECIES.find(stems))
                : Stream.of(Optional.of(stems.mark(by)));
        return marks.filter(mark -> mark.isPresent() && mark.get().levels(2).size() == 2)
                .findFirst()
                .map(Optional::get)
                .map(mark -> {
                    List<String> levels = mark.levels(2);
                    levels.sort(Comparator.comparing(TwoCohortModel.INGROWTH::equals));
                    return new StemChoice(mark.name(), levels.get(0), levels.get(1));
                });
    }

    /** The stems of the first type, and then of the second if there is one. */
    public List<StemMap> split(StemMap map) {
        if (by.isEmpty()) return Collections.singletonList(map);
        Mark mark = map.stems().mark(by);
        if (first.isEmpty())
            return orBothTypes(map.stems())
                    .orElseThrow(
                            () -> new StemMapException("by= needs first=, and second= for two types. The values of "
                                    + mark.name() + " are " + Words.list(mark.levels(Integer.MAX_VALUE)) + "."))
                    .split(map);
        return rows(mark).stream()
                .map(stems -> map.with(map.stems().select(stems)))
                .collect(Collectors.toList());
    }

    private List<int[]> rows(Mark mark) {
        if (second.isEmpty()) return Collections.singletonList(rows(mark, first, ""));
        List<int[]> types = Arrays.asList(rows(mark, first, second), rows(mark, second, first));
        StemMapException.require(
                Arrays.stream(types.get(0)).noneMatch(stem -> Arrays.binarySearch(types.get(1), stem) >= 0),
                "first= and second= must be different values of " + mark.name()
                        + ", with no stem in both. For one type, leave second= out.");
        return types;
    }

    /** A text that some stem has is a value, even if it reads like a class. */
    private static int[] rows(Mark mark, String value, String other) {
        Optional<SizeClass> range = SizeClass.parse(value)
                .filter(own ->
                        mark.isNumeric() || !mark.levels(Integer.MAX_VALUE).contains(value));
        if (!range.isPresent()) return mark.stemsWith(value);
        SizeClass sizes = SizeClass.parse(other).map(range.get()::below).orElse(range.get());
        double[] numbers = mark.numbers();
        int[] stems = IntStream.range(0, numbers.length)
                .filter(i -> sizes.holds(numbers[i]))
                .toArray();
        DoubleSummaryStatistics all =
                Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
        StemMapException.require(
                stems.length > 0,
                "No stem has " + mark.name() + " " + value + ". It runs from " + Numbers.brief(all.getMin()) + " to "
                        + Numbers.brief(all.getMax()) + ".");
        return stems;
    }

    /** The stems that are of neither type. */
    Positions others(StemMap map) {
        if (first.isEmpty()) return Positions.NONE;
        BitSet chosen = new BitSet();
        rows(map.stems().mark(by)).forEach(stems -> Arrays.stream(stems).forEach(chosen::set));
        return map.positions()
                .select(IntStream.range(0, map.size())
                        .filter(i -> !chosen.get(i))
                        .toArray());
    }

    /** The mark whose values are the types; empty for none, and for classes of size. */
    String typeMark() {
        return SizeClass.parse(first).isPresent() ? "" : by;
    }

    /** Such as "hickory and maple"; empty for all stems. */
    public String describe() {
        return (SizeClass.parse(first).isPresent() ? by + " " : "")
                + first
                + (second.isEmpty() ? "" : " and " + second);
    }

    /** The first type in a sentence, such as "the dead trees" or "the trees with dbh 10..30". */
    String firstInWords(StemMap map) {
        if (by.isEmpty()) return "the trees";
        if (first.isEmpty())
            return orBothTypes(map.stems()).map(both -> both.firstInWords(map)).orElse("the trees");
        if (Vitality.isDead(by, first)) return "the dead trees";
        return MarkRole.SPECIES.matches(by) ? "the " + first + " trees" : "the trees with " + by + " " + first;
    }

    /** Whether the types are something that befell standing trees. The living ones alone are a stand like any other. */
    boolean befell(StemMap map) {
        if (by.isEmpty() || asksOfRecruits()) return false;
        Mark mark = map.stems().mark(by);
        List<StemMap> types = split(map);
        if (!Vitality.befalls(mark.name(), mark.levels(12)) || types.get(0).size() == map.size()) return false;
        return types.size() == 2
                || !Vitality.isLiving(mark.name(), first, 2 * types.get(0).size() > map.size());
    }

    /** For a choice that {@link #befell}: the type that something befell, alone. */
    StemChoice befallen(StemMap map) {
        StemChoice both = orBothTypes(map.stems()).orElse(this);
        if (both.second.isEmpty()) return both;
        String mark = map.stems().mark(by).name();
        List<StemMap> types = both.split(map);
        boolean firstLives = !Vitality.isLiving(mark, both.second, false)
                        && Vitality.isLiving(
                                mark,
                                both.first,
                                types.get(0).size() > types.get(1).size())
                || Vitality.isDead(mark, both.second) && !Vitality.isDead(mark, both.first);
        return new StemChoice(by, firstLives ? both.second : both.first, "");
    }

    private boolean asksOfRecruits() {
        return cameLater(first) || cameLater(second);
    }

    private static boolean cameLater(String value) {
        return Words.bare(value).matches(CAME_LATER);
    }

    /**
     * The stand that the question is about. One about deaths leaves out the recruits, which fill the gaps that the dead
     * left and never crowded them.
     */
    StemMap standingThen(StemMap map) {
        if (first.isEmpty() || asksOfRecruits()) return map;
        Mark mark = map.stems().mark(by);
        List<String> values = mark.levels(Vitality.MOST_STATES);
        if (values.stream().noneMatch(value -> Vitality.isDead(by, value))
                || values.stream().noneMatch(StemChoice::cameLater)) return map;
        return map.with(map.stems().filter(stem -> !cameLater(mark.text(stem))));
    }
}
