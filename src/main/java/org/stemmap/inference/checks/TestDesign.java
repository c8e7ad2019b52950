package org.stemmap.inference.checks;

import org.stemmap.inference.nulls.Measuring;
import org.stemmap.inference.nulls.NullModel;
import org.stemmap.inference.nulls.Site;
import org.stemmap.inference.tests.Alternative;
import org.stemmap.stand.StemMap;
import org.stemmap.statistics.StemPattern;

/**
 * One way to test a hypothesis on a stand: which stems are tested, in which plot, what the simulations keep, and which
 * departures count. Immutable.
 */
public final class TestDesign {
    /** All stems, also those of types that are not tested. */
    public final StemMap map;

    /** Whether the stems stay where they stand and only their types are dealt out, whatever the usual null model. */
    public final boolean labelling;

    public final Site site;
    public final Measuring measuring;
    public final Alternative alternative;

    /** The textbook test. */
    TestDesign(StemMap map) {
        this(map, false, Site.EVEN, Measuring.EXACT, Alternative.ALL);
    }

    private TestDesign(StemMap map, boolean labelling, Site site, Measuring measuring, Alternative alternative) {
        this.map = map;
        this.labelling = labelling;
        this.site = site;
        this.measuring = measuring;
        this.alternative = alternative;
    }

    TestDesign on(StemMap other) {
        return new TestDesign(other, labelling, site, measuring, alternative);
    }

    TestDesign byLabelling() {
        return new TestDesign(map, true, site, measuring, alternative);
    }

    TestDesign keeping(Site other) {
        return new TestDesign(map, labelling, other, measuring, alternative);
    }

    TestDesign measured(Measuring other) {
        return new TestDesign(map, labelling, site, other, alternative);
    }

    public TestDesign against(Alternative other) {
        return new TestDesign(map, labelling, site, measuring, other);
    }

    /** The whole null model: a pattern, on this design's site and plot, and measured as its stems were. */
    public NullModel compose(NullModel pattern, StemPattern observed) {
        NullModel placed = site == Site.LEVEL ? pattern.withoutChanceTrends(map, observed) : pattern.on(site);
        return placed.measured(measuring, map.plot(), observed);
    }
}
