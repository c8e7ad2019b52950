package org.stemmap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.stemmap.reconstruct.Resemblance;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.SummaryFunction;

/** Reconstructed stands beside the real one, as a figure, a table and sentences. */
public final class ResemblanceReport {
    private ResemblanceReport() {}

    public static Result of(String title, Resemblance found, MapStyle style) {
        List<Panel> panels = new ArrayList<>();
        panels.add(new MapPanel("The real stand", found.real, style, true));
        panels.add(new MapPanel("A new stand", found.made.get(0), style, true));
        found.curves.forEach((function, curves) -> panels.add(chart(found, function, curves)));
        return new Result(
                new Figure(title, panels, lines(found)),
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
                .map(measure -> (measure.isGood() ? "" : "Warning: the match is poor. ") + measure.name + ": real "
                        + Numbers.brief(measure.real) + ", new "
                        + Numbers.brief(measure.made.getAverage())
                        + (Double.isFinite(measure.difference())
                                ? String.format(
                                        Locale.ROOT, " (%+.1f%%)", Math.round(1000 * measure.difference()) / 10.0)
                                : "")
                        + ".")
                .collect(Collectors.toList());
    }

    /** What was matched and how far, how well, and what could mislead. */
    public static List<String> notes(Resemblance found, int stands, List<String> marks) {
        StemMap real = found.real;
        StemMap made = found.made.get(0);
        List<String> notes = new ArrayList<>();
        notes.add("Reconstructed " + Numbers.count(stands, "stand") + " of " + made.describe()
                + ". They follow the real stand's spacing"
                + (marks.isEmpty()
                        ? ""
                        : " and its arrangement of " + String.join(", ", marks).replaceFirst(", ([^,]*)$", " and $1"))
                + " up to "
                + real.unit().length(found.distances.rmax)
                + ". Beyond that distance "
                + (made.plot().area() > 1.01 * real.plot().area() ? "the real plot tells nothing, and " : "")
                + "they have no pattern.");
        if (Math.abs(made.density() / real.density() - 1) > 0.05)
            notes.add("They have another density, so all distances are "
                    + Numbers.brief(Math.sqrt(real.density() / made.density())) + " times the real ones.");
        notes.addAll(lines(found));
        Finding.aboutStand(real.size(), real.plotGuessed()).forEach(warning -> notes.add("Warning: " + warning));
        real.doubts().forEach(doubt -> notes.add("Warning: the new stands copy this too. " + doubt.text));
        return notes;
    }
}
