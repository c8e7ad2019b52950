package org.stemmap.neighbors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.generate.ThomasModel;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.Stands;

class NearestStemsTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 400})
    void agreesWithExhaustiveSearch(int count) {
        Positions stems = Stands.of(new ThomasModel(0.003, 1, false), Stands.POLYGON, count, count)
                .positions();
        Positions probes =
                new RectanglePlot(Stands.POLYGON.bounds().grown(20)).randomPositions(200, new SplittableRandom(1));
        NearestStems search = new NearestStems(stems);
        for (int p = 0; p < probes.size(); p++) {
            int probe = p;
            int[] order = IntStream.range(0, count)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> Stands.distance(stems, i, probes, probe)))
                    .mapToInt(i -> i)
                    .toArray();
            assertArrayEquals(
                    Arrays.copyOf(order, Math.min(4, count)), search.nearest(probes.x(p), probes.y(p), -1, 4));
            Set<Integer> within = new HashSet<>();
            search.within(probes.x(p), probes.y(p), 15, within::add);
            assertEquals(
                    IntStream.range(0, count)
                            .filter(i -> Stands.distance(stems, i, probes, probe) <= 15)
                            .boxed()
                            .collect(Collectors.toSet()),
                    within);
        }
    }
}
