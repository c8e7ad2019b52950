package org.stemmap.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.io.SaveDialog;
import java.nio.file.Paths;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.stemmap.common.Progress;
import org.stemmap.io.Clash;
import org.stemmap.io.Consent;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.report.ReadableTable;
import org.stemmap.report.Result;
import org.stemmap.stand.Mark;

/** A result's figure in an image window, over buttons for its table, its export, and what may come next. */
public final class ResultWindow {
    private static final String RESULT = "StemMap.result";

    /** Type of 8 points is then about as large as that of a dialog. */
    private static final double DOTS_PER_INCH = 112;

    private ResultWindow() {}

    /** Commands that are run on the window reach the map that the result was computed from, if there is one. */
    public static ImagePlus show(Result result, Optional<MapImage> source) {
        ImagePlus image =
                new FigureImage(MapImage.recordable(result.figure.title), result.figure.onScreen(), DOTS_PER_INCH);
        image.setProperty(RESULT, result);
        offerValues(image, result.table);
        source.ifPresent(holder -> holder.link(image));
        image.show();
        Table listed = result.table.size() == 1 ? ReadableTable.of(result.table) : result.table;
        Buttons.add(image, "List", () -> ResultTables.show(listed, image.getTitle() + " values", IJ::log));
        Buttons.add(image, "Save...", () -> save(result, source));
        Buttons.addCommand(image, "Export Figure...", "Export Figure...", null);
        return image;
    }

    /** The result that the image shows, if it is such a window. */
    public static Optional<Result> in(ImagePlus image) {
        return Optional.ofNullable((Result) image.getProperty(RESULT));
    }

    /** What a macro's Plot.getValues reads. */
    private static void offerValues(ImagePlus image, Table table) {
        List<Mark> columns = table.columns();
        for (int axis = 0; axis < 2 && columns.size() >= 2 && table.size() > 1; axis++) {
            float[] values = new float[table.size()];
            for (int row = 0; row < values.length; row++)
                values[row] = (float) columns.get(axis).number(row);
            image.setProperty(axis == 0 ? "XValues" : "YValues", values);
        }
    }

    private static void save(Result result, Optional<MapImage> source) {
        SaveDialog place =
                new SaveDialog("Save the table", result.figure.title.replaceAll("[^\\p{L}\\p{N} ._-]", ""), ".csv");
        if (place.getFileName() == null) return;
        // The file chooser has asked already about a file that merely exists.
        Consent ask = new AskUser("Save the table");
        Consent consent =
                clashes -> clashes.get(0).kind == Clash.Kind.EXISTS ? Consent.Answer.REPLACE : ask.decide(clashes);
        try (Transaction files = new Transaction(consent, IJ::log)) {
            files.protect(() -> source.map(MapSources::of).orElse(Collections.emptySet()));
            files.protect(MapSources::ofOpenImages);
            result.table.save(files.file(Paths.get(place.getDirectory(), place.getFileName())), Progress.NONE);
            files.commit();
        } catch (CancellationException e) {
            IJ.showStatus("The table was not saved");
        }
    }
}
