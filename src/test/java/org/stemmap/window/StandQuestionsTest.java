package org.stemmap.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** Only the questions that a map can answer are offered. */
class StandQuestionsTest {
    private static final StemMap BARE = Stands.random(Stands.CIRCLE, 60, 1);

    /** The options of the questions that this mark adds to those of a map with none. */
    private static List<Map<String, String>> addedBy(Mark mark) {
        List<String> always =
                StandQuestions.about(BARE).stream().map(offer -> offer.label).toList();
        return StandQuestions.about(BARE.with(BARE.stems().with(mark))).stream()
                .filter(offer -> !always.contains(offer.label))
                .map(offer -> offer.options)
                .toList();
    }

    private static Mark texts(String name, IntFunction<String> value) {
        return Mark.ofTexts(name, BARE.size(), value);
    }

    @Test
    void aFewStemsAnswerNothing() {
        assertEquals(List.of(), StandQuestions.about(Stands.random(Stands.CIRCLE, 9, 1)));
        assertEquals(6, StandQuestions.about(BARE).size());
    }

    @Test
    void twoSpeciesMustBothBeCommon() {
        assertEquals(
                List.of(
                        Map.of("function", "L", "by", "Baumart", "first", "Fichte", "second", "Buche"),
                        Map.of("by", "Baumart")),
                addedBy(texts("Baumart", i -> i < 20 ? "Buche" : "Fichte")));
        assertEquals(List.of(), addedBy(texts("Baumart", i -> i < 5 ? "Buche" : "Fichte")));
    }

    @Test
    void sizesMustDiffer() {
        assertEquals(2, addedBy(Mark.ofNumbers("dbh", BARE.size(), i -> 10 + i)).size());
        assertEquals(List.of(), addedBy(Mark.ofNumbers("dbh", BARE.size(), i -> 10)));
    }

    @Test
    void deadTreesAndRecruitsAreNeverAskedAboutAsOneStand() {
        List<String> fates = List.of("survived", "died", "recruited");
        StemMap both = BARE.with(BARE.stems().with(texts("fate", i -> fates.get(i % 3))));
        assertEquals(
                List.of("died", "died", "died", "survived"),
                StandQuestions.about(both).stream()
                        .map(offer -> offer.options.get("first"))
                        .toList());
        StemMap earlier = BARE.with(BARE.stems().with(texts("fate", i -> fates.get(i % 2))));
        assertEquals(
                2 + StandQuestions.about(BARE).size(),
                StandQuestions.about(earlier).size());
    }

    @Test
    void felledTreesDidNotDie() {
        assertEquals(
                List.of(Map.of("function", "Kdot", "by", "status", "first", "dead")),
                addedBy(texts("status", i -> i < 15 ? "dead" : "live")));
        assertEquals(List.of(), addedBy(texts("status", i -> i < 15 ? "felled" : "live")));
    }
}
