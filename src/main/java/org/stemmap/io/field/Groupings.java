package org.stemmap.io.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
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

    /** Refuses sure piles unless they are pooled, and warns of the others. Every row has a position. */
    static void checkPiles(FieldTable table, PositionColumns columns, Positions at, boolean pool, Audit audit) {
        new Piles(table, columns, at).find().ifPresent(pile -> {
            boolean plots = pile.kind == Piles.Kind.PLOTS || pile.kind == Piles.Kind.PERHAPS_PLOTS;
            boolean sure = pile.kind == Piles.Kind.PLOTS || pile.kind == Piles.Kind.CENSUSES;
            int column = pile.groups.column;
            if (column < 0) {
                int[] starts = IntStream.range(1, pile.groups.of.length)
                        .filter(row -> pile.groups.of[row] != pile.groups.of[row - 1])
                        .toArray();
                audit.warn(new Doubt(
                        Doubt.Kind.OTHER,
                        table.source + " may hold several plots, which begin at " + Audit.rows(table, starts) + ". "
                                + pile.sign + ". If so, add a column that names each row's plot."));
                return;
            }
            String choice = "Choose one with " + choice(table, pile.groups, plots ? 0 : pile.groups.count - 1);
            if (sure && !pool)
                refuse(
                        table,
                        column,
                        plots ? "plots" : "censuses",
                        pile.sign + ". " + choice + (plots ? ", run them all with Batch Stem Maps" : ""));
            audit.warn(new Doubt(
                    plots && (sure || pool) ? Doubt.Kind.PILED : Doubt.Kind.OTHER,
                    table.source + (sure ? " holds" : " may hold") + " several " + (plots ? "plots" : "censuses")
                            + " on top of each other: the column "
                            + table.names().get(column) + " has " + Words.list(table.values(column, 10_000)) + ". "
                            + pile.sign + ". " + choice + "."));
        });
    }

    /** A census may have taken several days. */
    private static String choice(FieldTable table, RowGroups groups, int group) {
        return table.where(table.names().get(groups.column) + "="
                + IntStream.range(0, groups.of.length)
                        .filter(row -> groups.of[row] == group)
                        .mapToObj(row -> table.text(row, groups.column))
                        .distinct()
                        .collect(Collectors.joining("|")));
    }

    static void requireOnePlot(FieldTable table) {
        plotColumn(table)
                .ifPresent(column -> refuse(
                        table,
                        column,
                        "plots",
                        "Choose one with " + example(table, column) + ", run them all with Batch Stem Maps"));
        varying(table, CENSUS)
                .findFirst()
                .ifPresent(column -> refuse(table, column, "censuses", "Choose one with " + example(table, column)));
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
                        "Give their positions with stations= (or layout=fia), choose one with "
                                + example(table, column)));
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
            if (piled && quadrats.values().stream().mapToDouble(Spread::area).sum() > 1.05 * all.area())
                refuse(
                        table,
                        column,
                        "quadrats that overlap",
                        "If " + columns.options(table)
                                + " are offsets in a quadrat, give quadrat= (or quadratx= and quadraty=) and"
                                + " quadratsize=");
        }
    }

    /** Whether a column of this name may have its value written only in the first row of each block. */
    static boolean namesBlocks(String name) {
        return Stream.of(PLOT, STATION, CENSUS, QUADRAT)
                .anyMatch(keys -> keys.matcher(ColumnNames.key(name)).matches());
    }

    private static IntStream varying(FieldTable table, Pattern keys) {
        return Arrays.stream(table.columnsLike(keys))
                .filter(column -> table.values(column, 2).size() > 1);
    }

    private static String example(FieldTable table, int column) {
        return table.where(
                table.names().get(column) + "=" + table.values(column, 1).get(0));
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
        private final Envelope box = new Envelope();

        double area() {
            return box.getArea();
        }

        void add(double... point) {
            box.expandToInclude(point[0], point[1]);
            count++;
            for (int axis = 0; axis < 2; axis++) {
                double step = point[axis] - mean[axis];
                mean[axis] += step / count;
                squares[axis] += step * (point[axis] - mean[axis]);
            }
        }
    }
}
