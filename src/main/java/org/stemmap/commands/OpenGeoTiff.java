package org.stemmap.commands;

import java.io.File;
import java.util.Optional;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;
import org.stemmap.common.Numbers;
import org.stemmap.forms.About;
import org.stemmap.forms.Job;
import org.stemmap.imagej.GeoImages;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.Crs;
import org.stemmap.io.geo.RasterRequest;
import org.stemmap.stand.Unit;

/** Opens a georeferenced image. */
@Plugin(type = Command.class, headless = true)
@About(
        title = "Open GeoTIFF...",
        first = "open",
        help = "Opens a GeoTIFF, or a PNG, JPEG or TIFF with a world file beside it, with its scale, origin and"
            + " NoData. Stems on it are in its world coordinates. A raster in degrees or Mercator is handled in local"
            + " metres.",
        hidden = {"save", "seed"})
public final class OpenGeoTiff extends StemCommand {
    @Parameter(
            label = "Image file",
            description = "An aerial image of up to seven bands, or a height model.",
            required = false)
    File open;

    @Parameter(label = "Unit of length", description = "Replaces the file's own, such as ft for a world file in feet.")
    String unit = "";

    @Parameter(
            label = "Coordinate system",
            description = "An EPSG code such as EPSG:32633, where the file gives none or a wrong one.")
    String crs = "";

    @Parameter(
            label = "Unit of heights",
            description = "Of a height model's values, such as m, ft or cm; the file's own if absent.")
    String heightunit = "";

    @Parameter(
            label = "Coarser pixel",
            description = "Its side in the map's unit, for an image too large for memory; the file's own if absent.",
            required = false,
            min = "0")
    Double pixel;

    @Parameter(
            label = "Open only the part",
            description = "The part to open: x,y,width,height in the file's pixels, from its top left corner.")
    String window = "";

    @Override
    protected boolean needsMap() {
        return false;
    }

    @Override
    protected Optional<String> recent() {
        return Optional.of(macroLine());
    }

    @Override
    protected void execute(Job job) {
        result = GeoImages.open(
                new InputFile(require(open, "Give the image with open=.").toPath()),
                new RasterRequest(
                        Crs.named(crs, "crs"),
                        unit(unit),
                        unit(heightunit),
                        orNaN(pixel),
                        Numbers.rows("window", window, "x,y,width,height")),
                this::macroLine,
                job::note,
                job.progress);
        job.show(result::show);
    }

    private static Optional<Unit> unit(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.of(Unit.named(name));
    }
}
