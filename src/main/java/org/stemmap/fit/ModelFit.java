package org.stemmap.fit;

import java.util.Optional;
import org.stemmap.common.Progress;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.SummaryFunctions;

/** The whole fit of one stand: whether it needs the model at all, the parameters, and their check. Immutable. */
public final class ModelFit {
    /** The simulations of the test of a fit that is made only to be used. */
    private static final int QUICK_CHECK = 39;

    public final FitKind asked;

    /** The stand's own test against complete randomness. */
    public final CheckedCurve screen;

    /** The random model where the stand shows nothing that the model asked for could describe. */
    public final StandFit fit;

    public final FitCheck check;
    public final FitRange range;

    /** Whether the stand shows the pattern of the model that was asked for. */
    public final boolean evident;

    /** An empty kind follows from the stand's test. */
    public ModelFit(StemMap map, Optional<FitKind> kind, FitSettings settings, TestSettings test, Progress progress) {
        kind.ifPresent(one -> one.require(map));
        // The same screen for every seed, so that whether a stand gets a model never depends on the run.
        screen = screen(
                map,
                kind.map(one -> settings.range(one, map).distances.rmax).orElse(settings.rmax),
                test.withSeed(0),
                progress.part(0, 0.2));
        asked = kind.orElseGet(() -> FitKinds.suiting(screen));
        StemMap stand = screen.verdict.map;
        evident = asked.direction.filter(screen.verdict::claims).isPresent();
        fit = evident ? asked.fit(stand, settings, ~test.seed, progress.part(0.2, 0.6)) : RandomFit.INSTANCE;
        range = settings.range(asked, stand);
        check = new FitCheck(stand, fit, range, settings, test, progress.part(0.6, 1));
    }

    /** The checked test of L against complete randomness. Of the settings it takes the seed and the checks. */
    public static CheckedCurve screen(StemMap map, double rmax, TestSettings test, Progress progress) {
        return new CurveRequest(SummaryFunctions.L, StemChoice.ALL, null, rmax, 100)
                .run(
                        map,
                        NullChoices.AUTO,
                        TestSettings.global(0, test.seed).withSimulations(null).withChecks(test.checks),
                        note -> {},
                        progress);
    }

    /** The model that the stand's own test points to, fitted with the default settings. */
    static StandFit suited(StemMap map, TestSettings test, Progress progress) {
        return suited(screen(map, Double.NaN, test, progress.part(0, 0.5)), test.seed, progress.part(0.5, 1));
    }

    public static StandFit suited(CheckedCurve screen, long seed, Progress progress) {
        return FitKinds.suiting(screen).fit(screen.verdict.map, FitSettings.USUAL, seed, progress);
    }

    /** The fit as a map keeps it, with the outcome of its test; null where the verdict is withheld. */
    public StandFit kept() {
        return screen.verdict.isWithheld() ? null : RejectedFit.of(fit, check.envelope);
    }

    /** The fit that a stand's own test points to, with the outcome of the usual test of that fit. */
    public static StandFit tested(StandFit fit, StemMap map, Progress progress) {
        FitRange range = FitSettings.USUAL.range(fit.kind(), map);
        return RejectedFit.of(
                fit,
                new FitCheck(map, fit, range, FitSettings.USUAL, TestSettings.global(QUICK_CHECK, 0), progress)
                        .envelope);
    }

    /** What the stand lacks where it got no model. */
    public String lacking() {
        return asked.direction
                .map(own -> own == Direction.MORE_NEIGHBORS ? "clustering" : "regularity")
                .orElse("a pattern that one of the models describes");
    }
}
