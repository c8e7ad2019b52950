package org.stemmap.inference.checks;

import org.stemmap.common.Numbers;
import org.stemmap.inference.nulls.Openings;
import org.stemmap.inference.tests.TestSettings;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Unit;

/** The words of the checks. */
public final class Diagnostics {
    private static final String GIVE_PLOT = "Give the true plot with Set Plot Boundary.";

    static final Diagnostic SHADOW = new Diagnostic(
            "",
            "The curve falls below the band beyond its peak. That is the shadow of the clusters, whose pairs are"
                    + " missing there, and no pattern of its own.",
            false);
    static final Diagnostic WIDE = new Diagnostic(
            "clusters about as wide as the bandwidth cannot be told from a trend",
            "The curve falls below the band only after lying high, as it does where clusters are taken for a trend."
                    + " Give a larger bandwidth, or use function=L.",
            true);
    static final Diagnostic ONLY_SHADOW = new Diagnostic(
            "very close pairs hide how the other stems are spaced",
            "The curve falls below the band only after its very close pairs, and may be their shadow. Use function=L,"
                    + " which can leave such pairs out.",
            true);
    public static final Diagnostic GAPS = new Diagnostic(
            "the guessed plot may hold ground that was not mapped; give the true plot",
            "The plot was guessed, and the departure does not hold within the stems' own outline. It may come from"
                    + " ground that was not mapped. "
                    + GIVE_PLOT,
            true);
    static final Diagnostic PIECES = new Diagnostic(
            "the stems stand in separate groups, which may be subplots or clusters; give the true plot",
            "The plot was guessed in separate pieces, and shows no pattern within them. If the ground between them was"
                    + " searched too, the groups are clusters. "
                    + GIVE_PLOT,
            true);
    static final Diagnostic CONCAVE = new Diagnostic(
            "within a guessed outline",
            "The guessed plot follows the stems and leaves out empty ground. If that ground was searched too, the"
                    + " result is another. "
                    + GIVE_PLOT,
            true);
    public static final Diagnostic MOSTLY_EMPTY = new Diagnostic(
            "if the empty part of the plot was mapped too",
            "The stems cover less than half of the plot. If the rest was not mapped, or the plot is in another unit,"
                    + " the result comes from that. "
                    + GIVE_PLOT,
            true);
    static final Diagnostic TREND = new Diagnostic(
            "",
            "Density changes across the plot, of all stems or of each type, and that trend alone explains the"
                + " departure. One map cannot tell a trend from clusters as large as the plot. Look for a cause in the"
                + " site, or map a larger or more even plot.",
            true);
    static final Diagnostic TREND_TOO = new Diagnostic(
            "apart from a trend in density",
            "Density also changes across the plot, which explains the rest of the departure.",
            true);
    static final Diagnostic TREND_AS_WELL = new Diagnostic(
            "",
            "Density also changes slowly across the plot, and the simulations keep that. Thinly stocked ground can"
                    + " look empty.",
            false);
    static final Diagnostic TREND_IGNORED = new Diagnostic(
            "",
            "Density changes across the plot, and that alone could explain the departure. The null model that was"
                    + " asked for ignores it: compare with null=auto.",
            true);

    static final Diagnostic OPENINGS_TOO = new Diagnostic(
            "allowing for empty ground",
            "The plot also holds empty ground. A second test showed that it explains the extra pairs at longer"
                    + " distances.",
            true);
    static final Diagnostic OPENINGS_IGNORED = new Diagnostic(
            "",
            "The plot holds empty ground, and that alone could explain the departure. The null model that was asked for"
                    + " ignores it: compare with null=auto.",
            true);
    static final Diagnostic SHADOW_OF_SPACING = new Diagnostic(
            "",
            "The curve rises above the band beyond the distance that the trees keep. That is the shadow of their even"
                    + " spacing, which puts the missing neighbours there, and no aggregation.",
            false);
    static final Diagnostic SHADOW_OF_PATCHES = new Diagnostic(
            "",
            "The curve rises above the band beyond its dip. That only makes up for the pairs that are missing closer"
                    + " in, and is no attraction.",
            false);
    static final Diagnostic PLANTED = new Diagnostic(
            "among the trees that stand there",
            "The stems together are evenly spaced or in rows, as in a plantation. So the positions were kept, and only"
                    + " the types were dealt out anew (random labelling).",
            false);
    static final Diagnostic ALL_KEEP_APART = new Diagnostic(
            "among the trees that stand there",
            "Stems of the two types keep apart no more than stems of one type do. So the positions were kept, and only"
                    + " the types were dealt out anew (random labelling).",
            false);
    static final Diagnostic PLANTING_IGNORED = new Diagnostic(
            "",
            "The stems together are evenly spaced or in rows, and that alone could explain the departure. The null"
                    + " model that was asked for ignores it: compare with null=labelling.",
            true);
    static final Diagnostic UNSEEN_PATCH = new Diagnostic(
            "though one part of the plot stands out",
            "Many trees of one type stand together in one part of the plot. This curve averages over the whole plot,"
                    + " and does not show it clearly. Colour the map by the type to see the place.",
            true);

    static final Diagnostic SLOW_TIE = new Diagnostic(
            "",
            "The stems' density and the raster both change slowly across the plot, and they line up no better than"
                    + " unrelated slopes or hills often do. So the stems may be tied to the raster, but one map cannot"
                    + " show it. Map a plot that spans more rises and falls of the raster.",
            true);

    private Diagnostics() {}

    static Diagnostic emptyGround(Openings openings, Unit unit) {

        return new Diagnostic(
                "empty ground explains the departure, and no pattern shows outside the openings",
                "Empty ground explains the departure: up to " + percent(openings)
                        + " of the plot is in openings, the widest around " + place(openings, unit)
                        + ". Outside them no pattern shows. If no tree could grow there, as in a pond or on a trail,"
                        + " leave that ground out with Set Plot Boundary. If it could, the gaps are the finding.",
                true);
    }

    static Diagnostic openingsAsWell(Openings openings) {
        return new Diagnostic(
                "",
                "The simulations also keep out of the ground that is empty or very thinly stocked, which is up to "
                        + percent(openings) + " of the plot.",
                false);
    }

    static Diagnostic widestGap(Openings openings, Unit unit) {
        return new Diagnostic(
                "",
                "The widest gap is around " + place(openings, unit)
                        + ". If there is ground there on which no tree could grow,"
                        + " leave it out with Set Plot Boundary.",
                false);
    }

    private static String place(Openings openings, Unit unit) {
        double[] at = openings.widest();
        return "x = " + Numbers.exact(Math.rint(at[0] * 10) / 10) + ", y = " + Numbers.exact(Math.rint(at[1] * 10) / 10)
                + " " + unit;
    }

    private static String percent(Openings openings) {
        return Math.max(1, Math.round(100 * openings.share())) + "%";
    }

    static Diagnostic rows(String rows) {
        return new Diagnostic(
                "",
                "The stems stand in " + rows
                        + ". Extra pairs along a row, and at the distances of the planting, are no aggregation.",
                false);
    }

    public static Diagnostic tooFew(TestSettings test, int needed) {
        return new Diagnostic(
                "too few simulations to reject anything",
                "Too few simulations: " + test.simulations + " cannot reach the " + Numbers.brief(100 * test.alpha)
                        + "% level. Use at least " + needed + ", or leave simulations out.",
                true);
    }

    static Diagnostic of(Doubt doubt, String brief) {
        return new Diagnostic(brief, doubt.text, doubt.kind != Doubt.Kind.DEAD);
    }

    static Diagnostic nested(Doubt doubt) {
        return of(doubt, "small stems were mapped on only part of the plot; choose one size class or the inner circle");
    }

    static Diagnostic piled(Doubt doubt) {
        return of(doubt, "several plots lie on top of each other; import one of them");
    }

    static Diagnostic rounded(String step) {
        return new Diagnostic(
                "allowing for positions rounded to " + step,
                "Positions are rounded to " + step
                        + ", so the simulations were rounded too. A pattern finer than that cannot show.",
                false);
    }

    static Diagnostic tooCoarse(String step) {
        return new Diagnostic(
                "positions rounded to " + step + " are too coarse to tell the nearest stems",
                "Positions are rounded to " + step + ", so that nearly every stem shares its place with others. The"
                        + " distances to the nearest stems then tell nothing. Use function=L at longer distances.",
                true);
    }

    static Diagnostic lattice(String step) {
        return new Diagnostic(
                "no two stems share a node of the grid of " + step + ", whether from planting or from rounding",
                "Positions lie on a grid of " + step
                        + ", with no two stems on one node and no other pattern. If the trees were planted so, they"
                        + " are evenly spaced; if positions were rounded and kept apart, nothing shows. Finer"
                        + " positions would tell.",
                true);
    }

    static Diagnostic repeats(int repeats, int left) {
        return new Diagnostic(
                "with each position once",
                Numbers.count(repeats, "stem") + (repeats == 1 ? " shares" : " share")
                        + " a position with another, as those of a forked tree do, so the test takes each position"
                        + " once ("
                        + Numbers.count(left, "stem")
                        + "). To make that the map, import it with duplicates=merge.",
                true);
    }

    static Diagnostic nearForks(int further, String width) {
        return new Diagnostic(
                "with stems within " + width + " taken as one tree",
                Numbers.count(further, "stem") + " stand within " + width
                        + " of another, as those of a forked tree do. They alone explain the extra close pairs, so the"
                        + " test takes each such tree once. If they are separate trees, those stand in tight pairs:"
                        + " see checks=off.",
                true);
    }

    static Diagnostic sharedNodes(int repeats, int left) {
        return new Diagnostic(
                "with each position once",
                Numbers.count(repeats, "stem")
                        + " share a position with another, which is more than the rounding explains. They may be forks"
                        + " or close neighbours, so the test takes each position once ("
                        + Numbers.count(left, "stem") + "). If they are forks, import the map with duplicates=merge.",
                true);
    }

    static Diagnostic crowns(String stems, String distance) {
        return new Diagnostic(
                "not tested below " + distance,
                "The stems are " + stems + ", and two crowns closer than about " + distance
                        + " are seen as one. So closer pairs were left out of the test. Only a field map can show the"
                        + " pattern there.",
                false);
    }

    static Diagnostic crownsHide(String stems, String distance) {
        return new Diagnostic(
                stems + " cannot be told apart below " + distance,
                "The stems are " + stems + ", and two crowns closer than about " + distance
                        + " are seen as one. That alone makes neighbours look evenly spaced. Use function=L or g on a"
                        + " plot many crowns wide, or a field map.",
                true);
    }

    public static Diagnostic labelling(String mark) {
        return new Diagnostic(
                "among the trees that stand there",
                "The mark " + mark
                        + " tells what happened to trees that were already standing, so it was shuffled among the same"
                        + " stems (random labelling). If the types arose apart, give null=fitted.",
                false);
    }

    static Diagnostic slowChange(String subject) {
        return new Diagnostic(
                "",
                subject
                        + " changes slowly across the plot, and that trend alone explains the departure. One map"
                        + " cannot tell a trend from patches as large as the plot. Look for a cause in the site.",
                true);
    }

    static Diagnostic slowChangeKept(String subject) {
        return new Diagnostic(
                "allowing for a trend across the plot",
                subject + " also changes slowly across the plot, so the simulations keep that trend.",
                false);
    }

    static Diagnostic slowChangeToo(String subject) {
        return new Diagnostic(
                "apart from a trend across the plot",
                subject + " also changes slowly across the plot, which explains the rest of the departure.",
                false);
    }

    static Diagnostic slowChangeIgnored(String subject) {
        return new Diagnostic(
                "",
                subject
                        + " changes slowly across the plot, and that alone could explain the departure. The null model"
                        + " that was asked for ignores it: compare with null=auto.",
                true);
    }
}
