package org.stemmap.commands;

import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import org.stemmap.imagej.MacroText;

/** Lets the benchmarks run a command from macro options in their own process. */
public final class Scripted {
    private Scripted() {}
    /** The image that is current afterwards, taken off ImageJ's list so that runs do not pile up. */
    public static ImagePlus run(String name, ImagePlus image, String options) {
        StemCommand command = Commands.named(name);
        command.image = image;
        command.settings.give(MacroText.parse(options));
        command.run();
        ImagePlus shown = WindowManager.getCurrentImage();
        while (Interpreter.getLastBatchModeImage() != null)
            Interpreter.removeBatchModeImage(Interpreter.getLastBatchModeImage());
        return shown;
    }
}
