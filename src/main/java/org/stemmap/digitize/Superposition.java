package org.stemmap.digitize;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;

/**
 * Field stems laid on crowns by a move, which is improved by expectation and maximization. A share of the stems have a
 * crown, which lies at a normally distributed offset, and the others stand anywhere. The same holds for the crowns as
 * seen from the stems. Only trees on ground that both maps cover count, so a plot may lie partly off the image.
 */
final class Superposition {
    /** In spacings: how far a top is first taken to be from its stem. */
    static final double USUAL_SCATTER = 0.2;

    /** In spacings. Below the first no closer fit tells more, and above the second any stem has some crown. */
    private static final double LEAST_SCATTER = 0.03;

    private static final double MOST_SCATTER = 0.4;

    /** The usual scatter counts as so many pairs, so that three that happen to fit exactly prove nothing. */
    private static final double PRIOR_PAIRS = 1;

    /** In spacings: the farthest that a stem and a crown may be a pair. */
    private static final double REACH = 1.1;

    /** Sizes are never taken to agree more closely than this correlation, since both are measured roughly. */
    private static final double MOST_CORRELATION = 0.9;

    private static final int STEPS = 6;

    /** A move, and how strongly the trees speak for it. Immutable. */
    static final class Fit {
        final Move move;

        /** The log of how many times likelier the trees are with this move than if the two maps were unrelated. */
        final double evidence;

        /** How many trees the evidence is from: the mean of the stems and the crowns on the shared ground. */
        final double trees;

        /** The standard deviation of a crown's offset from its stem, along each axis. */
        final double scatter;

        /** The share of those trees that have a partner. */
        final double paired;

        Fit(Move move, double evidence, double trees, double scatter, double paired) {
            this.paired = paired;
            this.move = move;
            this.evidence = evidence;
            this.trees = trees;
            this.scatter = scatter;
        }
    }

    /** The trees of one layer, each of which looks for its partner in the other. */
    private static final class Side {
        /** Some trees always lack a partner, and a single one must not rule a move out. */
        private static final double MOST_PAIRED = 0.98;

        /** Per tree, how many times denser the other layer's trees are around it than they are by chance. */
        final double[] nearness;

        final boolean[] counts;
        final int counted;
        double paired = 0.6;

        Side(boolean[] counts) {
            this.counts = counts;
            nearness = new double[counts.length];
            counted = (int) IntStream.range(0, counts.length)
                    .filter(tree -> counts[tree])
                    .count();
        }

        /** What a tree's nearness to one partner is multiplied by, to give the chance that they belong together. */
        double chancePerNearness(int tree) {
            return counts[tree] ? paired / (1 - paired + paired * nearness[tree]) : 0;
        }

        void estimatePairedShare() {
            for (int step = 0; step < 2; step++) paired = Math.min(MOST_PAIRED, pairedShare());
        }

        double pairedShare() {
            double sum = 0;
            for (int tree = 0; tree < counts.length; tree++) sum += nearness[tree] * chancePerNearness(tree);
            return (sum + 0.5) / (counted + 1);
        }

        double evidence() {
            double sum = 0;
            for (int tree = 0; tree < counts.length; tree++) {
                if (counts[tree]) sum += Math.log(1 - paired + paired * nearness[tree]);
            }
            return sum;
        }
    }

    private final LayerPair layers;
    private final boolean turns;
    private Move move;
    private double scatter;

    /** The crowns under the stems and around them, by their numbers in their layer. */
    private final int[] crowns;

    /** The possible pairs: a stem, and a place in {@link #crowns}. */
    private final int[] stemOfPair;

    private final int[] crownOfPair;

    /** Per pair, the chance that it is one tree. */
    private final double[] chance;

    private final Side stemSide;
    private final Side crownSide;

    private Superposition(LayerPair layers, Move start, double scatter, boolean turns, Progress progress) {
        this.layers = layers;
        this.turns = turns;
        this.scatter = scatter;
        move = start.about(layers.centreX, layers.centreY);
        double reach = REACH * layers.spacing;
        IntStream.Builder around = IntStream.builder();
        layers.crowns.index.within(
                move.centreX + move.shiftX, move.centreY + move.shiftY, layers.farthest + reach, around);
        crowns = around.build().toArray();
        Positions crownsInField = layers.crowns.at.select(crowns).map(move.back());
        IntStream.Builder stems = IntStream.builder();
        IntStream.Builder places = IntStream.builder();
        for (int place = 0; place < crowns.length; place++) {
            progress.check();
            int crown = place;
            layers.stems.index.within(crownsInField.x(place), crownsInField.y(place), reach, stem -> {
                stems.add(stem);
                places.add(crown);
            });
        }
        stemOfPair = stems.build().toArray();
        crownOfPair = places.build().toArray();
        chance = new double[stemOfPair.length];
        stemSide = new Side(onGround(layers.stems.at.map(move), layers.crowns));
        crownSide = new Side(onGround(crownsInField, layers.stems));
    }

    private static boolean[] onGround(Positions trees, TreeLayer other) {
        boolean[] on = new boolean[trees.size()];
        for (int tree = 0; tree < on.length; tree++) on[tree] = other.ground.test(trees.x(tree), trees.y(tree));
        return on;
    }

    /** The best move near a rough one. */
    static Fit near(LayerPair layers, Move rough, boolean turns, Progress progress) {
        return improved(layers, new Fit(rough, 0, 0, USUAL_SCATTER * layers.spacing, 0), turns, progress);
    }

    /** Goes on from an earlier fit, which may be of fewer stems. */
    static Fit improved(LayerPair layers, Fit earlier, boolean turns, Progress progress) {
        Superposition laid = new Superposition(layers, earlier.move, earlier.scatter, turns, progress);
        laid.weighPairs();
        for (int step = 0; step < STEPS; step++) {
            progress.check();
            laid.moveToPairs();
            laid.weighPairs();
        }
        return new Fit(
                laid.move,
                (laid.stemSide.evidence() + laid.crownSide.evidence()) / 2 + laid.evidenceOfSizes(),
                (laid.stemSide.counted + laid.crownSide.counted) / 2.0,
                laid.scatter,
                (laid.stemSide.pairedShare() + laid.crownSide.pairedShare()) / 2);
    }

    private double squaredOffset(int pair) {
        double x = layers.stems.at.x(stemOfPair[pair]);
        double y = layers.stems.at.y(stemOfPair[pair]);
        double east = layers.crowns.at.x(crowns[crownOfPair[pair]]) - move.x(x, y);
        double north = layers.crowns.at.y(crowns[crownOfPair[pair]]) - move.y(x, y);
        return east * east + north * north;
    }

    private void weighPairs() {
        Arrays.fill(stemSide.nearness, 0);
        Arrays.fill(crownSide.nearness, 0);
        double twice = 2 * scatter * scatter;
        for (int pair = 0; pair < chance.length; pair++) {
            double exponent = squaredOffset(pair) / twice;
            // Most pairs are too far apart to count, and the exponential is the dearest step of the search.
            chance[pair] = exponent > 9 ? 0 : Math.exp(-exponent) / (Math.PI * twice);
            stemSide.nearness[stemOfPair[pair]] += chance[pair] * layers.crowns.room(crowns[crownOfPair[pair]]);
            crownSide.nearness[crownOfPair[pair]] += chance[pair] * layers.stems.room(stemOfPair[pair]);
        }
        stemSide.estimatePairedShare();
        crownSide.estimatePairedShare();
        for (int pair = 0; pair < chance.length; pair++) {
            if (chance[pair] == 0) continue;
            double fromStem =
                    layers.crowns.room(crowns[crownOfPair[pair]]) * stemSide.chancePerNearness(stemOfPair[pair]);
            double fromCrown = layers.stems.room(stemOfPair[pair]) * crownSide.chancePerNearness(crownOfPair[pair]);
            chance[pair] *= (fromStem + fromCrown) / 2;
        }
    }

    /** The weighted least squares of a turn and a shift, and then the scatter that is left. */
    private void moveToPairs() {
        double pairs = 0;
        double stemX = 0;
        double stemY = 0;
        double crownX = 0;
        double crownY = 0;
        double along = 0;
        double across = 0;
        for (int pair = 0; pair < chance.length; pair++) {
            double weight = chance[pair];
            double x = layers.stems.at.x(stemOfPair[pair]) - layers.centreX;
            double y = layers.stems.at.y(stemOfPair[pair]) - layers.centreY;
            double east = layers.crowns.at.x(crowns[crownOfPair[pair]]) - layers.centreX;
            double north = layers.crowns.at.y(crowns[crownOfPair[pair]]) - layers.centreY;
            pairs += weight;
            stemX += weight * x;
            stemY += weight * y;
            crownX += weight * east;
            crownY += weight * north;
            along += weight * (x * east + y * north);
            across += weight * (y * east - x * north);
        }
        // A turn cannot be told from fewer than two pairs.
        if (pairs < 2) return;
        along -= (stemX * crownX + stemY * crownY) / pairs;
        across -= (stemY * crownX - stemX * crownY) / pairs;
        move = new Move(
                        layers.centreX + stemX / pairs,
                        layers.centreY + stemY / pairs,
                        (crownX - stemX) / pairs,
                        (crownY - stemY) / pairs,
                        turns ? Math.atan2(across, along) : 0)
                .about(layers.centreX, layers.centreY);
        double squares = 2 * PRIOR_PAIRS * Math.pow(USUAL_SCATTER * layers.spacing, 2);
        for (int pair = 0; pair < chance.length; pair++) squares += chance[pair] * squaredOffset(pair);
        scatter = Numbers.clamp(
                Math.sqrt(squares / (2 * (pairs + PRIOR_PAIRS) - (turns ? 3 : 2))),
                LEAST_SCATTER * layers.spacing,
                MOST_SCATTER * layers.spacing);
    }

    /** Large stems under large crowns speak for a move too: the log-likelihood ratio of a positive correlation. */
    private double evidenceOfSizes() {
        double pairs = 0;
        double stemSum = 0;
        double crownSum = 0;
        double stemSquares = 0;
        double crownSquares = 0;
        double products = 0;
        for (int pair = 0; pair < chance.length; pair++) {
            double stem = layers.stems.sizeRank[stemOfPair[pair]] - 0.5;
            double crown = layers.crowns.sizeRank[crowns[crownOfPair[pair]]] - 0.5;
            if (Double.isNaN(stem + crown)) continue;
            pairs += chance[pair];
            stemSum += chance[pair] * stem;
            crownSum += chance[pair] * crown;
            stemSquares += chance[pair] * stem * stem;
            crownSquares += chance[pair] * crown * crown;
            products += chance[pair] * stem * crown;
        }
        double spread = (pairs * stemSquares - stemSum * stemSum) * (pairs * crownSquares - crownSum * crownSum);
        if (pairs <= 3 || !(spread > 1e-9)) return 0;
        double correlation =
                Numbers.clamp((pairs * products - stemSum * crownSum) / Math.sqrt(spread), 0, MOST_CORRELATION);
        return -(pairs - 3) / 2 * Math.log(1 - correlation * correlation);
    }
}
