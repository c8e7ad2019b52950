package org.stemmap.structure;

import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/**
 * The units in which a forester reads a stand: acres, square feet and inches where the map is in feet or yards, and
 * else hectares, square metres and the map's own unit of diameters. Immutable.
 */
public final class StandUnits {
    private static final double SQUARE_METRES_A_SQUARE_FOOT = Math.pow(Unit.FOOT.metres(), 2);

    public final boolean imperial;

    /** "acre" or "ha". */
    public final String area;

    /** "sq ft" or "sq m". */
    public final String basalArea;

    public final Unit diameter;

    private final Unit measured;

    public StandUnits(Survey survey) {
        imperial = survey.unit == Unit.FOOT || survey.unit == Unit.YARD;
        area = imperial ? "acre" : "ha";
        basalArea = imperial ? "sq ft" : "sq m";
        measured = survey.diameterUnit;
        diameter = imperial ? Unit.INCH : measured;
    }

    /** "an acre" or "a hectare". */
    public String perAreaInWords() {
        return imperial ? "an acre" : "a hectare";
    }

    /** Converts stems or any sum a hectare. */
    public double perArea(double perHectare) {
        return imperial ? perHectare * Unit.HECTARES_PER_ACRE : perHectare;
    }

    /** Converts square metres a hectare. */
    public double basalArea(double perHectare) {
        return imperial ? perArea(perHectare) / SQUARE_METRES_A_SQUARE_FOOT : perHectare;
    }

    /** Converts a diameter as the map holds it. */
    public double diameter(double asMeasured) {
        return diameter == measured ? asMeasured : asMeasured * measured.metres() / diameter.metres();
    }
}
