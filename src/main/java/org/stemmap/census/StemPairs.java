package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.Assignment;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * Which stem of the later census is which of the earlier. Tags decide. Stems that share a tag are told apart, and those
 * with none are paired, by their {@link Likeness}. Immutable.
 */
final class StemPairs {
    /** No more neighbours than this are tried for one stem, which bounds the work where many share a position. */
    private static final int MOST_CANDIDATES = 16;

    /** A tag that more later stems have than this is a code for none, as 0 often is. */
    private static final int MOST_HOLDERS = 30;

    /** So dear that two stems of one tag are always a pair, if neither has a likelier partner. */
    private static final double TAG_UNPAIRED = 100;

    final TwoCensuses two;
    final Tags tags;
    final Likeness likeness;

    /** Per earlier stem its later one, and per later stem its earlier one; -1 for none. */
    final int[] laterOf;

    final int[] earlierOf;

    StemPairs(TwoCensuses two, Tags tags, double distance, Progress progress) {
        this.two = two;
        this.tags = tags;
        earlierOf = new int[two.later.size()];
        Arrays.fill(earlierOf, -1);
        laterOf = two.sideBySide ? IntStream.range(0, earlierOf.length).toArray() : tags.surePartners();
        for (int stem = 0; stem < laterOf.length; stem++) {
            if (laterOf[stem] >= 0) earlierOf[laterOf[stem]] = stem;
        }
        likeness = new Likeness(two, count() > 0 ? laterOf : mutuallyNearest(progress), distance);
        if (two.sideBySide) return;
        int[] holders = new int[tags.count];
        Arrays.stream(tags.later).filter(tag -> tag >= 0).forEach(tag -> holders[tag]++);
        IntPredicate noTag = tag -> tag < 0 || holders[tag] > MOST_HOLDERS;
        pairDoubledTags(noTag, progress);
        take(byPosition(
                (earlier, later) -> noTag.test(tags.earlier[earlier]) || noTag.test(tags.later[later])
                        ? likeness.cost(earlier, later)
                        : Double.POSITIVE_INFINITY,
                progress));
    }

    private StemPairs(StemPairs pairs, TwoCensuses two) {
        this.two = two;
        tags = pairs.tags;
        likeness = pairs.likeness;
        laterOf = pairs.laterOf;
        earlierOf = pairs.earlierOf;
    }

    /** The same pairs, in censuses that have the same rows. */
    StemPairs of(TwoCensuses others) {
        return new StemPairs(this, others);
    }

    /** How many pairs there are. */
    int count() {
        return (int) Arrays.stream(laterOf).filter(later -> later >= 0).count();
    }

    /** The share of the pairs with two positions in which these are within a distance; 1 where there are none. */
    double shareWithin(double distance) {
        return IntStream.range(0, laterOf.length)
                .mapToDouble(this::offset)
                .filter(offset -> !Double.isNaN(offset))
                .map(offset -> offset <= distance ? 1 : 0)
                .average()
                .orElse(1);
    }

    /** How far an earlier stem is from its later position; NaN where it has none. */
    double offset(int earlier) {
        return laterOf[earlier] < 0 ? Double.NaN : two.earlier.list.distance(earlier, two.later.list, laterOf[earlier]);
    }

    private void take(int[] partners) {
        for (int stem = 0; stem < partners.length; stem++) {
            if (partners[stem] < 0) continue;
            laterOf[stem] = partners[stem];
            earlierOf[partners[stem]] = stem;
        }
    }

    /** A first guess at the pairs: stems that are each other's nearest. */
    private int[] mutuallyNearest(Progress progress) {
        int[] partners = new int[laterOf.length];
        Arrays.fill(partners, -1);
        int[] later = two.later.present().filter(two.later.list::isPlaced).toArray();
        int[] earlier = two.earlier.present().toArray();
        Positions after = two.later.list.stems.positions().select(later);
        Positions before = two.earlier.list.stems.positions().select(earlier);
        if (later.length == 0 || earlier.length == 0) return partners;
        NearestStems laterIndex = new NearestStems(after);
        NearestStems earlierIndex = new NearestStems(before);
        // A search from far outside the other census would visit all of its stems, and find no partner.
        Bounds box = after.bounds().grown(Likeness.spacing(two.earlier.list));
        for (int k = 0; k < earlier.length; k++) {
            progress.check();
            if (before.x(k) < box.minX || before.x(k) > box.maxX || before.y(k) < box.minY || before.y(k) > box.maxY)
                continue;
            int nearest = laterIndex.nearest(before.x(k), before.y(k));
            if (earlierIndex.nearest(after.x(nearest), after.y(nearest)) == k) partners[earlier[k]] = later[nearest];
        }
        return partners;
    }

    private void pairDoubledTags(IntPredicate noTag, Progress progress) {
        List<List<Integer>> holders = new ArrayList<>(Collections.nCopies(tags.count, Collections.emptyList()));
        for (int stem = 0; stem < earlierOf.length; stem++) {
            int tag = tags.later[stem];
            if (earlierOf[stem] >= 0 || noTag.test(tag)) continue;
            if (holders.get(tag).isEmpty()) holders.set(tag, new ArrayList<>());
            holders.get(tag).add(stem);
        }
        List<int[]> candidates = new ArrayList<>();
        for (int tag : tags.earlier)
            candidates.add(
                    tag < 0
                            ? new int[0]
                            : holders.get(tag).stream().mapToInt(stem -> stem).toArray());
        take(Assignment.cheapest(candidates, earlierOf.length, likeness::roughCost, TAG_UNPAIRED, progress));
    }

    /** The likeliest pairs among the stems that have no partner yet, per earlier stem or -1. */
    int[] byPosition(Assignment.Cost cost, Progress progress) {
        int[] free = two.later
                .present()
                .filter(stem -> earlierOf[stem] < 0 && two.later.list.isPlaced(stem))
                .toArray();
        NearestStems index = new NearestStems(two.later.list.stems.positions().select(free));
        List<int[]> candidates = new ArrayList<>(Collections.nCopies(laterOf.length, new int[0]));
        two.earlier.present().filter(stem -> laterOf[stem] < 0).forEach(stem -> {
            progress.check();
            double x = two.earlier.list.x(stem);
            double y = two.earlier.list.y(stem);
            IntStream.Builder within = IntStream.builder();
            index.within(x, y, likeness.reach, within);
            int[] near = within.build().toArray();
            if (near.length > MOST_CANDIDATES) near = likeliest(near, k -> cost.of(stem, free[k]));
            Limits.reserve(4L * near.length);
            candidates.set(stem, Arrays.stream(near).map(k -> free[k]).toArray());
        });
        return Assignment.cheapest(candidates, earlierOf.length, cost, Likeness.TWO_STEMS, progress);
    }

    private static int[] likeliest(int[] stems, IntToDoubleFunction cost) {
        double[] costs = Arrays.stream(stems).mapToDouble(cost).toArray();
        double most = Arrays.stream(costs).sorted().toArray()[MOST_CANDIDATES - 1];
        // Stems that are alike in every way are all kept, or the same few would be offered to each of their like.
        return IntStream.range(0, stems.length)
                .filter(k -> costs[k] <= most && costs[k] < Likeness.TWO_STEMS)
                .map(k -> stems[k])
                .toArray();
    }
}
