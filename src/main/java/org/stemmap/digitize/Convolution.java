package org.stemmap.digitize;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/** One layer of a convolutional network, with zeros beyond the edge. Immutable. */
final class Convolution {
    /** About this many pixels are summed at a time: enough for long vector loops, and few enough for the cache. */
    private static final int BLOCK = 2304;

    /** So many terms are gathered at a time. It is a multiple of the four that {@link #add} takes. */
    private static final int GROUP = 8;

    /** Java 8 vectorises no loop that adds more than two rows, and is twice as quick with two such loops. */
    private static final boolean TWO_ROWS_AT_MOST = "1.8".equals(System.getProperty("java.specification.version"));

    final Shape shape;
    /** By output, input, row and column. No caller may change these or the biases. */
    final float[] weights;

    final float[] biases;

    /** How many planes a layer takes and gives, and which pixels it reads. Immutable. */
    static final class Shape {
        final int outputs;
        final int inputs;
        final int size;
        final int stride;
        final int dilation;

        Shape(int outputs, int inputs, int size, int stride, int dilation) {
            this.outputs = outputs;
            this.inputs = inputs;
            this.size = size;
            this.stride = stride;
            this.dilation = dilation;
        }

        /** The number of weights that one output has. */
        int terms() {
            return inputs * size * size;
        }

        /** How far to the right of a pixel the given term reads. */
        int dx(int term) {
            return (term % size - size / 2) * dilation;
        }

        /** How far below a pixel the given term reads. */
        int dy(int term) {
            return (term / size % size - size / 2) * dilation;
        }

        private int[] numbers() {
            return new int[] {outputs, inputs, size, stride, dilation};
        }
    }

    /** The layer keeps the arrays. */
    Convolution(Shape shape, float[] weights, float[] biases) {
        this.shape = shape;
        this.weights = weights;
        this.biases = biases;
    }

    /** Reads the five numbers of its shape, which must be the expected ones, then its weights and its biases. */
    static Convolution read(DataInput in, Shape expected) throws IOException {
        for (int number : expected.numbers()) {
            if (in.readInt() != number) throw new IOException("a layer has the wrong shape");
        }
        float[] weights = PackedFloats.read(in, expected.outputs * expected.terms());
        float[] biases = PackedFloats.read(in, expected.outputs);
        if (!PackedFloats.areFinite(weights) || !PackedFloats.areFinite(biases))
            throw new IOException("a weight is no number");
        return new Convolution(expected, weights, biases);
    }

    void write(DataOutput out) throws IOException {
        for (int number : shape.numbers()) out.writeInt(number);
        PackedFloats.write(out, weights);
        PackedFloats.write(out, biases);
    }

    /** The same layer with more inputs after its own. Their weights are 0, so that it answers as before. */
    Convolution widenedTo(int inputs) {
        Shape wide = new Shape(shape.outputs, inputs, shape.size, shape.stride, shape.dilation);
        float[] spread = new float[wide.outputs * wide.terms()];
        for (int o = 0; o < shape.outputs; o++)
            System.arraycopy(weights, o * shape.terms(), spread, o * wide.terms(), shape.terms());
        return new Convolution(wide, spread, biases);
    }

    /** The layer that lies this share of the way from this one to another of the same shape. */
    Convolution toward(Convolution other, double share) {
        return new Convolution(shape, between(weights, other.weights, share), between(biases, other.biases, share));
    }

    private static float[] between(float[] from, float[] to, double share) {
        float[] values = new float[from.length];
        for (int k = 0; k < values.length; k++) values[k] = from[k] + (float) share * (to[k] - from[k]);
        return values;
    }

    /** A plane for each output. If rectified, negative values become 0. Every pixel is summed in the same order. */
    Plane[] apply(Plane[] in, boolean rectified, Runnable check) {
        int width = in[0].width / shape.stride;
        int height = in[0].height / shape.stride;
        int blocks = (width * height + BLOCK - 1) / BLOCK;
        int rows = (height + blocks - 1) / blocks;
        int terms = shape.terms();
        Plane[] out = new Plane[shape.outputs];
        Arrays.setAll(out, o -> new Plane(width, height));
        // The JIT vectorises only loops that read all arrays at one index, so each term gets a shifted copy.
        float[][] shifted = new float[GROUP][rows * width];
        float[][] sums = new float[shape.outputs][rows * width];
        float[] factors = new float[GROUP];
        for (int top = 0; top < height; top += rows) {
            check.run();
            int count = Math.min(rows, height - top);
            for (int o = 0; o < shape.outputs; o++) Arrays.fill(sums[o], biases[o]);
            for (int first = 0; first < terms; first += GROUP) {
                int group = Math.min(GROUP, terms - first);
                for (int t = 0; t < group; t++) gather(in, first + t, top, count, shifted[t]);
                Arrays.fill(factors, 0);
                for (int o = 0; o < shape.outputs; o++) {
                    System.arraycopy(weights, o * terms + first, factors, 0, group);
                    for (int t = 0; t < group; t += 4) add(sums[o], count * width, shifted, factors, t);
                }
            }
            for (int o = 0; o < shape.outputs; o++) {
                if (rectified) rectify(sums[o]);
                System.arraycopy(sums[o], 0, out[o].values, top * width, count * width);
            }
        }
        return out;
    }

    /** The input that one term multiplies, for some rows of the output. */
    private void gather(Plane[] in, int term, int top, int rows, float[] into) {
        Plane plane = in[term / (shape.size * shape.size)];
        if (shape.stride == 1) copyShifted(plane, shape.dx(term), top + shape.dy(term), rows, into);
        else copyStrided(plane, shape.dx(term), top * shape.stride + shape.dy(term), rows, into);
    }

    /** One copy moves all the rows. The pixels that it wraps from one row into the next are then cleared. */
    private static void copyShifted(Plane plane, int dx, int top, int rows, float[] into) {
        int width = plane.width;
        int length = rows * width;
        int start = top * width + dx;
        int from = Math.min(length, Math.max(0, -start));
        int to = Math.max(from, Math.min(length, plane.values.length - start));
        Arrays.fill(into, 0, from, 0);
        if (to > from) System.arraycopy(plane.values, start + from, into, from, to - from);
        Arrays.fill(into, to, length, 0);
        for (int k = 0; k < Math.min(width, Math.abs(dx)); k++) {
            for (int at = dx < 0 ? k : width - 1 - k; at < length; at += width) into[at] = 0;
        }
    }

    private void copyStrided(Plane plane, int dx, int top, int rows, float[] into) {
        int stride = shape.stride;
        int width = plane.width / stride;
        int from = Math.max(0, (stride - 1 - dx) / stride);
        int to = Math.min(width, (plane.width - dx + stride - 1) / stride);
        Arrays.fill(into, 0);
        for (int row = 0; row < rows; row++) {
            int y = top + row * stride;
            if (y < 0 || y >= plane.height) continue;
            int source = y * plane.width + dx;
            for (int x = from; x < to; x++) into[row * width + x] = plane.values[source + x * stride];
        }
    }

    /**
     * Adds four rows from the given one on, each times its factor. Nearly all of the detector's time is spent here.
     * With six rows or more, or with two sums, the JIT no longer vectorises the loop and it takes five times as long.
     */
    static void add(float[] sum, int length, float[][] rows, float[] factors, int first) {
        float[] a = rows[first];
        float[] b = rows[first + 1];
        float[] c = rows[first + 2];
        float[] d = rows[first + 3];
        float s = factors[first];
        float t = factors[first + 1];
        float u = factors[first + 2];
        float v = factors[first + 3];
        if (TWO_ROWS_AT_MOST) {
            addTwo(sum, length, a, s, b, t);
            addTwo(sum, length, c, u, d, v);
            return;
        }
        // The brackets make it round as two calls of addTwo do, so that every Java gives the same sums.
        for (int k = 0; k < length; k++) sum[k] = sum[k] + (s * a[k] + t * b[k]) + (u * c[k] + v * d[k]);
    }

    static void addTwo(float[] sum, int length, float[] a, float s, float[] b, float t) {
        for (int k = 0; k < length; k++) sum[k] += s * a[k] + t * b[k];
    }

    /** Half of a value plus its size is the value, or 0 if it is negative. That needs no branch, as max does. */
    private static void rectify(float[] values) {
        for (int k = 0; k < values.length; k++) values[k] = 0.5f * (values[k] + Math.abs(values[k]));
    }
}
