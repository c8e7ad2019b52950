package org.stemmap.generate;

import java.util.SplittableRandom;
import org.stemmap.common.Limits;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;

/**
 * The ground on which stems push each other about: the plot's bounding box, with opposite sides joined. Around
 * a circle or polygon the rest of the box is filled with extra stems at the same density, which stay outside
 * and are dropped at the end. Without them, repulsion would crowd the stand against its edge.
 */
final class Torus {
    final Bounds box;
    /** Stems below this number belong to the plot. */
    final int inside;

    final int total;
    private final Plot plot;

    Torus(Plot plot, int count) {
        this.plot = plot;
        box = plot.bounds();
        inside = count;
        total = Limits.stems(Math.max(count, count * (box.area() / plot.area())));
    }

    /** Whether the stem may stand at this point of the box. */
    boolean allows(int stem, double x, double y) {
        return plot.contains(x, y) == stem < inside;
    }

    void randomPoint(int stem, SplittableRandom random, double[] point) {
        if (stem < inside) {
            plot.randomPoint(random, point);
            return;
        }
        do {
            point[0] = box.minX + box.width() * random.nextDouble();
            point[1] = box.minY + box.height() * random.nextDouble();
        } while (plot.contains(point[0], point[1]));
    }

    /** A point up to {@code step} from (x, y) in each direction; it may be one that the stem is not allowed. */
    void nearbyPoint(double x, double y, double step, SplittableRandom random, double[] point) {
        point[0] = box.wrapX(x + step * (2 * random.nextDouble() - 1));
        point[1] = box.wrapY(y + step * (2 * random.nextDouble() - 1));
    }
}
