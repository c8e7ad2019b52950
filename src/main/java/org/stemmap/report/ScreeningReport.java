package org.stemmap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.figure.DotChart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MatrixChart;
import org.stemmap.figure.Panel;
import org.stemmap.inference.checks.Verdict;
import org.stemmap.inference.community.Screening;
import org.stemmap.inference.community.Species;
import org.stemmap.inference.tests.Direction;
import org.stemmap.io.table.Table;
import org.stemmap.statistics.Reading;

/** The screening of species, and the test of habitat, as a figure, a table and sentences. Immutable. */
public final class ScreeningReport {
    /** A chart of more rows than this would not fit a page. */
    private static final int MOST_DRAWN = 60;

    /** A headline names the rows of one verdict while they are at most so many. */
    private static final int MOST_NAMED = 2;

    public final Result result;
    public final List<String> notes = new ArrayList<>();

    private ScreeningReport(
            String title,
            Species stand,
            Screening found,
            String headline,
            Panel panel,
            String details,
            List<Table.Row> rows) {
        notes.add(details + "; up to " + Numbers.count(found.simulations, "simulation")
                + (found.rows.size() == 1
                        ? "."
                        : ". Verdicts rest on p-values that are adjusted for "
                                + Numbers.count(found.rows.size(), "test") + "."));
        if (!stand.rare.isEmpty()) notes.add("Left out, with too few stems: " + String.join(", ", stand.rare) + ".");
        found.warnings.forEach(warning -> notes.add("Warning: " + warning));
        Finding.aboutStand(stand.whole.size(), stand.whole.plotGuessed())
                .forEach(warning -> notes.add("Warning: " + warning));
        nearMisses(found).ifPresent(notes::add);
        Verdict first = found.rows.get(0).verdict;
        if (found.rows.size() == 1 && first.isWithheld()) notes.addAll(Finding.lines(first.diagnostics));
        else if (found.rows.stream().anyMatch(row -> row.verdict.isWithheld()))
            notes.add("The column caveats says why some verdicts are trend or inconclusive.");
        result = new Result(
                new Figure(
                        title,
                        panel.noting(notes.stream()
                                .map(note -> note.length() > 400 ? note.substring(0, 400) + "..." : note)
                                .collect(Collectors.toList()))),
                Table.of(rows));
        notes.add(0, title + ": " + headline + ".");
    }

    /** Tells of rows that depart by themselves and not among the others, which must not read as plain absence. */
    private static Optional<String> nearMisses(Screening found) {
        long count = found.rows.stream().filter(Screening.Row::isNearMiss).count();
        if (count == 0) return Optional.empty();
        return Optional.of(Numbers.count(count, "test") + (count == 1 ? " has" : " have")
                + " a p-value of 0.05 or less alone, and up to 0.1 once the number of tests is allowed for. That is too"
                + " weak for a claim, but it does not show that there is nothing. See the columns p and p_adjusted.");
    }

    public static ScreeningReport ofSpecies(String title, Species stand, Screening found, double radius, long seed) {
        boolean pairs = !found.rows.get(0).second.isEmpty();
        Reading reading = pairs ? Reading.TWO_TYPES : Reading.ONE_TYPE;
        String within = " within " + stand.whole.unit().length(radius);
        String headline = counts(
                found,
                reading,
                (pairs ? Numbers.count(found.rows.size(), "pair") : found.rows.size() + " species") + "," + within);
        String site = found.rows.stream().anyMatch(row -> row.verdict.isWithheld())
                ? ", keeping any trend or empty ground where the verdict is trend or inconclusive"
                : "";
        Panel panel = pairs
                ? matrix(headline, stand, found)
                : dots(
                        new DotChart(headline, "Omega (1 in a random stand)", 1, "observed", "95% of random stands"),
                        found,
                        reading,
                        row -> 1);
        return new ScreeningReport(
                title,
                stand,
                found,
                headline,
                panel,
                "Against " + (pairs ? "shifts of one species" : "complete randomness") + site + ", seed " + seed,
                rows(found, reading, row -> new Table.Row()
                        .put("first", row.first)
                        .put("second", row.second)
                        .put("n", row.stems)
                        .put("omega", row.observed)));
    }

    public static ScreeningReport ofHabitat(String title, Species stand, Screening found, long seed) {
        boolean classes = !found.rows.get(0).second.isEmpty();
        Reading reading = classes ? Reading.HABITAT_CLASS : Reading.HABITAT_VALUE;
        Screening.Row only = found.rows.get(0);
        String headline = found.rows.size() > 1
                ? counts(found, reading, Numbers.count(found.rows.size(), "test"))
                : sentence(only, reading);

        DotChart chart = new DotChart(
                headline,
                classes ? "Stems observed over expected" : "The raster's mean at the stems",
                classes ? 1 : only.expected,
                "observed",
                "95% of shifts");
        return new ScreeningReport(
                title,
                stand,
                found,
                headline,
                dots(chart, found, reading, row -> classes ? row.expected : 1),
                "The raster is read as " + (classes ? "classes" : "measurements")
                        + ". Against shifts of the whole pattern, which keep its clustering, seed " + seed,
                rows(found, reading, row -> (classes
                                ? new Table.Row().put("type", row.first).put("class", Numbers.parse(row.second))
                                : new Table.Row().put("type", row.first))
                        .put("n", row.stems)
                        .put("observed", row.observed)
                        .put("expected", row.expected)));
    }

    /** The headline of a test of habitat that has one row. */
    private static String sentence(Screening.Row row, Reading reading) {
        // Elevations differ little beside their size, so the digits reach to those of the difference.
        int digits =
                Numbers.clamp((int) (2.5 + Math.log10(Math.abs(row.expected / (row.observed - row.expected)))), 3, 6);
        String caveats = row.verdict.directions().isEmpty()
                ? ""
                : row.verdict.diagnostics.stream()
                        .filter(note -> !note.brief.isEmpty())
                        .map(note -> ", " + note.brief)
                        .collect(Collectors.joining());
        String start = row.verdict.state == Verdict.State.TREND
                ? "Trend: this plot cannot show a tie, since density could change this way by chance. The"
                : Words.capitalized(row.verdict.word(reading)) + ": the";
        return start + " raster's mean is "
                + Numbers.rounded(row.observed, digits) + " at the stems and "
                + Numbers.rounded(row.expected, digits) + " on the plot"
                + (Double.isNaN(row.p) ? "" : " (p = " + Numbers.rounded(row.p, 2) + ")") + caveats;
    }

    private static List<Table.Row> rows(Screening found, Reading reading, Function<Screening.Row, Table.Row> start) {
        return found.rows.stream()
                .map(row -> start.apply(row)
                        .put("p", row.p)
                        .put("p_adjusted", row.adjusted)
                        .put("verdict", row.verdict.word(reading))
                        .put("caveats", Finding.column(row.verdict.diagnostics)))
                .collect(Collectors.toList());
    }

    /** Such as "Of 6 species: 2 aggregated (fir, oak), 4 random". The claims come first. */
    private static String counts(Screening found, Reading reading, String of) {
        return found.rows.stream()
                .collect(Collectors.groupingBy(row -> row.verdict.word(reading), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(
                        alike -> alike.getValue().get(0).verdict.directions().isEmpty()))
                .map(alike -> alike.getValue().size() + " " + alike.getKey() + names(alike.getValue(), reading))
                .collect(Collectors.joining(", ", "Of " + of + ": ", ""));
    }

    /** The names of rows that share a verdict, where they are few and it claims something or is withheld. */
    private static String names(List<Screening.Row> rows, Reading reading) {
        Verdict verdict = rows.get(0).verdict;
        if (rows.size() > MOST_NAMED || verdict.directions().isEmpty() && !verdict.isWithheld()) return "";
        return rows.stream().map(row -> name(row, reading)).collect(Collectors.joining(", ", " (", ")"));
    }

    private static String name(Screening.Row row, Reading reading) {
        if (row.second.isEmpty()) return row.first;
        if (reading == Reading.TWO_TYPES) return row.first + " with " + row.second;
        return ("all".equals(row.first) ? "" : row.first + " in ") + "class " + row.second;
    }

    /** Ranked, each value over its row's scale. Of very many rows, those at the two ends. */
    private static Panel dots(DotChart chart, Screening found, Reading reading, ToDoubleFunction<Screening.Row> scale) {
        List<Screening.Row> ranked = new ArrayList<>(found.rows);
        ranked.sort(Comparator.comparingDouble(row -> -row.observed / scale.applyAsDouble(row)));
        if (ranked.size() > MOST_DRAWN) {
            chart.noting(Collections.singletonList("The " + (ranked.size() - MOST_DRAWN)
                    + " rows in the middle of the ranking are only in the table."));
            ranked.subList(MOST_DRAWN / 2, ranked.size() - MOST_DRAWN / 2).clear();
        }
        if (found.rows.size() > 1)
            chart.noting(Collections.singletonList(
                    "Each range is for its row alone, so among many rows a dot may leave it by chance."));
        for (Screening.Row row : ranked) {
            double unit = scale.applyAsDouble(row);
            chart.row(
                    name(row, reading) + ": " + row.verdict.word(reading),
                    row.observed / unit,
                    row.low / unit,
                    row.high / unit,
                    reading == Reading.ONE_TYPE && row.verdict.isWithheld() ? Figures.SITE_RANGE : "");
        }
        return chart;
    }

    private static Panel matrix(String headline, Species stand, Screening found) {
        Map<MatrixChart.Sign, String> labels = new EnumMap<>(MatrixChart.Sign.class);
        String[] words = {"attraction", "repulsion", "trend or inconclusive", "no sign of either"};
        for (MatrixChart.Sign sign : MatrixChart.Sign.values()) labels.put(sign, words[sign.ordinal()]);
        MatrixChart chart = new MatrixChart(headline, stand.common, labels);
        for (Screening.Row row : found.rows)
            chart.put(stand.common.indexOf(row.first), stand.common.indexOf(row.second), sign(row.verdict));
        return chart;
    }

    private static MatrixChart.Sign sign(Verdict verdict) {
        if (verdict.claims(Direction.MORE_NEIGHBORS)) return MatrixChart.Sign.MORE;
        if (verdict.claims(Direction.FEWER_NEIGHBORS)) return MatrixChart.Sign.FEWER;
        return verdict.isWithheld() ? MatrixChart.Sign.WITHHELD : MatrixChart.Sign.NONE;
    }
}
