package org.stemmap.neighbors;

import java.util.function.Consumer;

/**
 * A reusable batch of close pairs, small enough to stay in the processor's cache. Pairs are handed on in
 * batches, never kept, so that the arithmetic on them runs in plain loops over arrays that the JIT vectorises.
 */
public final class PairBlock {
    public static final int CAPACITY = 1024;

    /**
     * The slots of each pair's stems in the {@link PairGrid}. Between two types, the first is of the first type.
     */
    public final int[] first = new int[CAPACITY];

    public final int[] second = new int[CAPACITY];
    public final double[] distance = new double[CAPACITY];
    int size;

    public int size() {
        return size;
    }

    void flush(Consumer<PairBlock> sink) {
        double[] d = distance;
        int count = size;
        for (int k = 0; k < count; k++) d[k] = Math.sqrt(d[k]);
        sink.accept(this);
        size = 0;
    }
}
