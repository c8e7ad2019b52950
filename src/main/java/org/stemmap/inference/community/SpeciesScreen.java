package org.stemmap.inference.community;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Distances;

/** Condit's omega for every species or every pair: the neighbours within a radius, over those in a random stand. */
public final class SpeciesScreen {
    private static final double USUAL_METRES = 10;

    /** A plot is narrow if the usual radius is more than this share of its width. */
    private static final double NARROW = 0.34;

    private SpeciesScreen() {}

    /**
     * The radius where none is given, for a map that has a unit of length. Half way across a narrow plot, close
     * neighbours are lost among distant ones, so the checked test then looks no farther than a curve does.
     */
    public static double usualRadius(StemMap map, boolean checks) {
        double usual = USUAL_METRES / map.unit().metres();
        if (!checks || usual <= NARROW * map.plot().extent()) return usual;
        return Numbers.parse(Numbers.rounded(Distances.defaultMax(map), 2));
    }

    /** Without a number of simulations, as many are run as the adjusted test needs. */
    public static Screening run(
            Species stand,
            double radius,
            boolean pairs,
            Optional<Integer> simulations,
            long seed,
            boolean checks,
            Progress progress) {
        Plot plot = stand.whole.plot();
        StemMapException.positive("radius", radius);
        StemMapException.require(
                radius <= plot.bounds().diagonal() / 2,
                "A radius of " + stand.whole.unit().length(radius) + " is too large for this plot. Give radius= of "
                        + Numbers.brief(Distances.defaultMax(stand.whole)) + " or less.");
        stand.whole
                .doubt(Doubt.Kind.CROWNS)
                .filter(crowns -> checks && !Double.isNaN(crowns.value))
                .ifPresent(crowns -> StemMapException.require(
                        radius > crowns.value,
                        "The stems are detected crowns, which cannot be told apart below " + Numbers.brief(crowns.value)
                                + ". Give a radius well above that."));
        stand.requireCommon(pairs ? 2 : 1);
        List<RowTest> rows = new ArrayList<>();
        for (int a = 0; a < stand.common.size(); a++) {
            if (!pairs) rows.add(new OmegaTest(stand, Collections.singletonList(stand.common.get(a)), radius, false));
            for (int b = a + 1; pairs && b < stand.common.size(); b++)
                rows.add(new OmegaTest(stand, Arrays.asList(stand.common.get(a), stand.common.get(b)), radius, false));
        }
        Screening found = new Screening(stand, rows, simulations, seed, checks, progress);
        if (radius > Math.sqrt(plot.area()) / 2)
            found.warnings.add("The radius is large for this plot, so omega rests on few pairs.");
        if (radius > plot.extent() / 4 && found.rows.stream().anyMatch(row -> row.verdict.isWithheld()))
            found.warnings.add("At this radius a trend or empty ground can hide a closer pattern. Try radius="
                    + Numbers.rounded(Math.min(radius / 3, plot.extent() / 6), 1) + " too.");
        return found;
    }
}
