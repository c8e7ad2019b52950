package org.stemmap.inference.situations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.fit.NullChoices;
import org.stemmap.inference.community.GroupComparison;
import org.stemmap.inference.community.Habitat;
import org.stemmap.inference.community.Species;
import org.stemmap.inference.community.SpeciesScreen;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.DistanceIndices;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.SummaryFunctions;

/**
 * A kind of stand with a known truth, composed as a null model is: pattern, site, plot and measuring. It shares no code
 * with those. Each seed gives one stand of the kind, and the product's default verdict on it.
 */
public record Situation(Topic topic, boolean effect, Terrain terrain, Shape shape, Fieldwork fieldwork, int stems) {
    private static final List<String> NO_CLAIM =
            List.of("random", "independent", "indifferent", "trend", "inconclusive");

    /**
     * Any combination, with 30 to 3,000 stems. Most are small, as most plots are. An effect needs more stems to be
     * plain.
     */
    public static Situation drawn(SplittableRandom random, int mostStems) {
        Topic topic = any(Topic.values(), random);
        // These take ten times as long as the rest, and are drawn less often.
        if (List.of(Topic.GROUPS, Topic.CLUSTERS_BY_INDEX, Topic.CLUSTERS_BY_LINHOM)
                .contains(topic)) topic = any(Topic.values(), random);
        boolean effect = random.nextBoolean();
        Shape shape = any(Shape.values(), random);
        int fewest = effect ? fewestForEffect(topic, shape) : 30;
        // Twelve plots are analysed for one verdict on groups, and g visits every pair.
        int most = Math.max(
                fewest,
                Math.min(
                        mostStems,
                        switch (topic) {
                            case GROUPS -> 80;
                            case CLUSTERS_BY_G, CLUSTERS_BY_INDEX, CLUSTERS_BY_LINHOM -> 400;
                            default -> 3000;
                        }));
        return new Situation(topic, effect, any(Terrain.values(), random), shape, any(Fieldwork.values(), random), (int)
                Math.round(fewest * Math.pow(most / (double) fewest, Math.pow(random.nextDouble(), 2.5))));
    }

    private static int fewestForEffect(Topic topic, Shape shape) {
        return switch (topic) {
            case CLUSTERS, CLUSTERS_BY_G, GROUPS -> 60;
            case CLUSTERS_BY_INDEX, CLUSTERS_BY_LINHOM, CLUSTERS_BY_NEAREST, SPACING, ROWS, TWO_TYPES -> 100;
                // Half of the stems are of each species, and a screening counts neighbours far beyond a cluster.
            case SCREENED_SPECIES, SCREENED_PAIR -> 300;
                // The default curve of a transect ends at 2.5 m, and must reach the neighbours that the effect is
                // about.
            default -> shape == Shape.TRANSECT && topic != Topic.HABITAT ? 500 : 200;
        };
    }

    private static <T> T any(T[] values, SplittableRandom random) {
        return values[random.nextInt(values.length)];
    }

    /** Whether a verdict finds the effect where there is one, and claims nothing where there is none. */
    public boolean isRight(String verdict) {
        if (effect) return topic.found.contains(verdict);
        return NO_CLAIM.contains(verdict) || topic == Topic.GROUPS && "similar".equals(verdict);
    }

    /** Plots grow so that no stand has more than 5,000 stems to the hectare. */
    private Plot plot() {
        return shape.plot(Math.max(1, Math.ceil(Math.sqrt(stems / shape.plot(1).area() / 0.5) * 2) / 2));
    }

    private SplittableRandom random(long seed) {
        return new SplittableRandom(toString().hashCode() * 1_000_003L + seed).split();
    }

    /** The stand of a question that needs nothing but one map. */
    public StemMap stand(long seed) {
        Forest forest = new Forest(plot(), terrain, random(seed));
        return mapped(trees(forest), forest, fieldwork);
    }

    private List<Tree> trees(Forest forest) {
        return switch (topic) {
            case SPACING -> effect ? forest.spaced(stems) : forest.grow(stems, forest::anywhere);
            case ROWS -> effect ? forest.planted(stems) : forest.grow(stems, forest::anywhere);
            case TWO_TYPES, SCREENED_PAIR -> twoTypes(forest);
            case SCREENED_SPECIES -> mixture(forest, effect ? forest.clusters() : forest::anywhere, forest::anywhere);
            case PLANTED_TYPES -> plantedTypes(forest);
            case SIZES, LIKENESS -> sized(forest);
            case DEATHS, DEATHS_BY_KDOT -> dying(forest);
            default -> forest.grow(stems, effect ? forest.clusters() : forest::anywhere);
        };
    }

    private List<Tree> twoTypes(Forest forest) {
        boolean clustered = effect || forest.random.nextBoolean();
        Supplier<double[]> first = clustered ? forest.clusters() : forest::anywhere;
        Supplier<double[]> second = clustered && !effect ? forest.clusters() : first;
        return mixture(forest, first, second);
    }

    private List<Tree> mixture(Forest forest, Supplier<double[]> first, Supplier<double[]> second) {
        return Stream.concat(
                        forest.grow(stems / 2, first).stream().map(tree -> tree.typed("fir")),
                        forest.grow(stems / 2, second).stream().map(tree -> tree.typed("oak")))
                .toList();
    }

    private List<Tree> plantedTypes(Forest forest) {
        DoubleBinaryOperator groups = forest.field(0.9 * forest.spacing(stems));
        return forest.planted(stems).stream()
                .map(tree -> {
                    double odds = 3 * (forest.level(tree) - 0.5)
                            + (effect ? 4 * groups.applyAsDouble(tree.x(), tree.y()) : 0);
                    return tree.typed(happens(odds, forest) ? "fir" : "oak");
                })
                .toList();
    }

    private static boolean happens(double logOdds, Forest forest) {
        return forest.random.nextDouble() < 1 / (1 + Math.exp(-logOdds));
    }

    private List<Tree> sized(Forest forest) {
        List<Tree> trees = forest.grow(stems, forest::anywhere);
        double[] crowding = effect && topic == Topic.SIZES ? forest.crowding(trees) : new double[trees.size()];
        DoubleBinaryOperator patches = forest.field(0.7 * forest.spacing(stems));
        double rise = forest.random.nextBoolean() ? 0.9 : -0.9;
        return IntStream.range(0, trees.size())
                .mapToObj(i -> {
                    Tree tree = trees.get(i);
                    double own =
                            effect && topic == Topic.LIKENESS ? 0.35 * patches.applyAsDouble(tree.x(), tree.y()) : 0;
                    return tree.sized(20
                            * Math.exp(rise * forest.level(tree)
                                    + own
                                    - 0.3 * crowding[i]
                                    + 0.2 * forest.random.nextGaussian()));
                })
                .toList();
    }

    private List<Tree> dying(Forest forest) {
        List<Tree> trees =
                forest.grow(stems, !effect && forest.random.nextBoolean() ? forest.clusters() : forest::anywhere);
        double[] crowding = effect ? forest.crowding(trees) : new double[trees.size()];
        double rise = forest.random.nextBoolean() ? 2.5 : -2.5;
        return IntStream.range(0, trees.size())
                .mapToObj(i -> trees.get(i)
                        .typed(
                                happens(rise * (forest.level(trees.get(i)) - 0.5) + 1.5 * crowding[i] - 0.9, forest)
                                        ? "dead"
                                        : "alive"))
                .toList();
    }

    private StemMap mapped(List<Tree> grown, Forest forest, Fieldwork crew) {
        List<Tree> trees = crew.measure(grown, forest.plot, forest.random);
        boolean deaths = topic == Topic.DEATHS || topic == Topic.DEATHS_BY_KDOT;
        return new StemMap(
                new Stems(
                        Positions.of(trees.stream()
                                .map(tree -> new double[] {tree.x(), tree.y()})
                                .toList()),
                        Mark.ofTexts(deaths ? "status" : "species", trees.size(), i -> trees.get(i)
                                .type()),
                        Mark.ofNumbers("dbh", trees.size(), i -> trees.get(i).size())),
                forest.plot,
                Unit.METRE);
    }

    /** The verdict with every option left as it is; "refused" where the stand has too few stems of a type. */
    public String verdict(long seed) {
        return verdict(seed, seed);
    }

    public String verdict(long standSeed, long testSeed) {
        TestSettings test = TestSettings.global(0, testSeed).withSimulations(null);
        try {
            return switch (topic) {
                case HABITAT -> habitat(standSeed, testSeed);
                case GROUPS -> groups(standSeed, test);
                case SCREENED_SPECIES, SCREENED_PAIR -> screened(stand(standSeed), testSeed);
                case CLUSTERS_BY_INDEX -> new IndexTest(stand(standSeed), test, Progress.NONE)
                        .verdict(DistanceIndices.Index.HOPKINS);
                default -> analysed(stand(standSeed), test).word();
            };
        } catch (StemMapException e) {
            return "refused";
        }
    }

    private CurveRequest request() {
        String function =
                switch (topic) {
                    case CLUSTERS_BY_G -> "g";
                    case CLUSTERS_BY_LINHOM -> "Linhom";
                    case CLUSTERS_BY_NEAREST -> "G";
                    case SIZES -> "kmm";
                    case LIKENESS -> "variogram";
                    case DEATHS_BY_KDOT -> "Kdot";
                    default -> "L";
                };
        StemChoice choice =
                switch (topic) {
                    case TWO_TYPES, PLANTED_TYPES -> new StemChoice("species", "fir", "oak");
                    case DEATHS -> new StemChoice("status", "dead", "alive");
                    case DEATHS_BY_KDOT -> new StemChoice("status", "dead", "");
                    default -> StemChoice.ALL;
                };
        return new CurveRequest(SummaryFunctions.named(function), choice, null, Double.NaN, 100);
    }

    public CheckedCurve analysed(StemMap map, TestSettings test) {
        return request().run(map, NullChoices.AUTO, test, note -> {}, Progress.NONE);
    }

    /** The verdict of the first row, which is about fir. */
    private String screened(StemMap map, long testSeed) {
        boolean pairs = topic == Topic.SCREENED_PAIR;
        double radius = SpeciesScreen.usualRadius(map, true);
        return SpeciesScreen.run(
                        new Species(map, "species", 10), radius, pairs, Optional.empty(), testSeed, true, Progress.NONE)
                .rows
                .get(0)
                .verdict
                .word(pairs ? Reading.TWO_TYPES : Reading.ONE_TYPE);
    }

    private String habitat(long standSeed, long testSeed) {
        Forest forest = new Forest(plot(), terrain, random(standSeed));
        double side = Math.sqrt(forest.plot.area());
        DoubleBinaryOperator raster =
                tabled(forest.field(side * forest.random.nextDouble(0.08, effect ? 0.2 : 0.5)), forest.plot);
        Supplier<double[]> proposals = !effect && forest.random.nextBoolean() ? forest.clusters() : forest::anywhere;
        Supplier<double[]> choosy = () -> {
            double[] at = proposals.get();
            boolean kept = !effect || happens(2.5 * raster.applyAsDouble(at[0], at[1]) - 1.5, forest);
            return kept ? at : new double[] {Double.MAX_VALUE, 0};
        };
        Species stand = new Species(mapped(forest.grow(stems, choosy), forest, fieldwork), "", 20);
        return new Habitat(forest.plot, raster, Optional.empty())
                .test(stand, Optional.empty(), testSeed, true, Progress.NONE)
                .rows
                .get(0)
                .verdict
                .word(Reading.HABITAT_VALUE);
    }

    /** A field as a raster of about 2,500 pixels. */
    private static DoubleBinaryOperator tabled(DoubleBinaryOperator field, Plot plot) {
        Bounds box = plot.bounds();
        double pixel = Math.sqrt(box.area()) / 50;
        double[][] values = new double[(int) (box.width() / pixel) + 2][(int) (box.height() / pixel) + 2];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) values[i][j] = field.applyAsDouble(i * pixel, j * pixel);
        }
        return (x, y) -> plot.contains(x, y)
                ? values[(int) ((x - box.minX) / pixel)][(int) ((y - box.minY) / pixel)]
                : Double.NaN;
    }

    private String groups(long standSeed, TestSettings test) {
        SplittableRandom random = random(standSeed);
        Map<String, List<GroupComparison.Member>> groups = new TreeMap<>();
        for (int plot = 0; plot < 12; plot++) {
            boolean treated = plot >= 6;
            Forest forest = new Forest(plot(), treated ? terrain : Terrain.FLAT, random);
            int count = (int) (stems * (treated ? 2 : 1) * random.nextDouble(0.8, 1.2));
            List<Tree> trees = forest.grow(count, treated && effect ? forest.clusters() : forest::anywhere);
            StemMap map = mapped(trees, forest, treated ? fieldwork : Fieldwork.EXACT);
            groups.computeIfAbsent(treated ? "treated" : "control", name -> new ArrayList<>())
                    .add(new GroupComparison.Member(analysed(map, test.withSeed(random.nextLong()))));
        }
        return new GroupComparison(groups, request(), test, Progress.NONE).verdict();
    }

    @Override
    public String toString() {
        return topic + " " + (effect ? "effect" : "none") + " " + terrain + " " + shape + " " + fieldwork + " " + stems;
    }
}
