package org.stemmap.digitize;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stemmap.common.Progress;
import org.stemmap.stand.Positions;

/**
 * The crowns that a search can lay stems on, in arrays of their own and from south to north. A search casts a hundred
 * million votes, and would otherwise wait for memory at each of them. Immutable.
 */
final class CrownsInReach {
    private final double[] x;
    private final double[] y;
    private final double[] room;

    /** Those within a distance of any stem, however the stems are turned. */
    CrownsInReach(LayerPair layers, double distance, Progress progress) {
        TreeLayer crowns = layers.crowns;
        IntStream.Builder near = IntStream.builder();
        crowns.index.within(layers.centreX, layers.centreY, layers.farthest + distance, near);
        int[] order = near.build()
                .boxed()
                .sorted(Comparator.comparingDouble(crowns.at::y))
                .mapToInt(crown -> crown)
                .toArray();
        Positions at = crowns.at.select(order);
        x = at.xs();
        y = at.ys();
        room = new double[order.length];
        for (int k = 0; k < room.length; k++) {
            progress.check();
            room[k] = crowns.room(order[k]);
        }
    }

    /**
     * Adds one stem's votes for the shifts that would put it on a crown, each weighed by the room of that crown.
     *
     * @param votes a square of cells, row by row, whose middle cell is no shift. Its outermost cells get no votes.
     * @param half the cells to each side of the middle one
     */
    void vote(double stemX, double stemY, double weight, float[] votes, int half, double cell) {
        int side = 2 * half + 1;
        double reach = (half - 1) * cell;
        double perCell = 1 / cell;
        for (int k = firstFrom(stemY - reach); k < y.length && y[k] <= stemY + reach; k++) {
            double east = x[k] - stemX;
            double north = y[k] - stemY;
            if (east * east + north * north > reach * reach) continue;
            int column = (int) (east * perCell + half + 0.5);
            int row = (int) (north * perCell + half + 0.5);
            votes[row * side + column] += (float) (weight * room[k]);
        }
    }

    /** The first crown that is not south of this northing. */
    private int firstFrom(double northing) {
        int found = Arrays.binarySearch(y, northing);
        int first = found < 0 ? -found - 1 : found;
        while (first > 0 && y[first - 1] == northing) first--;
        return first;
    }
}
