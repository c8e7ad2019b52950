package org.stemmap.statistics;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.Stands;

class BinnedKTest {
    /** Over 40 random stands, its error is small beside the exact curve's own spread, at every distance. */
    @ParameterizedTest
    @CsvSource({
        "0, 100, 0, 12",
        "1, 100, 0, 13",
        "2, 100, 0, 14",
        "2, 7, 0, 25",
        "0, 50, 150, 10",
        "1, 100, 150, 27",
        "3, 100, 0, 15"
    })
    void itIsAsGoodAsTheExactEstimate(int shape, int steps, int second, double rmax) {
        Plot plot = shape < 3 ? Stands.plots().get(shape) : Stands.track(40, 2000);
        CurveSettings settings = CurveSettings.isotropic(SummaryFunctions.L, new Distances(rmax, steps));
        double[][] exact = new double[steps][40];
        double[][] error = new double[steps][40];
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            StemPattern pattern =
                    StemPattern.of(plot.randomPositions(300, random), plot.randomPositions(second, random));
            double[] slow = CurveEstimator.once(settings, plot, pattern, Progress.NONE);
            double[] quick = SummaryFunctions.L
                    .quickEstimators(settings, plot, pattern)
                    .orElseThrow()
                    .get()
                    .estimate(pattern, Progress.NONE);
            for (int k = 0; k < steps; k++) {
                exact[k][seed] = slow[k];
                error[k][seed] = quick[k] - slow[k];
            }
        }
        double worst = IntStream.range(0, steps)
                .mapToDouble(k -> Math.sqrt(StatUtils.sumSq(error[k]) / 40 / StatUtils.variance(exact[k])))
                .max()
                .orElseThrow();
        System.out.println("The quick L errs by " + Numbers.brief(worst) + " standard deviations at most.");
        assertTrue(worst < 0.15);
    }

    @Test
    void pairsAtExactlyRCountThere() {
        Positions grid = Positions.of(IntStream.range(0, 400)
                .mapToObj(i -> new double[] {412_100 + 0.1 * (i % 20), 5_400_100 + 0.1 * (i / 20)})
                .toList());
        Plot plot = new RectanglePlot(412_098, 5_400_098, 6, 6);
        CurveSettings settings = CurveSettings.isotropic(SummaryFunctions.L, new Distances(1, 10));
        StemPattern pattern = StemPattern.of(grid);
        assertClose(
                CurveEstimator.once(settings, plot, pattern, Progress.NONE),
                SummaryFunctions.L
                        .quickEstimators(settings, plot, pattern)
                        .orElseThrow()
                        .get()
                        .estimate(pattern, Progress.NONE),
                1e-9);
    }
}
