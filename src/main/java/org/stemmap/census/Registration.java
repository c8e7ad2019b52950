package org.stemmap.census;

import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.digitize.FieldAlignment;
import org.stemmap.digitize.LiningUp;
import org.stemmap.digitize.Move;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PlotGuess;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;

/** Brings a later census onto the earlier where its crew counted from another origin, north or unit. */
final class Registration {
    /** With fewer pairs than this, some move fits them by chance. */
    private static final int FEWEST_PAIRS = 5;

    /** In spacings: a census that is less out of place than this is left as it is. */
    private static final double LEAST_OFFSET = 0.02;

    /** A move is made only if it leaves less than this share of the usual offset. */
    private static final double MENDED = 0.6;

    /** A change of scale below this is the error of measuring. */
    private static final double LEAST_STRETCH = 0.03;

    /** In degrees: how far a later map is looked for where no tags tell. */
    private static final double MOST_TURN = 20;

    /** A larger plot would take too long to try in every direction. */
    private static final int MOST_TURNED_ANY_WAY = 3000;

    private Registration() {}

    /** By the stems that tags have paired. The censuses come back as they are unless a move plainly mends them. */
    static TwoCensuses byPairs(TwoCensuses two, int[] partners, Consumer<String> notes) {
        int[] stems = IntStream.range(0, partners.length)
                .filter(stem -> partners[stem] >= 0 && two.later.list.isPlaced(partners[stem]))
                .toArray();
        if (stems.length < FEWEST_PAIRS) return two;
        Positions to = two.earlier.list.stems.positions().select(stems);
        Positions from = two.later
                .list
                .stems
                .positions()
                .select(Arrays.stream(stems).map(stem -> partners[stem]).toArray());
        double offset = StemList.quantile(offsets(from, to, new AffineTransform()), 0.5);
        double spacing = Likeness.spacing(two.earlier.list);
        if (offset < LEAST_OFFSET * spacing) return two;
        AffineTransform move = Stream.of(false, true)
                .map(mirrored -> fitted(from, to, mirrored))
                .min(Comparator.comparingDouble(fit -> StemList.quantile(offsets(from, to, fit), 0.5)))
                .get();
        double left = StemList.quantile(offsets(from, to, move), 0.5);
        // Few pairs are fitted closely by any move, and must be mended all the more.
        if (!(left < MENDED * offset * (1 - 3.0 / stems.length) && left < spacing / 2)) return two;
        double scale = Math.sqrt(Math.abs(move.getDeterminant()));
        notes.accept("Warning: the later positions are about " + two.earlier.list.survey.unit.length(offset)
                + " off, all in the same way, as from another origin or north"
                + (move.getDeterminant() < 0 ? ", with x and y swapped or mirrored" : "")
                + (Math.abs(scale - 1) > LEAST_STRETCH
                        ? ", and in a unit " + Numbers.brief(scale) + " times as long"
                        : "")
                + ". They were moved onto the earlier ones by their tags.");
        return moved(two, PointFunction.of(move));
    }

    /** By the pattern of the stems alone. Empty unless one move is clearly right, which may be none at all. */
    static Optional<TwoCensuses> byPattern(TwoCensuses two, Consumer<String> notes, Progress progress) {
        Optional<StemMap> earlier = map(two.earlier);
        Optional<StemMap> later = map(two.later);
        if (!earlier.isPresent() || !later.isPresent()) return Optional.empty();
        double search = LiningUp.usualSearch(earlier.get(), later.get());
        FieldAlignment near = FieldAlignment.of(earlier.get(), later.get(), search, MOST_TURN, progress);
        Move move = near.move;
        if (near.certainty != FieldAlignment.Certainty.CLEAR) {
            // The later crew may have counted from another corner, so its plot is laid on the earlier one first.
            Move centred = Move.between(later.get(), earlier.get());
            double turn = later.get().size() <= MOST_TURNED_ANY_WAY ? 180 : MOST_TURN;
            FieldAlignment far = FieldAlignment.of(earlier.get(), centred.of(later.get()), search, turn, progress);
            if (far.certainty != FieldAlignment.Certainty.CLEAR) return Optional.empty();
            move = centred.followedBy(far.move);
        }
        double radius = later.get().plot().bounds().diagonal() / 2;
        double farthest = move.shift() + radius * Math.abs(Math.toRadians(move.degrees()));
        if (farthest < LEAST_OFFSET * Likeness.spacing(two.earlier.list)) return Optional.of(two);
        notes.accept("Warning: the later positions are all off in the same way. They were moved onto the earlier ones,"
                + " with " + move.describe(earlier.get().unit()) + ".");
        return Optional.of(moved(two, move));
    }

    private static Optional<StemMap> map(Census census) {
        Stems stems = census.list.stems.select(
                census.present().filter(census.list::isPlaced).toArray());
        if (stems.size() < FEWEST_PAIRS || stems.positions().bounds().diagonal() == 0) return Optional.empty();
        Plot plot = census.list.plot.orElseGet(() -> PlotGuess.around(stems.positions()));
        return Optional.of(new StemMap(stems.inside(plot), plot, false, census.list.survey));
    }

    private static TwoCensuses moved(TwoCensuses two, PointFunction move) {
        return new TwoCensuses(two.earlier, two.later.moved(move), false, two.interrupted);
    }

    private static double[] offsets(Positions from, Positions to, AffineTransform move) {
        Positions moved = from.map(PointFunction.of(move));
        return IntStream.range(0, to.size())
                .mapToDouble(k -> Math.hypot(moved.x(k) - to.x(k), moved.y(k) - to.y(k)))
                .toArray();
    }

    /** Fits again and again to the pairs that fit best, so that a few mistyped positions have no say. */
    private static AffineTransform fitted(Positions from, Positions to, boolean mirrored) {
        AffineTransform move = similarity(from, to, mirrored);
        for (int round = 0; round < 4; round++) {
            double[] offsets = offsets(from, to, move);
            double most = StemList.quantile(offsets, 0.8);
            int[] kept = IntStream.range(0, offsets.length)
                    .filter(k -> offsets[k] <= most)
                    .toArray();
            if (kept.length < 2) break;
            move = similarity(from.select(kept), to.select(kept), mirrored);
        }
        return move;
    }

    /** The least squares of a shift, a turn and a scale. */
    private static AffineTransform similarity(Positions from, Positions to, boolean mirrored) {
        double flip = mirrored ? -1 : 1;
        double[] start = middle(from);
        double[] end = middle(to);
        double along = 0;
        double across = 0;
        double squares = 0;
        for (int k = 0; k < from.size(); k++) {
            double x = from.x(k) - start[0];
            double y = flip * (from.y(k) - start[1]);
            along += x * (to.x(k) - end[0]) + y * (to.y(k) - end[1]);
            across += x * (to.y(k) - end[1]) - y * (to.x(k) - end[0]);
            squares += x * x + y * y;
        }
        double scale = Math.hypot(along, across) / squares;
        AffineTransform move = AffineTransform.getTranslateInstance(end[0], end[1]);
        move.rotate(Math.atan2(across, along));
        if (Math.abs(scale - 1) > LEAST_STRETCH) move.scale(scale, scale);
        move.scale(1, flip);
        move.translate(-start[0], -start[1]);
        return move;
    }

    private static double[] middle(Positions points) {
        return new double[] {
            Arrays.stream(points.xs()).average().getAsDouble(),
            Arrays.stream(points.ys()).average().getAsDouble()
        };
    }
}
