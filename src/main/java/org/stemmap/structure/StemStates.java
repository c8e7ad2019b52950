package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/**
 * Which of some chosen stems a stand table counts: the living ones. Standing dead stems are set apart, and cut or
 * fallen ones are left out. Where none lives, the table is of the dead, and where none stands, of the felled.
 * Immutable.
 */
final class StemStates {
    /** A mark with such a name says whether a tree lives, even where its codes are the crew's own. */
    private static final String STATUS =
            "(tree)?(status|statut|state|etat|estado|stato|zustand|vitality|mortality|condition)" + "(cd|code|\\d*)";

    final BitSet chosen;
    final boolean deadApart;

    private final StemMap map;
    private final BitSet dead = new BitSet();
    private final BitSet felled = new BitSet();
    private final boolean noneLives;

    StemStates(StemMap map, BitSet chosen, boolean deadApart) {
        this.map = map;
        this.chosen = (BitSet) chosen.clone();
        this.deadApart = deadApart;
        if (deadApart) {
            dead.or(Vitality.dead(map.stems()));
            dead.and(chosen);
            felled.or(Vitality.felled(map.stems()));
            felled.and(chosen);
        }
        noneLives = !chosen.isEmpty() && dead.equals(chosen);
        if (noneLives) dead.clear();
        if (felled.equals(chosen)) felled.clear();
        dead.andNot(felled);
    }

    int[] counted(int[] stems) {
        return Arrays.stream(stems)
                .filter(stem -> !dead.get(stem) && !felled.get(stem))
                .toArray();
    }

    boolean isSetApart(int stem) {
        return dead.get(stem);
    }

    /** They name the marks and values that decided, so that a reader sees when a word was misunderstood. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (noneLives) notes.add("The map calls all of these stems dead, cut or fallen, and the table is of those.");
        if (!dead.isEmpty())
            notes.add("The totals are of the living stems. Counted apart: "
                    + Numbers.count(dead.cardinality(), "dead stem") + " ("
                    + reasons((name, value) -> Vitality.isDead(name, value) && !Vitality.isFelled(name, value)) + ").");
        if (!felled.isEmpty())
            notes.add("The totals leave out " + Numbers.count(felled.cardinality(), "stem")
                    + " that the map calls cut or fallen (" + reasons(Vitality::isFelled) + ").");
        for (Mark mark : map.stems().marks()) {
            if (!deadApart || !Words.bare(mark.name()).matches(STATUS)) continue;
            List<String> values =
                    Vitality.states(mark.select(counted(chosen.stream().toArray())));
            if (!noneLives && values.size() > 1 && values.stream().anyMatch(value -> isUnknown(mark, value)))
                notes.add("Warning: the stems whose " + mark.name() + " is any of " + Words.list(values) + " all count"
                        + " as living. If one of these means dead or gone, choose the living with a condition.");
        }
        return notes;
    }

    /** Vitality takes a value that it does not know for living only if that is the commonest. */
    private static boolean isUnknown(Mark mark, String value) {
        String firstWord = value.replaceFirst("(?s)[\\s\\p{Punct}].*", "");
        return Vitality.isLiving(mark.name(), value, true) && !Vitality.isLiving(mark.name(), firstWord, false);
    }

    /** Such as "status is dead or snag". */
    private String reasons(BiPredicate<String, String> test) {
        List<String> reasons = new ArrayList<>();
        for (Mark mark : map.stems().marks()) {
            List<String> values = Vitality.states(mark).stream()
                    .filter(value -> test.test(mark.name(), value))
                    .map(Words::shorten)
                    .collect(Collectors.toList());
            if (!values.isEmpty()) reasons.add(mark.name() + " is " + String.join(" or ", values));
        }
        return String.join("; ", reasons);
    }
}
