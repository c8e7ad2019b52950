package org.stemmap.generate;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.stemmap.common.Progress;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;

/** The stand that comes with the product: two linked cohorts of three species, with diameters and heights. */
public final class SampleStand {
    private SampleStand() {}

    public static StemMap generate(long seed) {
        Plot plot = new RectanglePlot(0, 0, 50, 50);
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, Double> shares = new LinkedHashMap<>();
        shares.put("pine", 5.0);
        shares.put("spruce", 3.0);
        shares.put("birch", 2.0);
        Stems stems = TwoCohortModel.linked(0.012, 2.6, 1.8, 0.55)
                .marked(Population.species(shares))
                .generate(plot, 320, random, Progress.NONE)
                .stems;
        Mark cohort = stems.mark(TwoCohortModel.MARK);
        TruncatedWeibull initial = new TruncatedWeibull(22, 3, 8, 45);
        TruncatedWeibull ingrowth = new TruncatedWeibull(8, 2, 3, 18);
        Mark dbh = Mark.ofNumbers(
                "dbh",
                stems.size(),
                i -> Math.rint(10
                                * (cohort.text(i).equals(TwoCohortModel.INITIAL) ? initial : ingrowth)
                                        .quantile(random.nextDouble()))
                        / 10);
        // Naslund's height curve, with some scatter.
        Mark height = Mark.ofNumbers(
                "height",
                stems.size(),
                i -> Math.rint(10
                                * (1.3
                                        + Math.pow(dbh.number(i) / (1.4 + 0.18 * dbh.number(i)), 2)
                                                * (0.9 + 0.2 * random.nextDouble())))
                        / 10);
        return new StemMap(stems.with(dbh).with(height), plot, Unit.METRE);
    }
}
