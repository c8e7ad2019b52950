package org.stemmap.inference.checks;

import java.util.EnumSet;
import java.util.List;
import org.stemmap.common.Progress;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/**
 * Keeps the positions that were there before the types. Where the stems together are evenly spaced, any two types among
 * them seem to repel each other, so the types are dealt out over the stems as they stand.
 */
final class PlantingCheck implements Check {
    /**
     * Stems of one type may be keeping apart too, if no more than this share of the expected have a close neighbour.
     */
    private static final double LACKING = 0.75;

    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        if (test.directions.isEmpty() || test.keepsPositions() || !test.hypothesis.assumesEvenDensity()) return;
        List<StemMap> types = test.types();
        boolean planted;
        if (types.size() == 2) {
            Positions both = types.get(0).positions().plus(types.get(1).positions());
            StandSigns together = new StandSigns(test.design.map.with(new Stems(both)));
            planted = together.isEvenlySpaced(test.progress)
                    || together.rows(test.progress).isPresent();
        } else {
            StandSigns stand = test.hypothesis.signs(test.design.map);
            planted = test.hypothesis.isAboutSpecies()
                    && stand.size() > test.original.size()
                    && stand.rows(test.progress).isPresent();
        }
        if (test.hypothesis.isNullGiven()) {
            if (planted) test.diagnostics.add(Diagnostics.PLANTING_IGNORED);
            return;
        }
        // Trunks keep any two trees apart, even where that is too slight to show in the stand as a whole.
        boolean apart = types.size() == 2
                && test.directions.equals(EnumSet.of(Direction.FEWER_NEIGHBORS))
                && eachKeepsApart(types, test.result().onset(Direction.FEWER_NEIGHBORS), test.progress);
        if (!planted && !apart) return;
        TestDesign design = test.design.byLabelling();
        // Where each type was taken once at a position, only stems of different types still share one, and would seem
        // to attract.
        if (design.map.size() < test.original.size()) design = design.on(Repeats.once(design.map, "", true));
        if (!test.isTestable(design.map, 2)) return;
        T second = test.run(design);
        if (!planted && (second.shows(Direction.FEWER_NEIGHBORS) || second.shows(Direction.MORE_NEIGHBORS))) return;
        test.adopt(design, second);
        test.diagnostics.add(planted ? Diagnostics.PLANTED : Diagnostics.ALL_KEEP_APART);
    }

    /**
     * Whether stems also lack neighbours of their own type within a distance. With no distance, that cannot be told.
     */
    private static boolean eachKeepsApart(List<StemMap> types, double distance, Progress progress) {
        double found = 0;
        double expected = 0;
        for (StemMap type : types) {
            StandSigns signs = new StandSigns(type);
            found += signs.withNeighbour(distance, progress);
            expected += signs.expectedWithNeighbour(distance);
        }
        return found <= LACKING * expected;
    }
}
