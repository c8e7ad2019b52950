package org.stemmap.structure;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Survey;
import org.stemmap.stand.Unit;

/** Gives a map another unit of diameters. */
public final class DiameterUnits {
    private DiameterUnits() {}

    /**
     * The map with the named unit, or as it is for an empty name. No mark is converted.
     *
     * @param otherValues whether the diameters are new values in that unit, so that the limits of nested circles must
     *     be converted too, and not the old values under their right unit
     */
    public static StemMap in(String name, StemMap map, boolean otherValues) {
        if (name.isEmpty()) return map;
        Unit unit = Unit.named(name);
        StemMapException.require(unit.isLength(), "dbhunit= takes cm, mm, in or m.");
        double factor = otherValues ? map.survey().diameterUnit.metres() / unit.metres() : 1;
        List<Doubt> doubts = map.doubts().stream()
                .map(doubt -> doubt.circles.isEmpty() ? doubt : withLimitsTimes(factor, doubt))
                .collect(Collectors.toList());
        Survey survey = new Survey(map.unit(), unit, map.survey().placement().orElse(null));
        return new StemMap(map.stems(), map.plot(), map.plotGuessed(), survey).doubting(doubts);
    }

    /** Rounding keeps 125 mm at 12.5 cm, and not a hair above the stems of that size. */
    private static Doubt withLimitsTimes(double factor, Doubt doubt) {
        SortedMap<Double, Double> circles = new TreeMap<>();
        doubt.circles.forEach((limit, area) -> circles.put(Double.valueOf(Numbers.rounded(limit * factor, 12)), area));
        return new Doubt(doubt.kind, doubt.text, doubt.value, circles);
    }
}
