package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.columns.TreeNames;
import org.stemmap.io.field.findings.Proposals;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Vitality;

/** The groups that one column makes of the rows, and how they lie on the ground. */
final class Grouping {
    /** Groups on the same ground keep at least this share of the stems' variance, in every direction. */
    private static final double LEAST_VARIANCE = 0.42;

    /** Two halves of a plot keep a quarter of it, and tiles that overlap less than this. */
    private static final double FULL_VARIANCE = 0.6;

    /** Side by side, the hulls of groups cover no more than that of all. This much more is an overlap. */
    private static final double HULL_OVERLAP = 1.15;

    private static final int MOST_STEMS_FOR_HULLS = 100_000;
    /** With less variance the groups lie side by side, and only a few misplaced stems make their hulls overlap. */
    private static final double LEAST_FOR_HULLS = 0.15;

    private static final double CORE_PERCENT = 80;
    private static final double CORE_OVERLAP = 2.5;

    private static final int DIRECTIONS = 6;
    private static final int MOST_SUBQUADRATS = 25;

    /** Groups touch where two of their stems are within so many spacings of each other. */
    private static final double TOUCHING = 1.2;

    /** So many groups are offered to choose from. */
    static final int OFFERED = 3;

    final RowGroups groups;
    final int column;
    final String name;

    private final Evidence evidence;
    private Boolean overlaid;

    Grouping(Evidence evidence, RowGroups groups) {
        this.evidence = evidence;
        this.groups = groups;
        column = groups.column;
        name = column < 0 ? "" : evidence.table.name(column);
    }

    boolean is(Heading heading) {
        return heading.matches(name);
    }

    /** Whether the column is named for plots, sites or the like. */
    boolean isNamedAsPlace() {
        return is(Heading.PLOT) || is(Heading.PLOT_LIKE);
    }

    /** Whether the column surely tells of the trees themselves: their species, size or state. */
    boolean describesTrees() {
        return Stream.of(MarkRole.values()).anyMatch(role -> role != MarkRole.TAG && role.matches(name))
                || TreeNames.areIn(evidence.table, column)
                || Vitality.befalls(name, groups.labels.subList(0, Math.min(groups.count, Vitality.MOST_STATES)));
    }

    /** How many rows have another value than the commonest, and are not missing. */
    int minority() {
        int[] sizes = IntStream.range(0, groups.count)
                .filter(group -> !groups.isMissing(group))
                .map(groups::size)
                .toArray();
        return Arrays.stream(sizes).sum() - Arrays.stream(sizes).max().getAsInt();
    }

    /** Whether there is more to it than a slip of the pen in a row or two. */
    boolean isSubstantial() {
        return minority() >= Math.min(3, 0.1 * groups.rows());
    }

    /** Such as "the column plot has 1, 2, 3". */
    String values() {
        return "the column " + name + " has " + Words.list(groups.values());
    }

    /** Whether the groups lie on top of each other. */
    boolean isOverlaid() {
        if (overlaid == null) overlaid = isOverlaid(evidence.sound.at, LEAST_VARIANCE);
        return overlaid;
    }

    /**
     * Whether nothing shows the groups to lie side by side in these positions. With a stem or two in each, little can.
     */
    boolean mayBeOverlaid(Positions at) {
        if (groups.rows() < groups.count + 12) return true;
        // A few rows with a wrong code widen every hull, but leave the variance small.
        boolean apart = groups.rows() >= 15 * groups.count
                && groups.count <= MOST_SUBQUADRATS
                && leastVariance(groups, at) < LEAST_VARIANCE / 2;
        return !apart && isOverlaid(at, groups.rows() < 4 * groups.count ? LEAST_VARIANCE / 2 : LEAST_VARIANCE);
    }

    private boolean isOverlaid(Positions at, double least) {
        if (groups.rows() < groups.count + 2) return false;
        // One large group keeps nearly all the variance, wherever the few other stems stand.
        if (2 * groups.size(groups.largest()) > groups.rows() && !isBalanced() && !standWithinLargest(at)) return false;
        double variance = leastVariance(groups, at);
        if (variance > least || at.size() > MOST_STEMS_FOR_HULLS) return variance > least;
        return variance > LEAST_FOR_HULLS && hullCover(groups, at) > HULL_OVERLAP || overlapInCore(at);
    }

    /** Whether the groups cover the core of the stems several times over, however far off a few other groups lie. */
    private boolean overlapInCore(Positions at) {
        if (groups.count < 4 || groups.rows() < 8 * groups.count) return false;
        double x = new Percentile().evaluate(at.xs(), 50);
        double y = new Percentile().evaluate(at.ys(), 50);
        double[] away = IntStream.range(0, at.size())
                .mapToDouble(row -> Math.hypot(at.x(row) - x, at.y(row) - y))
                .toArray();
        double reach = new Percentile().evaluate(away, CORE_PERCENT);
        int[] core =
                IntStream.range(0, at.size()).filter(row -> away[row] <= reach).toArray();
        RowGroups inner =
                new RowGroups(column, Arrays.stream(core).map(groups::of).toArray(), groups.labels);
        return leastVariance(inner, at.select(core)) > LEAST_FOR_HULLS
                && hullCover(inner, at.select(core)) > CORE_OVERLAP;
    }

    /** Whether each group spreads over about all the ground, as tiles that overlap at their edges do not. */
    boolean spansAll() {
        return leastVariance(groups, evidence.sound.at) > FULL_VARIANCE;
    }

    /** Whether a good part of the other groups' stems stand within the hull of the largest. */
    private boolean standWithinLargest(Positions at) {
        int largest = groups.largest();
        Geometry hull = Plots.hull(at.select(groups.members()[largest]));
        int[] others = IntStream.range(0, at.size())
                .filter(row -> groups.of(row) != largest && !groups.isMissing(groups.of(row)))
                .limit(500)
                .toArray();
        long within = Arrays.stream(others)
                .filter(row -> SimplePointInAreaLocator.isContained(new Coordinate(at.x(row), at.y(row)), hull))
                .count();
        return within >= 0.4 * others.length;
    }

    private static double leastVariance(RowGroups groups, Positions at) {
        return IntStream.range(0, DIRECTIONS)
                .mapToDouble(turn -> varianceKept(groups, at, Math.PI * turn / DIRECTIONS))
                .min()
                .getAsDouble();
    }

    /** Whether no group has many times the rows of the others, as a common species has beside rare ones. */
    boolean isBalanced() {
        int largest = groups.size(groups.largest());
        return largest * (groups.values().size() - 1) <= 3 * minority()
                || groups.count >= 4 && largest <= 0.4 * groups.rows();
    }

    /** The variance within the groups along a direction, as a share of that of all stems. */
    private static double varianceKept(RowGroups groups, Positions at, double angle) {
        double east = Math.cos(angle);
        double north = Math.sin(angle);
        double[] along = new double[at.size()];
        Arrays.setAll(along, row -> (at.x(row) - at.x(0)) * east + (at.y(row) - at.y(0)) * north);
        return varianceKept(groups, along);
    }

    /** The variance of a value within the groups, as a share of its variance over all rows. */
    static double varianceKept(RowGroups groups, double[] values) {
        double[] means = new double[groups.count];
        for (int row = 0; row < values.length; row++)
            means[groups.of(row)] += values[row] / groups.size(groups.of(row));
        double mean = Arrays.stream(values).average().getAsDouble();
        double within = 0;
        double total = 0;
        for (int row = 0; row < values.length; row++) {
            within += Math.pow(values[row] - means[groups.of(row)], 2);
            total += Math.pow(values[row] - mean, 2);
        }
        return total == 0 ? 1 : within / (values.length - groups.count) / (total / (values.length - 1));
    }

    private static double hullCover(RowGroups groups, Positions at) {
        double whole = Plots.hull(at).getArea();
        int[][] members = groups.members();
        double sum = IntStream.range(0, groups.count)
                .filter(group -> !groups.isMissing(group) && members[group].length > 2)
                .mapToDouble(group -> Plots.hull(at.select(members[group])).getArea())
                .sum();
        return whole > 0 ? sum / whole : 0;
    }

    /** Whether the groups lie side by side and touch, so that nearly all their stems are one stand. */
    boolean isContiguous() {
        if (groups.rows() < 12 || groups.rows() < 2 * groups.count || isOverlaid()) return false;
        Neighbours neighbours = evidence.neighbours();
        double reach = TOUCHING * neighbours.spacing();
        int[] piece = IntStream.range(0, groups.count).toArray();
        for (int probe = 0; probe < neighbours.count; probe++) {
            int own = groups.of(neighbours.stem(probe));
            for (int other : neighbours.of(probe).toArray()) {
                if (neighbours.distance(probe, other) <= reach) piece[root(piece, own)] = root(piece, groups.of(other));
            }
        }
        int[] stems = new int[groups.count];
        for (int group = 0; group < groups.count; group++) stems[root(piece, group)] += groups.size(group);
        return Arrays.stream(stems).max().getAsInt() >= 0.9 * groups.rows();
    }

    private static int root(int[] piece, int group) {
        int at = group;
        while (piece[at] != at) {
            piece[at] = piece[piece[at]];
            at = piece[at];
        }
        return at;
    }

    /**
     * Whether a stem's nearest neighbour is in its own group far more often than by chance. So it is with subquadrats
     * that are numbered anew in each quadrat, though each number is found all over the plot.
     */
    boolean isPatchy() {
        Neighbours neighbours = evidence.neighbours();
        int same = 0;
        double expected = 0;
        int counted = 0;
        for (int probe = 0; probe < neighbours.count; probe++) {
            int own = probe;
            int group = groups.of(neighbours.stem(probe));
            int[] nearest = neighbours
                    .of(probe)
                    .filter(other -> neighbours.distance(own, other) > 0)
                    .limit(1)
                    .toArray();
            if (nearest.length == 0) continue;
            counted++;
            expected += (groups.size(group) - 1.0) / (groups.rows() - 1);
            if (groups.of(nearest[0]) == group) same++;
        }
        return same > expected + 3 * Math.sqrt(expected) + 0.15 * (counted - expected);
    }

    /** Chooses the first group that is not small, or else the next such, or else the largest. */
    Remedy choice(String purpose) {
        int largest = IntStream.range(0, groups.count)
                .boxed()
                .filter(group -> !groups.isMissing(group))
                .max(Comparator.comparingInt(groups::size))
                .get();
        int enough = groups.size(largest) / 3;
        List<Integer> tried = IntStream.range(0, groups.count)
                .filter(group -> !groups.isMissing(group) && groups.size(group) >= enough)
                .limit(2)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (!tried.contains(largest)) tried.add(largest);
        return Remedy.firstOf(tried.stream()
                .map(group -> Proposals.choose(
                        purpose, evidence.table, column, Collections.singleton(groups.labels.get(group))))
                .collect(Collectors.toList()));
    }

    /** That choice, and then the first few other groups, so that a small file offers each of its plots. */
    List<Remedy> choices(String purpose) {
        List<Remedy> choices = new ArrayList<>(Collections.singletonList(choice(purpose)));
        groups.values().stream()
                .limit(OFFERED)
                .map(value -> Proposals.choose(purpose, evidence.table, column, Collections.singleton(value)))
                .filter(other -> !other.options.equals(choices.get(0).options))
                .limit(OFFERED - 1)
                .forEachOrdered(choices::add);
        return choices;
    }
}
