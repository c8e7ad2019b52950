package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.digitize.FieldAlignment.Certainty;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Doubt;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/**
 * A comparison with a field map that was moved as far as the user allowed, with warnings where the move cannot be
 * trusted or where a greater one would fit better. Immutable.
 */
public final class LiningUp {
    /** What may be done to the field map. Options hold the names. */
    public enum Freedom {
        NONE,
        SHIFT,
        /** It is shifted too. */
        TURN
    }

    /** In metres: how far off a hand-held GPS is under a canopy. */
    private static final double USUAL_SEARCH = 10;

    /** On a map with no real lengths the usual search is so many spacings of the field stems. */
    private static final double USUAL_SPACINGS = 3;

    /** A move that is not asked for is told of where it raises F1 by this much. Fitting alone gains less. */
    private static final double WORTHWHILE = 0.1;

    /** A move of more than the matching distance makes most pairs false, and is told of from this gain. */
    private static final double WORTHWHILE_IF_FAR = 0.02;

    /** Where the search finds nothing clear, one that is this many times as wide is tried for a hint. */
    private static final double WIDER = 3;

    /** In degrees: the turn of that wider search. */
    private static final double WIDER_TURN = 45;

    public final FieldComparison comparison;

    /** The comparison of the field map as it came. */
    public final FieldComparison unmoved;

    /** Empty where the field map was to stay in its place. */
    public final Optional<Certainty> certainty;

    private final List<String> warnings = new ArrayList<>();
    private final StemMap crowns;
    private final StemMap field;
    private final double search;
    private final double degrees;

    /**
     * The two maps share their coordinates.
     *
     * @param search how far the field map may be off
     * @param degrees how far it may be turned either way
     */
    public LiningUp(
            StemMap crowns,
            StemMap field,
            double reach,
            Freedom freedom,
            double search,
            double degrees,
            Progress progress) {
        this.crowns = crowns;
        this.field = field;
        this.degrees = degrees;
        double widest = FieldAlignment.widestSearch(crowns, field);
        StemMapException.require(
                search <= widest || freedom == Freedom.NONE,
                "Among trees as dense as these, search can be " + crowns.unit().length(Math.floor(widest))
                        + " at most. Import the field map nearer to its place.");
        this.search = Math.min(search, widest);
        unmoved = new FieldComparison(crowns, field, Move.none(field), reach, progress);
        if (freedom == Freedom.NONE) {
            certainty = Optional.empty();
            comparison = unmoved;
        } else {
            FieldAlignment found = FieldAlignment.of(
                    crowns, field, search, freedom == Freedom.TURN ? degrees : 0, progress.part(0, 0.6));
            certainty = Optional.of(found.certainty);
            comparison = after(found.move, progress);
        }
        requireSharedGround(freedom);
        boolean hinted = freedom != Freedom.TURN && hintAtFreedom(freedom, progress.part(0.6, 0.8));
        if (!hinted && certainty.filter(found -> found != Certainty.CLEAR).isPresent())
            hintAtWiderSearch(Math.min(WIDER * search, widest), progress.part(0.8, 1));
        // A hint at a better move names the cause, so the other possible causes are not listed.
        boolean explained = !warnings.isEmpty();
        certainty.flatMap(found -> doubt(found, explained)).ifPresent(doubt -> warnings.add(0, doubt));
    }

    /** How far a field map is taken to be off where the user does not say. */
    public static double usualSearch(StemMap crowns, StemMap field) {
        Unit unit = crowns.unit();
        double usual = unit.isLength() ? USUAL_SEARCH / unit.metres() : USUAL_SPACINGS / Math.sqrt(field.density());
        return Math.min(usual, FieldAlignment.widestSearch(crowns, field));
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    /**
     * The two maps as one, on the field plot alone or on all the ground of both. It remembers a doubtful alignment,
     * since its marks may be on the wrong trees.
     */
    public StemMap joined(boolean fieldPlotOnly) {
        StemMap all = comparison.joined();
        StemMap moved = comparison.field;
        List<Doubt> doubts = new ArrayList<>(all.doubts());
        if (!warnings.isEmpty())
            doubts.add(new Doubt(
                    Doubt.Kind.OTHER,
                    "The field map was not surely lined up, so its marks may be on the wrong crowns."));
        if (fieldPlotOnly)
            return new StemMap(all.stems().inside(moved.plot()), moved.plot(), moved.plotGuessed(), all.survey())
                    .doubting(doubts);
        if (comparison.found.size() < crowns.size())
            doubts.add(new Doubt(
                    Doubt.Kind.OTHER,
                    "Only the trees in the field plot have field marks, so their sums a hectare are too low here."));
        return all.doubting(doubts);
    }

    private FieldComparison after(Move move, Progress progress) {
        return new FieldComparison(crowns, field, move, unmoved.reach, progress);
    }

    private void requireSharedGround(Freedom freedom) {
        if (comparison.known.size() > 0) return;
        String refusal = "No stem of the field map lies in this map's plot. They must share their coordinates.";
        StemMapException.require(crowns.size() > 0 && field.size() > 0, refusal);
        Positions stems = field.positions();
        Move centre = unmoved.move;
        int crown = new NearestStems(crowns.positions()).nearest(centre.centreX, centre.centreY);
        double gap = new NearestStems(stems)
                .distance(crowns.positions().x(crown), crowns.positions().y(crown), -1);
        String advice = freedom == Freedom.NONE && gap < search
                ? "If the field map is only some way off, give align=turn."
                : "A field map of azimuths and distances gets its place on import, from the coordinates of its centre"
                        + " in x0 and y0.";
        throw new StemMapException(
                refusal + " The two are about " + crowns.unit().length(gap) + " apart. " + advice);
    }

    private static Optional<String> doubt(Certainty found, boolean explained) {
        if (found == Certainty.CHANCE) {
            String causes = " The field map may be of another plot, be farther off, or have too few trees that show in"
                    + " the image.";
            return Optional.of("no alignment within these limits is better than chance, so do not trust the move or"
                    + " the pairs." + (explained ? "" : causes));
        }
        if (found == Certainty.AMBIGUOUS)
            return Optional.of("the alignment is ambiguous: several positions fit about equally well, as they do in a"
                    + " plantation with few gaps or among few trees. Stems may be paired with their neighbours' crowns."
                    + " Check the move against a tree that you know.");
        return Optional.empty();
    }

    /** Warns where a shift or a turn that was not allowed would mend the comparison, and says whether it did so. */
    private boolean hintAtFreedom(Freedom given, Progress progress) {
        if (comparison.f1() > 1 - WORTHWHILE_IF_FAR) return false;
        FieldAlignment free = FieldAlignment.of(crowns, field, search, degrees, progress);
        if (free.certainty == Certainty.CHANCE) return false;
        FieldComparison mended = after(free.move, progress);
        boolean clear = free.certainty == Certainty.CLEAR;
        boolean far = Math.hypot(free.move.shiftX - comparison.move.shiftX, free.move.shiftY - comparison.move.shiftY)
                > comparison.reach;
        if (mended.f1() - comparison.f1() < (clear && far ? WORTHWHILE_IF_FAR : WORTHWHILE)) return false;
        warnings.add("the field map seems to be " + (given == Freedom.NONE ? "out of place" : "turned too") + ". "
                + gain(mended) + " To line it up, give align=turn.");
        return true;
    }

    private void hintAtWiderSearch(double wider, Progress progress) {
        FieldAlignment far = FieldAlignment.of(crowns, field, wider, Math.max(degrees, WIDER_TURN), progress);
        boolean beyond = far.move.shift() > search || Math.abs(far.move.degrees()) > degrees;
        if (far.certainty != Certainty.CLEAR || !beyond) return;
        warnings.add("a wider search finds a clear fit. " + gain(after(far.move, progress))
                + " To take it, give align=turn search=" + Numbers.brief(wider) + " maxturn="
                + Numbers.brief(Math.max(degrees, WIDER_TURN)) + ".");
    }

    private String gain(FieldComparison mended) {
        return "With " + mended.move.describe(crowns.unit()) + ", F1 would be " + Numbers.rounded(mended.f1(), 2)
                + " and not " + Numbers.rounded(comparison.f1(), 2) + ".";
    }
}
