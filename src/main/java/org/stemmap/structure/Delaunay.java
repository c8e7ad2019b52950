package org.stemmap.structure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/** Asks JTS which positions are neighbours in their Voronoi diagram, by its dual, the Delaunay triangulation. */
final class Delaunay {
    /**
     * JTS can fail where three points lie on a line or four on a circle, as all do in a plantation. So it sees each
     * point moved by up to this share of the distance to the nearest. Areas are computed from the true positions.
     */
    private static final double NUDGE = 1e-6;

    /** The Hilbert curve that orders the points has two to the power of this many steps a side. */
    private static final int CURVE_LEVEL = 14;

    /** Each round of insertion has about eight times the points of the one before, and there are at most so many. */
    private static final int ROUNDS = 8;

    private Delaunay() {}

    private static final class Site extends Vertex {
        final int index;

        Site(double x, double y, int index) {
            super(x, y);
            this.index = index;
        }
    }

    /**
     * The neighbours of each of some distinct positions in a box. Rounding can make JTS miss some, so the caller must
     * check the cells.
     */
    static int[][] neighbours(Positions sites, NearestStems search, Bounds box, Progress progress) {
        QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(new Envelope(0, box.width(), 0, box.height()), 0);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
        triangulator.forceConvex(false);
        SplittableRandom random = new SplittableRandom(1);
        for (int site : order(sites, random)) {
            progress.check();
            double nudge = NUDGE * Math.min(box.shorterSide(), search.distance(sites.x(site), sites.y(site), site));
            try {
                triangulator.insertSite(new Site(
                        sites.x(site) - box.minX + nudge * (random.nextDouble() - 0.5),
                        sites.y(site) - box.minY + nudge * (random.nextDouble() - 0.5),
                        site));
            } catch (LocateFailureException lost) {
                // The caller's check finds the neighbours of the remaining points without JTS.
                break;
            }
        }
        return lists(mesh, sites.size(), progress);
    }

    /**
     * Random rounds of growing size, each along a Hilbert curve (Amenta, Choi and Rote 2003). A point then lies near
     * the one before it, and changes few triangles, so that time grows in step with the points.
     */
    private static int[] order(Positions sites, SplittableRandom random) {
        int[] columns = steps(sites.xs());
        int[] rows = steps(sites.ys());
        long[] keys = new long[sites.size()];
        for (int site = 0; site < keys.length; site++) {
            long round = Math.max(0, ROUNDS - 1 - Long.numberOfTrailingZeros(random.nextLong()) / 3);
            long along = HilbertCode.encode(CURVE_LEVEL, columns[site], rows[site]);
            keys[site] = (round << 2 * CURVE_LEVEL | along) << Integer.SIZE | site;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Steps of the curve by rank and not by length, so that it is as fine in plots far apart as in one. */
    private static int[] steps(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return Arrays.stream(values)
                .mapToInt(value -> (int) (((long) Arrays.binarySearch(sorted, value) << CURVE_LEVEL) / values.length))
                .toArray();
    }

    private static int[][] lists(QuadEdgeSubdivision mesh, int size, Progress progress) {
        int[] pairs = new int[2 * mesh.getEdges().size()];
        int[] counts = new int[size];
        int length = 0;
        for (Object each : mesh.getEdges()) {
            progress.check();
            QuadEdge edge = (QuadEdge) each;
            if (!(edge.orig() instanceof Site && edge.dest() instanceof Site)) continue;
            pairs[length] = ((Site) edge.orig()).index;
            counts[pairs[length++]]++;
            pairs[length] = ((Site) edge.dest()).index;
            counts[pairs[length++]]++;
        }
        int[][] lists = new int[size][];
        Arrays.setAll(lists, site -> new int[counts[site]]);
        for (int k = 0; k < length; k++) lists[pairs[k]][--counts[pairs[k]]] = pairs[k ^ 1];
        return lists;
    }
}
