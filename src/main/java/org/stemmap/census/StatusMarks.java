package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.StemFilter;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Vitality;

/** Finds the marks that tell which stems were dead in a census. */
final class StatusMarks {
    private StatusMarks() {}

    /** The marks of a list, without those that belong to the other censuses on a sheet of several. */
    static List<Mark> of(StemList list, Optional<SizeColumn> sizes) {
        List<SizeColumn> series = SizeColumn.series(list);
        if (series.isEmpty() || !sizes.isPresent()) return list.stems.marks();
        return ofCensus(list, sizes.get(), sizes.get().mark == series.get(series.size() - 1).mark);
    }

    /** The marks whose names have the number of a census, named without it, and those with no number if wanted. */
    static List<Mark> ofCensus(StemList list, SizeColumn sizes, boolean unnumbered) {
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : list.stems.marks()) {
            String number = SizeColumn.numberIn(mark.name());
            boolean own = !sizes.number.isEmpty() && (number.equals(sizes.number) || isSameYear(number, sizes.number));
            if (number.isEmpty() ? unnumbered : own) marks.add(mark.renamed(SizeColumn.stem(mark.name())));
        }
        return marks;
    }

    private static boolean isSameYear(String one, String other) {
        return one.length() + other.length() == 6 && (one.endsWith(other) || other.endsWith(one));
    }

    /** The stems that a mark calls alive in so many words. */
    static BitSet callAlive(List<Mark> marks) {
        BitSet alive = new BitSet();
        for (Mark mark : marks) {
            if (mark.isNumeric() || !Vitality.befalls(mark.name(), mark.levels(Vitality.MOST_STATES))) continue;
            alive.or(
                    Census.having(mark, word -> Vitality.isLiving(mark.name(), word, false) || word.matches("[AaLl]")));
        }
        return alive;
    }

    /** A condition applies to each list that has its columns, and at least one must. */
    static BitSet[] calledDead(String condition, StemList... lists) {
        BitSet[] called = new BitSet[lists.length];
        Arrays.setAll(called, list -> new BitSet());
        if (condition.trim().isEmpty()) return called;
        StemMapException.require(condition.matches("(?s).*[<>=].*"), "dead= takes a condition, such as status=0.");
        int refused = 0;
        for (int list = 0; list < lists.length; list++) {
            try {
                called[list] =
                        StemFilter.rows(Table.of(lists[list].stems.marks().toArray(new Mark[0])), condition);
            } catch (StemMapException e) {
                if (++refused == lists.length) throw e;
            }
        }
        return called;
    }

    /** For marks by which no stem is dead: their codes may be the crew's own. */
    static void warnOfCodes(List<Mark> marks, Consumer<String> notes) {
        for (Mark mark : marks) {
            List<String> codes = mark.levels(Vitality.MOST_STATES);
            boolean ofLife = Words.bare(mark.name())
                    .matches(".*(status|statut|mortal|surviv|vital|zustand|state|etat|estado).*");
            long unknown = codes.stream()
                    .filter(code -> !Vitality.isLiving(mark.name(), code, false))
                    .count();
            if (ofLife && codes.size() > 1 && unknown > 0)
                notes.accept("Warning: the column " + mark.name() + " has the values " + Words.list(codes)
                        + ", and none is known to mean dead, so all its stems count as alive. If one does, name it"
                        + " in the option dead, as in " + mark.name() + "=" + codes.get(codes.size() - 1) + ".");
        }
    }
}
