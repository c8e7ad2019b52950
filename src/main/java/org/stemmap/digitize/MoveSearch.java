package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Superposition.Fit;

/** The moves that lay one set of stems on the crowns, each fitted, with the best first. Immutable. */
final class MoveSearch {
    /** A move with less than this share of the best one's evidence is no repeat of it. */
    private static final double REPEAT_SHARE = 0.35;

    /** A repeat has this much more evidence than the best move among random trees. */
    private static final double BEYOND_CHANCE = 3;

    /** So many of the best moves are always fitted a second time, from where the first fit left them. */
    private static final int REFITTED = 5;

    final LayerPair layers;
    private final MoveLimits limits;

    /** They differ from each other, and some may be beyond the limits. */
    private final List<Fit> fits = new ArrayList<>();

    private MoveSearch(LayerPair layers, MoveLimits limits, List<Fit> found) {
        this.layers = layers;
        this.limits = limits;
        found.sort(Comparator.comparingDouble(fit -> -fit.evidence));
        for (Fit fit : found) {
            if (fit.trees > 0 && fits.stream().noneMatch(better -> layers.areAlike(better.move, fit.move)))
                fits.add(fit);
        }
    }

    /** Fits so many of the moves that have the most votes. */
    static MoveSearch of(LayerPair layers, MoveLimits limits, int moves, Progress progress) {
        List<Fit> rough = new ArrayList<>();
        for (Move move : ShiftVotes.likeliest(layers, limits, moves, progress))
            rough.add(Superposition.near(layers, move, limits.turn > 0, progress));
        MoveSearch first = new MoveSearch(layers, limits, rough);
        List<Fit> fine = new ArrayList<>(first.fits);
        int refitted = Math.min(fine.size(), Math.max(REFITTED, first.repeats().size()));
        for (int k = 0; k < refitted; k++)
            fine.set(k, Superposition.improved(layers, fine.get(k), limits.turn > 0, progress));
        return new MoveSearch(layers, limits, fine);
    }

    /** The repeats, fitted to more of the stems. */
    MoveSearch repeatedOn(LayerPair more, Progress progress) {
        List<Fit> again = new ArrayList<>();
        for (Fit fit : repeats()) again.add(Superposition.improved(more, fit, limits.turn > 0, progress));
        return new MoveSearch(more, limits, again);
    }

    /** The fits within the limits. */
    List<Fit> allowed() {
        return fits.stream()
                .filter(fit -> limits.allow(fit.move, MoveLimits.LEEWAY))
                .collect(Collectors.toList());
    }

    /** The evidence of the move at a place in the order of those allowed; 0 where there is none. */
    double evidence(int place) {
        List<Fit> allowed = allowed();
        return place < allowed.size() ? allowed.get(place).evidence : 0;
    }

    /** About the most evidence that the best move gets from random trees: the log of the number of distinct moves. */
    double chanceLevel() {
        double step = Superposition.USUAL_SCATTER * layers.spacing;
        double shifts = Math.pow(limits.lookedAt(layers, limits.turn / 2) / step, 2);
        return Math.log(shifts * (1 + limits.turn * layers.radius / step));
    }

    private double leastOfARepeat() {
        return Math.max(chanceLevel() + BEYOND_CHANCE, REPEAT_SHARE * evidence(0));
    }

    private List<Fit> repeats() {
        double least = leastOfARepeat();
        return fits.stream().filter(fit -> fit.evidence >= least).collect(Collectors.toList());
    }

    /** The choice among moves that all fit far better than chance; empty unless the stand repeats itself so. */
    Optional<RepeatedFits> amongRepeats() {
        List<Fit> repeats = repeats();
        if (repeats.size() < 3 || evidence(0) < leastOfARepeat()) return Optional.empty();
        return Optional.of(RepeatedFits.among(repeats, limits));
    }
}
