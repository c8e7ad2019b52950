package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.stemmap.io.field.read.MissingCodes;
import org.stemmap.io.field.read.Reading;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Unit;
import org.stemmap.stand.Vitality;

/**
 * The figures by which a reading is judged to be a forest or not: density, basal area, the size of its stems, and their
 * heights against their diameters. They can be had for other units without reading the file again. Immutable.
 */
final class Forest {
    /** In square metres a hectare. Only old redwoods come near it. */
    static final double MOST_BASAL_AREA = 300;

    /** Few stands have more than this, though small plots in old forest do. */
    static final double DENSE = 80;

    /** Below this a stand is open. Feet or inches that are read as metres or cm make nearly any stand so. */
    static final double OPEN = 8;

    /** The middle of the closed forests of the world, which lie within a factor of three of it. */
    static final double USUAL_BASAL_AREA = 28;

    /** Fewer stems than this say little of their stand. */
    static final int FEWEST = 10;

    /** Height in metres over diameter in cm. Open-grown giants have 0.15, and crowded poles 2. */
    private static final double STOUTEST = 0.13;

    private static final double TALLEST = 120;

    /** In cm. Few forests have a single tree that is thicker. */
    private static final double THICKEST = 280;

    /** More stems than this to a hectare are seedlings. */
    private static final double MOST_TREES = 8000;

    /** So many rows of a file show what its diameters are like. */
    private static final int FILE_SAMPLE = 3000;

    final Unit lengthUnit;
    final Unit diameterUnit;
    final int stems;

    private final Sizes sizes;

    /** The plot's area, in the square of the unit that the numbers are in. */
    private final double area;

    /** What was measured on the stems, in the numbers of the file. */
    private static final class Sizes {
        /** The diameters above 0 of the standing stems, in ascending order. */
        double[] diameters = {};

        double squares;

        /** The sum of squares with the plot's other stems, which where= left out. */
        double allSquares;

        int allStems;

        /** The median of height over diameter; NaN unless there are heights that rise with the diameters. */
        double slenderness = Double.NaN;

        double topHeight = Double.NaN;
        Optional<Unit> heightUnit = Optional.empty();
        /** The sizes in all rows of the file, where those are many more; else null. */
        Sizes ofFile;
    }

    private Forest(Unit lengthUnit, Unit diameterUnit, int stems, double area, Sizes sizes) {
        this.lengthUnit = lengthUnit;
        this.diameterUnit = diameterUnit;
        this.stems = stems;
        this.area = area;
        this.sizes = sizes;
    }

    static Forest of(Reading reading) {
        Sizes sizes = new Sizes();
        sizes.allStems = reading.stems.size() + reading.others.size();
        reading.diameters().ifPresent(mark -> {
            BitSet felled = Vitality.felled(reading.stems);
            sizes.diameters = IntStream.range(0, mark.size())
                    .filter(stem -> mark.number(stem) > 0 && !felled.get(stem))
                    .mapToDouble(mark::number)
                    .sorted()
                    .toArray();
            sizes.squares = squares(Arrays.stream(sizes.diameters));
            double scale = reading.diameterColumn.get().girth ? 1 / Math.PI : 1;
            sizes.allSquares = sizes.squares
                    + squares(Arrays.stream(reading.others.table.roughNumbers(reading.diameterColumn.get().index))
                            .map(size -> size * scale));
            MarkRole.HEIGHT.find(reading.stems).ifPresent(heights -> addHeights(sizes, mark, heights, reading));
            FieldTable whole = reading.file.whole;
            if (whole.size() < 1.5 * reading.stems.size()) return;
            sizes.ofFile = new Sizes();
            sizes.ofFile.diameters = Arrays.stream(
                            whole.sample(FILE_SAMPLE).roughNumbers(reading.diameterColumn.get().index))
                    .filter(size -> size > 0 && !MissingCodes.isCode(size))
                    .map(size -> size * scale)
                    .sorted()
                    .toArray();
            sizes.ofFile.slenderness = sizes.slenderness;
            sizes.ofFile.topHeight = sizes.topHeight;
            sizes.ofFile.heightUnit = sizes.heightUnit;
        });
        return new Forest(
                reading.survey.unit, reading.survey.diameterUnit, reading.stems.size(), reading.plot.area(), sizes);
    }

    private static double squares(DoubleStream diameters) {
        return diameters.filter(size -> size > 0).map(size -> size * size).sum();
    }

    private static void addHeights(Sizes sizes, Mark diameters, Mark heights, Reading reading) {
        int column = ColumnNames.indexOf(reading.rows.table.names(), heights.name());
        if (column >= 0)
            sizes.heightUnit = reading.rows.table.header.length(column).filter(Unit::isLength);
        int[] both = IntStream.range(0, diameters.size())
                .filter(stem -> diameters.number(stem) > 0 && heights.number(stem) > 0)
                .limit(2000)
                .toArray();
        if (both.length < 5) return;
        double[] across = diameters.select(both).numbers();
        double[] up = heights.select(both).numbers();
        sizes.topHeight = Arrays.stream(up).sorted().toArray()[(int) (0.95 * (up.length - 1))];
        // A column of heights that do not rise with the diameters holds something else, such as the height of
        // measuring.
        if (!(new SpearmansCorrelation().correlation(across, up) > 0.3)) return;
        sizes.slenderness = IntStream.range(0, both.length)
                .mapToDouble(i -> up[i] / across[i])
                .sorted()
                .toArray()[both.length / 2];
    }

    /** The same numbers in other units. */
    Forest in(Unit lengths, Unit diameters) {
        return new Forest(lengths, diameters, stems, area, sizes);
    }

    /**
     * The diameters of the whole file, on no known area. A unit belongs to a column, and a plot of a few stems may not
     * show it. Where these stems are written to another precision than the rest, they may have another unit too, and
     * stand for themselves.
     */
    Forest column() {
        if (sizes.ofFile == null) return this;
        Forest all = new Forest(lengthUnit, diameterUnit, stems, Double.NaN, sizes.ofFile);
        return all.sized() > sized() && (hasWholeDiameters() || !all.hasWholeDiameters()) ? all : this;
    }

    private double hectares() {
        return area * lengthUnit.hectares();
    }

    /** Stems a hectare, with those that where= left out; NaN where the unit is no length. */
    double density() {
        return sizes.allStems / hectares();
    }

    /** How many stems have a diameter. */
    int sized() {
        return sizes.diameters.length;
    }

    /** In square metres a hectare. */
    double basalArea() {
        return basalArea(sizes.squares);
    }

    /** With the stems that where= left out, without which any stand may look open. */
    double wholeBasalArea() {
        return basalArea(sizes.allSquares);
    }

    /** Of the stems below a diameter in cm. */
    double basalAreaBelow(double centimetres) {
        return basalArea(squares(Arrays.stream(sizes.diameters).filter(size -> size * inCentimetres() < centimetres)));
    }

    private double basalArea(double squares) {
        return Math.PI / 4 * squares * Math.pow(diameterUnit.metres(), 2) / hectares();
    }

    private double inCentimetres() {
        return 100 * diameterUnit.metres();
    }

    /** The diameters as the file has them, or its girths over pi, in ascending order. */
    double[] diameters() {
        return sizes.diameters.clone();
    }

    /** The diameter in cm that this share of the stems does not exceed; NaN where none has one. */
    double diameter(double share) {
        return sized() == 0 ? Double.NaN : sizes.diameters[(int) Math.round(share * (sized() - 1))] * inCentimetres();
    }

    /** Whether nearly all diameters are written without decimals, as those in mm are. */
    boolean hasWholeDiameters() {
        return Arrays.stream(sizes.diameters)
                        .filter(size -> size == Math.rint(size))
                        .count()
                >= 0.8 * sized();
    }

    /** The usual height, in the file's numbers, over the diameter in cm; NaN where heights tell nothing. */
    double slenderness() {
        return sizes.slenderness / inCentimetres();
    }

    /**
     * Whether the heights are in feet: their heading says so, or they are as many feet as a tree has for its inches.
     */
    boolean hasHeightsInFeet() {
        if (sizes.heightUnit.isPresent()) return sizes.heightUnit.get() == Unit.FOOT;
        return sizes.slenderness >= 3 && sizes.slenderness <= 14 && sizes.topHeight >= 30 && sizes.topHeight <= 250;
    }

    /** Whether many heights are more metres than a tree outside the tallest forests has, and no heading says metres. */
    boolean isTooTallForMetres() {
        return sizes.topHeight > 70
                && !sizes.heightUnit.filter(unit -> unit != Unit.FOOT).isPresent();
    }

    /** Whether the heights, in feet, are too great for the diameters. */
    boolean isTooSlenderForFeet() {
        return hasHeightsInFeet() && !(slenderness() * Unit.FOOT.metres() < 0.9);
    }

    /** Whether the stems are too thick for their heights, even where those are in metres. */
    boolean isTooStout() {
        double metres = sizes.heightUnit.map(Unit::metres).orElse(1.0);
        return slenderness() * metres < STOUTEST && diameter(0.5) < 1000 * inCentimetres();
    }

    /** Whether most stems are thicker than nearly any tree, and no heights show them to be giants. */
    boolean isTooThick() {
        double metres = diameterUnit == Unit.INCH && isTooTallForMetres() ? Unit.FOOT.metres() : 1;
        boolean giants = slenderness() * metres >= STOUTEST && sizes.topHeight * metres <= TALLEST
                || metres < 1 && diameter(0.5) < 150;
        if (giants) return false;
        if (sized() < 3) return diameter(0.5) > THICKEST;
        return diameter(0.5) > (hasWholeDiameters() ? 100 : 130) || hasTailBeyondGiants();
    }

    /** Slips stand apart from the other diameters, but those in mm run on without a gap, beyond the thickest trees. */
    boolean hasTailBeyondGiants() {
        long beyond = countBetween(THICKEST, Double.MAX_VALUE);
        return sized() >= FEWEST && diameter(0.9) > THICKEST
                || beyond >= Math.max(3, 0.01 * sized())
                        && countBetween(120, THICKEST) >= 0.5 * beyond
                        && countBetween(70, 100) >= 0.5 * countBetween(100, 130)
                        && countBetween(70, 100) > 0
                        && diameter(0.5) > 15;
    }

    /** How many diameters are from one size in cm up to another. */
    long countBetween(double least, double most) {
        return Arrays.stream(sizes.diameters)
                .map(size -> size * inCentimetres())
                .filter(size -> size >= least && size < most)
                .count();
    }

    /** Whether the stems are as thin as seedlings, and stand as far apart as trees. */
    boolean isTooThin() {
        boolean seedlings = density() > MOST_TREES || slenderness() < 8;
        return sized() >= 3 && diameter(0.5) < 1 && diameter(0.95) < 2 && !seedlings;
    }

    /** Whether there is more wood than any forest holds. What may be mm or girths is suspect sooner. */
    boolean isTooCrowded() {
        boolean perhapsMillimetres = hasWholeDiameters() && diameterUnit == Unit.CENTIMETRE && sized() >= 2 * FEWEST;
        boolean perhapsGirths = diameter(0.5) > 45 && sized() >= 2 * FEWEST;
        // The plot that is guessed around a few stems may be very small, but their trunks cannot cover most of it.
        if (sized() >= 3 && basalArea() > 8000 || diameter(0.5) > 200 && basalArea() > 2000) return true;
        return sized() >= FEWEST
                && basalArea() > (perhapsMillimetres || perhapsGirths ? MOST_BASAL_AREA / 2 : MOST_BASAL_AREA);
    }

    /** Whether the diameters are impossible, whatever the plot is. */
    boolean hasWrongSizes() {
        return isTooThick() || isTooStout() || isTooThin() || sized() > 0 && column().isTooThick();
    }

    /**
     * Whether the diameters are like those of trees in their unit: they fit the heights, or are ordinary and have
     * decimals.
     */
    boolean hasSoundDiameters() {
        if (hasWrongSizes() || hasWholeDiameters()) return false;
        return slenderness() > 0.3 && sizes.topHeight <= TALLEST
                || Double.isNaN(slenderness()) && diameter(1) < 150 && density() > 3 * MOST_TREES;
    }

    boolean isImpossible() {
        return hasWrongSizes() || isTooCrowded();
    }

    /** Whether nothing speaks for plots on top of each other. */
    boolean isNotOverfull() {
        if (diameterUnit == Unit.CENTIMETRE && column().isTooThick())
            return in(lengthUnit, Unit.MILLIMETRE).isNotOverfull();
        return sized() >= FEWEST ? !(steadyBasalArea() > 1.25 * DENSE) : !(density() > MOST_TREES);
    }

    /** Whether trees of ordinary size exceed a basal area, and would be a stand if they were so many plots. */
    boolean isPiled(int plots, double most) {
        // Diameters in mm would hide a pile, and a pile would hide them.
        if (diameterUnit == Unit.CENTIMETRE && hasWholeDiameters() && steadyBasalArea() / plots > MOST_BASAL_AREA)
            return in(lengthUnit, Unit.MILLIMETRE).isPiled(plots, most);
        double all = steadyBasalArea();
        return sized() >= FEWEST && !hasWrongSizes() && all > most && all / plots <= 1.25 * DENSE && all / plots >= 5;
    }

    /** The basal area without the few stems that are far thicker than the rest, which may be slips. */
    private double steadyBasalArea() {
        return basalAreaBelow(3 * diameter(0.9));
    }
}
