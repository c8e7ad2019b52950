package org.stemmap.commands;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.Job;
import org.stemmap.generate.SitePotential;
import org.stemmap.imagej.GeoImages;
import org.stemmap.imagej.Rasters;
import org.stemmap.imagej.Selections;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.RasterRequest;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plot;

/** The site potential that the options of Generate Gibbs Stand add up to. */
final class GibbsSite {
    private GibbsSite() {}

    static SitePotential of(GenerateGibbs options, Job job, Plot ground) {
        Bounds box = ground.bounds();
        List<SitePotential> parts = new ArrayList<>();
        if (options.furrows != 0)
            parts.add(SitePotential.strips(
                    box, options.furrowwidth, options.furrowspacing, options.furrowazimuth, options.furrows));
        if (options.gradient != 0) parts.add(SitePotential.gradient(box, options.gradientazimuth, options.gradient));
        if (options.stumps > 0) {
            NearestStems stumps =
                    new NearestStems(ground.randomPositions(options.stumps, new SplittableRandom(~options.seed(job))));
            double radius = StemMapException.positive("stumpradius", options.stumpradius);
            parts.add((x, y) -> stumps.distance(x, y, -1) <= radius ? options.stumppotential : 0);
        }
        Numbers.rows("lines", options.lines, "x1,y1,x2,y2,width,potential")
                .forEach(line -> parts.add(SitePotential.line(line[0], line[1], line[2], line[3], line[4], line[5])));
        Numbers.rows("spots", options.spots, "x,y,radius,potential")
                .forEach(spot -> parts.add(SitePotential.spot(spot[0], spot[1], spot[2], spot[3])));
        if (!"none".equals(options.rois))
            drawn(options.rois, job)
                    .forEach(roi -> parts.add(Selections.site(
                            roi, job.holder().aligned().frame, options.roiwidth, options.roipotential)));
        if (!options.siteimage.isEmpty())
            parts.add(SitePotential.image(Rasters.grey(image(options.siteimage, job)), box, options.imagepotential));
        return parts.stream().reduce(SitePotential.FLAT, SitePotential::plus);
    }

    private static List<Roi> drawn(String source, Job job) {
        Roi selection = job.holder().image.getRoi();
        List<Roi> selected = selection == null ? Collections.emptyList() : Collections.singletonList(selection);
        List<Roi> rois = "manager".equals(source) ? Selections.managed() : selected;
        StemMapException.require(
                !rois.isEmpty(),
                "rois=" + source + " finds no ROI. Draw the site's features on a map of the plot first.");
        return rois;
    }

    private static ImagePlus image(String name, Job job) {
        ImagePlus open = WindowManager.getImage(name);
        return open != null
                ? open
                : GeoImages.open(
                        new InputFile(Paths.get(name)),
                        RasterRequest.WHOLE,
                        () -> "",
                        note -> {},
                        job.progress.serial());
    }
}
