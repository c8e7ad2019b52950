package org.stemmap.digitize;

import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;
import org.stemmap.common.Numbers;

/** One layer of a convolutional network, with zeros beyond the edge. Immutable. */
final class Convolution {
    /** About this many pixels are summed at a time: enough for long vector loops, and few enough for the cache. */
    private static final int BLOCK = 1500;

    private final int outputs;
    private final int inputs;
    private final int size;
    private final int stride;
    private final int dilation;
    /** By output, input, row and column. */
    private final float[] weights;

    private final float[] biases;

    /** Reads the five numbers of its shape, then its weights and its biases. */
    Convolution(DataInput in) throws IOException {
        outputs = in.readInt();
        inputs = in.readInt();
        size = in.readInt();
        stride = in.readInt();
        dilation = in.readInt();
        weights = floats(in, outputs * inputs * size * size);
        biases = floats(in, outputs);
    }

    /** They are stored as a step, and 16-bit multiples of it. */
    private static float[] floats(DataInput in, int count) throws IOException {
        float step = in.readFloat();
        float[] values = new float[count];
        for (int k = 0; k < count; k++) values[k] = step * in.readShort();
        return values;
    }

    /** A plane for each output, with no value below the floor. Every pixel is summed in the same order. */
    Plane[] apply(Plane[] in, float floor, Runnable check) {
        int width = in[0].width / stride;
        int height = in[0].height / stride;
        int rows = Numbers.clamp(BLOCK / width, 1, height);
        int terms = inputs * size * size;
        Plane[] out = new Plane[outputs];
        Arrays.setAll(out, o -> new Plane(width, height));
        // The JIT vectorises only loops that read all arrays at one index, so each term gets a shifted copy.
        float[][] shifted = new float[9][rows * width];
        float[][] sums = new float[outputs][rows * width];
        for (int top = 0; top < height; top += rows) {
            check.run();
            int count = Math.min(rows, height - top);
            for (int o = 0; o < outputs; o++) Arrays.fill(sums[o], biases[o]);
            for (int first = 0; first < terms; first += 9) {
                int group = Math.min(9, terms - first);
                for (int t = 0; t < group; t++) gather(in, first + t, top, count, shifted[t]);
                for (int o = 0; o < outputs; o++) {
                    for (int t = 0; t < group; t += 3) {
                        int at = o * terms + first + t;
                        add(
                                sums[o],
                                shifted[t],
                                weights[at],
                                shifted[t + 1],
                                t + 1 < group ? weights[at + 1] : 0,
                                shifted[t + 2],
                                t + 2 < group ? weights[at + 2] : 0);
                    }
                }
            }
            for (int o = 0; o < outputs; o++) {
                raise(sums[o], floor);
                System.arraycopy(sums[o], 0, out[o].values, top * width, count * width);
            }
        }
        return out;
    }

    /** The input that one term multiplies, for some rows of the output. */
    private void gather(Plane[] in, int term, int top, int rows, float[] into) {
        Plane plane = in[term / (size * size)];
        int width = plane.width / stride;
        int dx = (term % size - size / 2) * dilation;
        int dy = (term / size % size - size / 2) * dilation;
        int from = Math.min(width, Math.max(0, (stride - 1 - dx) / stride));
        int to = Math.max(from, Math.min(width, (plane.width - dx + stride - 1) / stride));
        for (int row = 0; row < rows; row++) {
            int y = (top + row) * stride + dy;
            int start = row * width;
            boolean beyond = y < 0 || y >= plane.height || from == to;
            Arrays.fill(into, start, start + (beyond ? width : from), 0);
            if (beyond) continue;
            Arrays.fill(into, start + to, start + width, 0);
            int source = y * plane.width + dx;
            if (stride == 1) System.arraycopy(plane.values, source + from, into, start + from, to - from);
            else {
                for (int x = from; x < to; x++) into[start + x] = plane.values[source + x * stride];
            }
        }
    }

    private static void add(float[] sum, float[] a, float u, float[] b, float v, float[] c, float w) {
        for (int k = 0; k < sum.length; k++) sum[k] += u * a[k] + v * b[k] + w * c[k];
    }

    private static void raise(float[] values, float floor) {
        for (int k = 0; k < values.length; k++) values[k] = Math.max(floor, values[k]);
    }
}
