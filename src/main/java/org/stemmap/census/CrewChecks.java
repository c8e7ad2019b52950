package org.stemmap.census;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stemmap.census.Tree.Fate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.Words;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Unit;

/** The stems that a crew should look at again. They count in the results as the sheets have them. Immutable. */
public final class CrewChecks {
    /** The mark check and the list hold the names. None may read as a word for a dead tree. */
    enum Problem {
        SHRANK("shrank"),
        GREW_TOO_FAST("grew too fast"),
        MOVED("moved"),
        DOUBLED_TAG("doubled tag"),
        LIVES_AGAIN("lives again"),
        NOT_FOUND("not found"),
        NEW_TAG("new tag"),
        LARGE_RECRUIT("large recruit"),
        OTHER_SPECIES("other species"),
        NO_DIAMETER("no diameter"),
        NO_POSITION("no position");

        final String words;

        Problem(String words) {
            this.words = words;
        }
    }

    /** In cm: what a tape and some lost bark can take off a diameter. */
    private static final double USUAL_SHRINK = 0.5;

    /** In cm a year. Growth below the first is never doubted, and above the second always. */
    private static final double PLAUSIBLE_GROWTH = 1;

    private static final double IMPOSSIBLE_GROWTH = 7.5;

    /** In cm over the whole interval: however short that is, so little may be the tape's. */
    private static final double LEAST_JUMP = 2;

    /** Where the interval is unknown, it is judged as one of so many years. */
    private static final double USUAL_YEARS = 5;

    /** Between those limits, growth is doubted from this many ranges between the quartiles above the upper one. */
    private static final double FAR_OUT = 5;

    /** Per tree that has any, its problems, each with a sentence. */
    private final Map<Integer, Map<Problem, String>> found = new TreeMap<>();

    private final CensusChange change;
    private final StemPairs pairs;
    private final Unit unit;

    CrewChecks(CensusChange change, CensusOptions options, Progress progress) {
        this.change = change;
        pairs = change.pairs;
        unit = change.diameterUnit;
        double centimetre = 0.01 / unit.metres();
        double shrink = Double.isNaN(options.shrink) ? USUAL_SHRINK * centimetre : options.shrink;
        double jump = Double.isNaN(options.maxGrowth) ? usualJump(centimetre) : options.maxGrowth * change.years;
        double smallest = change.trees.stream()
                .flatMapToDouble(tree -> DoubleStream.of(tree.before, tree.after))
                .filter(size -> size > 0)
                .min()
                .orElse(Double.NaN);
        boolean sized = pairs.two.earlier.hasDiameters() && pairs.two.later.hasDiameters();
        for (int k = 0; k < change.trees.size(); k++) {
            progress.check();
            Tree tree = change.trees.get(k);
            // The allowance keeps a loss of exactly the limit from being flagged through rounding.
            if (tree.growth() < -shrink - 1e-9) add(k, Problem.SHRANK, "It lost " + unit.length(-tree.growth()) + ".");
            if (tree.growth() > jump + 1e-9)
                add(
                        k,
                        Problem.GREW_TOO_FAST,
                        "It gained " + unit.length(tree.growth()) + ", and the limit is " + unit.length(jump) + ".");
            if (tree.fate == Fate.RECRUITED && tree.after > smallest + jump && !pairs.two.earlier.isDead(tree.earlier))
                add(k, Problem.LARGE_RECRUIT, "It is too large to be new, and may have been overlooked before.");
            if (tree.fate == Fate.SURVIVED && sized && Double.isNaN(tree.growth()))
                add(k, Problem.NO_DIAMETER, "It counts as a survivor, and lacks a diameter.");
            if (Double.isNaN(tree.x)) add(k, Problem.NO_POSITION, "It counts as a recruit, and is not on the map.");
            checkIdentity(k, tree);
        }
        checkTags(progress);
    }

    /** The most growth over the interval that is believed in this stand. */
    private double usualJump(double centimetre) {
        double[] growths = change.trees.stream().mapToDouble(Tree::growth).toArray();
        double upper = StemList.quantile(growths, 0.75);
        double farOut = Math.max(2 * upper, upper + FAR_OUT * (upper - StemList.quantile(growths, 0.25)));
        double years = change.yearsKnown ? change.years : USUAL_YEARS;
        double least = PLAUSIBLE_GROWTH * centimetre * years;
        double limit =
                Double.isNaN(farOut) ? least : Numbers.clamp(farOut, least, IMPOSSIBLE_GROWTH * centimetre * years);
        return Math.max(LEAST_JUMP * centimetre, limit);
    }

    private void checkIdentity(int k, Tree tree) {
        TwoCensuses two = pairs.two;
        if (two.earlier.isDead(tree.earlier))
            add(k, Problem.LIVES_AGAIN, "It was dead and now lives. It counts as a recruit.");
        if (tree.earlier < 0 || tree.later < 0) return;
        if (two.interrupted.get(tree.earlier))
            add(k, Problem.LIVES_AGAIN, "A third census shows that it lived when it was not measured.");
        if (tree.fate == Fate.DIED && two.later.wasNotFound(tree.later))
            add(k, Problem.NOT_FOUND, "The later crew did not find it. It counts as died.");
        double offset = pairs.offset(tree.earlier);
        if (offset > pairs.likeness.reach)
            add(k, Problem.MOVED, "Its later position is " + two.earlier.list.survey.unit.length(offset) + " away.");
        if (pairs.likeness.speciesDiffer(tree.earlier, tree.later))
            add(k, Problem.OTHER_SPECIES, "The two censuses give it different species.");
    }

    private void checkTags(Progress progress) {
        Tags tags = pairs.tags;
        if (!tags.exist()) return;
        BitSet twiceBefore = tags.doubled(tags.earlier);
        BitSet twiceAfter = tags.doubled(tags.later);
        int[] retagged = pairs.byPosition(
                (earlier, later) -> pairs.likeness.isInPlace(earlier, later)
                        ? pairs.likeness.cost(earlier, later)
                        : Double.POSITIVE_INFINITY,
                progress);
        int[] wasTagged = new int[tags.later.length];
        Arrays.fill(wasTagged, -1);
        for (int stem = 0; stem < retagged.length; stem++) {
            if (retagged[stem] >= 0) wasTagged[retagged[stem]] = stem;
        }
        for (int k = 0; k < change.trees.size(); k++) {
            Tree tree = change.trees.get(k);
            if (tree.earlier >= 0 && twiceBefore.get(tree.earlier) || tree.later >= 0 && twiceAfter.get(tree.later))
                add(k, Problem.DOUBLED_TAG, "Another stem of the same census has its tag.");
            if (tree.fate == Fate.DIED && retagged[tree.earlier] >= 0)
                add(
                        k,
                        Problem.NEW_TAG,
                        "It counts as died, and may be the stem that is now "
                                + Tags.text(tags.laterMarks, retagged[tree.earlier]) + ".");
            if (tree.fate == Fate.RECRUITED && wasTagged[tree.later] >= 0)
                add(
                        k,
                        Problem.NEW_TAG,
                        "It counts as a recruit, and may be the stem that was "
                                + Tags.text(tags.earlierMarks, wasTagged[tree.later]) + ".");
        }
    }

    private void add(int tree, Problem problem, String sentence) {
        found.computeIfAbsent(tree, none -> new EnumMap<>(Problem.class)).put(problem, sentence);
        // A new tag explains why a recruit is large.
        if (problem == Problem.NEW_TAG) found.get(tree).remove(Problem.LARGE_RECRUIT);
    }

    /** A tree's problems with semicolons between them; empty where it has none. */
    String of(int tree) {
        if (!found.containsKey(tree)) return "";
        return found.get(tree).keySet().stream().map(problem -> problem.words).collect(Collectors.joining("; "));
    }

    /** How many stems have a problem. */
    public int count() {
        return found.size();
    }

    /** For each kind of problem that occurs, a sentence that names its first stems. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        for (Problem problem : Problem.values()) {
            List<String> stems = found.keySet().stream()
                    .filter(tree -> found.get(tree).containsKey(problem))
                    .map(tree -> name(change.trees.get(tree)))
                    .collect(Collectors.toList());
            if (!stems.isEmpty())
                sentences.add("check " + Numbers.count(stems.size(), "stem") + " (" + problem.words + "): "
                        + Words.list(stems) + ".");
        }
        return sentences;
    }

    private String name(Tree tree) {
        String tag = tag(tree);
        return tag.isEmpty() ? "(" + Numbers.rounded(tree.x, 9) + ", " + Numbers.rounded(tree.y, 9) + ")" : tag;
    }

    private String tag(Tree tree) {
        String tag = tree.later < 0 ? "" : Tags.text(pairs.tags.laterMarks, tree.later);
        return tag.isEmpty() && tree.earlier >= 0 ? Tags.text(pairs.tags.earlierMarks, tree.earlier) : tag;
    }

    /** A row for each problem of each stem, to take into the field. */
    public Table table() {
        List<Tree> trees = new ArrayList<>();
        List<Map.Entry<Problem, String>> problems = new ArrayList<>();
        found.forEach((tree, own) -> {
            trees.addAll(Collections.nCopies(own.size(), change.trees.get(tree)));
            own.forEach((problem, sentence) -> problems.add(new AbstractMap.SimpleImmutableEntry<>(problem, sentence)));
        });
        int rows = trees.size();
        return Table.of(
                Mark.ofTexts("tag", rows, row -> tag(trees.get(row))),
                Mark.ofNumbers("x", rows, row -> trees.get(row).x),
                Mark.ofNumbers("y", rows, row -> trees.get(row).y),
                Mark.ofTexts("check", rows, row -> problems.get(row).getKey().words),
                Mark.ofTexts("fate", rows, row -> Words.of(trees.get(row).fate)),
                Mark.ofNumbers("dbh_before", rows, row -> trees.get(row).before),
                Mark.ofNumbers("dbh_after", rows, row -> trees.get(row).after),
                Mark.ofTexts("remark", rows, row -> problems.get(row).getValue()));
    }
}
