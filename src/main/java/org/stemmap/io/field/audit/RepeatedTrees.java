package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.stand.Doubt;

/**
 * Finds a column under whose values the same trees come again: censuses, crews that mapped the same plot, or tiles that
 * overlap. The stems of a forked tree share a position too, but differ in size, and few trees have a second.
 */
final class RepeatedTrees {
    /** A column of unknown name with more values than this is not one of censuses. */
    private static final int MOST_ROUNDS = 30;

    /** The sizes of one tree in two rounds have at least this rank correlation. */
    private static final double ALIKE = 0.7;

    /** Not even the stems of one stool are this alike. */
    private static final double VERY_ALIKE = 0.9;

    /** In metres. Rows that stand farther apart are one tree only if they share its tag. */
    private static final double FARTHEST_TWIN = 2;

    /** With this many companions to a stem, there may be more than the list of its neighbours shows. */
    private static final int MANY_ROUNDS = 10;

    private static final int FEWEST_LOOSE = 16;

    private static final int MOST_LISTED = 6;

    private RepeatedTrees() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        List<Grouping> candidates = evidence.groupings().stream()
                .filter(grouping -> isCensus(grouping)
                        || grouping.groups.count <= MOST_ROUNDS
                                && !grouping.describesTrees()
                                && !grouping.is(Heading.FORK)
                                && !grouping.is(Heading.TAG))
                .collect(Collectors.toList());
        if (candidates.isEmpty()) return Optional.empty();
        int[] tags = TagColumns.in(evidence);
        List<Twins> found = candidates.stream()
                .map(grouping -> new Twins(
                        evidence,
                        grouping,
                        Arrays.stream(tags)
                                .filter(tag ->
                                        tag != grouping.column && TagColumns.areEnoughFor(evidence, grouping, tag))
                                .toArray()))
                .filter(twins -> areRepeats(twins) && areRounds(evidence, twins))
                .collect(Collectors.toList());
        int most = found.stream().mapToInt(twins -> twins.count).max().orElse(0);
        Optional<Twins> best = found.stream()
                .filter(twins -> twins.count >= 0.9 * most)
                .min(Comparator.<Twins, Boolean>comparing(twins -> !isCensus(twins.grouping))
                        .thenComparingInt(twins -> twins.grouping.groups.count));
        if (best.isPresent()) return Optional.of(finding(evidence, best.get()));
        return candidates.stream()
                .filter(grouping -> grouping.is(Heading.CENSUS) && grouping.isSubstantial() && grouping.isOverlaid())
                .filter(grouping -> grouping.groups.count <= Math.min(MOST_ROUNDS, grouping.groups.rows() / 3)
                        && !isOneSeason(grouping.groups))
                .findFirst()
                .map(grouping -> withoutTwins(evidence, grouping));
    }

    private static boolean isOneSeason(RowGroups groups) {
        return groups.areDated()
                && IntStream.range(0, groups.count)
                                .map(groups::year)
                                .filter(year -> year > 0)
                                .distinct()
                                .count()
                        == 1;
    }

    private static boolean isCensus(Grouping grouping) {
        return grouping.is(Heading.CENSUS) || grouping.groups.areDated();
    }

    /**
     * Whether the groups can be rounds of measuring: twins stand within a step of each other, and one group holds a
     * good part of all trees. Days and tiles need not, since several of them make up a round.
     */
    private static boolean areRounds(Evidence evidence, Twins twins) {
        Grouping grouping = twins.grouping;
        boolean inMetres =
                evidence.isOnGlobe() || !evidence.reading.rests(Decision.Topic.LENGTH_UNIT, Decision.Basis.ASSUMED);
        double apart = twins.distances[twins.count / 2] * evidence.reading.survey.unit.metres();
        if (inMetres && apart > FARTHEST_TWIN && twins.tagged < 0.5 * twins.count) return false;
        // Tags that start again in each subplot meet by chance, on trees of any size.
        if (apart > FARTHEST_TWIN
                && (twins.likeness() < ALIKE || Double.isNaN(twins.likeness()) && !isCensus(grouping))) return false;
        double trees = grouping.groups.rows() / (1 + twins.companions);
        return grouping.groups.areDated()
                || twins.companions > MANY_ROUNDS
                || grouping.groups.size(grouping.groups.largest()) >= 0.35 * trees
                || !isCensus(grouping) && grouping.groups.rows() >= 10 * grouping.groups.count && !grouping.spansAll();
    }

    private static boolean areRepeats(Twins twins) {
        Grouping grouping = twins.grouping;
        RowGroups groups = grouping.groups;
        boolean named = grouping.is(Heading.CENSUS);
        boolean proven = named && Math.max(twins.tagged, twins.exact) >= 2;
        boolean many = twins.sure >= Math.max(proven ? 2 : 8, 0.3 * twins.minority) && twins.sure >= 0.5 * twins.count;
        if (!many && !twins.areTooMany()) return false;
        // A column that has nothing to do with the repeats leaves many of them within its groups.
        if (twins.alone > 0.35 * twins.count + 0.2 * twins.count * (1 - twins.share()) / twins.share()) return false;
        double likeness = twins.likeness();
        boolean tagged = twins.tagged >= 0.5 * twins.count;
        // In a clumped stand many stems have a companion, so near twins without tags must be many and alike.
        boolean loose = !tagged && twins.exact < 0.5 * twins.count;
        if (loose && (twins.count < FEWEST_LOOSE || !named && likeness < ALIKE)) return false;
        if (named
                || groups.areDated() && (tagged || groups.areBlocks() && !(likeness < ALIKE / 2) || likeness >= ALIKE))
            return true;
        if (likeness >= VERY_ALIKE) return true;
        if (likeness < ALIKE / 2 && twins.exact < 0.5 * twins.count) return false;
        int second = IntStream.range(0, groups.count)
                .filter(group -> group != groups.largest())
                .map(groups::size)
                .max()
                .getAsInt();
        boolean few = second < (groups.areBlocks() ? 0.4 : 0.7) * groups.size(groups.largest());
        if (few && twins.exact >= 0.9 * twins.count) return false;
        if (likeness >= ALIKE) return true;
        // Any class has members next to those of another, so a census must show by tags, positions or blocks of rows.
        return twins.share() >= 0.5
                && (tagged || !loose && Double.isNaN(likeness) || groups.areBlocks() && !(likeness < ALIKE / 2));
    }

    private static ImportFinding finding(Evidence evidence, Twins twins) {
        Grouping grouping = twins.grouping;
        String sign = sign(evidence, twins);
        if (!isCensus(grouping) && !grouping.spansAll())
            return ImportFinding.warning(
                            Kind.REPEATS,
                            evidence.table.source + " has parts that overlap, as tiles do: " + grouping.values() + ". "
                                    + sign)
                    .about(grouping.name)
                    .proposing(RepeatedRows.once(twins.distances))
                    .doubting(Doubt.Kind.OTHER);
        boolean sure = isCensus(grouping) || twins.likeness() >= ALIKE || grouping.groups.areBlocks();
        Severity severity = sure ? evidence.sure() : Severity.WARNING;
        return ImportFinding.of(
                        severity,
                        Kind.REPEATS,
                        evidence.table.source + (sure ? " holds " : " may hold ")
                                + (isCensus(grouping)
                                        ? "several censuses"
                                        : "the same trees several times, as from several censuses or crews")
                                + ": " + grouping.values() + ". " + sign)
                .about(grouping.name)
                .proposing(grouping.groups.areDated() ? latest(evidence, twins) : grouping.choices("Choose one"))
                .advising(severity == Severity.REFUSAL ? NamedPlots.POOL : "")
                .doubting(Doubt.Kind.OTHER);
    }

    private static String sign(Evidence evidence, Twins twins) {
        String stems = "About " + Math.round(100 * twins.share()) + "% of the rows come again";
        if (twins.tagged >= 0.5 * twins.count) stems = Numbers.count(twins.tagsAgain(evidence), "tree") + " come again";
        else if (evidence.neighbours().count == evidence.sound.size() && twins.grouping.groups.count == 2)
            stems = "About " + Numbers.count((twins.exact > 0.5 * twins.count ? twins.exact : twins.count) / 2, "tree")
                    + " come twice";
        String place = twins.exact >= 0.5 * twins.count
                ? "at the same position"
                : "about " + Numbers.rounded(twins.distances[twins.count / 2], 1) + " " + evidence.reading.survey.unit
                        + " away";
        return stems + ", " + (twins.tagged >= 0.5 * twins.count ? "with the same number and " : "") + place + ".";
    }

    /**
     * Chooses each of the last full censuses, the latest first. One census may have taken many days, or two years, so
     * dates are put together as long as they share no tree.
     */
    private static List<Remedy> latest(Evidence evidence, Twins twins) {
        RowGroups groups = twins.grouping.groups;
        List<Integer> byTime = IntStream.range(0, groups.count)
                .filter(group -> !groups.isMissing(group))
                .boxed()
                .sorted(Comparator.comparingInt(groups::year).thenComparing(groups.labels::get))
                .collect(Collectors.toList());
        List<List<Integer>> censuses = new ArrayList<>();
        List<Integer> census = new ArrayList<>();
        for (int group : byTime) {
            boolean later = !census.isEmpty() && groups.year(group) > groups.year(census.get(census.size() - 1)) + 1;
            if (later || census.stream().anyMatch(earlier -> twins.meet(earlier, group))) census = new ArrayList<>();
            if (census.isEmpty()) censuses.add(census);
            census.add(group);
        }
        if (censuses.size() < 2 || twins.companions > MANY_ROUNDS) return twins.grouping.choices("Choose one");
        int largest =
                censuses.stream().mapToInt(days -> rows(groups, days)).max().getAsInt();
        Collections.reverse(censuses);
        return censuses.stream()
                .filter(days -> 2 * rows(groups, days) >= largest)
                .limit(Grouping.OFFERED)
                .map(days -> choice(evidence, twins.grouping, days))
                .collect(Collectors.toList());
    }

    /** Many dates are chosen by their year, which may hold several surveys. A single one is tried where that fails. */
    private static Remedy choice(Evidence evidence, Grouping dates, List<Integer> days) {
        Remedy census = Proposals.choose("Choose one", evidence.table, dates.column, values(dates.groups, days));
        return days.size() > MOST_LISTED ? Remedy.firstOf(Arrays.asList(census, dates.choice("Choose one"))) : census;
    }

    private static int rows(RowGroups groups, List<Integer> some) {
        return some.stream().mapToInt(groups::size).sum();
    }

    /** Many dates are chosen by their years. */
    private static List<String> values(RowGroups groups, List<Integer> days) {
        return days.stream()
                .map(day -> days.size() > MOST_LISTED ? "*" + groups.year(day) + "*" : groups.labels.get(day))
                .distinct()
                .collect(Collectors.toList());
    }

    /** A column that is named for censuses, with no tree found twice. It may be the year of planting, or of tagging. */
    private static ImportFinding withoutTwins(Evidence evidence, Grouping grouping) {
        // On the globe each census would put its trees in the same places.
        boolean likely = !evidence.isOnGlobe()
                        && grouping.groups.areBlocks()
                        && grouping.minority() >= 0.25 * grouping.groups.rows()
                || TagColumns.comeAgain(evidence, grouping);
        ImportFinding finding = ImportFinding.of(
                        likely ? Severity.WARNING : Severity.NOTE,
                        Kind.REPEATS,
                        Words.capitalized(grouping.values())
                                + ". No tree comes again at its position, so all rows are in this map.")
                .about(grouping.name)
                .proposing(grouping.choice("If these are censuses or plots of their own, choose one"));
        return likely ? finding.doubting(Doubt.Kind.OTHER) : finding;
    }
}
