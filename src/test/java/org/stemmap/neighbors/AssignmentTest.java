package org.stemmap.neighbors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;

class AssignmentTest {
    private static final double ALONE = 0.6;

    @Test
    void noOtherPairingIsCheaper() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int seconds = 1 + random.nextInt(6);
            double[][] costs = new double[1 + random.nextInt(6)][];
            Arrays.setAll(costs, first -> random.doubles(seconds)
                    .map(cost -> cost > 0.8 ? Double.POSITIVE_INFINITY : Math.round(10 * cost) / 10.0)
                    .toArray());
            List<int[]> all = Arrays.stream(costs)
                    .map(row -> IntStream.range(0, seconds).toArray())
                    .toList();
            int[] partners = Assignment.cheapest(all, seconds, (i, j) -> costs[i][j], ALONE, Progress.NONE);
            int[] taken =
                    Arrays.stream(partners).filter(partner -> partner >= 0).toArray();
            assertEquals(taken.length, Arrays.stream(taken).distinct().count());
            double total = IntStream.range(0, costs.length)
                    .mapToDouble(i -> partners[i] < 0 ? ALONE : costs[i][partners[i]])
                    .sum();
            assertEquals(cheapest(costs, 0, 0), total, 1e-9);
        }
    }

    private static double cheapest(double[][] costs, int first, int taken) {
        if (first == costs.length) return 0;
        double least = ALONE + cheapest(costs, first + 1, taken);
        for (int j = 0; j < costs[first].length; j++) {
            if ((taken >> j & 1) == 0)
                least = Math.min(least, costs[first][j] + cheapest(costs, first + 1, taken | 1 << j));
        }
        return least;
    }
}
