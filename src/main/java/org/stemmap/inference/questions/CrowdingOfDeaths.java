package org.stemmap.inference.questions;

import java.util.function.Function;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.tests.Departure;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.SummaryFunction;
import org.stemmap.statistics.SummaryFunctions;

/**
 * The second look that a test of deaths takes: whether the dead stood in more crowded places than the living. Their
 * pairs with the living hardly show that, and Kdot does.
 */
final class CrowdingOfDeaths {
    /** The share of the level at which Kdot alone gives the verdict, so that both tests together seldom err. */
    private static final double SHARE_OF_LEVEL = 0.2;

    static final SummaryFunction KDOT = SummaryFunctions.named("Kdot");

    private CrowdingOfDeaths() {}

    /** The first test, with what Kdot adds to it. */
    static CheckedCurve added(
            CheckedCurve first, CurveRequest request, StemMap map, TestSettings test, Progress progress) {
        StemChoice dead = request.choice.befallen(map);
        CurveRequest crowding = new CurveRequest(
                KDOT, dead, null, first.curve.settings.distances.rmax, first.curve.settings.distances.steps);
        Function<TestSettings, CheckedCurve> run = settings ->
                crowding.run(map, NullChoice.usual(NullChoice.RANDOM, true), settings, note -> {}, progress);
        CheckedCurve found = run.apply(test);
        // The seed must not decide on which side of the stricter level it falls.
        TestSettings strict = test.withAlpha(SHARE_OF_LEVEL * test.alpha);
        boolean plain = found.verdict.directions().stream().anyMatch(found.curve::showsPlainly);
        if (found.curve.test.allowsMore() && strict.isBorderline(found.curve.p) && !plain)
            found = run.apply(test.closerLook(map.positions()));
        if (found.verdict.directions().isEmpty())
            return first.noting(new Diagnostic(
                    "",
                    "Counting trees of every kind, " + found.subject
                            + " have no more or fewer close neighbours than chance or a trend would give them (Kdot).",
                    false));
        boolean decides = strict.rejects(found.curve.p);
        Departure most = found.departure();
        String place = most.direction == Direction.MORE_NEIGHBORS ? "more crowded" : "more open";
        String text = Words.capitalized(found.subject) + (decides ? " stand in " : " may stand in ") + place
                + " places than the others: they have " + Numbers.rounded(most.effect, 3)
                + " times the usual neighbours within " + found.unit.length(most.scale) + " (Kdot, p = "
                + Numbers.rounded(found.curve.p, 2) + "). The curve of that test is function=Kdot first="
                + dead.first + ".";
        return new CheckedCurve(
                first.curve,
                first.verdict.noting(new Diagnostic("", text, false)),
                first.asked,
                first.subject,
                decides ? found : null);
    }
}
