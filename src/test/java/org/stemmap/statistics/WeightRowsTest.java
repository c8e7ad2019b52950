package org.stemmap.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Stands;

class WeightRowsTest {
    @Test
    void aRowHoldsRipleysWeights() {
        Plot plot = new CirclePlot(500, -40, 20);
        WeightRows rows = new WeightRows(new EdgeProfiles(plot, 10, 100));
        Positions stems = plot.randomPositions(300, new SplittableRandom(1));
        for (int i = 0; i < stems.size(); i++) {
            int start = rows.label(stems.x(i), stems.y(i));
            double exact = 1 / plot.circleShare(stems.x(i), stems.y(i), 7.95);
            // The weight rises steeply where the circle just reaches the edge, and is least exact there.
            assertEquals(exact, rows.table[start + 80] / (double) WeightRows.ONE, 0.06 * exact);
        }
    }

    /** Which rows a thread has made before must not show in a result. */
    @Test
    void aTableThatWasBegunAnewHasTheSameRows() {
        Plot plot = Stands.track(80, 60);
        int bins = 512;
        WeightRows rows = new WeightRows(new EdgeProfiles(plot, 12, bins));
        Positions stems = plot.randomPositions(60_000, new SplittableRandom(1));
        int last = 0;
        int start = 0;
        for (int i = 0; i < stems.size(); i++) {
            int own = rows.label(stems.x(i), stems.y(i));
            if (own > start) last = i;
            start = Math.max(start, own);
        }
        char[] before = Arrays.copyOfRange(rows.table, start, start + bins + 1);
        rows.trim();
        int anew = rows.label(stems.x(last), stems.y(last));
        assertTrue(anew < start, "the table was not full: " + start);
        assertArrayEquals(before, Arrays.copyOfRange(rows.table, anew, anew + bins + 1));
    }
}
