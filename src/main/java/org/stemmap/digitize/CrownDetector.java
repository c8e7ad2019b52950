package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.StemMapException;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/**
 * Finds crowns in an aerial image, as the peaks of the network's heat map. Lengths are the image's pixels.
 * Immutable.
 */
final class CrownDetector {
    private static final int[] TRUE_COLOURS = {0, 1, 2};
    /** Red and green exchanged, for autumn leaves and for false colours. */
    private static final int[] RED_LEAVES = {1, 0, 2};
    /** The least heat of a crown, and that in an image whose pixels are three times the network's or more. */
    private static final double THRESHOLD = 0.37;

    private static final double COARSE_THRESHOLD = 0.22;
    private static final double LEAST_THRESHOLD = 0.16;
    /** Two peaks are one crown when they are nearer than this share of their diameters' sum. */
    private static final double APART = 0.3;

    private final CrownNetwork network;
    private final Search search;
    private final double step;
    private final boolean collar;
    private final CrownColours colours;
    private final double threshold;

    /**
     * The step is how many of the image's pixels make one of the network's. With a collar, blank pixels have no
     * data.
     */
    CrownDetector(CrownNetwork network, Search search, double step, boolean collar) {
        this(
                network,
                search,
                step,
                collar,
                new CrownColours(search.part(0, 0), step, TRUE_COLOURS, collar),
                THRESHOLD + (COARSE_THRESHOLD - THRESHOLD) * Numbers.clamp(-Math.log(step) / Math.log(3), 0, 1));
    }

    private CrownDetector(
            CrownNetwork network, Search search, double step, boolean collar, CrownColours colours, double threshold) {
        this.network = network;
        this.search = search;
        this.step = step;
        this.collar = collar;
        this.colours = colours;
        this.threshold = threshold;
    }

    /** The sensitivity divides the odds that a peak must reach. A spot's strength is its heat, from 0 to 1. */
    List<Spot> crowns(double sensitivity) {
        return crownsAbove(threshold / (threshold + (1 - threshold) * Math.pow(sensitivity, 1.5)));
    }

    /** The crowns whose heat is above the least. A higher least gives just those of them that pass it. */
    List<Spot> crownsAbove(double least) {
        return thinned(search.spots(
                step, CrownNetwork.REACH, tile -> peaks(tile, network.averaged(colours.of(tile), tile.check), least)));
    }

    /** The heat map has half the tile's resolution.  */
    private static List<Spot> peaks(Tile tile, Plane[] maps, double least) {
        Plane heat = maps[0];
        double floor = Math.log(least / (1 - least));
        List<Spot> peaks = new ArrayList<>();
        for (int i = 0; i < heat.values.length; i++) {
            int x = i % heat.width;
            int y = i / heat.width;
            float top = heat.values[i];
            if (top <= floor
                    || !tile.owns(2 * x + 0.5, 2 * y + 0.5)
                    || IntStream.range(0, 9).anyMatch(k -> heat.at(x + k % 3 - 1, y + k / 3 - 1) > top)) continue;
            double u = x == 0 || x == heat.width - 1 ? 0 : Plane.vertex(heat.at(x - 1, y), top, heat.at(x + 1, y));
            double v = y == 0 || y == heat.height - 1 ? 0 : Plane.vertex(heat.at(x, y - 1), top, heat.at(x, y + 1));
            peaks.add(tile.spot(
                    2 * (x + u) + 0.5,
                    2 * (y + v) + 0.5,
                    CrownNetwork.CROWN * Math.exp(maps[1].values[i]),
                    1 / (1 + Math.exp(-top)),
                    false));
        }
        return peaks;
    }

    /** Strongest first, drops each peak that is too near one that was kept. It runs over all tiles at once. */
    private List<Spot> thinned(List<Spot> peaks) {
        List<Spot> strongest = new ArrayList<>(peaks);
        strongest.sort(Comparator.<Spot>comparingDouble(spot -> -spot.strength).thenComparing(Spot.READING_ORDER));
        Positions at = Spot.positions(strongest);
        NearestStems near = new NearestStems(at);
        double widest = peaks.stream().mapToDouble(spot -> spot.diameter).max().orElse(0);
        boolean[] dropped = new boolean[at.size()];
        List<Spot> kept = new ArrayList<>();
        for (int i = 0; i < dropped.length; i++) {
            search.progress.check();
            if (dropped[i]) continue;
            Spot crown = strongest.get(i);
            kept.add(crown);
            near.within(
                    crown.x,
                    crown.y,
                    APART * (crown.diameter + widest),
                    j -> dropped[j] |= Math.hypot(at.x(j) - crown.x, at.y(j) - crown.y)
                            < APART * (crown.diameter + strongest.get(j).diameter));
        }
        kept.sort(Spot.READING_ORDER);
        return kept;
    }

    /**
     * The detector that suits crowns which the user has clicked: their colour, and a threshold that most of them
     * pass.
     */
    CrownDetector tunedTo(Positions examples) {
        CrownColours reds = new CrownColours(search.part(0, 0), step, RED_LEAVES, collar);
        double[] plain = heatAt(examples, colours);
        StemMapException.require(
                plain.length >= 3,
                "Tuning needs at least three stems as examples. Click some crowns with the Stem Tool first.");
        double[] red = heatAt(examples, reds);
        boolean redder = StatUtils.mean(red) > 1.25 * StatUtils.mean(plain);
        double[] heat = redder ? red : plain;
        // Users click the clearest crowns, so examples may lower the threshold but never raise it.
        return new CrownDetector(
                network,
                search,
                step,
                collar,
                redder ? reds : colours,
                Numbers.clamp(
                        Math.min(0.7 * new Median().evaluate(heat), new Percentile().evaluate(heat, 25)),
                        LEAST_THRESHOLD,
                        threshold));
    }

    /** The heat of the crown that holds each example, for those in up to 24 small tiles. */
    private double[] heatAt(Positions examples, CrownColours view) {
        BiPredicate<Tile, Integer> holds =
                (tile, e) -> tile.owns(examples.x(e) / step - tile.left - 0.5, examples.y(e) / step - tile.top - 0.5);
        List<Tile> tiles = Tile.over(search.image, step, 128, 32, search.progress).stream()
                .peek(tile -> tile.check.run())
                .filter(tile -> IntStream.range(0, examples.size()).anyMatch(e -> holds.test(tile, e)))
                .limit(24)
                .collect(Collectors.toList());
        return Parallel.map(tiles.size(), search.progress.part(0, 0), t -> {
                    Tile tile = tiles.get(t);
                    Plane heat = network.averaged(view.of(tile), tile.check)[0].extreme(1, 3);
                    return IntStream.range(0, examples.size())
                            .filter(e -> holds.test(tile, e))
                            .mapToDouble(e -> heat.at(
                                    (int) (examples.x(e) / step - tile.left) / 2,
                                    (int) (examples.y(e) / step - tile.top) / 2))
                            .map(logit -> 1 / (1 + Math.exp(-logit)))
                            .toArray();
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /**
     * The typical crown of an image with no scale. The middle of the image is tried at scales a factor of two
     * apart, and the one counts at which sure crowns cover the most ground.
     */
    static double estimateSize(CrownNetwork network, Search search) {
        double best = CrownNetwork.CROWN;
        double most = 0;
        for (double step = 0.5;
                step <= 16 && step * 48 < Math.min(search.image.width, search.image.height);
                step *= 2) {
            Raster middle = search.image.middle((int) (320 * step));
            List<Spot> crowns =
                    new CrownDetector(network, Search.whole(middle, search.progress.part(0, 0)), step, false).crowns(1);
            double cover = crowns.stream()
                            .mapToDouble(crown -> Math.pow(crown.strength, 3) * crown.diameter)
                            .sum()
                    * step
                    / middle.width
                    / middle.height;
            if (cover <= most) continue;
            most = cover;
            best = new Median()
                    .evaluate(
                            crowns.stream().mapToDouble(crown -> crown.diameter).toArray());
        }
        return best;
    }
}
