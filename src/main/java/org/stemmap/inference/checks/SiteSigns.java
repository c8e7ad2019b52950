package org.stemmap.inference.checks;

import java.util.ArrayList;
import java.util.List;
import org.stemmap.inference.nulls.Openings;
import org.stemmap.inference.nulls.SlowChange;
import org.stemmap.stand.Positions;

/**
 * What the stems of a test show of their site: a trend in density, openings, or both. The thin end of a slope looks
 * like empty ground, and a pond like a trend, so the two are weighed against each other. Immutable.
 */
final class SiteSigns {
    /** Gaps without a sharp rim are thin ground, if a trend over the whole plot has this share of their evidence. */
    private static final double THIN = 0.4;

    /** The outlines of openings follow the stems, so a trend with this share of their evidence is as likely. */
    private static final double AS_LIKELY = 0.8;

    /** A trend between the openings is named first if it has this share of their evidence. */
    private static final double WORTH_NAMING = 0.2;

    /** A slope that leaves this share of the plot bare, behind a sharp rim, is no slope any more. */
    private static final double BARE = 0.5;

    /** Of a stand whose trend shows only in its pairs. */
    static final SiteSigns ONLY_TREND = new SiteSigns();

    final boolean hasOpenings;
    final boolean hasTrend;

    /** Whether the trend, and not the empty ground, is what a verdict should name. */
    final boolean isMostlyTrend;

    /** Whether one trend over the whole plot describes the stand about as well as any openings do. */
    final boolean isOneTrend;

    private SiteSigns() {
        hasOpenings = false;
        hasTrend = true;
        isMostlyTrend = true;
        isOneTrend = true;
    }

    /** @param mayBeOpen false where ground without stems is not known to be empty */
    SiteSigns(List<Positions> types, Openings openings, boolean mayBeOpen) {
        List<Positions> sets = new ArrayList<>(types);
        if (types.size() == 2) sets.add(0, types.get(0).plus(types.get(1)));
        double whole = strongest(sets, openings, false);
        boolean gaps = mayBeOpen && openings.areEvident();
        hasOpenings = gaps && (openings.haveSharpRim() || whole <= THIN * openings.gain());
        if (!hasOpenings) {
            hasTrend = whole > 0;
            isMostlyTrend = hasTrend;
            isOneTrend = hasTrend;
            return;
        }
        double between = strongest(sets, openings, true);
        isOneTrend = whole > AS_LIKELY * openings.gain();
        hasTrend = between > 0 || isOneTrend;
        isMostlyTrend = openings.share() < BARE && (isOneTrend || between > WORTH_NAMING * openings.gain());
    }

    /** The greatest weight of evidence for a trend in any of the sets of stems; 0 where none has an evident one. */
    private static double strongest(List<Positions> sets, Openings openings, boolean between) {
        double most = 0;
        for (Positions stems : sets) {
            SlowChange change = openings.change(stems, between);
            if (change.isEvident()) most = Math.max(most, Math.max(Double.MIN_NORMAL, change.gain()));
        }
        return most;
    }
}
