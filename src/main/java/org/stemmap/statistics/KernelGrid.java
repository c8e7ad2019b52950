package org.stemmap.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/** Gaussian kernel sums in square pixels over a plot's bounds, row by row from their north-west corner. Immutable. */
final class KernelGrid {
    final double pixel;
    final int width;
    final int height;
    private final Plot plot;
    private final double bandwidth;
    /** 1 for a pixel whose middle is in the plot, else 0. */
    private final double[] inside;

    /** With so many pixels along the longer side. The bandwidth is the kernel's standard deviation. */
    KernelGrid(Plot plot, double bandwidth, double pixels) {
        this.plot = plot;
        this.bandwidth = bandwidth;
        Bounds box = plot.bounds();
        pixel = Math.max(box.width(), box.height()) / Math.ceil(pixels);
        width = (int) Math.ceil(box.width() / pixel - 1e-6);
        height = (int) Math.ceil(box.height() / pixel - 1e-6);
        inside = IntStream.range(0, width * height)
                .mapToDouble(
                        k -> plot.contains(box.minX + (k % width + 0.5) * pixel, box.maxY - (k / width + 0.5) * pixel)
                                ? 1
                                : 0)
                .toArray();
    }

    boolean isInside(int index) {
        return inside[index] > 0;
    }

    /** The stems' weights per pixel, smoothed, over the kernel's mass in the plot; NaN far outside it. */
    double[] densities(Positions stems, double[] weights, Progress progress) {
        double[] sums = blurred(spread(stems, weights), progress.part(0, 0.5));
        double[] mass = blurred(inside, progress.part(0.5, 1));
        Arrays.setAll(sums, k -> mass[k] > 0 ? sums[k] / mass[k] : Double.NaN);
        return sums;
    }

    private double[] blurred(double[] grid, Progress progress) {
        return blurredAndTurned(blurredAndTurned(grid, width, progress.part(0, 0.5)), height, progress.part(0.5, 1));
    }

    /** Each stem's weight, shared among the four pixels around it. */
    private double[] spread(Positions stems, double[] weights) {
        double[] grid = new double[width * height];
        Bounds box = plot.bounds();
        for (int i = 0; i < weights.length; i++) {
            double u = Numbers.clamp((stems.x(i) - box.minX) / pixel - 0.5, 0, width - 1);
            double v = Numbers.clamp((box.maxY - stems.y(i)) / pixel - 0.5, 0, height - 1);
            for (int corner = 0; corner < 4; corner++) {
                int x = (int) u + corner % 2;
                int y = (int) v + corner / 2;
                if (x < width && y < height)
                    grid[y * width + x] += weights[i] * (1 - Math.abs(u - x)) * (1 - Math.abs(v - y));
            }
        }
        return grid;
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
}
