package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.TreeNames;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/**
 * Finds a log of visits: many rows for each tag, each with a new reading of the position, and no column of censuses to
 * part them. That the rows of a tag agree in their species shows that they are of one tree.
 */
final class RepeatedVisits {
    /** Few stands have this many stems to a tree on average. */
    private static final int FEWEST_VISITS = 6;

    private static final int FEWEST_TREES = 10;

    /** Of the rows that follow another of their tag, this share must agree with it. */
    private static final double NEARLY_ALL = 0.9;

    private RepeatedVisits() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        FieldTable table = evidence.table;
        if (evidence.isPooled() || evidence.reading.diameterColumn.isPresent()) return Optional.empty();
        return evidence.groupings().stream()
                .filter(tags -> tags.is(Heading.TAG) && tags.groups.count >= FEWEST_TREES)
                .filter(tags -> table.size() >= FEWEST_VISITS * tags.groups.count && keepTheirSpecies(table, tags))
                .findFirst()
                .map(tags -> ImportFinding.warning(
                                ImportFinding.Kind.REPEATS,
                                table.source + " has " + Numbers.count(table.size(), "row") + " for the "
                                        + Numbers.count(tags.groups.count, "tree") + " in the column " + tags.name
                                        + ", as a log of visits has. Each row became a stem.")
                        .about(tags.name)
                        .advising("For a stem map, keep one row of each tree in the file.")
                        .doubting(Doubt.Kind.OTHER));
    }

    private static boolean keepTheirSpecies(FieldTable table, Grouping tags) {
        OptionalInt species = table.columns()
                .filter(column -> TreeNames.areIn(table, column)
                        && table.values(column, 2).size() > 1)
                .findFirst();
        if (!species.isPresent()) return false;
        long agreeing = Arrays.stream(tags.groups.members())
                .mapToLong(rows -> Arrays.stream(rows)
                        .skip(1)
                        .filter(row ->
                                table.text(row, species.getAsInt()).equals(table.text(rows[0], species.getAsInt())))
                        .count())
                .sum();
        return agreeing >= NEARLY_ALL * (table.size() - tags.groups.count);
    }
}
