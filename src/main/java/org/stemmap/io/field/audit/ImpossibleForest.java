package org.stemmap.io.field.audit;

import java.util.List;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.io.field.columns.PositionColumns;
import org.stemmap.io.field.findings.Decision.Basis;
import org.stemmap.io.field.findings.Decision.Topic;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Unit;

/**
 * Explains stems that no forest has, as they were read, and names the reading that fits. Where none does, it says so.
 */
final class ImpossibleForest {
    /** In cm. */
    private static final double LEAST_GIRTH = 15;
    /**
     * In cm. Hardly a stand has a tenth of its stems thicker than this, which is what girths of 3 m would make them.
     */
    private static final double THICKEST_TENTH = 300;

    private final Reading reading;
    private final Forest forest;
    private final OtherUnits units;

    ImpossibleForest(Evidence evidence, OtherUnits units) {
        reading = evidence.reading;
        forest = evidence.forest();
        this.units = units;
    }

    ImportFinding finding() {
        List<Forest> fits = units.alternatives(!reading.rests(Topic.DIAMETER_UNIT, Basis.GIVEN)).stream()
                .filter(other -> forest.hasWrongSizes()
                        ? other.diameterUnit != forest.diameterUnit
                        : other.wholeBasalArea() >= 1)
                .filter(other -> other.diameterUnit != Unit.INCH)
                .filter(other -> other.diameterUnit == forest.diameterUnit || !forest.hasSoundDiameters())
                .collect(Collectors.toList());
        boolean girths = mayBeGirths();
        // Girths are taped to half a centimetre and begin at 15 cm or more. Diameters in mm are mostly whole, or begin
        // at 10.
        boolean girthsFirst = girths
                && (fits.isEmpty()
                        || !forest.hasWholeDiameters() && forest.column().diameter(0.05) >= LEAST_GIRTH);
        ImportFinding finding =
                ImportFinding.warning(Kind.UNITS, fault()).about(column()).doubting(Doubt.Kind.SIZES);
        if (forest.isTooCrowded() && !forest.hasWrongSizes()) finding = units.withOtherScales(finding);
        if (girthsFirst) finding = finding.proposing(asGirths("The column looks like girths, and is read so"));
        if (!fits.isEmpty())
            finding = units.proposing(
                    finding,
                    fits.subList(0, 1),
                    girthsFirst ? "If it is in another unit, import" : looksLike(fits.get(0)));
        if (girths && !girthsFirst) finding = finding.proposing(asGirths("If it holds girths, import"));
        if (!finding.remedies.isEmpty()) return finding;
        boolean stated = !forest.hasWrongSizes() && reading.rests(Topic.DIAMETER_UNIT, Basis.STATED);
        return finding.advising(
                forest.hasSoundDiameters() || stated
                        ? "The diameters themselves look right, but such trees cannot stand "
                                + Numbers.count(Math.round(forest.density()))
                                + " to the hectare. Check the positions and their unit, the plot, and whether several"
                                + " plots lie on top of each other."
                        : "No other unit makes a forest of them. Check the column, the plot, and whether several plots"
                                + " or censuses lie on top of each other.");
    }

    private String column() {
        return reading.rows.table.name(reading.diameterColumn.get().index);
    }

    private String fault() {
        String read = "Read as " + forest.diameterUnit + ", the diameters "
                + (reading.diameterColumn.get().girth ? "from the girths " : "") + "in " + column();
        Forest shown = forest.column().isTooThick() ? forest.column() : forest;
        if (shown.isTooThick() || shown.isTooThin())
            return read + " are typically " + Numbers.brief(shown.diameter(0.5)) + " cm and reach "
                    + Numbers.brief(shown.diameter(1)) + " cm, which is too " + (shown.isTooThin() ? "thin" : "thick")
                    + " for such a stand.";
        if (forest.isTooCrowded())
            return read + " give a basal area of " + Numbers.brief(forest.basalArea())
                    + " sq m per ha, which is more than forests hold.";
        return read + " are far too large for the trees' heights.";
    }

    private String looksLike(Forest fit) {
        if (fit.diameterUnit == forest.diameterUnit)
            return "The positions look like " + fit.lengthUnit + ", and are read so";
        return "The whole column looks like " + fit.diameterUnit
                + (fit.lengthUnit == forest.lengthUnit
                        ? ", and is read so"
                        : ", and the positions like " + fit.lengthUnit + ". They are read so");
    }

    /** Girths that are read as diameters give ten times the basal area. */
    private boolean mayBeGirths() {
        double basalArea = forest.basalArea() / (Math.PI * Math.PI);
        return !reading.diameterColumn.get().girth
                && !reading.options.has(ImportOption.DBH)
                && !forest.hasSoundDiameters()
                && forest.sized() >= Forest.FEWEST
                && basalArea >= Forest.OPEN
                && basalArea <= Forest.DENSE
                && forest.diameter(0.5) > 30
                && forest.diameter(0.9) < THICKEST_TENTH;
    }

    private Remedy asGirths(String purpose) {
        return Remedy.of(
                purpose,
                ImportOption.GIRTH,
                PositionColumns.name(reading.rows.table, reading.diameterColumn.get().index));
    }
}
