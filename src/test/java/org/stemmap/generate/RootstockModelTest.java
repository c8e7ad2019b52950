package org.stemmap.generate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertClose;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

class RootstockModelTest {
    private static final Plot ACRE = Stands.square(208.7);
    /**
     * Pielou's index by brute force over a grid of points on the torus, apart from the estimator that the model aims
     * with.
     */
    private static double pielou(Positions at) {
        return Math.PI
                * at.size()
                / ACRE.area()
                * IntStream.range(0, 3600)
                        .mapToDouble(k -> IntStream.range(0, at.size())
                                .mapToDouble(i -> {
                                    double dx = Math.abs(at.x(i) - (k % 60 + k * 0.618 % 1) * 208.7 / 60);
                                    double dy = Math.abs(at.y(i) - (k / 60 + k * 0.414 % 1) * 208.7 / 60);
                                    return Math.pow(Math.min(dx, 208.7 - dx), 2)
                                            + Math.pow(Math.min(dy, 208.7 - dy), 2);
                                })
                                .min()
                                .orElseThrow())
                        .average()
                        .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "0.55, 5, RANDOM",
        "0.7, 5, RANDOM",
        "0.9, 5, RANDOM",
        "1, 5, RANDOM",
        "1.2, 2, RANDOM",
        "1.6, 5, UNIFORM",
        "2, 5, CLUMPED",
        "2.45, 5, RANDOM",
        "2.45, 10, RANDOM"
    })
    void theIndexAskedForIsReached(double pni, double perClump, RootstockModel.Centres centres) {
        assertClose(
                pni,
                StatUtils.mean(Stands.overSeeds(
                        6,
                        seed -> pielou(
                                Stands.of(new RootstockModel(pni, perClump, centres, false, 0.1), ACRE, 500, seed)
                                        .positions()))),
                0.05);
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0.56", "0.8, 0.74"})
    void thePrintedEquationsGiveTableSeven(double pni, double reached) {
        assertEquals(
                reached,
                pielou(Stands.of(new RootstockModel(pni, 1, RootstockModel.Centres.RANDOM, true, 0.1), ACRE, 484, 1)
                        .positions()),
                0.03);
    }

    @ParameterizedTest
    @CsvSource({"3, 4.91", "4, 5.27", "5, 6.67", "6, 6.83"})
    void meanHeightsAndPositionsByAge(int age, double mean) {
        RootstockSizes sizes = new RootstockSizes(RootstockSizes.heightsAt(age), Unit.FOOT);
        assertEquals(
                mean,
                StatUtils.mean(
                        sizes.draw(100_000, new SplittableRandom(1)).get(0).numbers()),
                0.025);
        StandModel model = new RootstockModel(1.5, 5, RootstockModel.Centres.RANDOM, false, 0.1);
        Positions at = Stands.of(model.marked(sizes), ACRE, 300, 2).positions();
        assertArrayEquals(
                Stands.of(model.marked(new RootstockSizes(RootstockSizes.heightsAt(3), Unit.METRE)), ACRE, 300, 2)
                        .positions()
                        .xs(),
                at.xs());
        assertEquals(0, at.duplicates());
        assertTrue(Arrays.stream(at.ys()).allMatch(y -> Math.abs(10 * y - Math.rint(10 * y)) < 1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 2.4})
    void anUnreachableIndexNamesTheRange(double pni) {
        assertRefused(
                () -> Stands.of(new RootstockModel(pni, 1, RootstockModel.Centres.RANDOM, false, 0.1), ACRE, 500, 1),
                "cannot be reached",
                "reachable range");
    }
}
