package org.stemmap.inference.checks;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.stemmap.inference.tests.Alternative;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.stand.StemMap;

/**
 * The stems of a forked tree are often mapped a hand's breadth apart. Where a minority of the stems stand so, mostly in
 * twos, a departure must hold with each such tree taken once.
 */
final class NearForkCheck implements Check {
    private static final double FORK_METRES = 0.3;

    /** In a dense stand a fork is no wider than this share of the mean spacing. */
    private static final double FORK_SPACINGS = 0.12;

    /** The share of the stems that are further stems of a tree. Beyond the most, they are clumps and no forks. */
    private static final double FEWEST = 0.04;

    private static final double MOST = 0.3;

    /** In widths of a fork: a test that ends sooner has too little left without them. */
    private static final double LEAST_REACH = 4;

    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        Set<Direction> suspect = EnumSet.noneOf(Direction.class);
        suspect.addAll(test.directions);
        if (!test.keepsPositions()) suspect.remove(Direction.FEWER_NEIGHBORS);
        StemMap map = test.design.map;
        if (suspect.isEmpty() || test.hypothesis.isNullGiven() || !map.unit().isLength()) return;
        double width = Math.min(FORK_METRES / map.unit().metres(), FORK_SPACINGS / Math.sqrt(map.density()));
        if (test.design.measuring.resolution() > width / 2) return;
        int[] first = Repeats.firstWithin(map.positions(), width, test.progress);
        StemMap trees = map.with(map.stems().filter(i -> first[i] == i));
        int further = map.size() - trees.size();
        // Clusters bring close pairs too, but at twice the width they bring three times as many again.
        int[] wider = Repeats.firstWithin(trees.positions(), 2 * width, test.progress);
        long beyond =
                IntStream.range(0, wider.length).filter(i -> wider[i] != i).count();
        boolean forks = further >= Math.max(3, FEWEST * map.size()) && further <= MOST * map.size() && further > beyond;
        if (!forks || !test.isTestable(trees, 2)) return;
        TestDesign design = test.design.on(trees);
        // Taking each tree once leaves no pair closer than a fork, which must not pass for even spacing.
        if (!test.keepsPositions()) design = design.against(design.alternative.only(Direction.MORE_NEIGHBORS));
        T second = test.run(design);
        if (suspect.stream().allMatch(second::shows)) return;
        if (test.directions.equals(suspect)) test.adopt(design, second);
        else if (canLookBeyond(test, width)) {
            // Too few pairs beyond the forks may be their shadow or true spacing, which only the trees can tell.
            Alternative asked = test.design.alternative;
            TestDesign apart = test.design.on(trees).against(asked.from(Math.max(asked.from, width)));
            test.adopt(apart, test.run(apart));
        } else test.directions.removeAll(suspect);

        test.diagnostics.add(Diagnostics.nearForks(further, map.unit().length(width)));
    }

    /** Whether the pairs within a fork's width can be left out of the test, and enough distances remain. */
    private static boolean canLookBeyond(CheckedTest<?> test, double width) {
        return !test.hypothesis.seesOnlyNearest() && test.hypothesis.reach() > LEAST_REACH * width;
    }
}
