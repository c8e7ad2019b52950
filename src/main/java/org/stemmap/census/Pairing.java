package org.stemmap.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Unit;

/** Chooses how the stems of two censuses are paired, and says so. It doubts tags and positions that do not agree. */
final class Pairing {
    /** Tags are doubted unless this share of their pairs stand within {@link #SAME_PLACE} of each other. */
    private static final double MOST_IN_PLACE = 0.5;

    /** Or where more than this share of the pairs, and more than a few swapped tags explain, fit other stems better. */
    private static final double MOST_MISPAIRED = 0.05;

    private static final int FEW_SWAPS = 6;

    /** In spacings. */
    private static final double SAME_PLACE = 0.5;

    /** In spacings. With more scatter than this, the pairs by position may be neighbours and not the same stems. */
    private static final double VAGUE = 0.15;

    /** In spacings. With more scatter than this, the later census may be out of place as a whole. */
    private static final double MAYBE_SHIFTED = 0.03;

    /** So it may where both censuses have so many stems left over, as a plantation has that is one row off. */
    private static final int FEWEST_LEFT_OVER = 2;

    private final TwoCensuses two;
    private final CensusOptions options;
    private final Progress progress;
    private final double spacing;

    private Pairing(TwoCensuses two, CensusOptions options, Progress progress) {
        this.two = two;
        this.options = options;
        this.progress = progress;
        spacing = Likeness.spacing(two.earlier.list);
    }

    static StemPairs of(TwoCensuses two, CensusOptions options, Consumer<String> notes, Progress progress) {
        StemMapException.require(two.earlier.size() > 0, "The earlier census has no stems.");
        Pairing pairing = new Pairing(two, options, progress);
        if (CensusOptions.NO_TAG.equalsIgnoreCase(options.tag)) return pairing.byPosition(notes);
        if (!options.tag.isEmpty()) return pairing.byNamedTags(notes);
        return pairing.byAnyTags(notes);
    }

    /** Pairs by tag, with what was noted on the way. */
    private final class Attempt {
        final List<String> notes = new ArrayList<>();
        final StemPairs pairs;
        final double inPlace;
        final long sure;

        Attempt(Tags tags) {
            int[] partners = tags.surePartners();
            TwoCensuses registered = two.sideBySide ? two : Registration.byPairs(two, partners, notes::add);
            pairs = new StemPairs(registered, tags, options.distance, progress);
            inPlace = pairs.shareWithin(SAME_PLACE * spacing);
            sure = IntStream.of(partners).filter(partner -> partner >= 0).count();
            if (!two.sideBySide) notes.add(0, "Stems were paired by their " + tags.name() + ".");
        }

        /** Whether the numbers name the same stems in both censuses, and were not given anew. */
        boolean holds() {
            if (inPlace < MOST_IN_PLACE) return false;
            int[] moved = IntStream.range(0, pairs.laterOf.length)
                    .filter(stem -> pairs.offset(stem) > pairs.likeness.reach)
                    .toArray();
            double most = Math.max(FEW_SWAPS, MOST_MISPAIRED * sure);
            if (moved.length <= most) return true;
            StemPairs byPlace = new StemPairs(pairs.two, Tags.none(two), options.distance, progress);
            return IntStream.of(moved)
                            .filter(stem -> byPlace.laterOf[stem] >= 0)
                            .count()
                    <= most;
        }

        StemPairs told(Consumer<String> listener) {
            notes.forEach(listener);
            return pairs;
        }
    }

    private StemPairs byNamedTags(Consumer<String> notes) {
        Attempt attempt = new Attempt(Tags.named(two, options.tag).toldApart(two));
        if (attempt.pairs.count() == 0)
            doubtAll(
                    "No " + options.tag + " of the earlier census comes again in the later. If the stems were numbered"
                            + " anew, give tag=none.",
                    attempt.notes::add);
        if (!attempt.holds())
            attempt.notes.add("Warning: many stems stand elsewhere than the stem with their " + options.tag
                    + " did. If the stems were numbered anew, give tag=none.");
        return attempt.told(notes);
    }

    /** A column such as id may count the rows of each sheet, and is a tag only if its pairs share their places. */
    private StemPairs byAnyTags(Consumer<String> notes) {
        List<Tags> ways = Tags.possible(two);
        Optional<Attempt> best = ways.stream()
                .map(Attempt::new)
                .filter(attempt -> attempt.holds() && (attempt.sure > 0 || two.sideBySide))
                .max(Comparator.comparingDouble(attempt -> attempt.sure * attempt.inPlace));
        if (best.isPresent()) return best.get().told(notes);
        if (!ways.isEmpty())
            notes.accept("The column " + ways.get(0).name() + " does not name the same stems in both censuses.");
        return byPosition(notes);
    }

    private StemPairs byPosition(Consumer<String> notes) {
        if (two.sideBySide) return new StemPairs(two, Tags.none(two), options.distance, progress);
        StemMapException.require(
                two.later.list.placed().length > 0,
                "The later census has no positions, and no tags that the earlier has too. Name their column with"
                        + " tag=.");
        StemPairs pairs = new StemPairs(two, Tags.none(two), options.distance, progress);
        boolean related = false;
        int fewer = (int)
                Math.min(two.earlier.present().count(), two.later.present().count());
        if (pairs.likeness.scatter > MAYBE_SHIFTED * spacing || fewer - pairs.count() >= FEWEST_LEFT_OVER) {
            StemPairs unmoved = pairs;
            List<String> moves = new ArrayList<>();
            Optional<StemPairs> mended = Registration.byPattern(two, moves::add, progress.serial())
                    .map(moved -> moved == two
                            ? unmoved
                            : new StemPairs(moved, Tags.none(moved), options.distance, progress));
            related = mended.isPresent();
            if (mended.isPresent() && isBetter(mended.get(), pairs)) {
                moves.forEach(notes);
                pairs = mended.get();
            }
        }
        if (pairs.count() == 0)
            doubtAll(
                    "No stem of the later census stands where one of the earlier did. They must be of one plot and"
                            + " share their coordinates, or have tags, whose column is named with tag=.",
                    notes);
        String reach = two.earlier.list.survey.unit.length(pairs.likeness.reach);
        notes.accept("Stems were paired by position, within " + reach + ", and by size and species where known.");
        if (pairs.likeness.scatter > VAGUE * spacing) doubtPositions(pairs, related, notes);
        return pairs;
    }

    /** Unrelated maps have near neighbours too. Those are no pairs unless the pattern, or the user, says so. */
    private void doubtPositions(StemPairs pairs, boolean related, Consumer<String> notes) {
        Unit unit = two.earlier.list.survey.unit;
        StemMapException.require(
                related || !Double.isNaN(options.distance),
                "The stems of the two censuses do not stand in the same places, and no shift or turn brings them"
                        + " together. Check that they are of one plot and in one unit, or name a column of tags with"
                        + " tag=. If the positions are only rough, give distance=" + Numbers.rounded(spacing / 2, 1)
                        + ".");
        double usual = StemList.quantile(
                IntStream.range(0, two.earlier.size())
                        .mapToDouble(pairs::offset)
                        .toArray(),
                0.5);
        if (!Double.isNaN(usual))
            notes.accept(
                    "Warning: the two positions of a stem are usually " + unit.length(usual) + " apart, which is too"
                            + " far to tell it surely from its neighbours. Use tags if there are any.");
    }

    /** A stand can be replaced whole. So censuses with no stem in common are refused only if they lie apart. */
    private void doubtAll(String finding, Consumer<String> notes) {
        StemList later = two.later.list;
        Bounds box = two.earlier.list.stems.positions().bounds().grown(spacing);
        boolean sameGround = IntStream.of(later.placed())
                .anyMatch(stem -> Math.abs(later.x(stem) - box.centreX()) <= box.width() / 2
                        && Math.abs(later.y(stem) - box.centreY()) <= box.height() / 2);
        StemMapException.require(sameGround, finding);
        notes.accept("Warning: all stems count as died. " + finding);
    }

    private static boolean isBetter(StemPairs moved, StemPairs unmoved) {
        return moved.likeness.scatter < 0.7 * unmoved.likeness.scatter || moved.count() > 1.02 * unmoved.count() + 1;
    }
}
