package org.stemmap.io;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.stand.Positions;

/** Notices rows that belong to different plots, censuses or local grids, which must not be piled into one map. */
public final class Groupings {
    private static final String NUMBERED = "(id|no|nr|num|number|name|code|cn)?";
    static final Pattern STATION = Pattern.compile(
            "(subp|subplot|station|stn|point|refpoint|referencepoint|reference|ref|from|standpunkt)" + NUMBERED);
    private static final Pattern QUADRAT =
            Pattern.compile("(quadrat|quad|subquadrat|subp|subplot|q20)" + NUMBERED + "|q[xy]|quad(rat)?[xy]");
    private static final Pattern PLOT =
            Pattern.compile("(plot|plt|placette|parcelle|parcela|probeflache|flache|stand|site|transect)" + NUMBERED);
    private static final Pattern CENSUS =
            Pattern.compile("(census|visit|inventory|survey|measurement|campaign|cycle|event)" + NUMBERED
                    + "|(census|survey|inv|inventory|meas|measurement)?(year|yr)|annee|jahr|aufnahme");

    private Groupings() {}

    /** The first column that is named for plots and has several values. */
    public static OptionalInt plotColumn(FieldTable table) {
        return varying(table, PLOT).findFirst();
    }

    static void requireOnePlot(FieldTable table) {
        plotColumn(table)
                .ifPresent(column -> refuse(
                        table,
                        column,
                        "plots",
                        "Choose one with where=[" + example(table, column) + "], run them all with Batch Stem Maps"));
        varying(table, CENSUS)
                .findFirst()
                .ifPresent(column ->
                        refuse(table, column, "censuses", "Choose one with where=[" + example(table, column) + "]"));
    }

    /** A column that numbers each row's own point, as a tag does, is no column of reference points. */
    static void requireOneStation(FieldTable table) {
        varying(table, STATION)
                .filter(column -> table.values(column, table.size()).size() < table.size())
                .findFirst()
                .ifPresent(column -> refuse(
                        table,
                        column,
                        "subplots or reference points",
                        "Give their positions with stations= (or layout=fia), choose one with where=["
                                + example(table, column) + "]"));
    }

    /** Refuses quadrats whose stems all cover the same ground, since their x and y must then be offsets. */
    static void requirePlotCoordinates(FieldTable table, PositionColumns columns, Positions at) {
        for (int column : varying(table, QUADRAT)
                .filter(c -> c != columns.first && c != columns.second)
                .toArray()) {
            Map<String, Spread> quadrats = new HashMap<>();
            Spread all = new Spread();
            for (int row = 0; row < table.size(); row++) {
                if (Double.isNaN(at.x(row) + at.y(row))) continue;
                all.add(at.x(row), at.y(row));
                quadrats.computeIfAbsent(table.text(row, column), name -> new Spread())
                        .add(at.x(row), at.y(row));
            }
            // Columns or rows of quadrats part the stems along one axis only, so both must be mixed.
            boolean piled = all.count > quadrats.size()
                    && IntStream.range(0, 2)
                            .allMatch(axis -> quadrats.values().stream()
                                                    .mapToDouble(quadrat -> quadrat.squares[axis])
                                                    .sum()
                                            / (all.count - quadrats.size())
                                    > 0.6 * all.squares[axis] / (all.count - 1));
            if (piled)
                refuse(
                        table,
                        column,
                        "quadrats that overlap",
                        "If " + columns.options(table)
                                + " are offsets in a quadrat, give quadrat= (or quadratx= and quadraty=) and"
                                + " quadratsize=");
        }
    }

    private static IntStream varying(FieldTable table, Pattern keys) {
        return Arrays.stream(table.columnsLike(keys))
                .filter(column -> table.values(column, 2).size() > 1);
    }

    private static String example(FieldTable table, int column) {
        return table.names().get(column) + "=" + table.values(column, 1).get(0);
    }

    private static void refuse(FieldTable table, int column, String what, String remedy) {
        throw new StemMapException(table.source + " holds several " + what + ": the column "
                + table.names().get(column) + " has " + Words.list(table.values(column, 10_000)) + ". " + remedy
                + ", or give the option pool to put all rows in one map.");
    }

    /** Welford's running sums of squares. */
    private static final class Spread {
        final double[] mean = new double[2];
        final double[] squares = new double[2];
        int count;

        void add(double... point) {
            count++;
            for (int axis = 0; axis < 2; axis++) {
                double step = point[axis] - mean[axis];
                mean[axis] += step / count;
                squares[axis] += step * (point[axis] - mean[axis]);
            }
        }
    }
}
