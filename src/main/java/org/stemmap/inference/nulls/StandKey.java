package org.stemmap.inference.nulls;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.stemmap.stand.StemMap;

/**
 * Tells whether two maps have their stems at the same places in the same plot, whatever their marks. A user asks
 * several questions about one stand, and what a search found in its positions is kept under this key for the next.
 */
public final class StandKey {
    private final List<Object> parts;

    public StandKey(StemMap map) {
        parts = Arrays.asList(
                map.plot(),
                map.plotGuessed(),
                map.unit(),
                DoubleBuffer.wrap(map.positions().xs()),
                DoubleBuffer.wrap(map.positions().ys()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StandKey && parts.equals(((StandKey) other).parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }
}
