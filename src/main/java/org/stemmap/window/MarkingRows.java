package org.stemmap.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.structure.Clumps;
import org.stemmap.structure.Marking;
import org.stemmap.structure.Openings;
import org.stemmap.structure.StandUnits;

/** What a marking cuts and leaves, in the words and units that a forester reads. Immutable. */
final class MarkingRows {
    static final List<String> HEADINGS = Arrays.asList("", "Now", "Cut", "Left");

    final List<List<String>> rows = new ArrayList<>();
    private final Marking marking;

    MarkingRows(Marking marking) {
        this.marking = marking;
        StandUnits units = marking.units;
        boolean sized = marking.tally.diameters.isPresent();
        addAmount("Stems", part -> part.totals.n);
        if (marking.tally.map.unit().isLength()) {
            addAmount("Stems/" + units.area, part -> units.perArea(part.totals.stemsPerHectare));
            if (sized)
                addAmount(
                        "Basal area, " + units.basalArea + "/" + units.area,
                        part -> units.basalArea(part.totals.basalAreaPerHectare));
            for (int k = 0; k < marking.tally.summed.size(); k++) {
                int mark = k;
                addAmount(
                        Words.shorten(marking.tally.summed.get(k).name()) + "/" + units.area,
                        part -> units.perArea(part.totals.sumPerHectare(mark)));
            }
        }
        if (sized) addAmount("QMD, " + units.diameter, part -> units.diameter(part.totals.qmd));
        if (marking.before.clumps.isPresent()) {
            addCount("Clumps of two or more", part -> part.clumps.map(all -> all.count() - all.singles()));
            addCount("Single trees", part -> part.clumps.map(Clumps::singles));
            addCount("Trees in the largest clump", part -> part.clumps.map(Clumps::largest));
        }
        if (marking.before.openings.isPresent()) {
            addCount("Openings", part -> part.openings.map(Openings::count));
            addOfStand("Open ground, % of the plot", part -> String.format(Locale.ROOT, "%.1f", 100 * part.openShare));
        }
        addOfStand("Evenness (1 is random)", part -> FiguresTable.figure(part.clarkEvans));
    }

    private void addAmount(String name, ToDoubleFunction<Marking.Part> amount) {
        rows.add(Arrays.asList(
                name,
                FiguresTable.figure(amount.applyAsDouble(marking.before)),
                FiguresTable.figure(amount.applyAsDouble(marking.cut)),
                FiguresTable.figure(amount.applyAsDouble(marking.left))));
    }

    private void addCount(String name, Function<Marking.Part, Optional<Integer>> count) {
        addOfStand(name, part -> count.apply(part).map(Numbers::count).orElse(""));
    }

    /** The cut trees never stand by themselves, so they have no clumps or openings to speak of. */
    private void addOfStand(String name, Function<Marking.Part, String> cell) {
        rows.add(Arrays.asList(name, cell.apply(marking.before), "", cell.apply(marking.left)));
    }
}
