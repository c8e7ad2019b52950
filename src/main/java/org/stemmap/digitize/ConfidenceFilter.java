package org.stemmap.digitize;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/**
 * Parts detections into those that are sure enough for the map, and those that are set aside. A stem with no confidence
 * was placed by hand, and always stays. Immutable.
 */
public final class ConfidenceFilter {
    /** The name of the mark that says how sure the detector was of a stem. */
    public static final String MARK = "confidence";

    /** Where crowns have no width, they are taken to be half as wide as the stems are apart. */
    private static final double CROWN_IN_SPACINGS = 0.5;

    /** The stems that were on the map and stay, in their order, and then those that come back. */
    public final Stems shown;

    public final Stems aside;

    /** A detection with exactly the least confidence is shown. */
    public ConfidenceFilter(StemMap map, Stems asideBefore, double least) {
        Mark confidence = map.stems().mark(MARK);
        IntPredicate weak = stem -> confidence.number(stem) < least;
        IntPredicate returns = returning(map, asideBefore, least);
        Stems back = asideBefore.filter(returns);
        Stems staying = map.stems().filter(weak.negate());
        shown = back.size() == 0 ? staying : staying.plus(back);
        aside = map.stems().filter(weak).plus(asideBefore.filter(returns.negate()));
    }

    /** The stems' confidence, if they have such a mark and all its values lie from 0 to 1. */
    public static Optional<Mark> confidenceOf(Stems stems) {
        return stems.findMark(MARK).filter(Mark::isNumeric).filter(mark -> IntStream.range(0, mark.size())
                .noneMatch(stem -> mark.number(stem) < 0 || mark.number(stem) > 1));
    }

    /** A detection stays aside if it lies outside the plot, or if the user has since placed a stem in its crown. */
    private static IntPredicate returning(StemMap map, Stems aside, double least) {
        if (aside.size() == 0) return stem -> false;
        Mark confidence = aside.mark(MARK);
        Positions at = aside.positions();
        IntPredicate sure =
                stem -> confidence.number(stem) >= least && map.plot().contains(at.x(stem), at.y(stem));
        Positions byHand = map.stems().filter(map.stems().mark(MARK)::isMissing).positions();
        if (byHand.size() == 0) return sure;
        NearestStems placed = new NearestStems(byHand);
        Optional<Mark> widths = MarkRole.CROWN_DIAMETER.find(aside);
        double usualWidth = CROWN_IN_SPACINGS * Math.sqrt(map.plot().area() / (map.size() + aside.size()));
        return sure.and(stem -> {
            double width = widths.map(mark -> mark.number(stem))
                    .filter(known -> known > 0)
                    .orElse(usualWidth);
            return placed.distance(at.x(stem), at.y(stem), -1) > width / 2;
        });
    }
}
