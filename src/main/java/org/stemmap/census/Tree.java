package org.stemmap.census;

/** One stem through both censuses. Immutable. */
final class Tree {
    /** The mark fate holds the names. */
    enum Fate {
        SURVIVED,
        DIED,
        RECRUITED
    }

    /** Its number in each census; -1 where that does not list it. */
    final int earlier;

    final int later;
    final Fate fate;

    /** Its earlier position where it has one; NaN where it has none at all. */
    final double x;

    final double y;

    /** Its diameters while it lived; NaN where there is none. */
    final double before;

    final double after;

    /** It lives in at least one of the censuses. */
    Tree(TwoCensuses two, int earlier, int later, double x, double y) {
        this.earlier = earlier;
        this.later = later;
        this.x = x;
        this.y = y;
        if (!two.earlier.lives(earlier)) fate = Fate.RECRUITED;
        else fate = two.later.lives(later) ? Fate.SURVIVED : Fate.DIED;
        before = fate == Fate.RECRUITED ? Double.NaN : two.earlier.diameter(earlier);
        after = fate == Fate.DIED ? Double.NaN : two.later.diameter(later);
    }

    /** Over the whole interval; NaN for any but a survivor with both diameters. */
    double growth() {
        return after - before;
    }
}
