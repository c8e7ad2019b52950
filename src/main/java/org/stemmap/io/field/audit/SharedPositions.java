package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.PlacedRows;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;

/** Looks at rows that share a position: the stems of one tree, a code for missing, or the position of a whole plot. */
final class SharedPositions {
    /** With so many rows to a position, on average, the positions are hardly those of single trees. */
    private static final double CROWD = 4;

    /** No coppice has so many stems to a stool, so a column of any name that goes with the positions is of plots. */
    private static final double THRONG = 20;

    private SharedPositions() {}

    /** Positions that are the same for all rows of each plot. */
    static Optional<ImportFinding> ofPlots(Evidence evidence) {
        Positions at = evidence.sound.at;
        int distinct = at.size() - at.duplicates();
        if (at.size() < CROWD * distinct || evidence.isPooled()) return Optional.empty();
        int[] first = at.firstAtSamePosition();
        boolean throng = at.size() >= THRONG * distinct && !areSameTrees(evidence, at.duplicates());
        List<Remedy> planted = new ArrayList<>();
        PositionColumns.ofPlanting(evidence.table)
                .filter(places -> !evidence.reading.columns.uses(places.first))
                .ifPresent(places -> planted.add(places.remedy("The places of the planting are read", evidence.table)));
        return evidence.groupings().stream()
                .filter(plots ->
                        plots.isNamedAsPlace() || plots.is(Heading.QUADRAT) || throng && !plots.is(Heading.TAG))
                .filter(plots -> Arrays.stream(plots.groups.members())
                                .filter(rows -> Arrays.stream(rows).allMatch(row -> first[row] == first[rows[0]]))
                                .count()
                        >= 0.9 * plots.groups.count)
                .findFirst()
                .map(plots -> ImportFinding.refusal(
                                Kind.POSITIONS,
                                "All rows of each " + plots.name + " have one position in "
                                        + evidence.reading.columns.options(evidence.table)
                                        + ", so those are not the positions of the stems.")
                        .about(plots.name)
                        .proposing(planted)
                        .advising("Name the stems' own columns with x= and y=, or azimuth= and distance=. To map the"
                                + " rows where they are, give the option pool."));
    }

    /** Positions that many rows share, while their distances differ: the points that the stems were measured from. */
    static Optional<ImportFinding> ofPosts(Evidence evidence) {
        Positions at = evidence.sound.at;
        PositionColumns columns = evidence.reading.columns;
        int distinct = at.size() - at.duplicates();
        if (at.size() < CROWD * distinct
                || evidence.isPooled()
                || columns.areMeasured()
                || !evidence.reading.fromOneOrigin) return Optional.empty();
        FieldTable table = evidence.table;
        Optional<PositionColumns> measured = PositionColumns.candidates(table).stream()
                .filter(pair -> pair.polar)
                .findFirst();
        if (!measured.isPresent()) measured = PositionColumns.twoDistances(table);
        if (!measured.filter(pair -> table.values(pair.second, at.size()).size() > 2 * distinct)
                .isPresent()) return Optional.empty();
        ImportFinding finding = ImportFinding.refusal(
                        Kind.POSITIONS,
                        "The rows have only " + Numbers.count(distinct, "position") + " in " + columns.options(table)
                                + ", so those are the points from which " + table.name(measured.get().first) + " and "
                                + table.name(measured.get().second) + " were measured, and not the stems.")
                .about(table.name(columns.first));
        if (!measured.get().polar)
            return Optional.of(finding.advising("Stems that were taped from two posts need "
                    + measured.get().options(table)
                    + ", a table of the posts in stations=, and the columns of their names in station="
                    + " and station2=."));
        if (evidence.reading.options.has(ImportOption.X))
            return Optional.of(
                    finding.advising("Name those columns in stationx= and stationy=, and not in x= and y=."));
        return Optional.of(finding.proposing(measured.get()
                .remedy("Place the stems from them", table)
                .and(ImportOption.LAYOUT, "stations")
                .and(ImportOption.STATIONX, table.name(columns.first))
                .and(ImportOption.STATIONY, table.name(columns.second))));
    }

    /** Within a plot, 0, 0 is a possible position, but not for many more stems than any other is. */
    static Optional<ImportFinding> atZero(Evidence evidence) {
        PlacedRows rows = evidence.reading.rows;
        int[] zeros = rows.where(row -> rows.offsets.x(row) == 0 && rows.offsets.y(row) == 0);
        if (zeros.length < 3 || !evidence.reading.fromOneOrigin) return Optional.empty();
        int[] first = rows.at.firstAtSamePosition();
        int[] stack = new int[first.length];
        for (int stem : first) stack[stem]++;
        stack[zeros[0]] = 0;
        if (zeros.length <= 2 * Arrays.stream(stack).max().getAsInt()) return Optional.empty();
        return Optional.of(Proposals.skipping(
                ImportFinding.warning(
                                Kind.CODES,
                                Numbers.count(zeros.length, "stem") + " stand at exactly 0, 0, which may be a code for"
                                        + " a missing position: " + ImportFinding.listed(rows.table.lines(zeros)) + ".")
                        .doubting(Doubt.Kind.OTHER),
                rows.table,
                evidence.reading.columns.second,
                zeros));
    }

    /** Stems at one position that are kept as they are. */
    static Optional<ImportFinding> ofStems(Evidence evidence) {
        PlacedRows rows = evidence.reading.rows;
        int[] first = rows.at.firstAtSamePosition();
        int[] repeats =
                IntStream.range(0, first.length).filter(i -> first[i] != i).toArray();
        if (repeats.length == 0 || evidence.reading.options.has(ImportOption.DUPLICATES)) return Optional.empty();
        String found = Numbers.count(repeats.length, "stem") + (repeats.length == 1 ? " stands" : " stand")
                + " at the same position as another (duplicates), and all are kept.";
        int distinct = first.length - repeats.length;
        boolean sameTrees = areSameTrees(evidence, repeats.length);
        ImportFinding finding = first.length < CROWD * distinct && !sameTrees
                ? ImportFinding.note(Kind.DUPLICATES, found)
                : ImportFinding.warning(
                                Kind.DUPLICATES, found + " There are only " + Numbers.count(distinct, "position") + ".")
                        .advising("That is right for the stems of forked trees, and for rounded positions. If the rows"
                                + " are several measurements of each tree, choose one with where=.");
        if (sameTrees && evidence.sizes().hasSizes()) finding = finding.proposing(RepeatedRows.once(new double[] {0}));
        return Optional.of(finding.inRows(rows.table.lines(repeats)));
    }

    /** Where a third of the rows repeat a position, they are forks only if their sizes differ as those of forks do. */
    private static boolean areSameTrees(Evidence evidence, int repeats) {
        if (3 * repeats < evidence.reading.rows.size()) return false;
        if (!evidence.sizes().hasSizes())
            return !Heading.FORK.varyingIn(evidence.table).findAny().isPresent();
        int[] first = evidence.sound.at.firstAtSamePosition();
        long alike = IntStream.range(0, first.length)
                .filter(row -> first[row] != row
                        && evidence.sizes().size(row) + evidence.sizes().size(first[row]) > 0)
                .filter(row -> evidence.sizes().agree(row, first[row], 0.25))
                .count();
        return alike > 0.7 * repeats;
    }
}
