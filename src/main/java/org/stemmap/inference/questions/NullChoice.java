package org.stemmap.inference.questions;

import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.StandModel;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.NullModels;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Hypothesis;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunction;

/** A way to get the null model of a test, as the user named it. */
public interface NullChoice {
    NullChoice RANDOM = (subject, progress) -> NullModels.random(subject.whole.plot(), subject.pattern);
    NullChoice TREND =
            (subject, progress) -> NullModels.trend(subject.whole.plot(), subject.pattern, subject.trendBandwidth);
    NullChoice TOROIDAL = (subject, progress) -> NullModels.toroidalShift(subject.whole.plot(), subject.pattern);
    NullChoice LABELLING = (subject, progress) -> subject.pattern.hasMarks()
            ? NullModels.markPermutation(subject.whole.plot(), subject.pattern)
            : NullModels.randomLabelling(subject.pattern, subject.whole, () -> subject.stems.others(subject.whole));

    /** Random labelling that the question called for, and not the user. */
    NullChoice SUITED_LABELLING = suited(LABELLING);

    NullChoice PERMUTATION = (subject, progress) -> {
        StemMapException.require(
                subject.pattern.hasMarks() || subject.pattern.hasTwoTypes(),
                "Mark permutation leaves " + subject.function.symbol + " as it is. It is for function=kmm.");
        return LABELLING.model(subject, progress);
    };

    /** What is tested. Immutable. */
    final class Subject {
        public final StemMap whole;

        /** The second type, or else the only one. */
        public final StemMap simulated;

        public final StemPattern pattern;
        public final TestSettings test;
        public final Consumer<String> notes;
        final StemChoice stems;
        final SummaryFunction function;
        final double trendBandwidth;

        Subject(StemMap whole, CurveRequest request, TestSettings test, Consumer<String> notes) {
            this.whole = whole;
            List<StemMap> types = request.choice.split(whole);
            simulated = types.get(types.size() - 1);
            pattern = request.pattern(whole, types, note -> {});
            stems = request.choice;
            function = request.function;
            trendBandwidth = request.trend(whole.plot());
            this.test = test;
            this.notes = notes;
        }
    }

    NullModel model(Subject subject, Progress progress);

    /** False where the choice is left to the question, and so to the checks. */
    default boolean isGiven() {
        return true;
    }

    static NullChoice generator(String name, StandModel model) {
        return (subject, progress) -> NullModels.generated(name, model, subject.whole.plot(), subject.pattern);
    }

    /**
     * The null model that suits the question. Two types that arose apart are shifted where {@code shifting} allows it,
     * and else take {@code apart}. The textbook test shifts only around a rectangle.
     */
    static NullChoice usual(NullChoice apart, boolean shifting) {
        return suited((subject, progress) -> {
            Hypothesis usual = subject.function.usualNull();
            if (usual == Hypothesis.LABELLING) return LABELLING.model(subject, progress);
            if (usual == Hypothesis.TREND && subject.test.checks && subject.test.simulations > 0)
                return NullModels.trendIfAny(subject.whole.plot(), subject.pattern, subject.trendBandwidth, progress);
            if (usual == Hypothesis.TREND) return TREND.model(subject, progress);
            if (!subject.pattern.hasTwoTypes() || subject.test.simulations == 0) return RANDOM.model(subject, progress);
            if (shifting && subject.whole.plot() instanceof RectanglePlot) return TOROIDAL.model(subject, progress);
            if (shifting && subject.test.checks) return NullModels.shift(subject.whole.plot(), subject.pattern);
            return apart.model(subject, progress);
        });
    }

    /** The same null model, as one that the checks may replace. */
    static NullChoice suited(NullChoice choice) {
        return new NullChoice() {
            @Override
            public NullModel model(Subject subject, Progress progress) {
                return choice.model(subject, progress);
            }

            @Override
            public boolean isGiven() {
                return false;
            }
        };
    }
}
