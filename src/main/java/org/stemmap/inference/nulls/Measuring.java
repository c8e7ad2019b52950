package org.stemmap.inference.nulls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Once;
import org.stemmap.common.Progress;
import org.stemmap.common.Recent;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RandomPoints;
import org.stemmap.stand.StemMap;

/** What the survey did to the positions of a map's stems, so that it can be done to simulated ones too. Immutable. */
public final class Measuring {
    /** Of positions that are taken as they are. */
    public static final Measuring EXACT = new Measuring(null, new Rounding[0], false);

    private static final int TRIES = 200;

    /** In mean spacings: the user should hear of a step of this length or more. */
    private static final double COARSE = 0.1;

    /** In mean spacings: a shorter step is lost in the chance variation of any curve, unless stems share nodes. */
    private static final double FINE = 0.02;

    /** A fine grid puts next to no two stems on one node while the stems times the stems to a node are below this. */
    private static final double FEW_SHARED = 0.5;

    private static final Recent<StandKey, Rounding[]> LAST_GRID = new Recent<>();
    private static final Recent<StandKey, Rounding[]> LAST_SEARCH = new Recent<>();

    /** The map that it was found in; null for {@link #EXACT}. */
    private final StemMap map;

    /** One for each stem of that map. */
    private final Rounding[] roundings;

    /** Whether a simulated stand has at most one stem of a type on a node. */
    private final boolean once;

    private final Once<Map<Rounding, Long>> counts = new Once<>();

    private Measuring(StemMap map, Rounding[] roundings, boolean once) {
        this.map = map;
        this.roundings = roundings;
        this.once = once;
    }

    private static Measuring of(StemMap map, Rounding[] roundings) {
        return Arrays.stream(roundings).allMatch(Rounding::isExact) ? EXACT : new Measuring(map, roundings, false);
    }

    /** The grid in x and y that all stems are on, if there is one, whether they were rounded to it or planted on it. */
    public static Measuring anyGrid(StemMap map) {
        return of(map, new RoundingSearch(map).commonGrid());
    }

    /** The grid in x and y that all stems were rounded to, if there is one. */
    public static Measuring commonGrid(StemMap map) {
        Rounding[] roundings = LAST_GRID.get(new StandKey(map), () -> {
            RoundingSearch search = new RoundingSearch(map);
            return search.withoutPlanting(search.commonGrid());
        });
        return of(map, roundings).unlessTooFine();
    }

    /** The rounding of each stem, in whatever coordinates were read. This takes longer. */
    public static Measuring searched(StemMap map, Progress progress) {
        Rounding[] roundings = LAST_SEARCH.get(new StandKey(map), () -> new RoundingSearch(map).each(progress));
        return of(map, roundings).unlessTooFine();
    }

    /**
     * Positions to the centimetre are as good as exact in most stands, and simulations need not be rounded for them.
     */
    private Measuring unlessTooFine() {
        if (isExact()) return this;
        double step = resolution() * Math.sqrt(map.density());
        return step < FINE && step * step * map.size() < FEW_SHARED ? EXACT : this;
    }

    public boolean isExact() {
        return this == EXACT;
    }

    /** Equal for two ways of measuring one map only if they round each stem alike. */
    public List<Object> signature() {
        if (isExact()) return Collections.emptyList();
        Map<Rounding, Integer> marks = new HashMap<>();
        return Arrays.asList(
                once,
                Arrays.stream(roundings)
                        .map(own -> marks.computeIfAbsent(own, Rounding::signature))
                        .collect(Collectors.toList()));
    }

    public Measuring oncePerNode() {
        return isExact() ? this : new Measuring(map, roundings, true);
    }

    /** The mean number of stems to a node. */
    public double occupancy() {
        return isExact() ? 0 : map.density() * mean(i -> roundings[i].cellArea(x(i), y(i)));
    }

    /** Whether the steps are long enough beside the stems' spacing that the user should hear of them. */
    public boolean isCoarse() {
        return !isExact() && resolution() * Math.sqrt(map.density()) >= COARSE;
    }

    /** The usual length of a step on the ground; 0 for exact positions. */
    public double resolution() {
        return isExact() ? 0 : Math.sqrt(mean(i -> Math.pow(roundings[i].cellLength(x(i), y(i)), 2)));
    }

    /** How many of these stems would share a node with an earlier one, if they stood at random. */
    public double expectedRepeats(StemMap type) {
        if (isExact()) return 0;
        Map<Rounding, Long> counts = counts();
        double perStem = type.density() / roundings.length;
        boolean byPlace = isByPlace();
        return type.size()
                * mean(i -> repeatedShare(perStem
                        * (byPlace ? roundings.length : counts.get(roundings[i]))
                        * roundings[i].cellArea(x(i), y(i))));
    }

    /** The share of random stems that find their node taken, with so many stems to a node. */
    static double repeatedShare(double occupancy) {
        return occupancy == 0 ? 0 : 1 + Math.expm1(-occupancy) / occupancy;
    }

    /** Such as "1 m", or "1 m for 48% of the stems": the rounding that matters most. */
    public String describe() {
        Map<String, Double> weights = new TreeMap<>();
        Map<String, Long> stems = new HashMap<>();
        Map<Rounding, Long> counts = counts();
        Set<Rounding> seen = new HashSet<>();
        for (int i = 0; i < roundings.length; i++) {
            if (roundings[i].isExact() || !seen.add(roundings[i])) continue;
            String words = roundings[i].describe(map.unit());
            weights.merge(
                    words, counts.get(roundings[i]) * Math.pow(roundings[i].cellLength(x(i), y(i)), 2), Double::sum);
            stems.merge(words, counts.get(roundings[i]), Long::sum);
        }
        String main = Collections.max(weights.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        long percent = Math.round(100.0 * stems.get(main) / roundings.length);
        return percent >= 95 ? main : main + " for " + percent + "% of the stems";
    }

    /**
     * The map with its stems exactly on the nodes of their common grid, so that distances tie as simulated ones do.
     * With any other rounding the stems stay, and the simulated ones are put as far off their nodes.
     */
    public StemMap tidied() {
        if (!isOneGrid()) return map;
        double tie = map.plot().bounds().tolerance() / 4;
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < roundings.length; i++) {
            double[] node = roundings[i].tidy(x(i), y(i));
            boolean moves = Math.max(Math.abs(node[0] - x(i)), Math.abs(node[1] - y(i))) > tie
                    && map.plot().contains(node[0], node[1]);
            points.add(moves ? node : new double[] {x(i), y(i)});
        }
        return map.with(map.stems().at(Positions.of(points)));
    }

    private boolean isOneGrid() {
        return roundings[0].isUprightGrid() && counts().size() == 1;
    }

    /** How far the rounded stems' coordinates may be off their nodes, from having been written with few digits. */
    private double blur() {
        if (isOneGrid()) return 0;
        double[] squares = IntStream.range(0, roundings.length)
                .filter(i -> !roundings[i].isExact())
                .mapToDouble(i -> {
                    double[] node = roundings[i].tidy(x(i), y(i));
                    return Math.pow(node[0] - x(i), 2) + Math.pow(node[1] - y(i), 2);
                })
                .toArray();
        double blur = Math.sqrt(1.5 * new Median().evaluate(squares));
        return blur > map.plot().bounds().tolerance() ? blur : 0;
    }

    /** These stems of the map, each anywhere on the ground that was rounded to its node, as if read exactly. */
    public StemMap unrounded(StemMap some, SplittableRandom random) {
        NearestStems search = new NearestStems(map.positions());
        return some.with(some.stems().at(some.positions().map((x, y) -> {
            Rounding rounding = roundings[search.nearest(x, y)];
            for (int t = 0; t < TRIES; t++) {
                double[] point = rounding.spread(x, y, random);
                if (map.plot().contains(point[0], point[1])) return point;
            }
            return new double[] {x, y};
        })));
    }

    /** Measures simulated stems as these observed ones of a type were. */
    BiFunction<Positions, SplittableRandom, Positions> like(Positions observed, Plot plot, Site site, int type) {
        if (observed.size() == 0) return (stems, random) -> stems;
        RandomPoints ground = site.placesStems() ? site.density(type) : plot;
        SimulatedCrew crew = new SimulatedCrew(habits(observed), once, blur(), plot, ground);
        return (stems, random) -> stems == observed ? stems : crew.measure(stems, random);
    }

    /** A simulated stem is rounded as the observed stem of its number was, or else as the nearest one. */
    private SimulatedCrew.Habits habits(Positions observed) {
        if (counts().size() == 1) return (stem, x, y) -> roundings[0];
        NearestStems search = new NearestStems(map.positions());
        if (isByPlace()) return (stem, x, y) -> roundings[search.nearest(x, y)];
        Rounding[] own = new Rounding[observed.size()];
        Arrays.setAll(own, i -> roundings[search.nearest(observed.x(i), observed.y(i))]);
        return (stem, x, y) -> own[stem % own.length];
    }

    /** Whether neighbours were nearly always rounded alike, as where each crew or station had a part of the plot. */
    private boolean isByPlace() {
        Map<Rounding, Long> counts = counts();
        if (counts.size() == 1) return false;
        NearestStems search = new NearestStems(map.positions());
        double chance = mean(i -> counts.get(roundings[i]) / (double) roundings.length);
        // The very nearest stems may be on the same node.
        double alike = mean(i -> {
            int[] near = search.nearest(x(i), y(i), i, 4);
            return roundings[near[near.length - 1]] == roundings[i] ? 1 : 0;
        });
        return alike - chance > 0.5 * (1 - chance);
    }

    private Map<Rounding, Long> counts() {
        return counts.get(
                () -> Arrays.stream(roundings).collect(Collectors.groupingBy(own -> own, Collectors.counting())));
    }

    private double mean(IntToDoubleFunction ofStem) {
        double sum = 0;
        for (int i = 0; i < roundings.length; i++) sum += ofStem.applyAsDouble(i);
        return sum / roundings.length;
    }

    private double x(int stem) {
        return map.positions().x(stem);
    }

    private double y(int stem) {
        return map.positions().y(stem);
    }
}
