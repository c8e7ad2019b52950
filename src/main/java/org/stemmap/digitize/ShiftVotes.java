package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;

/**
 * The rough search for moves that lay stems on crowns. At each of a series of turns, every stem votes for the shifts
 * that would put it on a crown, and the peaks of the votes are the moves worth a closer look.
 */
final class ShiftVotes {
    /** The side of a cell of votes, in spacings. Smoothing spreads a vote about as far as a top is from its stem. */
    private static final double CELL = 0.17;

    /** Bounds the work where a few stems are spread very far. */
    private static final int MOST_TURNS_EACH_WAY = 360;

    /** One move shows as a peak at several turns, so this many peaks are kept for each move that is wanted. */
    private static final int PEAKS_PER_MOVE = 12;

    /** Cells beyond the farthest shift, which the smoothing needs. */
    private static final int RIM = 4;

    private static final class Peak {
        final Move move;
        final double votes;

        Peak(Move move, double votes) {
            this.move = move;
            this.votes = votes;
        }
    }

    private final LayerPair layers;
    private final CrownsInReach crowns;
    private final double cell;
    private final int mostPeaks;
    private final PriorityQueue<Peak> peaks = new PriorityQueue<>(Comparator.comparingDouble(peak -> peak.votes));

    private ShiftVotes(LayerPair layers, MoveLimits limits, int wanted, Progress progress) {
        this.layers = layers;
        cell = CELL * layers.spacing;
        // The search is widest at the greatest turn.
        crowns = new CrownsInReach(layers, limits.lookedAt(layers, limits.turn) + (RIM + 1) * cell, progress);
        mostPeaks = PEAKS_PER_MOVE * wanted;
    }

    /** At most so many moves that differ from each other, those with the most votes first. */
    static List<Move> likeliest(LayerPair layers, MoveLimits limits, int wanted, Progress progress) {
        ShiftVotes votes = new ShiftVotes(layers, limits, wanted, progress);
        int turns = (int) Math.min(MOST_TURNS_EACH_WAY, Math.ceil(limits.turn * layers.radius / votes.cell));
        for (int k = -turns; k <= turns; k++) {
            double turn = k * limits.turn / Math.max(1, turns);
            votes.count(turn, limits.lookedAt(layers, turn), progress);
        }
        List<Peak> sorted = new ArrayList<>(votes.peaks);
        sorted.sort(Comparator.comparingDouble(peak -> -peak.votes));
        List<Move> moves = new ArrayList<>();
        for (Peak peak : sorted) {
            if (moves.size() == wanted) break;
            if (moves.stream().noneMatch(move -> layers.areAlike(move, peak.move))) moves.add(peak.move);
        }
        return moves;
    }

    private void count(double turn, double farthest, Progress progress) {
        int half = (int) Math.ceil(farthest / cell) + RIM;
        int side = 2 * half + 1;
        float[] votes = new float[side * side];
        Positions turned = layers.stems.at.map(layers.move(0, 0, turn));
        for (int stem = 0; stem < turned.size(); stem++) {
            progress.check();
            double weight = layers.stems.room(stem) / Math.pow(layers.spacing, 4);
            crowns.vote(turned.x(stem), turned.y(stem), weight, votes, half, cell);
        }
        float[] spare = new float[votes.length];
        for (int pass = 0; pass < 2; pass++) {
            smooth(votes, spare, 1);
            smooth(spare, votes, side);
        }
        for (int row = 1; row < side - 1; row++) {
            for (int column = 1; column < side - 1; column++) {
                if (!isWorthKeeping(votes, row * side + column, side)) continue;
                double east = (column - half) * cell;
                double north = (row - half) * cell;
                if (Math.hypot(east, north) > farthest + cell) continue;
                peaks.add(new Peak(layers.move(east, north, turn), votes[row * side + column]));
                if (peaks.size() > mostPeaks) peaks.poll();
            }
        }
    }

    private static void smooth(float[] from, float[] to, int stride) {
        for (int k = stride; k < from.length - stride; k++) to[k] = from[k - stride] + 2 * from[k] + from[k + stride];
    }

    /** Whether a cell is a peak, and higher than the lowest of a full list. */
    private boolean isWorthKeeping(float[] votes, int at, int side) {
        float here = votes[at];
        if (here <= votes[at - 1] || here < votes[at + 1]) return false;
        for (int k = -1; k <= 1; k++) {
            if (here <= votes[at - side + k] || here < votes[at + side + k]) return false;
        }
        return peaks.size() < mostPeaks || here > peaks.peek().votes;
    }
}
