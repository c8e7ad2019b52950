package org.stemmap.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.stemmap.common.Progress;
import org.stemmap.stand.Bounds;

/**
 * A plot's rings, halved again and again until each tile has few corners. Cutting a small piece out of the plot then
 * costs little, however many corners the whole boundary has. The areas of all tiles' rings add up to the plot's.
 */
final class PlotTiles {
    /** A tile with more corners than this is halved. */
    private static final int MOST_CORNERS = 48;

    /** Halving ends here, where a tile is a millionth of the plot across, even if many corners remain. */
    private static final int DEEPEST = 40;

    private final Bounds box;
    private final List<Ring> rings = new ArrayList<>();
    private final List<PlotTiles> halves = new ArrayList<>();

    /** There must be at least one ring. */
    PlotTiles(List<Ring> boundary, Progress progress) {
        this(boundary, 0, progress);
    }

    private PlotTiles(List<Ring> boundary, int depth, Progress progress) {
        progress.check();
        box = boundary.stream().map(Ring::bounds).reduce(Bounds::with).get();
        if (depth == DEEPEST || boundary.stream().mapToInt(Ring::size).sum() <= MOST_CORNERS) {
            rings.addAll(boundary);
            return;
        }
        boolean wide = box.width() > box.height();
        double middle = wide ? box.centreX() : box.centreY();
        for (int side = -1; side <= 1; side += 2) {
            List<Ring> half = new ArrayList<>();
            for (Ring ring : boundary) {
                Ring part = wide ? ring.cut(side, 0, side * middle) : ring.cut(0, side, side * middle);
                if (part.area() != 0) half.add(part.withoutSpurs());
            }
            if (!half.isEmpty()) halves.add(new PlotTiles(half, depth + 1, progress));
        }
    }

    /** Visits the rings of the tiles that a box touches. */
    void visit(Bounds near, Consumer<Ring> visitor) {
        if (near.minX > box.maxX || near.maxX < box.minX || near.minY > box.maxY || near.maxY < box.minY) return;
        rings.forEach(visitor);
        halves.forEach(half -> half.visit(near, visitor));
    }
}
