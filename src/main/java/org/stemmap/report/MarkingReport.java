package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.figure.Figure;
import org.stemmap.figure.GroundLayer;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Panel;
import org.stemmap.io.table.Table;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.structure.ClumpSize;
import org.stemmap.structure.Marking;
import org.stemmap.structure.Marking.Part;
import org.stemmap.structure.StandTable;
import org.stemmap.structure.StandUnits;
import org.stemmap.structure.Tally;

/** What a marking cuts and leaves, as sentences, a table and a figure. */
public final class MarkingReport {
    private static final String FATE = "Marking";

    private MarkingReport() {}

    public static Result of(String title, Marking marking, Progress progress) {
        List<String> notes = new ArrayList<>(marking.notes);
        List<Panel> panels = new ArrayList<>(Arrays.asList(map("The stand that is left", marking, notes)));
        DoubleSummaryStatistics sizes = marking.tally.diameters(marking.before.stems());
        if (sizes.getCount() > 0) panels.add(distribution(marking, sizes, progress));
        notes.add(0, String.join(" ", sentences(marking)));
        Figure figure = panels.size() > 1
                ? new Figure(title, panels, notes)
                : new Figure(title, panels.get(0).noting(notes));
        return new Result(figure.summarized(sentences(marking).get(0)), table(marking));
    }

    /** On stems and basal area, then on clumps, openings and pattern, as far as the map allows. */
    public static List<String> sentences(Marking marking) {
        List<String> sentences = new ArrayList<>();
        StandUnits units = marking.units;
        Tally.Totals before = marking.before.totals;
        Tally.Totals cut = marking.cut.totals;
        double basalArea = units.basalArea(before.basalAreaPerHectare);
        sentences.add("Cuts " + Numbers.count(cut.n) + " of "
                + Numbers.count(before.n, before.n < marking.tally.map.size() ? "living stem" : "stem")
                + (basalArea > 0 && cut.basalAreaPerHectare >= 0
                        ? " and " + MosaicReport.percent(cut.basalAreaPerHectare / before.basalAreaPerHectare)
                                + " of the basal area"
                        : "")
                + ", and leaves " + Numbers.count(marking.left.totals.n) + ".");
        change(
                marking,
                "Basal area",
                part -> units.basalArea(part.totals.basalAreaPerHectare),
                " " + units.basalArea + " " + units.perAreaInWords(),
                sentences);
        change(
                marking,
                "Quadratic mean diameter",
                part -> units.diameter(part.totals.qmd),
                " " + units.diameter,
                sentences);
        if (marking.before.clumps.isPresent()) {
            change(marking, "Clumps", part -> part.clumps.get().count(), ", counting single trees", sentences);
            change(marking, "Largest clump", part -> part.clumps.get().largest(), " trees", sentences);
        }
        change(marking, "Open ground", part -> 100 * part.openShare, "% of the plot", sentences);
        change(
                marking,
                "Clark-Evans index",
                part -> part.clarkEvans,
                " (1 is random, and less is clustered)",
                sentences);
        return sentences;
    }

    private static void change(
            Marking marking, String name, ToDoubleFunction<Part> value, String unit, List<String> sentences) {
        double before = value.applyAsDouble(marking.before);
        double left = value.applyAsDouble(marking.left);
        if (Double.isFinite(before + left))
            sentences.add(name + ": from " + StandTableReport.amount(before) + " to " + StandTableReport.amount(left)
                    + unit + ".");
    }

    /** The rows before, cut and left. */
    public static Table table(Marking marking) {
        return Table.of(Arrays.asList(
                row("before", marking.before, marking.units),
                row("cut", marking.cut, marking.units),
                row("left", marking.left, marking.units)));
    }

    private static Table.Row row(String name, Part part, StandUnits units) {
        Tally.Totals stems = part.totals;
        Table.Row row = new Table.Row()
                .put("stand", name)
                .put("n", stems.n)
                .put("stems_per_ha", stems.stemsPerHectare)
                .put("basal_area_per_ha", stems.basalAreaPerHectare)
                .put("qmd", stems.qmd);
        if (units.imperial)
            row.put("stems_per_acre", units.perArea(stems.stemsPerHectare))
                    .put("basal_area_sqft_per_acre", units.basalArea(stems.basalAreaPerHectare))
                    .put("qmd_in", units.diameter(stems.qmd));
        part.clumps.ifPresent(clumps -> row.put("clumps", clumps.count())
                .put("singles", clumps.singles())
                .put("largest", clumps.largest()));
        part.openings.ifPresent(
                openings -> row.put("open_share", part.openShare).put("openings", openings.count()));
        row.put("clark_evans", part.clarkEvans);
        part.clumps.ifPresent(clumps -> {
            for (ClumpSize size : ClumpSize.values()) row.put(size.column, size.shareOf(clumps));
        });
        return row;
    }

    /** The map alone, for a preview. */
    public static Figure map(Marking marking) {
        return new Figure("", map("", marking, new ArrayList<>()));
    }

    /** The stems that are left and those that are cut, over the openings that the former leave. */
    private static Panel map(String headline, Marking marking, List<String> notes) {
        StemMap map = marking.tally.map;
        Stems left = map.stems().select(marking.left.stems());
        Stems both = left.plus(map.stems().select(marking.cut.stems()));
        // The labels sort as the colours of the diameter distribution run.
        Mark fate = Mark.ofTexts(FATE, both.size(), stem -> stem < left.size() ? " left" : "cut");
        StemMap shown = map.with(both.with(fate));
        MapStyle style = new MapStyle(MapStyle.NONE, FATE, MapStyle.AUTO, 0, true, MapStyle.USUAL_PIXELS);
        if (!marking.left.openings.isPresent()) return new MapPanel(headline, shown, style, true);
        GroundLayer layer = GroundLayers.of(marking.left.openings.get(), marking.spacing.opening, 0, map, notes);
        return new MapPanel(headline, shown, style, true, layer);
    }

    private static Panel distribution(Marking marking, DoubleSummaryStatistics sizes, Progress progress) {
        SizeClasses classes = new SizeClasses(sizes, Double.NaN);
        Tally tally = marking.tally;
        Map<String, double[]> heights = new LinkedHashMap<>();
        for (Part part : Arrays.asList(marking.left, marking.cut)) {
            BitSet stems = new BitSet();
            Arrays.stream(part.stems()).forEach(stems::set);
            double[] bars = new double[classes.count];
            for (StandTable.Row row :
                    new StandTable(tally, stems, StandTable.UNDIVIDED, classes.width, false, progress).rows) {
                if (classes.holds(row.classFrom))
                    bars[classes.startingAt(row.classFrom)] += StandTableReport.density(tally, row.stems);
            }
            heights.put(part == marking.cut ? "cut" : "left", bars);
        }
        return classes.chart(
                "Diameters", StandTableReport.diameterTitle(tally), StandTableReport.densityTitle(tally), heights);
    }
}
