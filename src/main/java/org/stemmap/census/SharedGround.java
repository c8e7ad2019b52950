package org.stemmap.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;

/**
 * The ground that both censuses covered. A stem outside it has neither died nor come in: the other crew did not go
 * there. Only a plot that was given can tell that, since a stretch with no stems may as well have been felled.
 */
final class SharedGround {
    /** A census may have left out ground where at least so many stems of the other stand, with none of its own. */
    private static final int FEWEST_BEYOND = 5;

    /** That is told of if chance would spare none of them less often than this. */
    private static final double LEVEL = 1e-5;

    private SharedGround() {}

    /** Empty where neither census has a given plot, so that every stem counts. */
    static Optional<Plot> of(StemPairs pairs, boolean byStems, Consumer<String> notes) {
        Census earlier = pairs.two.earlier;
        Census later = pairs.two.later;
        if (pairs.two.sideBySide
                || earlier.list.plot.equals(later.list.plot) && earlier.list.plot.isPresent() && !byStems) {
            if (!pairs.two.sideBySide) warnOfBoth(pairs, earlier.list.plot, notes);
            return earlier.list.plot;
        }
        List<Plot> plots = new ArrayList<>();
        earlier.list.plot.ifPresent(plots::add);
        later.list.plot.ifPresent(plots::add);
        if (byStems) {
            covered(earlier, pairs.laterOf, later).ifPresent(plots::add);
            covered(later, pairs.earlierOf, earlier).ifPresent(plots::add);
        }
        Optional<Plot> shared = plots.stream().reduce(SharedGround::overlap);
        if (!byStems) warnOfBoth(pairs, shared, notes);
        return shared;
    }

    /** The ground on which a census has stems, counting those that have a position only in the other. */
    private static Optional<Plot> covered(Census census, int[] partners, Census other) {
        List<double[]> points = new ArrayList<>();
        census.present().forEach(stem -> {
            if (census.list.isPlaced(stem)) points.add(new double[] {census.list.x(stem), census.list.y(stem)});
            else if (partners[stem] >= 0)
                points.add(new double[] {other.list.x(partners[stem]), other.list.y(partners[stem])});
        });
        Positions at = Positions.of(points);
        if (at.size() < FEWEST_BEYOND || at.bounds().diagonal() == 0) return Optional.empty();
        return Optional.of(PlotGuess.around(at));
    }

    private static Plot overlap(Plot one, Plot other) {
        Geometry both = one.outline().intersection(other.outline()).buffer(0);
        StemMapException.require(
                both.getArea() > 1e-6 * Math.min(one.area(), other.area()),
                "The plots of the two censuses do not overlap.");
        if (both.getArea() > (1 - 1e-6) * one.outline().getArea()) return one;
        return both.getArea() > (1 - 1e-6) * other.outline().getArea() ? other : Plots.of(both);
    }

    private static void warnOfBoth(StemPairs pairs, Optional<Plot> shared, Consumer<String> notes) {
        Census earlier = pairs.two.earlier;
        Census later = pairs.two.later;
        int lost = beyond(earlier, pairs.laterOf, shared, later, pairs.earlierOf);
        if (lost > 0)
            notes.accept("Warning: " + Numbers.count(lost, "stem") + " of the earlier census stand on ground where the"
                    + " later has none at all, and count as died. That"
                    + " is right if they were felled. If that ground"
                    + " was not measured again, give ground=shared.");
        int gained = beyond(later, pairs.earlierOf, shared, earlier, pairs.laterOf);
        if (gained > 0)
            notes.accept("Warning: " + Numbers.count(gained, "stem") + " of the later census stand on ground where the"
                    + " earlier has none at all, and count as recruits. If the plot was enlarged, give ground=shared.");
    }

    /** How many stems without a partner stand beyond the other census's ground; 0 where chance can explain them. */
    private static int beyond(Census census, int[] partners, Optional<Plot> shared, Census other, int[] otherPartners) {
        StemList list = census.list;
        int[] counted = IntStream.range(0, census.size())
                .filter(stem -> census.lives(stem) && list.isPlaced(stem))
                .filter(stem -> shared.map(plot -> plot.contains(list.x(stem), list.y(stem)))
                        .orElse(true))
                .toArray();
        int[] alone = IntStream.of(counted).filter(stem -> partners[stem] < 0).toArray();
        if (alone.length < FEWEST_BEYOND) return 0;
        Optional<Plot> ground = covered(other, otherPartners, census);
        if (!ground.isPresent()) return 0;
        IntPredicate outside = stem -> !ground.get().contains(list.x(stem), list.y(stem));
        int beyond = (int) IntStream.of(alone).filter(outside).count();
        double shareAlone = (alone.length - beyond + 1.0) / (counted.length - beyond + 2);
        // A guessed plot leaves out some stems at its rim by chance, and more of them the longer the rim is.
        boolean many = beyond >= Math.max(FEWEST_BEYOND, shareAlone * Math.sqrt(counted.length));
        return many && Math.pow(shareAlone, beyond) < LEVEL ? beyond : 0;
    }
}
