package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Superposition.Fit;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/**
 * The shift and the turn that lay a field map on the crowns of an image, and whether they can be trusted. The search is
 * made on a patch in the middle of the field map, and its result is then fitted to ever more stems. It draws no random
 * numbers. Immutable.
 */
public final class FieldAlignment {
    /** Tables hold the names. */
    public enum Certainty {
        /** One move fits far better than all others. */
        CLEAR,
        /** Several moves fit, and about equally well. */
        AMBIGUOUS,
        /** The best move fits no better than a map of other trees would. */
        CHANCE
    }

    /** With fewer trees than this in either map, some move fits them all. */
    private static final int FEWEST_TREES = 3;

    /** A search is refused beyond so many spacings, where it would take many minutes. */
    private static final double MOST_SPACINGS = 100;

    /** The stems of the patch. More would add time and no certainty, and a wide search has time only for the fewest. */
    private static final int MOST_IN_PATCH = 500;

    private static final int FEWEST_IN_PATCH = 100;
    private static final double MOST_VOTES_A_TURN = 1e6;

    /** The patch grows by this factor at a time, so that an error in its turn never puts stems on wrong crowns. */
    private static final int GROWTH = 5;

    /** So many stems fix the move to a centimetre or two. */
    private static final int MOST_FITTED = 12_500;

    /** So many moves are fitted: enough for every row and column of a dense plantation within the usual search. */
    private static final int MOVES = 250;

    /** Only the best move of a decoy counts, and that is among those with the most votes. */
    private static final int MOVES_OF_A_DECOY = 25;

    private static final int DECOYS = 12;

    /** The best move must beat those of the decoys by so many of their standard deviations. */
    private static final double BEYOND_DECOYS = 3.5;

    /** A dozen decoys may agree by luck. Over many stands, the evidence of the best wrong move spreads by this. */
    private static final double LEAST_SPREAD = 1.5;

    /** No decoys are needed for a move with this many times the evidence of chance and of the second best. */
    private static final double BEYOND_DOUBT = 3;

    /** The best move must be e to this power, or 20 times, as likely as the second best. */
    private static final double LEAST_LEAD = 3;

    /** About the centre of the field plot. */
    public final Move move;

    public final Certainty certainty;

    private FieldAlignment(Move move, Certainty certainty) {
        this.move = move;
        this.certainty = certainty;
    }

    /** The widest search that is made among these crowns and stems. */
    public static double widestSearch(StemMap crowns, StemMap field) {
        return MOST_SPACINGS / Math.sqrt(Math.max(crowns.density(), field.density()));
    }

    /**
     * The two maps share their coordinates.
     *
     * @param search how far the field map may be off
     * @param degrees how far it may be turned either way; 0 to shift it only
     */
    public static FieldAlignment of(StemMap crowns, StemMap field, double search, double degrees, Progress progress) {
        MoveLimits limits = new MoveLimits(field, search, Math.toRadians(degrees));
        FieldAlignment none = new FieldAlignment(Move.none(field), Certainty.CHANCE);
        TreeLayer stems = layer(field);
        TreeLayer allCrowns = layer(crowns);
        if (Math.min(stems.size(), allCrowns.size()) < FEWEST_TREES) return none;
        int middle = middleOnImage(stems, allCrowns, search, progress);
        double x = stems.at.x(middle);
        double y = stems.at.y(middle);
        double crownsInReach = Math.PI * Math.pow(MoveLimits.LEEWAY * search / allCrowns.spacing, 2);
        int patch = (int) Numbers.clamp(MOST_VOTES_A_TURN / crownsInReach, FEWEST_IN_PATCH, MOST_IN_PATCH);
        TreeLayer tops = allCrowns.withSpacingNear(stems.around(x, y, patch, progress), search, progress);

        List<TreeLayer> storeys = storeys(stems, tops);
        List<MoveSearch> searches = new ArrayList<>();
        for (TreeLayer storey : storeys) {
            progress.report(0.5 * searches.size() / storeys.size());
            LayerPair layers = new LayerPair(storey.around(x, y, patch, progress), tops);
            searches.add(MoveSearch.of(layers, limits, MOVES, progress));
        }
        MoveSearch best = searches.stream()
                .max(Comparator.comparingDouble(one -> one.evidence(0)))
                .get();
        if (best.allowed().isEmpty()) return none;
        TreeLayer storey = storeys.get(searches.indexOf(best));

        Fit fit = best.allowed().get(0);
        Certainty certainty;
        Optional<RepeatedFits> repeats = best.amongRepeats();
        if (repeats.isPresent()) {
            RepeatedFits choice = repeats.get();
            if (!choice.clear && storey.size() > patch) {
                // The gaps that settle it may lie outside the patch.
                LayerPair more = new LayerPair(storey.around(x, y, GROWTH * patch, progress), tops);
                choice = best.repeatedOn(more, progress).amongRepeats().orElse(choice);
            }
            fit = choice.chosen;
            certainty = choice.clear ? Certainty.CLEAR : Certainty.AMBIGUOUS;
        } else {
            certainty = certainty(best, searches, limits, progress.part(0.5, 0.9));
        }
        // A move that fits by chance would only drift as stems are added.
        for (int count = patch; certainty != Certainty.CHANCE; count *= GROWTH) {
            LayerPair layers = new LayerPair(storey.around(x, y, count, progress), tops);
            for (int round = 0; round < 2; round++) fit = Superposition.improved(layers, fit, degrees > 0, progress);
            if (count >= Math.min(MOST_FITTED, storey.size())) break;
        }
        return new FieldAlignment(limits.aboutCentre(fit.move), certainty);
    }

    /** The stems of one tree share a position and a crown, so each position counts once, with its largest stem. */
    private static TreeLayer layer(StemMap map) {
        Stems stems = map.stems();
        int[] first = stems.positions().firstAtSamePosition();
        double[] ranks = TreeLayer.sizeRanks(stems);
        for (int stem = 0; stem < first.length; stem++) {
            if (ranks[stem] > ranks[first[stem]]) ranks[first[stem]] = ranks[stem];
        }
        int[] trees = IntStream.range(0, first.length)
                .filter(stem -> first[stem] == stem)
                .toArray();
        return new TreeLayer(
                stems.positions().select(trees),
                Arrays.stream(trees).mapToDouble(tree -> ranks[tree]).toArray(),
                map.plot()::contains,
                Math.sqrt(map.plot().area() / trees.length));
    }

    /** The stem in the middle of those that have a crown within reach, or of all where none has. */
    private static int middleOnImage(TreeLayer stems, TreeLayer crowns, double search, Progress progress) {
        Positions near = stems.at.select(crowns.near(stems.at, search, progress));
        Positions among = near.size() > 0 ? near : stems.at;
        double x = Arrays.stream(among.xs()).average().getAsDouble();
        double y = Arrays.stream(among.ys()).average().getAsDouble();
        int middle = new NearestStems(among).nearest(x, y);
        return stems.index.nearest(among.x(middle), among.y(middle));
    }

    /**
     * The sets of stems to try: all of them, and where they outnumber the crowns also the largest alone, since an image
     * shows nothing of the understorey.
     */
    private static List<TreeLayer> storeys(TreeLayer stems, TreeLayer crowns) {
        List<TreeLayer> storeys = new ArrayList<>();
        storeys.add(stems);
        double crownsPerStem = Math.pow(stems.spacing / crowns.spacing, 2);
        for (double stemsPerCrown : new double[] {2, 1}) {
            double leastRank = 1 - stemsPerCrown * crownsPerStem;
            int[] largest = IntStream.range(0, stems.size())
                    .filter(stem -> stems.sizeRank[stem] >= leastRank)
                    .toArray();
            boolean differs =
                    largest.length < 0.8 * storeys.get(storeys.size() - 1).size();
            if (differs && largest.length >= FEWEST_TREES) storeys.add(stems.select(largest));
        }
        return storeys;
    }

    /** Holds the best move against the second best, and against the same search with the field map mirrored. */
    private static Certainty certainty(MoveSearch best, List<MoveSearch> all, MoveLimits limits, Progress progress) {
        double evidence = best.evidence(0);
        if (evidence > BEYOND_DOUBT * Math.max(best.chanceLevel(), best.evidence(1))) return Certainty.CLEAR;
        SummaryStatistics decoys = new SummaryStatistics();
        for (int decoy = 0; decoy < DECOYS; decoy++) {
            progress.report(decoy / (double) DECOYS);
            double angle = Math.PI * decoy / DECOYS;
            decoys.addValue(all.stream()
                    .mapToDouble(search -> MoveSearch.of(search.layers.decoy(angle), limits, MOVES_OF_A_DECOY, progress)
                            .evidence(0))
                    .max()
                    .getAsDouble());
            if (decoys.getMax() >= evidence) return Certainty.CHANCE;
        }
        double spread = Math.max(LEAST_SPREAD, decoys.getStandardDeviation());
        if (evidence < decoys.getMean() + BEYOND_DECOYS * spread) return Certainty.CHANCE;
        return evidence - best.evidence(1) < LEAST_LEAD ? Certainty.AMBIGUOUS : Certainty.CLEAR;
    }
}
