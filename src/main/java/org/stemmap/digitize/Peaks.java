package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** Turns the networks' answer into crowns. A crown's strength is its heat, from 0 to 1. */
final class Peaks {
    /** No crown is sought below this heat. */
    static final double FAINTEST = 0.1;

    /** Two peaks are one crown when they are nearer than this share of their diameters' sum. */
    private static final double APART = 0.3;

    /** No crown is more than e to this power times as wide as the usual one, or as narrow, whatever a model says. */
    private static final double WIDEST = 2.5;

    private Peaks() {}

    /**
     * The tops of the heat map that are above the least heat. They are in the pixels that the networks read, which are
     * half as wide as the answer's, and measured from the corner.
     */
    static List<Spot> of(Plane[] answer, double least) {
        Plane heat = answer[0];
        double floor = Math.log(least / (1 - least));
        List<Spot> peaks = new ArrayList<>();
        for (int i = 0; i < heat.values.length; i++) {
            int x = i % heat.width;
            int y = i / heat.width;
            float top = heat.values[i];
            if (!(top > floor) || !Float.isFinite(top + answer[1].values[i])) continue;
            if (IntStream.range(0, 9).anyMatch(k -> !(heat.at(x + k % 3 - 1, y + k / 3 - 1) <= top))) continue;
            double u = x == 0 || x == heat.width - 1 ? 0 : Plane.vertex(heat.at(x - 1, y), top, heat.at(x + 1, y));
            double v = y == 0 || y == heat.height - 1 ? 0 : Plane.vertex(heat.at(x, y - 1), top, heat.at(x, y + 1));
            peaks.add(new Spot(
                    2 * (x + u) + 1, 2 * (y + v) + 1, diameter(answer[1].values[i]), 1 / (1 + Math.exp(-top)), false));
        }
        return peaks;
    }

    /** The width of a crown, from the second plane of the networks' answer. */
    static double diameter(double answer) {
        return CrownNetwork.CROWN * Math.exp(Numbers.clamp(answer, -WIDEST, WIDEST));
    }

    /**
     * Strongest first, drops each peak that is too near one that was kept. So the weak peaks never change which of the
     * strong ones stay.
     */
    static List<Spot> thinned(List<Spot> peaks, Progress progress) {
        List<Spot> strongest = new ArrayList<>(peaks);
        strongest.sort(Comparator.<Spot>comparingDouble(spot -> -spot.strength).thenComparing(Spot.READING_ORDER));
        Positions at = Spot.positions(strongest);
        NearestStems near = new NearestStems(at);
        double widest = peaks.stream().mapToDouble(spot -> spot.diameter).max().orElse(0);
        boolean[] dropped = new boolean[at.size()];
        List<Spot> kept = new ArrayList<>();
        for (int i = 0; i < dropped.length; i++) {
            progress.check();
            if (dropped[i]) continue;
            Spot crown = strongest.get(i);
            kept.add(crown);
            near.within(
                    crown.x,
                    crown.y,
                    APART * (crown.diameter + widest),
                    j -> dropped[j] |= Math.hypot(at.x(j) - crown.x, at.y(j) - crown.y)
                            < APART * (crown.diameter + strongest.get(j).diameter));
        }
        kept.sort(Spot.READING_ORDER);
        return kept;
    }
}
