package org.stemmap.digitize;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.Stems;

/**
 * Finds crowns in the plot of a {@link Detection}, with the marks crown_diameter and confidence. It chooses the scale
 * at which the networks see the image, and says where the result is not to be trusted. Immutable.
 */
public final class CrownSearch {
    /** The network knows typical crowns between these many of its pixels. An image with others is rescaled for it. */
    private static final double SMALLEST_CROWN = 12;

    private static final double LARGEST_CROWN = 40;

    /** An image is enlarged no more than to this step, at which a crown is two of its pixels wide. */
    static final double FINEST_STEP = 0.1;

    /** A taught model's own scale holds unless the user's size differs from that of its crowns by more than this. */
    private static final double OTHER_SIZE = 1.7;

    /** A taught model misses the detail that it learnt on an image whose pixels are this many times as wide. */
    private static final double MUCH_COARSER = 2.5;

    /** The crowns that pass the threshold, and the fainter ones, which a user may still want. Immutable. */
    public static final class Crowns {
        public final Stems found;
        public final Stems doubtful;

        private Crowns(Stems found, Stems doubtful) {
            this.found = found;
            this.doubtful = doubtful;
        }
    }

    private final Detection scene;
    private final Search search;
    private final double size;

    /** The ground within the image's blank collar, if it has one. */
    private final Optional<Plot> data;

    /** The typical size is a hint, or NaN. */
    CrownSearch(Detection scene, double size) {
        this.scene = scene;
        this.size = size;
        Optional<Geometry> within = scene.search.image.withinCollar();
        data = within.map(pixels -> Plots.of(Plots.map(pixels, scene.mapping::toGround)));
        search = within.map(scene.search::within).orElse(scene.search);
    }

    boolean hasCollar() {
        return data.isPresent();
    }

    /** With the shipped networks. A sensitivity above 1 lowers the threshold. */
    public Crowns find(double sensitivity) {
        return find(CrownNetwork.TRAINED, sensitivity);
    }

    Crowns find(CrownNetwork network, double sensitivity) {
        double step = usualStep(network);
        double threshold = CrownDetector.usualThreshold(step);
        double least = CrownDetector.eased(threshold, sensitivity);
        List<Spot> peaks = peaks(detector(network, step), least);
        if (!warnIfUnsure(peaks, threshold, step, "what the detector knows"))
            new SecondLook(network, search, step, hasCollar(), this::counts)
                    .misgiving(peaks, !Double.isNaN(size))
                    .ifPresent(
                            why -> scene.notes.accept("Warning: this image is unlike what the detector knows. " + why));
        return parted(peaks, least);
    }

    /** With a model that the user taught. Refuses an image that lacks some of its bands. */
    public Crowns find(DetectorModel model, double sensitivity) {
        if (!model.skill.isPresent()) return find(sensitivity);
        Skill skill = model.skill.get();
        model.optics.requireBandsOf(search.image, scene.notes);
        double step = taughtStep(model);
        double least = CrownDetector.eased(skill.threshold, sensitivity);
        List<Spot> peaks = peaks(detector(skill.network, step), least);
        if (!warnIfUnsure(peaks, skill.threshold, step, "what the model was taught")
                && Familiarity.isLessSure(peaks, skill.threshold, () -> model.ownCrowns(search.progress.part(1, 1))))
            scene.notes.accept("Warning: this image is unlike what the model was taught. The model is much less sure"
                    + " here than on its own patches, so look at the rings. If they are wrong, check the image's scale,"
                    + " teach the model further on this image, or try with no model.");
        return parted(peaks, least);
    }

    /** With the shipped networks, tuned to some crowns on the ground. */
    public Crowns findLike(Positions examples, double sensitivity) {
        Examples tuned = Examples.tune(
                examples.map(scene.mapping::toPixel),
                detector(CrownNetwork.TRAINED, usualStep(CrownNetwork.TRAINED)),
                !search.image.isGrey(),
                (peaks, threshold) -> parted(peaks, CrownDetector.eased(threshold, sensitivity))
                        .found
                        .size(),
                scene.notes);
        return parted(tuned.peaks, CrownDetector.eased(tuned.threshold, sensitivity));
    }

    CrownDetector detector(CrownNetwork network, double step) {
        return new CrownDetector(network, search, step, hasCollar());
    }

    /** The peaks in the plot, down to the faintest or to a threshold that is lower still. */
    private List<Spot> peaks(CrownDetector detector, double threshold) {
        return detector.crownsAbove(Math.min(threshold, Peaks.FAINTEST)).stream()
                .filter(this::counts)
                .collect(Collectors.toList());
    }

    private boolean warnIfUnsure(List<Spot> peaks, double threshold, double step, String known) {
        boolean unsure = Familiarity.isUnsure(peaks, threshold, CrownDetector.isCoarse(step));
        if (unsure)
            scene.notes.accept("Warning: this image is unlike " + known + ", so many crowns may be missed or false."
                    + " Outline a patch, correct its stems, and run Teach Detector.");
        return unsure;
    }

    private boolean counts(Spot peak) {
        double[] at = scene.mapping.toGround(peak.x, peak.y);
        return scene.plot.contains(at[0], at[1])
                && data.map(ground -> ground.contains(at[0], at[1])).orElse(true);
    }

    private Crowns parted(List<Spot> peaks, double least) {
        return new Crowns(
                stems(peaks.stream().filter(peak -> peak.strength > least).collect(Collectors.toList())),
                stems(peaks.stream().filter(peak -> peak.strength <= least).collect(Collectors.toList())));
    }

    private Stems stems(List<Spot> crowns) {
        Stems stems = scene.stems(crowns, scene.diameters(Detection.CROWN_DIAMETER, crowns));
        return data.map(stems::inside).orElse(stems);
    }

    /** How many of the image's pixels make one of the shipped network's. */
    private double usualStep(CrownNetwork network) {
        if (!scene.unit.isLength()) {
            if (Double.isNaN(size))
                scene.notes.accept("Warning: the image has no scale, so crowns may be split or merged. Give their"
                        + " typical diameter with size=, or use Calibrate Stem Map.");
            return scene.pixels(size, "crown", () -> CrownDetector.estimateSize(network, search)) / CrownNetwork.CROWN;
        }
        double step = CrownNetwork.PIXEL / scene.pixelMetres();
        if (Double.isNaN(size)) return requireSensible(step);
        double crown = scene.pixels(size, "crown", () -> size);
        return Numbers.clamp(step, crown / LARGEST_CROWN, crown / SMALLEST_CROWN);
    }

    /** How many of the image's pixels make one of a model's. */
    private double taughtStep(DetectorModel model) {
        Optics optics = model.optics;
        double step = optics.stepOn(scene.pixelMetres());
        if (!Double.isNaN(size)) {
            double bySize = scene.pixels(size, "crown", () -> size) / model.typicalCrown();
            return isWithin(bySize, step, OTHER_SIZE) ? step : bySize;
        }
        boolean scaled = !Double.isNaN(scene.pixelMetres());
        if (scaled != optics.isScaled())
            scene.notes.accept("Warning: " + (scaled ? "the model was taught on an image that" : "this image")
                    + " has no scale, so the pixels here are taken to be as large as in the image that the"
                    + " model was first taught on. If they are not, give the typical crown width with size=.");
        requireSensible(step);
        if (step * MUCH_COARSER < Math.min(1, optics.step))
            scene.notes.accept("Warning: this image is much coarser than the one that the model was first taught on,"
                    + " so crowns may be missed. Teach the model further on this image.");
        return step;
    }

    /** Whether neither of two numbers is more than so many times the other. */
    static boolean isWithin(double one, double other, double factor) {
        return one <= factor * other && other <= factor * one;
    }

    /** Whether an image seen at this step could show crowns at all. */
    boolean isSensible(double step) {
        return step >= FINEST_STEP && step * CrownNetwork.CROWN <= Math.max(search.image.width, search.image.height);
    }

    private double requireSensible(double step) {
        StemMapException.require(
                step >= FINEST_STEP,
                "A pixel of " + scene.unit.length(scene.pixel)
                        + " is too coarse to tell crowns apart. Check the image's scale, or give size=.");
        StemMapException.require(
                isSensible(step),
                "The image is only " + scene.unit.length(scene.pixel * search.image.width)
                        + " wide, which is less than a crown. Check its scale, or give size=.");
        return step;
    }
}
