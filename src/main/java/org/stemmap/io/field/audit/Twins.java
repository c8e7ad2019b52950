package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.read.SameTrees;

/**
 * The stems that have a twin in another group of a column: a companion that stands at or close to their position, as
 * the same tree does in another census. All counts are of the probes. Immutable.
 */
final class Twins {
    /** Two readings of one size, as by a detector in two tiles, differ by less than this share. */
    private static final double SAME_SIZE = 0.02;

    private static final int FEWEST_PAIRS = 6;

    final Grouping grouping;

    /** How many probes have a twin. */
    final int count;

    /** How many have one with their own tag. */
    final int tagged;

    /** How many have one at exactly their position. */
    final int exact;

    /** How many have one that is surely no chance neighbour: by its tag, its position or its size. */
    final int sure;

    /** How many are outside the largest group. */
    final int minority;

    /** How many have a companion in their own group, and no twin. */
    final int alone;

    /** How many companions a probe has on average, in any group. */
    final double companions;

    /** The distances to the twins, in ascending order. */
    final double[] distances;

    private final int probes;
    private final int[] tags;
    private final List<double[]> sizes = new ArrayList<>();

    /** For each pair of groups, how many probes of one have a twin in the other. */
    private final Map<Long, Integer> meetings = new HashMap<>();

    /** The tags are the columns that may hold tree numbers. */
    Twins(Evidence evidence, Grouping grouping, int[] tags) {
        this.grouping = grouping;
        this.tags = tags;

        RowGroups groups = grouping.groups;
        Neighbours neighbours = evidence.neighbours();
        SameTrees measured = evidence.sizes();
        probes = neighbours.count;
        int largest = groups.largest();
        List<Twin> twins = new ArrayList<>();
        int outside = 0;
        int unpaired = 0;
        long near = 0;
        for (int probe = 0; probe < probes; probe++) {
            int stem = neighbours.stem(probe);
            if (groups.isMissing(groups.of(stem))) continue;
            if (groups.of(stem) != largest) outside++;
            int[] own = neighbours.companions(probe);
            near += own.length;
            List<Twin> others = new ArrayList<>();
            for (int other : own) {
                if (groups.of(other) != groups.of(stem) && !groups.isMissing(groups.of(other)))
                    others.add(new Twin(
                            stem, other, neighbours.distance(probe, other), shareTag(evidence, tags, stem, other)));
            }
            if (others.isEmpty() && own.length > 0) unpaired++;
            others.stream().max(Comparator.comparing(twin -> twin.sameTag)).ifPresent(twins::add);
            others.stream()
                    .filter(twin -> twin.distance == 0 || twin.sameTag || tags.length == 0)
                    .forEach(twin -> meetings.merge(key(groups.of(stem), groups.of(twin.other)), 1, Integer::sum));
        }
        minority = outside;
        alone = unpaired;
        companions = near / (double) probes;
        count = twins.size();
        tagged = (int) twins.stream().filter(twin -> twin.sameTag).count();
        exact = (int) twins.stream().filter(twin -> twin.distance == 0).count();
        Predicate<Twin> sized = twin -> measured.size(twin.stem) > 0 && measured.size(twin.other) > 0;
        sure = (int) twins.stream()
                .filter(twin -> twin.sameTag
                        || twin.distance == 0
                        || sized.test(twin) && measured.agree(twin.stem, twin.other, SAME_SIZE))
                .count();
        twins.stream()
                .filter(sized)
                .forEach(twin -> sizes.add(new double[] {measured.size(twin.stem), measured.size(twin.other)}));
        distances = twins.stream().mapToDouble(twin -> twin.distance).sorted().toArray();
    }

    /** A probe and a companion of it in another group. */
    private static final class Twin {
        final int stem;
        final int other;
        final double distance;
        final boolean sameTag;

        Twin(int stem, int other, double distance, boolean sameTag) {
            this.stem = stem;
            this.other = other;
            this.distance = distance;
            this.sameTag = sameTag;
        }
    }

    private static boolean shareTag(Evidence evidence, int[] tags, int one, int other) {
        return Arrays.stream(tags)
                .anyMatch(column -> !evidence.table.text(one, column).isEmpty()
                        && evidence.table.text(one, column).equals(evidence.table.text(other, column)));
    }

    private long key(int one, int other) {
        return (long) Math.min(one, other) * grouping.groups.count + Math.max(one, other);
    }

    /**
     * Whether two groups share many of their trees. A few are shared by chance, or by stems measured on another day.
     */
    boolean meet(int one, int other) {
        RowGroups groups = grouping.groups;
        double smaller = Math.min(groups.size(one), groups.size(other)) * (probes / (double) groups.rows());
        return meetings.getOrDefault(key(one, other), 0) >= Math.max(2, 0.25 * smaller);
    }

    /** How many tags are found in more than one group, in the column of tags that has the most such. */
    int tagsAgain(Evidence evidence) {
        int most = 0;
        for (int column : tags) {
            Map<String, Integer> firstGroup = new HashMap<>();
            Set<String> again = new HashSet<>();
            for (int row = 0; row < evidence.table.size(); row++) {
                String tag = evidence.table.text(row, column);
                int group = grouping.groups.of(row);
                if (!tag.isEmpty() && firstGroup.computeIfAbsent(tag, key -> group) != group) again.add(tag);
            }
            most = Math.max(most, again.size());
        }
        return most;
    }

    double share() {
        return count / (double) probes;
    }

    /** Whether so many twins would come about by chance less than once in ten thousand stands. */
    boolean areTooMany() {
        // Twins come in pairs, so only every second one is evidence of its own.
        double pairs = count / 2.0;
        return pairs >= 3 && Beta.regularizedBeta(Neighbours.CHANCE, pairs, probes / 2.0 - pairs + 1) < 1e-4;
    }

    /** The rank correlation of the twins' sizes; NaN where too few have sizes. */
    double likeness() {
        if (sizes.size() < FEWEST_PAIRS) return Double.NaN;
        return new SpearmansCorrelation()
                .correlation(
                        sizes.stream().mapToDouble(pair -> pair[0]).toArray(),
                        sizes.stream().mapToDouble(pair -> pair[1]).toArray());
    }
}
