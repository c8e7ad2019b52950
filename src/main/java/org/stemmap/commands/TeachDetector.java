package org.stemmap.commands;

import java.io.File;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.common.StemMapException;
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
import org.stemmap.report.TeachingReport;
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
        TeachingReport report =
                new TeachingReport(lesson, map, job.holder().image.getTitle(), model.getName());
        job.note(report.scores);
        job.note(report.outcome);
        publish(job, report.result.table, false);
        job.keep(report.result);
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
}
