package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.census.Rounds.Round;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Unit;

/**
 * An earlier and a later census in the same coordinates and units, from whichever form they were kept in. Immutable.
 */
public final class TwoCensuses {
    final Census earlier;
    final Census later;

    /** Whether the censuses are columns of one sheet, so that each row is a stem in both. */
    final boolean sideBySide;

    /** The rows of such a sheet that lack one of the two censuses, and have a diameter in a third beyond it. */
    final BitSet interrupted;

    TwoCensuses(Census earlier, Census later, boolean sideBySide, BitSet interrupted) {
        this.earlier = earlier;
        this.later = later;
        this.sideBySide = sideBySide;
        this.interrupted = interrupted;
    }

    /** What may name a census in a list: the values of its column of censuses, and its columns of diameters. */
    public static List<String> namesIn(StemList list, String column) {
        List<String> names = new ArrayList<>();
        Rounds.in(list, markOrNone(list, column))
                .filter(rounds -> rounds.all.size() > 1)
                .ifPresent(rounds -> rounds.all.forEach(round -> names.add(round.labels.get(0))));
        list.stems.markNames().stream().filter(DiameterColumn::isNamedSo).forEach(names::add);
        return names;
    }

    /** From one map, which has a column of censuses, or a column of diameters for each. */
    public static TwoCensuses within(StemList list, CensusOptions options, Consumer<String> notes) {
        boolean columnsNamed = list.stems.findMark(options.before).isPresent()
                || list.stems.findMark(options.after).isPresent();
        Optional<Rounds> rounds = Rounds.in(list, options.census).filter(found -> found.all.size() > 1);
        if (rounds.isPresent() && !columnsNamed) return inRows(list, rounds.get(), options, notes);
        StemMapException.require(
                options.census.isEmpty() || columnsNamed,
                "The column " + options.census + " does not hold two censuses. To compare with another map or file,"
                        + " name it with later=.");
        return inColumns(list, options, notes);
    }

    /** From two lists. The later may hold several censuses, of which the last is taken unless another is named. */
    public static TwoCensuses of(StemList earlier, StemList later, CensusOptions options, Consumer<String> notes) {
        StemList first = oneRound(earlier, options.census, options.before, false, notes);
        StemList second =
                oneRound(later, options.census, options.after, true, notes).in(earlier.survey, notes);
        Optional<SizeColumn> before = SizeColumn.of(first, markOrNone(first, options.before));
        Optional<SizeColumn> after = SizeColumn.of(second, markOrNone(second, options.after));
        // A sheet for a new census often carries the earlier diameters along, and an import takes the first column.
        List<SizeColumn> series = SizeColumn.series(second);
        boolean carried = !series.isEmpty() && (!after.isPresent() || after.get().mark == series.get(0).mark);
        if (carried && markOrNone(second, options.after).isEmpty()) after = Optional.of(series.get(series.size() - 1));
        if (before.isPresent() && after.isPresent())
            notes.accept("Diameters are from " + before.get().mark.name() + " in the earlier census, and from "
                    + after.get().mark.name() + " in the later.");
        return inLists(first, before, second, after, options, notes);
    }

    private static String markOrNone(StemList list, String name) {
        return list.stems.findMark(name).isPresent() ? name : "";
    }

    /** The value names a census, or else the column of diameters. */
    static StemList oneRound(StemList list, String column, String value, boolean last, Consumer<String> notes) {
        return list.select(rowsOfOneRound(list, column, value, last, notes));
    }

    static int[] rowsOfOneRound(StemList list, String column, String value, boolean last, Consumer<String> notes) {
        Optional<Rounds> rounds = Rounds.in(list, markOrNone(list, column));
        boolean named = !value.isEmpty() && markOrNone(list, value).isEmpty();
        // With no censuses to name, the value can only be a misspelt column, which this refuses.
        if (named && !rounds.isPresent()) list.stems.mark(value);
        if (!rounds.isPresent() || rounds.get().all.size() < 2)
            return IntStream.range(0, list.size()).toArray();
        List<Round> all = rounds.get().all;
        Round usual = all.get(last ? all.size() - 1 : 0);
        Round round = named ? rounds.get().named(value) : usual;
        notes.accept("The " + (last ? "later" : "earlier") + " census is "
                + rounds.get().column.name() + " " + round.name() + ", of "
                + rounds.get().names() + ".");
        return Arrays.stream(round.rows).sorted().toArray();
    }

    private static TwoCensuses inRows(StemList list, Rounds rounds, CensusOptions options, Consumer<String> notes) {
        List<Round> all = rounds.all;
        int[] chosen = twoOf(
                all.size(),
                options.before.isEmpty() ? -1 : all.indexOf(rounds.named(options.before)),
                options.after.isEmpty() ? -1 : all.indexOf(rounds.named(options.after)));
        Round before = all.get(chosen[0]);
        Round after = all.get(chosen[1]);
        notes.accept("The censuses are " + rounds.column.name() + " " + before.name() + " and " + after.name()
                + (all.size() > 2 ? ", of " + rounds.names() : "") + ".");
        long unlabelled =
                IntStream.range(0, list.size()).filter(rounds.column::isMissing).count();
        if (unlabelled > 0)
            notes.accept("Warning: left out " + Numbers.count(unlabelled, "row") + " with no " + rounds.column.name()
                    + ". A stem that lacks its later row counts as died.");
        StemList first = list.select(Arrays.stream(before.rows).sorted().toArray());
        StemList second = list.select(Arrays.stream(after.rows).sorted().toArray());
        return inLists(first, SizeColumn.of(first, ""), second, SizeColumn.of(second, ""), options, notes);
    }

    /** The places of two among some censuses, where -1 is one that was not named: the neighbour, or the last two. */
    private static int[] twoOf(int count, int before, int after) {
        int second = after;
        if (second < 0) second = before < 0 ? count - 1 : before + 1;
        int first = before < 0 ? second - 1 : before;
        StemMapException.require(
                first >= 0 && second < count && first != second,
                "before= must name an earlier census than after=, and there must be one on either side.");
        return new int[] {first, second};
    }

    private static TwoCensuses inLists(
            StemList first,
            Optional<SizeColumn> before,
            StemList second,
            Optional<SizeColumn> after,
            CensusOptions options,
            Consumer<String> notes) {
        Unit unit = first.survey.diameterUnit;
        Optional<SizeColumn> read =
                after.map(column -> options.laterUnit.map(column::readIn).orElse(column));
        List<Mark> earlierStatus = StatusMarks.of(first, before);
        List<Mark> laterStatus = StatusMarks.of(second, after);
        Optional<BitSet> namedBefore = StatusMarks.meeting(options.dead, first, false);
        BitSet deadBefore = namedBefore.orElseGet(() -> StatusMarks.dead(earlierStatus, "earlier", notes));
        BitSet deadAfter = StatusMarks.meeting(options.dead, second, !namedBefore.isPresent())
                .orElseGet(() -> StatusMarks.dead(laterStatus, "later", notes));
        Census earlier = Census.of(first, timeOf(first, before), before, unit, earlierStatus, deadBefore);
        Census later = Census.of(second, timeOf(second, after), read, unit, laterStatus, deadAfter);
        return new TwoCensuses(earlier, later, false, new BitSet());
    }

    private static double timeOf(StemList list, Optional<SizeColumn> sizes) {
        double named = sizes.map(SizeColumn::year).orElse(Double.NaN) + 0.5;
        double dated = Rounds.timeOf(list);
        return Double.isNaN(dated)
                        || !Double.isNaN(named) && SizeColumn.series(list).size() > 1
                ? named
                : dated;
    }

    private static TwoCensuses inColumns(StemList list, CensusOptions options, Consumer<String> notes) {
        List<SizeColumn> series = SizeColumn.series(list);
        List<Mark> marks = series.stream().map(column -> column.mark).collect(Collectors.toList());
        int first = options.before.isEmpty() ? -1 : marks.indexOf(list.stems.mark(options.before));
        int second = options.after.isEmpty() ? -1 : marks.indexOf(list.stems.mark(options.after));
        boolean inSeries = options.before.isEmpty() == (first < 0) && options.after.isEmpty() == (second < 0);
        if (!inSeries || series.isEmpty()) {
            StemMapException.require(
                    !options.before.isEmpty() && !options.after.isEmpty(),
                    "Only one census was found in this map. Name the later one with later=, as an open map or a file."
                            + " If the map holds both, name its column of censuses with census=, or its two columns of"
                            + " diameters with before= and after=. " + list.stems.describeMarks());
            series = Arrays.asList(
                    SizeColumn.of(list, options.before).get(),
                    SizeColumn.of(list, options.after).get());
            StemMapException.require(series.get(0).mark != series.get(1).mark, "before= and after= name one column.");
            first = 0;
            second = 1;
        }
        int[] chosen = twoOf(series.size(), first, second);
        SizeColumn before = series.get(chosen[0]);
        SizeColumn after = series.get(chosen[1]);
        notes.accept("The censuses are the columns " + before.mark.name() + " and " + after.mark.name()
                + (series.size() > 2
                        ? ", of " + Words.list(marks.stream().map(Mark::name).collect(Collectors.toList()))
                        : "")
                + ". A stem with no diameter in one of them was not there alive.");
        // A status that names no census is the latest that is known of a stem.
        SizeColumn last = series.get(series.size() - 1);
        Census earlier = column(list, before, false, Optional.empty(), "earlier", notes);
        SizeColumn read = options.laterUnit.map(after::readIn).orElse(after);
        Census later = column(list, read, after == last, StatusMarks.meeting(options.dead, list, true), "later", notes);
        BitSet interrupted = new BitSet();
        for (int other = 0; other < series.size(); other++) {
            if (other >= chosen[0] && other <= chosen[1]) continue;
            Census next = other < chosen[0] ? earlier : later;
            Census far = other < chosen[0] ? later : earlier;
            Census third = column(list, series.get(other), series.get(other) == last, Optional.empty(), "", note -> {});
            third.present()
                    .filter(stem -> third.lives(stem) && !next.lives(stem) && far.lives(stem))
                    .forEach(interrupted::set);
        }
        return new TwoCensuses(earlier, later, true, interrupted);
    }

    private static Census column(
            StemList list,
            SizeColumn sizes,
            boolean last,
            Optional<BitSet> namedDead,
            String which,
            Consumer<String> notes) {
        List<Mark> status = StatusMarks.ofCensus(list, sizes, last);
        BitSet dead = namedDead.orElseGet(() -> StatusMarks.dead(status, which, notes));
        return Census.of(list, sizes.year(), Optional.of(sizes), list.survey.diameterUnit, status, dead)
                .withoutUnmeasured(StatusMarks.callAlive(status)::get);
    }
}
