package org.stemmap.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Progress;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

class GrowingSpaceTest {
    private static double[] spaces(Positions stems, Plot plot) {
        return GrowingSpace.of(new Voronoi(stems, plot, Progress.NONE), Progress.NONE)
                .numbers();
    }

    @Test
    void equalsThePlotCutByEveryOtherStem() {
        for (int seed = 0; seed < (Checks.FULL ? 20 : 1); seed++)
            HardStands.all(seed).forEach((name, map) -> {
                double[] found = spaces(map.positions(), map.plot());
                double area = map.plot().area();
                assertEquals(area, Arrays.stream(found).sum(), 1e-8 * area, name);
                double slack = map.plot() instanceof CirclePlot ? 1e-6 : 1e-8;
                for (int stem = 0; stem < map.size(); stem += Checks.FULL ? 1 : 5)
                    assertEquals(bruteForce(map.positions(), stem, map.plot()), found[stem], slack * area, name);
            });
    }

    /** A large square is cut by the bisector with every other stem, and JTS's overlay then cuts it by the plot. */
    private static double bruteForce(Positions stems, int stem, Plot plot) {
        double far = 2 * plot.bounds().diagonal();
        List<Coordinate> cell = List.of(
                new Coordinate(-far, -far),
                new Coordinate(far, -far),
                new Coordinate(far, far),
                new Coordinate(-far, far));
        int sharing = 0;
        for (int other = 0; other < stems.size(); other++) {
            double east = stems.x(other) - stems.x(stem);
            double north = stems.y(other) - stems.y(stem);
            if (east == 0 && north == 0) sharing++;
            List<Coordinate> kept = new ArrayList<>();
            for (int k = 0; k < cell.size(); k++) {
                Coordinate from = cell.get(k);
                Coordinate to = cell.get((k + 1) % cell.size());
                double here = (from.x - east / 2) * east + (from.y - north / 2) * north;
                double there = (to.x - east / 2) * east + (to.y - north / 2) * north;
                if (here <= 0) kept.add(from);
                if (here * there < 0)
                    kept.add(new Coordinate(
                            (there * from.x - here * to.x) / (there - here),
                            (there * from.y - here * to.y) / (there - here)));
            }
            cell = kept;
        }
        Geometry shape = HardStands.JTS
                .createMultiPointFromCoords(cell.toArray(Coordinate[]::new))
                .convexHull();
        return shape.intersection(HardStands.outline(plot, stems.x(stem), stems.y(stem)))
                        .getArea()
                / sharing;
    }

    @Test
    void cellsThatLackNeighboursAreMended() {
        HardStands.all(2).forEach((name, map) -> {
            Voronoi mended = new Voronoi(map.positions(), map.plot(), false, Progress.NONE);
            assertArrayEquals(
                    spaces(map.positions(), map.plot()),
                    GrowingSpace.of(mended, Progress.NONE).numbers(),
                    1e-8 * map.plot().area(),
                    name);
        });
    }

    @Test
    void isExactInACircle() {
        // The bisector lies 3 from the centre, and cuts off a segment.
        double segment = 100 * Math.acos(0.3) - 3 * Math.sqrt(91);
        Checks.assertClose(
                new double[] {100 * Math.PI - segment, segment},
                spaces(Stands.at(0, 0, 6, 0), new CirclePlot(0, 0, 10)),
                1e-13);
    }

    @Test
    void aLargeLatticeAtUtmCoordinatesHasEqualCells() {
        Positions lattice =
                HardStands.of(10_000, k -> new double[] {512_001.2 + k % 100 * 2.4, 5_400_001.2 + k / 100 * 2.4});
        for (double space : spaces(lattice, new RectanglePlot(512_000, 5_400_000, 240, 240)))
            assertEquals(5.76, space, 1e-7);
    }
}
