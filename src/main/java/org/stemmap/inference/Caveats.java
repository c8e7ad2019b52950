package org.stemmap.inference;

import org.stemmap.common.Numbers;
import org.stemmap.stand.Doubt;

/** The words of the checks. */
final class Caveats {
    private static final String GIVE_PLOT = "Give the true plot with Set Plot Boundary.";

    static final Caveat SHADOW = new Caveat(
            "",
            "The curve falls below the band beyond its peak. That is the shadow of the clusters, whose pairs are"
                    + " missing there, and no pattern of its own.",
            false);
    static final Caveat WIDE = new Caveat(
            "clusters about as wide as the bandwidth cannot be told from a trend",
            "The curve falls below the band only after lying high, as it does where clusters are taken for a trend."
                    + " Give a larger bandwidth, or use function=L.",
            true);
    static final Caveat GAPS = new Caveat(
            "the guessed plot may hold ground that was not mapped; give the true plot",
            "The plot was guessed, and the departure does not hold within the stems' own outline. It may come from"
                    + " ground that was not mapped. "
                    + GIVE_PLOT,
            true);
    static final Caveat PIECES = new Caveat(
            "the stems stand in separate groups, which may be subplots or clusters; give the true plot",
            "The plot was guessed in separate pieces, and shows no pattern within them. If the ground between them was"
                    + " searched too, the groups are clusters. "
                    + GIVE_PLOT,
            true);
    static final Caveat CONCAVE = new Caveat(
            "within a guessed outline",
            "The guessed plot follows the stems and leaves out empty ground. If that ground was searched too, the"
                    + " result is another. "
                    + GIVE_PLOT,
            true);
    static final Caveat MOSTLY_EMPTY = new Caveat(
            "if the empty part of the plot was mapped too",
            "The stems cover less than half of the plot. If the rest was not mapped, or the plot is in another unit,"
                    + " the result comes from that. "
                    + GIVE_PLOT,
            true);
    static final Caveat TREND = new Caveat(
            "",
            "Density changes across the plot, and that trend alone explains the departure from an even stand. One map"
                    + " cannot tell a trend from clusters as large as the plot. Look for a cause in the site, or map a"
                    + " larger or more even plot.",
            true);
    static final Caveat TREND_TOO = new Caveat(
            "apart from a trend in density",
            "Density also changes across the plot, which explains the rest of the departure.",
            true);
    static final Caveat TREND_IGNORED = new Caveat(
            "",
            "Density changes across the plot, and that alone could explain the departure. The null model that was"
                    + " asked for ignores it: compare with null=auto.",
            true);

    private Caveats() {}

    static Caveat of(Doubt doubt, String brief) {
        return new Caveat(brief, doubt.text, doubt.kind != Doubt.Kind.DEAD);
    }

    static Caveat nested(Doubt doubt) {
        return of(doubt, "small stems were mapped on only part of the plot; choose one size class or the inner circle");
    }

    static Caveat piled(Doubt doubt) {
        return of(doubt, "several plots lie on top of each other; import one of them");
    }

    static Caveat rounded(String step) {
        return new Caveat(
                "allowing for positions rounded to " + step,
                "Positions are rounded to " + step
                        + ", so the simulations were rounded too. A pattern finer than that cannot show.",
                false);
    }

    static Caveat lattice(String step) {
        return new Caveat(
                "no two stems share a node of the grid of " + step + ", whether from planting or from rounding",
                "Positions lie on a grid of " + step
                        + ", with no two stems on one node and no other pattern. If the trees were planted so, they"
                        + " are evenly spaced; if positions were rounded and kept apart, nothing shows. Finer"
                        + " positions would tell.",
                true);
    }

    static Caveat repeats(int repeats, int left) {
        return new Caveat(
                "with each position once",
                Numbers.count(repeats, "stem") + (repeats == 1 ? " shares" : " share")
                        + " a position with another, as those of a forked tree do, so the test takes each position"
                        + " once ("
                        + Numbers.count(left, "stem")
                        + "). To make that the map, import it with duplicates=merge.",
                true);
    }

    static Caveat crowns(String distance) {
        return new Caveat(
                "not tested below " + distance,
                "The stems are detected crowns, and two crowns closer than about " + distance
                        + " are seen as one. So closer pairs were left out of the test. Only a field map can show the"
                        + " pattern there.",
                false);
    }

    static Caveat crownsHide(String distance) {
        return new Caveat(
                "detected crowns cannot be told apart below " + distance,
                "The stems are detected crowns, and two crowns closer than about " + distance
                        + " are seen as one. That alone makes neighbours look evenly spaced. Use function=L or g on a"
                        + " plot many crowns wide, or a field map.",
                true);
    }

    static Caveat labelling(String mark) {
        return new Caveat(
                "among the trees that stand there",
                "The mark " + mark
                        + " befell trees that were already standing, so it was dealt out anew over the same stems"
                        + " (random labelling). If the types arose apart, give null=fitted.",
                false);
    }
}
