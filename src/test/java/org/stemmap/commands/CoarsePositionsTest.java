package org.stemmap.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stemmap.testing.Checks.assertContains;

import org.junit.jupiter.api.Test;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Stands;

/** Verdicts on maps whose positions are far coarser than the spacing of their stems. */
class CoarsePositionsTest extends CommandCase {
    @Test
    void stemsThatAreKnownOnlyByTheirQuadratHaveNoNearestNeighbours() {
        Positions quadrats = Stands.random(Stands.square(100), 400, 1)
                .positions()
                .map((x, y) -> new double[] {20 * Math.floor(x / 20) + 10, 20 * Math.floor(y / 20) + 10});
        show(new StemMap(new Stems(quadrats), Stands.square(100), Unit.METRE));
        assertEquals(
                "inconclusive",
                run(PatternIndices.class, "seed=1 simulations=39").table.getStringValue("hopkins_verdict", 0));
        assertContains(log, "Hopkins undefined (inconclusive)", "nearly every stem shares");
    }
}
