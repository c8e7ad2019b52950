package org.stemmap.digitize;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stemmap.common.Progress;
import org.stemmap.generate.RegularModel;
import org.stemmap.imagej.Rasters;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.testing.HardScenes;
import org.stemmap.testing.Scenes;
import org.stemmap.testing.Stands;

/** A made-up square image with its trees in metres, and the notes that work on it gave. */
record MadeStand(ImagePlus image, double pixel, Positions trees, double spacing, List<String> notes) {
    static MadeStand of(HardScenes kind, int trees, long seed) {
        HardScenes.Scene scene = kind.scene(trees, seed);
        return of(scene.image(), kind.pixel, scene.trees(), kind.spacing);
    }

    /** Up to about 20 round green crowns, which the shipped detector knows well. */
    static MadeStand familiar(int trees) {
        Positions at = Stands.of(new RegularModel(26, 0, 0), new RectanglePlot(10, 10, 150, 150), trees, 1)
                .positions();
        return of(new ImagePlus("", Scenes.aerial(at, 170, 20)), 0.2, at, 26);
    }

    /** The trees and their least spacing are in pixels. */
    static MadeStand of(ImagePlus image, double pixel, Positions trees, double spacing) {
        return new MadeStand(
                image,
                pixel,
                trees.map((x, y) -> new double[] {x * pixel, y * pixel}),
                spacing * pixel,
                new ArrayList<>());
    }

    /** The same ground with pixels so many times as wide. */
    MadeStand resampled(double factor) {
        int side = (int) (image.getWidth() / factor);
        ImagePlus other = image.resize(side, side, "bilinear average");
        other.setDimensions(other.getStackSize(), 1, 1);
        return new MadeStand(other, pixel * image.getWidth() / side, trees, spacing, notes);
    }

    MadeStand marking(Positions others) {
        return new MadeStand(image, pixel, others, spacing, notes);
    }

    Detection scene(Progress progress) {
        return LabelledImage.detection(
                Rasters.of(image), pixel, Stands.square(pixel * image.getWidth()), notes::add, progress);
    }

    CrownSearch search() {
        return scene(Progress.NONE).crowns(Double.NaN);
    }

    /** With this share of the usual training. */
    Lesson teach(Optional<DetectorModel> earlier, double effort) {
        return Teaching.teach(scene(Progress.NONE), trees, earlier, 1, effort);
    }

    double f1(DetectorModel model) {
        return f1(search().find(model, 1));
    }

    /** A match is within a third of the least spacing. */
    double f1(CrownSearch.Crowns crowns) {
        return Matching.within(crowns.found.positions(), trees, spacing / 3, Progress.NONE)
                .f1();
    }
}
