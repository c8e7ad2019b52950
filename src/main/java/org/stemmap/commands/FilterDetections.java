package org.stemmap.commands;

import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.forms.Preview;
import org.stemmap.forms.Shown;
import org.stemmap.imagej.MapDocument;

/** Shows the detections that are sure enough, with no new run of the detector. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Filter Detections...",
        help = "Takes the less certain detections off the map, or brings them back, as the stand window's slider does."
                + " Stems that you placed by hand stay. Detections that are set aside can come back until the image is"
                + " closed, and are not saved.",
        hidden = {"save", "seed"})
public final class FilterDetections extends StemCommand {
    @Parameter(
            label = "Least confidence",
            description = "Detections with a lower confidence are set aside.",
            min = "0",
            max = "1")
    @Shown(on = "Stems")
    double confidence = 0.5;

    @Override
    protected void preview(Job job, Preview preview) {
        MapDocument filtered = job.document().withLeastConfidence(confidence);
        preview.text = counts(filtered);
        preview.overlay = () -> job.holder().draw(filtered);
    }

    @Override
    protected void clearPreview(Job job) {
        job.holder().redraw();
    }

    @Override
    protected void execute(Job job) {
        MapDocument filtered = job.document().withLeastConfidence(confidence);
        job.note(counts(filtered));
        change(job, filtered);
        offerStems(job, filtered);
    }

    private static String counts(MapDocument filtered) {
        return "The map has " + Numbers.count(filtered.map.size(), "stem") + ", with "
                + Numbers.count(filtered.aside.size(), "detection") + " set aside.";
    }
}
