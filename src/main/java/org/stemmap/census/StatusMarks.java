package org.stemmap.census;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.DiameterColumn;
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
            boolean wanted = number.isEmpty() ? unnumbered : own;
            if (wanted || mark == sizes.mark) marks.add(mark.renamed(SizeColumn.stem(mark.name())));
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
            alive.or(Census.having(mark, word -> isAlive(mark, word)));
        }
        return alive;
    }

    private static boolean isAlive(Mark mark, String word) {
        return Vitality.isLiving(mark.name(), word, false) || word.matches("[AaLl]");
    }

    /** The stems that meet the user's condition. Empty where there is none, or the list lacks its columns. */
    static Optional<BitSet> meeting(String condition, StemList list, boolean required) {
        if (condition.trim().isEmpty()) return Optional.empty();
        StemMapException.require(condition.matches("(?s).*[<>=].*"), "dead= takes a condition, such as status=0.");
        try {
            return Optional.of(StemFilter.rows(Table.of(list.stems.marks().toArray(new Mark[0])), condition));
        } catch (StemMapException e) {
            if (required) throw e;
            return Optional.empty();
        }
    }

    /** The stems that the marks of a census call dead. The notes name the census as given, and the words that told. */
    static BitSet dead(List<Mark> marks, String census, Consumer<String> notes) {
        BitSet dead = new BitSet();
        for (Mark mark : marks) {
            // Crews also write "dead" where the diameter would stand, or among remarks of every kind.
            boolean freeText =
                    !mark.isNumeric() && (DiameterColumn.isNamedSo(mark.name()) || Vitality.holdsRemarks(mark.name()));
            BitSet called = freeText
                    ? Census.having(mark, word -> Vitality.isDead(mark.name(), word))
                    : Vitality.dead(Collections.singletonList(mark));
            if (called.isEmpty()) continue;
            dead.or(called);
            notes.accept("The " + census + " census lists " + Numbers.count(called.cardinality(), "stem")
                    + " as dead, since its column " + mark.name().replaceAll("^[_ .]+|[_ .]+$", "") + " says "
                    + Words.list(called.stream().mapToObj(mark::text).distinct().collect(Collectors.toList())) + ".");
        }
        if (dead.isEmpty()) warnOfCodes(marks, census, notes);
        return dead;
    }

    /** For marks by which no stem is dead: their codes may be the crew's own. */
    private static void warnOfCodes(List<Mark> marks, String census, Consumer<String> notes) {
        for (Mark mark : marks) {
            List<String> codes = mark.levels(Vitality.MOST_STATES);
            boolean ofLife = Words.bare(mark.name())
                    .matches(".*(status|statut|mortal|surviv|vital|zustand|state|etat|estado).*");
            long unknown = codes.stream()
                    .filter(code -> !isAlive(mark, code) && !Words.bare(code).matches(Census.NOT_THERE))
                    .count();
            if (ofLife && codes.size() > 1 && unknown > 0)
                notes.accept("Warning: in the " + census + " census, the column " + mark.name() + " has the values "
                        + Words.list(codes)
                        + ", and none is known to mean dead, so all its stems count as alive. If one does, name it"
                        + " in the option dead, as in " + mark.name() + "=" + codes.get(codes.size() - 1) + ".");
        }
    }
}
