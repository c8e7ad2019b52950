package org.stemmap.census;

import java.util.Optional;
import java.util.stream.IntStream;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;

/**
 * How unlikely it is that an earlier and a later stem are the same, by their positions, diameters and species. It
 * learns from the censuses how well positions were repeated and how stems grew. Costs are on the scale of a log-
 * likelihood, so that they add up. Immutable.
 */
final class Likeness {
    /** Stems that cost more than this as a pair are two. One at the same place with another size and species is not. */
    static final double TWO_STEMS = 11.5;

    /** The most that each difference costs, since mistakes of any size happen. */
    private static final double MISPLACED = 7;

    private static final double MISMEASURED = 6;
    private static final double OTHER_SPECIES = 5;
    private static final double LIVES_AGAIN = 4;
    private static final double SIZE_UNKNOWN = 2;

    /**
     * A living stem with less than this share of the diameter that it should have is a new one in an old one's place.
     */
    private static final double REPLACED = 0.5;

    /**
     * In metres: no position is surer than the first, and a stem may have been mapped anew as far off as the second.
     */
    private static final double LEAST_SCATTER = 0.02;

    private static final double REMAPPED = 1;

    /** Offsets reach so many standard deviations. */
    private static final double DEVIATIONS = 5;

    /** A quarter of all offsets are shorter than this many standard deviations along one axis. */
    private static final double LOWER_QUARTILE = 0.76;

    /** The standard deviation of a stem's two positions along each axis. */
    final double scatter;

    /** The farthest that a stem's two positions may be apart. */
    final double reach;

    /** The median of the later diameters over the earlier; NaN where no pair has both. */
    final double ratio;

    private final TwoCensuses two;
    private final boolean reachGiven;
    private final double usualGrowth;
    private final double growthSpread;
    private final Optional<Mark> earlierSpecies;
    private final Optional<Mark> laterSpecies;

    /** The partners are a first guess, per earlier stem or -1, of which most are right. The distance may be NaN. */
    Likeness(TwoCensuses two, int[] partners, double distance) {
        this.two = two;
        int[] paired = IntStream.range(0, partners.length)
                .filter(stem -> partners[stem] >= 0)
                .toArray();
        double spacing = spacing(two.earlier.list);
        double metre =
                two.earlier.list.survey.unit.isLength() ? 1 / two.earlier.list.survey.unit.metres() : spacing / 4;
        double[] offsets = IntStream.of(paired)
                .mapToDouble(stem -> two.earlier.list.distance(stem, two.later.list, partners[stem]))
                .toArray();
        double measured = StemList.quantile(offsets, 0.25) / LOWER_QUARTILE;
        scatter = measured > LEAST_SCATTER * metre ? measured : LEAST_SCATTER * metre;
        reachGiven = !Double.isNaN(distance);
        reach = reachGiven ? distance : Math.max(REMAPPED * metre, DEVIATIONS * scatter);
        int[] close = IntStream.range(0, paired.length)
                .filter(k -> !(offsets[k] > 2 * scatter) && two.later.lives(partners[paired[k]]))
                .map(k -> paired[k])
                .toArray();
        double[] growth = IntStream.of(close)
                .mapToDouble(stem -> two.later.diameter(partners[stem]) - two.earlier.diameter(stem))
                .toArray();
        ratio = StemList.quantile(
                IntStream.of(close)
                        .mapToDouble(stem -> two.later.diameter(partners[stem]) / two.earlier.diameter(stem))
                        .toArray(),
                0.5);
        usualGrowth = StemList.quantile(growth, 0.5);
        double centimetre = 0.01 / two.earlier.list.survey.diameterUnit.metres();
        // Growth is skewed, so its spread is taken generously: the whole range between the quartiles.
        growthSpread = Math.max(0.5 * centimetre, StemList.quantile(growth, 0.75) - StemList.quantile(growth, 0.25));
        earlierSpecies = MarkRole.SPECIES.find(two.earlier.list.stems);
        Optional<Mark> species = MarkRole.SPECIES.find(two.later.list.stems);
        long differing = IntStream.of(close)
                .filter(stem -> differ(earlierSpecies, stem, species, partners[stem]))
                .count();
        // Where most differ, the crews have used other codes.
        laterSpecies = species.filter(mark -> 2 * differing <= close.length);
    }

    /** The mean distance between stems, were they spread evenly over their plot or the box around them. */
    static double spacing(StemList list) {
        int[] placed = list.placed();
        if (placed.length == 0) return 1;
        double area = list.plot.isPresent()
                ? list.plot.get().area()
                : list.stems.positions().select(placed).bounds().area();
        return area > 0 ? Math.sqrt(area / placed.length) : 1;
    }

    private static boolean differ(Optional<Mark> earlier, int stem, Optional<Mark> later, int other) {
        return earlier.isPresent()
                && later.isPresent()
                && !earlier.get().isMissing(stem)
                && !later.get().isMissing(other)
                && !earlier.get().text(stem).equalsIgnoreCase(later.get().text(other));
    }

    /** Whether two stems are as close as the two positions of one stem usually are, or within the user's distance. */
    boolean isInPlace(int earlier, int later) {
        return reachGiven
                || two.earlier.list.distance(earlier, two.later.list, later)
                        <= Math.max(DEVIATIONS * scatter, reach / 2);
    }

    boolean speciesDiffer(int earlier, int later) {
        return differ(earlierSpecies, earlier, laterSpecies, later);
    }

    /** For stems that only their positions can pair. It is infinite where they cannot be one. */
    double cost(int earlier, int later) {
        double share = two.later.diameter(later) / two.earlier.diameter(earlier);
        if (share < REPLACED * Math.min(1, ratio) && two.later.lives(later)) return Double.POSITIVE_INFINITY;
        double cost = roughCost(earlier, later);
        // Whatever lies within a distance that the user gave may be a pair, and the costs only choose among such.
        return reachGiven ? cost / 3 : cost;
    }

    /** For stems that share a doubled tag, where the likelier pair is wanted however unlikely both are. */
    double roughCost(int earlier, int later) {
        double distance = two.earlier.list.distance(earlier, two.later.list, later);
        double grown = (two.later.diameter(later) - two.earlier.diameter(earlier) - usualGrowth) / growthSpread;
        boolean sized = !Double.isNaN(grown);
        double cost = sized ? Math.min(MISMEASURED, grown * grown / 2) : SIZE_UNKNOWN;
        // Without diameters nothing could show that a stem farther off is the same.
        double misplaced = MISPLACED + Math.min(1, distance / reach) + (sized ? 0 : TWO_STEMS - MISPLACED);
        if (!Double.isNaN(distance)) cost += Math.min(Math.pow(distance / scatter, 2) / 2, misplaced);
        if (speciesDiffer(earlier, later)) cost += OTHER_SPECIES;
        if (two.earlier.isDead(earlier) && two.later.lives(later)) cost += LIVES_AGAIN;
        return cost;
    }
}
