package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stemmap.common.Numbers;

/**
 * Which of some chosen stems a stand table counts: the living ones. Standing dead stems are set apart, and those that
 * are gone are left out. Where none lives, the table is of the dead, and where none stands, of those that are gone.
 * Immutable.
 */
final class StemStates {
    final BitSet chosen;
    final boolean deadApart;

    private final Life life;
    private final BitSet dead;
    private final BitSet gone;
    private final boolean noneLives;

    StemStates(Tally tally, BitSet chosen, boolean deadApart) {
        this.chosen = (BitSet) chosen.clone();
        this.deadApart = deadApart;
        life = new Life(tally.map.stems(), tally.diameters);
        dead = deadApart ? life.notLiving() : new BitSet();
        dead.and(chosen);
        gone = deadApart ? life.gone() : new BitSet();
        gone.and(chosen);
        noneLives = !chosen.isEmpty() && dead.equals(chosen);
        if (noneLives) dead.clear();
        if (gone.equals(chosen)) gone.clear();
        dead.andNot(gone);
    }

    int[] counted(int[] stems) {
        return Arrays.stream(stems)
                .filter(stem -> !dead.get(stem) && !gone.get(stem))
                .toArray();
    }

    boolean isSetApart(int stem) {
        return dead.get(stem);
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (noneLives) notes.add("The map calls none of these stems living, so the table is one of dead stems.");
        if (!dead.isEmpty())
            notes.add("The totals are of the living stems. Counted apart: "
                    + Numbers.count(dead.cardinality(), "dead stem") + " (" + life.whyStandingDead() + ").");
        if (!gone.isEmpty())
            notes.add("The totals leave out " + Numbers.count(gone.cardinality(), "stem")
                    + " that the map calls cut, fallen or absent (" + life.whyGone() + ").");
        if (!gone.isEmpty()) life.warningOfTicks().ifPresent(notes::add);
        if (deadApart && life.notLiving().isEmpty() && life.mayHaveUnknownWords())
            notes.add("No stem is known to be dead, so all count as living.");
        if (deadApart && !noneLives)
            notes.addAll(life.warnings(counted(chosen.stream().toArray())));
        return notes;
    }
}
