package org.stemmap.statistics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** Places stems independently, with the density that a kernel estimate gives a stand. Threads may share it. */
public final class TrendSampler {
    /** A pixel is this share of the bandwidth, as far as the plot's size allows. */
    private static final double FINE = 1 / 6.0;

    private final Plot plot;
    private final int count;
    private final KernelGrid grid;
    /** The running sum of the pixels' densities. */
    private final double[] sums;

    public TrendSampler(Positions stems, Plot plot, double bandwidth) {
        DensityTrend.require(plot, bandwidth);
        this.plot = plot;
        count = stems.size();
        grid = new KernelGrid(
                plot,
                bandwidth,
                Numbers.clamp(
                        plot.bounds().diagonal() / Math.min(FINE * bandwidth, Math.sqrt(plot.area()) / 30), 30, 1500));
        sums = grid.densities(stems, DoubleStream.generate(() -> 1).limit(count).toArray(), Progress.NONE);
        for (int k = 0; k < sums.length; k++)
            sums[k] = (k > 0 ? sums[k - 1] : 0) + (touchesPlot(k) && sums[k] > 0 ? sums[k] : 0);
        StemMapException.require(
                count == 0 || sums[sums.length - 1] > 0, "The plot is too narrow for a trend in density.");
    }

    private boolean touchesPlot(int index) {
        for (int k = 0; k < 9; k++) {
            int x = Numbers.clamp(index % grid.width + k % 3 - 1, 0, grid.width - 1);
            if (grid.isInside(Numbers.clamp(index / grid.width + k / 3 - 1, 0, grid.height - 1) * grid.width + x))
                return true;
        }
        return false;
    }

    /** As many stems as the estimate was made from. */
    public Positions draw(SplittableRandom random, Progress progress) {
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 0; i < count; ) {
            if (i % 1024 == 0) progress.check();
            int found = Arrays.binarySearch(sums, random.nextDouble() * sums[sums.length - 1]);
            int index = found < 0 ? -found - 1 : found;
            x[i] = plot.bounds().minX + (index % grid.width + random.nextDouble()) * grid.pixel;
            y[i] = plot.bounds().maxY - (index / grid.width + random.nextDouble()) * grid.pixel;
            if (plot.contains(x[i], y[i])) i++;
        }
        return new Positions(x, y);
    }
}
