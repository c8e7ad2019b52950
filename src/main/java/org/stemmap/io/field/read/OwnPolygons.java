package org.stemmap.io.field.read;

import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;

/**
 * Tells the polygons of one plot from those of the file's other plots, where one boundary file holds them all. A
 * polygon in which no stem of the file stands is kept, since a subplot may be empty. For one thread.
 */
final class OwnPolygons implements Predicate<Plot> {
    /** No more than this share of a plot's stems stray over the line into a neighbour's polygon. */
    private static final double ASTRAY = 0.02;

    /** A polygon is another plot's where that has more than so many stems in it for each of this one. */
    private static final int OUTNUMBERED = 4;

    private final Positions own;
    private final Supplier<Positions> reading;
    private Positions others;

    /** The stems of the file's other plots are read only if there are polygons to choose from. */
    OwnPolygons(Positions own, Supplier<Positions> others) {
        this.own = own;
        reading = others;
    }

    @Override
    public boolean test(Plot polygon) {
        if (others == null) others = reading.get();
        long mine = within(polygon, own);
        return mine > Math.max(1, ASTRAY * own.size()) || within(polygon, others) <= OUTNUMBERED * mine;
    }

    private static long within(Plot polygon, Positions stems) {
        return IntStream.range(0, stems.size())
                .filter(stem -> polygon.contains(stems.x(stem), stems.y(stem)))
                .count();
    }
}
