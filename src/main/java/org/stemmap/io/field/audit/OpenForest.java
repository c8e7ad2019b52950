package org.stemmap.io.field.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;
import org.stemmap.io.field.findings.ImportFinding;
import org.stemmap.io.field.findings.ImportFinding.Kind;
import org.stemmap.io.field.findings.ImportFinding.Severity;
import org.stemmap.io.field.findings.ImportOption;
import org.stemmap.io.field.findings.Remedy;
import org.stemmap.io.field.read.Reading;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Unit;

/**
 * Judges stems that are possible as they were read. An open stand is a fault only where another unit makes a usual one.
 */
final class OpenForest {
    /** Below this basal area, in square metres a hectare, stems are scattered trees and no stand. */
    private static final double SCATTERED = 1.5;

    /** Below this basal area even a few stems show that a unit is in doubt. */
    private static final double BARE = 0.01;

    /** In stems a hectare: fewer are no stand, and more are not even seedlings. */
    private static final double FEWEST_STEMS = 5;

    private static final double MOST_STEMS = 200_000;

    /** Few stands of trees with a diameter have more stems than this. */
    private static final double MOST_SAPLINGS = 30_000;

    /** Heights over diameters below this are metres over cm. Feet over inches make at least twice as much. */
    private static final double METRIC_SLENDERNESS = 1.5;

    /** More stems than this to a hectare would be too many if the metres were feet. */
    private static final double FEWEST_IN_METRES = 1000;

    /** A crown is at least 7 pixels wide, so pixels that are read as metres give fewer stems than this to a hectare. */
    private static final double MOST_AS_PIXELS = 200;

    private static final Pattern OF_DETECTORS = Pattern.compile(
            "(image|img|tile|frame)(path|name|id|file)?|filename|score|conf(idence)?|bbox.*|.*pixel.*|.*px|w");

    private static final int OFFERED = 2;

    /** Plots in feet are seldom 500 wide, while those of a rare species in metres often are. */
    private static final double WIDEST_IN_FEET = 495;

    private final Reading reading;
    private final Forest forest;
    private final OtherUnits units;
    private final ImperialSigns signs;

    OpenForest(Evidence evidence, OtherUnits units) {
        reading = evidence.reading;
        forest = evidence.forest();
        this.units = units;
        signs = new ImperialSigns(evidence);
    }

    /** A stand that is possible as it was read, but so open that another unit is likelier. */
    Optional<ImportFinding> withDiameters() {
        double basalArea = forest.wholeBasalArea();
        if (forest.basalArea() > 1.5 * Forest.DENSE && forest.sized() >= Forest.FEWEST)
            return Optional.of(ImportFinding.of(
                            reading.options.is(ImportOption.LAYOUT, "quadrats") ? Severity.WARNING : Severity.NOTE,
                            Kind.UNITS,
                            "A basal area of " + Numbers.brief(forest.basalArea())
                                    + " sq m per ha is more than nearly any forest has.")
                    .advising("Check the plot and the units, and that no plots lie on top of each other."));
        if (!(basalArea < 1.5 * Forest.OPEN)) return tenthScale();
        List<Forest> others = units.alternatives(units.diametersOpen).stream()
                .filter(other -> other.wholeBasalArea() > basalArea && other.diameterUnit != Unit.METRE)
                .filter(other -> other.diameterUnit != Unit.MILLIMETRE
                        || forest.diameterUnit == Unit.MILLIMETRE
                        || forest.hasWholeDiameters() && forest.diameter(0.5) > 50)
                .collect(Collectors.toList());
        String open = "In " + forest.lengthUnit + " and " + forest.diameterUnit + " the stand has a basal area of only "
                + Numbers.brief(basalArea) + " sq m per ha";
        Optional<ImportFinding> question = imperialQuestion(others);
        if (question.isPresent()) return question;
        if (forest.sized() < (basalArea < BARE ? 3 : Forest.FEWEST)) return Optional.empty();
        List<Forest> usual = others.stream().filter(this::isUsual).collect(Collectors.toList());
        List<Forest> likely = matching(
                usual,
                other -> isSmallUnit(other) && other.diameterUnit != Unit.INCH
                        || other.lengthUnit == Unit.FOOT
                                && other.diameterUnit == Unit.INCH
                                && reading.plot.bounds().shorterSide() < WIDEST_IN_FEET);
        if (basalArea < SCATTERED && !likely.isEmpty())
            return Optional.of(soft(Severity.WARNING, open + ", which is no forest.", likely));
        if (!usual.isEmpty()) return Optional.of(soft(Severity.NOTE, open + ".", usual));
        return forest.density() < FEWEST_STEMS ? Optional.of(scattered()) : Optional.empty();
    }

    /** Without diameters only the density can be judged, and that has a wide range. */
    Optional<ImportFinding> withoutDiameters() {
        double density = forest.density();
        if (forest.stems < Forest.FEWEST) return Optional.empty();
        if (!units.lengthsOpen) return density < FEWEST_STEMS ? Optional.of(scattered()) : Optional.empty();
        Optional<ImportFinding> pixels = pixelQuestion();
        if (pixels.isPresent()) return pixels;
        Optional<String> sign =
                signs.ofLengths().filter(clause -> forest.lengthUnit == Unit.METRE && density < FEWEST_IN_METRES);
        if (sign.isPresent())
            return Optional.of(units.question(
                    "its positions",
                    "feet",
                    sign.get(),
                    Collections.singletonList(forest.in(Unit.FOOT, forest.diameterUnit))));
        String found = "In " + forest.lengthUnit + " the stand has " + Numbers.brief(density) + " stems a hectare";
        if (density > MOST_STEMS) {
            ImportFinding finding =
                    units.withOtherScales(ImportFinding.warning(Kind.UNITS, found + ", which only seedlings reach."));
            return Optional.of(finding.advising(
                    "If that is right, set unit= to " + forest.lengthUnit + ", which ends this warning."));
        }
        if (density >= FEWEST_STEMS) return Optional.empty();
        ImportFinding finding = ImportFinding.of(
                units.mayBeSmallUnits() || mayBePixels() ? Severity.WARNING : Severity.NOTE,
                Kind.UNITS,
                found + ", which is no closed stand. The unit may be another.");
        List<Forest> fits = Arrays.asList(Unit.CENTIMETRE, Unit.DECIMETRE, Unit.MILLIMETRE).stream()
                .map(unit -> forest.in(unit, forest.diameterUnit))
                .filter(other -> units.mayBeSmallUnits() && other.density() >= 80 && other.density() <= MOST_SAPLINGS)
                .collect(Collectors.toList());
        finding = units.proposing(finding, fits);
        if (!reading.columns.areMeasured())
            finding = finding.proposing(
                    Remedy.of("If the positions are from an image, say so", ImportOption.UNIT, "pixel"));
        return Optional.of(
                finding.severity == Severity.NOTE
                        ? finding
                        : finding.advising("If they are metres, set unit= to m, which ends this warning."));
    }

    /** A detector's table names its image or its confidence, and counts pixels unless it says otherwise. */
    private Optional<ImportFinding> pixelQuestion() {
        if (!mayBePixels() || forest.density() > MOST_AS_PIXELS) return Optional.empty();
        return reading.rows.table.names().stream()
                .filter(name -> OF_DETECTORS.matcher(Words.bare(name)).matches())
                .findFirst()
                .map(name -> units.question(
                        "its positions",
                        "pixels",
                        "the column " + name + " is like that of a detector on an image",
                        Collections.singletonList(forest.in(Unit.PIXEL, forest.diameterUnit))));
    }

    /** Pixels count from an image's corner. */
    private boolean mayBePixels() {
        Bounds box = reading.rows.at.bounds();
        return !reading.columns.areMeasured()
                && Math.min(box.minX, box.minY) >= 0
                && box.minX < box.width()
                && box.minY < box.height();
    }

    /** Positions in dm with diameters in mm have the true basal area, and look like a few large trees. */
    private Optional<ImportFinding> tenthScale() {
        Forest tenth = forest.in(Unit.DECIMETRE, Unit.MILLIMETRE);
        boolean possible = units.lengthsOpen
                && units.diametersOpen
                && units.mayBeSmallUnits()
                && forest.hasWholeDiameters()
                && tenth.density() < MOST_SAPLINGS
                && !(forest.slenderness() > 0.3);
        return possible
                ? Optional.of(soft(
                        Severity.NOTE,
                        "Positions and diameters are all whole numbers, as dm and mm would be.",
                        Collections.singletonList(tenth)))
                : Optional.empty();
    }

    private static ImportFinding scattered() {
        return ImportFinding.note(
                Kind.UNITS,
                "These are scattered trees or a sample, and no closed stand, so figures per hectare say little.");
    }

    private boolean isSmallUnit(Forest other) {
        return other.lengthUnit != forest.lengthUnit && other.lengthUnit != Unit.FOOT;
    }

    private boolean isUsual(Forest other) {
        return other.wholeBasalArea() >= Forest.OPEN
                && other.wholeBasalArea() <= Forest.DENSE
                && other.density() >= 40
                && other.diameter(0.5) <= 70
                && !(other.slenderness() < 0.3)
                && !(other.lengthUnit == Unit.FOOT
                        && other.diameterUnit == Unit.INCH
                        && forest.slenderness() < METRIC_SLENDERNESS);
    }

    /** Where something hints at feet or inches and the values allow them, only the user can tell. */
    private Optional<ImportFinding> imperialQuestion(List<Forest> others) {
        boolean inches = forest.diameterUnit == Unit.INCH;
        Optional<String> sign = Optional.empty();
        if (inches && units.lengthsOpen && forest.wholeBasalArea() < Forest.OPEN) sign = signs.ofLengths();
        if (!inches && units.diametersOpen) sign = signs.ofDiameters();
        List<Forest> fits = matching(others, other -> other.diameterUnit == Unit.INCH && !isSmallUnit(other));
        if (!sign.isPresent() && !inches && units.lengthsOpen && forest.lengthUnit == Unit.METRE) {
            Forest inFeet = forest.in(Unit.FOOT, forest.diameterUnit);
            return signs.ofLengths()
                    .filter(clause -> isUsual(inFeet))
                    .map(clause -> units.question("its positions", "feet", clause, Collections.singletonList(inFeet)));
        }
        if (!sign.isPresent() || fits.isEmpty()) return Optional.empty();
        if (inches) return Optional.of(units.question("its positions", "feet", sign.get(), fits));
        Forest column = forest.column();
        // A census that begins at 10 and has many stems just above that may count mm.
        if (column.hasWholeDiameters() && column.diameter(0) == 10 && column.diameter(0.5) < 20)
            fits.add(forest.in(forest.lengthUnit, Unit.MILLIMETRE));
        return Optional.of(units.question(
                "the diameters in " + reading.rows.table.name(reading.diameterColumn.get().index),
                "inches",
                sign.get(),
                fits));
    }

    private static List<Forest> matching(List<Forest> forests, Predicate<Forest> test) {
        return forests.stream().filter(test).limit(OFFERED).collect(Collectors.toCollection(ArrayList::new));
    }

    private ImportFinding soft(Severity severity, String cause, List<Forest> fits) {
        String doubt = severity == Severity.NOTE ? "" : " A unit is likely to be another.";
        ImportFinding finding = units.proposing(
                ImportFinding.of(severity, Kind.UNITS, cause + doubt), fits.subList(0, Math.min(OFFERED, fits.size())));
        return severity == Severity.NOTE
                ? finding
                : finding.advising("If the units are right, set unit= and dbhunit= to them, which ends this warning.")
                        .doubting(Doubt.Kind.SIZES);
    }
}
