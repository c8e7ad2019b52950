package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** Finds crowns in a colour, near-infrared or grey aerial image. Lengths are pixels. */
final class CrownDetector {
    static final int HALO = 36;
    private static final int ESTIMATE_SIDE = 1600;
    private final Search search;
    private final double size;
    private final double step;
    private final CrownFeatures.Levels levels;

    CrownDetector(Search search, double size) {
        this.search = search.part(0.1, 1);
        this.size = size;
        step = size / CrownModel.SIZE;
        levels = new CrownFeatures.Levels(search.part(0, 0.1), step);
    }

    List<Spot> crowns(CrownModel model) {
        return thinned(search.spots(step, HALO, tile -> model.peaks(levels.of(tile), tile)), size, model);
    }
    /** The model that suits crowns which the user has clicked: their colour, and a threshold that most of them pass. */
    CrownModel tunedTo(Positions examples) {
        List<Tile> tiles = Tile.over(search.image, step, 128, HALO, search.progress);
        List<double[]> colours = new ArrayList<>();
        Map<Tile, CrownFeatures> seen = new LinkedHashMap<>();
        List<Spot> clicks = new ArrayList<>();
        for (int e = 0; e < Math.min(200, examples.size()); e++) {
            for (Tile tile : tiles) {
                double x = examples.x(e) / step - tile.left - 0.5;
                double y = examples.y(e) / step - tile.top - 0.5;
                if (!tile.owns(x, y)) continue;
                Plane[] planes = seen.computeIfAbsent(tile, levels::of).planes;
                double[] colour = IntStream.range(0, CrownFeatures.COLOURS)
                        .mapToDouble(c -> IntStream.range(0, 25)
                                .mapToDouble(k -> planes[c].between(x + k % 5 - 2, y + k / 5 - 2))
                                .average()
                                .getAsDouble())
                        .toArray();
                if (Double.isNaN(StatUtils.sum(colour))) continue;
                colours.add(colour);
                clicks.add(tile.spot(x, y, 0, 0, false));
            }
        }
        StemMapException.require(
                colours.size() >= 3,
                "Tuning needs at least three stems as examples. Click some crowns with the Stem Tool first.");
        CrownModel leaning = CrownModel.TUNED
                .towards(IntStream.range(0, CrownFeatures.COLOURS)
                        .mapToDouble(c -> colours.stream()
                                .mapToDouble(colour -> colour[c])
                                .average()
                                .getAsDouble())
                        .toArray())
                .withThreshold(0);
        List<Spot> peaks = new ArrayList<>();
        seen.forEach((tile, features) -> peaks.addAll(leaning.peaks(features, tile)));
        double[] responses = clicks.stream()
                .mapToDouble(click -> peaks.stream()
                        .filter(peak -> Math.hypot(peak.x - click.x, peak.y - click.y) < size / 2)
                        .mapToDouble(peak -> peak.strength)
                        .max()
                        .orElse(0))
                .filter(response -> response > 0)
                .toArray();
        return leaning.withThreshold(
                responses.length == 0
                        ? CrownModel.TUNED.threshold()
                        : Math.max(
                                0.15,
                                Math.min(
                                        0.6 * new Median().evaluate(responses),
                                        0.9 * new Percentile().evaluate(responses, 20))));
    }
    /**
     * Strongest first, drops each peak that is too near one that was kept. It runs over all tiles at once, so seams
     * play no part.
     */
    static List<Spot> thinned(List<Spot> peaks, double size, CrownModel model) {
        List<Spot> strongest = new ArrayList<>(peaks);
        strongest.sort(Comparator.<Spot>comparingDouble(spot -> -spot.strength).thenComparing(Spot.READING_ORDER));
        Positions at = Spot.positions(strongest);
        NearestStems near = new NearestStems(at);
        boolean[] dropped = new boolean[at.size()];
        List<Spot> kept = new ArrayList<>();
        for (int i = 0; i < dropped.length; i++) {
            if (dropped[i]) continue;
            Spot crown = strongest.get(i);
            kept.add(crown);
            near.within(
                    crown.x,
                    crown.y,
                    model.apart() * size * CrownModel.SCALE_RATIO,
                    j -> dropped[j] |= Math.hypot(at.x(j) - crown.x, at.y(j) - crown.y)
                            < model.apart() * Math.sqrt(size * (crown.diameter + strongest.get(j).diameter) / 2));
        }
        kept.sort(Spot.READING_ORDER);
        return kept;
    }
    /**
     * The crown size at which greenness and brightness vary most from a spot to its surround.
     *
     * @param usual the size that is likeliest beforehand, or NaN where the pixel's size is unknown
     */
    static double estimateSize(Raster image, double usual, Progress progress) {
        Search middle = Search.whole(
                image.middle(Double.isNaN(usual) ? ESTIMATE_SIDE : (int) Math.max(ESTIMATE_SIDE, 12 * usual)),
                progress.part(0, 0));
        double best = 6;
        double bestScore = 0;
        for (double size = Double.isNaN(usual) ? 6 : Math.max(5, usual / 3);
                size
                        <= Math.min(
                                Math.min(middle.image.width, middle.image.height) / 3.0,
                                Double.isNaN(usual) ? 200 : Math.max(8, 4 * usual));
                size *= 1.15) {
            double step = size / 3.5;
            CrownFeatures.Levels levels = new CrownFeatures.Levels(middle, step);
            double contrast = middle.sample(step, tile -> contrast(levels.of(tile))).stream()
                    .flatMapToDouble(Arrays::stream)
                    .average()
                    .orElse(0);
            double score = contrast
                    * (Double.isNaN(usual)
                            ? Math.pow(size, -0.15)
                            : Math.exp(-Math.pow(Math.log(size / usual), 2) / 2));
            if (score > bestScore) {
                best = size;
                bestScore = score;
            }
        }
        return best;
    }

    private static double[] contrast(CrownFeatures features) {
        Plane green = features.planes[CrownFeatures.GREENNESS];
        Plane crown = green.like(i -> Float.isNaN(green.values[i])
                ? 0
                : green.values[i] + 0.5 * features.planes[CrownFeatures.BRIGHTNESS].values[i]);
        Plane spot = crown.blurred(1.2);
        Plane surround = crown.blurred(2);
        return IntStream.range(0, spot.values.length)
                .mapToDouble(i -> Math.pow(spot.values[i] - surround.values[i], 2))
                .toArray();
    }
}
