package org.stemmap.digitize;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.StatUtils;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;

/**
 * Tunes the crown model's constants by CMA-ES, on all sites and then with each left out. It takes about a quarter of an
 * hour.
 */
public final class CrownTuning {
    /**
     * A plain detector of bright, green blobs. Every run starts here, so that no site that is left out has shaped it.
     */
    private static final double[] START = {0.5, 0, 0, 1, 0, 0, 0, 0, -0.5, 2.4, 0.7, 0, 0, 0, 0, 0, 0, 0.35, 0.85};

    private static final double[] STEP = {
        0.3, 0.3, 0.3, 0.4, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.1, 0.2, 0.2, 0.2, 0.2, 0.05, 0.05, 0.08, 0.06
    };

    private CrownTuning() {}
    /** An image's features at two slightly wrong sizes, which keeps the constants from fitting single crowns. */
    private record Prepared(LabelledImage image, double size, Tile tile, CrownFeatures features) {
        static Prepared of(LabelledImage image, double factor) {
            double size = factor * image.size();
            Tile tile = Tile.over(image.raster(), size / CrownModel.SIZE, 10_000, 0, Progress.NONE)
                    .get(0);
            return new Prepared(
                    image,
                    size,
                    tile,
                    new CrownFeatures.Levels(Search.whole(image.raster(), Progress.NONE), tile.step).of(tile));
        }

        double[] score(CrownModel model) {
            return image.score(Spot.positions(CrownDetector.thinned(model.peaks(features, tile), size, model)));
        }
    }

    public static void main(String[] args) throws IOException {
        List<LabelledImage> images = LabelledImage.all();
        List<double[]> heldOut = new ArrayList<>();
        for (String site : Stream.concat(
                        Stream.of("none"),
                        images.stream().map(LabelledImage::site).distinct())
                .toList()) {
            CrownModel model = tune(
                    images.stream().filter(image -> !image.site().equals(site)).toList());
            List<double[]> scores = images.stream()
                    .filter(image -> "none".equals(site) || image.site().equals(site))
                    .map(image -> Prepared.of(image, 1).score(model))
                    .toList();
            if (!"none".equals(site)) heldOut.addAll(scores);
            System.out.printf(
                    Locale.ROOT,
                    "left out: %s, F1 %.3f, constants %s%n",
                    site,
                    LabelledImage.pooled(scores),
                    Arrays.stream(model.constants())
                            .mapToObj(value -> Numbers.exact(Math.rint(100 * value) / 100))
                            .toList());
        }
        System.out.printf(Locale.ROOT, "pooled over the sites left out: F1 %.3f%n", LabelledImage.pooled(heldOut));
    }

    private static CrownModel tune(List<LabelledImage> images) {
        List<Prepared> prepared = images.stream()
                .flatMap(image -> Stream.of(Prepared.of(image, 0.96), Prepared.of(image, 1.04)))
                .toList();
        CMAESOptimizer search = new CMAESOptimizer(110, 0, true, 0, 0, new Well19937c(1), true, null);
        double[] ones = Arrays.stream(STEP).map(step -> 1).toArray();
        search.optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(point -> {
                    CrownModel model = model(point);
                    List<double[]> scores = prepared.parallelStream()
                            .map(one -> one.score(model))
                            .toList();
                    // The mean over images counts too, so that one large image does not decide alone.
                    return 0.85 * LabelledImage.pooled(scores)
                            + 0.15
                                    * scores.stream()
                                            .mapToDouble(score -> score[0] / score[1])
                                            .average()
                                            .orElseThrow()
                            - 5e-5 * StatUtils.sumSq(point);
                }),
                GoalType.MAXIMIZE,
                new InitialGuess(new double[STEP.length]),
                new SimpleBounds(
                        Arrays.stream(ones).map(one -> -6).toArray(),
                        Arrays.stream(ones).map(one -> 6).toArray()),
                new CMAESOptimizer.Sigma(ones),
                new CMAESOptimizer.PopulationSize(24));
        return model(search.getStatisticsMeanHistory()
                .get(search.getStatisticsMeanHistory().size() - 1)
                .getRow(0));
    }

    private static CrownModel model(double[] point) {
        return new CrownModel(IntStream.range(0, START.length)
                .mapToDouble(c -> START[c] + STEP[c] * point[c])
                .toArray());
    }
}
