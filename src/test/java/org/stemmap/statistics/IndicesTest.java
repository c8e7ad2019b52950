package org.stemmap.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertClose;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

class IndicesTest {
    @ParameterizedTest
    @MethodSource("org.stemmap.testing.Stands#plots")
    void eachIndexAveragesOneInRandomStands(Plot plot) {
        DistanceIndices indices = new DistanceIndices(plot, 80);
        List<double[]> values = Parallel.map(
                Checks.FULL ? 1000 : 400,
                Progress.silent(2),
                seed -> indices.measure(Stands.random(plot, 80, seed).positions(), Progress.NONE));
        for (DistanceIndices.Index index : DistanceIndices.Index.values()) {
            double mean = values.stream()
                    .mapToDouble(row -> row[index.ordinal()])
                    .average()
                    .orElseThrow();
            System.out.println(plot.getClass().getSimpleName() + ", mean " + index + " " + Numbers.rounded(mean, 4));
            assertEquals(1, mean, 0.03);
        }
    }

    @Test
    void aSquareLatticeHasItsKnownIndices() {
        assertClose(
                new double[] {1 / 6.0, Math.PI / 6, 2},
                new DistanceIndices(Stands.square(40), 1600)
                        .measure(
                                Positions.of(IntStream.range(0, 1600)
                                        .mapToObj(k -> new double[] {k % 40 + 0.5, k / 40 + 0.5})
                                        .toList()),
                                Progress.NONE),
                0.02);
    }

    @Test
    void perStemIndicesOfAGroupWorkedOutOnPaper() {
        Mark dbh = Mark.ofNumbers("dbh", 20, 10, 40, 20, 30);
        Mark species = Mark.ofTexts("species", "a", "a", "b", "b", "c");
        StemIndices indices = new StemIndices(
                new StemMap(
                        new Stems(Stands.at(10, 10, 11, 10, 12, 10.0001, 10, 13, 6, 10), dbh, species),
                        new RectanglePlot(5, 0, 20, 20),
                        Unit.METRE),
                Progress.NONE);
        assertEquals(1, indices.nearestDistance().number(0), 1e-9);
        assertEquals(0.5 / 1 + 2.0 / 2 + 1.0 / 3, indices.hegyi(dbh, 3.5).number(0), 1e-6);
        assertEquals(0.75, indices.mingling(species).number(0));
        assertEquals((0.5 + 0.5 + 0 + 1 / 3.0) / 4, indices.differentiation(dbh).number(0), 1e-9);
        assertEquals(0.25, indices.uniformAngle().number(0));
        assertArrayEquals(
                new double[] {0, 1}, indices.edge(0).select(new int[] {0, 4}).numbers());
    }
}
