package org.stemmap.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

class ClumpsAndOpeningsTest {
    private static Voronoi diagram(StemMap map) {
        return new Voronoi(map.positions(), map.plot(), Progress.NONE);
    }

    private static Openings openings(Positions stems, Plot plot, double distance) {
        return new Openings(new Voronoi(stems, plot, Progress.NONE), distance, Progress.NONE);
    }

    @Test
    void clumpsEqualThoseOfASearchThroughAllPairs() {
        for (int seed = 0; seed < (Checks.FULL ? 20 : 1); seed++)
            HardStands.all(seed).forEach((name, map) -> {
                for (double distance : new double[] {0.5, 3, 3.1, 6, 8, 25}) {
                    Clumps clumps = new Clumps(diagram(map), distance, Progress.NONE);
                    int[] first = firstInClump(map.positions(), distance + 2e-8);
                    assertEquals(Arrays.stream(first).distinct().count(), clumps.count(), name);
                    for (int stem = 0; stem < map.size(); stem++) {
                        int leader = first[stem];
                        assertEquals(clumps.clumpOf(leader), clumps.clumpOf(stem), name);
                        assertEquals(
                                Arrays.stream(first).filter(k -> k == leader).count(),
                                clumps.size(clumps.clumpOf(stem)));
                    }
                }
            });
    }

    @Test
    void clumpsCoverWhatIsNotOpenAtHalfTheirDistance() {
        HardStands.all(1).forEach((name, map) -> {
            Voronoi diagram = diagram(map);
            List<Geometry> outlines = new Clumps(diagram, 6, Progress.NONE).outlines(Progress.NONE);
            double covered = (1 - new Openings(diagram, 3, Progress.NONE).share())
                    * map.plot().area();
            assertEquals(
                    covered, outlines.stream().mapToDouble(Geometry::getArea).sum(), 0.004 * covered, name);
            assertTrue(outlines.stream().noneMatch(Geometry::isEmpty), name);
        });
    }

    private static int[] firstInClump(Positions stems, double distance) {
        int[] first = new int[stems.size()];
        Arrays.fill(first, -1);
        for (int start = 0; start < first.length; start++) {
            if (first[start] >= 0) continue;
            first[start] = start;
            for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                int stem = open.pop();
                for (int other = 0; other < first.length; other++) {
                    if (first[other] >= 0 || Stands.distance(stems, stem, stems, other) > distance) continue;
                    first[other] = start;
                    open.push(other);
                }
            }
        }
        return first;
    }

    @Test
    void openingsEqualThePlotLessAllDiscs() {
        for (int seed = 0; seed < (Checks.FULL ? 20 : 1); seed++)
            HardStands.all(seed).forEach((name, map) -> {
                for (double distance : Checks.FULL ? new double[] {1.13, 4.37, 9.21} : new double[] {4.37})
                    compare(name + " at " + distance, map, distance);
            });
    }

    private static void compare(String name, StemMap map, double distance) {
        Openings found = new Openings(diagram(map), distance, Progress.NONE);
        // The polygons of the one lie within the true discs, and those of the other around them.
        Geometry more = HardStands.openGround(map, distance);
        Geometry less = HardStands.openGround(map, distance * 1.00014);
        double area = map.plot().area();
        assertTrue(found.share() <= more.getArea() / area + 2e-6, name);
        assertTrue(found.share() >= less.getArea() / area - 2e-6, name);
        double[] areas = areas(more);
        if (areas.length != areas(less).length) return;
        assertEquals(areas.length, found.count(), name);
        for (int k = 0; k < areas.length; k++) {
            assertEquals(areas[k], found.area(k), 4e-4 * area, name);
            assertEquals(areas[k], found.outline(k).getArea(), 4e-3 * area, name);
            assertTrue(found.outline(k).isValid(), name);
        }
    }

    private static double[] areas(Geometry ground) {
        return IntStream.range(0, ground.isEmpty() ? 0 : ground.getNumGeometries())
                .mapToDouble(k -> -ground.getGeometryN(k).getArea())
                .sorted()
                .map(area -> -area)
                .toArray();
    }

    @Test
    void circlesThatOnlyTouchStillPartOpenings() {
        for (double origin : new double[] {0, 5_400_000.1}) {
            Positions lattice =
                    HardStands.of(25, k -> new double[] {origin + 1.2 + k % 5 * 2.4, origin + 1.2 + k / 5 * 2.4});
            Openings found = openings(lattice, new RectanglePlot(origin, origin, 12, 12), 1.2);
            assertEquals(36, found.count());
            assertEquals(1 - Math.PI / 4, found.share(), 1e-7);
        }
    }

    @Test
    void circlesThatMeetInOnePointLeaveNoOpening() {
        Positions lattice = HardStands.of(25, k -> new double[] {k % 5 * 6, k / 5 * 8});
        assertEquals(0, openings(lattice, new RectanglePlot(0, 0, 24, 32), 5).count());
        assertEquals(
                16, openings(lattice, new RectanglePlot(0, 0, 24, 32), 4.999).count());
    }

    @Test
    void aPlotWithNoStemsIsOneOpening() {
        Openings found = openings(Positions.NONE, Stands.POLYGON, 9);
        assertEquals(1, found.count());
        assertEquals(1, found.share(), 1e-9);
    }

    @Test
    void longleafHasItsKnownClumps() {
        Positions stems = Shared.positions(Shared.path("data/stands/longleaf.csv"), "x", "y");
        Clumps clumps = new Clumps(new Voronoi(stems, Stands.square(200), Progress.NONE), 6, Progress.NONE);
        assertEquals(List.of(178, 90, 66), List.of(clumps.count(), clumps.singles(), clumps.largest()));
        assertEquals(0.129, openings(stems, Stands.square(200), 9).share(), 0.0005);
    }
}
