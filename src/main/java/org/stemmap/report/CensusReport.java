package org.stemmap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stemmap.census.CensusChange;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.figure.Chart;
import org.stemmap.figure.Figure;
import org.stemmap.figure.MapPanel;
import org.stemmap.figure.MapStyle;
import org.stemmap.figure.Panel;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;

/** The change between two censuses in a sentence, a table and a figure. */
public final class CensusReport {
    /** Colours the stems by what became of them. */
    public static final MapStyle STYLE = MapStyle.USUAL.coloredBy("fate");

    /** The growth of so large a share of the stems, at either end, is left off the chart: a slip would flatten it. */
    private static final double TAIL = 0.005;

    private static final int BARS = 15;

    public final Result result;

    /** The map is that of the change. */
    public CensusReport(CensusChange change, StemMap map) {
        String period = change.yearsKnown ? "a year" : "over the interval";
        String fates = "Of " + Numbers.count(change.survived + change.died, "living stem") + ", "
                + Numbers.count(change.survived) + " survived and " + Numbers.count(change.died) + " died, and "
                + Numbers.count(change.recruited) + " came in";
        String rates = "mortality " + percent(change.mortality())
                + (Double.isNaN(change.recruitment()) ? "" : " and recruitment " + percent(change.recruitment())) + " "
                + period;
        String summary = fates + ": " + rates + ".";
        List<Panel> panels = new ArrayList<>();
        double[] growths = change.growths();
        if (growths.length == 0) {
            panels.add(new MapPanel(summary, map, STYLE, true));
        } else {
            String growth =
                    change.diameterUnit.length(Numbers.parse(Numbers.rounded(change.growth(), 2))) + " " + period;
            panels.add(new MapPanel("Fates\n" + fates, map, STYLE, true));
            panels.add(chart(
                    "Growth\nSurvivors grew " + growth + " on average",
                    growths,
                    "Diameter growth (" + change.diameterUnit + " " + period + ")"));
            summary = fates + ": " + rates + ", and growth " + growth + ".";
        }
        List<String> caption = new ArrayList<>();
        if (panels.size() > 1) caption.add(Words.capitalized(rates) + ".");
        if (change.checks.count() > 0)
            caption.add(Numbers.count(change.checks.count(), "stem") + " should be checked in the field.");
        result = new Result(
                new Figure("Change between two censuses", panels, caption).summarized(summary), table(change));
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 2) + "%";
    }

    private static Chart chart(String headline, double[] growths, String title) {
        double[] sorted = Arrays.stream(growths).sorted().toArray();
        int tail = (int) (TAIL * sorted.length);
        double low = Math.min(0, sorted[tail]);
        double high = Math.max(0, sorted[sorted.length - 1 - tail]);
        double width = high > low ? Numbers.roundStep((high - low) / BARS) : 0.1;
        double from = width * Math.floor(low / width);
        // Diameters are rounded, so many growths lie on an edge, and must all fall on the same side of it.
        double[] counts = new double[(int) ((high - from) / width + 1e-6) + 1];
        int shown = 0;
        for (double growth : sorted) {
            double bar = Math.floor((growth - from) / width + 1e-6);
            if (bar < 0 || bar >= counts.length) continue;
            counts[(int) bar]++;
            shown++;
        }
        double[] edges = IntStream.rangeClosed(0, counts.length)
                .mapToDouble(k -> from + k * width)
                .toArray();
        String label = shown == sorted.length
                ? "Survivors"
                : "Survivors, with " + Numbers.count(sorted.length - shown) + " more off the scale";
        return new Chart(headline, title, "Stems", from, false).bars(edges, counts, label);
    }

    private static Table table(CensusChange change) {
        return new Table.Row()
                .put("survived", change.survived)
                .put("died", change.died)
                .put("recruited", change.recruited)
                .put("mortality", change.mortality())
                .put("recruitment", change.recruitment())
                .put("growth", change.growth())
                .put("growth_without_checks", change.uncontestedGrowth())
                .put("years", change.yearsKnown ? change.years : Double.NaN)
                .put("to_check", change.checks.count())
                .table();
    }
}
