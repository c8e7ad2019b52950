package org.stemmap.commands;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.macro.Interpreter;
import ij.process.ImageProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.stemmap.figure.MapStyle;
import org.stemmap.forms.Form;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.MapDocument;
import org.stemmap.imagej.MapImage;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Shared;

/** Runs real commands from macro options in this process, in ImageJ's batch mode. */
abstract class CommandCase {
    @TempDir
    Path folder;
    /** What the last command wrote to the log. */
    String log;

    @BeforeEach
    void enterBatchMode() {
        Interpreter.batchMode = true;
    }

    @AfterEach
    void closeImages() {
        while (Interpreter.getLastBatchModeImage() != null)
            Interpreter.removeBatchModeImage(Interpreter.getLastBatchModeImage());
        WindowManager.setTempCurrentImage(null);
        Prefs.setThreads(2);
    }
    /** In the options, {} stands for the test's folder. */
    StemCommand run(Class<? extends StemCommand> type, String options) {
        StemCommand command = Form.create(type);
        PrintStream console = System.out;
        ByteArrayOutputStream lines = new ByteArrayOutputStream();
        System.setOut(new PrintStream(lines, true, StandardCharsets.UTF_8));
        try {
            command.settings.give(MacroText.parse(options.replace("{}", folder + File.separator)));
            command.run();
            return command;
        } finally {
            System.setOut(console);
            log = lines.toString(StandardCharsets.UTF_8);
        }
    }

    MapImage holder() {
        return MapImage.behind(WindowManager.getCurrentImage());
    }

    StemMap map() {
        return holder().document().map;
    }

    ImagePlus show(ImageProcessor pixels) {
        ImagePlus image = new ImagePlus("image", pixels);
        image.show();
        return image;
    }

    void show(StemMap map) {
        MapImage.create("stand", MapDocument.onPage(map, MapStyle.USUAL)).image.show();
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    List<Map<String, String>> rows(String name) {
        return Shared.rows(folder.resolve(name));
    }
    /** Every digit of every position and mark, the units, and the plot. */
    static String whole(StemMap map) {
        return map.unit() + " " + map.survey().diameterUnit + " " + map.plot().getClass()
                + map.plot().outline() + Arrays.toString(map.positions().xs())
                + Arrays.toString(map.positions().ys())
                + map.stems().marks().stream()
                        .map(mark -> mark.name()
                                + mark.isNumeric()
                                + IntStream.range(0, mark.size())
                                        .mapToObj(mark::text)
                                        .toList())
                        .toList();
    }

    void saveAndReopen() {
        new FileSaver(holder().image).saveAsTiff(folder.resolve("map.tif").toString());
        closeImages();
        IJ.openImage(folder.resolve("map.tif").toString()).show();
    }
}
