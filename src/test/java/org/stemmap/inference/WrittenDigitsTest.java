package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Progress;
import org.stemmap.inference.nulls.Measuring;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;

/** The last digit that a file has is no rounding, and does not hide a coarser one. */
class WrittenDigitsTest {
    private static Measuring found(double radius, int stems, double step, double stepOfHalf, long seed) {
        Positions exact = new CirclePlot(0, 0, radius - 1).randomPositions(stems, new SplittableRandom(seed));
        double[] x = exact.xs();
        double[] y = exact.ys();
        for (int i = 0; i < stems; i++) {
            double own = i % 2 == 0 ? step : stepOfHalf;
            x[i] = own * Math.rint(x[i] / own);
            y[i] = own * Math.rint(y[i] / own);
        }
        StemMap map = new StemMap(new Stems(new Positions(x, y)), new CirclePlot(0, 0, radius), Unit.METRE);
        return Measuring.searched(map, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({"11.28, 60, 0.01", "17.84, 40, 0.01", "56.4, 300, 0.01", "11.28, 60, 0.001", "200, 80, 0.1"})
    void fineDigitsAreExact(double radius, int stems, double step) {
        for (int seed = 0; seed < 10; seed++)
            assertTrue(found(radius, stems, step, step, seed).isExact(), "seed " + seed);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.5 m", "1, 1 m"})
    void aCoarseHalfAmongCentimetresIsFound(double coarse, String words) {
        for (int seed = 0; seed < 5; seed++)
            assertEquals(words, found(25, 200, 0.01, coarse, seed).describe().replaceFirst(" for .*", ""));
    }
}
