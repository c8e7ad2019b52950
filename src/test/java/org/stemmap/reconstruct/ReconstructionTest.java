package org.stemmap.reconstruct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertClose;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Matching;
import org.stemmap.generate.RegularModel;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

/** New stands against the real one, by brute force over all pairs. It prints the errors of docs/fitting.md. */
class ReconstructionTest {
    private static final String[] NAMES = {
        "nearest", "close pairs", "far pairs", "kmm", "Hegyi", "Hegyi of four", "basal area", "mingling"
    };
    private static final double[] BOUNDS = {0.05, 0.1, 0.05, 0.1, 0.12, 0.12, 0.03, 0.04};

    /** Species come in patches, and crowded stems are thin. */
    private static StemMap simulated(StandModel model, Plot plot, int stems, long seed) {
        StemMap map = Stands.of(model, plot, stems, seed);
        NearestStems search = new NearestStems(map.positions());
        NearestStems patches = new NearestStems(plot.randomPositions(stems / 12, new SplittableRandom(seed + 1)));
        SplittableRandom random = new SplittableRandom(seed);
        Positions at = map.positions();
        return map.with(map.stems()
                .with(Mark.ofNumbers(
                        "dbh",
                        stems,
                        i -> (6 + 9 * search.distance(at.x(i), at.y(i), i)) * Math.exp(0.3 * random.nextGaussian())))
                .with(Mark.ofTexts(
                        "species",
                        stems,
                        i -> "sp"
                                + (random.nextInt(4) == 0 ? random.nextInt(3) : patches.nearest(at.x(i), at.y(i)) % 3)))
                .with(Mark.ofNumbers("tag", stems, i -> i)));
    }

    private static StemMap stand(String name) {
        if ("clustered".equals(name)) return simulated(new ThomasModel(0.004, 2.5, false), Stands.square(80), 600, 1);
        if ("regular".equals(name)) return simulated(new RegularModel(2.2, 0.05, 0), Stands.POLYGON, 250, 2);
        Path file = Shared.path("data/stands/" + name + ".csv");
        List<Map<String, String>> rows = Shared.rows(file);
        Mark mark = "longleaf".equals(name)
                ? Mark.ofNumbers("dbh", Shared.column(file, "dbh"))
                : Mark.ofTexts("species", rows.size(), i -> rows.get(i).get("species"));
        return new StemMap(
                new Stems(Shared.positions(file, "x", "y"), mark),
                Stands.square("longleaf".equals(name) ? 200 : 1),
                Unit.METRE);
    }

    /** In the order of the names. With the correction, pairs have Ripley's weights, and stems Hanisch's. */
    private static double[] measures(StemMap map, boolean corrected) {
        Positions at = map.positions();
        double spacing = 1 / Math.sqrt(map.density());
        double[] dbh = map.stems()
                .findMark("dbh")
                .map(Mark::numbers)
                .orElse(DoubleStream.generate(() -> 1).limit(map.size()).toArray());
        Optional<Mark> species = map.stems().findMark("species");
        double[] sums = new double[NAMES.length];
        double sure = 0;
        for (int i = 0; i < at.size(); i++) {
            int own = i;
            int[] near = IntStream.range(0, at.size())
                    .filter(j -> j != own
                            && Math.abs(at.x(own) - at.x(j)) < 6 * spacing
                            && Math.abs(at.y(own) - at.y(j)) < 6 * spacing)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> Stands.distance(at, own, at, j)))
                    .mapToInt(j -> j)
                    .toArray();
            for (int k = 0; k < near.length; k++) {
                int j = near[k];
                double d = Stands.distance(at, i, at, j);
                double w = corrected && d < 3 * spacing ? 1 / map.plot().circleShare(at.x(i), at.y(i), d) : 1;
                double pressure = dbh[j] / dbh[i] / Math.max(d, 0.01 * spacing);
                if (k == 0 && (!corrected || d <= map.plot().distanceToEdge(at.x(i), at.y(i)))) {
                    double weight =
                            corrected ? Math.pow(1 - 2 * d / map.plot().bounds().width(), -2) : 1;
                    sums[0] += weight * d;
                    sure += weight;
                }
                if (d < 0.7 * spacing) sums[1] += w;
                if (d < 3 * spacing) sums[2] += w;
                if (d < 0.7 * spacing) sums[3] += w * dbh[i] * dbh[j];
                if (d < 1.5 * spacing) sums[4] += w * pressure;
                if (k < 4) sums[5] += pressure;
                if (k < 4
                        && (species.isEmpty()
                                || !species.get().text(i).equals(species.get().text(j)))) sums[7]++;
            }
            sums[6] += dbh[i] * dbh[i];
        }
        sums[0] *= at.size() / sure;
        sums[3] *= at.size() / sums[1];
        return Arrays.stream(sums).map(sum -> sum / at.size()).toArray();
    }

    private static List<StemMap> made(StemMap real, Plot plot, int stands) {
        Reconstruction model = Reconstruction.withFeatures(real, Progress.NONE);
        return Parallel.map(
                stands,
                Progress.silent(2),
                s -> Stands.of(model, plot, (int) Math.round(real.density() * plot.area()), s));
    }

    private static void assertAlike(String name, StemMap real, List<StemMap> made, boolean corrected) {
        double[] own = measures(real, corrected);
        List<double[]> others =
                made.stream().map(map -> measures(map, corrected)).toList();
        double[] errors = IntStream.range(0, own.length)
                .mapToDouble(q ->
                        others.stream().mapToDouble(other -> other[q]).average().orElseThrow() / own[q] - 1)
                .toArray();
        System.out.println(name
                + IntStream.range(0, NAMES.length)
                        .mapToObj(q -> String.format(" | %s %.1f%%", NAMES[q], 100 * errors[q]))
                        .collect(Collectors.joining()));
        for (int q = 0; q < NAMES.length; q++) assertEquals(0, errors[q], (corrected ? 2 : 1) * BOUNDS[q], NAMES[q]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"longleaf", "lansing", "clustered", "regular"})
    void newStandsMatchTheRealOne(String name) {
        StemMap real = stand(name);
        assertAlike(name, real, made(real, real.plot(), 3), false);
    }

    @ParameterizedTest
    @CsvSource({"clustered, 3", "regular, 3", "random, 3", "clustered, 4", "regular, 4", "random, 4"})
    void aSmallCircleGrowsToTenTimesItsArea(String name, long seed) {
        StandModel model =
                switch (name) {
                    case "random" -> StandModel.RANDOM;
                    case "regular" -> new RegularModel(1.6, 0.1, 0);
                    default -> new ThomasModel(0.02, 1.5, false);
                };
        StemMap wide = simulated(model, Stands.square(60), 540, seed);
        Plot circle = new CirclePlot(30, 30, 12.62);
        StemMap real = new StemMap(wide.stems().inside(circle), circle, Unit.METRE);
        Plot plot = Stands.square(Math.sqrt(10 * circle.area()));
        List<StemMap> made = made(real, plot, 3);
        assertAlike("grown " + name, real, made, true);
        Plot middle = new RectanglePlot(plot.bounds().grown(-5));
        assertClose(
                real.density(),
                made.stream()
                                .mapToInt(map ->
                                        map.size() - map.stems().inside(middle).size())
                                .average()
                                .orElseThrow()
                        / (plot.area() - middle.area()),
                0.05);
    }

    @Test
    void standsAreNewAndTheirRowsAreWhole() {
        StemMap real = stand("regular");
        List<StemMap> made = made(real, real.plot(), 2);
        StemMap first = made.get(0);
        int[] rows = Arrays.stream(first.stems().mark("tag").numbers())
                .mapToInt(tag -> (int) tag)
                .toArray();
        assertEquals(real.size(), Arrays.stream(rows).distinct().count());
        assertArrayEquals(
                real.stems().select(rows).mark("dbh").numbers(),
                first.stems().mark("dbh").numbers());
        for (StemMap other : List.of(real, made.get(1)))
            assertEquals(
                    Math.PI * 0.5 * 0.5 * real.density(),
                    Matching.within(first.positions(), other.positions(), 0.5, Progress.NONE)
                            .recall(),
                    0.06);
    }
}
