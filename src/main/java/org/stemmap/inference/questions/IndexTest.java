package org.stemmap.inference.questions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.inference.checks.CheckedTest;
import org.stemmap.inference.checks.Diagnostic;
import org.stemmap.inference.checks.Diagnostics;
import org.stemmap.inference.checks.HypothesisTest;
import org.stemmap.inference.checks.StandSigns;
import org.stemmap.inference.checks.TestDesign;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.NullModels;
import org.stemmap.inference.tests.Alternative;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.DistanceIndices;
import org.stemmap.statistics.Reading;
import org.stemmap.statistics.StemPattern;

/** A stand's distance indices, each with a checked Monte Carlo test against complete randomness. Immutable. */
public final class IndexTest {
    private final Map<DistanceIndices.Index, CheckedTest<Ranked>> tests = new EnumMap<>(DistanceIndices.Index.class);

    private final TestSettings settings;

    public IndexTest(StemMap map, TestSettings test, Progress progress) {
        Shared shared = new Shared();
        settings = test;
        for (DistanceIndices.Index index : DistanceIndices.Index.values())
            tests.put(
                    index,
                    new CheckedTest<>(
                            new IndexHypothesis(index, shared),
                            map.analysable(),
                            test,
                            progress.part(index.ordinal() == 0 ? 0 : 1, 1)));
    }

    public double value(DistanceIndices.Index index) {
        return tests.get(index).result().value;
    }

    /** NaN without simulations. */
    public double p(DistanceIndices.Index index) {
        return tests.get(index).result().p;
    }

    /** A percentile of the simulations; NaN without any. */
    public double limit(DistanceIndices.Index index, double percent) {
        return new Percentile().evaluate(tests.get(index).result().simulated, percent);
    }

    /** At the 5% level. */
    public String verdict(DistanceIndices.Index index) {
        return tests.get(index).verdict().withoutRows().word(Reading.ONE_TYPE);
    }

    /** Those of all three, each once. One that is not about all of them names those that it is about. */
    public List<Diagnostic> diagnostics() {
        Map<String, Diagnostic> all = new LinkedHashMap<>();
        Map<String, List<String>> about = new HashMap<>();
        tests.forEach((index, test) -> test.verdict().diagnostics.forEach(diagnostic -> {
            all.putIfAbsent(diagnostic.text, diagnostic);
            about.computeIfAbsent(diagnostic.text, text -> new ArrayList<>()).add(index.title);
        }));
        all.replaceAll((text, own) -> about.get(text).size() == tests.size()
                ? own
                : new Diagnostic(own.brief, "For " + String.join(" and ", about.get(text)) + ": " + text, own.warns));
        // The textbook test keeps its verdict, but it must not do so without a word.
        int needed = settings.fewestToReject(true);
        if (settings.simulations > 0 && settings.simulations < needed) {
            Diagnostic tooFew = Diagnostics.tooFew(settings, needed);
            all.putIfAbsent(tooFew.text, tooFew);
        }
        return new ArrayList<>(all.values());
    }

    /** An observed index among its simulations. */
    private static final class Ranked implements TestResult {
        final double value;
        final double p;
        final double[] simulated;
        private final Direction direction;
        private final TestSettings test;

        /** The observed values come first. */
        Ranked(List<double[]> values, DistanceIndices.Index index, Alternative alternative, TestSettings test) {
            this.test = test;
            value = values.get(0)[index.ordinal()];
            simulated = values.stream()
                    .skip(1)
                    .mapToDouble(row -> row[index.ordinal()])
                    .toArray();
            // Clark and Evans's index falls with clustering, and the others rise.
            int rise = index == DistanceIndices.Index.CLARK_EVANS ? -1 : 1;
            long asClustered = values.stream()
                    .filter(row -> rise * row[index.ordinal()] >= rise * value)
                    .count();
            long asRegular = values.stream()
                    .filter(row -> rise * row[index.ordinal()] <= rise * value)
                    .count();
            boolean more =
                    alternative.isTwoSided() ? asClustered < asRegular : alternative.counts(Direction.MORE_NEIGHBORS);
            direction = more ? Direction.MORE_NEIGHBORS : Direction.FEWER_NEIGHBORS;
            double share = (more ? asClustered : asRegular) / (double) values.size();
            double tails = alternative.isTwoSided() ? 2 : 1;
            p = values.size() == 1 ? Double.NaN : Math.min(1, tails * share);
        }

        @Override
        public double p() {
            return p;
        }

        @Override
        public boolean shows(Direction asked) {
            return test.rejects(p) && direction == asked;
        }

        @Override
        public boolean isBorderline() {
            return test.isBorderline(p);
        }
    }

    /** The three indices go through the same designs, each of which is simulated once. */
    private static final class Shared {
        final Map<List<Object>, List<double[]>> values = new HashMap<>();
        final Map<List<Object>, StandSigns> signs = new HashMap<>();
    }

    private static final class IndexHypothesis implements HypothesisTest<Ranked> {
        private final DistanceIndices.Index index;
        private final Shared shared;

        IndexHypothesis(DistanceIndices.Index index, Shared shared) {
            this.index = index;
            this.shared = shared;
        }

        @Override
        public Ranked run(TestDesign design, TestSettings test, Progress progress) {
            List<Object> key = Arrays.asList(
                    key(design.map),
                    design.site.hasTrend,
                    design.site.hasOpenings,
                    design.measuring.signature(),
                    test.streamSeed);
            List<double[]> values = shared.values.computeIfAbsent(key, unused -> new ArrayList<>());
            if (values.size() <= test.simulations) values.addAll(simulate(design, test, values.size(), progress));
            return new Ranked(values.subList(0, test.simulations + 1), index, design.alternative, test);
        }

        @Override
        public boolean keepsSimulations() {
            return true;
        }

        private static List<Object> key(StemMap map) {
            return Arrays.asList(map.size(), map.plot().area());
        }

        /** The indices of the stand and then of its simulations, but for so many that are known already. */
        private static List<double[]> simulate(TestDesign design, TestSettings test, int known, Progress progress) {
            Plot plot = design.map.plot();
            StemPattern pattern = StemPattern.of(design.map.positions());
            NullModel model = design.compose(NullModels.random(plot, pattern), pattern);
            DistanceIndices indices = new DistanceIndices(plot, pattern.size());
            SplittableRandom[] streams = Randoms.streams(new SplittableRandom(test.streamSeed), test.simulations);
            return Parallel.map(
                    test.simulations + 1 - known,
                    progress,
                    k -> indices.measure(
                            known + k == 0 ? pattern.first : model.simulate(streams[known + k - 1], progress).first,
                            progress));
        }

        @Override
        public StandSigns signs(StemMap map) {
            return shared.signs.computeIfAbsent(key(map), unused -> new StandSigns(map));
        }

        @Override
        public boolean seesOnlyNearest() {
            return true;
        }

        @Override
        public boolean hasTwoTails() {
            return true;
        }

        @Override
        public boolean usesSizes() {
            return true;
        }
    }
}
