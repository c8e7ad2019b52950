package org.stemmap.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;

/**
 * Finds the border of the ground that is farther than a radius from every stem. It consists of those arcs of the
 * circles around the stems that lie in the plot and in no other circle, and of the parts of the plot's boundary that
 * lie in no circle. The same arcs, with the rest of the boundary, border the ground that the circles cover. All is
 * measured from the middle of the plot's bounds.
 */
final class DiscBorder {
    /**
     * Circles are larger than asked by this share. Those that only touch each other or the boundary then overlap a
     * little, and so part the ground on their two sides, as "farther than" demands.
     */
    private static final double MARGIN = 1e-9;

    private static final double TURN = 2 * Math.PI;

    /** The ground whose border is wanted. */
    enum Side {
        OPEN,
        COVERED
    }

    private final Voronoi diagram;
    private final double radius;
    private final double middleX;
    private final double middleY;
    private final List<Edge> edges = new ArrayList<>();
    private final HPRtree edgeIndex = new HPRtree();
    private final IndexedPointInAreaLocator ground;
    private final List<Stretch> stretches = new ArrayList<>();

    /** A side of the plot, with the shares of its length at which open arcs meet it. */
    private static final class Edge {
        final Coordinate from;
        final Coordinate to;
        final List<Double> cuts = new ArrayList<>();

        Edge(Coordinate from, Coordinate to) {
            this.from = from;
            this.to = to;
        }

        double x(double share) {
            return from.x + share * (to.x - from.x);
        }

        double y(double share) {
            return from.y + share * (to.y - from.y);
        }
    }

    private DiscBorder(Voronoi diagram, double distance) {
        this.diagram = diagram;
        Bounds box = diagram.plot.bounds();
        radius = distance * (1 + MARGIN) + 2 * box.tolerance();
        middleX = box.centreX();
        middleY = box.centreY();
        GeometryFactory factory = new GeometryFactory();
        List<LinearRing> rings = new ArrayList<>();
        for (Ring ring : PlotRings.of(diagram.plot)) {
            Coordinate[] corners = ring.closed();
            rings.add(factory.createLinearRing(corners));
            for (int k = 1; k < corners.length; k++) {
                if (!corners[k - 1].equals2D(corners[k])) edges.add(new Edge(corners[k - 1], corners[k]));
            }
        }
        edges.forEach(edge -> edgeIndex.insert(new Envelope(edge.from, edge.to), edge));
        // The locator counts crossings of all rings, so it does not matter which of them is called the shell.
        ground = new IndexedPointInAreaLocator(factory.createPolygon(
                rings.get(0), rings.subList(1, rings.size()).toArray(new LinearRing[0])));
    }

    static List<Stretch> of(Voronoi diagram, double distance, Side side, Progress progress) {
        DiscBorder border = new DiscBorder(diagram, distance);
        for (int site = 0; site < diagram.sites.size(); site++) {
            progress.check();
            if (diagram.cell(site).reach() <= border.radius) continue;
            for (double[] arc : border.uncoveredArcs(site)) border.addArc(site, arc[0], arc[1]);
        }
        if (side == Side.COVERED) border.stretches.replaceAll(Stretch::reversed);
        for (Edge edge : border.edges) {
            progress.check();
            border.addParts(edge, side);
        }
        return border.stretches;
    }

    /** The parts of a site's circle that lie in no neighbour's, each as its lower and its higher direction. */
    private List<double[]> uncoveredArcs(int site) {
        Positions sites = diagram.sites;
        List<double[]> covered = new ArrayList<>();
        for (int other : diagram.neighbours(site)) {
            double east = sites.x(other) - sites.x(site);
            double north = sites.y(other) - sites.y(site);
            double cosine = Math.sqrt(east * east + north * north) / (2 * radius);
            if (cosine >= 1) continue;
            double half = Math.acos(cosine);
            double from = turned(Math.atan2(north, east) - half, 0);
            covered.add(new double[] {from, from + 2 * half});
        }
        if (covered.isEmpty()) return Collections.singletonList(new double[] {0, TURN});
        covered.sort(Comparator.comparingDouble(span -> span[0]));
        // The span that ends last may reach round past east, and cover the beginning of the circle.
        double reached = covered.stream().mapToDouble(span -> span[1]).max().getAsDouble() - TURN;
        List<double[]> arcs = new ArrayList<>();
        for (double[] span : covered) {
            if (span[0] > reached) arcs.add(new double[] {reached, span[0]});
            reached = Math.max(reached, span[1]);
        }
        return arcs;
    }

    /** The same direction as an angle that is at least the given one, and less than a turn above it. */
    private static double turned(double direction, double least) {
        return direction - TURN * Math.floor((direction - least) / TURN);
    }

    /** Adds the parts of an arc that lie in the plot. */
    private void addArc(int site, double lower, double higher) {
        double x = diagram.sites.x(site) - middleX;
        double y = diagram.sites.y(site) - middleY;
        if (diagram.plot.distanceToEdge(diagram.sites.x(site), diagram.sites.y(site)) > 2 * radius) {
            stretches.add(new Stretch(x, y, radius, lower, higher));
            return;
        }
        List<Double> cuts = new ArrayList<>();
        edgeIndex.query(new Envelope(x - radius, x + radius, y - radius, y + radius), item -> {
            Edge edge = (Edge) item;
            for (double share :
                    Ring.crossings(edge.from.x - x, edge.from.y - y, edge.to.x - x, edge.to.y - y, radius)) {
                if (share < 0 || share > 1) continue;
                double direction = turned(Math.atan2(edge.y(share) - y, edge.x(share) - x), lower);
                if (direction > higher) continue;
                cuts.add(direction);
                edge.cuts.add(share);
            }
        });
        for (double[] part : parts(lower, cuts, higher)) {
            double middle = (part[0] + part[1]) / 2;
            Coordinate probe = new Coordinate(x + radius * Math.cos(middle), y + radius * Math.sin(middle));
            if (ground.locate(probe) == Location.INTERIOR) stretches.add(new Stretch(x, y, radius, part[0], part[1]));
        }
    }

    private void addParts(Edge edge, Side side) {
        for (double[] part : parts(0, edge.cuts, 1)) {
            double middle = (part[0] + part[1]) / 2;
            boolean open = diagram.search.distance(middleX + edge.x(middle), middleY + edge.y(middle), -1) > radius;
            if (open == (side == Side.OPEN))
                stretches.add(new Stretch(edge.x(part[0]), edge.y(part[0]), edge.x(part[1]), edge.y(part[1])));
        }
    }

    /** The spans into which some cuts divide the one from first to last. */
    private static List<double[]> parts(double first, List<Double> cuts, double last) {
        Collections.sort(cuts);
        List<double[]> parts = new ArrayList<>();
        double from = first;
        for (int k = 0; k <= cuts.size(); k++) {
            double to = k < cuts.size() ? cuts.get(k) : last;
            if (to > from) parts.add(new double[] {from, to});
            from = to;
        }
        return parts;
    }
}
