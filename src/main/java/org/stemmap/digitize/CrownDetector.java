package org.stemmap.digitize;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Bounds;

/**
 * Finds crowns in an aerial image, as the peaks of the network's heat map. Lengths are the image's pixels.
 * Immutable.
 */
final class CrownDetector {
    /** Red and green exchanged, for autumn leaves and for false colours. */
    private static final int[] RED_LEAVES = {1, 0, 2};

    /** The least heat of a crown, and that in an image whose pixels are three times the network's or more. */
    static final double THRESHOLD = 0.37;

    private static final double COARSE_THRESHOLD = 0.22;

    /** At the shipped scale, this is a pixel of 0.4 m. */
    private static final double COARSE_STEP = 0.5;

    /** Crowns are sought this many of the network's pixels beyond the region, where they may outdo a peak within it. */
    private static final int MARGIN = 24;

    /** How many of the image's pixels make one of the network's. */
    final double step;

    private final CrownNetwork network;
    private final Search search;
    private final boolean collar;
    private final CrownColours colours;

    /** With a collar, blank pixels have no data. */
    CrownDetector(CrownNetwork network, Search search, double step, boolean collar) {
        this(network, search, step, collar, CrownColours.bandsOf(search.image, network.furtherBands()));
    }

    private CrownDetector(CrownNetwork network, Search search, double step, boolean collar, int[] bands) {
        this.network = network;
        this.search = search;
        this.step = step;
        this.collar = collar;
        colours = new CrownColours(search.part(0, 0), step, bands, collar);
    }

    /** The detector that takes red leaves for green. The image must be in colour. */
    CrownDetector forRedLeaves() {
        return new CrownDetector(network, search, step, collar, RED_LEAVES);
    }

    /** The least heat of a crown for the shipped networks, which are less sure on a coarse image. */
    static double usualThreshold(double step) {
        return THRESHOLD + (COARSE_THRESHOLD - THRESHOLD) * Numbers.clamp(-Math.log(step) / Math.log(3), 0, 1);
    }

    /** Whether an image that is seen at this step is enlarged so much that crowns show no detail. */
    static boolean isCoarse(double step) {
        return step < COARSE_STEP;
    }

    /** The threshold that a sensitivity makes of another. It divides the odds that a peak must reach. */
    static double eased(double threshold, double sensitivity) {
        return threshold / (threshold + (1 - threshold) * Math.pow(sensitivity, 1.5));
    }

    /** The crowns whose heat is above the least. A higher least gives just those of them that pass it. */
    List<Spot> crownsAbove(double least) {
        return crownsIn(search, least);
    }

    /** The crowns in and near another region than that of the search, down to the faintest. It shows no progress. */
    List<Spot> crownsIn(Bounds region) {
        return crownsIn(search.of(region).part(0, 0), Peaks.FAINTEST);
    }

    /** The squares of {@link Foliage} in and near a region. It shows no progress. */
    List<Spot> foliageIn(Bounds region) {
        Search part = search.of(region).part(0, 0);
        return part.spots(part.tilesNear(step, 0, 0), tile -> Foliage.squares(tile, colours.shares(tile)));
    }

    private List<Spot> crownsIn(Search part, double least) {
        List<Tile> tiles = part.tilesNear(step, MARGIN, CrownNetwork.REACH);
        return Peaks.thinned(part.spots(tiles, tile -> peaks(tile, least)), part.progress);
    }

    private List<Spot> peaks(Tile tile, double least) {
        Plane[] bands = colours.shares(tile);
        // Much of a mosaic's frame can be empty.
        if (IntStream.range(0, bands[0].values.length).allMatch(i -> Float.isNaN(bands[0].values[i])))
            return Collections.emptyList();
        return Peaks.of(network.averaged(colours.exposure.inputs(bands), tile.check), least).stream()
                .filter(peak -> tile.owns(peak.x - 0.5, peak.y - 0.5))
                .map(peak -> tile.spot(peak.x - 0.5, peak.y - 0.5, peak.diameter, peak.strength, false))
                .collect(Collectors.toList());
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
            List<Spot> crowns = new CrownDetector(
                            network, Search.whole(middle, search.progress.part(0, 0)), step, false)
                    .crownsAbove(usualThreshold(step));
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
