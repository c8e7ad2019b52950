package org.stemmap.census;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Positions;

/** The censuses in one list of stems, told apart by a column of numbers, names, years or dates. Immutable. */
final class Rounds {
    /** A column with more values than this holds no censuses, nor even their days. */
    private static final int MOST_VALUES = 5000;

    private static final int MOST_ROUNDS = 200;

    /** In years. Dates that are closer than this are days of one census. */
    private static final double ONE_SEASON = 0.25;

    /** In years. A census may go on after a break as long as this, if it then measures other trees. */
    private static final double LONGEST_BREAK = 1.5;

    private static final Pattern DATE = Pattern.compile("((?:19|20)\\d\\d)[-/.]?(\\d\\d)[-/.]?(\\d\\d)(?:[ T].*)?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[./-](\\d\\d?)[./-]((?:19|20)\\d\\d)(?: .*)?");
    private static final String OTHER_NAMES =
            ".*(date|datum|fecha)|ar|measured(on)?|gemessen|data|round|period|time|occasion|remeasurement";

    /** Names of censuses whose order in time is not that of the alphabet. */
    private static final String FIRST_WORDS = "(first|before|pre|old|initial|earlier|previous|start|vor).*";

    /** One census. Immutable. */
    static final class Round {
        /** The values of the column that it has. */
        final List<String> labels;

        final int[] rows;

        /** The mean of its rows' dates, in years; NaN where the values are no dates or years. */
        final double time;

        Round(List<String> labels, int[] rows, double time) {
            this.labels = labels;
            this.rows = rows;
            this.time = time;
        }

        Round plus(Round next) {
            List<String> all = new ArrayList<>(labels);
            all.addAll(next.labels);
            int[] both = IntStream.concat(Arrays.stream(rows), Arrays.stream(next.rows))
                    .toArray();
            return new Round(all, both, (time * rows.length + next.time * next.rows.length) / both.length);
        }

        String name() {
            return labels.get(0) + (labels.size() > 1 ? " to " + labels.get(labels.size() - 1) : "");
        }
    }

    final Mark column;

    /** The earliest first. */
    final List<Round> all = new ArrayList<>();

    private final StemList list;

    /** Whether dates such as 3/4/2012 begin with the month, as other dates of the column show. */
    private final boolean monthFirst;

    private Rounds(StemList list, Mark column) {
        this.list = list;
        this.column = column;
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int stem = 0; stem < column.size() && rows.size() <= MOST_VALUES; stem++) {
            if (!column.isMissing(stem))
                rows.computeIfAbsent(column.text(stem), label -> IntStream.builder())
                        .add(stem);
        }
        monthFirst = rows.keySet().stream()
                .map(YEAR_LAST::matcher)
                .anyMatch(date -> date.matches() && Integer.parseInt(date.group(2)) > 12);
        if (rows.size() > MOST_VALUES) return;
        List<Round> values = new ArrayList<>();
        rows.forEach((label, stems) -> values.add(
                new Round(Collections.singletonList(label), stems.build().toArray(), time(label))));
        if (values.stream().anyMatch(value -> Double.isNaN(value.time))) {
            values.sort(Comparator.comparingDouble(value -> order(value.labels.get(0))));
            all.addAll(values);
            return;
        }
        values.sort(Comparator.comparingDouble(value -> value.time));
        List<Round> seasons = joined(values, (one, next) -> gap(one, next) < ONE_SEASON);
        if (seasons.size() > MOST_ROUNDS) return;
        all.addAll(joined(seasons, (one, next) -> gap(one, next) <= LONGEST_BREAK && !repeats(one, next)));
    }

    /** By the named column, or else by the first that is named for censuses and in which trees come again. */
    static Optional<Rounds> in(StemList list, String name) {
        if (!name.isEmpty()) return Optional.of(new Rounds(list, list.stems.mark(name)));
        List<Rounds> found = list.stems.marks().stream()
                .filter(mark -> isNamedSo(mark.name()))
                .map(mark -> new Rounds(list, mark))
                .filter(rounds -> rounds.all.size() == 1 || rounds.all.size() <= MOST_ROUNDS && rounds.repeat())
                .sorted(Comparator.<Rounds, Boolean>comparing(rounds -> rounds.all.size() == 1)
                        .thenComparing(rounds -> !Heading.CENSUS.matches(rounds.column.name())))
                .collect(Collectors.toList());
        return found.stream().findFirst();
    }

    static boolean isNamedSo(String column) {
        return Heading.CENSUS.matches(column) || Words.bare(column).matches(OTHER_NAMES);
    }

    /** When a list of one census was taken, by its first column of dates or years; NaN where it has none. */
    static double timeOf(StemList list) {
        return list.stems.marks().stream()
                .filter(mark -> isNamedSo(mark.name()))
                .sorted(Comparator.comparing(mark -> Heading.CENSUS.matches(mark.name())))
                .map(mark -> new Rounds(list, mark).all)
                .filter(rounds -> rounds.size() == 1 && !Double.isNaN(rounds.get(0).time))
                .mapToDouble(rounds -> rounds.get(0).time)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The census that has this value, or a date in this year. Refuses where none has. */
    Round named(String value) {
        double number = Numbers.parse(value);
        return all.stream()
                .filter(round -> round.labels.stream()
                        .anyMatch(label -> label.equalsIgnoreCase(value)
                                || Numbers.parse(label) == number
                                || Math.floor(time(label)) == number))
                .findFirst()
                .orElseThrow(() -> new StemMapException(
                        "No census has " + column.name() + " " + value + ". The censuses are " + names() + "."));
    }

    String names() {
        return Words.list(all.stream().map(Round::name).collect(Collectors.toList()));
    }

    private static List<Round> joined(List<Round> rounds, BiPredicate<Round, Round> belong) {
        List<Round> joined = new ArrayList<>();
        for (Round round : rounds) {
            int last = joined.size() - 1;
            if (last >= 0 && belong.test(joined.get(last), round))
                joined.set(last, joined.get(last).plus(round));
            else joined.add(round);
        }
        return joined;
    }

    private double gap(Round one, Round next) {
        return time(next.labels.get(0)) - time(one.labels.get(one.labels.size() - 1));
    }

    private boolean repeat() {
        return IntStream.range(1, all.size()).anyMatch(k -> repeats(all.get(k - 1), all.get(k)));
    }

    /** Whether a third of the smaller of two rounds have a tag, or nearly a position, that the other has too. */
    private boolean repeats(Round one, Round other) {
        StemList few = list.select(one.rows.length < other.rows.length ? one.rows : other.rows);
        StemList many = list.select(one.rows.length < other.rows.length ? other.rows : one.rows);
        for (Mark tags : Tags.candidates(many.stems)) {
            Set<String> known = IntStream.range(0, many.size())
                    .filter(stem -> !tags.isMissing(stem))
                    .mapToObj(tags::text)
                    .collect(Collectors.toSet());
            if (3 * Census.having(few.stems.mark(tags.name()), known::contains).cardinality() > few.size()) return true;
        }
        Positions at = many.stems.positions().select(many.placed());
        if (at.size() == 0) return false;
        NearestStems index = new NearestStems(at);
        // By chance an eighth of all points have a stem as close as this.
        double close = 0.2 * Math.sqrt(at.bounds().area() / at.size());
        int again = 0;
        for (int stem : few.placed()) {
            boolean[] any = {false};
            index.within(few.x(stem), few.y(stem), close, near -> any[0] = true);
            if (any[0]) again++;
        }
        return 3 * again > few.size();
    }

    /** Other names keep the order in which the sheet has them. */
    private static double order(String label) {
        double number = Numbers.parse(label);
        if (Double.isNaN(number)) number = Numbers.parse(SizeColumn.numberIn(label));
        if (!Double.isNaN(number)) return number;
        return Words.bare(label).matches(FIRST_WORDS) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** A date in years, the middle of the year where only that can be told, or NaN. */
    private double time(String label) {
        Matcher date = DATE.matcher(label);
        if (date.matches()) return time(date.group(1), date.group(2), date.group(3));
        Matcher parts = YEAR_LAST.matcher(label);
        if (parts.matches())
            return time(parts.group(3), parts.group(monthFirst ? 1 : 2), parts.group(monthFirst ? 2 : 1));
        double number = Numbers.parse(label);
        if (number > 1800 && number < 2200 && number != Math.rint(number)) return number;
        // A spreadsheet counts days from the end of 1899. These are the years 1927 to 2091.
        if (number > 10_000 && number < 70_000) return 1900 + (number - 1) / 365.25;
        int year = new RowGroups(-1, new int[] {0}, Collections.singletonList(label)).year(0);
        return year == 0 ? Double.NaN : year + 0.5;
    }

    private static double time(String year, String month, String day) {
        try {
            LocalDate date = LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
            return date.getYear() + (date.getDayOfYear() - 0.5) / date.lengthOfYear();
        } catch (DateTimeException e) {
            return Integer.parseInt(year) + 0.5;
        }
    }
}
