package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/**
 * Makes the map of what became of each stem. It has the marks of both censuses: one mark where they agree, as on a
 * species, and two that end in _before and _after where they do not, as on a height.
 */
final class FateMap {
    private final CensusChange change;
    private final Tree[] trees;
    private final int[] earlier;
    private final int[] later;
    private final List<Mark> marks = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private FateMap(CensusChange change) {
        this.change = change;
        int[] placed = IntStream.range(0, change.trees.size())
                .filter(tree -> !Double.isNaN(change.trees.get(tree).x))
                .toArray();
        trees = Arrays.stream(placed).mapToObj(change.trees::get).toArray(Tree[]::new);
        earlier = Arrays.stream(trees).mapToInt(tree -> tree.earlier).toArray();
        later = Arrays.stream(trees).mapToInt(tree -> tree.later).toArray();
        int size = trees.length;
        add(Mark.ofTexts("fate", size, k -> Words.of(trees[k].fate)));
        add(Mark.ofNumbers("growth", size, k -> trees[k].growth() / change.years));
        if (change.pairs.two.earlier.hasDiameters() || change.pairs.two.later.hasDiameters()) {
            add(Mark.ofNumbers("dbh", size, k -> Double.isNaN(trees[k].after) ? trees[k].before : trees[k].after));
            add(Mark.ofNumbers("dbh_before", size, k -> trees[k].before));
            add(Mark.ofNumbers("dbh_after", size, k -> trees[k].after));
        }
        add(Mark.ofTexts("check", size, k -> change.checks.of(placed[k])));
        addCarriedMarks();
    }

    static StemMap of(CensusChange change) {
        FateMap made = new FateMap(change);
        Positions at = new Positions(
                Arrays.stream(made.trees).mapToDouble(tree -> tree.x).toArray(),
                Arrays.stream(made.trees).mapToDouble(tree -> tree.y).toArray());
        Plot plot = change.ground.orElseGet(() -> PlotGuess.around(at));
        boolean given = change.pairs.two.earlier.list.plot.isPresent() || change.pairs.two.later.list.plot.isPresent();
        return new StemMap(new Stems(at, made.marks).inside(plot), plot, !given, change.pairs.two.earlier.list.survey);
    }

    private void addCarriedMarks() {
        Stems first = change.pairs.two.earlier.list.stems;
        Stems second = change.pairs.two.later.list.stems;
        Set<Mark> joined = new HashSet<>();
        for (Mark mark : first.marks()) {
            Optional<Mark> same = second.findMark(mark.name());
            int tag = change.pairs.tags.earlierMarks.indexOf(mark);
            if (tag >= 0) same = Optional.of(change.pairs.tags.laterMarks.get(tag));
            same.ifPresent(joined::add);
            if ("dbh".equalsIgnoreCase(mark.name()) && taken.contains("dbh")) continue;
            if (same.isPresent()) join(mark.select(earlier), same.get().select(later));
            else add(mark.select(earlier).renamed(mark.name() + (isOfItsTime(mark) ? "_before" : "")));
        }
        for (Mark mark : second.marks()) {
            if (!joined.contains(mark) && !"dbh".equalsIgnoreCase(mark.name())) add(mark.select(later));
        }
    }

    /** An earlier volume or marking must not pass for one of the later stand. Tags and species stay true. */
    private static boolean isOfItsTime(Mark mark) {
        if (Tags.isNamedSo(mark.name()) || MarkRole.SPECIES.matches(mark.name())) return false;
        return mark.isNumeric() || "to_cut".equalsIgnoreCase(mark.name());
    }

    private void join(Mark before, Mark after) {
        boolean agree = IntStream.range(0, trees.length)
                .allMatch(k -> before.isMissing(k)
                        || after.isMissing(k)
                        || before.text(k).equals(after.text(k)));
        boolean names = MarkRole.SPECIES.matches(before.name()) || MarkRole.TAG.matches(before.name());
        if (!agree && !names) {
            add(before.renamed(before.name() + "_before"));
            add(after.renamed(before.name() + "_after"));
            return;
        }
        if (before.isNumeric() && after.isNumeric())
            add(Mark.ofNumbers(before.name(), trees.length, k -> (before.isMissing(k) ? after : before).number(k)));
        else add(Mark.ofTexts(before.name(), trees.length, k -> (before.isMissing(k) ? after : before).text(k)));
        if (!agree) add(after.renamed(before.name() + "_after"));
    }

    /** A carried mark that has the name of a new one gives way to it. */
    private void add(Mark mark) {
        String name = mark.name();
        while (!taken.add(name.toLowerCase(Locale.ROOT))) name += "_as_written";
        marks.add(mark.renamed(name));
    }
}
