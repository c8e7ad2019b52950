package org.stemmap.io.field.audit;

import java.util.Optional;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.DiameterColumn;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Unit;

/**
 * Judges whether the stems make a forest in the units that they were read in, and where they do not, tries the others.
 */
final class ForestUnits {
    /** Trees do not grow by more than this factor between censuses, and no two units are so near each other. */
    private static final double ALIKE = 1.5;

    private ForestUnits() {}

    static Optional<ImportFinding> check(Evidence evidence) {
        // A few slips spoil every figure, and have a finding of their own.
        if (SizeSlips.check(evidence).isPresent()) return Optional.empty();
        OtherUnits units = new OtherUnits(evidence);
        Forest forest = evidence.forest();
        if (forest.isImpossible()) return Optional.of(new ImpossibleForest(evidence, units).finding());
        Optional<ImportFinding> sister = units.diametersOpen ? likeSister(evidence.reading) : Optional.empty();
        if (sister.isPresent()) return sister;
        OpenForest possible = new OpenForest(evidence, units);
        return forest.sized() >= Forest.FEWEST / 2 ? possible.withDiameters() : possible.withoutDiameters();
    }

    /** Another column of diameters, as of another year, may name the unit for numbers of the same size. */
    private static Optional<ImportFinding> likeSister(Reading reading) {
        FieldTable table = reading.file.whole;
        DiameterColumn own = reading.diameterColumn.get();
        double typical = new ColumnValues(table, own.index).quantile(0.75);
        for (DiameterColumn other : DiameterColumn.named(table)) {
            Unit unit = other.statedUnit(table).orElse(Unit.CENTIMETRE);
            double ratio = new ColumnValues(table, other.index).quantile(0.75) / typical;
            if (unit != Unit.CENTIMETRE && other.girth == own.girth && ratio > 1 / ALIKE && ratio < ALIKE)
                return Optional.of(ImportFinding.warning(
                                ImportFinding.Kind.UNITS,
                                "The diameters in " + table.name(own.index) + " were read as cm, but "
                                        + table.name(other.index) + " has numbers of the same size in " + unit + ".")
                        .about(table.name(own.index))
                        .proposing(Remedy.of("Read them in that unit", ImportOption.DBHUNIT, unit.toString()))
                        .doubting(Doubt.Kind.SIZES));
        }
        return Optional.empty();
    }
}
