package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.QuadratNumbers;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Positions;

/**
 * Works out how quadrats whose offsets lie on top of each other fit together: their columns, their side and their
 * nesting.
 */
final class QuadratLayouts {
    /** The sides that quadrats have, in metres, feet or centimetres. */
    private static final double[] SIDES = {
        0.5, 1, 2, 2.5, 3, 4, 5, 6, 8, 10, 12.5, 15, 20, 25, 30, 33, 40, 50, 66, 100, 200, 250, 400, 500, 1000, 2000
    };

    /** A plot's quadrats fill at least this share of their grid. */
    private static final double LEAST_FILL = 0.6;

    private static final List<ImportOption> OUTER =
            Arrays.asList(ImportOption.QUADRAT, ImportOption.QUADRATX, ImportOption.QUADRATY, ImportOption.QUADRATSIZE);
    private static final List<ImportOption> INNER = Arrays.asList(
            ImportOption.SUBQUADRAT, ImportOption.SUBQUADRATX, ImportOption.SUBQUADRATY, ImportOption.SUBQUADRATSIZE);

    private static final Pattern CODE = Pattern.compile("[A-Z]\\d\\d?|\\d\\d?[-_]\\d\\d?|0\\d{3}");

    /** In metres or feet. Only whole centimetres make a larger number. */
    private static final double LARGEST = 100;

    /** So many columns and rows of a grid do not come about by chance among other numbers. */
    private static final int FEWEST_ACROSS = 5;

    private static final int SAMPLE = 10_000;

    private final Evidence evidence;

    /** The side of the quadrats that the offsets fill; NaN where they fill none. */
    final double side;

    /** The grids that columns could number, from the coarsest. */
    private final List<Grid> grids = new ArrayList<>();

    /** A column of codes, or a pair of columns, that numbers the cells of a grid. */
    private static final class Grid {
        final List<Grouping> columns;
        final double[] east;
        final double[] north;
        final int cells;
        final int runs;

        Grid(List<Grouping> columns, Positions numbers) {
            this.columns = columns;
            Positions known = numbers.select(IntStream.range(0, numbers.size())
                    .filter(row -> !Double.isNaN(numbers.x(row) + numbers.y(row)))
                    .toArray());
            east = Arrays.stream(known.xs()).distinct().sorted().toArray();
            north = Arrays.stream(known.ys()).distinct().sorted().toArray();
            cells = known.size() - known.duplicates();
            runs = (int) IntStream.range(0, known.size())
                    .filter(row -> row == 0 || known.x(row) != known.x(row - 1) || known.y(row) != known.y(row - 1))
                    .count();
        }

        /** The step from one number to the next: 1, or the side of a cell where the columns hold lengths. */
        double step() {
            return Math.min(step(east), step(north));
        }

        private static double step(double[] numbers) {
            return IntStream.range(1, numbers.length)
                    .mapToDouble(i -> numbers[i] - numbers[i - 1])
                    .min()
                    .orElse(Double.MAX_VALUE);
        }

        double across(double[] numbers) {
            return (numbers[numbers.length - 1] - numbers[0]) / step() + 1;
        }

        /** Numbers that run on from row to row of a plot, such as 1 to 25, do not say where each quadrat lies. */
        boolean isGrid(int rows) {
            if (east.length < 2 || north.length < 2) return false;
            double all = across(east) * across(north);
            // A sample of trees leaves most quadrats empty, and is believed under a heading that says quadrats.
            boolean sample = columns.get(0).is(Heading.QUADRAT)
                    && Math.min(east.length, north.length) >= FEWEST_ACROSS
                    && all <= 25.0 * cells;
            return (sample || cells >= LEAST_FILL * Math.min(all, rows) && all <= 4.0 * rows)
                    && Math.max(across(east), across(north)) < 90;
        }
    }

    QuadratLayouts(Evidence evidence) {
        this.evidence = evidence;
        side = side(evidence.sound.offsets);
        if (Double.isNaN(side) || evidence.reading.columns.form != PositionColumns.Form.PLANAR) return;
        List<Grouping> piled = evidence.groupings().stream()
                .filter(grouping ->
                        !grouping.describesTrees() && !grouping.groups.areDated() && !grouping.is(Heading.FORK)
                                || grouping.is(Heading.QUADRAT))
                .filter(grouping -> grouping.mayBeOverlaid(evidence.sound.offsets))
                .collect(Collectors.toList());
        List<Grouping> single = new ArrayList<>();
        for (Grouping grouping : piled) {
            Optional<Grid> coded = grid(Arrays.asList(grouping));
            if (coded.isPresent()) grids.add(coded.get());
            else single.add(grouping);
        }
        addPairs(single);
        grids.sort(Comparator.<Grid, Boolean>comparing(
                        grid -> grid.columns.get(0).name.matches("(?i)(sub|sous).*quad.*"))
                .thenComparingInt(grid -> grid.runs < evidence.sound.size() / 2 ? grid.runs : Integer.MAX_VALUE)
                .thenComparingInt(grid -> grid.columns.get(0).column));
    }

    /** Columns pair with their neighbours. A plot's number may stand before them, so the best pairs are taken first. */
    private void addPairs(List<Grouping> single) {
        List<Grid> pairs = new ArrayList<>();
        for (int i = 0; i + 1 < single.size(); i++) {
            Grouping left = single.get(i);
            Grouping right = single.get(i + 1);
            if (right.column != left.column + 1 || left.is(Heading.PLOT) || right.is(Heading.PLOT)) continue;
            boolean northFirst = isNorth(left.name) && !isNorth(right.name);
            grid(northFirst ? Arrays.asList(right, left) : Arrays.asList(left, right))
                    .filter(this::isPair)
                    .ifPresent(pairs::add);
        }
        pairs.sort(Comparator.comparing(grid -> !areNamedAsPair(grid.columns)));
        for (Grid pair : pairs) {
            if (grids.stream().flatMap(grid -> grid.columns.stream()).noneMatch(pair.columns::contains))
                grids.add(pair);
        }
    }

    /** The rows of a sheet are sorted by both numbers of a quadrat or by neither, but by a plot and not by a class. */
    private boolean isPair(Grid grid) {
        // A plot and a tree number make a grid too, with exactly one stem in each cell.
        if (grid.cells == evidence.sound.size() && !areNamedAsPair(grid.columns)) return false;
        return isSure(grid)
                || grid.columns.stream()
                        .allMatch(column -> column.isBalanced() && column.groups.runs > evidence.sound.size() / 3);
    }

    /** Plain numbers may be classes, unless their names pair them or the rows are sorted by them. */
    private boolean isSure(Grid grid) {
        boolean named = grid.columns.size() == 2
                ? areNamedAsPair(grid.columns)
                : areCodes(evidence.table, grid.columns.get(0).column);
        return named
                || grid.columns.get(0).is(Heading.QUADRAT)
                || grid.runs <= Math.max(grid.cells, Math.min(evidence.sound.size() / 3, 4 * grid.cells))
                        && grid.columns.stream().allMatch(Grouping::isBalanced);
    }

    private static boolean isNorth(String name) {
        return name.matches("(?i).*(y|row|north|zeile|reihe|ligne|fila|linha|riga)|(y|row)[^a-z].*");
    }

    private static boolean areNamedAsPair(List<Grouping> pair) {
        return isNorth(pair.get(1).name) && !isNorth(pair.get(0).name);
    }

    private Optional<Grid> grid(List<Grouping> columns) {
        FieldTable table = evidence.table;
        try {
            Positions numbers = columns.size() == 1
                    ? QuadratNumbers.inCodes(table, evidence.reading.file.whole, columns.get(0).column)
                    : QuadratNumbers.inColumns(table, columns.get(0).column, columns.get(1).column);
            return Optional.of(new Grid(columns, numbers))
                    .filter(grid -> grid.isGrid(table.size()) && (grid.step() == 1 || grid.step() % side == 0));
        } catch (StemMapException e) {
            // The cells are no numbers of quadrats.
            return Optional.empty();
        }
    }

    private static double side(Positions every) {
        Positions offsets = every.select(IntStream.range(0, every.size())
                .filter(row -> row % (1 + every.size() / SAMPLE) == 0)
                .toArray());
        double[] all = DoubleStream.concat(Arrays.stream(offsets.xs()), Arrays.stream(offsets.ys()))
                .sorted()
                .toArray();
        double least = all[all.length / 100];
        double most = all[all.length - 1 - all.length / 100];
        boolean whole = AxisUnits.areWhole(all);
        return Arrays.stream(SIDES)
                .filter(side -> side <= LARGEST || whole && side <= 20 * LARGEST)
                .filter(side ->
                        most <= 1.02 * side && most >= 0.75 * side && least >= -0.05 * side && least <= 0.25 * side)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether a column begins with values such as C12, 3-12 or 0312, which hardly name anything but quadrats. */
    static boolean areCodes(FieldTable table, int column) {
        return table.head(20).values(column, 20).stream()
                .allMatch(value -> CODE.matcher(value).matches());
    }

    /**
     * The first column of the coarsest grid. Plain numbers may be classes, so with {@code sorted} they count only where
     * the rows are sorted by them.
     */
    Optional<Grouping> first(boolean sorted) {
        return grids.stream()
                .filter(grid -> !sorted || isSure(grid))
                .map(grid -> grid.columns.get(0))
                .findFirst();
    }

    /** The likeliest layout that has this column in it, with the less likely ones as fallbacks. */
    Optional<Remedy> with(Grouping column) {
        List<Remedy> ways = new ArrayList<>();
        for (int outer = 0; outer < grids.size(); outer++) {
            for (int inner = 0; inner < grids.size(); inner++) {
                Grid one = grids.get(outer);
                Grid other = grids.get(inner);
                boolean involved = one.columns.contains(column) || other.columns.contains(column);
                if (inner != outer && involved && areNested(one, other, outer < inner))
                    ways.add(remedy(one, Optional.of(other)));
            }
        }
        grids.stream()
                .filter(grid -> grid.columns.contains(column) && (grid.step() == 1 || grid.step() == side))
                .forEach(grid -> ways.add(remedy(grid, Optional.empty())));
        return ways.isEmpty() ? Optional.empty() : Optional.of(Remedy.firstOf(ways));
    }

    /** The inner grid is square and counts from the outer's corner, and is no second naming of the same cells. */
    private boolean areNested(Grid outer, Grid inner, boolean inOrder) {
        double across = inner.across(inner.east);
        boolean square = across == inner.across(inner.north) && inner.east[0] <= 1 && inner.north[0] <= 1;
        boolean fits = outer.step() == 1 ? inOrder || inner.step() != 1 : outer.step() == across * side;
        Grouping one = outer.columns.get(0);
        Grouping other = inner.columns.get(0);
        long pairs = IntStream.range(0, one.groups.rows())
                .mapToLong(row -> (long) one.groups.of(row) * other.groups.count + other.groups.of(row))
                .distinct()
                .count();
        return square
                && fits
                && isSure(outer)
                && isSure(inner)
                && (inner.step() == 1 || inner.step() == side)
                && pairs > Math.max(one.groups.count, other.groups.count);
    }

    private Remedy remedy(Grid outer, Optional<Grid> inner) {
        Map<ImportOption, String> options = new LinkedHashMap<>();
        options.put(ImportOption.LAYOUT, "quadrats");
        put(
                options,
                OUTER,
                outer,
                side * inner.map(grid -> grid.across(grid.east)).orElse(1.0));
        String base = outer.east[0] == 0 || outer.north[0] == 0 ? "0" : "1";
        if (outer.step() == 1 && !evidence.reading.options.is(ImportOption.QUADRATBASE, base))
            options.put(ImportOption.QUADRATBASE, base);
        inner.ifPresent(grid -> put(options, INNER, grid, side));
        return Remedy.of("If they are quadrats, put them side by side", cleared(evidence, options));
    }

    /** The options, followed by an empty value for each other one of quadrats that the user gave. */
    static Map<ImportOption, String> cleared(Evidence evidence, Map<ImportOption, String> options) {
        Map<ImportOption, String> all = new LinkedHashMap<>(options);
        for (List<ImportOption> level : Arrays.asList(OUTER, INNER))
            level.stream().filter(evidence.reading.options::has).forEach(option -> all.putIfAbsent(option, ""));
        return all;
    }

    private void put(Map<ImportOption, String> options, List<ImportOption> keys, Grid grid, double size) {
        for (int i = 0; i < grid.columns.size(); i++)
            options.put(
                    keys.get(grid.columns.size() == 1 ? 0 : i + 1),
                    PositionColumns.name(evidence.table, grid.columns.get(i).column));
        if (grid.step() == 1) options.put(keys.get(3), Numbers.exact(size));
    }
}
