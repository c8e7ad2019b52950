package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Tells with no network which ground looks like the leaves of trees: green, and too rough for a lawn or a field. */
final class Foliage {
    /** The side of the squares that are judged, in the tile's pixels. */
    private static final int SIDE = 10;

    /** Leaves are greener than red by this factor, and nearly as green as blue even in haze. */
    private static final double OVER_RED = 1.03;

    private static final double OVER_BLUE = 0.9;

    /** Light and shade vary by this share of the brightness, or more, within a square of crowns. */
    private static final double ROUGH = 0.12;

    /** It is added to the brightness, so that the grain of a black shadow does not count as rough. */
    private static final double DARK = 0.02;

    private Foliage() {}

    /** The tile's squares that have data, each with a strength of 1 if it is foliage and else 0. */
    static List<Spot> squares(Tile tile, Plane[] colours) {
        List<Spot> squares = new ArrayList<>();
        for (int top = 0; top + SIDE <= tile.height; top += SIDE) {
            tile.check.run();
            for (int left = 0; left + SIDE <= tile.width; left += SIDE) {
                double[] sums = new double[3];
                SummaryStatistics grey = new SummaryStatistics();
                for (int k = 0; k < SIDE * SIDE; k++) {
                    double sum = 0;
                    for (int band = 0; band < 3; band++) {
                        float value = colours[band].at(left + k % SIDE, top + k / SIDE);
                        sums[band] += value;
                        sum += value;
                    }
                    grey.addValue(sum / 3);
                }
                if (Double.isNaN(grey.getMean())) continue;
                boolean green = sums[1] > OVER_RED * sums[0] && sums[1] > OVER_BLUE * sums[2];
                boolean rough = grey.getStandardDeviation() > ROUGH * (grey.getMean() + DARK);
                double middle = (SIDE - 1) / 2.0;
                squares.add(tile.spot(left + middle, top + middle, SIDE, green && rough ? 1 : 0, false));
            }
        }
        return squares;
    }
}
