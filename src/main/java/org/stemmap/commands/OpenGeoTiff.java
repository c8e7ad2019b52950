package org.stemmap.commands;

import java.io.File;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.imagej.GeoImages;
import org.stemmap.io.InputFile;

/** Opens a georeferenced image. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Open GeoTIFF...",
        help = "Opens a GeoTIFF, or a PNG, JPEG or TIFF with a world file beside it, with its scale, origin and"
                + " NoData. Stems on it are in its world coordinates. A raster in degrees is handled in local"
                + " metres.",
        hidden = {"save", "seed"})
public final class OpenGeoTiff extends StemCommand {
    @Parameter(
            label = "Image file",
            description = "An aerial image of up to four bands, or a height model.",
            required = false)
    File open;

    @Parameter(label = "Unit of length", description = "Replaces the file's own, such as ft for a world file in feet.")
    String unit = "";

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected void execute(Job job) {
        result = GeoImages.open(
                new InputFile(require(open, "Give the image with open=.").toPath()),
                unit,
                this::macroLine,
                job::note,
                job.progress);
        job.show(result::show);
    }
}
