package org.stemmap.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Stems;

/** The tags of two censuses. They are compared without letter case, spaces and leading zeros. Immutable. */
final class Tags {
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

    private static final String OTHER_NAMES = "bnr|placa|plaqueta|etiqueta|etiquette|plakette|marke";

    /** The column in which a crew notes the tag that a stem had, when it gives it a new one. */
    private static final String FORMER = "(old|prev|previous|former|alte?)(tree)?(tag|id|nr|no|number|nummer)";

    /** Only so many columns are tried for the tags. */
    private static final int MOST_CANDIDATES = 4;

    /** The marks, in each census, that make up a tag. */
    final List<Mark> earlierMarks;

    final List<Mark> laterMarks;

    /** Per stem, the number of its tag among all; -1 for a stem that has none or was not there. */
    final int[] earlier;

    final int[] later;

    /** How many different tags there are. */
    final int count;

    Tags(TwoCensuses two, List<Mark> earlierMarks, List<Mark> laterMarks) {
        this.earlierMarks = earlierMarks;
        this.laterMarks = laterMarks;
        Map<String, Integer> numbers = new HashMap<>();
        earlier = numbered(two.earlier, earlierMarks, numbers);
        later = numbered(two.later, withFormerTags(two.later, numbers), numbers);
        count = numbers.size();
    }

    /** The later tags, with its former tag for each stem whose own is not among the earlier ones. */
    private List<Mark> withFormerTags(Census census, Map<String, Integer> earlierTags) {
        if (laterMarks.size() != 1) return laterMarks;
        Mark own = laterMarks.get(0);
        return census.list.stems.marks().stream()
                .filter(mark -> Words.bare(mark.name()).matches(FORMER))
                .findFirst()
                .map(former -> Mark.ofTexts(own.name(), own.size(), stem -> {
                    boolean retagged =
                            !earlierTags.containsKey(key(own, stem)) && earlierTags.containsKey(key(former, stem));
                    return key(retagged ? former : own, stem);
                }))
                .map(Collections::singletonList)
                .orElse(laterMarks);
    }

    static Tags none(TwoCensuses two) {
        return new Tags(two, Collections.emptyList(), Collections.emptyList());
    }

    /** The user's columns. One that the later census lacks is taken to be its own column of tags. */
    static Tags named(TwoCensuses two, String names) {
        Stems first = two.earlier.list.stems;
        Stems second = two.later.list.stems;
        List<String> columns = first.findMark(names).isPresent()
                ? Collections.singletonList(names)
                : Arrays.asList(names.trim().split("\\s*[,;+]\\s*"));
        List<Mark> laterMarks = new ArrayList<>();
        List<Mark> earlierMarks = new ArrayList<>();
        for (String name : columns) {
            boolean single = columns.size() == 1;
            earlierMarks.add(
                    markOrOwn(first, name, single && second.findMark(name).isPresent()));
            laterMarks.add(markOrOwn(second, name, single));
        }
        return new Tags(two, earlierMarks, laterMarks);
    }

    private static Mark markOrOwn(Stems stems, String name, boolean mayDiffer) {
        List<Mark> own = candidates(stems);
        return stems.findMark(name).isPresent() || !mayDiffer || own.isEmpty() ? stems.mark(name) : own.get(0);
    }

    static boolean isNamedSo(String column) {
        return MarkRole.TAG.matches(column)
                || Heading.TAG.matches(column)
                || Words.bare(column).matches(OTHER_NAMES);
    }

    /** The marks that are named as tags, the surest first. */
    static List<Mark> candidates(Stems stems) {
        return stems.marks().stream()
                .filter(mark -> isNamedSo(mark.name()))
                .sorted(Comparator.comparing(mark -> !Words.bare(mark.name()).contains("tag")))
                .limit(MOST_CANDIDATES)
                .collect(Collectors.toList());
    }

    /** Each way in which the censuses may be tagged: by a column of one name, or else by the first of each. */
    static List<Tags> possible(TwoCensuses two) {
        Stems second = two.later.list.stems;
        List<Mark> first = candidates(two.earlier.list.stems);
        List<Tags> ways = new ArrayList<>();
        for (Mark mark : first) second.findMark(mark.name()).ifPresent(same -> ways.add(single(two, mark, same)));
        if (ways.isEmpty() && !first.isEmpty() && !candidates(second).isEmpty())
            ways.add(single(two, first.get(0), candidates(second).get(0)));
        return ways.stream().map(tags -> tags.toldApart(two)).collect(Collectors.toList());
    }

    private static Tags single(TwoCensuses two, Mark earlier, Mark later) {
        return new Tags(two, Collections.singletonList(earlier), Collections.singletonList(later));
    }

    /** With the number of the stem, quadrat or plot added, where tags begin again in each and that tells them apart. */
    Tags toldApart(TwoCensuses two) {
        Tags best = this;
        for (Mark mark : two.earlier.list.stems.marks()) {
            int doubled = best.doubled(best.earlier).cardinality()
                    + best.doubled(best.later).cardinality();
            // A few doubled tags are mistakes, and a column that happens to part them must not hide them.
            if (doubled == 0) break;
            boolean fork = Heading.FORK.matches(mark.name()) && mark.levels(99).size() > 1;
            boolean part = Stream.of(Heading.PLOT, Heading.QUADRAT, Heading.STATION)
                            .anyMatch(heading -> heading.matches(mark.name()))
                    && doubled > (earlier.length + later.length) / 4;
            Mark other = two.later.list.stems.findMark(mark.name()).orElse(null);
            if (!fork && !part || other == null || best.earlierMarks.contains(mark)) continue;
            Tags longer = new Tags(two, plus(best.earlierMarks, mark), plus(best.laterMarks, other));
            int left = doubled(longer.earlier).cardinality()
                    + doubled(longer.later).cardinality();
            if (2 * left < doubled && longer.shared() >= best.shared()) best = longer;
        }
        return best;
    }

    private static List<Mark> plus(List<Mark> marks, Mark more) {
        return Stream.concat(marks.stream(), Stream.of(more)).collect(Collectors.toList());
    }

    private static int[] numbered(Census census, List<Mark> marks, Map<String, Integer> numbers) {
        int[] tags = new int[census.size()];
        Arrays.fill(tags, -1);
        if (marks.isEmpty()) return tags;
        census.listed().filter(stem -> !key(marks.get(0), stem).isEmpty()).forEach(stem -> {
            String key = marks.stream().map(mark -> key(mark, stem)).collect(Collectors.joining("\n"));
            tags[stem] = numbers.computeIfAbsent(key, unknown -> numbers.size());
        });
        return tags;
    }

    private static String key(Mark mark, int stem) {
        if (mark.isNumeric()) return mark.number(stem) < 0 ? "" : mark.text(stem);
        String text = mark.text(stem).replace(" ", "").toLowerCase(Locale.ROOT);
        if ("notag".equals(text) || "?".equals(text) || "-".equals(text)) return "";
        // A spreadsheet that has taken a tag for a number drops its zeros, or adds a decimal.
        return LEADING_ZEROS
                .matcher(text.endsWith(".0") ? text.substring(0, text.length() - 2) : text)
                .replaceFirst("");
    }

    boolean exist() {
        return !earlierMarks.isEmpty();
    }

    String name() {
        return earlierMarks.stream().map(Mark::name).collect(Collectors.joining(" and "));
    }

    /** A stem's tag as its sheet has it. */
    static String text(List<Mark> marks, int stem) {
        return marks.stream()
                .map(mark -> mark.text(stem))
                .collect(Collectors.joining(" "))
                .trim();
    }

    /** The stems of one census whose tag another stem of it has too. */
    BitSet doubled(int[] tags) {
        int[] uses = uses(tags);
        BitSet stems = new BitSet();
        for (int stem = 0; stem < tags.length; stem++) stems.set(stem, tags[stem] >= 0 && uses[tags[stem]] > 1);
        return stems;
    }

    private static int[] uses(int[] tags) {
        int[] uses = new int[Arrays.stream(tags).max().orElse(-1) + 1];
        for (int tag : tags) {
            if (tag >= 0) uses[tag]++;
        }
        return uses;
    }

    /** How many tags both censuses have. */
    private long shared() {
        int[] first = uses(earlier);
        int[] second = uses(later);
        return IntStream.range(0, Math.min(first.length, second.length))
                .filter(tag -> first[tag] > 0 && second[tag] > 0)
                .count();
    }

    /** Per earlier stem the later one with its tag, where no other stem of either census has that tag; else -1. */
    int[] surePartners() {
        BitSet twiceBefore = doubled(earlier);
        BitSet twiceAfter = doubled(later);
        int[] holder = new int[count];
        Arrays.fill(holder, -1);
        for (int stem = 0; stem < later.length; stem++) {
            if (later[stem] >= 0 && !twiceAfter.get(stem)) holder[later[stem]] = stem;
        }
        return IntStream.range(0, earlier.length)
                .map(stem -> earlier[stem] < 0 || twiceBefore.get(stem) ? -1 : holder[earlier[stem]])
                .toArray();
    }
}
