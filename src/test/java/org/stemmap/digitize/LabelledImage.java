package org.stemmap.digitize;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.stemmap.common.Progress;
import org.stemmap.imagej.GeoImages;
import org.stemmap.imagej.Rasters;
import org.stemmap.io.InputFile;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Shared;

/** One of the NEON images in ../shared, with the crown boxes that Weinstein et al. drew. */
record LabelledImage(String name, Raster raster, List<Bounds> boxes) {
    static List<LabelledImage> all() throws IOException {
        try (Stream<Path> files = Files.list(Shared.path("data/aerial"))) {
            return files.filter(file -> !file.toString().endsWith(".csv")
                            && !file.getFileName().toString().startsWith("NAIP"))
                    .sorted()
                    .map(LabelledImage::read)
                    .toList();
        }
    }

    static ImagePlus open(Path file) {
        return GeoImages.open(new InputFile(file), "", () -> "", note -> {}, Progress.NONE);
    }

    private static LabelledImage read(Path file) {
        String name = new InputFile(file).title();
        return new LabelledImage(
                name,
                Rasters.of(open(file)),
                Shared.rows(file.resolveSibling(name + ".csv")).stream()
                        .map(row -> new Bounds(
                                Double.parseDouble(row.get("xmin")),
                                Double.parseDouble(row.get("ymin")),
                                Double.parseDouble(row.get("xmax")),
                                Double.parseDouble(row.get("ymax"))))
                        .toList());
    }

    String site() {
        return name.substring(0, 4);
    }
    /** The median side of a box, in pixels. */
    double size() {
        return new Median()
                .evaluate(boxes.stream()
                        .flatMapToDouble(box -> DoubleStream.of(box.width(), box.height()))
                        .toArray());
    }
    /** Twice the matches, and the stems and boxes together: the two sums whose ratio is F1. */
    double[] score(Positions stems) {
        List<int[]> candidates = IntStream.range(0, stems.size())
                .mapToObj(i -> IntStream.range(0, boxes.size())
                        .filter(b -> Math.abs(stems.x(i) - boxes.get(b).centreX())
                                        <= boxes.get(b).width() / 2
                                && Math.abs(stems.y(i) - boxes.get(b).centreY())
                                        <= boxes.get(b).height() / 2)
                        .toArray())
                .toList();
        return new double[] {
            2 * new Matching(candidates, boxes.size(), Progress.NONE).matched(), stems.size() + boxes.size()
        };
    }

    static double pooled(List<double[]> scores) {
        return scores.stream().mapToDouble(score -> score[0]).sum()
                / scores.stream().mapToDouble(score -> score[1]).sum();
    }
}
