package org.stemmap.common;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderTest {
    @Test
    void itAgreesWithTheStableSortOfTheJdk() {
        check(value -> value);
        check(value -> value / 15);
        check(value -> Math.pow(1e15, value));
        check(value -> value == 7 ? Double.POSITIVE_INFINITY : value);
        check(value -> (value + 20) * Double.MIN_VALUE);
    }

    private static void check(IntToDoubleFunction spread) {
        SplittableRandom random = new SplittableRandom(1);
        for (int count = 0; count < 140; count++) {
            double[] values = random.ints(count, -20, 20).mapToDouble(spread).toArray();
            assertArrayEquals(
                    IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(i -> values[i]))
                            .mapToInt(i -> i)
                            .toArray(),
                    Order.ascending(values));
        }
    }
}
