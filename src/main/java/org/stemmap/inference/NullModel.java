package org.stemmap.inference;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.statistics.DensityTrend;
import org.stemmap.statistics.StemPattern;

/** The hypothesis that a pattern is tested against: a way to simulate patterns like it, each type keeping its n. */
public final class NullModel {
    /** Such as "complete randomness". */
    public final String name;
    /** Whether it stands for a model of the stand, rather than for the absence of any pattern. */
    public final boolean isModel;

    private final BiFunction<SplittableRandom, Progress, StemPattern> simulation;

    NullModel(String name, boolean isModel, BiFunction<SplittableRandom, Progress, StemPattern> simulation) {
        this.name = name;
        this.isModel = isModel;
        this.simulation = simulation;
    }

    public StemPattern simulate(SplittableRandom random, Progress progress) {
        return simulation.apply(random, progress);
    }

    public static NullModel random(Plot plot, StemPattern observed) {
        return new NullModel(
                "complete randomness",
                false,
                (random, progress) -> observed.at(
                        plot.randomPositions(observed.first.size(), random),
                        plot.randomPositions(observed.second.size(), random)));
    }

    /** Each type placed independently with its own estimated density trend. */
    public static NullModel trend(Plot plot, StemPattern observed, double bandwidth) {
        DensityTrend first = new DensityTrend(observed.first, plot, bandwidth);
        DensityTrend second = new DensityTrend(observed.second, plot, bandwidth);
        return new NullModel(
                "randomness with the density trend",
                false,
                (random, progress) -> observed.at(first.draw(random, progress), second.draw(random, progress)));
    }

    /** The second type shifted as a whole around a rectangle, which keeps the pattern of each. */
    public static NullModel toroidalShift(Plot plot, StemPattern observed) {
        StemMapException.require(
                observed.hasTwoTypes(),
                "The toroidal shift moves one type against another. Give by=, first= and second=.");
        StemMapException.require(
                plot instanceof RectanglePlot,
                "The toroidal shift wraps a rectangle, and this plot is not one. Use null=fitted or null=labelling.");
        Bounds box = plot.bounds();
        return new NullModel("toroidal shift", false, (random, progress) -> {
            double dx = box.width() * random.nextDouble();
            double dy = box.height() * random.nextDouble();
            return observed.at(observed.first, observed.second.map((x, y) ->
                    new double[] {box.wrapX(x + dx), box.wrapY(y + dy)}));
        });
    }

    /** The types dealt out anew: over their own stems for two types, and over {@code all} stems for one. */
    public static NullModel randomLabelling(StemPattern observed, Positions all) {
        Positions pool = observed.hasTwoTypes() ? observed.first.plus(observed.second) : all;
        int n = observed.first.size();
        StemMapException.require(
                pool.size() > n,
                "Random labelling needs stems of different types. Give by= and first=, and second= for two types.");
        return new NullModel("random labelling", false, (random, progress) -> {
            int[] order = Randoms.permutation(pool.size(), random);
            return observed.at(
                    pool.select(Arrays.copyOf(order, n)), pool.select(Arrays.copyOfRange(order, n, observed.size())));
        });
    }

    /** The marks dealt out anew over the same stems. */
    public static NullModel markPermutation(StemPattern observed) {
        return new NullModel(
                "mark permutation",
                false,
                (random, progress) -> observed.at(
                        observed.first.select(Randoms.permutation(observed.size(), random)), Positions.NONE));
    }

    /** Any generator. With two types it gives the second, over the first as observed (Nigh's test). */
    public static NullModel generated(String name, StandModel model, Plot plot, StemPattern observed) {
        if (observed.hasTwoTypes()) {
            return new NullModel(
                    "the second type from " + name,
                    false,
                    (random, progress) -> observed.at(
                            observed.first, exactly(model, plot, observed.second.size(), random, progress)));
        }
        return new NullModel(
                name,
                true,
                (random, progress) ->
                        observed.at(exactly(model, plot, observed.size(), random, progress), Positions.NONE));
    }

    private static Positions exactly(
            StandModel model, Plot plot, int count, SplittableRandom random, Progress progress) {
        Positions stems = model.positions(plot, count, random, progress);
        StemMapException.require(
                stems.size() == count,
                "A null model must keep the number of stems, and this generator does not. Give it a fixed count.");
        return stems;
    }
}
