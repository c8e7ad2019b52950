package org.stemmap.inference;

import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Hypothesis;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/** The null model that the user named, or the one that suits the question. Immutable. */
public final class NullChoice {
    public static final NullChoice AUTO = named("auto");

    /** What is tested. The simulated type is the second, or else the only one. */
    static final class Subject {
        final StemMap whole;
        final StemMap simulated;
        final StemPattern pattern;
        final SummaryFunction function;
        final double trendBandwidth;

        Subject(
                StemMap whole,
                StemMap simulated,
                StemPattern pattern,
                SummaryFunction function,
                double trendBandwidth) {
            this.whole = whole;
            this.simulated = simulated;
            this.pattern = pattern;
            this.function = function;
            this.trendBandwidth = trendBandwidth;
        }
    }

    private final String name;
    private final String generatorName;
    private final StandModel generator;

    private NullChoice(String name, String generatorName, StandModel generator) {
        this.name = name;
        this.generatorName = generatorName;
        this.generator = generator;
    }

    /** One of auto, random, trend, toroidal, labelling, permutation, fitted, thomas, regular and gibbs. */
    public static NullChoice named(String name) {
        return new NullChoice(name, "", null);
    }

    public static NullChoice generator(String name, StandModel model) {
        return new NullChoice("generator", name, model);
    }

    NullModel model(Subject subject, TestSettings test, Consumer<String> notes, Progress progress) {
        Plot plot = subject.whole.plot();
        StemPattern pattern = subject.pattern;
        boolean marks = pattern.hasMarks();
        String usual = marks
                ? "permutation"
                : subject.function.usualNull() == Hypothesis.TREND
                        ? "trend"
                        : !pattern.hasTwoTypes() || test.simulations == 0
                                ? "random"
                                : plot instanceof RectanglePlot ? "toroidal" : "fitted";
        String chosen = "auto".equals(name) ? usual : marks && "labelling".equals(name) ? "permutation" : name;
        switch (chosen) {
            case "random":
                return NullModel.random(plot, pattern);
            case "trend":
                return NullModel.trend(plot, pattern, subject.trendBandwidth);
            case "toroidal":
                return NullModel.toroidalShift(plot, pattern);
            case "labelling":
                return NullModel.randomLabelling(pattern, subject.whole.positions());
            case "permutation":
                StemMapException.require(
                        marks || pattern.hasTwoTypes(),
                        "Mark permutation leaves " + subject.function.symbol + " as it is. It is for function=kmm.");
                return marks
                        ? NullModel.markPermutation(pattern)
                        : NullModel.randomLabelling(pattern, subject.whole.positions());
            case "generator":
                return NullModel.generated(generatorName, generator, plot, pattern);
            default:
                StemMap stand = subject.simulated;
                // The fit must not draw from the streams that the envelope will use.
                StandFit fit = "fitted".equals(chosen)
                        ? StandFit.suited(stand, ~test.seed, progress)
                        : StandFit.of(Words.constant(ModelKind.class, chosen), stand, ~test.seed, progress);
                notes.accept("The null model was fitted to this stand, so the test is conservative.");
                return NullModel.generated(fit.describe(stand.unit()), fit.model(stand), plot, pattern);
        }
    }
}
