package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stemmap.io.field.columns.ColumnValues;
import org.stemmap.io.field.columns.TreeLands;
import org.stemmap.io.field.findings.Decision.Basis;
import org.stemmap.io.field.findings.Decision.Topic;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Unit;

/** The other ways in which the numbers of a reading could have been meant, and the remedies that read them so. */
final class OtherUnits {
    /** No crew sights most of its trees from farther than so many metres. */
    private static final double LONGEST_SIGHT = 60;

    /** Whether nothing but habit speaks for the unit of the positions. */
    final boolean lengthsOpen;

    /** Whether nothing but habit speaks for the unit of the diameters. */
    final boolean diametersOpen;

    private final Evidence evidence;
    private final Reading reading;
    private final Forest forest;

    OtherUnits(Evidence evidence) {
        this.evidence = evidence;
        reading = evidence.reading;
        forest = evidence.forest();
        lengthsOpen = reading.rests(Topic.LENGTH_UNIT, Basis.ASSUMED)
                && !evidence.isOnGlobe()
                && !reading.survey.placement().isPresent();
        diametersOpen = reading.rests(Topic.DIAMETER_UNIT, Basis.ASSUMED);
    }

    /** The other units in which the stems are a possible forest, the likeliest first. */
    List<Forest> alternatives(boolean otherDiameters) {
        List<Unit> lengths = new ArrayList<>(Arrays.asList(forest.lengthUnit));
        // No crew that takes diameters in mm or m measures in feet.
        if (lengthsOpen && (diametersOpen || forest.diameterUnit == Unit.INCH)) lengths.add(Unit.FOOT);
        if (lengthsOpen && mayBeSmallUnits())
            lengths.addAll(Arrays.asList(Unit.DECIMETRE, Unit.CENTIMETRE, Unit.MILLIMETRE));
        List<Unit> diameters = new ArrayList<>(Arrays.asList(forest.diameterUnit));
        if (otherDiameters) diameters.addAll(Arrays.asList(Unit.CENTIMETRE, Unit.MILLIMETRE, Unit.METRE, Unit.INCH));
        List<Forest> others = new ArrayList<>();
        for (Unit length : lengths.stream().distinct().collect(Collectors.toList())) {
            diameters.stream().distinct().forEach(diameter -> others.add(forest.in(length, diameter)));
        }
        others.remove(0);
        others.removeIf(other -> other.hasWrongSizes()
                || other.sized() >= Forest.FEWEST
                        && (other.isImpossible() || !forest.hasWrongSizes() && other.basalArea() > 1.5 * Forest.DENSE));
        others.removeIf(other -> other.lengthUnit == Unit.FOOT
                && other.lengthUnit != forest.lengthUnit
                && other.diameterUnit != Unit.INCH
                && other.diameterUnit != forest.diameterUnit);
        others.sort(Comparator.comparingDouble(this::unlikeliness));
        return others;
    }

    /** Crews write dm, cm and mm as whole numbers, and no distance in metres is very long. */
    boolean mayBeSmallUnits() {
        ColumnValues lengths = new ColumnValues(evidence.table, reading.columns.second);
        return lengths.areWhole() && lengths.quantile(0.95) > 25
                || reading.columns.polar && lengths.median() > LONGEST_SIGHT;
    }

    /** Grows with the distance from a usual basal area, with each unit that is changed, and with a mix of systems. */
    private double unlikeliness(Forest other) {
        double distance = Math.abs(Math.log(other.wholeBasalArea() / Forest.USUAL_BASAL_AREA));
        boolean mixed = (other.lengthUnit == Unit.FOOT) != (other.diameterUnit == Unit.INCH);
        return (Double.isNaN(distance) ? 0 : Math.min(4, distance))
                + (other.lengthUnit == forest.lengthUnit ? 0 : 0.5)
                + (other.diameterUnit == forest.diameterUnit ? 0 : 0.5)
                + (mixed ? 2 : 0);
    }

    ImportFinding proposing(ImportFinding finding, List<Forest> fits) {
        return proposing(
                finding,
                fits,
                finding.severity == Severity.NOTE
                        ? "If a unit was guessed wrongly, it is a usual forest"
                        : "If so, import");
    }

    ImportFinding proposing(ImportFinding finding, List<Forest> fits, String purpose) {
        ImportFinding all = finding;
        for (Forest fit : fits) {
            Map<ImportOption, String> options = new LinkedHashMap<>();
            if (fit.lengthUnit != forest.lengthUnit) options.put(ImportOption.UNIT, fit.lengthUnit.toString());
            if (fit.diameterUnit != forest.diameterUnit) options.put(ImportOption.DBHUNIT, fit.diameterUnit.toString());
            all = all.proposing(Remedy.of(purpose, options));
        }
        return all;
    }

    /**
     * Asks for a unit that the file does not name. The last answer is the reading that was made, so that the user can
     * confirm it.
     */
    ImportFinding question(String subject, String otherUnit, String sign, List<Forest> fits) {
        String purpose = "Say which";
        boolean ofDiameters = fits.get(0).diameterUnit != forest.diameterUnit;
        Unit read = ofDiameters ? forest.diameterUnit : forest.lengthUnit;
        ImportFinding question = ImportFinding.warning(
                        Kind.UNITS,
                        "The file names no unit for " + subject + ". They were read as " + read + ", but may be "
                                + otherUnit + ": " + sign + ".")
                .about(evidence.table.name(ofDiameters ? reading.diameterColumn.get().index : reading.columns.second))
                .doubting(Doubt.Kind.SIZES);
        Remedy asRead = Remedy.of(purpose, ofDiameters ? ImportOption.DBHUNIT : ImportOption.UNIT, read.toString());
        if (ofDiameters && lengthsOpen) asRead = asRead.and(ImportOption.UNIT, forest.lengthUnit.toString());
        return proposing(question, fits, purpose).proposing(asRead);
    }

    /** With the readings in which the positions are no lengths: degrees, or shares of the plot's side. */
    ImportFinding withOtherScales(ImportFinding finding) {
        if (!lengthsOpen || reading.columns.areMeasured()) return finding;
        Bounds box = evidence.sound.at.bounds();
        if (isUnitSquare(box))
            return finding.proposing(
                    Remedy.of("If the plot was scaled to a side of 1, say so", ImportOption.UNIT, "unit"));
        boolean degrees = TreeLands.hold(box.centreX(), box.centreY())
                && box.diagonal() < 4
                && new ColumnValues(evidence.table, reading.columns.second).areFinerThan(2)
                && !reading.options.has(ImportOption.COORDINATES);
        return degrees
                ? finding.proposing(Remedy.of(
                        "If x and y are longitude and latitude, read them", ImportOption.COORDINATES, "degrees"))
                : finding;
    }

    private static boolean isUnitSquare(Bounds box) {
        return box.minX >= -1 && box.maxX <= 1 && box.minY >= -1 && box.maxY <= 1 && box.diagonal() > 0.7;
    }
}
