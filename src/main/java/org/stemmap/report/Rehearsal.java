package org.stemmap.report;

import java.util.SplittableRandom;
import org.stemmap.common.Progress;
import org.stemmap.figure.Page;
import org.stemmap.fit.NullChoices;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.SummaryFunctions;

/**
 * The usual analysis, run on invented stands whose results are thrown away. Java loads and compiles code when it is
 * first run, so the user's own first analysis is then several times as quick. It shares nothing with that analysis.
 */
public final class Rehearsal {
    /** After these, further rounds gain little. */
    public static final int ROUNDS = 10;

    private static final double SIDE = 100;

    private Rehearsal() {}

    /** Round 0 is as short as it can be while it loads the code. The others go through the shapes of plot. */
    public static void run(int round, Progress progress) {
        boolean brief = round == 0;
        CheckedCurve curve = new CurveRequest(SummaryFunctions.L, new StemChoice("", "", ""), null, Double.NaN, 100)
                .run(
                        stand(round, brief ? 120 : 600),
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

    /** With positions to a decimetre, as in a field file. In every other round the stems stand in small groups. */
    private static StemMap stand(int round, int stems) {
        Plot plot = plot(round);
        SplittableRandom random = new SplittableRandom(round);
        int group = round % 2 == 0 ? 6 : 1;
        Positions middles = plot.randomPositions(stems, random);
        double[] x = new double[stems];
        double[] y = new double[stems];
        for (int i = 0; i < stems; i++) {
            x[i] = Math.rint(10 * (middles.x(i / group) + random.nextDouble(-3, 3))) / 10;
            y[i] = Math.rint(10 * (middles.y(i / group) + random.nextDouble(-3, 3))) / 10;
        }
        return new StemMap(new Stems(new Positions(x, y)).inside(plot), plot, Unit.METRE);
    }

    private static Plot plot(int round) {
        if (round % 3 == 0) return new RectanglePlot(0, 0, SIDE, SIDE);
        if (round % 3 == 1) return new CirclePlot(0, 0, SIDE / 2);
        return PolygonPlot.of(new Positions(new double[] {0, SIDE, SIDE, 0}, new double[] {0, 0, SIDE, SIDE / 2}));
    }
}
