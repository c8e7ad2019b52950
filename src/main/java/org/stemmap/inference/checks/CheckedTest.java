package org.stemmap.inference.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/**
 * Runs a test, and lets each {@link Check} try its dull explanation of a departure before that is reported. What one
 * check adds to the design stays there for the next. docs/analysis.md tells what each does.
 */
public final class CheckedTest<T extends TestResult> {
    /** In their order: measuring, then the pattern that was there before, then the plot and the site. */
    private static final List<Supplier<Check>> CHECKS = Arrays.asList(
            MeasuringCheck::new,
            NearForkCheck::new,
            CrownCheck::new,
            PlantingCheck::new,
            ShadowCheck::new,
            SamplingCheck::new,
            RowsCheck::new,
            GuessedPlotCheck::new,
            SiteCheck::new,
            SlowChangeCheck::new);

    /** The map as the user has it. */
    final StemMap original;

    final HypothesisTest<T> hypothesis;
    final TestSettings settings;
    final Progress progress;
    final List<Diagnostic> diagnostics = new ArrayList<>();

    /** The departures that have held so far. */
    final Set<Direction> directions = EnumSet.noneOf(Direction.class);

    /** The design of the test that the verdict rests on. */
    TestDesign design;

    private T result;
    private Verdict.State state = Verdict.State.STANDS;

    /** The rows that the stems stand in, or null if none were found. */
    private Rows rows;

    public CheckedTest(HypothesisTest<T> hypothesis, StemMap map, TestSettings settings, Progress progress) {
        original = map;
        this.hypothesis = hypothesis;
        this.settings = settings;
        this.progress = progress.part(0.8, 1);
        design = new TestDesign(map);
        if (settings.simulations == 0) state = Verdict.State.UNTESTED;
        if (settings.simulations == 0 || !settings.checks) adopt(design, hypothesis.run(design, settings, progress));
        else {
            List<Check> checks = CHECKS.stream().map(Supplier::get).collect(Collectors.toList());
            checks.forEach(check -> check.prepare(this));
            adopt(design, run(hypothesis, design, progress.part(0, 0.8)));
            for (Check check : checks) {
                if (state == Verdict.State.STANDS) check.review(this);
            }
            int needed = settings.fewestToReject(hypothesis.hasTwoTails());
            if (settings.simulations < needed && directions.isEmpty() && state == Verdict.State.STANDS)
                withhold(Diagnostics.tooFew(settings, needed));
        }
        for (Doubt doubt : map.doubts()) {
            if (bears(doubt) && diagnostics.stream().noneMatch(known -> known.text.equals(doubt.text)))
                diagnostics.add(Diagnostics.of(doubt, ""));
        }
    }

    /** The test that the verdict rests on. */
    public T result() {
        return result;
    }

    public Verdict verdict() {
        return new Verdict(state, directions, diagnostics, design.map, rows);
    }

    private boolean bears(Doubt doubt) {
        switch (doubt.kind) {
            case MERGED:
            case JITTERED:
            case CROWNS:
            case SUBSET:
                return false;
            case SIZES:
                return hypothesis.usesSizes();
            case DEAD:
                return !Vitality.befalls(hypothesis.typeMark(), Collections.emptyList());
            default:
                return true;
        }
    }

    T run(TestDesign other) {
        return run(hypothesis, other, progress);
    }

    /**
     * Where the count of simulations was left to us, a test ends early if the stand is plainly usual, and is run again
     * with more simulations if its result is borderline.
     */
    <R extends TestResult> R run(HypothesisTest<R> test, TestDesign other, Progress own) {
        return run(test, other, settings, own);
    }

    <R extends TestResult> R run(HypothesisTest<R> test, TestDesign other, TestSettings with, Progress own) {
        if (!with.allowsMore() || hypothesis.isNullGiven()) return test.run(other, with, own);
        R first = runUntilSettled(test, other, with, own);
        if (!first.isBorderline()) return first;
        // Only so near the level does it matter that some simulations show a trend by chance.
        TestDesign closer = other.site == Site.EVEN ? other.keeping(Site.LEVEL) : other;
        return runUntilSettled(test, closer, with.closerLook(other.map.positions()), progress);
    }

    private static <R extends TestResult> R runUntilSettled(
            HypothesisTest<R> test, TestDesign other, TestSettings with, Progress own) {
        if (!test.keepsSimulations()) return test.run(other, with, own);
        R early = test.run(other, with.firstPart(), own.part(0, 0.5));
        return with.endsEarlyAt(early.p()) ? early : test.run(other, with, own.part(0.5, 1));
    }

    /** Rests the verdict on another test. */
    void adopt(TestDesign other, T itsResult) {
        design = other;
        result = itsResult;
        directions.clear();
        Arrays.stream(Direction.values()).filter(itsResult::shows).forEach(directions::add);
    }

    void withhold(Diagnostic why) {
        conclude(Verdict.State.INCONCLUSIVE, why);
    }

    /** Ends the checks with no departure claimed. */
    void conclude(Verdict.State end, Diagnostic why) {
        state = end;
        directions.clear();
        diagnostics.remove(Diagnostics.SHADOW);
        diagnostics.add(0, why);
    }

    void findRows(Rows found) {
        rows = found;
    }

    List<StemMap> types() {
        return hypothesis.types(design.map);
    }

    boolean keepsPositions() {
        return design.labelling || hypothesis.keepsPositions();
    }

    /** Whether each type has this many stems in a map. */
    boolean isTestable(StemMap map, int fewest) {
        try {
            return hypothesis.types(map).stream().allMatch(type -> type.size() >= fewest);
        } catch (StemMapException e) {
            return false;
        }
    }
}
