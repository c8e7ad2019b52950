package org.stemmap.inference.checks;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.stemmap.inference.nulls.Measuring;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;

/** Allows for how positions were taken: rounded, in whatever coordinates, and once for each stem of a forked tree. */
final class MeasuringCheck implements Check {
    /** Beyond what rounding explains, this share of repeated positions is taken for forks before any test. */
    private static final double MANY_REPEATS = 0.02;

    /** With fewer stems to a node than this, a grid with no shared node may be either planted or rounded. */
    private static final double SPARSE_GRID = 0.5;

    /** With more stems to a node than this, hardly any stem has a node to itself, and nearest stems tell nothing. */
    private static final double CROWDED_GRID = 5;

    private final List<Diagnostic> found = new ArrayList<>();
    private TestDesign unmeasured;

    /** The design with each position once. */
    private TestDesign once;

    /** The rounding that the first test allowed for. */
    private Measuring first;

    private boolean searched;
    private boolean takenOnce;
    private int repeats;
    private int left;
    private double expectedRepeats;

    /** The long search is made at once only where shared positions point to rounding. A clean stand is spared it. */
    @Override
    public void prepare(CheckedTest<?> test) {
        StemMap map = Repeats.unjittered(test.design.map);
        unmeasured = test.design.on(map);
        Measuring measuring;
        if (test.hypothesis.isNullGiven()) {
            searched = true;
            measuring = test.keepsPositions() ? Measuring.EXACT : Measuring.anyGrid(map);
        } else if (map.positions().duplicates() > 0) {
            searched = true;
            measuring = Measuring.searched(map, test.progress);
        } else {
            searched = test.keepsPositions();
            measuring = searched ? Measuring.EXACT : Measuring.commonGrid(map);
        }
        first = measuring;
        test.design = designed(test, measuring);
    }

    private TestDesign designed(CheckedTest<?> test, Measuring measuring) {
        found.clear();
        boolean moves = !test.keepsPositions();
        StemMap map = measuring.isExact() || !moves ? unmeasured.map : measuring.tidied();
        TestDesign all = unmeasured.on(map).measured(measuring);
        if (measuring.isCoarse() && moves) found.add(Diagnostics.rounded(measuring.describe()));
        List<StemMap> types = test.hypothesis.types(map);
        // On a coarse grid two types share nodes by chance, and must go on doing so.
        boolean byType = moves ? measuring.isCoarse() || types.size() == 1 : test.hypothesis.usesSizes();
        StemMap single = Repeats.once(map, byType ? test.hypothesis.typeMark() : "", !moves && measuring.isCoarse());
        once = all.on(single).measured(measuring.oncePerNode());
        left = test.isTestable(single, 2) ? count(test.hypothesis.types(single)) : 0;
        repeats = left == 0 ? 0 : count(types) - left;
        expectedRepeats = byType
                ? types.stream().mapToDouble(measuring::expectedRepeats).sum()
                : measuring.expectedRepeats(map) * count(types) / map.size();
        boolean many =
                repeats - expectedRepeats > Math.max(MANY_REPEATS * count(types), 2.5 * Math.sqrt(expectedRepeats));
        if (many)
            found.add(
                    measuring.isCoarse() ? Diagnostics.sharedNodes(repeats, left) : Diagnostics.repeats(repeats, left));
        takenOnce = many || repeats == 0 && map.doubt(Doubt.Kind.MERGED).isPresent();
        return takenOnce ? once : all;
    }

    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        if (!searched && !test.directions.isEmpty()) {
            Measuring measuring = Measuring.searched(unmeasured.map, test.progress);
            if (!measuring.signature().equals(first.signature())) {
                TestDesign design = designed(test, measuring).against(test.design.alternative);
                test.adopt(design, test.run(design));
            }
        }
        test.diagnostics.addAll(found);
        Measuring used = test.design.measuring;
        if (test.hypothesis.seesOnlyNearest() && test.directions.isEmpty() && used.occupancy() > CROWDED_GRID)
            test.withhold(Diagnostics.tooCoarse(used.describe()));
        if (takenOnce || test.directions.isEmpty()) return;
        once = once.against(test.design.alternative);
        if (repeats > expectedRepeats) reviewFewForks(test);
        else if (repeats == 0) reviewSparseGrid(test);
    }

    /** Forks add close pairs, and pairs that are alike in any way. */
    private <T extends TestResult> void reviewFewForks(CheckedTest<T> test) {
        Set<Direction> suspect = EnumSet.copyOf(test.directions);
        if (!test.keepsPositions()) suspect.remove(Direction.FEWER_NEIGHBORS);
        if (suspect.isEmpty()) return;
        T second = test.run(once);
        if (suspect.stream().allMatch(second::shows)) return;
        test.adopt(once, second);
        test.diagnostics.add(Diagnostics.repeats(repeats, left));
    }

    private <T extends TestResult> void reviewSparseGrid(CheckedTest<T> test) {
        Measuring measuring = test.design.measuring;
        Direction fewer = Direction.FEWER_NEIGHBORS;
        boolean suspect = !test.keepsPositions()
                && measuring.isCoarse()
                && expectedRepeats > 2
                && test.directions.contains(fewer)
                && measuring.occupancy() < SPARSE_GRID;
        if (!suspect || test.run(once.against(once.alternative.only(fewer))).shows(fewer)) return;
        test.directions.remove(fewer);
        if (test.directions.isEmpty()) test.withhold(Diagnostics.lattice(measuring.describe()));
    }

    private static int count(List<StemMap> types) {
        return types.stream().mapToInt(StemMap::size).sum();
    }
}
