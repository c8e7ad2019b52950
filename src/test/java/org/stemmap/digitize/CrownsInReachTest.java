package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.stemmap.common.Progress;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Stands;

class CrownsInReachTest {
    private static TreeLayer layer(Plot plot, int trees) {
        Positions at = plot.randomPositions(trees, new SplittableRandom(trees));
        return new TreeLayer(at, new double[trees], plot::contains, Double.POSITIVE_INFINITY);
    }

    @Test
    void eachTurnedStemVotesAsItWouldAmongAllCrowns() {
        TreeLayer crowns = layer(Stands.square(200), 3000);
        LayerPair layers = new LayerPair(layer(new CirclePlot(100, 100, 20), 40), crowns);
        int half = 21;
        int side = 2 * half + 1;
        double cell = 0.75;
        double reach = (half - 1) * cell;
        CrownsInReach near = new CrownsInReach(layers, reach, Progress.NONE);
        Positions stems = layers.stems.at.map(layers.move(0, 0, 2));
        float[] votes = new float[side * side];
        float[] expected = new float[votes.length];
        for (int stem = 0; stem < stems.size(); stem++) {
            near.vote(stems.x(stem), stems.y(stem), 2, votes, half, cell);
            for (int crown = 0; crown < crowns.size(); crown++) {
                double east = crowns.at.x(crown) - stems.x(stem);
                double north = crowns.at.y(crown) - stems.y(stem);
                if (Math.hypot(east, north) > reach) continue;
                long place = (Math.round(north / cell) + half) * side + Math.round(east / cell) + half;
                expected[(int) place] += (float) (2 * crowns.room(crown));
            }
        }
        assertArrayEquals(expected, votes, 1e-3f);
    }
}
