package org.stemmap.stand;

import java.util.List;

/** Where a map's coordinates lie on the globe. Immutable. */
public interface Placement {
    /**
     * Whether they are metres around a local origin, since the file's own were degrees or no true lengths. If not, they
     * are those of the file's system.
     */
    boolean isLocal();

    /** As {longitude, latitude} on WGS 84. */
    double[] toDegrees(double x, double y);

    /** What a stored map keeps of it. */
    List<String> stored();
}
