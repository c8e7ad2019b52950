package org.stemmap.stand;

import java.util.SplittableRandom;

/** Ground on which points can be drawn independently of each other. On a plot, every place is as likely. */
public interface RandomPoints {
    /** Writes one more point to {@code point} as {x, y}. */
    void randomPoint(SplittableRandom random, double[] point);

    /** Stems that stand independently of each other. On a plot they are completely random. */
    default Positions randomPositions(int count, SplittableRandom random) {
        double[] x = new double[count];
        double[] y = new double[count];
        double[] point = new double[2];
        for (int i = 0; i < count; i++) {
            randomPoint(random, point);
            x[i] = point[0];
            y[i] = point[1];
        }
        return new Positions(x, y);
    }
}
