package org.stemmap.io.field.audit;

import java.util.Comparator;
import java.util.Optional;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.field.read.Traverse;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.RowFilter;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;

/** Notices sightings that were read from one origin, but were taken from several points or from tree to tree. */
final class SightingPoints {
    static final String TABLE_OF_POINTS =
            "To put the stems of all points in one map, name a table of the points' positions with stations=.";

    /** No tree on a subplot of the US Forest Inventory and Analysis is farther from its centre, in feet. */
    private static final double FIA_MACROPLOT = 59;

    private static final String SUBPLOT = "(?i)sub.?p.*";
    private static final int MOST_COLUMNS = 30;
    private static final int MOST_ROWS = 3000;

    private SightingPoints() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (!reading.columns.polar || !reading.fromOneOrigin || evidence.isPooled()) return Optional.empty();
        Optional<ImportFinding> traverse = traverse(reading);
        if (traverse.isPresent()) return traverse;
        if (isOnePointChosen(reading)) return Optional.empty();
        // A column that numbers each row's own point, as a tag does, is no column of reference points.
        Optional<Grouping> stations = evidence.groupings().stream()
                .filter(grouping -> grouping.is(Heading.STATION) || grouping.is(Heading.FROM_TREE))
                .filter(grouping -> grouping.groups.count < grouping.groups.rows())
                .min(Comparator.comparing(SightingPoints::isSubplot));
        Optional<PositionColumns> points = pointColumns(evidence.table);
        if (!stations.isPresent() && !points.isPresent()) return Optional.empty();
        FieldTable table = evidence.table;
        ImportFinding finding = ImportFinding.refusal(
                        Kind.PLOTS,
                        table.source + " holds sightings from several subplots or reference points: "
                                + stations.map(Grouping::values)
                                        .orElseGet(() -> "the columns " + table.name(points.get().first) + " and "
                                                + table.name(points.get().second) + " give a few positions only")
                                + ".")
                .about(stations.map(grouping -> grouping.name).orElse(""))
                .doubting(Doubt.Kind.PILED);
        if (points.isPresent())
            finding = finding.proposing(Remedy.of(
                            "If those columns give the points, place the stems from them",
                            ImportOption.LAYOUT,
                            "stations")
                    .and(ImportOption.STATIONX, table.name(points.get().first))
                    .and(ImportOption.STATIONY, table.name(points.get().second)));
        if (stations.isPresent() && areFia(evidence, stations.get()))
            finding = finding.proposing(Remedy.of("Read them as the four FIA subplots", ImportOption.LAYOUT, "fia"));
        if (stations.isPresent())
            finding = finding.proposing(stations.get()
                    .choice(
                            isSubplot(stations.get())
                                    ? "Choose one"
                                    : "Map only the stems that were sighted from one point"));
        return Optional.of(finding.advising(TABLE_OF_POINTS));
    }

    private static Optional<ImportFinding> traverse(Reading reading) {
        FieldTable table = reading.rows.table.head(MOST_ROWS);
        return table.columns()
                .limit(MOST_COLUMNS)
                .filter(column ->
                        !reading.columns.uses(column) && table.values(column, 6).size() > 5)
                .filter(column -> !new ColumnValues(table, column).areFinerThan(0))
                .mapToObj(column -> Traverse.by(table, column, reading.columns))
                .filter(found -> found.isPresent() && found.get().isLikely(false))
                .map(Optional::get)
                .findFirst()
                .map(found -> ImportFinding.refusal(
                                Kind.POSITIONS,
                                "The column " + table.name(found.column) + " holds the " + table.name(found.tags)
                                        + " of earlier rows, as where each stem was sighted from another tree.")
                        .about(table.name(found.column))
                        .proposing(Remedy.of(
                                "Place the stems so", ImportOption.FROM, PositionColumns.name(table, found.column)))
                        .advising("If all were sighted from one point, give the option pool."));
    }

    /** A pair of coordinates that takes several values, but far fewer than there are stems. */
    private static Optional<PositionColumns> pointColumns(FieldTable all) {
        FieldTable table = all.sample(MOST_ROWS);
        return PositionColumns.candidates(table).stream()
                .filter(pair ->
                        pair.form == PositionColumns.Form.PLANAR || pair.form == PositionColumns.Form.GEOGRAPHIC)
                .filter(pair -> {
                    FieldTable rows =
                            table.filter(row -> !table.text(row, pair.first).isEmpty()
                                    && !table.text(row, pair.second).isEmpty());
                    Positions at = new Positions(rows.roughNumbers(pair.first), rows.roughNumbers(pair.second));
                    int distinct = at.size() - at.duplicates();
                    return 2 * at.size() > table.size() && distinct > 1 && distinct <= at.size() / 3;
                })
                .findFirst();
    }

    private static boolean areFia(Evidence evidence, Grouping stations) {
        return isSubplot(stations)
                && stations.groups.values().stream().allMatch(value -> value.matches("[1-4](\\.0)?"))
                && new ColumnValues(evidence.table, evidence.reading.columns.second).quantile(0.95) <= FIA_MACROPLOT
                && !evidence.table
                        .header
                        .length(evidence.reading.columns.second)
                        .filter(unit -> unit.metres() == 1)
                        .isPresent();
    }

    private static boolean isSubplot(Grouping stations) {
        return stations.name.matches(SUBPLOT);
    }

    /** Stems that were sighted from one point may still stand in several subplots. */
    private static boolean isOnePointChosen(Reading reading) {
        FieldTable rows = reading.rows.table;
        return Heading.STATION
                .varyingIn(reading.file.whole)
                .anyMatch(column -> !rows.name(column).matches(SUBPLOT)
                        && rows.values(column, 2).size() == 1
                        && RowFilter.parse(reading.options.text(ImportOption.WHERE)).stream()
                                .anyMatch(condition -> condition.column(rows) == column));
    }
}
