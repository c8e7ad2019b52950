package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.figure.BarChart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.Panel;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Unit;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.StandTable.Row;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** A stand table as a sentence, a table of columns, and the figure of its diameter distribution. */
public final class StandTableReport {
    /** A palette has eight colours, and a chart of more named bars than the second number fills a page. */
    private static final int MOST_COLOURS = 8;

    private static final int MOST_BARS = 25;

    private final List<Row> rows;
    private final List<Mark> columns = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    private StandTableReport(StandTable stand) {
        rows = new ArrayList<>(stand.rows);
        rows.add(stand.total);
    }

    public static Result of(String title, StandTable stand, Progress progress) {
        return new Result(figure(title, stand, progress), table(stand));
    }

    /** Such as "212 living stems, 2,160 a hectare, with 31 sq m of basal area a hectare and a ...". */
    public static String sentence(StandTable stand) {
        Tally.Totals all = stand.total.stems;
        StandUnits units = stand.units;
        String perArea = " " + units.perAreaInWords();
        StringBuilder text = new StringBuilder(Numbers.count(all.n, stand.total.dead.n > 0 ? "living stem" : "stem"));
        if (all.stemsPerHectare > 0) text.append(", " + amount(units.perArea(all.stemsPerHectare)) + perArea);
        List<String> sizes = new ArrayList<>();
        if (all.basalAreaPerHectare > 0)
            sizes.add("a basal area of " + amount(units.basalArea(all.basalAreaPerHectare)) + " " + units.basalArea
                    + perArea);
        if (all.qmd > 0) sizes.add("a quadratic mean diameter of " + units.diameter.length(units.diameter(all.qmd)));
        if (!sizes.isEmpty()) text.append(", with " + String.join(" and ", sizes));
        for (int mark = 0; mark < stand.tally.summed.size(); mark++) {
            if (!Double.isNaN(all.sumPerHectare(mark)))
                text.append("; " + stand.tally.summed.get(mark).name() + " "
                        + amount(units.perArea(all.sumPerHectare(mark))) + perArea);
        }
        return text.toString();
    }

    /** Three digits, and commas between the thousands. */
    static String amount(double value) {
        return Math.abs(value) >= 1000 && Math.abs(value) < 1e15
                ? Numbers.count(Math.round(value))
                : Numbers.brief(value);
    }

    /** A column keeps its meaning on every map. One in feet has further columns by the acre. */
    public static Table table(StandTable stand) {
        StandTableReport table = new StandTableReport(stand);
        List<Row> rows = table.rows;
        table.columns.add(Mark.ofTexts("type", rows.size(), k -> rows.get(k).type));
        table.add("class_from", row -> row.classFrom);
        table.add("class_to", row -> row.classTo);
        table.add("n", row -> row.stems.n);
        table.add("stems_per_ha", row -> row.stems.stemsPerHectare);
        table.add("basal_area_per_ha", row -> row.stems.basalAreaPerHectare);
        table.add("qmd", row -> row.stems.qmd);
        table.addSums(stand, "_per_ha", 1);
        StandUnits units = stand.units;
        if (units.imperial) {
            table.add("stems_per_acre", row -> units.perArea(row.stems.stemsPerHectare));
            table.add("basal_area_sqft_per_acre", row -> units.basalArea(row.stems.basalAreaPerHectare));
            table.add("qmd_in", row -> units.diameter(row.stems.qmd));
            table.addSums(stand, "_per_acre", units.perArea(1));
        }
        if (stand.tally.diameters.isPresent()) {
            String unit = stand.tally.map.survey().diameterUnit.toString();
            double toCentimetres = stand.tally.map.survey().diameterUnit.metres() / Unit.CENTIMETRE.metres();
            if (toCentimetres != 1) table.add("qmd_cm", row -> toCentimetres * row.stems.qmd);
            table.columns.add(Mark.ofTexts("diameter_unit", rows.size(), k -> unit));
            if (rows.stream().anyMatch(row -> row.stems.withoutDiameter > 0))
                table.add("without_diameter", row -> row.stems.withoutDiameter);
        }
        if (stand.total.dead.n > 0) table.addDead(units);
        return Table.of(table.columns.toArray(new Mark[0]));
    }

    private void addSums(StandTable stand, String ending, double factor) {
        for (int k = 0; k < stand.tally.summed.size(); k++) {
            int mark = k;
            add(stand.tally.summed.get(mark).name() + ending, row -> factor * row.stems.sumPerHectare(mark));
        }
    }

    private void addDead(StandUnits units) {
        add("dead_n", row -> row.dead.n);
        add("dead_per_ha", row -> row.dead.stemsPerHectare);
        add("dead_basal_area_per_ha", row -> row.dead.basalAreaPerHectare);
        if (!units.imperial) return;
        add("dead_per_acre", row -> units.perArea(row.dead.stemsPerHectare));
        add("dead_basal_area_sqft_per_acre", row -> units.basalArea(row.dead.basalAreaPerHectare));
    }

    /** A summed mark named basal_area must not take the place of the table's own column, and so gets a number. */
    private void add(String name, ToDoubleFunction<Row> value) {
        columns.add(Mark.ofNumbers(Table.unusedName(name, taken), rows.size(), k -> value.applyAsDouble(rows.get(k))));
    }

    /** The diameter distribution by type, or the stems of each type where there are no diameters. */
    public static Figure figure(String title, StandTable stand, Progress progress) {
        DoubleSummaryStatistics sizes = stand.diameters();
        Panel panel = sizes.getCount() > 0 ? distribution(stand, sizes, progress) : types(stand);
        return new Figure(title, panel.noting(stand.notes));
    }

    private static Panel distribution(StandTable stand, DoubleSummaryStatistics sizes, Progress progress) {
        SizeClasses classes = new SizeClasses(sizes, stand.classWidth);
        StandTable divided = classes.width == stand.classWidth ? stand : stand.inClassesOf(classes.width, progress);
        List<Row> sized = divided.rows.stream()
                .filter(row -> row.stems.n > 0 && classes.holds(row.classFrom))
                .collect(Collectors.toList());
        Map<String, String> labels = labels(sized, MOST_COLOURS);
        Map<String, double[]> heights = new LinkedHashMap<>();
        labels.values().forEach(label -> heights.putIfAbsent(label, new double[classes.count]));
        for (Row row : sized)
            heights.get(labels.get(row.type))[classes.startingAt(row.classFrom)] += density(stand.tally, row.stems);
        return classes.chart(sentence(stand), diameterTitle(stand.tally), densityTitle(stand.tally), heights);
    }

    private static Panel types(StandTable stand) {
        List<Row> rows = stand.rows.isEmpty() ? Arrays.asList(stand.total) : stand.rows;
        Map<String, String> labels = labels(rows, MOST_BARS);
        Map<String, Double> amounts = new LinkedHashMap<>();
        labels.values().forEach(label -> amounts.put(label, 0.0));
        rows.forEach(row -> amounts.merge(labels.get(row.type), density(stand.tally, row.stems), Double::sum));
        return new BarChart(
                sentence(stand),
                densityTitle(stand.tally),
                "",
                new ArrayList<>(amounts.keySet()),
                amounts.values().stream().mapToDouble(amount -> amount).toArray());
    }

    /** The label of each type. Where there are too many, the commonest come first, and the rest share one label. */
    private static Map<String, String> labels(List<Row> rows, int most) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        rows.forEach(row -> counts.merge(row.type, row.stems.n, Integer::sum));
        List<String> types = new ArrayList<>(counts.keySet());
        int named = types.size() > most ? most - 1 : most;
        if (types.size() > most) types.sort(Comparator.comparing(type -> -counts.get(type)));
        Map<String, String> labels = new LinkedHashMap<>();
        String others = Numbers.count(types.size() - named, "other");
        for (int k = 0; k < types.size(); k++) labels.put(types.get(k), k < named ? types.get(k) : others);
        labels.replace(StandTable.ANY, StandTable.ANY, "stems");
        return labels;
    }

    /** Stems a hectare or an acre, or their number where the map's unit is no length. */
    static double density(Tally tally, Tally.Totals stems) {
        return tally.map.unit().isLength()
                ? new StandUnits(tally.map.survey()).perArea(stems.stemsPerHectare)
                : stems.n;
    }

    static String densityTitle(Tally tally) {
        return tally.map.unit().isLength() ? "Stems " + new StandUnits(tally.map.survey()).perAreaInWords() : "Stems";
    }

    static String diameterTitle(Tally tally) {
        return "Diameter (" + tally.map.survey().diameterUnit + ")";
    }
}
