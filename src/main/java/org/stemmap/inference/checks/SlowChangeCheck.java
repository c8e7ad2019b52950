package org.stemmap.inference.checks;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.inference.tests.Alternative;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;

/**
 * For a test of stems that stay where they stand: where their sizes, their types or their density change slowly across
 * the plot, the simulations keep that change. A trend can hide a departure as well as fake one, so for marks this check
 * does not wait for a departure.
 */
final class SlowChangeCheck implements Check {
    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        boolean confirming = test.hypothesis.slowChangeOnlyConfirms() || test.hypothesis.isNullGiven();
        boolean departed = !test.directions.isEmpty();
        if (!test.keepsPositions() || confirming && !departed) return;
        Predicate<SlowChange> worthTrying = departed ? SlowChange::isLikely : SlowChange::isEvident;
        if (test.hypothesis.slowChanges(test.design, test.progress).stream().noneMatch(worthTrying)) return;
        String subject = test.hypothesis.usesSizes() ? "The size of the trees" : "The share of each type";
        double scale = test.hypothesis.trendBandwidth(test.design.map.plot());
        Optional<Direction> patches = test.hypothesis.patches(test.design, test.progress);
        List<Direction> local = test.directions.stream()
                .filter(direction ->
                        patches.equals(Optional.of(direction)) || test.result().fadesWithin(direction, scale))
                .collect(Collectors.toList());
        if (departed && local.size() == test.directions.size()) return;
        Alternative near = test.design.alternative.upTo(scale);

        TestDesign design = test.design.keeping(Site.CHANGING).against(near);
        T second = test.run(design);
        boolean remains = second.shows(Direction.MORE_NEIGHBORS) || second.shows(Direction.FEWER_NEIGHBORS);
        if (confirming) remains = test.directions.stream().anyMatch(second::shows);
        if (!confirming && !local.stream().allMatch(second::shows)) {
            test.directions.retainAll(local);
            test.diagnostics.add(Diagnostics.slowChangeToo(subject));
            return;
        }
        if (!departed && !remains && patches.isPresent()) test.diagnostics.add(Diagnostics.UNSEEN_PATCH);
        if (confirming && remains || !departed && !remains) return;
        if (test.hypothesis.isNullGiven()) {
            test.diagnostics.add(Diagnostics.slowChangeIgnored(subject));
            return;
        }
        test.adopt(design, second);
        // A surface that follows patches leaves the opposite of them at its own scale.
        if (test.directions.size() == 2)
            test.directions.remove(Collections.max(test.directions, Comparator.comparingDouble(second::onset)));
        if (remains) test.diagnostics.add(Diagnostics.slowChangeKept(subject));
        else test.conclude(Verdict.State.TREND, confirming ? Diagnostics.SLOW_TIE : Diagnostics.slowChange(subject));
    }
}
