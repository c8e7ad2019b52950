package org.stemmap.io.field.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.PositionColumns.Form;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;

/**
 * Finds the columns that could be the position where no name says so. The values cannot tell x from y, so the user is
 * asked, with the likeliest pairs as remedies.
 */
final class PositionGuess {
    private static final int MOST_COLUMNS = 100;
    private static final int FEWEST_ROWS = 6;
    private static final int OFFERED = 2;

    /** A pair whose score is below this is not offered. */
    private static final double LEAST_SCORE = 0.25;

    /** Above any pair within a plot, and below map coordinates, which need no planting distances. */
    private static final double PLANTING_SCORE = 2;

    private final PositionColumns columns;

    /** From 0 for a pair that is nothing like a position. Two columns within a plot score up to 1. */
    private final double score;

    private PositionGuess(Form form, int first, int second, double score) {
        this(new PositionColumns(form, false, first, second), score);
    }

    private PositionGuess(PositionColumns columns, double score) {
        this.columns = columns;
        this.score = score;
    }

    /** The refusal that asks for the columns. */
    static ImportFinding question(FieldTable table) {
        Optional<PositionColumns> taped = PositionColumns.twoDistances(table);
        if (taped.isPresent()) return twoPosts(table, taped.get());
        ImportFinding question = table.header.given
                ? refusal("No position columns were recognised in " + table.source + ". Its columns are "
                                + Words.list(table.names()) + ".")
                        .advising("Any others are named with x= and y=, or azimuth= and distance=.")
                : refusal(table.source + " has no header row, so its columns are unknown.")
                        .advising("Columns are named by their numbers, such as x=1 y=2 or azimuth=1 distance=2.");
        for (PositionGuess guess : guesses(table))
            question = question.proposing(guess.columns.remedy("By their values, the likeliest are read", table));
        return question;
    }

    private static ImportFinding refusal(String cause) {
        return ImportFinding.refusal(ImportFinding.Kind.POSITIONS, cause);
    }

    private static ImportFinding twoPosts(FieldTable table, PositionColumns taped) {
        return refusal(table.source + " has two columns of distances, " + table.name(taped.first) + " and "
                        + table.name(taped.second) + ", and no azimuth.")
                .advising("If they were taped from two posts, the import needs " + taped.options(table)
                        + " and the posts' own positions, as in "
                        + ImportOption.POSTS.with("0, 0; 20, 0")
                        + ". If not, name the columns with x= and y=, or azimuth= and distance=.");
    }

    private static List<PositionGuess> guesses(FieldTable table) {
        List<PositionGuess> guesses = new ArrayList<>();
        int width = table.size() < FEWEST_ROWS
                ? 0
                : Math.min(MOST_COLUMNS, table.names().size());
        for (int column = 0; column + 1 < width; column++) {
            ColumnValues left = new ColumnValues(table, column);
            ColumnValues right = new ColumnValues(table, column + 1);
            if (!couldBe(table, column, left) || !couldBe(table, column + 1, right)) continue;
            PositionGuess planar = planar(column, left, right);
            if (planar.score > 1 || !riseTogether(table, column)) guesses.add(planar);
            guesses.add(new PositionGuess(Form.POLAR, column, column + 1, polar(left, right)));
            guesses.add(new PositionGuess(Form.POLAR, column + 1, column, polar(right, left)));
        }
        for (int column = 0; column + 3 < width; column++) box(table, column).ifPresent(guesses::add);
        PositionColumns.ofPlanting(table).ifPresent(places -> guesses.add(new PositionGuess(places, PLANTING_SCORE)));
        double best = guesses.stream().mapToDouble(guess -> guess.score).max().orElse(0);
        return guesses.stream()
                .filter(guess -> guess.score >= Math.max(LEAST_SCORE, 0.75 * best))
                .sorted(Comparator.comparingDouble(guess -> -guess.score))
                .limit(OFFERED)
                .collect(Collectors.toList());
    }

    /** Two measurements of a tree rise together, and its coordinates in a plot do not. */
    private static boolean riseTogether(FieldTable table, int column) {
        FieldTable rows = table.sample(1000);
        Positions all = new Positions(rows.roughNumbers(column), rows.roughNumbers(column + 1));
        Positions both = all.select(IntStream.range(0, all.size())
                .filter(row -> !Double.isNaN(all.x(row) + all.y(row)))
                .toArray());
        return both.size() < FEWEST_ROWS
                || new SpearmansCorrelation().correlation(both.xs(), both.ys()) > 0.35 + 1.5 / Math.sqrt(both.size());
    }

    /** Four columns of which the last two are always a little above the first two. */
    private static Optional<PositionGuess> box(FieldTable table, int column) {
        PositionColumns box = new PositionColumns(Form.BOX, false, column, column + 1, column + 2, column + 3);
        boolean small = IntStream.of(column, column + 1).allMatch(low -> {
            ColumnValues least = new ColumnValues(table, low);
            return Math.abs(new ColumnValues(table, low + 2).median() - least.median()) < 0.2 * least.spread();
        });
        return small && PositionNames.areBoxes(table, box) ? Optional.of(new PositionGuess(box, 4)) : Optional.empty();
    }

    private static boolean couldBe(FieldTable table, int column, ColumnValues values) {
        String name = table.name(column);
        return values.areNumbers(0.9)
                && values.count >= 0.5 * Math.min(table.size(), 1000)
                && values.distinct() >= Math.min(8, values.count / 2)
                && values.spread() > 0
                && !values.areSerial()
                && Stream.of(MarkRole.values()).noneMatch(role -> role.matches(name) && name.length() > 1);
    }

    /** Coordinates have about the same range and precision, and each is spread about evenly. */
    private static PositionGuess planar(int column, ColumnValues left, ColumnValues right) {
        boolean onMap = left.areMapCoordinates() && right.areMapCoordinates();
        boolean degrees = areDegrees(left) && areDegrees(right) && Math.hypot(left.median(), right.median()) > 2;
        boolean swapped = onMap && left.median() > 1e6 && right.median() < 1e6
                || degrees && (Math.abs(right.median()) > 90 || TreeLands.areSwapped(left.median(), right.median()));
        double alike = Math.min(left.spread(), right.spread()) / Math.max(left.spread(), right.spread());
        double score = Math.sqrt(alike) * evenness(left) * evenness(right);
        for (int decimals = 0; decimals < 3; decimals++) {
            if (left.areFinerThan(decimals) != right.areFinerThan(decimals)) score *= 0.5;
        }
        if (left.areMapCoordinates() != right.areMapCoordinates() || areDegrees(left) != areDegrees(right)) score = 0;
        if (onMap || degrees) score = 3;
        return new PositionGuess(Form.PLANAR, swapped ? column + 1 : column, swapped ? column : column + 1, score);
    }

    private static boolean areDegrees(ColumnValues values) {
        return Math.abs(values.median()) <= 180 && values.spread() < 0.5 && values.areFinerThan(3);
    }

    /** Azimuths go evenly round the circle, and distances in a circle are mostly long. */
    private static double polar(ColumnValues azimuths, ColumnValues distances) {
        boolean round = azimuths.quantile(0.05) >= 0
                && azimuths.quantile(0.05) < 90
                && azimuths.quantile(0.95) > 270
                && azimuths.quantile(0.95) <= 400;
        if (!round || distances.quantile(0.05) < 0) return 0;
        double outwards = distances.median() / distances.quantile(0.95);
        boolean sameRange = Math.abs(distances.spread() / azimuths.spread() - 1) < 0.4;
        return (sameRange ? 0.5 : 1.3) * evenness(azimuths) * Math.min(1, Math.pow(outwards / 0.7, 2));
    }

    /** 1 for numbers that are spread evenly, and less for those that crowd together, as sizes do. */
    private static double evenness(ColumnValues values) {
        double middle = (values.quantile(0.75) - values.quantile(0.25)) / values.spread();
        return Math.min(1, middle / 0.5);
    }
}
