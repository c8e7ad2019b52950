package org.stemmap.imagej;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import ij.io.Opener;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.stemmap.common.Progress;
import org.stemmap.digitize.Homography;
import org.stemmap.io.FileNames;
import org.stemmap.io.InputFile;
import org.stemmap.io.geo.GeoImage;
import org.stemmap.io.geo.RasterRequest;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Survey;

/** Turns a georeferenced file into an ImageJ image that holds an empty stem map in world coordinates. */
public final class GeoImages {
    private GeoImages() {}
    /** A saved map opens as it is. */
    public static ImagePlus open(
            InputFile file,
            RasterRequest request,
            Supplier<String> macroLine,
            Consumer<String> notes,
            Progress progress) {
        // IJ.openImage may hand the file to SCIFIO, which loses the map.
        ImagePlus saved = StoredForm.isIn(file.path)
                ? new Opener().openTiff(file.path.toAbsolutePath().getParent() + File.separator, file.name())
                : null;
        if (saved != null) return saved;
        GeoImage read = GeoImage.read(file, request, notes, progress.part(0, 0.7));
        ImagePlus image = image(MapImage.recordable(file.name()), read, progress.part(0.7, 1));
        if (!read.reference().isPresent()) {
            notes.accept(file.name()
                    + " has no georeferencing, so it will be analysed in pixels. Calibrate Stem Map gives it a scale.");
            FileInfo source = image.getFileInfo();
            source.directory = file.path.toAbsolutePath().getParent() + File.separator;
            source.fileName = file.name();
            image.setFileInfo(source);
            return image;
        }
        AffineTransform to = read.reference().get().toGround();
        MapFrame frame = new MapFrame(
                MapFrame.Kind.REFERENCED,
                new Homography(
                        to.getScaleX(),
                        to.getShearX(),
                        0,
                        to.getShearY(),
                        to.getScaleY(),
                        0,
                        0,
                        0,
                        1,
                        to.getTranslateX(),
                        to.getTranslateY()),
                read.width,
                read.height);
        Survey survey = read.reference().get().survey;
        Plot plot = read.dataPlot()
                .map(data -> Plots.map(data, frame.mapping::toGround))
                .orElse(frame.footprint(Positions.NONE));
        MapImage holder = new MapImage(image);
        holder.open.source = file.path.toAbsolutePath();
        holder.show(MapDocument.blank(frame, survey)
                .with(new StemMap(Stems.NONE, plot, true, survey))
                .madeBy(macroLine.get()));
        return image;
    }

    private static ImageProcessor emptyBand(GeoImage read) {
        return read.isBytes()
                ? new ByteProcessor(read.width, read.height)
                : new FloatProcessor(read.width, read.height);
    }

    /** Gives an image the map in its own file, where a reader other than ImageJ's, such as SCIFIO, has left it out. */
    public static void restoreMap(MapImage holder) {
        if (holder.hasMap() || holder.isClosed()) return;
        Optional<Path> file = holder.file().filter(own -> FileNames.ending(own).matches("tiff?"));
        file.flatMap(StoredForm::documentIn)
                .filter(document -> document.frame.fits(holder.image) && !holder.image.changes)
                .ifPresent(document -> {
                    synchronized (holder.open) {
                        holder.open.version.follow(holder.image.getOriginalFileInfo(), true);
                        holder.show(document);
                    }
                });
    }

    private static ImagePlus image(String title, GeoImage read, Progress progress) {
        boolean packed = read.isBytes() && read.bands() == 3;
        ImageStack stack = new ImageStack(read.width, read.height);
        float[] row = new float[read.width];
        for (int band = 0; band < read.bands(); band++) {
            if (!packed || band == 0)
                stack.addSlice(packed ? new ColorProcessor(read.width, read.height) : emptyBand(read));
            Object pixels = stack.getPixels(stack.size());
            for (int y = 0; y < read.height; y++) {
                progress.report((band + (double) y / read.height) / read.bands());
                read.row(band, y, row);
                int start = y * read.width;
                if (pixels instanceof float[]) System.arraycopy(row, 0, pixels, start, row.length);
                else {
                    for (int x = 0; x < row.length; x++) {
                        if (packed) ((int[]) pixels)[start + x] |= (int) row[x] << 8 * (2 - band);
                        else ((byte[]) pixels)[start + x] = (byte) (int) row[x];
                    }
                }
            }
        }
        ImagePlus image = new ImagePlus(title, stack);
        image.resetDisplayRange();
        if (stack.size() == 1) return image;
        CompositeImage colours = new CompositeImage(image, IJ.COMPOSITE);
        colours.resetDisplayRanges();
        // Near-infrared and further bands stay out of the colour picture. A TIFF keeps a channel's colours, but not
        // that it was switched off.
        for (int channel = 4; channel <= stack.size(); channel++)
            colours.setChannelLut(LUT.createLutFromColor(Color.BLACK), channel);
        return colours;
    }
}
