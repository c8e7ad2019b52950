package org.stemmap.digitize;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.Randoms;

/**
 * Fine-tunes all layers of both networks on patches, by Adam (Kingma and Ba 2015). Each network has a thread and a
 * stream of random numbers of its own, so the result is the same on any number of threads.
 */
final class Training {
    /** About how far a weight moves in one step. Twice this made models that did worse on other images. */
    private static final double RATE = 0.0005;

    /** The rate rises over so many steps, while Adam's estimates of the gradients are still rough. */
    private static final int WARM_UP = 5;

    /** The weights of further bands begin at 0, and need longer strides to catch up with those of the colours. */
    private static final float NEW_BAND_PACE = 12;

    private static final float MOMENTUM = 0.9f;
    private static final float MEMORY = 0.99f;
    private static final float TINY = 1e-8f;

    /** Adam's running means of the gradients and of their squares, for the weights and the biases of each layer. */
    private final float[][] means = new float[2 * UNet.LAYERS][];

    private final float[][] squares = new float[2 * UNet.LAYERS][];

    private Training() {}

    /**
     * The new patches must hold a tree. Half of the crops are from the earlier ones, so that they are not forgotten.
     */
    static CrownNetwork run(
            CrownNetwork start,
            List<Patch> patches,
            List<Patch> earlier,
            int steps,
            SplittableRandom random,
            Progress progress) {
        SplittableRandom[] streams = Randoms.streams(random, CrownNetwork.MEMBERS);
        AtomicInteger done = new AtomicInteger();
        Progress quiet = Progress.of(share -> {}, progress::check, progress.threads());
        return new CrownNetwork(Parallel.map(CrownNetwork.MEMBERS, quiet, member -> {
            Crops crops = new Crops(patches, earlier, member);
            Training training = new Training();
            UNet network = start.member(member);
            for (int step = 1; step <= steps; step++) {
                Exercise exercise = crops.draw(streams[member]);
                UNet gradient = network.gradient(exercise.inputs, exercise::error, progress::check);
                network = training.improved(network, gradient, step, rate(step, steps));
                progress.report(done.incrementAndGet() / (double) (steps * CrownNetwork.MEMBERS));
            }
            return network;
        }));
    }

    /** The rate falls to nearly 0 over the second half, so that the last crops leave no stronger mark than others. */
    private static double rate(int step, int steps) {
        return RATE * Math.min(Math.min(1, step / (double) WARM_UP), 2.0 * (steps + 1 - step) / steps);
    }

    private UNet improved(UNet network, UNet gradient, int step, double rate) {
        float stride = (float) (rate * Math.sqrt(1 - Math.pow(MEMORY, step)) / (1 - Math.pow(MOMENTUM, step)));
        return new UNet(k -> {
            Convolution layer = network.layer(k);
            float[] weights = moves(2 * k, gradient.layer(k).weights, stride);
            float[] biases = moves(2 * k + 1, gradient.layer(k).biases, stride);
            if (k == 0) hastenFurtherBands(layer.shape, weights);
            for (int i = 0; i < weights.length; i++) weights[i] += layer.weights[i];
            for (int i = 0; i < biases.length; i++) biases[i] += layer.biases[i];
            return new Convolution(layer.shape, weights, biases);
        });
    }

    private static void hastenFurtherBands(Convolution.Shape shape, float[] moves) {
        for (int i = 0; i < moves.length; i++) {
            if (i % shape.terms() >= 3 * shape.size * shape.size) moves[i] *= NEW_BAND_PACE;
        }
    }

    /** How far each of one array's numbers moves in this step. */
    private float[] moves(int array, float[] gradient, float stride) {
        if (means[array] == null) {
            means[array] = new float[gradient.length];
            squares[array] = new float[gradient.length];
        }
        float[] mean = means[array];
        float[] square = squares[array];
        float[] moves = new float[gradient.length];
        for (int i = 0; i < moves.length; i++) {
            mean[i] = MOMENTUM * mean[i] + (1 - MOMENTUM) * gradient[i];
            square[i] = MEMORY * square[i] + (1 - MEMORY) * gradient[i] * gradient[i];
            moves[i] = -stride * mean[i] / ((float) Math.sqrt(square[i]) + TINY);
        }
        return moves;
    }
}
