package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * Finds out what teaching achieves on trees that it has not seen. The marked ground is cut in two halves with as many
 * trees each. One pair of networks learns from each half, and is tried on the other. Immutable.
 */
final class CrossCheck {
    private final CrownNetwork start;
    private final List<List<Patch>> halves = new ArrayList<>();
    private final List<CrownNetwork> pupils = new ArrayList<>();

    /** Trains both pairs. Each also sees all of the earlier patches. */
    CrossCheck(
            CrownNetwork start,
            List<Patch> patches,
            List<Patch> earlier,
            Positions trees,
            int steps,
            SplittableRandom random,
            Progress progress) {
        this.start = start;
        Patch.Ground first = firstHalf(trees);
        for (Patch.Ground half : Arrays.<Patch.Ground>asList(first, (x, y) -> !first.holds(x, y))) {
            List<Patch> own = patches.stream()
                    .map(patch -> patch.keeping(half))
                    .filter(Patch::hasMarkedGround)
                    .collect(Collectors.toList());
            Progress part = progress.part(halves.size() / 2.0, (halves.size() + 1) / 2.0);
            halves.add(own);
            pupils.add(Training.run(start, own, earlier, steps, random.split(), part));
        }
    }

    /**
     * The cut goes across the trees' longer extent, in the widest gap near their middle, so that it parts few crowns.
     */
    private static Patch.Ground firstHalf(Positions trees) {
        Bounds box = trees.bounds();
        boolean wide = box.width() >= box.height();
        double[] along = wide ? trees.xs().clone() : trees.ys().clone();
        Arrays.sort(along);
        int after = along.length / 2;
        for (int k = along.length * 2 / 5; k <= along.length * 3 / 5; k++) {
            if (along[k] - along[k - 1] > along[after] - along[after - 1]) after = k;
        }
        double cut = (along[after - 1] + along[after]) / 2;
        return (x, y) -> (wide ? x : y) < cut;
    }

    /**
     * The crowns on each half, as the pair that never saw it finds them, in the image's pixels. The pairs' weights go
     * only this share of the way from where they started.
     */
    List<Spot> heldOutCrowns(double share, Progress progress) {
        List<Spot> crowns = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            CrownNetwork other = start.toward(pupils.get(1 - half), share);
            crowns.addAll(Patch.crownsOf(halves.get(half), other.hasty(), progress));
        }
        return crowns;
    }

    /** The mean of both pairs' weights. They began alike and moved little, so it knows what either has learnt. */
    CrownNetwork merged() {
        return pupils.get(0).toward(pupils.get(1), 0.5);
    }
}
