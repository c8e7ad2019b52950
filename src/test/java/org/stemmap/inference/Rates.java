package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;

/**
 * The verdicts of many cases, held to their bounds. A case of 200 stands is held to them by itself. Smaller cases are
 * held to them together, and each only against a gross fault.
 */
final class Rates {
    static final double MOST_FALSE = 0.1;
    static final double LEAST_FOUND = 0.8;

    /** A case of so many stands is held to the bounds by itself. */
    private static final int ENOUGH = 200;

    private final boolean effect;
    private final List<String> failures = new ArrayList<>();
    private int stands;
    private int wrong;

    /** Of cases that all have a true effect, or that all have none. */
    Rates(boolean effect) {
        this.effect = effect;
    }

    static Map<String, Long> count(int stands, IntFunction<String> verdict) {
        return Parallel.map(stands, Progress.silent(2), verdict).stream()
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
    }

    static int total(Map<String, Long> counts, Predicate<String> words) {
        return counts.entrySet().stream()
                .filter(count -> words.test(count.getKey()))
                .mapToInt(count -> count.getValue().intValue())
                .sum();
    }

    /** Prints the case's rate: of false claims, or of effects found. */
    void add(String name, Map<String, Long> counts, Predicate<String> right) {
        int all = total(counts, word -> true);
        int missed = all - total(counts, right);
        stands += all;
        wrong += missed;
        double percent = 100.0 * (effect ? all - missed : missed) / all;
        System.out.println(name + (effect ? ": found " : ": claims ") + Numbers.brief(percent) + "% " + counts);
        boolean gross = new BinomialDistribution(null, all, allowed()).cumulativeProbability(missed - 1) > 0.998;
        if (all >= ENOUGH ? missed > allowed() * all + 1e-9 : gross) failures.add(name + " " + counts);
    }

    private double allowed() {
        return effect ? 1 - LEAST_FOUND : MOST_FALSE;
    }

    boolean holdTogether() {
        return wrong <= allowed() * stands;
    }

    void assertHeld() {
        assertEquals(List.of(), failures);
        assertTrue(holdTogether(), () -> wrong + " of " + stands + " verdicts are wrong");
    }
}
