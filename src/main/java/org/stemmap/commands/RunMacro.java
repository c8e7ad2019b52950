package org.stemmap.commands;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.stemmap.common.StemMapException;
import org.stemmap.io.InputFile;

/**
 * Runs a macro file with no display, and ends with status 0 only if the macro ran to its end. headless/stem-map starts
 * it.
 */
public final class RunMacro {
    private RunMacro() {}
    /** The macro file, and optionally the text that its getArgument() returns. */
    public static void main(String[] args) {
        if (args.length < 1 || args.length > 2) {
            System.err.println("Usage: stem-map MACRO.ijm [ARGUMENT]");
            System.exit(2);
        }
        System.exit(succeeds(new File(args[0]), args.length > 1 ? args[1] : "") ? 0 : 1);
    }

    private static boolean succeeds(File macro, String argument) {
        Interpreter interpreter = new Interpreter();
        try {
            String text = new String(Files.readAllBytes(new InputFile(macro.toPath()).path), StandardCharsets.UTF_8);
            Interpreter.batchMode = true;
            // ImageJ's own errors stop a macro only on a thread that is named so.
            Thread.currentThread().setName("Stem Map Macro$");
            interpreter.run(text, argument);
            return !Stem_Map.failed && !interpreter.wasError() && IJ.getErrorMessage() == null;
        } catch (IOException | RuntimeException | LinkageError e) {
            if (!Macro.MACRO_CANCELED.equals(e.getMessage()))
                System.out.println("Stem Map: " + (e instanceof StemMapException ? e.getMessage() : e));
            return false;
        }
    }
}
