package org.stemmap.forms;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;

/** A rehearsal that fails tells nobody, so only this test would notice. */
class WarmUpTest {
    @Test
    void eachShapeOfPlotIsImportedAndAnalysedToTheEnd() {
        for (int round : new int[] {0, 1, 2}) assertDoesNotThrow(() -> WarmUp.run(round, Progress.NONE));
    }

    @Test
    void itGivesWay() {
        Runnable cancel = () -> {
            throw new CancellationException();
        };
        assertThrows(CancellationException.class, () -> WarmUp.run(1, Progress.of(share -> {}, cancel, 1)));
    }
}
