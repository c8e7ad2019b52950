package org.stemmap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.figure.Chart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.Ink;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Panel;
import org.stemmap.io.table.Table;
import org.stemmap.reconstruct.Measure;
import org.stemmap.reconstruct.Resemblance;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.stand.Vitality;
import org.stemmap.statistics.SummaryFunction;

/** Reconstructed stands beside the real one, as a figure, a table and sentences. */
public final class ResemblanceReport {
    /** What repeats at more mean spacings than this may well be strips of stems between lanes. */
    private static final double WIDEST_ROWS = 3;

    private ResemblanceReport() {}

    public static Result of(String title, Resemblance found, MapStyle style) {
        List<Panel> panels = new ArrayList<>();
        panels.add(new MapPanel("The real stand", found.real, style, true));
        panels.add(new MapPanel("A new stand", found.made.get(0), style, true));
        found.curves.forEach((function, curves) -> panels.add(chart(found, function, curves)));
        long good = found.measures.stream().filter(Measure::isGood).count();
        String summary = "The new stands match the real one in " + good + " of "
                + Numbers.count(found.measures.size(), "measure");
        return new Result(
                new Figure(title, panels, lines(found)).summarized(summary),
                Table.of(found.measures.stream()
                        .map(measure -> new Table.Row()
                                .put("measure", measure.name)
                                .put("real", measure.real)
                                .put("new", measure.made.getAverage())
                                .put("lowest", measure.made.getMin())
                                .put("highest", measure.made.getMax())
                                .put("difference_percent", 100 * measure.difference())
                                .put("match", measure.isGood() ? "good" : "poor"))
                        .collect(Collectors.toList())));
    }

    private static Chart chart(Resemblance found, SummaryFunction function, List<double[]> curves) {
        double[] r = found.distances.values();
        Unit unit = found.real.unit();
        Chart chart = new Chart(
                function.question, Figures.distance(unit), Figures.axis(function, false, true, unit), 0, true);
        IntFunction<double[]> shown = c -> IntStream.range(0, r.length)
                .mapToDouble(k -> curves.get(c)[k] - function.baseline(r[k]))
                .toArray();
        for (int c = 1; c < curves.size(); c++) chart.line(r, shown.apply(c), Ink.UNTESTED, "new stands");
        return chart.line(r, shown.apply(0), Ink.OBSERVED, "real stand");
    }

    /** A line for each measure, which is a warning where the match is poor. */
    private static List<String> lines(Resemblance found) {
        return found.measures.stream()
                .map(measure -> warning(measure) + measure.name + ": real " + Numbers.brief(measure.real) + ", new "
                        + Numbers.brief(measure.made.getAverage()) + difference(measure) + ".")
                .collect(Collectors.toList());
    }

    private static String warning(Measure measure) {
        if (measure.isGood()) return "";
        if (!measure.feature.isPresent()) return "Warning: the match is poor. ";
        if (measure.difference() > 0)
            return "Warning: the new stands overdo " + measure.feature.get() + ", so the match is poor. ";
        return "Warning: the new stands lost " + measure.feature.get() + ", wholly or in part. ";
    }

    private static String difference(Measure measure) {
        if (!Double.isFinite(measure.difference())) return "";
        return String.format(Locale.ROOT, " (%+.1f%%)", Math.round(1000 * measure.difference()) / 10.0);
    }

    /** The features that every one of their measures finds again, or those that one does not. */
    private static List<String> features(Resemblance found, boolean kept) {
        return found.measures.stream()
                .filter(measure -> measure.feature.isPresent())
                .collect(Collectors.toMap(
                        measure -> measure.feature.get(), Measure::isGood, Boolean::logicalAnd, LinkedHashMap::new))
                .entrySet()
                .stream()
                .filter(feature -> feature.getValue() == kept)
                .map(Map.Entry::getKey)
                .collect(Collectors.toList());
    }

    private static String joined(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    private static String describe(Resemblance.Rows rows, StemMap real) {
        Unit unit = real.unit();
        boolean areStrips = rows.distance * Math.sqrt(real.density()) > WIDEST_ROWS;
        return "The real stand has " + (areStrips ? "rows or strips " : "rows ")
                + (rows.distance > 0 ? unit.length(rows.distance) : "unevenly far")
                + " apart, on a bearing of " + rows.bearing + "\u00b0"
                + (rows.period > 0 ? ", with planting places every " + unit.length(rows.period) : "") + ".";
    }

    /** What was matched and how far, how well, and what could mislead. */
    public static List<String> notes(Resemblance found, int stands, List<String> marks) {
        StemMap real = found.real;
        StemMap made = found.made.get(0);
        List<String> notes = new ArrayList<>();
        notes.add("Reconstructed " + Numbers.count(stands, "stand") + " of " + made.describe()
                + ". They follow the real stand's spacing"
                + (marks.isEmpty() ? "" : " and its arrangement of " + joined(marks))
                + " up to " + real.unit().length(found.distances.rmax) + " between stems. " + largerScale(found));
        List<String> lost = features(found, false);
        if (lost.contains(Measure.ROWS))
            notes.add(
                    "Only straight rows of one direction can be kept. If the real ones bend, or differ from one part of"
                            + " the plot to another, reconstruct each part by itself.");
        else found.rows.ifPresent(rows -> notes.add(describe(rows, real)));
        if (!found.isSamePlot && found.hasOpenings)
            notes.add("In another plot, openings are laid at random places, at their own size where they fit.");
        if (!found.isSamePlot && found.hasTrends)
            notes.add("In another plot, a trend is scaled with the plot, and keeps its contrast.");
        if (!found.chanceTilts.isEmpty())
            notes.add("One side of the real plot differs from the other in " + joined(found.chanceTilts)
                    + ". Clusters and patches do that by chance, so it was not taken for a trend.");
        if (Math.abs(made.density() / real.density() - 1) > 0.05)
            notes.add("They have another density, so all distances between stems are "
                    + Numbers.brief(Math.sqrt(real.density() / made.density())) + " times the real ones.");
        if (found.isEdgeCorrected)
            notes.add("Spacing and competition are corrected for the edge, in the real stand too.");
        if (!Vitality.dead(real.stems()).isEmpty())
            notes.add("Dead stems are made anew like the living, and count in these figures.");
        notes.addAll(lines(found));
        Finding.aboutStand(real.size(), real.plotGuessed()).forEach(warning -> notes.add("Warning: " + warning));
        real.doubts()
                .forEach(doubt ->
                        notes.add("Warning: the new stands are made from a map with this doubt. " + doubt.text));
        return notes;
    }

    /** Which features the new stands keep and which they do not, or that they have no pattern at a larger scale. */
    private static String largerScale(Resemblance found) {
        List<String> kept = features(found, true);
        List<String> lost = features(found, false);
        if (kept.isEmpty() && lost.isEmpty()) {
            boolean isLarger =
                    found.made.get(0).plot().area() > 1.01 * found.real.plot().area();
            return "Beyond that distance " + (isLarger ? "the real plot tells nothing, and " : "")
                    + "they have no pattern.";
        }
        List<String> parts = new ArrayList<>();
        if (!kept.isEmpty()) parts.add("keep " + joined(kept));
        if (!lost.isEmpty()) parts.add("do not match " + joined(lost));
        return "At a larger scale they " + String.join(", but ", parts) + ".";
    }
}
