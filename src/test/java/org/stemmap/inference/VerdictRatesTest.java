package org.stemmap.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.fit.NullChoices;
import org.stemmap.inference.questions.CurveRequest;
import org.stemmap.inference.questions.IndexTest;
import org.stemmap.inference.questions.StemChoice;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.DistanceIndices;
import org.stemmap.statistics.SummaryFunctions;
import org.stemmap.testing.Checks;
import org.stemmap.testing.Stands;

/**
 * How often the default analysis is right on the named situations. The full form has 200 stands a case and 1,000 clean
 * ones, and prints the rates of docs/analysis.md.
 */
class VerdictRatesTest {
    private static final int STANDS = Checks.FULL ? 200 : 6;
    private static final int CLEAN_STANDS = Checks.FULL ? 1000 : 50;
    private static final Set<String> CLAIMS =
            Set.of("aggregated", "regular", "mixed", "rows", "attraction", "repulsion", "similar", "dissimilar");
    private static final Set<NamedSituation> BY_INDEX = Set.of(
            NamedSituation.L_SHAPE,
            NamedSituation.ROUNDED,
            NamedSituation.FORKED,
            NamedSituation.GRADIENT,
            NamedSituation.CLUSTERS);

    private static List<String> functions(NamedSituation situation) {
        List<String> functions = new ArrayList<>(List.of("L"));
        // A hard core of 0.6 m lies below the bandwidth of g.
        if (situation != NamedSituation.HARD_CORE && (Checks.FULL || situation.ordinal() % 4 == 0)) functions.add("g");
        if (situation.name().matches("CLUSTERS(_FORKED|_ROUNDED)?")) functions.add("Linhom");
        if (situation == NamedSituation.OPENING && Checks.FULL) functions.add("Linhom");
        if (BY_INDEX.contains(situation) && (Checks.FULL || situation == NamedSituation.FORKED))
            functions.add("indices");
        return functions;
    }

    /** With a seed that no stand has, so that no simulation shares its random numbers with the stand. */
    private static TestSettings defaults(int stand) {
        return TestSettings.global(0, -1L - stand).withSimulations(null);
    }

    private static Map<String, Long> verdicts(NamedSituation situation, String function, int stands) {
        return Rates.count(stands, seed -> {
            StemMap map = situation.stand(seed);
            TestSettings test = defaults(seed);
            if ("indices".equals(function))
                return new IndexTest(map, test, Progress.NONE).verdict(DistanceIndices.Index.CLARK_EVANS);
            StemChoice types = map.stems().marks().isEmpty()
                    ? StemChoice.ALL
                    : new StemChoice(map.stems().markNames().get(0), "", "");
            return new CurveRequest(SummaryFunctions.named(function), types, null, Double.NaN, 100)
                    .run(map, NullChoices.AUTO, test, note -> {}, Progress.NONE)
                    .word();
        });
    }

    private static List<NamedSituation> situations(Predicate<NamedSituation.Truth> truth) {
        return Arrays.stream(NamedSituation.values())
                .filter(situation -> truth.test(situation.truth))
                .toList();
    }

    @Test
    void cleanStandsDrawOneClaimInTwenty() {
        int all = 0;
        int allClaims = 0;
        List<String> failures = new ArrayList<>();
        for (NamedSituation situation : situations(NamedSituation.Truth.CLEAN::equals)) {
            for (String function : functions(situation)) {
                Map<String, Long> counts = verdicts(situation, function, CLEAN_STANDS);
                int claims = Rates.total(counts, CLAIMS::contains);
                System.out.println(
                        situation + " " + function + ": claims " + 100.0 * claims / CLEAN_STANDS + "% " + counts);
                all += CLEAN_STANDS;
                allClaims += claims;
                if (Checks.FULL && !keepsLevel(counts, "random"))
                    failures.add(situation + " " + function + " " + counts);
            }
        }
        assertEquals(List.of(), failures);
        // A sound test claims 2 to 18 of 200 stands in 99 runs of 100. One that claims 15% fails, as a mute one does.
        assertEquals(0.05, allClaims / (double) all, Checks.FULL ? 0.015 : 0.04);
    }

    /** From 3.5 to 6.5% of claims, with hardly any verdict withheld. */
    private static boolean keepsLevel(Map<String, Long> counts, String neither) {
        double all = Rates.total(counts, word -> true);
        return Math.abs(Rates.total(counts, CLAIMS::contains) / all - 0.05) <= 0.015 + 1e-9
                && counts.get(neither) >= 0.9 * all;
    }

    /** On random stands of 80 stems, whose sizes, species and deaths are random too. */
    @ParameterizedTest
    @EnabledIfSystemProperty(named = "stemmap.full", matches = "true")
    @CsvSource({
        "G, '', '', '', random",
        "Linhom, '', '', '', random",
        "kmm, '', '', '', independent",
        "variogram, '', '', '', independent",
        "L, species, fir, oak, independent",
        "connection, species, fir, oak, independent",
        "L, status, dead, alive, independent",
        "Kdot, status, dead, '', independent"
    })
    void theOtherQuestionsKeepTheLevelToo(String function, String by, String first, String second, String neither) {
        CurveRequest request = new CurveRequest(
                SummaryFunctions.named(function), new StemChoice(by, first, second), null, Double.NaN, 100);
        Map<String, Long> counts = Rates.count(1500, seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Stems stems = new Stems(
                    Stands.square(50).randomPositions(80, random),
                    Mark.ofNumbers("dbh", random.doubles(80, 10, 40).toArray()),
                    Mark.ofTexts("species", 80, i -> i % 2 == 0 ? "fir" : "oak"),
                    Mark.ofTexts("status", 80, i -> i < 24 ? "dead" : "alive"));
            return request.run(
                            new StemMap(stems, Stands.square(50), Unit.METRE),
                            NullChoices.AUTO,
                            defaults(seed),
                            note -> {},
                            Progress.NONE)
                    .word();
        });
        System.out.println(
                function + " " + by + ": claims " + Rates.total(counts, CLAIMS::contains) / 15.0 + "% " + counts);
        assertTrue(keepsLevel(counts, neither), counts::toString);
    }

    /** Thin ground is no opening, and an opening is no trend. */
    @Test
    void theSiteIsCalledByItsName() {
        Rates rates = new Rates(true);
        int stands = Checks.FULL ? 100 : 6;
        rates.add("RIDGE as trend", verdicts(NamedSituation.RIDGE, "L", stands), Set.of("trend", "random")::contains);
        rates.add(
                "OPENING as empty ground",
                verdicts(NamedSituation.OPENING, "L", stands),
                Set.of("inconclusive", "random")::contains);
        rates.assertHeld();
    }

    @Test
    void standsWithNoPatternSeldomDrawAClaim() {
        Rates rates = new Rates(false);
        for (NamedSituation situation : situations(NamedSituation.Truth.NONE::equals)) {
            for (String function : functions(situation))
                rates.add(
                        situation + " " + function,
                        verdicts(situation, function, STANDS),
                        word -> !CLAIMS.contains(word));
        }
        rates.assertHeld();
    }

    @Test
    void truePatternsAreFound() {
        Rates rates = new Rates(true);
        for (NamedSituation situation :
                situations(truth -> truth != NamedSituation.Truth.NONE && truth != NamedSituation.Truth.CLEAN)) {
            for (String function : functions(situation)) {
                Map<String, Long> counts = verdicts(situation, function, STANDS);
                rates.add(situation + " " + function, counts, Words.of(situation.truth)::equals);
                if (situation.truth == NamedSituation.Truth.AGGREGATED)
                    assertTrue(
                            Rates.total(counts, Set.of("regular", "mixed", "rows")::contains) <= 0.01 * STANDS,
                            counts::toString);
            }
        }
        rates.assertHeld();
    }

    /** No single case of a few stands tells one false claim in five from a sound test, and all cases together do. */
    @Test
    void theQuickFormFailsAtOneFalseClaimInFive() {
        Rates rates = new Rates(false);
        for (int k = 0; k < 20; k++) rates.add("invented", Map.of("random", 4L, "aggregated", 1L), "random"::equals);
        assertFalse(rates.holdTogether());
    }
}
