package org.stemmap.fit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;
import org.stemmap.common.StemMapException;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.Plot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.Correction;
import org.stemmap.statistics.CurveEstimator;
import org.stemmap.statistics.CurveSettings;
import org.stemmap.statistics.StemPattern;
import org.stemmap.statistics.SummaryFunctions;

/**
 * Fits models whose L has no formula, by minimising the squared gap between the observed L and the mean of
 * simulated ones. The trial stands are squares of the observed density, so the cost does not grow with the
 * stand.
 */
final class SimulatedContrast {
    private static final int RUNS = 4;

    private final StemMap map;
    private final FitRange range;
    private final long seed;
    private final Progress progress;
    /** The stand's L. */
    final double[] observed;

    private int trials;

    SimulatedContrast(StemMap map, FitRange range, long seed, Progress progress) {
        this.map = map.analysable();
        this.range = range;
        this.seed = seed;
        this.progress = progress;
        observed = CurveEstimator.once(
                CurveSettings.isotropic(SummaryFunctions.L, range.distances),
                map.plot(),
                StemPattern.of(map.positions()),
                progress.part(0, 0));
    }

    /**
     * Every trial uses the same streams, so that the optimiser sees the parameters' effect and not fresh noise.
     */
    double gap(StandModel model, int mostStems) {
        // Trial stands need be no larger than the observed one, as long as they have room for rmax.
        int stems = (int) Numbers.clamp(
                Math.max(map.size(), 4.1 * Math.pow(range.distances.rmax, 2) * map.density()), 150, mostStems);
        progress.report(1 - 20.0 / (20 + trials++));
        double side = Math.sqrt(stems / map.density());
        StemMapException.require(
                range.distances.rmax <= side / 2,
                "This model shows within a few stem spacings. Give an rmax of at most "
                        + map.unit().length(side / 2.01) + ".");
        Plot square = new RectanglePlot(0, 0, side, side);
        CurveSettings settings =
                new CurveSettings(SummaryFunctions.named("K"), Correction.TOROIDAL, range.distances, Double.NaN, false);
        SplittableRandom[] streams = Randoms.streams(new SplittableRandom(seed), RUNS);
        Progress serial = progress.serial();
        List<double[]> curves = Parallel.map(
                RUNS,
                Progress.of(share -> {}, progress::check, progress.threads()),
                run -> CurveEstimator.once(
                        settings,
                        square,
                        StemPattern.of(model.hurried().positions(square, stems, streams[run], serial)),
                        serial));
        return range.squaredGap(
                observed,
                IntStream.range(0, observed.length)
                        .mapToDouble(k -> Math.sqrt(
                                curves.stream().mapToDouble(curve -> curve[k]).sum() / RUNS / Math.PI))
                        .toArray());
    }
}
