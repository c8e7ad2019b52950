package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stemmap.digitize.Convolution.Shape;

/** The forward pass against plain sums, and the backward pass against finite differences. */
class GradientTest {
    private static final Runnable NO_CHECK = () -> {};

    private final SplittableRandom random = new SplittableRandom(1);

    private float[] noise(int count) {
        return new Plane(count, 1).like(i -> random.nextGaussian()).values;
    }

    private Plane[] planes(int count, int width, int height) {
        return Stream.generate(() -> new Plane(width, height).like(i -> random.nextGaussian()))
                .limit(count)
                .toArray(Plane[]::new);
    }

    /** The sum of the layer's outputs times the error, straight from the definition of a convolution. */
    private static double plainSum(Convolution layer, Plane[] in, Plane[] error) {
        Shape shape = layer.shape;
        double sum = 0;
        for (int o = 0; o < shape.outputs; o++) {
            for (int i = 0; i < error[o].values.length; i++) {
                double value = layer.biases[o];
                int weight = o * shape.terms();
                for (Plane plane : in) {
                    for (int tap = 0; tap < shape.size * shape.size; tap++, weight++) {
                        int x = i % error[o].width * shape.stride
                                + (tap % shape.size - shape.size / 2) * shape.dilation;
                        int y = i / error[o].width * shape.stride
                                + (tap / shape.size - shape.size / 2) * shape.dilation;
                        if (x >= 0 && y >= 0 && x < plane.width && y < plane.height)
                            value += (double) layer.weights[weight] * plane.at(x, y);
                    }
                }
                sum += value * error[o].values[i];
            }
        }
        return sum;
    }

    private static double dot(float[] one, float[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) sum += (double) one[k] * other[k];
        return sum;
    }

    /** A layer is linear in each number, so a difference over any step is its exact derivative. */
    @ParameterizedTest
    @CsvSource({"3,1,1,14,10", "3,2,1,14,10", "3,1,2,14,10", "1,1,1,14,10", "3,1,2,1,2", "3,1,1,70,38", "3,2,1,140,74"})
    void everyKindOfLayerAgreesWithItsDefinition(int size, int stride, int dilation, int width, int height) {
        Shape shape = new Shape(2, 3, size, stride, dilation);
        Convolution layer = new Convolution(shape, noise(2 * shape.terms()), noise(2));
        Plane[] in = planes(3, width, height);
        Plane[] error = planes(2, width / stride, height / stride);
        error[0] = error[0].like(i -> random.nextBoolean() ? 0 : random.nextGaussian());
        double sum = plainSum(layer, in, error);
        Plane[] out = layer.apply(in, false, NO_CHECK);
        assertEquals(sum, dot(out[0].values, error[0].values) + dot(out[1].values, error[1].values), 1e-3);
        Convolution gradient = ConvolutionGradient.ofWeights(shape, in, error, NO_CHECK);
        Plane[] back = ConvolutionGradient.ofInputs(layer, error, NO_CHECK);
        float[][] numbers = {layer.weights, layer.biases, in[0].values, in[2].values};
        float[][] slopes = {gradient.weights, gradient.biases, back[0].values, back[2].values};
        for (int array = 0; array < numbers.length; array++) {
            int every = numbers[array].length > 200 ? 347 : 1;
            for (int k = 0; k < numbers[array].length; k += every) {
                float was = numbers[array][k];
                numbers[array][k] += 1;
                assertEquals(plainSum(layer, in, error) - sum, slopes[array][k], 1e-3);
                numbers[array][k] = was;
            }
        }
    }

    /** For the weights and the biases of each layer, along their gradient and along a random direction. */
    @Test
    void theWholeNetworkAndItsLossAgreeWithCentralDifferences() {
        Exercise exercise = new Exercise(4, 32);
        System.arraycopy(planes(4, 32, 32), 0, exercise.inputs, 0, 4);
        for (int k = 20; k < 16 * 16; k++) exercise.know(k % 16, k / 16);
        exercise.want(new Spot(11, 19, 9, 1, false), 0, 0, 16);
        exercise.want(new Spot(25, 7, 40, 1, false), 0, 0, 16);
        UNet network = CrownNetwork.TRAINED.member(1).widenedTo(4);
        UNet gradient = network.gradient(exercise.inputs, exercise::error, NO_CHECK);
        for (int k = 0; k < UNet.LAYERS; k++) {
            Convolution own = gradient.layer(k);
            float[] noWeights = new float[own.weights.length];
            float[] noBiases = new float[own.biases.length];
            double length = Math.sqrt(dot(own.weights, own.weights) + dot(own.biases, own.biases));
            assertTrue(length > 0);
            for (Convolution way : new Convolution[] {
                new Convolution(own.shape, own.weights, noBiases),
                new Convolution(own.shape, noWeights, own.biases),
                new Convolution(own.shape, noise(noWeights.length), noise(noBiases.length))
            }) {
                double norm = Math.sqrt(dot(way.weights, way.weights) + dot(way.biases, way.biases));
                double step = 1e-3 / norm;
                double slope =
                        (loss(network, k, way, step, exercise) - loss(network, k, way, -step, exercise)) / (2 * step);
                double expected = dot(own.weights, way.weights) + dot(own.biases, way.biases);
                assertEquals(
                        expected / norm, slope / norm, 0.01 * Math.abs(expected / norm) + 0.001 * length, "layer " + k);
            }
        }
    }

    private static double loss(UNet network, int layer, Convolution way, double step, Exercise exercise) {
        Convolution was = network.layer(layer);
        float[] weights = was.weights.clone();
        float[] biases = was.biases.clone();
        for (int k = 0; k < weights.length; k++) weights[k] += (float) (step * way.weights[k]);
        for (int k = 0; k < biases.length; k++) biases[k] += (float) (step * way.biases[k]);
        UNet moved = new UNet(k -> k == layer ? new Convolution(was.shape, weights, biases) : network.layer(k));
        return exercise.loss(moved.answer(exercise.inputs, NO_CHECK));
    }

    @Test
    void theLoopForJava8RoundsAsTheUsualOneDoes() {
        SplittableRandom random = new SplittableRandom(1);
        float[][] rows = new float[5][];
        Arrays.setAll(rows, k -> new Plane(500, 1).like(i -> random.nextDouble(-1, 1)).values);
        float[] factors = {0.3f, -1.7f, 0.9f, 2.1f};
        float[] inPairs = rows[4].clone();
        Convolution.addTwo(inPairs, 500, rows[0], factors[0], rows[1], factors[1]);
        Convolution.addTwo(inPairs, 500, rows[2], factors[2], rows[3], factors[3]);
        Convolution.add(rows[4], 500, rows, factors, 0);
        assertArrayEquals(inPairs, rows[4]);
    }
}
