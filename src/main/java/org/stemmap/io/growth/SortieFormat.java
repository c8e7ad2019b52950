package org.stemmap.io.growth;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** SORTIE-ND's tree map. */
final class SortieFormat extends TreeListFormat {
    /** The height at which a seedling becomes a sapling, and the usual least dbh of an adult. */
    private static final double BREAST_HEIGHT = 1.35;

    private static final double ADULT_DBH = 10;

    /** SORTIE-ND's plot ends just before its east and north edges, so a stem is kept this many metres from them. */
    private static final double INSIDE = 0.001;

    private final Optional<Mark> stage;
    private final double east;
    private final double north;

    SortieFormat(TreeList trees, Consumer<String> notes) {
        super(trees, notes);
        stage = trees.find(MarkRole.TYPE);
        east = trees.map.plot().bounds().width() * trees.metres - INSIDE;
        north = trees.map.plot().bounds().height() * trees.metres - INSIDE;
    }

    @Override
    String head() {
        long moved = IntStream.range(0, dbh.length)
                .filter(i -> trees.x(i) > east || trees.y(i) > north)
                .count();
        if (moved > 0)
            notes.accept(Numbers.count(moved, "stem")
                    + " on the east or north edge were moved 1 mm inside, since SORTIE-ND stops at them.");
        if (!dead.isEmpty())
            notes.accept(
                    "The map has " + Numbers.count(dead.cardinality(), "dead stem") + ". Those with a size are snags.");
        return "X\tY\tSpecies\tType\tDiam\tHeight";
    }

    @Override
    String line(int i) {
        String type = dead.get(i)
                ? "Snag"
                : stage.map(mark -> Words.capitalized(mark.text(i).toLowerCase(Locale.ROOT)))
                        .filter(text -> text.matches("Seedling|Sapling|Adult|Snag"))
                        .orElse(height[i] < BREAST_HEIGHT ? "Seedling" : dbh[i] < ADULT_DBH ? "Sapling" : "Adult");
        return String.join(
                "\t",
                number(Math.min(east, trees.x(i))),
                number(Math.min(north, trees.y(i))),
                species[i],
                type,
                number(dbh[i]),
                number(height[i]));
    }
}
