package org.stemmap.common;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded random streams, and the draws that {@link SplittableRandom} lacks on Java 8. */
public final class Randoms {
    private Randoms() {}

    /** One stream per task, split in order, so that a task's draws do not depend on which thread runs it. */
    public static SplittableRandom[] streams(SplittableRandom parent, int count) {
        SplittableRandom[] streams = new SplittableRandom[count];
        Arrays.setAll(streams, i -> parent.split());
        return streams;
    }

    /** A standard normal draw, by Marsaglia's polar method. */
    public static double gaussian(SplittableRandom random) {
        double u;
        double s;
        do {
            u = 2 * random.nextDouble() - 1;
            double v = 2 * random.nextDouble() - 1;
            s = u * u + v * v;
        } while (s >= 1 || s == 0);
        return u * Math.sqrt(-2 * Math.log(s) / s);
    }

    /** The numbers 0 to count - 1 in random order. */
    public static int[] permutation(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int j = random.nextInt(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
        return order;
    }
}
