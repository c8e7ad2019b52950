package org.stemmap.digitize;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;

/** A small grey image in a flat array, row by row: one tile's working copy. Beyond its edge, the edge repeats. */
final class Plane {
    final int width;
    final int height;
    final float[] values;

    Plane(int width, int height) {
        this.width = width;
        this.height = height;
        values = new float[width * height];
    }
    /** A plane of this size, from a function of the array index. */
    Plane like(IntToDoubleFunction value) {
        Plane plane = new Plane(width, height);
        for (int i = 0; i < values.length; i++) plane.values[i] = (float) value.applyAsDouble(i);
        return plane;
    }

    Plane copy() {
        Plane plane = new Plane(width, height);
        System.arraycopy(values, 0, plane.values, 0, values.length);
        return plane;
    }

    float at(int x, int y) {
        return values[Numbers.clamp(y, 0, height - 1) * width + Numbers.clamp(x, 0, width - 1)];
    }
    /** Bilinear, with whole coordinates at the middles of pixels. */
    double between(double x, double y) {
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        double u = x - left;
        double v = y - top;
        return (1 - v) * ((1 - u) * at(left, top) + u * at(left + 1, top))
                + v * ((1 - u) * at(left, top + 1) + u * at(left + 1, top + 1));
    }
    /** The length of the gradient, per pixel. */
    Plane slope() {
        return like(i -> {
            int x = i % width;
            int y = i / width;
            double dx = at(x + 1, y) - at(x - 1, y);
            double dy = at(x, y + 1) - at(x, y - 1);
            return Math.sqrt(dx * dx + dy * dy) / 2;
        });
    }
    /** The means of blocks of two by two. */
    Plane halved() {
        Plane half = new Plane(width / 2, height / 2);
        for (int y = 0; y < half.height; y++) {
            for (int x = 0; x < half.width; x++) {
                int corner = 2 * (y * width + x);
                half.values[y * half.width + x] =
                        (values[corner] + values[corner + 1] + values[corner + width] + values[corner + width + 1]) / 4;
            }
        }
        return half;
    }
    /** A Gaussian blur that reaches three standard deviations. */
    Plane blurred(double sigma) {
        int reach = (int) Math.ceil(3 * sigma);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> Math.exp(-k * k / (2 * sigma * sigma)))
                .toArray();
        double total = StatUtils.sum(kernel);
        Arrays.setAll(kernel, k -> kernel[k] / total);
        return downAndTurned(kernel).downAndTurned(kernel);
    }
    /** Convolves the columns, a whole row at a time so that the JIT vectorises it, and returns the transpose. */
    private Plane downAndTurned(double[] kernel) {
        float[][] rows = new float[height][];
        Arrays.setAll(rows, y -> Arrays.copyOfRange(values, y * width, (y + 1) * width));
        Plane turned = new Plane(height, width);
        float[] sum = new float[width];
        for (int y = 0; y < height; y++) {
            Arrays.fill(sum, 0);
            for (int k = 0; k < kernel.length; k++)
                addScaled(rows[Numbers.clamp(y + k - kernel.length / 2, 0, height - 1)], (float) kernel[k], sum);
            for (int x = 0; x < width; x++) turned.values[x * height + y] = sum[x];
        }
        return turned;
    }

    private static void addScaled(float[] row, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) sum[x] += weight * row[x];
    }
    /** The highest (sign 1) or lowest (sign -1) value in the square that reaches this far each way. */
    Plane extreme(int sign, int reach) {
        Plane result = this;
        for (int[] step : new int[][] {{1, 0}, {0, 1}}) {
            Plane from = result;
            result = like(i -> {
                float best = Float.NEGATIVE_INFINITY;
                for (int k = -reach; k <= reach; k++)
                    best = Math.max(best, sign * from.at(i % width + k * step[0], i / width + k * step[1]));
                return sign * best;
            });
        }
        return result;
    }
    /** The top of the parabola through three values a pixel apart, as an offset from the middle one. */
    static double vertex(double before, double middle, double after) {
        double bend = before - 2 * middle + after;
        return bend < 0 ? Numbers.clamp((before - after) / (2 * bend), -0.5, 0.5) : 0;
    }
}
