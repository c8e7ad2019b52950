package org.stemmap.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.stemmap.common.Progress;
import org.stemmap.generate.PairPotential;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Distances;

/** The whole fit of one stand: whether it needs the model at all, the parameters, and their check. Immutable. */
public final class ModelFit {
    public final ModelKind asked;
    /** The random model where the stand shows nothing that the model asked for could describe. */
    public final StandFit fit;

    public final FitCheck check;
    public final String sentence;
    public final List<String> remarks;

    /** The exponent is that of {@link ThomasFit}, and the pair potential serves the Gibbs model. */
    public ModelFit(
            StemMap map,
            ModelKind asked,
            FitRange range,
            double exponent,
            PairPotential pairs,
            TestSettings test,
            Progress progress) {
        this.asked = asked;
        ThomasFit thomas = new ThomasFit(range, exponent);
        if (asked == ModelKind.GIBBS) StandFit.measured(map.stems());
        // The same screen for every seed, so that whether a stand gets a model never depends on the run.
        CurveTest screen = StandFit.screen(map, range.distances.rmax, 0, progress.part(0, 0.2));
        Progress fitting = progress.part(0.2, 0.6);
        boolean evidence = asked != ModelKind.RANDOM && screen.departs(asked == ModelKind.THOMAS ? 1 : -1);
        fit = !evidence
                ? StandFit.RANDOM
                : asked == ModelKind.THOMAS
                        ? thomas.to(map, fitting)
                        : asked == ModelKind.REGULAR
                                ? new SimulatedContrast(map, range, ~test.seed, fitting).regular()
                                : new SimulatedContrast(map, range, ~test.seed, fitting).gibbs(pairs);
        check = new FitCheck(map, fit, range, thomas, test, progress.part(0.6, 1));
        List<String> said = new ArrayList<>();
        String lacking = "no evidence of "
                + (asked == ModelKind.THOMAS ? "clustering" : asked == ModelKind.RANDOM ? "a pattern" : "regularity");
        if (!evidence)
            said.add("There is " + lacking + ". Against randomness: " + new Finding(screen, map.unit()).sentence()
                    + ".");
        if (thomas.isAtLimit(fit))
            said.add("Warning: sigma is at its limit, rmax. The clusters are wider than these distances can show, or"
                    + " the density has a trend.");
        if (map.plotGuessed()) said.add("Warning: the plot was guessed, and the fit depends on it.");
        remarks = Collections.unmodifiableList(said);
        sentence = evidence
                ? "Fitted " + fit.describe(map.unit())
                : "The stand shows " + lacking + ", so no model was fitted";
    }

    /** The model that the stand's own test points to, with the default settings. */
    public static ModelFit suited(StemMap map, TestSettings test, Progress progress) {
        return standard(map, kindFor(map, progress.part(0, 0.2)), test, progress.part(0.2, 1));
    }

    /** One kind of model, with the default settings. */
    public static ModelFit standard(StemMap map, ModelKind kind, TestSettings test, Progress progress) {
        return new ModelFit(
                map,
                kind,
                FitRange.standard(kind, map.plot(), map.size()),
                ThomasFit.CONTRAST,
                new PairPotential(15, 1),
                test,
                progress);
    }

    public static ModelKind kindFor(StemMap map, Progress progress) {
        return StandFit.kindFor(StandFit.screen(map, Distances.defaultMax(map.plot()), 0, progress));
    }
}
