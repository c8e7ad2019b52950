package org.stemmap.digitize;

import java.util.Arrays;
import org.stemmap.digitize.Convolution.Shape;

/**
 * The chain rule for one {@link Convolution}. An error is the derivative of the loss by each pixel of some planes.
 * From the error of the layer's sums it gives the derivatives by its weights, and the error of its inputs.
 */
final class ConvolutionGradient {
    /** The neighbourhoods of this many pixels are laid out at a time, which keeps them in the cache. */
    private static final int BLOCK = 96;

    private ConvolutionGradient() {}

    /** The derivatives by the weights and biases, as a layer of the same shape. */
    static Convolution ofWeights(Shape shape, Plane[] in, Plane[] error, Runnable check) {
        int terms = shape.terms();
        int pixels = error[0].values.length;
        Neighbourhoods neighbourhoods = new Neighbourhoods(shape, in);
        float[][] rows = new float[BLOCK][terms];
        float[][] sums = new float[shape.outputs][terms];
        float[] biases = new float[shape.outputs];
        int[] active = new int[BLOCK + 1];
        float[][] four = new float[4][];
        float[] factors = new float[4];
        for (int first = 0; first < pixels; first += BLOCK) {
            check.run();
            int count = Math.min(BLOCK, pixels - first);
            for (int p = 0; p < count; p++) neighbourhoods.copy(first + p, rows[p]);
            for (int o = 0; o < shape.outputs; o++) {
                float[] own = error[o].values;
                // More than half of the errors are 0, where the output was rectified. They are passed over.
                int found = 0;
                for (int p = 0; p < count; p++) {
                    active[found] = p;
                    found += -(Float.floatToRawIntBits(own[first + p]) & Integer.MAX_VALUE) >>> 31;
                }
                for (int k = 0; k < found; k += 4) {
                    for (int j = 0; j < 4; j++) {
                        int p = active[Math.min(k + j, found - 1)];
                        four[j] = rows[p];
                        factors[j] = k + j < found ? own[first + p] : 0;
                    }
                    biases[o] += factors[0] + factors[1] + factors[2] + factors[3];
                    Convolution.add(sums[o], terms, four, factors, 0);
                }
            }
        }
        int taps = shape.size * shape.size;
        float[] weights = new float[shape.outputs * terms];
        for (int o = 0; o < shape.outputs; o++) {
            for (int input = 0; input < shape.inputs; input++) {
                for (int tap = 0; tap < taps; tap++)
                    weights[o * terms + input * taps + tap] = sums[o][tap * shape.inputs + input];
            }
        }
        return new Convolution(shape, weights, biases);
    }

    /** A layer's input with a margin of zeros, and with all planes of a pixel side by side, for quick copying. */
    private static final class Neighbourhoods {
        private final Shape shape;
        private final int width;
        private final int paddedWidth;
        private final float[] values;
        /** Where each tap lies in the values, from the top left corner of a pixel's neighbourhood. */
        private final int[] offsets;

        Neighbourhoods(Shape shape, Plane[] in) {
            this.shape = shape;
            int margin = shape.size / 2 * shape.dilation;
            int inputs = shape.inputs;
            width = in[0].width / shape.stride;
            paddedWidth = in[0].width + 2 * margin;
            values = new float[paddedWidth * (in[0].height + 2 * margin) * inputs];
            for (int y = 0; y < in[0].height; y++) {
                for (int c = 0; c < inputs; c++) {
                    Plane plane = in[c];
                    int start = ((y + margin) * paddedWidth + margin) * inputs + c;
                    for (int x = 0; x < plane.width; x++)
                        values[start + x * inputs] = plane.values[y * plane.width + x];
                }
            }
            offsets = new int[shape.size * shape.size];
            Arrays.setAll(offsets, tap -> ((shape.dy(tap) + margin) * paddedWidth + shape.dx(tap) + margin) * inputs);
        }

        /** All that one pixel of the output reads, by tap and then by input. */
        void copy(int pixel, float[] into) {
            int corner = (pixel / width * paddedWidth + pixel % width) * shape.stride * shape.inputs;
            for (int tap = 0; tap < offsets.length; tap++)
                System.arraycopy(values, corner + offsets[tap], into, tap * shape.inputs, shape.inputs);
        }
    }

    /** The error of the layer's inputs. */
    static Plane[] ofInputs(Convolution layer, Plane[] error, Runnable check) {
        return layer.shape.stride == 1 ? mirrored(layer).apply(error, false, check) : scattered(layer, error, check);
    }

    /** With a stride of 1, errors flow back through the same weights, turned half round and with the planes swapped. */
    private static Convolution mirrored(Convolution layer) {
        Shape shape = layer.shape;
        int taps = shape.size * shape.size;
        float[] weights = new float[layer.weights.length];
        for (int o = 0; o < shape.outputs; o++) {
            for (int input = 0; input < shape.inputs; input++) {
                for (int tap = 0; tap < taps; tap++)
                    weights[(input * shape.outputs + o + 1) * taps - 1 - tap] =
                            layer.weights[(o * shape.inputs + input) * taps + tap];
            }
        }
        Shape back = new Shape(shape.inputs, shape.outputs, shape.size, 1, shape.dilation);
        return new Convolution(back, weights, new float[shape.inputs]);
    }

    /** With a greater stride, the error of each term is found first, and then added to the pixels that it read. */
    private static Plane[] scattered(Convolution layer, Plane[] error, Runnable check) {
        Shape shape = layer.shape;
        Shape flat = new Shape(shape.outputs, shape.terms(), 1, 1, 1);
        Plane[] terms =
                mirrored(new Convolution(flat, layer.weights, layer.biases)).apply(error, false, check);
        int width = error[0].width;
        Plane[] in = new Plane[shape.inputs];
        Arrays.setAll(in, c -> new Plane(width * shape.stride, error[0].height * shape.stride));
        for (int term = 0; term < terms.length; term++) {
            Plane plane = in[term / (shape.size * shape.size)];
            float[] own = terms[term].values;
            int dx = shape.dx(term);
            int from = Math.max(0, (shape.stride - 1 - dx) / shape.stride);
            int to = Math.min(width, (plane.width - dx + shape.stride - 1) / shape.stride);
            for (int row = 0; row < error[0].height; row++) {
                int y = row * shape.stride + shape.dy(term);
                if (y < 0 || y >= plane.height) continue;
                for (int x = from; x < to; x++)
                    plane.values[y * plane.width + dx + x * shape.stride] += own[row * width + x];
            }
        }
        return in;
    }
}
