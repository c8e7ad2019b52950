package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Unit;

/** Finds groups of stems that stand far apart, and the column that tells them apart, whatever it is called. */
final class FarPlots {
    /** Plots that are farther apart than so many of their widths would be dots on one map. */
    private static final double TOO_FAR = 300;

    /** In metres. Within this, groups that stand apart are clumps, or the subplots of one plot. */
    private static final double WIDE = 200;

    /** The centres of sites are more than so many of their widths apart. */
    private static final double SITE_WIDTHS = 2;

    private static final int MOST_SITES = 500;

    private FarPlots() {}

    /** Plots that lie apart are as the user wants them where a boundary was given that holds them all. */
    static boolean matter(Evidence evidence) {
        return evidence.reading.isPlotFromStems() || evidence.reading.outside().length > 0;
    }

    static Optional<ImportFinding> check(Evidence evidence) {
        if (evidence.isPooled() || !matter(evidence)) return Optional.empty();
        Positions at = evidence.sound.at;
        List<int[]> islands = evidence.islands();
        if (islands.size() < 2) return sites(evidence);
        int[] largest = Collections.max(islands, Comparator.comparingInt(island -> island.length));
        double widest = islands.stream()
                .mapToDouble(island -> at.select(island).bounds().diagonal())
                .max()
                .getAsDouble();
        double span = at.bounds().diagonal();
        Severity severity = span > TOO_FAR * widest ? Severity.REFUSAL : Severity.WARNING;
        String sign = " The stems stand in " + islands.size() + " groups, " + (islands.size() > 2 ? "up to " : "")
                + distance(span, evidence.reading.survey.unit) + " apart.";
        int[] islandOf = new int[at.size()];
        for (int island = 0; island < islands.size(); island++) {
            for (int stem : islands.get(island)) islandOf[stem] = island;
        }
        Optional<Grouping> column = evidence.groupings().stream()
                .filter(grouping -> tellsApart(grouping, islandOf) && !grouping.describesTrees())
                .min(Comparator.comparing((Grouping grouping) -> !grouping.isNamedAsPlace())
                        .thenComparingInt(grouping -> grouping.groups.count));
        if (column.isPresent()) return Optional.of(NamedPlots.apart(evidence, column.get(), severity, sign));
        BitSet inLargest = new BitSet();
        Arrays.stream(largest).forEach(inLargest::set);
        int[] others = evidence.sound.where(row -> !inLargest.get(row));
        boolean few = others.length <= at.size() / 4;
        String cause = few
                ? "The stems of " + ImportFinding.listed(evidence.table.lines(others)) + " stand "
                        + distance(span, evidence.reading.survey.unit)
                        + " from the others, by a slip of a digit or as a plot of their own."
                : evidence.table.source + " may hold several plots, which no column tells apart." + sign;
        ImportFinding finding = ImportFinding.of(severity, Kind.PLOTS, cause)
                .advising(severity == Severity.REFUSAL ? NamedPlots.POOL : "")
                .doubting(Doubt.Kind.OTHER);
        List<Remedy> ways = new ArrayList<>(Proposals.skipping(finding, evidence.table, -1, others).remedies);
        ways.add(
                few ? ways.size() : 0,
                within(
                        "Choose the largest",
                        evidence.reading,
                        evidence.sound.offsets.select(largest).bounds()));
        return Optional.of(finding.inRows(evidence.table.lines(others)).proposing(Remedy.firstOf(ways)));
    }

    /** Over a wide area, a column whose groups are small beside the ways between them is one of sites. */
    private static Optional<ImportFinding> sites(Evidence evidence) {
        Positions at = evidence.sound.at;
        double span = at.bounds().diagonal();
        if (!(span * evidence.reading.survey.unit.metres() > (evidence.isOnGlobe() ? WIDE : 5 * WIDE)))
            return Optional.empty();
        return evidence.groupings().stream()
                .filter(sites -> sites.groups.count <= Math.min(MOST_SITES, at.size() / 5)
                        && !sites.describesTrees()
                        && sites.isSubstantial())
                .filter(sites -> areApart(sites, at))
                .min(Comparator.comparingInt(sites -> sites.groups.count))
                .map(sites -> NamedPlots.apart(
                        evidence,
                        sites,
                        Severity.WARNING,
                        " They lie apart, over " + distance(span, evidence.reading.survey.unit) + "."));
    }

    /** Whether most stems are in groups whose nearest neighbour is several of their own widths away. */
    private static boolean areApart(Grouping sites, Positions at) {
        List<Positions> groups =
                Arrays.stream(sites.groups.members()).map(at::select).collect(Collectors.toList());
        List<Bounds> boxes = groups.stream().map(Positions::bounds).collect(Collectors.toList());
        int apart = 0;
        for (int group = 0; group < groups.size(); group++) {
            Bounds own = boxes.get(group);
            boolean alone = boxes.stream()
                    .allMatch(other -> other == own
                            || Math.hypot(other.centreX() - own.centreX(), other.centreY() - own.centreY())
                                    > SITE_WIDTHS * Math.max(own.diagonal(), other.diagonal()));
            if (alone && own.diagonal() > 0) apart += groups.get(group).size();
        }
        return apart > 0.6 * at.size();
    }

    static String distance(double length, Unit unit) {
        return length * unit.metres() >= 2000
                ? Unit.KILOMETRE.length(length * unit.metres() / 1000)
                : unit.length(length);
    }

    /** Whether nearly every group keeps to one island. */
    private static boolean tellsApart(Grouping grouping, int[] islandOf) {
        long astray = Arrays.stream(grouping.groups.members())
                .mapToLong(rows -> Arrays.stream(rows)
                        .filter(row -> islandOf[row] != islandOf[rows[rows.length / 2]])
                        .count())
                .sum();
        int[] stems = new int[Arrays.stream(islandOf).max().getAsInt() + 1];
        for (int island : islandOf) stems[island]++;
        return astray <= 0.02 * (islandOf.length - Arrays.stream(stems).max().getAsInt());
    }

    /** Chooses the rows whose coordinates, as they are written, lie in a box. */
    static Remedy within(String purpose, Reading reading, Bounds box) {
        FieldTable rows = reading.rows.table;
        String x = RowFilter.nameOf(rows, reading.columns.first);
        String y = RowFilter.nameOf(rows, reading.columns.second);
        return Remedy.of(
                purpose,
                ImportOption.WHERE,
                x + ">=" + Numbers.exact(box.minX) + "; " + x + "<=" + Numbers.exact(box.maxX) + "; " + y + ">="
                        + Numbers.exact(box.minY) + "; " + y + "<=" + Numbers.exact(box.maxY));
    }
}
