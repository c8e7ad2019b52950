package org.stemmap.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;

/**
 * Stems or basal area per hectare over a plot, in square pixels: a Gaussian kernel sum over the kernel's mass in
 * the plot, scaled so that its integral is the plot's total. Immutable.
 */
public final class DensitySurface {
    private static final int USUAL_SIDE = 400;
    private static final int LARGEST_SIDE = 2000;

    public final StemMap map;
    /** Such as "Stems per hectare". */
    public final String quantity;

    public final double bandwidth;
    public final double total;
    public final double pixel;
    public final int width;
    public final int height;
    public final DoubleSummaryStatistics range;
    /** Row by row from the north-west corner of the plot's bounds; NaN outside the plot. */
    private final double[] values;

    /** With diameters it is basal area. The bandwidth is the kernel's standard deviation. */
    public DensitySurface(StemMap map, Optional<Mark> diameters, double bandwidth, Progress progress) {
        this.map = map;
        Bounds box = map.plot().bounds();
        double longer = Math.max(box.width(), box.height());
        StemMapException.require(
                bandwidth >= longer / LARGEST_SIDE && bandwidth <= 10 * longer,
                "bandwidth must be from " + Numbers.brief(longer / LARGEST_SIDE) + " to "
                        + map.unit().length(10 * longer) + " in this plot.");
        map.unit().requireMetres("A density per hectare");
        this.bandwidth = bandwidth;
        quantity = diameters.isPresent() ? "Basal area (m\u00b2 per hectare)" : "Stems per hectare";
        pixel = longer / Numbers.clamp(Math.ceil(3 * longer / bandwidth), USUAL_SIDE, LARGEST_SIDE);
        width = (int) Math.ceil(box.width() / pixel - 1e-6);
        height = (int) Math.ceil(box.height() / pixel - 1e-6);
        double[] inside = IntStream.range(0, width * height)
                .mapToDouble(k ->
                        map.plot().contains(box.minX + (k % width + 0.5) * pixel, box.maxY - (k / width + 0.5) * pixel)
                                ? 1
                                : 0)
                .toArray();
        double[] weights = diameters
                .map(mark -> Arrays.stream(mark.numbers()).map(map::basalAreaOf))
                .orElse(DoubleStream.generate(() -> 1).limit(map.size()))
                .toArray();
        total = StatUtils.sum(weights);
        StemMapException.require(
                total > 0, diameters.isPresent() ? "No stem has a diameter above 0." : "The map has no stems.");
        double[] sums = blurred(spread(weights), progress.part(0, 0.5));
        double[] mass = blurred(inside, progress.part(0.5, 1));
        values = IntStream.range(0, sums.length)
                .mapToDouble(k -> inside[k] > 0 ? sums[k] / mass[k] : Double.NaN)
                .toArray();
        double integral = Arrays.stream(values).filter(Double::isFinite).sum()
                * pixel
                * pixel
                * map.unit().hectares();
        Arrays.setAll(values, k -> values[k] * total / integral);
        range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    /** Each stem's weight, shared among the four pixels around it. */
    private double[] spread(double[] weights) {
        double[] grid = new double[width * height];
        Bounds box = map.plot().bounds();
        for (int i = 0; i < weights.length; i++) {
            double u = Numbers.clamp((map.positions().x(i) - box.minX) / pixel - 0.5, 0, width - 1);
            double v = Numbers.clamp((box.maxY - map.positions().y(i)) / pixel - 0.5, 0, height - 1);
            for (int corner = 0; corner < 4; corner++) {
                int x = (int) u + corner % 2;
                int y = (int) v + corner / 2;
                if (x < width && y < height)
                    grid[y * width + x] += weights[i] * (1 - Math.abs(u - x)) * (1 - Math.abs(v - y));
            }
        }
        return grid;
    }

    private double[] blurred(double[] grid, Progress progress) {
        return blurredAndTurned(blurredAndTurned(grid, width, progress.part(0, 0.5)), height, progress.part(0.5, 1));
    }

    /** Along rows of this length, with nothing beyond their ends. The result is transposed. */
    private double[] blurredAndTurned(double[] grid, int length, Progress progress) {
        double sigma = bandwidth / pixel;
        double[] kernel = IntStream.rangeClosed(0, (int) Math.min(length, 5 * sigma))
                .mapToDouble(k -> Math.exp(-k * k / (2 * sigma * sigma)))
                .toArray();
        int rows = grid.length / length;
        double[] turned = new double[grid.length];
        Parallel.each(rows, progress, row -> {
            for (int x = 0; x < length; x++) {
                double sum = 0;
                for (int k = Math.max(0, x - kernel.length + 1); k < Math.min(length, x + kernel.length); k++)
                    sum += kernel[Math.abs(k - x)] * grid[row * length + k];
                turned[x * rows + row] = sum;
            }
        });
        return turned;
    }

    /** At a pixel; NaN outside the plot. */
    public double at(int x, int y) {
        return values[y * width + x];
    }
}
