package org.stemmap.io.field;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Notices dead and felled stems among the living. */
final class DeadStems {
    private DeadStems() {}

    static void check(Stems stems, FieldTable rows, Audit audit) {
        for (Mark mark : stems.marks()) {
            List<String> levels = mark.levels(12);
            List<String> dead = levels.stream()
                    .filter(value -> Vitality.isDead(mark.name(), value))
                    .collect(Collectors.toList());
            long count = dead.isEmpty()
                    ? 0
                    : IntStream.range(0, mark.size())
                            .filter(i -> dead.contains(mark.text(i)))
                            .count();
            if (count == 0 || count > mark.size() - 2) continue;
            boolean plain = levels.size() == dead.size() + 1
                    && IntStream.range(0, mark.size()).noneMatch(mark::isMissing);
            levels.removeAll(dead);
            audit.note(new Doubt(
                    Doubt.Kind.DEAD,
                    Numbers.count(count, "stem") + (count == 1 ? " has" : " have") + " the " + mark.name() + " "
                            + Words.list(dead)
                            + ", and count as stems like the others. For the living stand, import with "
                            + rows.where(mark.name() + (plain ? "=" + levels.get(0) : "!=" + String.join("|", dead)))
                            + "."));
            return;
        }
    }
}
