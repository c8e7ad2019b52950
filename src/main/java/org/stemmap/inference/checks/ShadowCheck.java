package org.stemmap.inference.checks;

import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;

/** Drops a departure that only mirrors the opposite one at shorter distances. */
final class ShadowCheck implements Check {
    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {

        if (isShadow(test, Direction.FEWER_NEIGHBORS)) {
            test.directions.remove(Direction.FEWER_NEIGHBORS);
            if (test.directions.isEmpty())
                test.withhold(test.hypothesis.followsTrend() ? Diagnostics.WIDE : Diagnostics.ONLY_SHADOW);
            else test.diagnostics.add(Diagnostics.SHADOW);
        } else if (test.directions.size() == 2
                && !test.hypothesis.isNullGiven()
                && isShadow(test, Direction.MORE_NEIGHBORS)) {
            test.directions.remove(Direction.MORE_NEIGHBORS);
            test.diagnostics.add(test.keepsPositions() ? Diagnostics.SHADOW_OF_PATCHES : Diagnostics.SHADOW_OF_SPACING);
        }
    }

    private static boolean isShadow(CheckedTest<?> test, Direction direction) {
        return test.directions.contains(direction) && test.result().isShadow(direction);
    }
}
