package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Progress;

/**
 * Finds the dots and open circles of a paper map. Outlines vote for circles (a Hough transform), each circle is fitted
 * closely, and the best claim their outline first. A symbol that another overlaps is still found by the arc that is
 * left.
 */
final class SymbolDetector {
    /** A typical symbol's diameter in working pixels. Symbols from 0.45 to 2 times as wide are found. */
    private static final double SIZE = 12;

    private static final double LEAST_RADIUS = 0.225 * SIZE;
    private static final int HALO = 56;
    /** The share of its outline from which a symbol counts as whole. */
    private static final double WHOLE = 0.85;

    /** How much of a vote goes to each of the three by three cells around its place. */
    private static final float[] VOTE_SHARES = {0.45f, 0.7f, 0.45f, 0.7f, 1, 0.7f, 0.45f, 0.7f, 0.45f};

    private final InkEdges edges;
    private final Tile tile;
    private final boolean[] claimed;
    private final double leastArc;

    private SymbolDetector(Raster image, Tile tile, double leastArc) {
        this.tile = tile;
        this.leastArc = leastArc;
        edges = new InkEdges(image, tile);
        claimed = new boolean[edges.points.size()];
    }
    /** With a sensitivity above 1, less of a symbol's outline needs to show. */
    static List<Spot> symbols(Search search, double size, double sensitivity) {
        List<Spot> found = search.spots(
                size / SIZE, HALO, tile -> new SymbolDetector(search.image, tile, 0.3 / sensitivity).find());
        Predicate<Spot> dot = likeTheWhole(found, false, size);
        Predicate<Spot> ring = likeTheWhole(found, true, size);
        return found.stream().filter(dot.or(ring)).collect(Collectors.toList());
    }
    /**
     * A symbol that shows only in part must be like the whole ones of its type. Where hardly any are whole, the map has
     * no such type, and the finds are letters and crossings.
     */
    private static Predicate<Spot> likeTheWhole(List<Spot> found, boolean open, double size) {
        double[] whole = found.stream()
                .filter(spot -> spot.open == open && spot.strength >= WHOLE)
                .mapToDouble(spot -> spot.diameter)
                .toArray();
        if (whole.length
                < Math.max(
                        1,
                        0.3 * found.stream().filter(spot -> spot.open == open).count()))
            return spot ->
                    spot.open == open && (spot.strength >= WHOLE || !open && Math.abs(spot.diameter / size - 1) < 0.15);
        double least = 0.9 * new Percentile().evaluate(whole, 5);
        double most = 1.1 * new Percentile().evaluate(whole, 95);
        return spot -> spot.open == open && (spot.strength >= WHOLE || spot.diameter >= least && spot.diameter <= most);
    }
    /** The diameter of the whole, round symbols that hold most of such ink; NaN where there are none. */
    static double estimateSize(Raster image, Progress progress) {
        List<Spot> whole = new ArrayList<>();
        double[][] trials = {{10, 0, 16}, {28, 16, 45}, {80, 45, 160}};
        for (double[] trial : trials)
            symbols(Search.whole(image.middle((int) (220 * trial[0])), progress), trial[0], 0.4).stream()
                    .filter(spot -> spot.strength >= WHOLE && spot.diameter >= trial[1] && spot.diameter < trial[2])
                    .forEach(whole::add);
        ToDoubleFunction<Spot> company = spot -> spot.diameter
                * spot.diameter
                * (whole.stream()
                                .filter(other -> Math.abs(Math.log(other.diameter / spot.diameter)) < 0.3)
                                .count()
                        - 0.99);
        return whole.stream()
                .limit(2000)
                .max(Comparator.comparingDouble(company))
                .map(best -> new Median()
                        .evaluate(whole.stream()
                                .mapToDouble(spot -> spot.diameter)
                                .filter(d -> Math.abs(Math.log(d / best.diameter)) < 0.45)
                                .toArray()))
                .orElse(Double.NaN);
    }

    private List<Spot> find() {
        List<InkCircle> kept = new ArrayList<>();
        claim(leastArc, circle -> true, kept);
        List<InkCircle> clear = new ArrayList<>(kept);
        // With the outline of those out of the way, a shorter arc is enough for a symbol that they overlap.
        claim(
                0.6 * leastArc,
                circle -> circle.radius >= 0.36 * SIZE
                        && clear.stream()
                                .anyMatch(other -> other.distance(circle.x, circle.y) < other.radius + circle.radius),
                kept);
        List<Spot> spots = new ArrayList<>();
        for (InkCircle circle : kept) {
            if (tile.owns(circle.x, circle.y) && !isLetter(circle, kept))
                spots.add(tile.spot(circle.x, circle.y, 2 * circle.radius, circle.support, circle.open));
        }
        return spots;
    }
    /**
     * Finds circles in the outline that is still unclaimed, and keeps those that have this much of it to themselves.
     */
    private void claim(double arc, Predicate<InkCircle> wanted, List<InkCircle> kept) {
        List<InkCircle> circles = new ArrayList<>();
        for (double radius = LEAST_RADIUS + 0.3; radius <= SIZE; radius += 0.75) vote(radius, arc, circles);
        circles.sort(
                Comparator.<InkCircle>comparingDouble(circle -> -Math.rint(1e6 * circle.quality * likelihood(circle)))
                        .thenComparingDouble(circle -> circle.y));
        for (InkCircle circle : circles) {
            tile.check.run();
            double fresh = circle.share(edges, point -> !claimed[point]);
            // An arc alone must be of about the usual size: letters and the ends of lines have small ones.
            if (fresh < (circle.radius < 0.36 * SIZE ? Math.max(0.6, arc) : arc)
                    || !wanted.test(circle)
                    || !circle.open && fresh < 0.8 && isPartOfBar(circle, circles)) continue;
            if (kept.stream()
                    .anyMatch(
                            other -> other.distance(circle.x, circle.y) + Math.abs(other.radius - circle.radius) < 1.2))
                continue;
            kept.add(circle);
            for (int point : circle.points) claimed[point] = true;
        }
    }

    /** Two symbols that overlap also fit one larger circle fairly well, so the usual size goes first. */
    private static double likelihood(InkCircle circle) {
        return 1 - 0.6 * Math.abs(Math.log(2 * circle.radius / SIZE));
    }

    private void vote(double radius, double arc, List<InkCircle> circles) {
        tile.check.run();
        int width = edges.ink.width;
        Plane votes = new Plane(width, edges.ink.height);
        Set<Integer> busy = new TreeSet<>();
        double needed = 0.6 * arc * 2 * Math.PI * radius;
        for (int p = 0; p < claimed.length; p++) {
            int x = (int) Math.round(edges.points.x(p) - radius * edges.normals.x(p));
            int y = (int) Math.round(edges.points.y(p) - radius * edges.normals.y(p));
            if (claimed[p] || x < 1 || y < 1 || x >= width - 1 || y >= votes.height - 1) continue;
            for (int k = 0; k < 9; k++) {
                int cell = (y + k / 3 - 1) * width + x + k % 3 - 1;
                votes.values[cell] += (float) edges.length(p) * VOTE_SHARES[k];
                if (votes.values[cell] >= Math.max(4, needed)) busy.add(cell);
            }
        }
        for (int cell : busy) {
            tile.check.run();
            int x = cell % width;
            int y = cell / width;
            if (IntStream.range(0, 9).anyMatch(k -> votes.at(x + k % 3 - 1, y + k / 3 - 1) > 1.15 * votes.values[cell]))
                continue;
            InkCircle.near(edges, x, y, radius, point -> !claimed[point])
                    .filter(circle -> circle.symbol && circle.support >= arc && circle.radius >= LEAST_RADIUS)
                    .ifPresent(circles::add);
        }
    }
    /**
     * Whether ink nearly as wide as the circle runs on from it without a waist, as at the end or bend of a thick line.
     */
    private boolean isPartOfBar(InkCircle circle, List<InkCircle> others) {
        if (others.stream()
                .anyMatch(other -> other.support > 0.6
                        && other.distance(circle.x, circle.y) > 1.2
                        && other.distance(circle.x, circle.y) < 2 * (circle.radius + other.radius))) return false;
        double dark = 0.5 * edges.ink.between(circle.x, circle.y);
        return IntStream.range(0, 48).anyMatch(a -> {
            double cos = Math.cos(Math.PI * a / 24);
            double sin = Math.sin(Math.PI * a / 24);
            return IntStream.range(0, (int) (5 * circle.radius)).allMatch(k -> DoubleStream.of(-0.75, 0, 0.75)
                    .allMatch(side -> edges.ink.between(
                                    circle.x + k * cos - side * circle.radius * sin,
                                    circle.y + k * sin + side * circle.radius * cos)
                            > dark));
        });
    }
    /**
     * A ring among strokes that are neither symbols nor straight lines is a letter or digit, unless it is whole and of
     * full size.
     */
    private boolean isLetter(InkCircle circle, List<InkCircle> symbols) {
        if (!circle.open || circle.support > 0.9 && circle.radius > 0.45 * SIZE) return false;
        List<InkCircle> near = symbols.stream()
                .filter(other ->
                        other.distance(circle.x, circle.y) < 4 * SIZE && (other == circle || other.radius > 0.4 * SIZE))
                .collect(Collectors.toList());
        double[] strokes = {0};
        edges.search.within(circle.x, circle.y, circle.radius + 0.9 * SIZE, point -> {
            if (near.stream()
                            .allMatch(other ->
                                    other.distance(edges.points.x(point), edges.points.y(point)) > other.radius + 1.5)
                    && !edges.isOnLine(point, 2 * SIZE)) strokes[0] += edges.length(point);
        });
        return strokes[0] > 0.45 * 2 * Math.PI * circle.radius;
    }
}
