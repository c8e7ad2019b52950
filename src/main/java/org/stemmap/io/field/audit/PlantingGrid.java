package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;

/** Notices positions that count the rows of a planting and the trees along them, as the sheets of trials do. */
final class PlantingGrid {
    private static final int FEWEST = 20;

    /**
     * Nearly every tree of a planting has another in one of the four places around it, even where half have died.
     * Stems that were mapped to whole metres have that only at over 3,000 a hectare.
     */
    private static final double LEAST_ADJOINING = 0.8;

    /** A place holds one tree. At that density, stems that were mapped to whole metres share a sixth of theirs. */
    private static final double LEAST_ALONE = 0.95;

    private PlantingGrid() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        Reading reading = evidence.reading;
        Positions at = evidence.sound.at;
        if (reading.columns.form != PositionColumns.Form.PLANAR
                || !reading.rests(Decision.Topic.LENGTH_UNIT, Decision.Basis.ASSUMED)
                || reading.options.has(ImportOption.SPACING)
                || at.size() < FEWEST
                || !AxisUnits.areWhole(at.xs())
                || !AxisUnits.areWhole(at.ys())
                || !fillAGrid(at)) return Optional.empty();
        return Optional.of(ImportFinding.warning(
                        ImportFinding.Kind.UNITS,
                        "The columns " + evidence.table.name(reading.columns.first) + " and "
                                + evidence.table.name(reading.columns.second)
                                + " count up in steps of 1, as the numbers of rows and trees in a planting do, but"
                                + " were read as " + reading.survey.unit + ".")
                .advising("Type the planting distances along x and along y in spacing=. If they are lengths, set unit="
                        + " to "
                        + reading.survey.unit + ", which ends this warning.")
                .doubting(Doubt.Kind.OTHER));
    }

    private static boolean fillAGrid(Positions at) {
        Set<List<Long>> places = new HashSet<>();
        for (int stem = 0; stem < at.size(); stem++) places.add(place((long) at.x(stem), (long) at.y(stem)));
        long adjoining = places.stream()
                .filter(own -> places.contains(place(own.get(0) + 1, own.get(1)))
                        || places.contains(place(own.get(0) - 1, own.get(1)))
                        || places.contains(place(own.get(0), own.get(1) + 1))
                        || places.contains(place(own.get(0), own.get(1) - 1)))
                .count();
        return places.size() >= LEAST_ALONE * at.size() && adjoining >= LEAST_ADJOINING * places.size();
    }

    private static List<Long> place(long x, long y) {
        return Arrays.asList(x, y);
    }
}
