package org.stemmap.digitize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.Assignment;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** Pairs detected stems with field stems, one to one, with the most pairs possible. Immutable. */
public final class Matching {
    /**
     * Where the stems nearest to the crowns are the larger ones, size counts in the pairing. The smallest stem then
     * seems farther off than the largest by so many usual squared offsets, times the excess of their mean rank.
     */
    private static final double SIZE_WEIGHT = 40;

    private final int[] partnerOfDetected;
    private final int[] partnerOfField;

    /** Each detected stem lists the field stems that it may be, likeliest first. */
    public Matching(List<int[]> candidates, int fieldStems, Progress progress) {
        this(candidates, fieldStems, candidates.stream().mapToInt(any -> -1).toArray(), progress);
    }

    /** Goes on from some pairs by Kuhn's augmenting paths, until no further pair can be made. */
    private Matching(List<int[]> candidates, int fieldStems, int[] firstPartners, Progress progress) {
        partnerOfDetected = firstPartners;
        partnerOfField = new int[fieldStems];
        Arrays.fill(partnerOfField, -1);
        int[] searchedFor = partnerOfField.clone();
        for (int detected = 0; detected < firstPartners.length; detected++) {
            if (firstPartners[detected] >= 0) partnerOfField[firstPartners[detected]] = detected;
        }
        int[] reachedFrom = new int[fieldStems];
        // What a search has visited in vain can never lead to a free stem, so later searches leave it out.
        BitSet inVain = new BitSet();
        for (int start = 0; start < candidates.size(); start++) {
            Deque<Integer> queue = new ArrayDeque<>(Collections.singleton(start));
            while (!queue.isEmpty() && partnerOfDetected[start] < 0) {
                progress.check();
                int detected = queue.poll();
                for (int field : candidates.get(detected)) {
                    int visitor = searchedFor[field];
                    if (visitor == start || visitor >= 0 && inVain.get(visitor)) continue;
                    searchedFor[field] = start;
                    reachedFrom[field] = detected;
                    if (partnerOfField[field] < 0) {
                        augment(field, reachedFrom);
                        break;
                    }
                    queue.add(partnerOfField[field]);
                }
            }
            inVain.set(start, partnerOfDetected[start] < 0);
        }
    }

    /** Stems may pair where they are at most the distance apart. */
    public static Matching within(Positions detected, Positions field, double distance, Progress progress) {
        return new Matching(candidates(detected, field, distance, progress), field.size(), progress);
    }

    /**
     * As many pairs as {@link #within} gives, chosen so that they are likeliest to be the same trees: the closest, and
     * of two field stems that are about as close the larger, since that is the one that an image shows.
     */
    static Matching likeliest(Positions detected, Stems field, double distance, Progress progress) {
        Positions known = field.positions();
        List<int[]> candidates = candidates(detected, known, distance, progress);
        Assignment.Cost squared =
                (i, j) -> Math.pow(known.x(j) - detected.x(i), 2) + Math.pow(known.y(j) - detected.y(i), 2);
        double[] nearest = IntStream.range(0, detected.size())
                .filter(i -> candidates.get(i).length > 0)
                .mapToDouble(i -> squared.of(i, candidates.get(i)[0]))
                .sorted()
                .toArray();
        double usual = nearest.length == 0 ? 0 : nearest[nearest.length / 2];
        double[] ranks = Arrays.stream(TreeLayer.sizeRanks(field))
                .map(rank -> Double.isNaN(rank) ? 0.5 : rank)
                .toArray();
        double excess = candidates.stream()
                .filter(near -> near.length > 0)
                .mapToDouble(near -> ranks[near[0]] - 0.5)
                .average()
                .orElse(0);
        double handicap = SIZE_WEIGHT * usual * Math.max(0, excess);
        int[] closest = Assignment.cheapest(
                candidates,
                known.size(),
                (i, j) -> squared.of(i, j) + handicap * (1 - ranks[j]),
                2 * distance * distance + handicap,
                progress);
        return new Matching(candidates, known.size(), closest, progress);
    }

    /** For each detected stem the field stems within the distance, nearest first. */
    private static List<int[]> candidates(Positions detected, Positions field, double distance, Progress progress) {
        NearestStems search = new NearestStems(field);
        List<int[]> candidates = new ArrayList<>();
        for (int i = 0; i < detected.size(); i++) {
            progress.check();
            double x = detected.x(i);
            double y = detected.y(i);
            List<Integer> near = new ArrayList<>();
            search.within(x, y, distance, near::add);
            // A distance as large as the stand would pair every stem with every other.
            Limits.reserve(32L * near.size());
            near.sort(Comparator.comparingDouble(j -> Math.hypot(field.x(j) - x, field.y(j) - y)));
            candidates.add(near.stream().mapToInt(j -> j).toArray());
        }
        return candidates;
    }

    private void augment(int free, int[] reachedFrom) {
        int field = free;
        while (field >= 0) {
            int detected = reachedFrom[field];
            int released = partnerOfDetected[detected];
            partnerOfDetected[detected] = field;
            partnerOfField[field] = detected;
            field = released;
        }
    }

    /** The field stem that a detected one is, or -1 for an extra stem. */
    public int partner(int detected) {
        return partnerOfDetected[detected];
    }

    public boolean isMissed(int field) {
        return partnerOfField[field] < 0;
    }

    public int matched() {
        return (int)
                Arrays.stream(partnerOfField).filter(partner -> partner >= 0).count();
    }

    public double precision() {
        return matched() / (double) partnerOfDetected.length;
    }

    public double recall() {
        return matched() / (double) partnerOfField.length;
    }

    public double f1() {
        return 2.0 * matched() / (partnerOfDetected.length + partnerOfField.length);
    }
}
