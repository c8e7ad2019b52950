package org.stemmap.inference.checks;

import java.util.Optional;
import java.util.Set;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plots;
import org.stemmap.stand.StemMap;

/**
 * Where the plot was guessed and may hold ground that was not mapped, a departure must hold within the stems' outline.
 */
final class GuessedPlotCheck implements Check {
    /** Fewer stems than this within their outline can confirm nothing. */
    private static final int FEWEST = 5;

    /** Pieces whose hull is so many times their own area stand well apart. */
    private static final double APART = 1.5;

    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        StemMap map = test.design.map;
        Set<Direction> directions = test.directions;
        if (test.keepsPositions()
                || test.verdict().rows().isPresent()
                || map.doubt(Doubt.Kind.SUBSET).isPresent()) return;
        if (!map.plotGuessed()) {
            if (!directions.isEmpty() && !test.hypothesis.isAboutSpecies() && StandSigns.isMostlyEmpty(map))
                test.diagnostics.add(Diagnostics.MOSTLY_EMPTY);
            return;
        }
        double hull = StandSigns.hullShare(map);
        boolean concave = hull > 1;
        if (concave && !directions.isEmpty()
                || directions.contains(Direction.MORE_NEIGHBORS) && StandSigns.hasGap(map)) {
            Optional<StemMap> inner = StandSigns.withinOutline(map).filter(stems -> test.isTestable(stems, FEWEST));
            directions.removeIf(direction -> (concave || direction == Direction.MORE_NEIGHBORS)
                    && !(inner.isPresent() && holds(test, inner.get(), direction)));
            if (directions.isEmpty()) {
                test.withhold(Diagnostics.GAPS);
                return;
            }
        } else if (directions.isEmpty() && hull > APART && Plots.pieces(map.plot()) > 1) {
            test.withhold(Diagnostics.PIECES);
            return;
        }
        if (concave) test.diagnostics.add(Diagnostics.CONCAVE);
    }

    /** At half the level, as one side of the first test had, since an outline still holds a little empty ground. */
    private static <T extends TestResult> boolean holds(CheckedTest<T> test, StemMap inner, Direction direction) {
        TestDesign design = test.design.on(inner).against(test.design.alternative.only(direction));

        TestSettings stricter = test.settings.halved();

        T second = test.run(test.hypothesis, design, stricter, test.progress);
        return second.shows(direction) && stricter.rejects(second.p());
    }
}
