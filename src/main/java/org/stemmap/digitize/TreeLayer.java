package org.stemmap.digitize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/** The trees of one of the two maps that are lined up, with what the search needs to know of each. Immutable. */
final class TreeLayer {
    /** The density around a tree is judged from so many neighbours. */
    private static final int NEIGHBOURS = 8;

    /** Only where trees stand this many times as densely as usual are they a clump, and not a whim of chance. */
    private static final double CLUMPED = 1.5;

    /** The usual density is the median around at most so many trees. */
    private static final int MOST_PROBES = 2000;

    final Positions at;
    final NearestStems index;

    /** Per tree, the rank of its size from 0 to 1; NaN where it has none. */
    final double[] sizeRank;

    /** Whether a point is on the ground where these trees were mapped. */
    final BiPredicate<Double, Double> ground;

    /** The mean distance between the trees, where they stand. */
    final double spacing;

    /** Per tree, the ground that it has to itself. It is filled in as it is asked for, since images can be large. */
    private final double[] room;

    /** The greatest spacing is that of the trees spread over their plot, which edges would make seem wider. */
    TreeLayer(Positions at, double[] sizeRank, BiPredicate<Double, Double> ground, double greatestSpacing) {
        this.at = at;
        this.sizeRank = sizeRank;
        this.ground = ground;
        index = new NearestStems(at);
        room = new double[at.size()];
        int stride = 1 + at.size() / MOST_PROBES;
        double[] rooms = IntStream.range(0, at.size())
                .filter(tree -> tree % stride == 0)
                .mapToDouble(this::measuredRoom)
                .sorted()
                .toArray();
        spacing = rooms.length == 0 ? greatestSpacing : Math.min(greatestSpacing, Math.sqrt(rooms[rooms.length / 2]));
    }

    private TreeLayer(TreeLayer layer, double spacing) {
        at = layer.at;
        index = layer.index;
        sizeRank = layer.sizeRank;
        ground = layer.ground;
        room = new double[at.size()];
        this.spacing = spacing;
    }

    /** The same trees with the spacing that they have around some others, since an image may show several stands. */
    TreeLayer withSpacingNear(TreeLayer others, double distance, Progress progress) {
        Bounds box = others.at.bounds().grown(distance + spacing);
        double[] rooms = IntStream.range(0, size())
                .filter(tree -> Math.abs(at.x(tree) - box.centreX()) <= box.width() / 2
                        && Math.abs(at.y(tree) - box.centreY()) <= box.height() / 2)
                .peek(tree -> progress.check())
                .mapToDouble(this::measuredRoom)
                .sorted()
                .toArray();
        boolean local = rooms.length > NEIGHBOURS && rooms.length < size();
        return local ? new TreeLayer(this, Math.sqrt(rooms[rooms.length / 2])) : this;
    }

    /** Those of some points that have one of these trees within a distance. */
    int[] near(Positions points, double distance, Progress progress) {
        return IntStream.range(0, points.size())
                .filter(point -> {
                    progress.check();
                    boolean[] any = {false};
                    index.within(points.x(point), points.y(point), distance, tree -> any[0] = true);
                    return any[0];
                })
                .toArray();
    }

    int size() {
        return at.size();
    }

    /** A tree in a clump has less room than the others, and it means less that another lies close to it. */
    double room(int tree) {
        if (room[tree] == 0) room[tree] = Math.min(spacing * spacing, CLUMPED * measuredRoom(tree));
        return room[tree];
    }

    private double measuredRoom(int tree) {
        int[] near = index.nearest(at.x(tree), at.y(tree), tree, NEIGHBOURS);
        if (near.length == 0) return Double.POSITIVE_INFINITY;
        int last = near[near.length - 1];
        return Math.PI * (Math.pow(at.x(last) - at.x(tree), 2) + Math.pow(at.y(last) - at.y(tree), 2)) / near.length;
    }

    /** Some of the trees, on the same ground. */
    TreeLayer select(int[] trees) {
        return select(trees, ground, spacing * Math.sqrt(size() / (double) trees.length));
    }

    private TreeLayer select(int[] trees, BiPredicate<Double, Double> on, double greatestSpacing) {
        double[] ranks =
                Arrays.stream(trees).mapToDouble(tree -> sizeRank[tree]).toArray();
        return new TreeLayer(at.select(trees), ranks, on, greatestSpacing);
    }

    /** So many of the trees as stand nearest to a point, on the ground that they cover. */
    TreeLayer around(double x, double y, int count, Progress progress) {
        if (count >= size()) return this;
        progress.check();
        double[] distances = IntStream.range(0, size())
                .mapToDouble(tree -> Math.hypot(at.x(tree) - x, at.y(tree) - y))
                .toArray();
        double radius = Arrays.stream(distances).sorted().toArray()[count - 1];
        return select(
                IntStream.range(0, size())
                        .filter(tree -> distances[tree] <= radius)
                        .toArray(),
                ground.and((east, north) -> Math.hypot(east - x, north - y) <= radius),
                Double.POSITIVE_INFINITY);
    }

    /** The trees as a mirror shows them that stands on a point, at an angle in radians. */
    TreeLayer mirrored(double x, double y, double angle) {
        double cos = Math.cos(2 * angle);
        double sin = Math.sin(2 * angle);
        PointFunction mirror = (east, north) ->
                new double[] {x + cos * (east - x) + sin * (north - y), y + sin * (east - x) - cos * (north - y)};
        BiPredicate<Double, Double> mirroredGround = (east, north) -> {
            double[] real = mirror.apply(east, north);
            return ground.test(real[0], real[1]);
        };
        return new TreeLayer(at.map(mirror), sizeRank, mirroredGround, spacing);
    }

    /** Ranks from 0 to 1 by the mark of size that most trees have. Trees of one size share their rank. */
    static double[] sizeRanks(Stems stems) {
        Mark size = Stream.of(MarkRole.HEIGHT, MarkRole.DIAMETER, MarkRole.CROWN_DIAMETER, MarkRole.CROWN_AREA)
                .flatMap(role -> role.find(stems).map(Stream::of).orElseGet(Stream::empty))
                .min(Comparator.comparingInt(mark -> -measured(mark).length))
                .orElseGet(() -> Mark.ofNumbers("", stems.size(), stem -> Double.NaN));
        int[] order = Arrays.stream(measured(size))
                .boxed()
                .sorted(Comparator.comparingDouble(size::number))
                .mapToInt(stem -> stem)
                .toArray();
        double[] ranks = new double[stems.size()];
        Arrays.fill(ranks, Double.NaN);
        int from = 0;
        for (int to = 1; to <= order.length; to++) {
            if (to < order.length && size.number(order[to]) == size.number(order[from])) continue;
            for (int k = from; k < to; k++) ranks[order[k]] = (from + to) / 2.0 / order.length;
            from = to;
        }
        return ranks;
    }

    private static int[] measured(Mark size) {
        return IntStream.range(0, size.size())
                .filter(stem -> size.number(stem) > 0)
                .toArray();
    }
}
