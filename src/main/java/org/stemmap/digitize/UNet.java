package org.stemmap.digitize;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.stemmap.digitize.Convolution.Shape;

/** The layers of one of the crown detector's networks, joined as in its training script. Immutable. */
final class UNet {
    static final int LAYERS = 14;

    private static final int HEAD = LAYERS - 1;

    /** The outputs, size, stride and dilation of each layer. Its inputs are the outputs of the layer before. */
    private static final int[][] SHAPES = {
        {16, 3, 1, 1}, {32, 3, 2, 1}, {32, 3, 1, 1}, {48, 3, 2, 1}, {48, 3, 1, 1}, {48, 3, 1, 1}, {80, 3, 2, 1},
        {80, 3, 1, 1}, {80, 3, 1, 2}, {48, 1, 1, 1}, {48, 3, 1, 1}, {32, 1, 1, 1}, {32, 3, 1, 1}, {2, 1, 1, 1}
    };

    /**
     * Each layer reads the output of the layer before. Where this has a number that is not negative, the input of the
     * layer with that number is added to it.
     */
    private static final int[] SHORTCUTS = {-1, -1, -1, -1, -1, -1, 4, -1, -1, 7, 6, -1, 3, -1};

    private final Convolution[] layers = new Convolution[LAYERS];

    /** From the layer that has each number. */
    UNet(IntFunction<Convolution> layer) {
        Arrays.setAll(layers, layer);
    }

    /** Reads a network that takes this many planes, and refuses one of any other shape. */
    static UNet read(DataInput in, int planes) throws IOException {
        Convolution[] layers = new Convolution[LAYERS];
        for (int k = 0; k < LAYERS; k++) {
            int[] shape = SHAPES[k];
            int inputs = k == 0 ? planes : SHAPES[k - 1][0];
            layers[k] = Convolution.read(in, new Shape(shape[0], inputs, shape[1], shape[2], shape[3]));
        }
        return new UNet(k -> layers[k]);
    }

    void write(DataOutput out) throws IOException {
        for (Convolution layer : layers) layer.write(out);
    }

    Convolution layer(int number) {
        return layers[number];
    }

    /** The network that takes this many planes, and as yet pays no heed to the new ones. */
    UNet widenedTo(int planes) {
        return new UNet(k -> k == 0 ? layers[0].widenedTo(planes) : layers[k]);
    }

    /** The network whose weights lie this share of the way to another's. */
    UNet toward(UNet other, double share) {
        return new UNet(k -> layers[k].toward(other.layers[k], share));
    }

    Plane[] answer(Plane[] colours, Runnable check) {
        return forward(colours, new Plane[LAYERS][], null, check);
    }

    /** Keeps the inputs that shortcuts need. Unless the outputs are null, it keeps every input and output. */
    private Plane[] forward(Plane[] colours, Plane[][] inputs, Plane[][] outputs, Runnable check) {
        Plane[] planes = colours;
        for (int k = 0; k < LAYERS; k++) {
            if (SHORTCUTS[k] >= 0) planes = plus(copyOf(inputs[SHORTCUTS[k]]), planes);
            int number = k;
            if (outputs != null || Arrays.stream(SHORTCUTS).anyMatch(from -> from == number)) inputs[k] = planes;
            planes = layers[k].apply(planes, k != HEAD, check);
            if (outputs != null) outputs[k] = planes;
        }
        return planes;
    }

    /**
     * The derivative of a loss by every weight, as a network of the same shape. The loss is given as the function that
     * takes the network's answer to the loss's derivative by that answer.
     */
    UNet gradient(Plane[] colours, UnaryOperator<Plane[]> loss, Runnable check) {
        Plane[][] inputs = new Plane[LAYERS][];
        Plane[][] outputs = new Plane[LAYERS][];
        Plane[] error = loss.apply(forward(colours, inputs, outputs, check));
        Plane[][] byShortcut = new Plane[LAYERS][];
        Convolution[] gradients = new Convolution[LAYERS];
        for (int k = HEAD; k >= 0; k--) {
            if (k != HEAD) error = throughRectifier(error, outputs[k]);
            gradients[k] = ConvolutionGradient.ofWeights(layers[k].shape, inputs[k], error, check);
            if (k == 0) break;
            error = ConvolutionGradient.ofInputs(layers[k], error, check);
            if (byShortcut[k] != null) plus(error, byShortcut[k]);
            if (SHORTCUTS[k] >= 0) byShortcut[SHORTCUTS[k]] = error;
        }
        return new UNet(k -> gradients[k]);
    }

    /**
     * The error of a layer's sums, which is 0 wherever its output was. An output that was enlarged for a shortcut
     * gathers the error of the four pixels that each of its own became.
     */
    private static Plane[] throughRectifier(Plane[] error, Plane[] output) {
        Plane[] passed = new Plane[output.length];
        for (int c = 0; c < output.length; c++) {
            boolean enlarged = error[c].width != output[c].width;
            passed[c] = enlarged ? error[c].halved() : error[c].copy();
            float[] values = passed[c].values;
            float[] own = output[c].values;
            float factor = enlarged ? 4 : 1;
            // An output is never negative, so the sign of its negated bits tells with no branch whether it is 0.
            for (int i = 0; i < values.length; i++) values[i] *= factor * (-Float.floatToRawIntBits(own[i]) >>> 31);
        }
        return passed;
    }

    private static Plane[] copyOf(Plane[] planes) {
        return Arrays.stream(planes).map(Plane::copy).toArray(Plane[]::new);
    }

    /** Adds to the first in place. The second may be half its size, and each of its pixels then counts for four. */
    static Plane[] plus(Plane[] sum, Plane[] more) {
        int width = sum[0].width;
        int shift = more[0].width == width ? 0 : 1;
        for (int c = 0; c < sum.length; c++) {
            float[] own = sum[c].values;
            float[] other = more[c].values;
            for (int y = 0; y < sum[c].height; y++) {
                for (int x = 0, row = (y >> shift) * (width >> shift); x < width; x++)
                    own[y * width + x] += other[row + (x >> shift)];
            }
        }
        return sum;
    }
}
