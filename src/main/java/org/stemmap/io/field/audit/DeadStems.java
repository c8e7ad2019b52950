package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.read.PlacedRows;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Vitality;

/** Notices dead and felled stems among the living. */
final class DeadStems {
    private DeadStems() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Stems stems = evidence.reading.stems;
        if (Vitality.dead(stems).cardinality() > stems.size() - 2)
            return Optional.of(ImportFinding.note(
                            ImportFinding.Kind.DEAD, "By their marks, all or nearly all stems are dead."))
                    .filter(finding -> stems.size() > 2);
        return Vitality.withoutMarkings(stems.marks()).stream()
                .map(mark -> in(mark, evidence.reading.rows))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .max(Comparator.comparingInt(finding -> finding.rows().length));
    }

    private static Optional<ImportFinding> in(Mark mark, PlacedRows rows) {
        List<String> levels = Vitality.states(mark);
        List<String> dead = levels.stream()
                .filter(value -> Vitality.isDead(mark.name(), value))
                .collect(Collectors.toList());
        int column = ColumnNames.indexOf(rows.table.names(), mark.name());
        if (dead.isEmpty() || column < 0) return Optional.empty();
        int[] stems = rows.where(row -> dead.contains(mark.text(row)));

        List<String> felled = dead.stream()
                .filter(value -> Vitality.isFelled(mark.name(), value))
                .collect(Collectors.toList());
        List<String> standing = new ArrayList<>(dead);
        standing.removeAll(felled);
        List<String> parts = new ArrayList<>();
        if (!standing.isEmpty()) parts.add(have(mark, standing));
        if (!felled.isEmpty()) parts.add(have(mark, felled) + ", which is felled or fallen");
        List<String> living = new ArrayList<>(levels);
        living.removeAll(dead);
        boolean plain = living.size() == 1
                && Vitality.isLiving(mark.name(), living.get(0), 2 * stems.length < mark.size())
                && IntStream.range(0, mark.size()).noneMatch(mark::isMissing);
        ImportFinding finding = ImportFinding.note(
                        ImportFinding.Kind.DEAD,
                        String.join(", and ", parts) + ". Such stems are in the map like the others.")
                .about(mark.name())
                .inRows(rows.table.lines(stems))
                .proposing(Proposals.where(
                        plain ? "For the living stand, import" : "Leave them out",
                        rows.table,
                        column,
                        plain ? "=" + living.get(0) : "!=" + String.join("|", dead)))
                .doubting(Doubt.Kind.DEAD);
        if (felled.isEmpty() || standing.isEmpty()) return Optional.of(finding);
        return Optional.of(finding.proposing(Proposals.where(
                "For the standing trees, import", rows.table, column, "!=" + String.join("|", felled))));
    }

    private static String have(Mark mark, List<String> values) {
        long count = IntStream.range(0, mark.size())
                .filter(stem -> values.contains(mark.text(stem)))
                .count();
        if (values.stream()
                .allMatch(value -> Words.bare(value).matches("1|y|yes|true|x") || value.equalsIgnoreCase(mark.name())))
            return Numbers.count(count, "stem") + (count == 1 ? " has " : " have ") + Words.list(values)
                    + " in the column " + mark.name();
        return Numbers.count(count, "stem") + (count == 1 ? " has" : " have") + " the " + mark.name() + " "
                + Words.list(values);
    }
}
