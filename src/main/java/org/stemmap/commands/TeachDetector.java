package org.stemmap.commands;

import java.io.File;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;
import org.stemmap.digitize.Detection;
import org.stemmap.digitize.DetectorModel;
import org.stemmap.digitize.Lesson;
import org.stemmap.digitize.ModelFormat;
import org.stemmap.digitize.Teaching;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Option;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.FreeNames;
import org.stemmap.imagej.LastModel;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.PlotRim;
import org.stemmap.imagej.Rasters;
import org.stemmap.io.FileStamp;
import org.stemmap.io.table.Table;
import org.stemmap.stand.StemMap;

/** Teaches the crown detector the trees that are marked on an image. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Teach Detector...",
        first = "model",
        help = "Teaches the crown detector your trees, from the stems in the plot. Outline a patch of 30 to 150 trees"
                + " with Set Plot Boundary, and mark every tree in it. The result is checked on trees that were held"
                + " out, and is kept only if it does better. Give the model's file to Detect Stems.")
public final class TeachDetector extends StemCommand {
    @Parameter(
            label = "Model file",
            description = "The file to write, such as palms.detector. A model that is there already is taught further.",
            required = false,
            style = "save")
    @Shown(on = "Detector")
    File model;

    /** The model's file as it was when the command began, if there was one. */
    private Optional<FileStamp> stamp = Optional.empty();

    @Override
    protected boolean hasPicture() {
        return true;
    }

    @Override
    protected Map<String, String> startingValues(Job job) {
        return Collections.singletonMap(
                "model", LastModel.of(job.holder().image).orElseGet(() -> FreeNames.beside(job.holder(), ".detector")));
    }

    @Override
    protected void requireEnding(Option option, String ending) {
        if (!"model".equals(option.key)) super.requireEnding(option, ending);
    }

    /** Teaching further is meant to change the file, and keeps the patches that it holds. Any other file is refused. */
    @Override
    protected void prepare(Job job) {
        require(model, "Name the model's file with model=, such as palms.detector.");
        stamp = FileStamp.of(model.toPath());
        if (stamp.isPresent()) job.files.savesOver(model.toPath(), false);
    }

    @Override
    protected void preview(Job job, Preview preview) {
        preview.picture = PlotRim.preview(job.holder(), job.document());
        MapDocument document = onPicture(job);
        preview.text = "It learns from the " + Numbers.count(document.map.size(), "stem") + " inside the yellow line."
                + " Every tree there must have a stem.";
        Optional<DetectorModel> earlier = earlier(job);
        if (earlier.isPresent())
            preview.text +=
                    " The model holds " + Numbers.count(earlier.get().trees(), "tree") + ", and is taught further.";
    }

    @Override
    protected void execute(Job job) {
        MapDocument document = onPicture(job);
        StemMap map = document.map;
        Optional<DetectorModel> earlier = earlier(job);
        Detection scene = new Detection(
                Rasters.of(job.holder().image),
                document.frame.mapping,
                map.plot(),
                map.unit(),
                job::note,
                job.progress);
        Lesson lesson = Teaching.teach(scene, map.positions(), earlier, seed(job));
        if (stamp.isPresent() && !stamp.get().isCurrent()) job.files.savesOver(model.toPath(), true);
        if (lesson.model != earlier.orElse(null))
            job.save(model, file -> file.write(out -> ModelFormat.write(lesson.model, out)));
        job.show(() -> LastModel.remember(job.holder().image, model));
        job.note(scores(lesson, job.holder().image.getTitle()));
        job.note(outcome(lesson));
        publish(job, table(lesson), false);
    }

    private static MapDocument onPicture(Job job) {
        job.document();
        MapDocument document = job.holder().aligned();
        StemMapException.require(
                !document.frame.isPage(),
                "Teaching needs stems that are marked on an aerial image, and this map has none under it. Open the"
                        + " image with Open GeoTIFF, and mark its trees.");
        return document;
    }

    private Optional<DetectorModel> earlier(Job job) {
        boolean exists = model != null && Files.isRegularFile(model.toPath()) && model.length() > 0;
        return exists ? Optional.of(ModelFile.read(model, job.progress)) : Optional.empty();
    }

    private static String scores(Lesson lesson, String image) {
        String earlier = Double.isNaN(lesson.earlier) ? "" : ", " + score(lesson.earlier) + " with the model as it was";
        return "On your " + Numbers.count(lesson.trees, "tree") + " in " + image
                + " the score (F1, where 1 is perfect) is "
                + score(lesson.untaught) + " untaught" + earlier + ", and " + score(lesson.heldOut)
                + " taught, with each tree held out from the teaching that was scored on it.";
    }

    private static String score(double f1) {
        return String.format(Locale.ROOT, "%.2f", f1);
    }

    private String outcome(Lesson lesson) {
        String name = model.getName();
        String holds =
                " It holds " + Numbers.count(lesson.model.trees(), "marked tree") + ", and can be taught further.";
        String asBefore =
                name + " detects " + (lesson.model.isTaught() ? "as it did before." : "as the untaught detector does.");
        if (lesson.outcome == Lesson.Outcome.IMPROVED)
            return "The taught model is saved as " + name + ". Choose it in Detect Stems." + holds;
        if (lesson.outcome == Lesson.Outcome.UNCHANGED)
            return "Teaching was not clearly better, so " + asBefore + holds;
        return "Warning: the detector could not learn these trees, so " + asBefore + " Check that every tree in the"
                + " plot has one stem, in the middle of its crown.";
    }

    private static Table table(Lesson lesson) {
        return new Table.Row()
                .put("trees", lesson.trees)
                .put("f1_untaught", lesson.untaught)
                .put("f1_earlier", lesson.earlier)
                .put("f1_taught", lesson.heldOut)
                .put("outcome", Words.of(lesson.outcome))
                .put("trees_in_model", lesson.model.trees())
                .table();
    }
}
