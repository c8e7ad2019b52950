package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stemmap.testing.Checks.assertRefused;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Stands;

class ControlPointsTest {
    private static final Positions PIXELS = Stands.at(10, 900, 1200, 870, 1150, 40, 60, 80, 600, 500);

    static Stream<Arguments> views() {
        return Stream.of(
                Arguments.of(2, new Homography(0.08, 0.06, 0, 0.06, -0.08, 0, 0, 0, 1, 412_000.25, 5_400_000.37)),
                Arguments.of(3, new Homography(0.1, 0.02, 0, 0.01, -0.3, 0, 0, 0, 1, 412_000.25, 5_400_000.37)),
                Arguments.of(4, new Homography(0.1, 0.02, 0, 0.01, -0.3, 0, 1e-4, -2e-4, 1, 412_000.25, 5_400_000.37)),
                Arguments.of(5, new Homography(0.1, 0.02, 0, 0.01, -0.3, 0, 1e-4, -2e-4, 1, 0, 0)));
    }

    @ParameterizedTest
    @MethodSource("views")
    void theViewIsRecovered(int count, Homography view) {
        Positions pixels = PIXELS.select(IntStream.range(0, count).toArray());
        Homography found = new ControlPoints(pixels, pixels.map(view::toGround)).mapping;
        double[] ground = view.toGround(333, 222);
        assertArrayEquals(ground, found.toGround(333, 222), 1e-6);
        assertArrayEquals(new double[] {333, 222}, found.toPixel(ground[0], ground[1]), 1e-5);
    }

    @Test
    void aMistypedPointShowsInTheResiduals() {
        assertTrue(
                Math.abs(new ControlPoints(PIXELS, Stands.at(1, -90, 120, -87, 115, -4, 6, -8, 65, -50)).residual(4)[0])
                        > 2);
    }

    @Test
    void pointsThatFixNoMappingAreRefused() {
        assertRefused(() -> new ControlPoints(Stands.at(0, 0, 5, 5, 10, 10), Stands.at(0, 0, 1, 0, 0, 1)), "collinear");
        assertRefused(
                () -> new ControlPoints(Stands.at(0, 0, 5, 0, 10, 0, 3, 8), Stands.at(0, 0, 1, 0, 2, 0, 1, 1)),
                "collinear");
        assertRefused(
                () -> new ControlPoints(Stands.at(0, 0, 9, 0, 9, 9, 0, 9), Stands.at(0, 0, 1, 1, 1, 0, 0, 1)),
                "right order");
        assertRefused(() -> new ControlPoints(Stands.at(0, 0), Stands.at(0, 0)), "At least two");
    }
}
