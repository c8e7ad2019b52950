package org.stemmap.census;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Unit;

/** Notices where the survivors' diameters as a whole are no growth: another unit, girths, or the same column twice. */
final class DiameterDoubts {
    private static final int FEWEST_SURVIVORS = 5;

    /** Small trees that truly grow manyfold differ in that. Quartiles of the ratio closer than this are a unit. */
    private static final double EVEN = 1.35;

    /** Ratios beyond these are refused, if they are even. */
    private static final double LEAST_RATIO = 0.7;

    private static final double GREATEST_RATIO = 8;

    /** From this ratio on it may be centimetres for inches, or girths. A young stand can grow as much. */
    private static final double SUSPECT_RATIO = 2.5;

    private DiameterDoubts() {}

    /** Nothing is refused where the user has named the later unit. */
    static void raise(List<Tree> trees, boolean unitGiven, Unit laterUnit, Consumer<String> notes) {
        double[] ratios = trees.stream()
                .mapToDouble(tree -> tree.after / tree.before)
                .filter(ratio -> !Double.isNaN(ratio))
                .toArray();
        if (ratios.length < FEWEST_SURVIVORS) return;
        double usual = StemList.quantile(ratios, 0.5);
        boolean even = StemList.quantile(ratios, 0.75) < EVEN * StemList.quantile(ratios, 0.25);
        String finding = "the later diameters are about " + Numbers.rounded(usual, 2) + " times the earlier ones.";
        String advice = advice(usual, laterUnit, unitGiven);
        if (even && !unitGiven && (usual < LEAST_RATIO || usual > GREATEST_RATIO) && !advice.isEmpty())
            throw new StemMapException("That is no growth: " + finding + advice);
        if (even && usual > SUSPECT_RATIO)
            notes.accept("Warning: " + finding + " Check that they are diameters, and not girths." + advice);
        else if (Arrays.stream(ratios).allMatch(ratio -> ratio == 1))
            notes.accept("Warning: no diameter has changed. Check that the later census is not the earlier one again,"
                    + " and name its column of diameters with after=.");
        else if (usual < 1)
            notes.accept("Warning: most stems have shrunk. Check that the later census is the later one, and that both"
                    + " have the same unit of diameters.");
    }

    /** Names the unit in which the later diameters would show some growth and no more than a doubling. */
    private static String advice(double ratio, Unit laterUnit, boolean unitGiven) {
        for (Unit unit : Arrays.asList(Unit.CENTIMETRE, Unit.MILLIMETRE, Unit.INCH, Unit.METRE)) {
            double mended = ratio * unit.metres() / laterUnit.metres();
            if (!unitGiven && mended >= 0.99 && mended < 2)
                return " If they are in " + unit + ", give dbhunit=" + unit + ".";
        }
        return "";
    }
}
