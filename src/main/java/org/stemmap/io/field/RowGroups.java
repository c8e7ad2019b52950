package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;

/** A table's rows sorted into groups, as by the values of one column. Immutable. */
final class RowGroups {
    private static final Pattern YEAR = Pattern.compile("(?:.*[-/. ])?((?:19|20)\\d\\d)(?:[-/. T].*|[01]\\d[0-3]\\d)?");

    /** -1 where the groups come from no column. */
    final int column;

    /** Per row, its group; these are numbered as they first appear. */
    final int[] of;

    final int count;

    /** Whether the values are dates or years. Dates within one year are then one group, unless all are. */
    final boolean dated;

    /** How many runs of rows of one group there are. */
    final int runs;

    RowGroups(int column, int[] of, boolean dated) {
        this.column = column;
        this.of = of;
        this.dated = dated;
        count = Arrays.stream(of).max().orElse(-1) + 1;
        runs = 1
                + (int) IntStream.range(1, of.length)
                        .filter(row -> of[row] != of[row - 1])
                        .count();
    }

    static RowGroups by(FieldTable table, int column) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] of = IntStream.range(0, table.size())
                .map(row -> numbers.computeIfAbsent(table.text(row, column), value -> numbers.size()))
                .toArray();
        List<String> years = new ArrayList<>();
        for (String value : numbers.keySet()) {
            Matcher year = YEAR.matcher(Words.shorten(value));
            if (!year.matches()) return new RowGroups(column, of, false);
            years.add(year.group(1));
        }
        List<String> distinct = years.stream().distinct().collect(Collectors.toList());
        return new RowGroups(
                column,
                distinct.size() < 2
                        ? of
                        : Arrays.stream(of)
                                .map(group -> distinct.indexOf(years.get(group)))
                                .toArray(),
                true);
    }

    boolean areBlocks() {
        return runs == count;
    }

    int[] sizes() {
        int[] sizes = new int[count];
        for (int group : of) sizes[group]++;
        return sizes;
    }

    /** Whether the groups lie on top of each other: side by side, their hulls would cover no more than that of all. */
    boolean coverTheSameGround(Positions at) {
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(count).collect(Collectors.toList());
        for (int row = 0; row < of.length; row++) rows.get(of[row]).add(row);
        double whole = Plots.hull(at).getArea();
        return whole > 0
                && rows.stream()
                                .mapToDouble(group -> Plots.hull(
                                                at.select(group.build().toArray()))
                                        .getArea())
                                .sum()
                        > 1.15 * whole;
    }
}
