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
 * The connected parts of the ground on one side of a {@link DiscBorder}, the largest first. Their borders are followed
 * arc by arc, so that no grid limits their areas or their number. Immutable once made.
 */
final class Regions {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Where several stretches begin at one point, as where patches of a plot touch, so many are tried. */
    private static final int TRIED = 4;

    /** The number of corners of all outlines together. */
    final long corners;

    private final Bounds box;
    private final List<Loop> regions;

    /** A closed run of stretches. It encloses a region if its area is positive, and else an island in one. */
    private static final class Loop {
        final List<Stretch> stretches;
        final double enclosed;
        final List<Loop> islands = new ArrayList<>();

        /** What it encloses, less its islands. */
        double area;

        private IndexedPointInAreaLocator inside;

        Loop(List<Stretch> stretches) {
            this.stretches = stretches;
            Stretch first = stretches.get(0);
            enclosed = stretches.stream()
                    .mapToDouble(stretch -> stretch.areaFrom(first.fromX, first.fromY))
                    .sum();
            area = enclosed;
        }

        void add(Loop island) {
            islands.add(island);
            area += island.enclosed;
        }

        /** A box that holds the loop. */
        Envelope envelope() {
            Envelope box = new Envelope();
            corners().forEach(box::expandToInclude);
            return box;
        }

        /** New points each time. */
        private List<Coordinate> corners() {
            List<Coordinate> line = new ArrayList<>();
            stretches.forEach(stretch -> stretch.addCorners(line));
            return line;
        }

        LinearRing ring(double east, double north) {
            List<Coordinate> line = corners();
            for (Coordinate corner : line) {
                corner.x += east;
                corner.y += north;
            }
            // A ring needs three corners, and the first once more at its end.
            do line.add(line.get(0).copy());
            while (line.size() < 4);
            return FACTORY.createLinearRing(line.toArray(new Coordinate[0]));
        }

        boolean encloses(Coordinate point) {
            if (inside == null) inside = new IndexedPointInAreaLocator(ring(0, 0));
            return inside.locate(point) != Location.EXTERIOR;
        }
    }

    Regions(Voronoi diagram, double distance, DiscBorder.Side side, Progress progress) {
        box = diagram.plot.bounds();
        List<Stretch> border = DiscBorder.of(diagram, distance, side, progress);
        corners = border.stream().mapToLong(Stretch::steps).sum();
        List<Loop> loops = loops(border, progress);
        regions = loops.stream().filter(loop -> loop.enclosed > 0).collect(Collectors.toList());
        loops.removeIf(loop -> loop.enclosed >= 0);
        if (!loops.isEmpty()) placeIslands(loops, progress);
        regions.sort(Comparator.comparingDouble(region -> -region.area));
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

    /** Gives each island to the smallest region that surrounds it. */
    private void placeIslands(List<Loop> islands, Progress progress) {
        HPRtree index = new HPRtree();
        regions.forEach(region -> index.insert(region.envelope(), region));
        for (Loop island : islands) {
            progress.check();
            Stretch first = island.stretches.get(0);
            Coordinate point = new Coordinate(first.fromX, first.fromY);
            List<Loop> around = new ArrayList<>();
            index.query(new Envelope(point), item -> around.add((Loop) item));
            around.removeIf(region -> region.enclosed < -island.enclosed);
            around.sort(Comparator.comparingDouble(region -> region.enclosed));
            for (int k = 0; k < around.size(); k++) {
                if (k + 1 < around.size() && !around.get(k).encloses(point)) continue;
                around.get(k).add(island);
                break;
            }
        }
    }

    int count() {
        return regions.size();
    }

    /** In square units of the map. */
    double area(int region) {
        return regions.get(region).area;
    }

    /** A point of the region's border, in the map's coordinates. */
    Coordinate pointOf(int region) {
        Stretch first = regions.get(region).stretches.get(0);
        return new Coordinate(first.fromX + box.centreX(), first.fromY + box.centreY());
    }

    /** The region as a polygon in the map's coordinates, with its arcs in short straight steps. */
    Geometry outline(int region) {
        Loop loop = regions.get(region);
        return FACTORY.createPolygon(
                loop.ring(box.centreX(), box.centreY()),
                loop.islands.stream()
                        .map(island -> island.ring(box.centreX(), box.centreY()))
                        .toArray(LinearRing[]::new));
    }
}
