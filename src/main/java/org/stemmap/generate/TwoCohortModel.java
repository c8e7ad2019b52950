package org.stemmap.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Stems;

/** Nigh's stand of initial and ingrowth trees, with the mark {@code cohort}. The initial trees come first. */
public final class TwoCohortModel implements StandModel {
    public static final String MARK = "cohort";
    public static final String INITIAL = "initial";
    public static final String INGROWTH = "ingrowth";

    private interface Cohorts {
        List<GeneratedStand> place(Plot plot, int[] counts, SplittableRandom random, Progress progress);
    }

    private final double ingrowthShare;
    private final Cohorts cohorts;

    private TwoCohortModel(double ingrowthShare, Cohorts cohorts) {
        this.ingrowthShare = ingrowthShare;
        this.cohorts = cohorts;
    }

    /** Each cohort from its own model, one laid over the other. */
    public static TwoCohortModel independent(StandModel initial, StandModel ingrowth, double ingrowthShare) {
        return new TwoCohortModel(
                ingrowthShare,
                (plot, counts, random, progress) -> Arrays.asList(
                        initial.generate(plot, counts[0], random.split(), progress.part(0, 0.5)),
                        ingrowth.generate(plot, counts[1], random.split(), progress.part(0.5, 1))));
    }

    /** Both cohorts around the same parents, of which there are {@code rho} per square unit. */
    public static TwoCohortModel linked(double rho, double initialSigma, double ingrowthSigma, double ingrowthShare) {
        StemMapException.positive("The density of parents", rho);
        double[] sigmas = {
            StemMapException.positive("sigma", initialSigma), StemMapException.positive("sigma", ingrowthSigma)
        };
        return new TwoCohortModel(
                ingrowthShare,
                (plot, counts, random, progress) ->
                        Parents.scatterExactly(plot, rho, counts, sigmas, random, progress).stream()
                                .map(stems -> new GeneratedStand(new Stems(stems)))
                                .collect(Collectors.toList()));
    }

    /** This model, with each cohort's marks from a population of its own. */
    public TwoCohortModel marked(Population initial, Population ingrowth) {
        return new TwoCohortModel(ingrowthShare, (plot, counts, random, progress) -> {
            List<GeneratedStand> both = cohorts.place(plot, counts, random, progress);
            return Arrays.asList(marked(both.get(0), initial, random), marked(both.get(1), ingrowth, random));
        });
    }

    private static GeneratedStand marked(GeneratedStand stand, Population population, SplittableRandom random) {
        return stand.with(new Stems(stand.stems.positions(), population.draw(stand.stems.size(), random)));
    }

    @Override
    public GeneratedStand generate(Plot plot, int count, SplittableRandom random, Progress progress) {
        int ingrowth = (int) Math.round(count * ingrowthShare);
        List<GeneratedStand> both = cohorts.place(plot, new int[] {count - ingrowth, ingrowth}, random, progress);
        Stems all = both.get(0).stems.plus(both.get(1).stems);
        GeneratedStand stand = both.get(0)
                .with(all.with(Mark.ofTexts(
                        MARK, all.size(), i -> i < both.get(0).stems.size() ? INITIAL : INGROWTH)));
        for (String note : both.get(1).notes) stand = stand.noted(note);
        return stand;
    }
}
