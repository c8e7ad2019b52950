package org.stemmap.inference.nulls;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.stemmap.common.Progress;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.StemPattern;

/**
 * The hypothesis that a stand is tested against: a way to simulate stands that differ from it only in what was asked
 * about. It is composed in steps. {@link NullModels} gives the pattern, {@link #on} puts that on a site and keeps it
 * out of the plot's openings, and {@link #measured} does to each position what the survey did. Each type keeps its
 * count. Immutable.
 */
public final class NullModel {
    /** What a pattern stands for. */
    enum Kind {
        /** No pattern, or no relation of two types, in an even stand. */
        EVEN,
        /** No pattern beside the stand's trend in density. */
        TREND,
        /** Types or marks that were dealt out over the stems as they stand. */
        LABELS,
        /** A model of the stand that has no pattern. */
        RANDOM_MODEL,
        /** A model of the stand's pattern. */
        MODEL
    }

    /** Draws one stand. Threads may share it. */
    public interface Simulation {
        StemPattern draw(SplittableRandom random, Progress progress);
    }

    /** The first step of a null model. */
    interface Pattern {
        Simulation on(Site site);

        /** The slow change in the types or marks that it deals out; none for a pattern that moves stems. */
        default List<SlowChange> changesInMarks() {
            return Collections.emptyList();
        }
    }

    /** Such as "complete randomness". */
    public final String name;

    public final Site site;
    private final Kind kind;
    private final Pattern pattern;
    private final Simulation simulation;

    NullModel(String name, Kind kind, Pattern pattern) {
        this(name, kind, pattern, Site.EVEN, pattern.on(Site.EVEN));
    }

    private NullModel(String name, Kind kind, Pattern pattern, Site site, Simulation simulation) {
        this.name = name;
        this.kind = kind;
        this.pattern = pattern;
        this.site = site;
        this.simulation = simulation;
    }

    /** The pattern on a site. This step comes before {@link #measured}. */
    public NullModel on(Site other) {
        if (other == site) return this;
        String plain = kind == Kind.TREND ? "randomness" : name.replace("complete ", "");
        return new NullModel(plain + other.describe(), kind, pattern, other, pattern.on(other));
    }

    /**
     * Without the stands that show a slope or a hill by chance, if the observed one shows none. It is for stems that
     * are placed or labelled at random, and leaves other models as they are. This step comes before {@link #measured}.
     */
    public NullModel withoutChanceTrends(StemMap stand, StemPattern observed) {
        NoTrend sieve;
        if (kind == Kind.LABELS) {
            boolean amongAll = !observed.hasMarks() && !observed.hasTwoTypes();
            sieve = NoTrend.among(amongAll ? stand.positions() : observed.first.plus(observed.second));
        } else if (kind == Kind.EVEN && !observed.hasTwoTypes()) sieve = NoTrend.inDensity(stand.plot());
        else return this;
        return new NullModel(name, kind, pattern, site, sieve.keptFrom(simulation, observed));
    }

    /** With its stems measured as the observed ones were. Stems that stay where they stand have been so already. */
    public NullModel measured(Measuring measuring, Plot plot, StemPattern observed) {
        if (measuring.isExact() || keepsPositions()) return this;
        BiFunction<Positions, SplittableRandom, Positions> first = measuring.like(observed.first, plot, site, 0);
        BiFunction<Positions, SplittableRandom, Positions> second = measuring.like(observed.second, plot, site, 1);
        return new NullModel(name, kind, pattern, site, (random, progress) -> {
            StemPattern exact = simulate(random, progress);
            return exact.at(first.apply(exact.first, random), second.apply(exact.second, random));
        });
    }

    public StemPattern simulate(SplittableRandom random, Progress progress) {
        return simulation.draw(random, progress);
    }

    /** Whether it stands for a model of the stand, rather than for the absence of any pattern. */
    public boolean isModel() {
        return kind == Kind.MODEL || kind == Kind.RANDOM_MODEL;
    }

    /** Whether it is a model whose stands are not random. */
    public boolean isPatterned() {
        return kind == Kind.MODEL;
    }

    /** Whether it leaves the stems where they stand, and deals out their types or marks. */
    public boolean keepsPositions() {
        return kind == Kind.LABELS;
    }

    /** Whether the pattern itself follows the stand's trend in density, on whatever site. */
    public boolean followsTrend() {
        return kind == Kind.TREND;
    }

    /** The slow change in the types or marks that it deals out; none for a model that moves stems. */
    public List<SlowChange> changesInMarks() {
        return pattern.changesInMarks();
    }
}
