package org.stemmap.inference.checks;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Progress;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Plot;
import org.stemmap.stand.StemMap;

/**
 * A test that the checks can run again under other designs. The defaults are those of a test of one type's positions.
 */
public interface HypothesisTest<T extends TestResult> {
    T run(TestDesign design, TestSettings test, Progress progress);

    /** Whether a run goes on from the simulations of a shorter one, so that an early look at them wastes none. */
    default boolean keepsSimulations() {
        return false;
    }

    /** The stems that are tested: of one type, or of two. */
    default List<StemMap> types(StemMap map) {
        return Collections.singletonList(map);
    }

    /** What all the stand's stems show, whichever of them are tested. */
    default StandSigns signs(StemMap map) {
        return new StandSigns(map);
    }

    /**
     * Whether it is about something other than the stems' spacing, so that neither the plot nor rounding can mislead.
     */
    default boolean keepsPositions() {
        return false;
    }

    /** Whether the null model stands for no pattern at all in an even stand, so that an uneven site would break it. */
    default boolean assumesEvenDensity() {
        return true;
    }

    /** Whether the statistic and its null model allow for a trend in density by themselves, though not for openings. */
    default boolean followsTrend() {
        return false;
    }

    /** For stems that stay where they stand: how what is tested changes slowly across the plot. */
    default List<SlowChange> slowChanges(TestDesign design, Progress progress) {
        return Collections.emptyList();
    }

    /** For types that are dealt out: the direction in which they depart if they stand in patches; else empty. */
    default Optional<Direction> patches(TestDesign design, Progress progress) {
        return Optional.empty();
    }

    /** Whether the test that keeps the slow change may only confirm a departure, since it is the weaker of the two. */
    default boolean slowChangeOnlyConfirms() {
        return false;
    }

    /** Whether the user named the null model, which is then not replaced. */
    default boolean isNullGiven() {
        return false;
    }

    /** Whether it rests on nearest stems, so that short distances cannot be left out of it. */
    default boolean seesOnlyNearest() {
        return false;
    }

    /** Whether it ranks one number from both ends, which takes twice the simulations of a curve. */
    default boolean hasTwoTails() {
        return false;
    }

    /** Whether it is one row of a screening, which asks about one species among the others. */
    default boolean isAboutSpecies() {
        return false;
    }

    default boolean usesSizes() {
        return false;
    }

    /** The mark that gives the types; empty for none. */
    default String typeMark() {
        return "";
    }

    /** The longest distance that it looks at. */
    default double reach() {
        return Double.POSITIVE_INFINITY;
    }

    default double trendBandwidth(Plot plot) {
        return Site.usualBandwidth(plot);
    }
}
