package org.stemmap.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Words;
import org.stemmap.imagej.MapDocument;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Vitality;

/** The questions that a map can answer, each with its analysis. The command picks the null model that suits it. */
final class StandQuestions {
    /** With fewer stems than this, in all or of a type, no test finds anything. */
    static final int FEWEST_STEMS = 10;

    private static final String ANALYZE = "Analyze Stem Pattern...";
    private static final String INDICES = "Stem Pattern Indices...";

    private static final String TOOL_HELP = "Click on the picture to add a stem, and drag one to move it. Alt-click"
            + " deletes one. The tab Correct has more tools.";

    private static final String FATE = "fate";

    /** A tree has survived, died or been recruited. */
    private static final int FATES = 3;

    private StandQuestions() {}

    static List<Offer> about(StemMap map) {
        List<Offer> questions = new ArrayList<>();
        if (map.size() < FEWEST_STEMS) return questions;
        List<Offer> ofCensuses = aboutFates(map);
        // A map with both deaths and recruits is no one stand. One with either is that of a single census.
        if (hasFate(map, "died") && hasFate(map, "recruited") && !ofCensuses.isEmpty()) return ofCensuses;
        questions.addAll(ofCensuses);
        questions.add(Offer.running("Clustered, random or regular?", ANALYZE, "function", "L"));
        MarkRole.SPECIES.find(map.stems()).ifPresent(species -> {
            aboutTwoTypes(species).ifPresent(questions::add);
            if (commonTypes(species).size() > 1 && map.unit().isLength())
                questions.add(
                        Offer.running("Which species grow in clusters?", "Screen Species...", "by", species.name()));
        });
        MarkRole.TYPE.find(map.stems()).flatMap(StandQuestions::aboutTwoTypes).ifPresent(questions::add);
        size(map).ifPresent(size -> {
            questions.add(Offer.running(
                    "Are neighbours alike in size?", ANALYZE, "function", "variogram", "mark", size.name()));
            questions.add(
                    Offer.running("Are close neighbours smaller?", ANALYZE, "function", "kmm", "mark", size.name()));
        });
        if (ofCensuses.isEmpty()) aboutDeaths(map).ifPresent(questions::add);
        questions.add(Offer.running("How evenly are they spaced?", INDICES, "marks", "skip"));
        if (map.unit().isLength())
            questions.add(Offer.running("Where are clumps and openings?", "Find Clumps and Openings..."));
        questions.add(Offer.running("How much room has each tree?", INDICES, "cells", "show", "simulations", "0"));
        questions.add(Offer.asking("Compare with a later census", "Compare Censuses..."));
        questions.add(Offer.running("Make more stands like this", "Reconstruct Stand..."));
        return questions;
    }

    private static boolean hasFate(StemMap map, String fate) {
        return map.stems()
                .findMark(FATE)
                .filter(mark -> mark.levels(FATES).contains(fate))
                .isPresent();
    }

    /** The questions for the map that Compare Censuses makes, or none for any other. */
    private static List<Offer> aboutFates(StemMap map) {
        List<Offer> questions = new ArrayList<>();
        List<String> fates =
                map.stems().findMark(FATE).map(StandQuestions::commonTypes).orElse(new ArrayList<>());
        if (!fates.contains("survived")) return questions;
        if (fates.contains("died")) {
            questions.add(
                    Offer.running("Do crowded trees die?", ANALYZE, "function", "Kdot", "by", FATE, "first", "died"));
            questions.add(aboutTwoFates("Do trees die in patches?", "died", "survived"));
        }
        if (fates.contains("recruited") && fates.contains("died"))
            questions.add(aboutTwoFates("Do recruits come up where trees died?", "died", "recruited"));
        if (fates.contains("recruited"))
            questions.add(aboutTwoFates("Do recruits keep away from the survivors?", "survived", "recruited"));
        if (map.stems()
                .findMark("growth")
                .filter(Mark::isNumeric)
                .filter(StandQuestions::varies)
                .isPresent())
            questions.add(
                    Offer.running("Do neighbours grow alike?", ANALYZE, "function", "variogram", "mark", "growth"));
        return questions;
    }

    private static Offer aboutTwoFates(String label, String first, String second) {
        return Offer.running(label, ANALYZE, "function", "L", "by", FATE, "first", first, "second", second);
    }

    /** What is still to be done to get stems from a picture. There is nothing for a map on a page. */
    static List<Offer> toDigitize(MapDocument document) {
        List<Offer> steps = new ArrayList<>();
        if (document.frame.isPage()) return steps;
        steps.add(Offer.asking(
                document.map.unit().isLength() ? "Change the scale" : "Give the picture a scale",
                "Calibrate Stem Map..."));
        steps.add(Offer.asking("Find the trees", "Detect Stems..."));
        if (document.map.size() == 0)
            steps.add(Offer.running("Click the trees by hand", "Stem Tool").withHelp(TOOL_HELP));
        else steps.add(Offer.asking("Line up with a field map", "Compare with Field Map...", "align", "turn"));
        return steps;
    }

    /** The question is about the two commonest types. Its options give any other two. */
    private static Optional<Offer> aboutTwoTypes(Mark types) {
        List<String> common = commonTypes(types);
        if (common.size() < 2) return Optional.empty();
        String prefix = types.isNumeric() ? types.name() + " " : "";
        return Optional.of(Offer.running(
                togetherOrApart(prefix, common.get(0), common.get(1)),
                ANALYZE,
                "function",
                "L",
                "by",
                types.name(),
                "first",
                common.get(0),
                "second",
                common.get(1)));
    }

    static String togetherOrApart(String prefix, String first, String second) {
        return "Do " + prefix + Words.shorten(first) + " and " + Words.shorten(second) + " keep together or apart?";
    }

    /** The values that enough stems have, the commonest first. */
    private static List<String> commonTypes(Mark mark) {
        return mark.counts().entrySet().stream()
                .filter(count -> count.getValue() >= FEWEST_STEMS)
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
    }

    /** The best mark of size that enough stems have, and in which they differ. */
    private static Optional<Mark> size(StemMap map) {
        for (MarkRole role : new MarkRole[] {MarkRole.DIAMETER, MarkRole.HEIGHT, MarkRole.CROWN_DIAMETER}) {
            Optional<Mark> size = role.find(map.stems()).filter(StandQuestions::varies);
            if (size.isPresent()) return size;
        }
        return Optional.empty();
    }

    private static boolean varies(Mark size) {
        double[] known = IntStream.range(0, size.size())
                .mapToDouble(size::number)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        return known.length >= FEWEST_STEMS && known[0] < known[known.length - 1];
    }

    /** It takes a mark with enough trees that died by themselves, and enough others. */
    private static Optional<Offer> aboutDeaths(StemMap map) {
        for (Mark mark : map.stems().marks()) {
            if (mark.levels(Vitality.MOST_STATES).size() < 2) continue;
            List<String> common = commonTypes(mark);
            Optional<String> dead = common.stream()
                    .filter(value -> Vitality.isDead(mark.name(), value) && !Vitality.isFelled(mark.name(), value))
                    .findFirst();
            if (dead.isPresent() && common.size() > 1)
                return Optional.of(Offer.running(
                        "Do crowded trees die?", ANALYZE, "function", "Kdot", "by", mark.name(), "first", dead.get()));
        }
        return Optional.empty();
    }
}
