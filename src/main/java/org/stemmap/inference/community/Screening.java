package org.stemmap.inference.community;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.inference.checks.CheckedTest;
import org.stemmap.inference.checks.Diagnostics;
import org.stemmap.inference.checks.StandSigns;
import org.stemmap.inference.checks.Verdict;
import org.stemmap.inference.tests.SequentialTest;
import org.stemmap.inference.tests.TestSettings;

/**
 * Many tests of one number each, with checked verdicts and with p-values adjusted by Benjamini and Hochberg. Immutable.
 */
public final class Screening {
    private static final double LEVEL = 0.05;

    /** Between these multiples of the level, an adjusted p-value could well be on its other side with another seed. */
    private static final double CLEARLY_BELOW = 0.4;

    private static final double CLEARLY_ABOVE = 3;

    /** Among more tests than this, the plainly usual ones are not simulated long. */
    private static final int MANY = 500;

    /** What one test came to. */
    public static final class Row {
        public final String first;
        public final String second;
        public final int stems;
        public final double observed;
        public final double expected;
        /** The middle 95% of the simulations. */
        public final double low;

        public final double high;
        public final double p;
        public final double adjusted;
        public final Verdict verdict;

        Row(RowTest asked, SequentialTest tally, double adjusted, Verdict verdict) {
            first = asked.first;
            second = asked.second;
            stems = asked.stand.count(asked.types);
            observed = asked.observed();
            expected = asked.expected();
            low = tally.limit(2.5);
            high = tally.limit(97.5);
            p = tally.p();
            this.adjusted = adjusted;
            this.verdict = adjusted <= LEVEL + 1e-12 ? verdict : verdict.unclaimed();
        }

        /** Whether it departs by itself, and only just fails to among the other tests. */
        public boolean isNearMiss() {
            return !verdict.isWithheld() && p <= LEVEL && adjusted > LEVEL + 1e-12 && adjusted <= 2 * LEVEL;
        }
    }

    public final List<Row> rows;
    public final List<String> warnings = new ArrayList<>();
    /** The most that any test ran. */
    public final int simulations;

    /** Without a number of simulations, they stop once every test is settled or rejected. */
    Screening(
            Species stand, List<RowTest> cases, Optional<Integer> given, long seed, boolean checks, Progress progress) {
        TestSettings test =
                TestSettings.global(given.orElse(needed(cases.size())), seed).withChecks(checks);
        boolean enough = !given.isPresent();
        Optional<Species> inner = checks && test.simulations > 0 ? stand.withinOutline() : Optional.empty();
        int first = Math.min(TestSettings.USUAL_SIMULATIONS, test.simulations);
        TestSettings opening = test.withSimulations(enough ? null : (Integer) first);
        SequentialTest[] tallies = new SequentialTest[cases.size()];
        Progress serial = progress.serial();
        // One species may well keep to a corner of the plot. All of them together hardly do.
        boolean mostlyEmpty = checks && StandSigns.isMostlyEmpty(stand.whole);
        if (mostlyEmpty) warnings.add(Diagnostics.MOSTLY_EMPTY.text);
        List<Verdict> verdicts = Parallel.map(cases.size(), progress.part(0, 0.6), c -> {
            RowTest asked = cases.get(c).in(stand, cases.size() > MANY);
            CheckedTest<SequentialTest> checked = asked.checked(opening, serial);
            tallies[c] = checked.result();
            Verdict verdict = checked.verdict().on(stand.whole);
            if (checks && !verdict.directions().isEmpty())
                verdict = asked.caveat().map(verdict::noting).orElse(verdict);
            if (mostlyEmpty) verdict = verdict.noting(Diagnostics.MOSTLY_EMPTY);
            boolean holds = verdict.directions().isEmpty()
                    || !inner.isPresent()
                    || inner.get().hasEnough(asked.types)
                            && asked.in(inner.get(), false)
                                    .checked(opening, serial)
                                    .verdict()
                                    .claims(verdict.directions().get(0));
            return holds ? verdict : verdict.withheld(Diagnostics.GAPS);
        });
        for (int most = first; most < test.simulations && !(enough && isDecided(tallies)); ) {
            int upTo = Math.min(test.simulations, 5 * most + 4);
            Parallel.each(
                    tallies.length,
                    progress.part(0.6 + 0.4 * most / test.simulations, 0.6 + 0.4 * upTo / test.simulations),
                    c -> tallies[c].run(upTo, serial));
            most = upTo;
        }
        boolean decided = enough && isDecided(tallies);
        if (opening.allowsMore() && tallies.length > 1)
            lookCloser(tallies, verdicts, stand, test.simulations, progress.part(1, 1));
        double[] adjusted = adjusted(tallies);
        rows = Collections.unmodifiableList(IntStream.range(0, tallies.length)
                .mapToObj(c -> new Row(cases.get(c), tallies[c], adjusted[c], verdicts.get(c)))
                .collect(Collectors.toList()));
        simulations = Arrays.stream(tallies)
                .mapToInt(SequentialTest::simulations)
                .max()
                .orElse(0);
        int together = (int) Math.ceil(2.0 / (test.simulations + 1) * cases.size() / LEVEL - 1e-9);
        if (test.simulations > 0 && together > 1 && !decided)
            warnings.add(
                    "Too few simulations: with " + Numbers.count(test.simulations) + ", the adjusted test can reject "
                            + (together > cases.size()
                                    ? "nothing"
                                    : "only where at least " + together + " rows depart together")
                            + ". Use " + Numbers.count(needed(cases.size())) + ".");
    }

    /** Runs the rows whose adjusted p-value is borderline again, with random numbers that follow from the stand. */
    private static void lookCloser(
            SequentialTest[] tallies, List<Verdict> verdicts, Species stand, int simulations, Progress progress) {
        double[] adjusted = adjusted(tallies);
        long seed = TestSettings.seedOf(stand.whole.positions());
        Parallel.each(tallies.length, progress, c -> {
            if (verdicts.get(c).directions().isEmpty()
                    || adjusted[c] < CLEARLY_BELOW * LEVEL
                    || adjusted[c] > CLEARLY_ABOVE * LEVEL) return;
            double threshold = LEVEL * tallies[c].p() / adjusted[c];
            tallies[c] = tallies[c].restarted(seed + c, threshold).run(simulations, progress.serial());
        });
    }

    /** The simulations with which a single one of so many tests can be rejected, as far as the limit allows. */
    private static int needed(int tests) {
        return (int) Numbers.clamp(Math.ceil(4 / LEVEL * tests / 1000) * 1000 - 1, 999, Limits.SIMULATIONS);
    }

    private static boolean isDecided(SequentialTest[] tallies) {
        double[] adjusted = adjusted(tallies);
        return IntStream.range(0, tallies.length).allMatch(c -> tallies[c].isSettled() || adjusted[c] <= LEVEL / 2);
    }

    private static double[] adjusted(SequentialTest[] tallies) {
        int[] order = IntStream.range(0, tallies.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> tallies[c].p()))
                .mapToInt(c -> c)
                .toArray();
        double[] adjusted = new double[order.length];
        double least = 1;
        for (int rank = order.length; rank > 0; rank--) {
            least = Math.min(least, tallies[order[rank - 1]].p() * order.length / rank);
            adjusted[order[rank - 1]] = least;
        }
        return adjusted;
    }
}
