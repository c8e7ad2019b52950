package org.stemmap.digitize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.stemmap.common.Numbers;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.stand.Positions;

/**
 * One lesson for a model, from the trees that are marked in an image's plot. A {@link CrossCheck} first shows what
 * teaching gains over the detector that the user has now. That gain sets the {@link Dose}.
 */
public final class Teaching {
    /** The steps of training on each half of the trees. */
    private static final int CHECK_STEPS = 36;

    /** With fewer trees than this, the scores are rough. */
    private static final int FEW_TREES = 30;

    /** Networks that score less than this have learnt nothing of use, whatever they gained. */
    private static final double USELESS = 0.3;

    /** The cross-check is scored at the usual threshold, unless another gains this much in F1. */
    private static final double THRESHOLD_GAIN = 0.05;

    /** A model scores up to this much more on ground that it has learnt from than on held-out trees. */
    private static final double FLATTERY = 0.15;

    /** Scores that differ by this much do so by more than chance. */
    private static final double CLEARLY = 0.1;

    /** A crown with this heat is very likely a tree. */
    private static final double SURE = 0.5;

    /** A patch that is only half marked scores about this at best. */
    private static final double WELL_LEARNT = 0.67;

    /** A well-marked patch has fewer crowns far from any stem than this share of its trees. */
    private static final double MANY_UNMARKED = 0.7;

    /** Trees whose spacing differs from a model's by more than this factor are of another kind, or wrongly scaled. */
    private static final double OTHER_SPACING = 4;

    /** With no scale, an image whose trees' spacing is within this factor of a model's has the same pixels. */
    private static final double SAME_SPACING = 1.5;

    /**
     * On more of its own pixels than this, the untaught detector is scored with no mirror images. They would take a
     * large part of the lesson's minute, and change its score little.
     */
    private static final int LARGE_GROUND = 800_000;

    /** The shares of the time that are over when the cross-check begins, and when it ends. */
    private static final double CHECK_BEGINS = 0.1;

    private static final double CHECK_ENDS = 0.5;

    private final Detection scene;
    private final CrownSearch crowns;
    private final Progress progress;
    private final Progress quiet;
    private final PatchCutter cutter;
    private final Optional<DetectorModel> earlier;
    private final Optional<Skill> earlierSkill;

    /** The step of the shipped detector on this image, or NaN where that would refuse the image. */
    private final double shippedStep;

    /** The earlier patches, less the ground that this lesson marks anew. */
    private final List<Patch> older = new ArrayList<>();

    /** Whether the earlier model has learnt from some of this very ground. It cannot be scored on it then. */
    private boolean relearning;

    private final Optics optics;
    private final double step;

    private Teaching(Detection scene, Positions stems, Optional<DetectorModel> earlier) {
        this.scene = scene;
        this.earlier = earlier;
        earlierSkill = earlier.flatMap(model -> model.skill);
        progress = scene.search.progress;
        quiet = Progress.of(share -> {}, progress::check, progress.threads());
        crowns = new CrownSearch(scene, Double.NaN);
        cutter = new PatchCutter(scene, stems, crowns.hasCollar());
        earlier.ifPresent(model -> model.patches.forEach(this::keepWhatIsNotMarkedAnew));
        boolean first = !earlierSkill.isPresent() && Patch.treeCount(older) == 0;
        if (first) older.clear();
        else earlier.get().optics.requireBandsOf(scene.search.image, scene.notes);
        shippedStep = shippedStep();
        step = first ? TeachingScale.choose(cutter, shippedStep, quiet) : furtherStep(earlier.get().optics);
        optics = first
                ? new Optics(
                        step * scene.pixelMetres(),
                        step,
                        cutter.spacing / step,
                        scene.search.image.isGrey(),
                        cutter.usefulFurtherBands(step))
                : earlier.get().optics;
    }

    /** The stems are all the trees in the scene's plot. The same seed gives the same model on any number of threads. */
    public static Lesson teach(Detection scene, Positions stems, Optional<DetectorModel> earlier, long seed) {
        return teach(scene, stems, earlier, seed, 1);
    }

    /** With this share of the usual steps of training. */
    static Lesson teach(Detection scene, Positions stems, Optional<DetectorModel> earlier, long seed, double effort) {
        return new Teaching(scene, stems, earlier).run(new SplittableRandom(seed), effort);
    }

    private void keepWhatIsNotMarkedAnew(Patch patch) {
        progress.check();
        boolean same = patch.origin.picture == cutter.picture;
        Patch rest = same ? patch.keeping((x, y) -> !cutter.isInPlot(x, y)) : patch;
        relearning |= rest.trees.size() < patch.trees.size();
        if (rest.hasMarkedGround()) older.add(rest);
    }

    private double shippedStep() {
        double usual = scene.unit.isLength()
                ? CrownNetwork.PIXEL / scene.pixelMetres()
                : CrownDetector.estimateSize(CrownNetwork.TRAINED, scene.search) / CrownNetwork.CROWN;
        return crowns.isSensible(usual) ? usual : Double.NaN;
    }

    /** The step at which this image has the scale of an earlier model. */
    private double furtherStep(Optics known) {
        double same = known.stepOn(scene.pixelMetres());
        double bySpacing = Math.max(CrownSearch.FINEST_STEP, cutter.spacing / known.spacing);
        if (!known.isScaled() || !scene.unit.isLength())
            return CrownSearch.isWithin(same, bySpacing, SAME_SPACING) ? same : bySpacing;
        StemMapException.require(
                CrownSearch.isWithin(same, bySpacing, OTHER_SPACING) && same >= CrownSearch.FINEST_STEP,
                "These trees stand about " + Numbers.brief(cutter.spacing * scene.pixelMetres()) + " m apart, and those"
                        + " that the model knows " + Numbers.brief(known.spacing * known.metres) + " m. One model"
                        + " cannot see both. Check the image's scale, or name a new file for these trees.");
        return same;
    }

    private Lesson run(SplittableRandom random, double effort) {
        Optional<Skill> from = relearning ? Optional.empty() : earlierSkill;
        CrownNetwork start = from.map(skill -> skill.network)
                .orElseGet(() -> CrownNetwork.TRAINED.widenedTo(3 + optics.furtherBands));
        List<Patch> patches = patches(start);
        Marking marking = Patch.marking(patches, cutter.spacing, quiet);
        Finds untaught = untaught(patches, marking);
        Optional<Finds> before = earlierSkill.map(
                skill -> new Finds(marking, Patch.crownsOf(patches, skill.network, quiet), skill.threshold));
        Finds rival = from.isPresent() ? before.get() : untaught;

        CrossCheck check = new CrossCheck(
                start,
                patches,
                older,
                marking.trees,
                (int) (effort * CHECK_STEPS),
                random,
                progress.part(CHECK_BEGINS, CHECK_ENDS));
        double usual = from.map(skill -> skill.threshold).orElse(CrownDetector.usualThreshold(step));
        Finds whole = tried(check, 1, marking, usual);
        Finds half = tried(check, Dose.HALF, marking, usual);
        Finds heldOut = half.steadyF1 > whole.steadyF1 ? half : whole;
        warnOfDoubts(marking, rival, heldOut);
        Optional<Dose> dose = dose(heldOut, rival, before);

        Optional<Skill> skill = earlierSkill;
        if (dose.isPresent()) {
            Progress rest = progress.part(CHECK_ENDS, 1);
            CrownNetwork trained =
                    Training.run(check.merged(), patches, older, (int) (effort * dose.get().steps), random, rest);
            CrownNetwork taught = start.toward(trained, dose.get().share);
            // A slight dose leaves the networks much as the cross-check saw them.
            double threshold =
                    dose.get().steps == 0 ? heldOut.threshold : TaughtThreshold.of(taught, patches, older, quiet);
            skill = Optional.of(new Skill(taught, threshold));
        }
        Lesson.Outcome outcome = outcome(dose.isPresent(), Math.max(heldOut.f1, rival.f1));
        DetectorModel model;
        if (outcome == Lesson.Outcome.FAILED) {
            // Marks that nothing finds would spoil later lessons, so no model takes them.
            model = earlier.orElse(new DetectorModel(optics, Optional.empty(), Collections.emptyList()));
        } else {
            List<Patch> all = new ArrayList<>(older);
            all.addAll(patches);
            model = new DetectorModel(optics, skill, all);
        }
        if (from.isPresent() && Math.max(heldOut.f1, rival.f1) < untaught.f1 - CLEARLY)
            scene.notes.accept("Warning: the untaught detector does better on these trees than this model. Use no model"
                    + " for images like this one, or teach a new one.");
        double earlierScore = from.isPresent() ? rival.f1 : Double.NaN;
        Positions found = Marking.above(heldOut.peaks, heldOut.threshold);
        return new Lesson(
                model,
                outcome,
                untaught.f1,
                earlierScore,
                found.map(scene.mapping::toGround),
                marking.trees.map(scene.mapping::toGround),
                marking.matching(found));
    }

    /** The peaks that some detector gives on the marked ground, with its threshold and its scores. Immutable. */
    private static final class Finds {
        final List<Spot> peaks;
        final double threshold;
        final double f1;
        final double steadyF1;

        Finds(Marking marking, List<Spot> peaks, double threshold) {
            this.peaks = peaks;
            this.threshold = threshold;
            f1 = marking.f1(peaks, threshold);
            steadyF1 = marking.steadyF1(peaks, threshold);
        }
    }

    private List<Patch> patches(CrownNetwork start) {
        List<Patch> cut = cutter.cut(step, optics.furtherBands);
        PatchCutter.requireEnough(Patch.treeCount(cut));
        int pixels = Patch.pixelCount(cut) + Patch.pixelCount(older);
        StemMapException.require(
                pixels <= DetectorModel.MOST_PIXELS && cut.size() + older.size() <= DetectorModel.MOST_PATCHES,
                "The model holds as many patches as a model can, with " + Numbers.count(Patch.treeCount(older), "tree")
                        + ". Teach it a smaller patch, or name a new file.");
        return Parallel.map(cut.size(), quiet, k -> cut.get(k).withWidthsBy(start.hasty(), cutter.spacing, quiet));
    }

    /** What Detect Stems finds on the marked ground with no model. */
    private Finds untaught(List<Patch> patches, Marking marking) {
        if (Double.isNaN(shippedStep)) return new Finds(marking, Collections.emptyList(), CrownDetector.THRESHOLD);
        double pixels = Patch.pixelCount(patches) * Math.pow(step / shippedStep, 2);
        CrownNetwork shipped = pixels > LARGE_GROUND ? CrownNetwork.TRAINED.hasty() : CrownNetwork.TRAINED;
        CrownDetector detector = crowns.detector(shipped, shippedStep);
        List<Spot> peaks = patches.stream()
                .flatMap(patch -> detector.crownsIn(patch.bounds()).stream().filter(patch::holds))
                .collect(Collectors.toList());
        return new Finds(marking, peaks, CrownDetector.usualThreshold(shippedStep));
    }

    private Finds tried(CrossCheck check, double share, Marking marking, double usual) {
        List<Spot> peaks = check.heldOutCrowns(share, quiet);
        double best = marking.bestThreshold(peaks);
        boolean moves = marking.steadyF1(peaks, best) > marking.steadyF1(peaks, usual) + THRESHOLD_GAIN;
        return new Finds(marking, peaks, moves ? (usual + best) / 2 : usual);
    }

    /** Empty where teaching has not shown that it does better than the rival, which is what it started from. */
    private Optional<Dose> dose(Finds heldOut, Finds rival, Optional<Finds> before) {
        if (heldOut.f1 < Math.max(USELESS, rival.f1)) return Optional.empty();
        if (before.isPresent() && heldOut.f1 < before.get().f1 - FLATTERY) return Optional.empty();
        // Networks that start afresh must learn again all that the model knew of other images.
        boolean forgot = relearning
                && earlierSkill.isPresent()
                && older.stream().anyMatch(patch -> patch.origin.picture != cutter.picture);
        return Dose.earnedBy(rival.steadyF1, heldOut.steadyF1, cutter.trees.size(), CrownDetector.isCoarse(step))
                .map(dose -> forgot ? Dose.THOROUGH : dose);
    }

    private static Lesson.Outcome outcome(boolean improved, double bestScore) {
        if (improved) return Lesson.Outcome.IMPROVED;
        return bestScore < USELESS ? Lesson.Outcome.FAILED : Lesson.Outcome.UNCHANGED;
    }

    private void warnOfDoubts(Marking marking, Finds rival, Finds heldOut) {
        int trees = marking.trees.size();
        int unmarked = marking.unmarked(heldOut.peaks, heldOut.threshold);
        // Where teaching went well, the rival's further crowns were its own errors, such as the parts of wide crowns.
        if (heldOut.f1 < WELL_LEARNT) unmarked = Math.max(unmarked, marking.unmarked(rival.peaks, SURE));
        if (unmarked > MANY_UNMARKED * trees)
            scene.notes.accept("Warning: the plot has " + Numbers.count(unmarked, "clear crown")
                    + " with no stem, beside your " + trees + ". The detector learns that those are no trees. If they"
                    + " are, mark them too, or make the plot smaller with Set Plot Boundary, and teach again.");
        if (trees < FEW_TREES)
            scene.notes.accept(
                    "Warning: with only " + trees + " trees the scores are rough. Mark " + FEW_TREES + " or more.");
        if (trees < cutter.trees.size())
            scene.notes.accept("Of the " + Numbers.count(cutter.trees.size(), "stem") + ", " + Numbers.count(trees)
                    + " were used. The others lie on the plot's very edge or where the image has no data, or the plot"
                    + " is larger than one lesson takes.");
    }
}
