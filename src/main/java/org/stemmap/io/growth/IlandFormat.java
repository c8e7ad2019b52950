package org.stemmap.io.growth;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/** iLand's list of single trees. */
final class IlandFormat extends TreeListFormat {
    private final Optional<Mark> age;

    IlandFormat(TreeList trees, Consumer<String> notes) {
        super(trees, notes);
        age = trees.find(MarkRole.AGE)
                .filter(mark -> Arrays.stream(mark.numbers()).allMatch(Double::isFinite));
    }

    @Override
    int[] stems() {
        if (!dead.isEmpty())
            notes.accept("Left out " + Numbers.count(dead.cardinality(), "dead stem") + ", which iLand would grow.");
        return IntStream.range(0, dbh.length).filter(i -> !dead.get(i)).toArray();
    }

    @Override
    String head() {
        if (Arrays.stream(species).anyMatch(IlandFormat::isCode))
            notes.accept(
                    "Warning: iLand takes a numeric species for a Picus code, so such species are written as sp131 and"
                            + " so on. Rename them to iLand's own.");
        return "id;x;y;dbh;height;species" + (age.isPresent() ? ";age" : "");
    }

    @Override
    String line(int i) {
        return String.join(
                        ";",
                        Integer.toString(i + 1),
                        number(trees.x(i)),
                        number(trees.y(i)),
                        number(dbh[i]),
                        number(height[i]),
                        isCode(species[i]) ? "sp" + species[i] : species[i])
                + age.map(mark -> ";" + Math.round(mark.number(i))).orElse("");
    }

    private static boolean isCode(String species) {
        return !Double.isNaN(Numbers.parse(species));
    }
}
