package org.stemmap.statistics;

import java.util.Arrays;
import org.stemmap.neighbors.StemBlocks;

/**
 * Ripley's weights of stems, as rows of one table with an entry for each bin of distance. Stems that stand alike to
 * the plot's edge share a row, which is made when the first of them is met. So the simulations of a test soon find all
 * of their weights ready. A stem's label is the place where its row begins. For one thread.
 */
final class WeightRows implements StemBlocks.Labeller {
    /** The entry for a weight of 1. The greatest weight then still fits a char. */
    static final int ONE = 512;

    /** A table of more entries than this, 8 MB, is begun anew before the next stand. */
    private static final int MOST_KEPT = 4_000_000;

    /**
     * Each row has the weight for pairs at one position, and then those of the bins. The first row is that of the stems
     * whose circles all lie in the plot. The length is a power of two.
     */
    char[] table;

    private final EdgeProfiles profiles;

    /** By a cell of the profiles and a class of depth, where the row begins; 0 until it is made. */
    private final int[][] starts;

    /** The same for all cells in which the edge is as good as straight. */
    private final int[] straightStarts = new int[EdgeProfiles.DEPTHS];

    private int used;

    WeightRows(EdgeProfiles profiles) {
        this.profiles = profiles;
        starts = new int[profiles.cells()][];
        used = profiles.bins + 1;
        table = new char[Integer.highestOneBit(used) * 2 * EdgeProfiles.DEPTHS];
        Arrays.fill(table, 0, used, (char) ONE);
    }

    /** Bounds the memory. The labels that were given before are void afterwards. */
    void trim() {
        if (used <= MOST_KEPT) return;
        used = profiles.bins + 1;
        Arrays.fill(starts, null);
        Arrays.fill(straightStarts, 0);
    }

    @Override
    public int label(double x, double y) {
        int depth = profiles.depthClass(x, y);
        if (depth >= EdgeProfiles.DEPTHS) return 0;
        int cell = profiles.cell(x, y);
        int[] own = starts[cell];
        return own != null && own[depth] != 0 ? own[depth] : make(cell, depth, x, y);
    }

    private int make(int cell, int depth, double x, double y) {
        float[] rest = profiles.rest(cell, x, y);
        if (starts[cell] == null) starts[cell] = rest == profiles.none ? straightStarts : new int[EdgeProfiles.DEPTHS];
        if (starts[cell][depth] == 0) {
            if (used + profiles.bins + 1 > table.length) table = Arrays.copyOf(table, 2 * table.length);
            write(profiles.straight(depth), rest, table, used);
            starts[cell][depth] = used;
            used += profiles.bins + 1;
        }
        return starts[cell][depth];
    }

    private static void write(float[] cut, float[] rest, char[] table, int start) {
        float least = (float) (1 / IsotropicWeights.MOST);
        table[start] = ONE;
        for (int bin = 0; bin < cut.length; bin++) {
            float inside = 1 - cut[bin] - rest[bin];
            table[start + 1 + bin] = (char) (ONE / (inside > least ? inside : least) + 0.5f);
        }
    }
}
