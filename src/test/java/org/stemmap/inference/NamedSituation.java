package org.stemmap.inference;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** Stands of known truth, as field crews would bring them. Most are on 50 x 50 m. */
public enum NamedSituation {
    CLEAN(Truth.CLEAN, (n, random) -> given(random(n, random))),
    CLEAN_GUESSED_SQUARE(Truth.CLEAN, (n, random) -> guessed(random(n, random))),
    CLEAN_GUESSED_CIRCLE(Truth.CLEAN, (n, random) -> guessed(new CirclePlot(0, 0, 28).randomPositions(n, random))),
    L_SHAPE(Truth.NONE, in("POLYGON((0 0, 60 0, 60 20, 20 20, 20 60, 0 60, 0 0))")),
    TRIANGLE(Truth.NONE, in("POLYGON((0 0, 70 0, 20 70, 0 0))")),
    POND(
            Truth.NONE,
            in("POLYGON((0 0, 50 0, 50 50, 0 50, 0 0), (18 14, 28 14, 35 21, 35 29, 28 36, 18 36, 12 29, 12 21,"
                    + " 18 14))")),
    TURNED(Truth.NONE, in("POLYGON((0 0, 49.93 2.62, 47.31 52.55, -2.62 49.93, 0 0))")),
    SUBPLOTS(
            Truth.NONE,
            (n, random) -> guessed(Plots.union(List.of(
                            new CirclePlot(0, 0, 7.32),
                            new CirclePlot(0, 36.6, 7.32),
                            new CirclePlot(31.7, -18.3, 7.32),
                            new CirclePlot(-31.7, -18.3, 7.32)))
                    .randomPositions(n, random))),
    STRAY(Truth.NONE, (n, random) -> guessed(random(n, random).plus(Stands.at(140, 90)))),
    ROUNDED(Truth.NONE, (n, random) -> given(rounded(random(n, random), 1))),
    ROUNDED_DENSE(
            Truth.NONE,
            (n, random) -> new StemMap(
                    new Stems(rounded(Stands.square(20).randomPositions(176, random), 0.5)),
                    Stands.square(20),
                    Unit.METRE)),
    FORKED(Truth.NONE, (n, random) -> given(forked(random(n, random)))),
    GRADIENT(Truth.NONE, (n, random) -> given(sloped(n, 3, random))),
    ALL_AT_ONCE(Truth.NONE, (n, random) -> guessed(rounded(forked(sloped(n, 3, random)), 1))),
    TYPES_ON_A_GRADIENT(
            Truth.NONE, (n, random) -> typed(sloped(n, 10, random), "species", i -> i % 2 == 0 ? "fir" : "oak")),
    RANDOM_DEATHS(
            Truth.NONE,
            (n, random) ->
                    typed(clusters(n, 0.01, 1.5, random), "status", i -> random.nextDouble() < 0.3 ? "dead" : "alive")),
    CLUSTERS(Truth.AGGREGATED, (n, random) -> given(clusters(n, 0.01, 1.5, random))),
    CLUSTERS_FORKED(Truth.AGGREGATED, (n, random) -> given(forked(clusters(n, 0.01, 1.5, random)))),
    CLUSTERS_ROUNDED(Truth.AGGREGATED, (n, random) -> given(rounded(clusters(n, 0.01, 1.5, random), 1))),
    CLUSTERS_GUESSED(Truth.AGGREGATED, (n, random) -> guessed(clusters(n, 0.01, 1.5, random))),
    TIGHT_CLUSTERS_GUESSED(Truth.AGGREGATED, (n, random) -> guessed(clusters(n, 0.04, 0.5, random))),
    SHARED_CLUSTERS(
            Truth.ATTRACTION,
            (n, random) -> typed(clusters(n, 0.01, 1.5, random), "species", i -> i % 2 == 0 ? "fir" : "oak")),
    DEATHS_IN_PATCHES(Truth.REPULSION, (n, random) -> {
        Positions stems = random(n, random);
        NearestStems patches = new NearestStems(random(5, random));
        return typed(stems, "status", i -> patches.distance(stems.x(i), stems.y(i), -1) < 6 ? "dead" : "alive");
    }),
    HARD_CORE(
            Truth.REGULAR,
            (n, random) -> given(new RegularModel(0.6, 0, 0).positions(Stands.square(50), n, random, Progress.NONE))),
    WEAK_CLUSTERS(Truth.AGGREGATED, (n, random) -> given(clusters(n, 0.04, 1.5, random))),
    WIDE_CLUSTERS(Truth.AGGREGATED, (n, random) -> given(clusters(n, 0.005, 3, random))),
    STEEP_SLOPE(Truth.NONE, (n, random) -> given(thinned(n, (x, y) -> Math.exp(-3 * x / 50), random))),
    RIDGE(Truth.NONE, (n, random) -> given(thinned(n, (x, y) -> 0.15 + 0.85 * bell(x - y, 14), random))),
    OPENING(Truth.NONE, (n, random) -> given(thinned(n, (x, y) -> Math.hypot(x - 20, y - 28) < 11 ? 0 : 1, random))),
    CLUMP_IN_A_CORNER(Truth.AGGREGATED, (n, random) -> given(Stands.square(15).randomPositions(n / 7, random))),
    ONE_PATCH_OF_DEATHS(Truth.REPULSION, (n, random) -> {
        Positions stems = random(n, random);
        double x = random.nextDouble(12, 38);
        double y = random.nextDouble(12, 38);
        return typed(stems, "status", i -> Math.hypot(stems.x(i) - x, stems.y(i) - y) < 9 ? "dead" : "alive");
    }),
    /** Most trees die within the focus, and a few everywhere else. */
    FOCUS_OF_DEATHS(Truth.REPULSION, (n, random) -> {
        Positions stems = random(n, random);
        double x = random.nextDouble(8, 42);
        double y = random.nextDouble(8, 42);
        return typed(stems, "status", i -> {
            double chance = Math.hypot(stems.x(i) - x, stems.y(i) - y) < 8 ? 0.9 : 0.04;
            return random.nextDouble() < chance ? "dead" : "alive";
        });
    });

    /** What is there to be found. A clean stand has no pattern and no fault. */
    enum Truth {
        CLEAN,
        NONE,
        AGGREGATED,
        REGULAR,
        ATTRACTION,
        REPULSION
    }

    final Truth truth;
    private final BiFunction<Integer, SplittableRandom, StemMap> maker;

    NamedSituation(Truth truth, BiFunction<Integer, SplittableRandom, StemMap> maker) {
        this.truth = truth;
        this.maker = maker;
    }

    /** With 60 to 400 stems where there is no pattern, and 150 to 200 where there is one. */
    public StemMap stand(long seed) {
        SplittableRandom random = new SplittableRandom(1000L * ordinal() + seed).split();
        return maker.apply(
                truth == Truth.CLEAN || truth == Truth.NONE ? random.nextInt(60, 401) : random.nextInt(150, 201),
                random);
    }

    private static BiFunction<Integer, SplittableRandom, StemMap> in(String outline) {
        return (n, random) -> guessed(Stands.wkt(outline).randomPositions(n, random));
    }

    private static StemMap given(Positions stems) {
        return new StemMap(new Stems(stems), Stands.square(50), Unit.METRE);
    }

    private static StemMap guessed(Positions stems) {
        return new StemMap(new Stems(stems), PlotGuess.around(stems), true, new Survey(Unit.METRE));
    }

    private static StemMap typed(Positions stems, String mark, IntFunction<String> type) {
        return given(stems).with(new Stems(stems, Mark.ofTexts(mark, stems.size(), type)));
    }

    private static Positions random(int n, SplittableRandom random) {
        return Stands.square(50).randomPositions(n, random);
    }

    private static Positions clusters(int n, double rho, double sigma, SplittableRandom random) {
        return new ThomasModel(rho, sigma, false).positions(Stands.square(50), n, random, Progress.NONE);
    }

    private static Positions sloped(int n, double ratio, SplittableRandom random) {
        return random(n, random)
                .map((x, y) -> new double[] {50 * (Math.sqrt(1 + x / 50 * (ratio * ratio - 1)) - 1) / (ratio - 1), y});
    }

    /** So many stems, each kept with the chance that its place has. */
    private static Positions thinned(int n, DoubleBinaryOperator chance, SplittableRandom random) {
        return Positions.of(Stream.generate(() -> new double[] {random.nextDouble(50), random.nextDouble(50)})
                .filter(at -> random.nextDouble() < chance.applyAsDouble(at[0], at[1]))
                .limit(n)
                .toList());
    }

    private static double bell(double distance, double deviation) {
        return Math.exp(-Math.pow(distance / deviation, 2) / 2);
    }

    private static Positions rounded(Positions stems, double step) {
        return stems.map((x, y) -> new double[] {step * Math.rint(x / step), step * Math.rint(y / step)});
    }

    private static Positions forked(Positions stems) {
        return stems.plus(stems.select(IntStream.range(0, stems.size() / 10).toArray()));
    }
}
