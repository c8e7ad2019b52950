package org.stemmap.inference.checks;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stemmap.common.Recent;
import org.stemmap.inference.nulls.Openings;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.nulls.StandKey;
import org.stemmap.inference.nulls.WideCrowding;
import org.stemmap.inference.tests.Alternative;
import org.stemmap.inference.tests.CurveTest;
import org.stemmap.inference.tests.Direction;
import org.stemmap.inference.tests.TestResult;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/**
 * Where the stand has openings or a trend in density, a departure must hold against simulations that have them too.
 * One type on such a site only ever seems to cluster. Two types on opposite trends seem to repel each other.
 */
final class SiteCheck implements Check {
    /** No site leaves more than this share of a plot empty, if the stems cluster in the rest as well. */
    private static final double MOSTLY_OPEN = 0.52;

    /** Close pairs are beyond a site if they pass the most that it could bring by this share of an even stand's. */
    private static final double MARGIN = 0.1;

    /** A departure is clear if its p-value is at most this share of the level, or no simulation is as far out. */
    private static final double CLEAR = 0.3;

    /** So many simulations are enough to see that close pairs are far beyond the site. */
    private static final int GLANCE = 39;

    /** In bandwidths: the usual curve of a square or a circle ends before this, and that of a bent plot may not. */
    private static final double WIDER_THAN_CLUSTERS = 2.3;

    private static final Recent<List<?>, WideCrowding> LAST_CROWDING = new Recent<>();
    private static final Recent<List<?>, SiteSigns> LAST_SIGNS = new Recent<>();
    private static final Recent<List<?>, Site> LAST_SITE = new Recent<>();

    /** The scale that divides a trend from clusters. */
    private double bandwidth;

    private Openings openings;
    private SiteSigns signs;

    @Override
    public <T extends TestResult> void review(CheckedTest<T> test) {
        boolean followsTrend = test.hypothesis.followsTrend();
        if (test.keepsPositions() || !test.hypothesis.assumesEvenDensity() && !followsTrend) return;
        StemMap map = test.design.map;
        bandwidth = test.hypothesis.trendBandwidth(map.plot());
        Set<Direction> suspect = EnumSet.noneOf(Direction.class);
        for (Direction direction : test.directions) {
            if (couldComeFromSite(test, direction)) suspect.add(direction);
        }
        if (suspect.isEmpty()) return;
        List<Positions> types = test.types().stream().map(StemMap::positions).collect(Collectors.toList());
        List<StandKey> stems = test.types().stream().map(StandKey::new).collect(Collectors.toList());
        WideCrowding wide = LAST_CROWDING.get(stems, () -> new WideCrowding(types, map.plot(), test.progress));
        double excess = test.result().excess(bandwidth) - MARGIN;
        // Clustering that is beyond any site spares the search for one.
        if (wide.isClump() || excess > wide.greatest()) suspect.remove(Direction.MORE_NEIGHBORS);
        if (suspect.isEmpty()) return;

        openings = test.hypothesis.signs(map).openings(test.progress);
        if (!openings.coverPlot()) return;
        // Where other stems were left out of the map, ground without stems is not known to be empty.
        boolean mayBeOpen = !map.doubt(Doubt.Kind.SUBSET).isPresent();
        signs = LAST_SIGNS.get(
                Arrays.asList(openings, mayBeOpen, stems), () -> new SiteSigns(types, openings, mayBeOpen));
        if (!signs.hasOpenings && !signs.hasTrend && departsOnlyWidely(test, types)) signs = SiteSigns.ONLY_TREND;
        if (!signs.hasOpenings && (!signs.hasTrend || followsTrend)) return;
        Site site = LAST_SITE.get(
                Arrays.asList(openings, stems, signs, bandwidth),
                () -> Site.of(
                        types,
                        signs.isOneTrend ? wide : wide.ofOpenings(),
                        openings,
                        signs.hasOpenings,
                        signs.hasTrend ? bandwidth : Double.NaN,
                        test.progress));
        for (Direction direction : suspect) {
            if (!test.directions.contains(direction)) continue;
            boolean beyondSite = direction == Direction.MORE_NEIGHBORS
                    ? excess > site.mostCrowding()
                    : types.size() == 2 && (site.crowds() || test.result().fadesWithin(direction, bandwidth));
            if (beyondSite) continue;
            Alternative near = test.design.alternative.upTo(bandwidth).only(direction);
            retest(test, test.design.keeping(site).against(near), direction);
        }
    }

    /**
     * Whether the extra pairs show only at distances so long that they are a sign of a trend themselves. Few stems
     * hide a trend from the search for one, and so do evenly spaced stems, which vary less than that search expects.
     */
    private boolean departsOnlyWidely(CheckedTest<?> test, List<Positions> types) {
        // A screening has one radius, and cannot tell where within it the extra pairs are.
        double onset = test.hypothesis.isAboutSpecies()
                ? Math.min(test.hypothesis.reach(), WIDER_THAN_CLUSTERS * bandwidth)
                : test.result().onset(Direction.MORE_NEIGHBORS);
        if (!test.directions.contains(Direction.MORE_NEIGHBORS) || onset <= bandwidth) return false;
        return onset > WIDER_THAN_CLUSTERS * bandwidth
                || test.directions.contains(Direction.FEWER_NEIGHBORS)
                || types.stream().anyMatch(type -> openings.change(type, false).isLikely());
    }

    /** Too few pairs of one type come from a site only at its own scale, as the shadow of the extra ones closer in. */
    private boolean couldComeFromSite(CheckedTest<?> test, Direction direction) {
        if (direction == Direction.MORE_NEIGHBORS) return true;
        if (test.hypothesis.followsTrend()) return false;
        return test.types().size() == 2
                || test.result().onset(direction) > bandwidth
                        && !test.verdict().rows().isPresent();
    }

    private <T extends TestResult> void retest(CheckedTest<T> test, TestDesign design, Direction direction) {
        if (closePairsHold(test, design, direction)) return;
        T second = test.run(design);
        // A site makes the simulations cluster, which no stand of one type can be called regular against.
        boolean comparable = test.types().size() == 2 || direction == Direction.MORE_NEIGHBORS;
        if (second.shows(direction) && comparable && !isLeftToL(test)) return;
        if (!second.shows(direction) && direction == Direction.MORE_NEIGHBORS && areGapsBetweenClusters(test, design))
            return;
        // A function that allows for a trend by itself can have been misled only by the openings.
        boolean trend = signs.isMostlyTrend && !test.hypothesis.followsTrend();
        if (test.hypothesis.isNullGiven()) {
            test.diagnostics.add(trend ? Diagnostics.TREND_IGNORED : Diagnostics.OPENINGS_IGNORED);
        } else if (test.directions.size() == 2) {
            test.directions.remove(direction);
            test.diagnostics.add(trend ? Diagnostics.TREND_TOO : Diagnostics.OPENINGS_TOO);
        } else {
            test.adopt(design, second);
            if (trend) test.conclude(Verdict.State.TREND, Diagnostics.TREND);
            else test.withhold(Diagnostics.emptyGround(openings, design.map.unit()));
            if (trend && signs.hasOpenings) test.diagnostics.add(1, Diagnostics.openingsAsWell(openings));
            else if (trend && openings.areEvident())
                test.diagnostics.add(1, Diagnostics.widestGap(openings, design.map.unit()));
            if (!trend && signs.hasTrend) test.diagnostics.add(1, Diagnostics.TREND_AS_WELL);
        }
    }

    /**
     * Openings are all that nearest stems tell of clusters. A function that estimates a trend is misled by their sharp
     * rims, which the simulations keep only roughly. So for such tests L decides.
     */
    private static boolean isLeftToL(CheckedTest<?> test) {
        return test.hypothesis.seesOnlyNearest() || test.hypothesis.followsTrend();
    }

    /**
     * Whether L shows the departure beyond the site among close neighbours, which is where clusters differ from a site.
     * A quick look settles that for most clustered stands. The one wide radius of a screening blurs the two, so for
     * that the whole test of L is run too.
     */
    private static boolean closePairsHold(CheckedTest<?> test, TestDesign design, Direction direction) {
        PairTest pairs = new PairTest(test.hypothesis::types);
        TestDesign near = design.against(design.alternative.upTo(test.hypothesis.reach()));
        if (direction == Direction.MORE_NEIGHBORS && test.settings.allowsMore()) {
            CurveTest glance = pairs.run(near, test.settings.withSimulations(GLANCE), test.progress);
            if (glance.showsPlainly(direction)) return true;
        }
        if (isLeftToL(test)) return test.run(pairs, design, test.progress).shows(direction);
        if (!test.hypothesis.isAboutSpecies()) return false;
        // The row's own test gets its chance after this one, so this has only half the level.
        return test.run(pairs, near, test.settings.halved(), test.progress).shows(direction);
    }

    /**
     * Two types that share a few clusters leave most of the plot empty. That is no site, if they cluster in the rest.
     * But real openings may hide among those gaps, so the departure must be a clear one.
     */
    private boolean areGapsBetweenClusters(CheckedTest<?> test, TestDesign design) {
        List<StemMap> types = test.types();
        boolean clear = test.result().p() <= CLEAR * test.settings.alpha
                || test.result().p() * (test.settings.simulations + 1) < 1.5;
        if (types.size() < 2 || openings.share() < MOSTLY_OPEN || !clear) return false;
        StemMap both = design.map.with(
                new Stems(types.get(0).positions().plus(types.get(1).positions())));
        return test.run(new PairTest(Collections::singletonList), design.on(both), test.progress)
                .shows(Direction.MORE_NEIGHBORS);
    }
}
