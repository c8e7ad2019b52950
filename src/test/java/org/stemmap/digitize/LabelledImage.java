package org.stemmap.digitize;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Progress;
import org.stemmap.imagej.GeoImages;
import org.stemmap.imagej.Rasters;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.RasterRequest;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Shared;

/** An image in ../shared/data/crowns, with the boxes of Weinstein et al. or the points of Ventura et al. */
record LabelledImage(Path file, String source, String site, double pixel, List<Bounds> boxes) {
    static List<LabelledImage> all() {
        return in(Shared.path("data/crowns"));
    }

    /** Those of a folder with an index.csv and a labels.csv. */
    static List<LabelledImage> in(Path folder) {
        Map<String, List<Bounds>> boxes = Shared.rows(folder.resolve("labels.csv")).stream()
                .collect(Collectors.groupingBy(
                        row -> row.get("image"),
                        Collectors.mapping(
                                row -> new Bounds(
                                        Double.parseDouble(row.get("xmin")),
                                        Double.parseDouble(row.get("ymin")),
                                        Double.parseDouble(row.get("xmax")),
                                        Double.parseDouble(row.get("ymax"))),
                                Collectors.toList())));
        return Shared.rows(folder.resolve("index.csv")).stream()
                .map(row -> new LabelledImage(
                        folder.resolve(row.get("image")),
                        row.get("source"),
                        row.get("site"),
                        Double.parseDouble(row.get("pixel_m")),
                        boxes.getOrDefault(row.get("image"), List.of())))
                .toList();
    }

    static ImagePlus open(Path file) {
        return GeoImages.open(new InputFile(file), RasterRequest.WHOLE, () -> "", note -> {}, Progress.NONE);
    }

    /** For an image with this pixel in metres, or with no scale for NaN. */
    static Detection detection(Raster raster, double pixel) {
        double side = Double.isNaN(pixel) ? 1 : pixel;
        return detection(
                raster,
                pixel,
                new RectanglePlot(0, 0, side * raster.width, side * raster.height),
                note -> {},
                Progress.silent(2));
    }

    /** Ground coordinates run right and down from the image's corner. */
    static Detection detection(Raster raster, double pixel, Plot plot, Consumer<String> notes, Progress progress) {
        double side = Double.isNaN(pixel) ? 1 : pixel;
        return new Detection(
                raster,
                new Homography(side, 0, 0, 0, side, 0, 0, 0, 1, 0, 0),
                plot,
                Double.isNaN(pixel) ? Unit.PIXEL : Unit.METRE,
                notes,
                progress);
    }

    /** The median side of a box, in pixels; NaN for points. */
    double size() {
        return new Median()
                .evaluate(boxes.stream()
                        .flatMapToDouble(box -> DoubleStream.of(box.width(), box.height()))
                        .filter(side -> side > 0)
                        .toArray());
    }

    /**
     * Twice the matches, the stems and labels together, and then the relative error of each matched diameter. A stem
     * matches a box that holds it, or a point within 6 m.
     */
    double[] score(CrownNetwork network, boolean scaled, boolean sized) {
        double unit = scaled ? pixel : 1;
        Stems found = detection(Rasters.of(open(file)), scaled ? pixel : Double.NaN)
                .crowns(sized ? size() * unit : Double.NaN)
                .find(network, 1)
                .found;
        return score(found, unit);
    }

    /** As the other, for stems whose unit is so many to the pixel. */
    double[] score(Stems found, double unit) {
        List<int[]> candidates = IntStream.range(0, found.size())
                .mapToObj(i -> IntStream.range(0, boxes.size())
                        .filter(b -> {
                            double dx = Math.abs(
                                    found.positions().x(i) / unit - boxes.get(b).centreX());
                            double dy = Math.abs(
                                    found.positions().y(i) / unit - boxes.get(b).centreY());
                            return boxes.get(b).width() == 0
                                    ? Math.hypot(dx, dy) * pixel <= 6
                                    : dx <= boxes.get(b).width() / 2
                                            && dy <= boxes.get(b).height() / 2;
                        })
                        .toArray())
                .toList();
        Matching matching = new Matching(candidates, boxes.size(), Progress.NONE);
        return DoubleStream.concat(
                        DoubleStream.of(2 * matching.matched(), found.size() + boxes.size()),
                        IntStream.range(0, found.size())
                                .filter(i -> matching.partner(i) >= 0)
                                .mapToDouble(i -> {
                                    Bounds box = boxes.get(matching.partner(i));
                                    return Math.abs(2
                                                    * found.mark("crown_diameter")
                                                            .number(i)
                                                    / unit
                                                    / (box.width() + box.height())
                                            - 1);
                                }))
                .toArray();
    }

    /** The middles of the labels, in metres. */
    Positions trees() {
        return Positions.of(boxes.stream()
                .map(box -> new double[] {box.centreX() * pixel, box.centreY() * pixel})
                .toList());
    }

    /** The image with only the labels in a plot, which is in metres. */
    LabelledImage within(Plot plot) {
        return new LabelledImage(
                file,
                source,
                site,
                pixel,
                boxes.stream()
                        .filter(box -> plot.contains(box.centreX() * pixel, box.centreY() * pixel))
                        .toList());
    }

    static double f1(List<double[]> scores) {
        return scores.stream().mapToDouble(score -> score[0]).sum()
                / scores.stream().mapToDouble(score -> score[1]).sum();
    }

    static double diameterError(List<double[]> scores) {
        return new Median()
                .evaluate(scores.stream()
                        .flatMapToDouble(score -> Arrays.stream(score).skip(2))
                        .toArray());
    }
}
