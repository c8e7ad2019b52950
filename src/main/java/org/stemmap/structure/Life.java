package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.stemmap.common.Words;
import org.stemmap.stand.CensusMarks;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Which stems were dead or gone when a set of diameters was measured, and which marks say so. Immutable. */
public final class Life {
    /** Census tables keep a row for a tree that has not grown in yet, or that was not found. */
    private static final String ABSENT = "prior|missing|notfound|lost|stemgone";

    /** ForestGEO's letters for those. They could also mean poor, medium and good, but such trees have diameters. */
    private static final String ABSENT_LETTERS = "p|m|g";

    /** The marks that are of the diameters' census, or of none. */
    private final List<Mark> marks;

    private final Optional<Mark> diameters;
    private final BitSet notLiving;
    private final BitSet felled;
    private final BitSet absent = new BitSet();
    private final List<String> absentReasons = new ArrayList<>();

    public Life(Stems all, Optional<Mark> diameters) {
        this.diameters = diameters;
        marks = Vitality.withoutMarkings(CensusMarks.of(all, diameters));
        marks.stream().filter(CensusMarks::isNamedStatus).forEach(this::findAbsent);
        felled = Vitality.felled(marks);
        notLiving = Vitality.dead(marks);
        diameters.ifPresent(own -> findUnmeasured(new CensusMarks(all, own)));
        notLiving.or(absent);
    }

    /** A stem of which only other censuses tell had not grown in yet, or was gone. */
    private void findUnmeasured(CensusMarks census) {
        BitSet unmeasured = census.measuredOnlyInOthers();
        unmeasured.andNot(notLiving);
        for (Mark mark : marks) {
            if (CensusMarks.isNamedStatus(mark))
                unmeasured.stream().filter(stem -> !mark.isMissing(stem)).forEach(unmeasured::clear);
        }
        if (unmeasured.isEmpty()) return;
        absent.or(unmeasured);
        absentReasons.add("only another census has their diameter");
    }

    BitSet standingDead() {
        return Vitality.standingDead(marks);
    }

    /** A warning where a tick in a column such as "cut" has made stems gone, which may only be marked for a cut. */
    Optional<String> warningOfTicks() {
        return marks.stream()
                .filter(mark -> Vitality.ticksFelled(mark.name())
                        && Words.bare(mark.name()).contains("cut"))
                .filter(mark ->
                        !Vitality.felled(Collections.singletonList(mark)).isEmpty())
                .findFirst()
                .map(mark -> "Warning: the stems that are ticked in the column " + mark.name() + " count as felled."
                        + " If they are only marked and still stand, give dead=include.");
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
    public BitSet gone() {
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
        for (Mark mark : marks) {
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
        for (Mark mark : marks) {
            if (!CensusMarks.isNamedStatus(mark) && !tellsBoth(mark)) continue;
            List<String> values = Vitality.states(mark.select(living));
            if (values.size() > 1 && values.stream().anyMatch(value -> isUnknown(mark, value)))
                warnings.add("Warning: the stems whose " + mark.name() + " is any of " + Words.list(values)
                        + " all count as living. If one of these means dead or gone, choose the living with a"
                        + " condition.");
        }
        return warnings;
    }

    /** Whether a mark could hold the crew's own words for the living and the dead: a few words, most of them one. */
    boolean mayHaveUnknownWords() {
        return marks.stream()
                .filter(mark -> !mark.isNumeric() && !MarkRole.SPECIES.matches(mark.name()))
                .filter(mark -> !CensusMarks.isNamedStatus(mark)
                        && mark.levels(Vitality.MOST_STATES).size() > 1)
                .anyMatch(mark -> 2 * mark.counts().values().iterator().next() > mark.size());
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
