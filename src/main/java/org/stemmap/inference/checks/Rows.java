package org.stemmap.inference.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Once;
import org.stemmap.common.Progress;
import org.stemmap.common.Recent;
import org.stemmap.inference.nulls.Measuring;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.NullModels;
import org.stemmap.inference.nulls.StandKey;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;
import org.stemmap.statistics.StemPattern;

/**
 * Straight, parallel rows of stems. They are found as the wave across them that the stems follow best: the peak of the
 * periodogram. Immutable.
 */
public final class Rows {
    /** The search is among so many stems that stand together, so that it costs the same in any stand. */
    private static final int SAMPLE = 200;

    /** The least and the greatest distance of rows, in mean spacings. */
    private static final double CLOSEST = 0.6;

    private static final double WIDEST = 5;

    private static final int FEWEST_STEMS = 15;
    private static final double FEWEST_ROWS = 2.5;

    /** The peak's share of the height that it would have with every stem exactly in a row. */
    private static final double LEAST_ALIGNMENT = 0.09;

    /** The peak over the usual height for its wave length. Of some 5,000 waves, chance gives this to one in 1,000. */
    private static final double LEAST_CONTRAST = 15;

    private static final int CANDIDATES = 12;
    private static final int MOST_WAVES = 200;

    private static final Recent<List<?>, Optional<Rows>> LAST = new Recent<>();

    /** The direction along the rows, in degrees clockwise from north, from 0 to 180. */
    public final double azimuth;

    /** The distance from one row to the next. */
    public final double spacing;

    private Rows(double[] wave) {
        azimuth = (Math.toDegrees(Math.atan2(wave[0], wave[1])) + 450) % 180;
        spacing = 1 / Math.hypot(wave[0], wave[1]);
    }

    /** Such as "rows 3 m apart that run at an azimuth of 30 degrees". */
    public String describe(Unit unit) {
        return "rows " + unit.length(spacing) + " apart that run at an azimuth of " + Math.round(azimuth) % 180
                + " degrees";
    }

    /** Empty where there are none. A wave that the plot's shape or the rounding would give any stand is no row. */
    static Optional<Rows> find(StemMap map, Measuring measuring, Progress progress) {
        return LAST.get(
                Arrays.asList(new StandKey(map), measuring.signature()), () -> search(map, measuring, progress));
    }

    private static Optional<Rows> search(StemMap map, Measuring measuring, Progress progress) {
        StemMap single = Repeats.once(map, "", false);
        if (single.size() < FEWEST_STEMS) return Optional.empty();
        Positions all = single.positions();
        NearestStems search = new NearestStems(all);
        int middle = search.nearest(StatUtils.mean(all.xs()), StatUtils.mean(all.ys()));
        double x0 = all.x(middle);
        double y0 = all.y(middle);
        Positions sample = all.select(search.nearest(x0, y0, -1, SAMPLE));
        // Another plot far away is no part of the sample.
        double meanSpacing = 1 / Math.sqrt(map.density());
        Positions near = within(sample, x0, y0, SAMPLE / 4.0 * meanSpacing);
        if (near.size() < FEWEST_STEMS) return Optional.empty();
        Periodogram waves = new Periodogram(near, 1 / (CLOSEST * meanSpacing), MOST_WAVES, progress);
        double reach = Math.hypot(near.x(near.size() - 1), near.y(near.size() - 1));
        Once<Positions> unplanted = new Once<>();
        List<double[]> found = new ArrayList<>();
        for (double[] peak : waves.peaks(1 / (WIDEST * meanSpacing), CANDIDATES)) {
            double[] wave = Periodogram.refined(near, peak, waves.step);
            double alignment = Periodogram.alignment(near, wave);
            if (!standsOut(near, wave, alignment, waves)) continue;
            Positions usual = unplanted.get(() -> within(simulated(map, measuring, progress), x0, y0, reach));
            if (usual.size() == 0 || Periodogram.alignment(usual, wave) < alignment / 3)
                found.add(new double[] {wave[0], wave[1], alignment});
        }
        double best = found.stream().mapToDouble(wave -> wave[2]).max().orElse(0);
        // Exact rows also follow waves of half their distance. Of those that fit about as well, the widest is taken.
        return found.stream()
                .filter(wave -> wave[2] >= 0.6 * best)
                .min(Comparator.comparingDouble(wave -> Math.hypot(wave[0], wave[1])))
                .map(Rows::new);
    }

    private static boolean standsOut(Positions stems, double[] wave, double alignment, Periodogram waves) {
        double[] turns = new double[stems.size()];
        Arrays.setAll(turns, i -> wave[0] * stems.x(i) + wave[1] * stems.y(i));
        // In a small stand the peak cannot be high, since it is at most the number of stems.
        double contrast = Math.min(LEAST_CONTRAST, 4 + 0.27 * stems.size());
        return Math.sqrt(12 * StatUtils.variance(turns)) >= FEWEST_ROWS
                && alignment >= LEAST_ALIGNMENT
                && alignment * stems.size() >= contrast * waves.usualHeight(Math.hypot(wave[0], wave[1]));
    }

    /** Random stems in the same plot, measured in the same way: enough that their own chance waves are small. */
    private static Positions simulated(StemMap map, Measuring measuring, Progress progress) {
        StemPattern observed = StemPattern.of(map.positions());
        NullModel model = NullModels.random(map.plot(), observed).measured(measuring, map.plot(), observed);
        SplittableRandom random = new SplittableRandom(0);
        Positions stems = Positions.NONE;
        for (int s = 0; s < 3 + 1000 / map.size(); s++) stems = stems.plus(model.simulate(random, progress).first);
        return stems;
    }

    /** The stems within a distance of a point, in their order, and measured from that point. */
    private static Positions within(Positions stems, double x0, double y0, double reach) {
        return stems.select(IntStream.range(0, stems.size())
                        .filter(i -> Math.hypot(stems.x(i) - x0, stems.y(i) - y0) <= reach)
                        .toArray())
                .map((x, y) -> new double[] {x - x0, y - y0});
    }
}
