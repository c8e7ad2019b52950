package org.stemmap.inference.community;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.CheckedTest;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.HypothesisTest;
import org.stemmap.inference.checks.StandSigns;
import org.stemmap.inference.checks.TestDesign;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.tests.SequentialTest;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.StemPattern;

/** The test of one number that gives one row of a screening. */
abstract class RowTest implements HypothesisTest<SequentialTest> {
    final Species stand;

    /** The values of the mark that gives the types; none for all stems. */
    final List<String> types;

    /** The two columns that name the row. The second may be empty. */
    final String first;

    final String second;

    /** Whether a row that is plainly usual may stop before the first round of simulations is over. */
    private final boolean hurried;

    RowTest(Species stand, List<String> types, String second, boolean hurried) {
        this.stand = stand;
        this.types = types;
        first = types.isEmpty() ? "all" : types.get(0);
        this.second = second;
        this.hurried = hurried;
    }

    /** The same test on the same types of another stand. */
    abstract RowTest in(Species other, boolean inHurry);

    /** The statistic of all the row's stems, before any check leaves some out. */
    abstract double observed();

    /** Its value where the null hypothesis holds. */
    abstract double expected();

    /** What must be said wherever this row claims something. */
    Optional<Diagnostic> caveat() {
        return Optional.empty();
    }

    final CheckedTest<SequentialTest> checked(TestSettings test, Progress progress) {
        return new CheckedTest<>(this, stand.only(types), test, progress);
    }

    /** Runs simulations whose seed follows from the row's types, so that its p-value does not depend on the others. */
    final SequentialTest simulated(
            double observed,
            Supplier<ToDoubleFunction<SplittableRandom>> simulations,
            TestDesign design,
            TestSettings test,
            Progress progress) {
        long seed = new SplittableRandom(test.streamSeed + 31L * types.hashCode()).nextLong();
        boolean opening = test.simulations <= TestSettings.USUAL_SIMULATIONS;
        int least = hurried && opening && design.site == Site.EVEN ? 0 : test.simulations;
        return new SequentialTest(observed, simulations, design.alternative, test, least, seed)
                .run(test.simulations, progress)
                .widened(design.site);
    }

    final StemPattern pattern(StemMap map) {
        List<StemMap> each = types(map);
        return StemPattern.of(
                each.get(0).positions(), each.size() == 2 ? each.get(1).positions() : Positions.NONE);
    }

    @Override
    public final List<StemMap> types(StemMap map) {
        if (types.size() < 2) return Collections.singletonList(map);
        Mark mark = map.stems().marks().get(0);
        return types.stream()
                .map(type -> map.with(map.stems().filter(i -> mark.text(i).equals(type))))
                .collect(Collectors.toList());
    }

    @Override
    public final StandSigns signs(StemMap map) {
        return stand.signs();
    }

    @Override
    public final boolean hasTwoTails() {
        return true;
    }

    @Override
    public final boolean isAboutSpecies() {
        return true;
    }

    @Override
    public final String typeMark() {
        return stand.by;
    }
}
