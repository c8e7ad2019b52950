package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stemmap.common.Progress;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.RowGroups;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.PlacedRows;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.field.read.SameTrees;
import org.stemmap.io.table.CellNumbers;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Islands;
import org.stemmap.stand.Strays;

/**
 * A reading, with what several checks need to know of it. Each part is worked out when it is first asked for. For one
 * thread.
 */
final class Evidence {
    /** Beyond these first columns, only those with a telling name are tried as groups. */
    private static final int MOST_COLUMNS = 60;

    private static final int MOST_GROUPS = 20_000;

    /** A column with more decimal numbers than this is a measurement. Fewer may be labels, such as plot 1.2. */
    private static final int MOST_DECIMAL_LABELS = 30;

    final Reading reading;
    final Progress progress;
    final Strays strays;

    /** The stems whose cells stand in the wrong columns. */
    final BitSet slipped;

    /** The rows without strays and slipped ones, which would mislead the checks that look at groups of rows. */
    final PlacedRows sound;

    final FieldTable table;

    private final Set<String> passedOver;
    private List<Grouping> groupings;
    private List<int[]> islands;
    private Neighbours neighbours;
    private SameTrees sizes;
    private Forest forest;
    private QuadratLayouts layouts;

    /** The columns with these names are not looked at as groups of rows. */
    Evidence(Reading reading, Set<String> passedOver, Progress progress) {
        this.passedOver = passedOver;
        this.reading = reading;
        this.progress = progress;
        strays = new Strays(reading.rows.at);
        slipped = SlippedCells.in(reading.rows.table, progress);
        sound = reading.rows.filter(row -> !strays.isStray(row) && !slipped.get(row));
        table = sound.table;
    }

    /** The columns that part the sound rows into groups, from left to right. */
    List<Grouping> groupings() {
        if (groupings != null) return groupings;
        groupings = new ArrayList<>();
        for (int column = 0; column < table.names().size(); column++) {
            progress.check();
            grouping(column).ifPresent(groupings::add);
        }
        return groupings;
    }

    private Optional<Grouping> grouping(int column) {
        String name = table.name(column);
        boolean named = Stream.of(Heading.PLOT, Heading.CENSUS, Heading.STATION, Heading.QUADRAT)
                .anyMatch(heading -> heading.matches(name));
        if (passedOver.contains(name)
                || reading.columns.uses(column)
                || reading.diameterColumn.filter(sizes -> sizes.index == column).isPresent()
                || name.length() > 1 && DiameterColumn.isNamedSo(name)
                || column >= MOST_COLUMNS && !named) return Optional.empty();
        // Small quadrats hold only a stem or two each.
        int most = QuadratLayouts.areCodes(table, column) ? 9 * table.size() / 10 : table.size() / 3;
        if (named) most = table.size();
        return RowGroups.by(table, column, Math.min(MOST_GROUPS, most))
                .filter(groups -> groups.values().size() >= 2)
                .filter(groups -> groups.count <= MOST_DECIMAL_LABELS
                        || Heading.PLOT.matches(name)
                        || Heading.CENSUS.matches(name)
                        || Heading.PLOT_LIKE.matches(name) && groups.areBlocks()
                        || !hasDecimals(groups))
                .map(groups -> new Grouping(this, groups));
    }

    /** Whether many of the different values are decimal numbers, however often a whole one such as 0 comes. */
    private static boolean hasDecimals(RowGroups groups) {
        return 3
                        * groups.labels.stream()
                                .mapToDouble(CellNumbers::loosely)
                                .filter(value -> Math.abs(value % 1) > 0)
                                .count()
                > groups.count;
    }

    /** The sound rows of each group of stems that stands far from the others. */
    List<int[]> islands() {
        if (islands == null) islands = Islands.of(sound.at);
        return islands;
    }

    Neighbours neighbours() {
        if (neighbours == null) neighbours = new Neighbours(sound.at, progress);
        return neighbours;
    }

    /** The sizes of the sound rows, as they are written. */
    SameTrees sizes() {
        if (sizes == null) sizes = new SameTrees(reading.file, table, reading.diameterColumn);
        return sizes;
    }

    QuadratLayouts layouts() {
        if (layouts == null) layouts = new QuadratLayouts(this);
        return layouts;
    }

    Forest forest() {
        if (forest == null) forest = Forest.of(reading);
        return forest;
    }

    /** Whether the positions are places on the globe, where different plots cannot lie on top of each other. */
    boolean isOnGlobe() {
        if (reading.columns.areMeasured() && reading.fromOneOrigin) return false;
        Bounds box = sound.at.bounds();
        return reading.survey.placement().isPresent()
                || Math.min(Math.abs(box.centreX()), Math.abs(box.centreY()))
                        > Math.max(ColumnValues.MAP_COORDINATE, box.shorterSide());
    }

    /** Whether one of the layout's options names the column, so that its groups have been put in their places. */
    boolean isInLayout(int column) {
        if (reading.fromOneOrigin) return false;
        boolean guessed = !reading.options.is(ImportOption.LAYOUT, "quadrats")
                && (Heading.STATION.matches(table.name(column)) || Heading.FROM_TREE.matches(table.name(column)));
        return guessed
                || Stream.of(
                                ImportOption.FROM,
                                ImportOption.STATION,
                                ImportOption.STATION2,
                                ImportOption.STATIONX,
                                ImportOption.STATIONY,
                                ImportOption.QUADRAT,
                                ImportOption.QUADRATX,
                                ImportOption.QUADRATY,
                                ImportOption.SUBQUADRAT,
                                ImportOption.SUBQUADRATX,
                                ImportOption.SUBQUADRATY)
                        .map(reading.options::text)
                        .anyMatch(name -> ColumnNames.indexOf(table.names(), name) == column
                                || name.equals(Integer.toString(column + 1)));
    }

    boolean isPooled() {
        return reading.options.has(ImportOption.POOL);
    }

    /** What a sure sign of several stands leads to: a refusal, unless the user asked to pool them. */
    Severity sure() {
        return isPooled() ? Severity.WARNING : Severity.REFUSAL;
    }
}
