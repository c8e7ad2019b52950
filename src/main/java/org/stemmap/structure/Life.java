package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Which stems were dead or gone when a set of diameters was measured, and which marks say so. Immutable. */
public final class Life {
    /** A mark with such a name says whether a tree lives, even where its codes are the crew's own. */
    private static final String STATUS =
            "(tree|df)?(status|statut|state|etat|estado|stato|zustand|vitality|mortality|condition)(cd|code|\\d*)";

    /** Census tables keep a row for a tree that has not grown in yet, or that was not found. */
    private static final String ABSENT = "prior|missing|notfound|lost|stemgone";

    /** ForestGEO's letters for those. They could also mean poor, medium and good, but such trees have diameters. */
    private static final String ABSENT_LETTERS = "p|m|g";

    /** With only the marks that are of the diameters' census, or of none. */
    private final Stems stems;

    private final Optional<Mark> diameters;
    private final BitSet notLiving;
    private final BitSet felled;
    private final BitSet absent = new BitSet();
    private final List<String> absentReasons = new ArrayList<>();

    public Life(Stems all, Optional<Mark> diameters) {
        this.diameters = diameters;
        stems = new Stems(
                all.positions(), diameters.map(own -> ofItsCensus(all, own)).orElse(all.marks()));
        stems.marks().stream().filter(Life::isNamedStatus).forEach(this::findAbsent);
        felled = Vitality.felled(stems);
        notLiving = Vitality.dead(stems);
        notLiving.or(absent);
    }

    /** Where dbh_2010 stands beside dbh_2020, status_2020 says nothing about the stand of 2010. */
    private static List<Mark> ofItsCensus(Stems all, Mark diameters) {
        List<Mark> others = otherDiameters(all, diameters);
        Set<String> foreign = others.stream().map(Life::census).collect(Collectors.toSet());
        Set<String> own = all.marks().stream()
                .filter(mark -> mark == diameters || MarkRole.DIAMETER.matches(mark.name()) && !others.contains(mark))
                .map(Life::census)
                .collect(Collectors.toSet());
        foreign.removeAll(own);
        // A status with no number belongs to another census only if this one has a status of its own.
        if (all.marks().stream().noneMatch(mark -> isNamedStatus(mark) && own.contains(census(mark))))
            foreign.remove("");
        return all.marks().stream()
                .filter(mark -> !foreign.contains(census(mark)))
                .collect(Collectors.toList());
    }

    /** The further marks of diameters. A copy of the given one, as an import makes, is none of them. */
    static List<Mark> otherDiameters(Stems all, Mark diameters) {
        double[] own = diameters.numbers();
        return all.marks().stream()
                .filter(mark -> mark.isNumeric() && MarkRole.DIAMETER.matches(mark.name()))
                .filter(mark -> IntStream.range(0, own.length)
                        .anyMatch(stem -> (own[stem] > 0 || mark.number(stem) > 0) && own[stem] != mark.number(stem)))
                .collect(Collectors.toList());
    }

    /** The digits of a mark's name, such as a year. */
    private static String census(Mark mark) {
        return mark.name().replaceAll("\\D", "");
    }

    private static boolean isNamedStatus(Mark mark) {
        return Words.bare(mark.name()).matches(STATUS);
    }

    private void findAbsent(Mark status) {
        for (String value : status.levels(Vitality.MOST_STATES)) {
            String word = Words.bare(value);
            // In the US inventory, the status 0 is that of a tree which is not in the sample.
            boolean spelled = word.matches(ABSENT) || "0".equals(word) && "statuscd".equals(Words.bare(status.name()));
            if (!spelled && !(word.matches(ABSENT_LETTERS) && diameters.isPresent())) continue;
            int[] having = status.stemsWith(value);
            if (!spelled
                    && Arrays.stream(having).anyMatch(stem -> diameters.get().number(stem) > 0)) continue;
            Arrays.stream(having).forEach(absent::set);
            absentReasons.add(status.name() + " is " + value);
        }
    }

    /** The dead stems, standing or not, and the absent ones. */
    public BitSet notLiving() {
        return (BitSet) notLiving.clone();
    }

    BitSet felled() {
        return (BitSet) felled.clone();
    }

    /** The stems that are felled or absent. */
    BitSet gone() {
        BitSet gone = felled();
        gone.or(absent);
        return gone;
    }

    /** Such as "status is dead or snag", so that a reader sees when a word was misunderstood. */
    String whyStandingDead() {
        return String.join(
                "; ", reasons((name, value) -> Vitality.isDead(name, value) && !Vitality.isFelled(name, value)));
    }

    String whyGone() {
        return withAbsent(reasons(Vitality::isFelled));
    }

    String whyNotLiving() {
        return withAbsent(reasons(Vitality::isDead));
    }

    private String withAbsent(List<String> reasons) {
        reasons.addAll(absentReasons);
        return String.join("; ", reasons);
    }

    private List<String> reasons(BiPredicate<String, String> test) {
        List<String> reasons = new ArrayList<>();
        for (Mark mark : stems.marks()) {
            List<String> values = Vitality.states(mark).stream()
                    .filter(value -> test.test(mark.name(), value))
                    .map(Words::shorten)
                    .collect(Collectors.toList());
            if (!values.isEmpty()) reasons.add(mark.name() + " is " + String.join(" or ", values));
        }
        return reasons;
    }

    /** A warning for each status in which the stems that count as living differ by values that are not understood. */
    List<String> warnings(int[] living) {
        List<String> warnings = new ArrayList<>();
        for (Mark mark : stems.marks()) {
            if (!isNamedStatus(mark) && !tellsBoth(mark)) continue;
            List<String> values = Vitality.states(mark.select(living));
            if (values.size() > 1 && values.stream().anyMatch(value -> isUnknown(mark, value)))
                warnings.add("Warning: the stems whose " + mark.name() + " is any of " + Words.list(values)
                        + " all count as living. If one of these means dead or gone, choose the living with a"
                        + " condition.");
        }
        return warnings;
    }

    /** A mark that calls some stems living and others dead is a status, whatever its name. */
    private static boolean tellsBoth(Mark mark) {
        List<String> values = mark.levels(Vitality.MOST_STATES);
        return values.stream().anyMatch(value -> Vitality.isDead(mark.name(), value))
                && values.stream().anyMatch(value -> Vitality.isLiving(mark.name(), value, false));
    }

    /** Vitality takes a value that it does not know for living only if that is the commonest. */
    private static boolean isUnknown(Mark mark, String value) {
        String firstWord = value.replaceFirst("(?s)[\\s\\p{Punct}].*", "");
        return Vitality.isLiving(mark.name(), value, true) && !Vitality.isLiving(mark.name(), firstWord, false);
    }
}
