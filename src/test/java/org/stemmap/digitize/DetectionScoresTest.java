package org.stemmap.digitize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Mark;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;
import org.stemmap.testing.Shared;

/** The detectors on real images, scored by the rules in ../shared/data/README.md. Each test prints its figures. */
class DetectionScoresTest {
    static Detection inPixels(Raster raster) {
        return LabelledImage.detection(raster, Double.NaN);
    }

    private static Detection onGround(String file, Consumer<String> notes) {
        ImagePlus image = LabelledImage.open(Shared.path(file));
        MapDocument document = new MapImage(image).document();
        return new Detection(
                Rasters.of(image),
                document.frame.mapping,
                document.map.plot(),
                document.map.unit(),
                notes,
                Progress.silent(2));
    }

    /** The network was trained on these, so this guards the whole path from file to stems, and is no score. */
    @Test
    void aerial() {
        List<double[]> scores = LabelledImage.all().stream()
                .filter(image -> "neon".equals(image.source()) && image.site().matches("TEAK|OSBS"))
                .map(image -> image.score(CrownNetwork.TRAINED, true, false))
                .toList();
        assertTrue(LabelledImage.f1(scores) > 0.7, "F1 " + LabelledImage.f1(scores));
        assertTrue(LabelledImage.diameterError(scores) < 0.18);
    }
    /** The points have no boxes, so a match is within 6 m.  */
    @ParameterizedTest
    @ValueSource(strings = {"NAIP_chico_2020_67", "NAIP_riverside_2020_10"})
    void nearInfrared(String name) {
        Raster raster = Rasters.of(LabelledImage.open(Shared.path("data/aerial/" + name + ".tif")));
        assertEquals(4, raster.bands());
        Matching matching = Matching.within(
                LabelledImage.detection(raster, 0.6)
                        .crowns(Double.NaN)
                        .find(1)
                        .found
                        .positions()
                        .map((x, y) -> new double[] {x / 0.6, y / 0.6}),
                Shared.positions(Shared.path("data/aerial/" + name + ".csv"), "x", "y"),
                10,
                Progress.NONE);
        System.out.println(name + ": " + figures(matching.precision(), matching.recall()));
        assertTrue(matching.f1() > 0.6);
    }

    @Test
    void heights() {
        Path file = Shared.path("data/heights/chablais3_stems.csv");
        Stems field = new Stems(Shared.positions(file, "x", "y"), Mark.ofNumbers("h", Shared.column(file, "h")));
        Stems found =
                onGround("data/heights/chablais3_CHM.tif", note -> fail(note)).treetops(Double.NaN, Double.NaN);
        Plot hull = Plots.of(new GeometryFactory()
                .createMultiPointFromCoords(IntStream.range(0, field.size())
                        .mapToObj(i -> new Coordinate(
                                field.positions().x(i), field.positions().y(i)))
                        .toArray(Coordinate[]::new))
                .convexHull());
        double recall = Matching.within(
                        found.positions(),
                        field.filter(i -> field.mark("h").number(i) >= 15).positions(),
                        2.5,
                        Progress.NONE)
                .recall();
        double precision = Matching.within(found.inside(hull).positions(), field.positions(), 2.5, Progress.NONE)
                .precision();
        System.out.println("chablais3: " + figures(precision, recall));
        assertTrue(2 * precision * recall / (precision + recall) >= 0.84);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kootenay_CHM", "foresttools_CHM_latlon", "SJER_052_CHM"})
    void otherHeightModelsGivePlausibleTrees(String name) {
        double[] heights = onGround("data/heights/" + name + ".tif", note -> fail(note))
                .treetops(Double.NaN, Double.NaN)
                .mark("height")
                .numbers();
        assertTrue(heights.length >= 5 && StatUtils.min(heights) >= 2 && StatUtils.max(heights) < 60, name);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12, Double.NaN})
    void symbols(double size) {
        Path file = Shared.path("data/maps/scbi_map.csv");
        double[] drawn = Shared.column(file, "dot_within_3px");
        Positions dots = new Stems(Shared.positions(file, "px", "py"))
                .filter(i -> drawn[i] == 1)
                .positions();
        int[] first = dots.firstAtSamePosition();
        Stems distinct = new Stems(dots).filter(i -> first[i] == i);
        assertEquals(156, distinct.size());
        Stems found = inPixels(Rasters.of(LabelledImage.open(file.resolveSibling("scbi_map.png"))))
                .symbols(size, 1);
        Matching matching = Matching.within(found.positions(), distinct.positions(), 6, Progress.NONE);
        System.out.println("scbi_map, size " + size + ": " + figures(matching.precision(), matching.recall()));
        assertTrue(matching.f1() >= 0.9);
    }

    private static String figures(double precision, double recall) {
        return "precision " + Numbers.brief(precision) + ", recall " + Numbers.brief(recall) + ", F1 "
                + Numbers.brief(2 * precision * recall / (precision + recall));
    }
}
