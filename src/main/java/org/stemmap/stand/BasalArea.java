package org.stemmap.stand;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.common.Words;

/** The basal area of a map's standing stems, and the stems that add nothing to it. Immutable. */
public final class BasalArea {
    /** In square metres a hectare; NaN where the map's unit is no length. */
    public final double perHectare;

    /** How many standing stems have no diameter. One of 0 or less is no size, and counts as none. */
    public final int withoutDiameter;

    /** How many stems a mark calls felled or fallen. */
    public final int felled;

    private final String fellingMarks;
    private final double withFelled;

    public BasalArea(StemMap map, Mark diameters) {
        double[] sizes = diameters.numbers();
        List<Mark> marks = CensusMarks.of(map.stems(), Optional.of(diameters));
        BitSet gone = Vitality.felled(marks);
        double sum = 0;
        int lacking = 0;
        for (int stem = gone.nextClearBit(0); stem < sizes.length; stem = gone.nextClearBit(stem + 1)) {
            if (sizes[stem] > 0) sum += map.basalAreaOf(sizes[stem]);
            else lacking++;
        }
        perHectare = sum / (map.plot().area() * map.unit().hectares());
        withoutDiameter = lacking;
        felled = gone.cardinality();
        fellingMarks = felled == 0 ? "" : Words.list(Vitality.fellingMarks(marks));
        withFelled = perHectare
                + gone.stream()
                                .mapToDouble(stem -> map.basalAreaOf(sizes[stem]))
                                .sum()
                        / (map.plot().area() * map.unit().hectares());
    }

    /** A sentence that tells which stems were left out; empty where none was. */
    public Optional<String> omissions() {
        List<String> parts = new ArrayList<>();
        if (withoutDiameter > 0) parts.add(Numbers.count(withoutDiameter, "stem") + " without a diameter");
        if (felled > 0)
            parts.add(Numbers.count(felled, "felled stem") + " (by the mark " + fellingMarks
                    + (withFelled > perHectare ? "; with them it is " + Numbers.brief(withFelled) : "") + ")");
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("The basal area leaves out " + String.join(" and ", parts) + ".");
    }
}
