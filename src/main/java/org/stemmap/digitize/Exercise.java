package org.stemmap.digitize;

import java.util.Arrays;
import org.stemmap.common.Numbers;

/**
 * One step's input for a network, and the answer that is wanted for it. The wanted heat and the loss are those of
 * training/train_crowns.py, so that teaching goes on where the training stopped.
 */
final class Exercise {
    /** How much an error in the diameters counts beside one in the heat. */
    private static final double DIAMETER_WEIGHT = 0.1;

    final Plane[] inputs;

    /** These have the answer's size, which is half the input's. */
    private final Plane heat;

    private final Plane heatWeight;
    private final Plane diameter;
    private final Plane diameterWeight;
    private final Plane known;

    /** An exercise with blank inputs, no trees, and no ground that counts. */
    Exercise(int bands, int side) {
        inputs = new Plane[bands];
        Arrays.setAll(inputs, c -> new Plane(side, side));
        heat = new Plane(side / 2, side / 2);
        heatWeight = heat.like(i -> 1);
        diameter = heat.copy();
        diameterWeight = heat.copy();
        known = heat.copy();
    }

    /** Says that the pixel of the answer counts. */
    void know(int x, int y) {
        known.values[y * known.width + x] = 1;
    }

    /**
     * Asks for a bell of heat at a tree, within one square of the answer. The tree is in input pixels from the corner
     * of that square. Small crowns weigh more for each pixel.
     */
    void want(Spot tree, int left, int top, int side) {
        double sigma = Math.max(1.1, 0.4 + tree.diameter / 14);
        double reach = 4 * sigma;
        int fromX = Numbers.clamp((int) (tree.x / 2 - reach), 0, side);
        int toX = Numbers.clamp((int) (tree.x / 2 + reach) + 1, 0, side);
        for (int y = Math.max(0, (int) (tree.y / 2 - reach)); y < Math.min(side, tree.y / 2 + reach); y++) {
            for (int x = fromX; x < toX; x++) {
                double dx = x + 0.5 - tree.x / 2;
                double dy = y + 0.5 - tree.y / 2;
                double bell = Math.exp(-(dx * dx + dy * dy) / (2 * sigma * sigma));
                int at = (top + y) * heat.width + left + x;
                if (bell <= heat.values[at]) continue;
                heat.values[at] = (float) bell;
                heatWeight.values[at] = (float) (1 + Math.sqrt(bell) * Math.min(3, 4 / sigma));
                diameter.values[at] = (float) Math.log(tree.diameter / CrownNetwork.CROWN);
                diameterWeight.values[at] = (float) (bell * bell / (sigma * sigma));
            }
        }
    }

    /** The weighted cross-entropy of the heat, plus the mean absolute error of the diameters' logarithms. */
    double loss(Plane[] answer) {
        double share = diameterShare();
        double loss = 0;
        for (int i = 0; i < known.values.length; i++) {
            double logit = answer[0].values[i];
            double entropy = Math.max(logit, 0) + Math.log1p(Math.exp(-Math.abs(logit))) - heat.values[i] * logit;
            double miss = Math.abs(answer[1].values[i] - diameter.values[i]);
            loss += known.values[i]
                    * (heatWeight.values[i] * entropy / known.values.length + share * diameterWeight.values[i] * miss);
        }
        return loss;
    }

    /** The derivative of {@link #loss} by each pixel of the answer. */
    Plane[] error(Plane[] answer) {
        double share = diameterShare();
        return new Plane[] {
            known.like(i -> known.values[i]
                    * heatWeight.values[i]
                    * (1 / (1 + Math.exp(-Math.max(-20, answer[0].values[i]))) - heat.values[i])
                    / known.values.length),
            known.like(i -> known.values[i]
                    * share
                    * diameterWeight.values[i]
                    * Math.signum(answer[1].values[i] - diameter.values[i]))
        };
    }

    private double diameterShare() {
        double total = 1;
        for (int i = 0; i < known.values.length; i++) total += known.values[i] * diameterWeight.values[i];
        return DIAMETER_WEIGHT / total;
    }
}
