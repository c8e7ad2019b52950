package org.stemmap.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.TwoCohortModel;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.Distances;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;

/** Nigh's workflow: classify two cohorts, test their dependence, fit a model of both, and check it. Immutable. */
public final class Regeneration {
    /** The four curves of each figure. */
    public enum Curve {
        K11("initial"),
        K12("initial and ingrowth"),
        K22("ingrowth"),
        K_ALL("all trees");

        public final String subject;

        Curve(String subject) {
            this.subject = subject;
        }

        /** Nigh's name for it. */
        public String symbol() {
            return this == K_ALL ? "K1+2" : name();
        }

        StemPattern of(Positions initial, Positions ingrowth) {
            return this == K12
                    ? StemPattern.of(initial, ingrowth)
                    : StemPattern.of(this == K11 ? initial : this == K22 ? ingrowth : initial.plus(ingrowth));
        }
    }

    /** How the cohorts' models are joined. */
    public enum Link {
        AUTO,
        INDEPENDENT,
        LINKED,
        ONESIGMA
    }

    /** What the user has settled beforehand. A model that is null follows from its cohort's test. */
    public static final class Choices {
        final ModelKind initial;
        final ModelKind ingrowth;
        final Link link;
        final double exponent;

        /** The exponent is that of {@link ThomasFit}. */
        public Choices(ModelKind initial, ModelKind ingrowth, Link link, double exponent) {
            this.initial = initial;
            this.ingrowth = ingrowth;
            this.link = link;
            this.exponent = exponent;
        }
    }

    public final StemMap observed;
    public final StemMap simulated;
    public final boolean linked;
    private final Map<Curve, CurveTest> tests = new EnumMap<>(Curve.class);
    private final Map<Curve, CurveTest> checks = new EnumMap<>(Curve.class);
    private final Map<Curve, StandFit> fits = new EnumMap<>(Curve.class);

    public Regeneration(Cohorts cohorts, Distances distances, Choices choices, TestSettings test, Progress progress) {
        StemMapException.require(
                test.simulations >= 19,
                "Regeneration Dynamics chooses models by their tests, so it needs at least 19 simulations.");
        observed = cohorts.all();
        Plot plot = observed.plot();
        SplittableRandom seeds = new SplittableRandom(test.seed);
        CurveSettings settings = CurveSettings.isotropic(SummaryFunctions.L, distances);
        Function<Curve, StemPattern> pattern =
                curve -> curve.of(cohorts.initial.positions(), cohorts.ingrowth.positions());
        ThomasFit thomas = new ThomasFit(new FitRange(0, new Distances(distances.rmax, 400)), choices.exponent);
        Progress classifying = progress.part(0, 0.3);
        for (Curve curve : Arrays.asList(Curve.K11, Curve.K22, Curve.K_ALL)) {
            tests.put(
                    curve,
                    CurveTest.run(
                            plot,
                            pattern.apply(curve),
                            settings,
                            NullModel.random(plot, pattern.apply(curve)),
                            test.withSeed(seeds.nextLong()),
                            classifying));
        }
        fits.put(Curve.K11, fit(choices.initial, Curve.K11, cohorts.initial, thomas, seeds.nextLong(), classifying));
        fits.put(Curve.K22, fit(choices.ingrowth, Curve.K22, cohorts.ingrowth, thomas, seeds.nextLong(), classifying));
        StandModel ingrowth = fits.get(Curve.K22).model(cohorts.ingrowth);
        tests.put(
                Curve.K12,
                CurveTest.run(
                        plot,
                        pattern.apply(Curve.K12),
                        settings,
                        NullModel.generated(
                                fits.get(Curve.K22).describe(observed.unit()),
                                ingrowth,
                                plot,
                                pattern.apply(Curve.K12)),
                        test.withSeed(seeds.nextLong()),
                        progress.part(0.3, 0.45)));

        boolean overridden =
                Stream.of(choices.initial, choices.ingrowth).anyMatch(kind -> kind != null && kind != ModelKind.THOMAS);
        StemMapException.require(
                !overridden || choices.link == Link.AUTO || choices.link == Link.INDEPENDENT,
                "Linked parents need the Thomas model for both cohorts.");
        linked = choices.link == Link.AUTO
                ? !overridden
                        && tests.get(Curve.K12).departs(1)
                        && StandFit.kindFor(tests.get(Curve.K12)) == ModelKind.THOMAS
                : choices.link != Link.INDEPENDENT;
        double share = cohorts.ingrowth.size() / (double) observed.size();
        StandModel model = linked
                ? link(thomas, choices.link == Link.ONESIGMA, share, progress)
                : TwoCohortModel.independent(fits.get(Curve.K11).model(cohorts.initial), ingrowth, share);
        simulated = observed.with(model.generate(plot, observed.size(), seeds.split(), progress.serial()).stems);
        check(model, pattern, settings, test.withSeed(seeds.nextLong()), progress.part(0.45, 1));
    }

    private StandFit fit(
            ModelKind chosen, Curve curve, StemMap cohort, ThomasFit thomas, long seed, Progress progress) {
        ModelKind kind = chosen == null ? StandFit.kindFor(tests.get(curve)) : chosen;
        return kind == ModelKind.THOMAS ? thomas.to(cohort, progress) : StandFit.of(kind, cohort, seed, progress);
    }

    /**
     * The parents' density comes from all trees, and each cohort's sigma from its own K, where that shows
     * clusters.
     */
    private StandModel link(ThomasFit thomas, boolean oneSigma, double share, Progress progress) {
        StandFit all = thomas.to(observed, progress.serial());
        fits.put(Curve.K_ALL, all);
        for (Curve curve : Arrays.asList(Curve.K11, Curve.K22)) {
            StandFit own = fits.get(curve);
            fits.put(
                    curve,
                    new StandFit(
                            ModelKind.THOMAS,
                            all.rho(),
                            oneSigma || own.kind != ModelKind.THOMAS ? all.sigma() : own.sigma()));
        }
        return TwoCohortModel.linked(
                all.rho(), fits.get(Curve.K11).sigma(), fits.get(Curve.K22).sigma(), share);
    }

    /** All four curves come from the same simulated stands, each of which is generated once. */
    private void check(
            StandModel model,
            Function<Curve, StemPattern> pattern,
            CurveSettings settings,
            TestSettings test,
            Progress progress) {
        Plot plot = observed.plot();
        int[] initial = IntStream.range(0, pattern.apply(Curve.K11).size()).toArray();
        int[] ingrowth = IntStream.range(initial.length, observed.size()).toArray();
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(test.seed), test.simulations);
        Progress serial = progress.serial();
        List<List<double[]>> runs = Parallel.map(test.simulations, progress, s -> {
            Positions stand = model.positions(plot, observed.size(), streams[s], serial);
            return Arrays.stream(Curve.values())
                    .map(curve -> CurveEstimator.once(
                            settings, plot, curve.of(stand.select(initial), stand.select(ingrowth)), serial))
                    .collect(Collectors.toList());
        });
        for (Curve curve : Curve.values()) {
            List<double[]> curves =
                    new ArrayList<>(Collections.singletonList(tests.get(curve).observed()));
            runs.forEach(run -> curves.add(run.get(curve.ordinal())));
            NullModel fitted = new NullModel("the fitted model", true, (random, own) -> {
                Positions stand = model.positions(plot, observed.size(), random, own);
                return curve.of(stand.select(initial), stand.select(ingrowth));
            });
            checks.put(curve, CurveTest.of(plot, pattern.apply(curve), settings, fitted, test, curves, progress));
        }
    }

    /** The first stage: against randomness, and for K12 against independence. */
    public CurveTest test(Curve curve) {
        return tests.get(curve);
    }

    /** The second stage: against the fitted model. */
    public CurveTest check(Curve curve) {
        return checks.get(curve);
    }

    /** The model of a cohort as it was simulated, and of all trees where parents are linked. */
    public Optional<StandFit> fit(Curve curve) {
        return Optional.ofNullable(fits.get(curve));
    }
}
