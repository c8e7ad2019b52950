package org.stemmap.inference.nulls;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.TrendSampler;

/** The patterns with which a null model begins. */
public final class NullModels {
    /** So many points of a plot tell the shapes that a trend can have on it. */
    private static final int GROUND_POINTS = 2000;

    private static final String WITH_TREND = "randomness with the density trend";
    private static final String SHIFTS = "shifts of the whole pattern";

    private NullModels() {}

    /** A model of the stand that simulates patterns in its own way. */
    public static NullModel of(String name, NullModel.Simulation simulation) {
        return new NullModel(name, NullModel.Kind.MODEL, site -> simulation);
    }

    /** Stems that stand independently of each other. */
    public static NullModel random(Plot plot, StemPattern observed) {
        NullModel.Simulation even = (random, progress) -> observed.at(
                plot.randomPositions(observed.first.size(), random),
                plot.randomPositions(observed.second.size(), random));
        return new NullModel(
                "complete randomness",
                NullModel.Kind.EVEN,
                site -> site.placesStems() ? independent(site, observed) : even);
    }

    private static NullModel.Simulation independent(Site site, StemPattern observed) {
        return (random, progress) -> observed.at(
                site.density(0).randomPositions(observed.first.size(), random),
                observed.hasTwoTypes()
                        ? site.density(1).randomPositions(observed.second.size(), random)
                        : Positions.NONE);
    }

    /** Each type placed independently with its own estimated density trend, for a user who asks for just that. */
    public static NullModel trend(Plot plot, StemPattern observed, double bandwidth) {
        TrendSampler first = new TrendSampler(observed.first, plot, bandwidth);
        Optional<TrendSampler> second = Optional.of(observed.second)
                .filter(stems -> stems.size() > 0)
                .map(stems -> new TrendSampler(stems, plot, bandwidth));
        NullModel.Simulation smooth = (random, progress) -> observed.at(
                first.draw(random, progress),
                second.map(own -> own.draw(random, progress)).orElse(Positions.NONE));
        return new NullModel(
                WITH_TREND, NullModel.Kind.TREND, site -> site.placesStems() ? independent(site, observed) : smooth);
    }

    /**
     * As {@link #trend} where any type shows a trend, and else with an even density. The estimate of a trend that is
     * not there is all chance, and stands that follow it are more uneven than the real one.
     */
    public static NullModel trendIfAny(Plot plot, StemPattern observed, double bandwidth, Progress progress) {
        Positions ground = new PlotCells(plot, GROUND_POINTS, progress).middles;
        boolean uneven = ground.size() < GROUND_POINTS / 10
                || Stream.of(observed.first, observed.second)
                        .anyMatch(stems -> stems.size() > 0
                                && SlowChange.inDensity(stems, ground, plot.area())
                                        .isEvident());
        if (uneven) return trend(plot, observed, bandwidth);
        NullModel even = random(plot, observed);
        return new NullModel(WITH_TREND, NullModel.Kind.TREND, site -> even.on(site)::simulate);
    }

    /** The second type shifted as a whole around a rectangle, which keeps the pattern of each. */
    public static NullModel toroidalShift(Plot plot, StemPattern observed) {
        StemMapException.require(
                observed.hasTwoTypes(),
                "The toroidal shift moves one type against another. Give by=, first= and second=, and a function of"
                        + " positions such as L.");
        StemMapException.require(
                plot instanceof RectanglePlot,
                "The toroidal shift wraps a rectangle, and this plot is not one. Use null=fitted or null=labelling.");
        Bounds box = plot.bounds();
        return apart("toroidal shift", observed, (random, progress) -> {
            double dx = box.width() * random.nextDouble();
            double dy = box.height() * random.nextDouble();
            return observed.at(
                    observed.first, observed.second.map((x, y) -> new double[] {box.wrapX(x + dx), box.wrapY(y + dy)}));
        });
    }

    /** The second type, or else the only one, shifted as a whole around a plot of any shape. */
    public static NullModel shift(Plot plot, StemPattern observed) {
        return apart(SHIFTS, observed, shifted(PlotTorus.of(plot), observed));
    }

    /** The same, around only that ground of the plot whose x and y pass a test. */
    public static NullModel shift(Plot plot, StemPattern observed, BiPredicate<Double, Double> ground) {
        return apart(SHIFTS, observed, shifted(SiteDensity.even(plot, ground), observed));
    }

    /** A type that arose apart from the rest, and keeps a pattern of its own. On an uneven site it is shifted. */
    private static NullModel apart(String name, StemPattern observed, NullModel.Simulation even) {
        int moved = observed.hasTwoTypes() ? 1 : 0;
        return new NullModel(
                name, NullModel.Kind.EVEN, site -> site.placesStems() ? shifted(site.density(moved), observed) : even);
    }

    private static NullModel.Simulation shifted(Torus torus, StemPattern observed) {
        Function<SplittableRandom, Positions> shifts =
                torus.shifts(observed.hasTwoTypes() ? observed.second : observed.first);
        return (random, progress) -> observed.hasTwoTypes()
                ? observed.at(observed.first, shifts.apply(random))
                : observed.at(shifts.apply(random), Positions.NONE);
    }

    /**
     * The types dealt out anew: over their own stems for two types, and over all stems for one.
     *
     * @param others the stems of the stand that are not of the one type
     */
    public static NullModel randomLabelling(StemPattern observed, StemMap stand, Supplier<Positions> others) {
        Positions pool = observed.hasTwoTypes() ? observed.first.plus(observed.second) : stand.positions();
        StemMapException.require(
                pool.size() > observed.first.size(),
                "Random labelling needs stems of different types. Give by= and first=, and second= for two types.");
        return new NullModel(
                "random labelling", NullModel.Kind.LABELS, new DealtTypes(observed, pool, others, stand.plot()));
    }

    /** The marks dealt out anew over the same stems. */
    public static NullModel markPermutation(Plot plot, StemPattern observed) {
        return new NullModel(
                observed.hasSizes() ? "mark permutation" : "random labelling",
                NullModel.Kind.LABELS,
                new DealtMarks(observed, plot));
    }

    /**
     * Any generator. With two types it gives the second, over the first as observed (Nigh's test). Marks are the
     * model's own where it gives them, since it may place its stems by them.
     */
    public static NullModel generated(String name, StandModel model, Plot plot, StemPattern observed) {
        if (observed.hasTwoTypes())
            return apart(
                    "the second type from " + name,
                    observed,
                    (random, progress) -> observed.at(
                            observed.first,
                            exactly(model, plot, observed.second.size(), random, progress)
                                    .positions()));
        NullModel.Kind kind = model == StandModel.RANDOM ? NullModel.Kind.RANDOM_MODEL : NullModel.Kind.MODEL;
        return new NullModel(name, kind, site -> (random, progress) -> {
            Stems stems = exactly(model, plot, observed.size(), random, progress);
            if (!observed.hasMarks()) return StemPattern.of(stems.positions());
            Optional<Mark> own = ownMark(stems, observed);
            return own.isPresent()
                    ? StemPattern.marked(stems.positions(), own.get())
                    : observed.at(stems.positions().select(Randoms.permutation(stems.size(), random)), Positions.NONE);
        });
    }

    private static Optional<Mark> ownMark(Stems generated, StemPattern observed) {
        Optional<Mark> own = generated.findMark(observed.markName).filter(mark -> observed.hasSizes());
        if (!own.isPresent() && MarkRole.DIAMETER.matches(observed.markName)) own = MarkRole.DIAMETER.find(generated);
        return own.filter(
                mark -> mark.isNumeric() && IntStream.range(0, mark.size()).noneMatch(mark::isMissing));
    }

    private static Stems exactly(StandModel model, Plot plot, int count, SplittableRandom random, Progress progress) {
        Stems stems = model.hurried().generate(plot, count, random, progress).stems;
        StemMapException.require(
                stems.size() == count,
                "A null model must keep the number of stems, and this generator does not. Give it a fixed count.");
        return stems;
    }
}
