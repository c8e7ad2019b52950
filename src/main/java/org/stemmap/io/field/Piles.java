package org.stemmap.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Vitality;

/** Finds plots and censuses that lie on top of each other from the values alone, whatever their columns are called. */
final class Piles {
    /** A longer table is judged by this many of its first rows. */
    private static final int MOST_ROWS = 100_000;

    private static final Pattern FORK =
            Pattern.compile(".*(stem|stamm|tige|brin|fuste|tallo|trunk|bole|fork|shoot|sprout|ramet).*");
    private static final Pattern CLASS = Pattern.compile(
            ".*(class|klass|clase|layer|schicht|strat|crew|team|observer|day|page|sheet|age|sex|group|gruppe"
                    + "|type|typ|kind|size|stage|cohort|spec|treat|clone|famil|genot).*");
    private static final Pattern SERIAL = Pattern.compile("(\\D*)(\\d{1,9})");

    /** What the groups of a column turned out to be. */
    enum Kind {
        PLOTS,
        CENSUSES,
        PERHAPS_PLOTS,
        PERHAPS_CENSUSES
    }

    /** A column whose groups lie on top of each other, and the sign that shows it. */
    static final class Pile {
        final Kind kind;
        final RowGroups groups;
        final String sign;

        Pile(Kind kind, RowGroups groups, String sign) {
            this.kind = kind;
            this.groups = groups;
            this.sign = sign;
        }
    }

    private final FieldTable table;
    private final Positions at;
    private final int firstPosition;
    private final List<RowGroups> groupings = new ArrayList<>();
    private final List<RowGroups> tags = new ArrayList<>();

    /** Every row has a position. */
    Piles(FieldTable all, PositionColumns columns, Positions positions) {
        int[] rows = IntStream.range(0, Math.min(MOST_ROWS, all.size())).toArray();
        table = all.select(rows);
        at = positions.select(rows);
        firstPosition = Math.min(columns.first, columns.second);
        for (int column = 0; column < Math.min(60, table.names().size()); column++) {
            String name = table.names().get(column);
            boolean known = Stream.of(MarkRole.values()).anyMatch(role -> role != MarkRole.TAG && role.matches(name));
            if (column == columns.first || column == columns.second || known) continue;
            RowGroups groups = RowGroups.by(table, column);
            if (groups.count >= 2
                    && groups.count <= rows.length / 3
                    && !Vitality.befalls(name, table.values(column, 12))) groupings.add(groups);
            if (groups.count >= 5
                    && tags.size() < 6
                    && table.values(column, 20).stream().noneMatch(value -> value.matches("-?\\d*[.,]\\d+")))
                tags.add(groups);
        }
        groupings.sort(Comparator.<RowGroups, Boolean>comparing(groups -> !groups.dated)
                .thenComparingInt(groups -> groups.runs));
    }

    /** The surest one. */
    Optional<Pile> find() {
        List<Pile> piles = new ArrayList<>();
        for (RowGroups groups : groupings.subList(0, Math.min(12, groupings.size()))) {
            for (RowGroups tag : tags) {
                if (tag != groups) byTags(groups, tag).ifPresent(piles::add);
            }
            byBlocks(groups).ifPresent(piles::add);
        }
        if (piles.isEmpty()) tags.forEach(tag -> byRestarts(tag).ifPresent(piles::add));
        return piles.stream().min(Comparator.comparing(pile -> pile.kind));
    }

    /** A tree number that comes again in another group: at its old place in a census, and elsewhere in another plot. */
    private Optional<Pile> byTags(RowGroups groups, RowGroups tag) {
        int n = table.size();
        if (tag.count > n - 4) return Optional.empty();
        int[] first = new int[tag.count];
        Arrays.fill(first, -1);
        Set<Long> pairs = new HashSet<>();
        double close = 0.1 * Math.sqrt(at.bounds().area() / n);
        int near = 0;
        int far = 0;
        for (int row = 0; row < n; row++) {
            if (!pairs.add((long) groups.of[row] * n + tag.of[row])) continue;
            int earlier = first[tag.of[row]];
            if (earlier < 0) first[tag.of[row]] = row;
            else if (Math.hypot(at.x(row) - at.x(earlier), at.y(row) - at.y(earlier)) <= close) near++;
            else far++;
        }
        int others = n - Arrays.stream(groups.sizes()).max().getAsInt();
        if (pairs.size() < (groups.areBlocks() || groups.dated ? 0.7 : 0.9) * n
                || Math.max(near, far) < Math.max(4, 0.3 * others)) return Optional.empty();
        if (far > 2 * near)
            return countsUp(groups, tag) && groups.coverTheSameGround(at)
                    ? Optional.of(new Pile(
                            Kind.PLOTS,
                            groups,
                            "Each covers the same ground, and the numbers in "
                                    + table.names().get(tag.column) + " start again"))
                    : Optional.empty();
        if (near <= 2 * far
                || groups.column < 0
                || FORK.matcher(Words.bare(table.names().get(groups.column))).matches()) return Optional.empty();
        String sign = Numbers.count(near, "tree") + " come again, with the same number and position";
        return groups.dated || groups.areBlocks() && others > 0.28 * n
                ? Optional.of(new Pile(Kind.CENSUSES, groups, sign))
                : near > 0.42 * n ? Optional.of(new Pile(Kind.PERHAPS_CENSUSES, groups, sign)) : Optional.empty();
    }

    private double serial(int row, int column) {
        Matcher parts = SERIAL.matcher(table.text(row, column));
        return parts.matches() ? Double.parseDouble(parts.group(2)) : Double.NaN;
    }

    /** Whether the numbers of each group are a count, with few gaps: a measurement in whole numbers is not. */
    private boolean countsUp(RowGroups groups, RowGroups tag) {
        List<TreeSet<Double>> numbers =
                Stream.generate(TreeSet<Double>::new).limit(groups.count).collect(Collectors.toList());
        for (int row = 0; row < table.size(); row++) {
            if (!Double.isNaN(serial(row, tag.column)))
                numbers.get(groups.of[row]).add(serial(row, tag.column));
        }
        return numbers.stream()
                        .mapToLong(own -> own.stream()
                                .filter(number -> own.contains(number + 1))
                                .count())
                        .sum()
                >= (groups.areBlocks() && MarkRole.TAG.matches(table.names().get(tag.column)) ? 0.4 : 0.7)
                        * (table.size() - groups.count);
    }

    /**
     * Blocks of rows with numbered labels, before the positions. A sheet that is sorted by species or size has
     * blocks too.
     */
    private Optional<Pile> byBlocks(RowGroups groups) {
        List<String> labels = table.values(groups.column, groups.count + 1);
        boolean numbered = labels.stream()
                                .map(label -> label.replaceAll("\\d+|^\\p{Lu}$", "#"))
                                .distinct()
                                .count()
                        == 1
                && labels.get(0).matches("\\D*\\d+([-_/]\\d+)*|\\p{Lu}");
        boolean sorted = tags.stream()
                .anyMatch(tag -> tag.count == table.size()
                        && IntStream.range(1, table.size())
                                        .filter(row -> serial(row, tag.column) > serial(row - 1, tag.column) + 1)
                                        .count()
                                > 0.4 * table.size());
        return groups.areBlocks()
                        && !groups.dated
                        && numbered
                        && !sorted
                        && groups.column < firstPosition
                        && table.size() >= 5 * groups.count
                        && !CLASS.matcher(Words.bare(table.names().get(groups.column)))
                                .matches()
                        && !FORK.matcher(Words.bare(table.names().get(groups.column)))
                                .matches()
                        && groups.coverTheSameGround(at)
                ? Optional.of(new Pile(Kind.PERHAPS_PLOTS, groups, "Each block of rows covers the same ground"))
                : Optional.empty();
    }

    /** Sheets that were pasted under each other, with no column to tell them apart. */
    private Optional<Pile> byRestarts(RowGroups tag) {
        int[] block = new int[table.size()];
        for (int row = 1; row < block.length; row++)
            block[row] = block[row - 1] + (serial(row, tag.column) < serial(row - 1, tag.column) ? 1 : 0);
        RowGroups groups = new RowGroups(-1, block, false);
        if (groups.count < 2 || block.length < 8 * groups.count) return Optional.empty();
        boolean bySpecies = IntStream.range(0, table.names().size())
                .filter(column -> MarkRole.SPECIES.matches(table.names().get(column)))
                .anyMatch(column -> RowGroups.by(table, column).runs == groups.count);
        return bySpecies
                ? Optional.empty()
                : byTags(groups, tag).map(pile -> new Pile(Kind.PERHAPS_PLOTS, groups, pile.sign));
    }
}
