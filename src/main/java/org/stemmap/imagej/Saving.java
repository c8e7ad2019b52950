package org.stemmap.imagej;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import ij.io.FileSaver;
import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.OutputFile;
import org.stemmap.io.geo.Ground;
import org.stemmap.stand.PointFunction;

/** Saves an image with its map, and knows when that has happened. */
public final class Saving {
    private Saving() {}

    /** ImageJ takes any file for a save, but only a TIFF, zipped or not, holds the map. */
    static void settle(MapImage holder) {
        OpenMap open = holder.open;
        FileInfo file = holder.image.getOriginalFileInfo();
        if (!open.unsaved || holder.image.changes) return;
        boolean written = file != null && file != open.fileAtChange && file.imageSaved;
        if (written && (file.fileFormat == FileInfo.TIFF || file.fileFormat == FileInfo.ZIP_ARCHIVE)) saved(holder);
        else holder.image.changes = true;
    }

    private static void saved(MapImage holder) {
        holder.open.unsaved = false;
        holder.open.toFile = new AffineTransform();
        holder.open.fileSize = new Dimension(holder.open.document.frame.width, holder.open.document.frame.height);
        Recovery.discard(holder);
    }

    /** The file that the map was last saved in, or else a new one beside the image's. */
    public static Optional<Path> usualFile(MapImage holder) {
        return holder.file().map(file -> StoredForm.isIn(file) ? file : OutputFile.beside(file, " stems.tif"));
    }

    /** Refuses the picture's own file, unless that was saved with a map before. */
    public static void requireNotSource(MapImage holder, Path file) {
        for (Path source : Arrays.asList(holder.open.source, holder.file().orElse(null))) {
            try {
                StemMapException.require(
                        source == null
                                || !Files.exists(source)
                                || !Files.exists(file)
                                || !Files.isSameFile(source, file)
                                || StoredForm.isIn(file),
                        file.getFileName()
                                + " is the image that the map was made from, and is not written over. Give another"
                                + " name.");
            } catch (IOException e) {
                throw new StemMapException("Cannot write " + file + ".", e);
            }
        }
    }

    /** Writes a TIFF, whole or not at all, and for a georeferenced picture a world file beside it. */
    public static void save(MapImage holder, Path file) {
        MapDocument document = holder.document();
        ImagePlus image = holder.image;
        holder.show(document);
        OutputFile.replace(file, part -> {
            // A twin that shares the pixels takes the scratch file's name in the image's place.
            ImagePlus twin = image.createImagePlus();
            twin.setStack(image.getTitle(), image.getStack());
            twin.setDimensions(image.getNChannels(), image.getNSlices(), image.getNFrames());
            if (image.isComposite()) {
                twin = new CompositeImage(twin, ((CompositeImage) image).getMode());
                ((CompositeImage) twin).setLuts(image.getLuts());
            } else twin.setDisplayRange(image.getDisplayRangeMin(), image.getDisplayRangeMax());
            twin.setOverlay(image.getOverlay());
            IJ.redirectErrorMessages(true);
            boolean written = new FileSaver(twin).saveAsTiff(part.toString());
            IJ.redirectErrorMessages(false);
            if (!written) throw new IOException("the disk may be full");
        });
        if (document.frame.kind == MapFrame.Kind.REFERENCED) writeWorldFile(document, file);
        FileInfo saved = image.getFileInfo();
        saved.fileFormat = FileInfo.TIFF;
        saved.directory = file.toAbsolutePath().getParent() + File.separator;
        saved.fileName = file.getFileName().toString();
        image.setFileInfo(saved);
        image.setTitle(MapImage.recordable(saved.fileName));
        image.changes = false;
        saved(holder);
    }

    /** A world file names the middle of the first pixel, and cannot hold a perspective. */
    private static void writeWorldFile(MapDocument document, Path image) {
        double[] terms = document.frame.mapping.terms();
        if (terms[6] != 0 || terms[7] != 0) return;
        Optional<Ground> ground = Ground.of(document.map.survey());
        PointFunction pixels = document.frame.mapping::toGround;
        PointFunction place = ground.map(known -> pixels.then(known.toSystem())).orElse(pixels);
        double[] first = place.apply(0.5, 0.5);
        double[] right = place.apply(1000.5, 0.5);
        double[] down = place.apply(0.5, 1000.5);
        String lines = DoubleStream.of(
                        (right[0] - first[0]) / 1000,
                        (right[1] - first[1]) / 1000,
                        (down[0] - first[0]) / 1000,
                        (down[1] - first[1]) / 1000,
                        first[0],
                        first[1])
                .mapToObj(value -> BigDecimal.valueOf(value).toPlainString() + "\n")
                .collect(Collectors.joining());
        OutputFile.writeText(OutputFile.beside(image, ".tfw"), out -> out.write(lines));
        ground.ifPresent(
                known -> OutputFile.writeText(OutputFile.beside(image, ".prj"), out -> out.write(known.system.wkt())));
    }
}
