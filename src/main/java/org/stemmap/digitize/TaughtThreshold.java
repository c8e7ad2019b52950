package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;

/**
 * Sets the least heat of a crown for networks that were taught. They are sure in a plantation and unsure in a closed
 * wood, so no one threshold suits all. This one starts from the heat at which they find as many crowns as were marked,
 * which varies far less by chance than the threshold with the best score does.
 */
final class TaughtThreshold {
    /** The heat is averaged over the crowns whose rank lies between these shares of the number of trees. */
    private static final double FIRST_RANK = 0.95;

    private static final double LAST_RANK = 1.1;

    /** Networks are less sure on other images than on their own patches, so the threshold is lowered to this share. */
    private static final double ELSEWHERE = 0.95;

    /** Sure networks lose more than that, so a high threshold is lowered half way to this one. */
    private static final double MIDDLING = 0.35;

    /** Below this, networks take rough ground for crowns. */
    private static final double LOWEST = 0.15;

    /** Earlier patches count too, the newest first, until all have so many pixels. That bounds the time. */
    private static final int ENOUGH_PIXELS = 1_000_000;

    private TaughtThreshold() {}

    /** From the patches of this lesson and of earlier ones. */
    static double of(CrownNetwork network, List<Patch> patches, List<Patch> earlier, Progress progress) {
        List<Patch> tried = new ArrayList<>(patches);
        for (int k = earlier.size() - 1; k >= 0 && Patch.pixelCount(tried) < ENOUGH_PIXELS; k--)
            tried.add(earlier.get(k));
        double[] heats = Patch.crownsOf(tried, network.hasty(), progress).stream()
                .mapToDouble(crown -> crown.strength)
                .toArray();
        return of(heats, Patch.treeCount(tried));
    }

    /** From the heats of all peaks on ground that has so many trees. */
    static double of(double[] heats, int trees) {
        double[] rising = heats.clone();
        Arrays.sort(rising);
        double edge = IntStream.rangeClosed((int) (FIRST_RANK * trees), (int) (LAST_RANK * trees))
                .mapToDouble(rank -> rank < rising.length ? rising[rising.length - 1 - rank] : Peaks.FAINTEST)
                .average()
                .getAsDouble();
        return Math.max(LOWEST, Math.min(ELSEWHERE * edge, (MIDDLING + edge) / 2));
    }
}
