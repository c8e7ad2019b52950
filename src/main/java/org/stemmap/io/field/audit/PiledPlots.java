package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.columns.TreeNames;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;

/**
 * Finds plots or quadrats that lie on top of each other from the values alone, whatever their column is called. The
 * classes of one plot cover the same ground too, so it takes a further sign: tree numbers that start again, numbered
 * blocks of rows, or more wood than a forest holds.
 */
final class PiledPlots {
    private static final int MOST_CANDIDATES = 12;
    private static final int FEWEST_IN_BLOCK = 5;

    private final Evidence evidence;
    private final int[] tags;

    private PiledPlots(Evidence evidence) {
        this.evidence = evidence;
        tags = TagColumns.in(evidence);
    }

    static Optional<ImportFinding> check(Evidence evidence) {
        return evidence.isOnGlobe() ? Optional.empty() : new PiledPlots(evidence).surest();
    }

    private Optional<ImportFinding> surest() {
        List<ImportFinding> found = new ArrayList<>();
        evidence.groupings().stream()
                .filter(grouping -> !evidence.isInLayout(grouping.column) && grouping.isSubstantial())
                .filter(grouping -> !grouping.is(Heading.FORK)
                        && !grouping.describesTrees()
                        && !grouping.groups.isMissing(grouping.groups.largest()))
                .sorted(Comparator.comparingInt(grouping -> grouping.groups.runs))
                .limit(MOST_CANDIDATES)
                .filter(Grouping::isOverlaid)
                .forEach(grouping -> judged(grouping).ifPresent(found::add));
        Optional<ImportFinding> surest = found.stream().max(Comparator.comparing(finding -> finding.severity));
        if (surest.isPresent() && surest.get().severity != Severity.NOTE) return surest;
        Optional<ImportFinding> other = grid();
        if (!other.isPresent()) other = pasted();
        return other.isPresent() ? other : surest;
    }

    private Optional<ImportFinding> judged(Grouping grouping) {
        RowGroups groups = grouping.groups;
        for (int tag : tags) {
            if (tag != grouping.column && startAgain(grouping, tag))
                return Optional.of(finding(grouping, evidence.sure(), restart(tag)));
        }
        if (grouping.is(Heading.CLASS) || groups.areDated() || groups.rows() < FEWEST_IN_BLOCK * groups.count)
            return Optional.empty();
        Forest forest = evidence.forest();
        boolean blocks = groups.areBlocks()
                && !sortsBySize(groups)
                && Arrays.stream(tags).noneMatch(tag -> TagColumns.areShared(evidence, grouping, tag));
        if (forest.isPiled(groups.count, blocks ? Forest.DENSE : Forest.MOST_BASAL_AREA)
                && (blocks || grouping.isBalanced()))
            return Optional.of(finding(grouping, Severity.WARNING, tooMuch(forest)));
        if (!blocks) return Optional.empty();
        boolean leading =
                grouping.column < evidence.reading.columns.columns().min().getAsInt();
        // Blocks with names of their own are as likely species, unless another column holds those.
        boolean named = evidence.table.columns().anyMatch(column -> TreeNames.areIn(evidence.table, column));
        // A 0 and a 1 say no and yes.
        boolean flag = groups.count == 2 && groups.labels.contains("0");
        if (leading && !flag && (areNumbered(groups.values()) || named && groups.count > 2) && grouping.isBalanced())
            return Optional.of(finding(grouping, Severity.WARNING, "Each block of rows covers the same ground."));
        return Optional.of(ImportFinding.note(
                        Kind.PLOTS,
                        Words.capitalized(grouping.values()) + ", in blocks of rows that cover the same ground.")
                .about(grouping.name)
                .proposing(grouping.choice("If these are plots, choose one")));
    }

    /** Whether the groups give the same numbers to different trees. */
    private boolean startAgain(Grouping grouping, int tag) {
        return (TagColumns.startAgain(evidence, grouping, tag) && TagColumns.countUp(evidence, grouping, tag)
                        || TagColumns.areToldApart(evidence, grouping, tag))
                && evidence.groupings().stream().noneMatch(other -> other.column == tag && isPlace(other));
    }

    /** The number of a row in a plantation, or of a quadrat, counts up too, but tells where a stem stands. */
    private static boolean isPlace(Grouping grouping) {
        return grouping.groups.rows() >= 8 * grouping.groups.count && !grouping.isOverlaid();
    }

    private String restart(int tag) {
        return "Each covers the same ground, and the numbers in " + evidence.table.name(tag) + " start again.";
    }

    private static String tooMuch(Forest forest) {
        return "Each covers the same ground, and together they have " + Numbers.count(Math.round(forest.density()))
                + " stems and " + Numbers.brief(forest.basalArea()) + " sq m of basal area per ha.";
    }

    private boolean sortsBySize(RowGroups groups) {
        double[] sizes = IntStream.range(0, groups.rows())
                .mapToDouble(evidence.sizes()::size)
                .toArray();
        double mean = Arrays.stream(sizes)
                .filter(size -> size > 0)
                .map(Math::log)
                .average()
                .orElse(0);
        return Grouping.varianceKept(
                        groups,
                        Arrays.stream(sizes)
                                .map(size -> size > 0 ? Math.log(size) : mean)
                                .toArray())
                < 0.35;
    }

    /** Labels of one form that differ in a number or a letter, such as K1 and K2, or A and B. */
    private static boolean areNumbered(List<String> labels) {
        return labels.stream()
                                .map(label -> label.replaceAll("\\d+|^\\p{Lu}$", "#"))
                                .distinct()
                                .count()
                        == 1
                && labels.get(0).matches("\\D*\\d+([-_/.]\\d+)*|\\p{Lu}");
    }

    private ImportFinding finding(Grouping grouping, Severity severity, String sign) {
        return NamedPlots.piled(evidence, grouping, severity, sign);
    }

    /** Columns that number the cells of a grid, where the rows are sorted by them or make far too dense a stand. */
    private Optional<ImportFinding> grid() {
        Forest forest = evidence.forest();
        return evidence.layouts()
                .first(forest.isNotOverfull() || forest.hasWrongSizes())
                .filter(grouping -> !evidence.isInLayout(grouping.column)
                        && grouping.isOverlaid()
                        && !grouping.is(Heading.CLASS)
                        && !grouping.is(Heading.QUADRAT)
                        && !PiledQuadrats.isWithinSideBySide(evidence, grouping))
                .map(grouping ->
                        finding(grouping, Severity.WARNING, "Each covers the same square, as quadrats would."));
    }

    /** Sheets that were pasted under each other, with no column to tell them apart. */
    private Optional<ImportFinding> pasted() {
        FieldTable table = evidence.table;
        if (table.size() > TagColumns.MOST_ROWS) return Optional.empty();
        for (int tag : tags) {
            int[] block = new int[table.size()];
            for (int row = 1; row < block.length; row++) {
                boolean anew = TagColumns.serial(table, row, tag) < 0.3 * TagColumns.serial(table, row - 1, tag);
                block[row] = block[row - 1] + (anew ? 1 : 0);
            }
            int count = block[block.length - 1] + 1;
            if (count < 2 || block.length < 8 * count) continue;
            Grouping sheets = new Grouping(evidence, new RowGroups(-1, block, Collections.nCopies(count, "sheet")));
            boolean explained = evidence.groupings().stream()
                    .anyMatch(other -> other.groups.runs == count && other.describesTrees());
            if (explained || !sheets.isOverlaid() || !startAgain(sheets, tag)) continue;
            int[] starts = table.lines(IntStream.range(1, block.length)
                    .filter(row -> block[row] != block[row - 1])
                    .toArray());
            return Optional.of(ImportFinding.warning(
                            Kind.PLOTS,
                            table.source + " may hold several plots or censuses, which begin at "
                                    + ImportFinding.listed(starts) + ". " + restart(tag))
                    .inRows(starts)
                    .proposing(Remedy.of(
                            "Take the first alone", ImportOption.SKIP, starts[0] + "-" + table.line(table.size() - 1)))
                    .advising("For a batch, add a column that names each row's plot.")
                    .doubting(Doubt.Kind.OTHER));
        }
        return Optional.empty();
    }
}
