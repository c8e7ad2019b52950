package org.stemmap.io.field.audit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.columns.Heading;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;

/** Names the other columns that are headed like a position, where the import chose among several. */
final class OtherPositions {
    private static final int MOST_NAMED = 4;
    private static final int FEW_STEMS = 20;
    /** Two systems for one stand differ by less than this factor, however they are turned. */
    private static final double WIDER = 1.5;

    private OtherPositions() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        if (reading.rests(Decision.Topic.POSITIONS, Decision.Basis.GIVEN) || reading.file.isLayer())
            return Optional.empty();
        FieldTable table = reading.rows.table;
        Optional<ImportFinding> wider = widerPair(evidence);
        if (wider.isPresent()) return wider;
        List<String> others = PositionColumns.candidates(table).stream()
                .filter(pair -> pair.likely && pair.columns().noneMatch(reading.columns::uses))
                .filter(pair ->
                        pair.columns().noneMatch(column -> !hasPlaces(table, column) || evidence.isInLayout(column)))
                .map(pair -> table.name(pair.first) + " and " + table.name(pair.second))
                .distinct()
                .limit(MOST_NAMED)
                .collect(Collectors.toList());
        if (others.isEmpty()) return Optional.empty();
        return Optional.of(ImportFinding.note(
                        ImportFinding.Kind.POSITIONS,
                        "Other columns of positions are " + String.join("; ", others) + ".")
                .advising("They are chosen with x= and y=, or azimuth= and distance=."));
    }

    /**
     * Rows that were skipped for want of a position may have one in other columns, as where a crew changed its method.
     */
    static Optional<ImportFinding> ofSkippedRows(Evidence evidence) {
        Reading reading = evidence.reading;
        FieldTable table = reading.file.table;
        if (reading.rests(Decision.Topic.POSITIONS, Decision.Basis.GIVEN) || table.size() == reading.rows.size())
            return Optional.empty();
        FieldTable lacking = table.filter(row -> !isFilled(table, row, reading.columns));
        for (PositionColumns pair : PositionColumns.candidates(table)) {
            FieldTable others = lacking.filter(row -> isFilled(lacking, row, pair));
            boolean ownPlaces = others.values(pair.second, others.size()).size() > others.size() / 3;
            if (!pair.likely || others.size() < Math.max(3, reading.rows.size() / 10) || !ownPlaces) continue;
            return Optional.of(ImportFinding.warning(
                            ImportFinding.Kind.POSITIONS,
                            Numbers.count(others.size(), "row") + " that were skipped have a position in "
                                    + table.name(pair.first) + " and " + table.name(pair.second) + ": "
                                    + ImportFinding.listed(others.allLines()) + ".")
                    .inRows(others.allLines())
                    .proposing(pair.remedy("Map those", table))
                    .doubting(Doubt.Kind.OTHER));
        }
        return Optional.empty();
    }

    private static boolean isFilled(FieldTable table, int row, PositionColumns pair) {
        return pair.columns().noneMatch(column -> table.text(row, column).isEmpty());
    }

    /** Joined tables have names such as id.x and id.y, and the limits of a plot have one value. */
    private static boolean hasPlaces(FieldTable table, int column) {
        return !Words.bare(table.name(column)).matches(".*id[xy]")
                && table.values(column, 2).size() == 2;
    }

    /** A few stems cannot show that their quadrats overlap, but another pair of columns can show them farther apart. */
    private static Optional<ImportFinding> widerPair(Evidence evidence) {
        Reading reading = evidence.reading;
        FieldTable table = evidence.table;
        OptionalInt quadrats = Heading.QUADRAT.varyingIn(table).findFirst();
        if (!quadrats.isPresent() || table.size() > FEW_STEMS || !reading.fromOneOrigin || evidence.isOnGlobe())
            return Optional.empty();
        for (PositionColumns pair : PositionColumns.candidates(table)) {
            if (pair.form != PositionColumns.Form.PLANAR
                    || !pair.likely
                    || pair.columns().anyMatch(reading.columns::uses)) continue;
            Positions there = new Positions(table.roughNumbers(pair.first), table.roughNumbers(pair.second));
            if (IntStream.range(0, there.size()).anyMatch(row -> Double.isNaN(there.x(row) + there.y(row)))
                    || there.bounds().diagonal()
                            < WIDER * evidence.sound.at.bounds().diagonal()) continue;
            return Optional.of(ImportFinding.warning(
                            ImportFinding.Kind.POSITIONS,
                            "The stems stand farther apart in " + table.name(pair.first) + " and "
                                    + table.name(pair.second)
                                    + " than in the columns that were read, which may be offsets within each "
                                    + table.name(quadrats.getAsInt()) + ".")
                    .proposing(pair.remedy("If so, import", table))
                    .doubting(Doubt.Kind.OTHER));
        }
        return Optional.empty();
    }
}
