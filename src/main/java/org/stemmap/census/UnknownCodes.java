package org.stemmap.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.stemmap.census.Tree.Fate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Vitality;

/**
 * Notices a code for dead stems in any language, by what it does: the stems that have it keep their last diameter, or
 * have none, while the others grow.
 */
final class UnknownCodes {
    /** A value is told of if chance would stop the growth of all its stems less often than this. */
    private static final double LEVEL = 1e-3;

    /** So large a share of its stems must not have grown. A crew may have measured a few of the dead anew. */
    private static final double MOSTLY = 0.8;

    /** In metres: what rounding can add to a diameter that was copied from a girth or from another unit. */
    private static final double ROUNDING = 0.0007;

    private UnknownCodes() {}

    static void warn(CensusChange change, Consumer<String> notes) {
        List<Tree> survivors = change.trees.stream()
                .filter(tree -> tree.fate == Fate.SURVIVED && tree.before > 0)
                .collect(Collectors.toList());
        double least = ROUNDING / change.diameterUnit.metres();
        Census later = change.pairs.two.later;
        for (Mark mark : later.list.stems.marks()) {
            if (DiameterColumn.isNamedSo(mark.name())
                    || mark.levels(Vitality.MOST_STATES).isEmpty()) continue;
            Map<String, List<Tree>> byValue = new TreeMap<>(survivors.stream()
                    .filter(tree -> !mark.isMissing(tree.later))
                    .collect(Collectors.groupingBy(tree -> mark.text(tree.later))));
            byValue.values().removeIf(trees -> still(trees, least) < MOSTLY * trees.size());
            List<Tree> suspects =
                    byValue.values().stream().flatMap(List::stream).collect(Collectors.toList());
            double usual =
                    (still(survivors, least) - still(suspects, least) + 1.0) / (survivors.size() - suspects.size() + 2);
            byValue.values().removeIf(trees -> Math.pow(usual, still(trees, least)) > LEVEL);
            if (byValue.isEmpty() || usual >= 1 - MOSTLY) continue;
            List<String> codes = new ArrayList<>(byValue.keySet());
            String finding = "Warning: "
                    + Numbers.count(
                            byValue.values().stream().mapToInt(List::size).sum(), "stem")
                    + " with the " + mark.name() + " " + Words.list(codes)
                    + " count as survivors, but have not grown as"
                    + " the others have.";
            // The condition takes the place of the known words, so it must hold those too.
            mark.levels(Vitality.MOST_STATES).stream()
                    .filter(value -> !codes.contains(value)
                            && Census.having(mark, value::equals).stream().allMatch(later::isDead))
                    .forEach(codes::add);
            notes.accept(finding + " If they are dead or gone, give dead=[" + mark.name() + "="
                    + String.join("|", codes) + "].");
            return;
        }
    }

    private static long still(List<Tree> trees, double least) {
        return trees.stream().filter(tree -> !(tree.growth() > least)).count();
    }
}
