package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.fit.NullChoices;
import org.stemmap.inference.questions.CheckedCurve;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.SummaryFunctions;

/** What the checks keep of the last stand must never show in the answer about another. */
class FurtherQuestionsTest {
    private static String answer(StemMap map) {
        CheckedCurve checked = new CurveRequest(SummaryFunctions.L, StemChoice.ALL, null, 12, 20)
                .run(map, NullChoices.AUTO, TestSettings.global(39, 1), note -> {}, Progress.NONE);
        return checked.word()
                + checked.verdict.diagnostics.stream().map(note -> note.text).toList()
                + Arrays.toString(checked.curve.upper());
    }

    @Test
    void anAnswerDoesNotDependOnWhatWasAskedBefore() {
        StemMap pond = NamedSituation.OPENING.stand(1);
        List<StemMap> maps = List.of(
                pond,
                new StemMap(pond.stems(), new RectanglePlot(0, 0, 60, 50), Unit.METRE),
                pond.with(pond.stems().at(pond.positions().map((x, y) -> new double[] {50 - x, y}))),
                pond.with(pond.stems().at(pond.positions().map((x, y) -> new double[] {Math.rint(x), Math.rint(y)}))));
        List<String> fresh = new ArrayList<>();
        for (StemMap map : maps) {
            answer(NamedSituation.STEEP_SLOPE.stand(1));
            fresh.add(answer(map));
        }
        for (int k = 0; k < maps.size(); k++) {
            answer(pond);
            assertEquals(fresh.get(k), answer(maps.get(k)));
        }
    }
}
