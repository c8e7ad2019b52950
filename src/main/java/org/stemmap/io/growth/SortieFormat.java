package org.stemmap.io.growth;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.stemmap.common.Words;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** SORTIE-ND's tree map. */
public final class SortieFormat extends TreeListFormat {
    /** The height at which a seedling becomes a sapling, and the usual least dbh of an adult. */
    private static final double BREAST_HEIGHT = 1.35;

    private static final double ADULT_DBH = 10;

    private final Optional<Mark> stage;

    public SortieFormat(TreeList trees) {
        super(trees);
        stage = trees.find(MarkRole.TYPE);
    }

    @Override
    String head(Consumer<String> notes) {
        return "X\tY\tSpecies\tType\tDiam\tHeight";
    }

    @Override
    String line(int i) {
        String type = stage.map(mark -> Words.capitalized(mark.text(i).toLowerCase(Locale.ROOT)))
                .filter(text -> text.matches("Seedling|Sapling|Adult|Snag"))
                .orElse(height[i] < BREAST_HEIGHT ? "Seedling" : dbh[i] < ADULT_DBH ? "Sapling" : "Adult");
        return String.join(
                "\t", number(trees.x(i)), number(trees.y(i)), species[i], type, number(dbh[i]), number(height[i]));
    }
}
