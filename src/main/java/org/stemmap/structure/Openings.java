package org.stemmap.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * The connected parts of a plot that are farther than a distance from every stem, the largest first. Their borders are
 * followed arc by arc, so that no grid limits their areas or their number. Immutable.
 */
public final class Openings {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Where several stretches begin at one point, as where patches of a plot touch, so many are tried. */
    private static final int TRIED = 4;

    private final Bounds box;
    private final double plotArea;
    private final List<Loop> openings;

    /** A closed run of stretches. It encloses an opening if its area is positive, and else an island in one. */
    private static final class Loop {
        final List<Stretch> stretches;
        final double enclosed;
        final List<Loop> islands = new ArrayList<>();
        private IndexedPointInAreaLocator inside;

        Loop(List<Stretch> stretches) {
            this.stretches = stretches;
            Stretch first = stretches.get(0);
            enclosed = stretches.stream()
                    .mapToDouble(stretch -> stretch.areaFrom(first.fromX, first.fromY))
                    .sum();
        }

        double area() {
            return enclosed
                    + islands.stream().mapToDouble(island -> island.enclosed).sum();
        }

        LinearRing ring(double east, double north) {
            List<Coordinate> corners = new ArrayList<>();
            stretches.forEach(stretch -> stretch.addCorners(corners));
            // A ring needs three corners, and the first once more at its end.
            do corners.add(corners.get(0));
            while (corners.size() < 4);
            return FACTORY.createLinearRing(corners.stream()
                    .map(corner -> new Coordinate(corner.x + east, corner.y + north))
                    .toArray(Coordinate[]::new));
        }

        boolean encloses(Coordinate point) {
            if (inside == null) inside = new IndexedPointInAreaLocator(ring(0, 0));
            return inside.locate(point) != Location.EXTERIOR;
        }
    }

    public Openings(Voronoi diagram, double distance, Progress progress) {
        box = diagram.plot.bounds();
        plotArea = diagram.plot.area();
        List<Loop> loops = loops(OpenBorder.of(diagram, distance, progress), progress);
        openings = loops.stream().filter(loop -> loop.enclosed > 0).collect(Collectors.toList());
        loops.removeIf(loop -> loop.enclosed >= 0);
        if (!loops.isEmpty()) placeIslands(loops, progress);
        openings.sort(Comparator.comparingDouble(Loop::area).reversed());
    }

    /** Joins each stretch to the one that begins where it ends, to within rounding. */
    private static List<Loop> loops(List<Stretch> stretches, Progress progress) {
        NearestStems starts = new NearestStems(new Positions(
                stretches.stream().mapToDouble(stretch -> stretch.fromX).toArray(),
                stretches.stream().mapToDouble(stretch -> stretch.fromY).toArray()));
        List<Loop> loops = new ArrayList<>();
        BitSet used = new BitSet();
        for (int first = 0; first < stretches.size(); first = used.nextClearBit(first)) {
            List<Stretch> run = new ArrayList<>();
            int at = first;
            do {
                progress.check();
                used.set(at);
                run.add(stretches.get(at));
                at = following(stretches.get(at), starts, used, first);
            } while (at != first);
            loops.add(new Loop(run));
        }
        return loops;
    }

    /** The unused stretch that begins nearest to the end of this one, or else the first of its loop. */
    private static int following(Stretch stretch, NearestStems starts, BitSet used, int first) {
        for (int next : starts.nearest(stretch.toX, stretch.toY, -1, TRIED)) {
            if (next == first || !used.get(next)) return next;
        }
        return first;
    }

    /** Gives each island to the smallest opening that surrounds it. */
    private void placeIslands(List<Loop> islands, Progress progress) {
        HPRtree index = new HPRtree();
        openings.forEach(opening -> index.insert(opening.ring(0, 0).getEnvelopeInternal(), opening));
        for (Loop island : islands) {
            progress.check();
            Stretch first = island.stretches.get(0);
            Coordinate point = new Coordinate(first.fromX, first.fromY);
            List<Loop> around = new ArrayList<>();
            index.query(new Envelope(point), item -> around.add((Loop) item));
            around.removeIf(opening -> opening.enclosed < -island.enclosed);
            around.sort(Comparator.comparingDouble(opening -> opening.enclosed));
            for (int k = 0; k < around.size(); k++) {
                if (k + 1 < around.size() && !around.get(k).encloses(point)) continue;
                around.get(k).islands.add(island);
                break;
            }
        }
    }

    public int count() {
        return openings.size();
    }

    /** In square units of the map. */
    public double area(int opening) {
        return openings.get(opening).area();
    }

    /** The share of the plot that is open, from 0 to 1. */
    public double share() {
        return Math.min(1, openings.stream().mapToDouble(Loop::area).sum() / plotArea);
    }

    /** The opening as a polygon in the map's coordinates, with its arcs in short straight steps. */
    public Geometry outline(int opening) {
        Loop loop = openings.get(opening);
        return FACTORY.createPolygon(
                loop.ring(box.centreX(), box.centreY()),
                loop.islands.stream()
                        .map(island -> island.ring(box.centreX(), box.centreY()))
                        .toArray(LinearRing[]::new));
    }
}
