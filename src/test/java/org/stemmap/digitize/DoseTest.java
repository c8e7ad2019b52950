package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** How far teaching goes and which threshold it sets, from scores and heats that are given. */
class DoseTest {
    @Test
    void aModestGainOnAHardStandEarnsMoreTrainingUnlessTheImageIsCoarseOrTheTreesAreFew() {
        assertTrue(Dose.earnedBy(0.58, 0.66, 80, false).orElseThrow().steps > 0);
        assertEquals(0, Dose.earnedBy(0.58, 0.66, 80, true).orElseThrow().steps);
        assertEquals(0, Dose.earnedBy(0.58, 0.66, 35, false).orElseThrow().steps);
        assertEquals(Dose.THOROUGH, Dose.earnedBy(0.1, 0.8, 35, true).orElseThrow());
    }

    @Test
    void aSmallGainCountsOnlyWhereLittleIsLeftToGainOrToLose() {
        assertTrue(Dose.earnedBy(0.96, 0.98, 100, false).isPresent());
        assertTrue(Dose.earnedBy(0.6, 0.62, 100, false).isPresent());
        assertFalse(Dose.earnedBy(0.8, 0.82, 100, false).isPresent());
        assertFalse(Dose.earnedBy(0.96, 0.98, 40, false).isPresent());
        assertFalse(Dose.earnedBy(0.96, 0.96, 100, false).isPresent());
    }

    /** The heats of 100 trees and of 50 other peaks. */
    private static double[] heats(double ofTrees, double ofOthers) {
        return DoubleStream.concat(
                        DoubleStream.generate(() -> ofOthers).limit(50),
                        DoubleStream.generate(() -> ofTrees).limit(100))
                .toArray();
    }

    @Test
    void theThresholdPartsTheTreesFromTheRestHoweverSureTheNetworksAre() {
        for (double[] heat : new double[][] {{0.9, 0.1}, {0.85, 0.4}, {0.3, 0.15}}) {
            double threshold = TaughtThreshold.of(heats(heat[0], heat[1]), 100);
            assertTrue(threshold < heat[0] && threshold > heat[1], "" + threshold);
        }
    }

    @Test
    void networksThatFindTooFewCrownsStillLeaveRoughGroundAlone() {
        assertTrue(TaughtThreshold.of(new double[] {0.9, 0.8}, 100) > Peaks.FAINTEST);
    }
}
