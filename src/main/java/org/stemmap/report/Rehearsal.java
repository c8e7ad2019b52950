package org.stemmap.report;

import org.stemmap.common.Progress;
import org.stemmap.figure.Page;
import org.stemmap.fit.NullChoices;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.SummaryFunctions;

/**
 * The usual analysis, run on invented stands whose results are thrown away. Java loads and compiles code when it is
 * first run, so the user's own first answer then comes sooner.
 */
public final class Rehearsal {
    /** After these, further rounds gain little. */
    public static final int ROUNDS = 10;

    private Rehearsal() {}

    /** The size of a round's stand. Round 0 is as short as it can be while it loads the code. */
    public static int stemsIn(int round) {
        return round == 0 ? 100 : 600;
    }

    public static void run(StemMap stand, int round, Progress progress) {
        boolean brief = round == 0;
        CheckedCurve curve = new CurveRequest(SummaryFunctions.L, new StemChoice("", "", ""), null, Double.NaN, 100)
                .run(
                        stand,
                        NullChoices.named("auto"),
                        TestSettings.global(brief ? 39 : TestSettings.USUAL_SIMULATIONS, round),
                        note -> {},
                        progress);
        progress.check();
        Result result =
                new Result(Figures.of(new Finding(curve).sentence(), curve, true), Summaries.curveWithVerdict(curve));
        ResultCodec.encode(result);
        Page page = result.figure.onScreen();
        progress.check();
        if (!brief) page.pixels(100);
    }
}
