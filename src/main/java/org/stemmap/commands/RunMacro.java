package org.stemmap.commands;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.WarmUp;
import org.stemmap.io.InputFile;

/**
 * Runs a macro file with no display, and ends with status 0 only if the macro ran to its end and nothing failed on the
 * way. headless/stem-map starts it.
 */
public final class RunMacro {
    /** The first frame of a printed stack trace, with the line before it. */
    private static final Pattern STACK_TRACE = Pattern.compile("(Error|Exception)\\b.*\\R\\s+at \\S+\\(");

    private static volatile boolean crashed;

    private RunMacro() {}

    /** The macro file, and optionally the text that its getArgument() returns. */
    public static void main(String[] args) {
        if (args.length < 1 || args.length > 2) {
            System.err.println("Usage: stem-map MACRO.ijm [ARGUMENT]");
            System.exit(2);
        }
        int status = 1;
        try {
            watchForCrashes();
            WarmUp.atStart();
            if (succeeds(new File(args[0]), args.length > 1 ? args[1] : "")) status = 0;
        } finally {
            System.exit(status);
        }
    }

    /**
     * Where a command throws, ImageJ writes the stack trace to its log, which is the console here, and lets the macro
     * go on. It tells no listener, so the console is watched.
     */
    private static void watchForCrashes() {
        PrintStream console = System.out;
        System.setOut(new PrintStream(console, true) {
            @Override
            public void print(String text) {
                console.print(text);
                if (text == null || !STACK_TRACE.matcher(text).find()) return;
                crashed = true;
                Interpreter.abort();
            }
        });
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            crashed = true;
            report(failure);
        });
    }

    private static boolean succeeds(File macro, String argument) {
        Interpreter interpreter = new Interpreter();
        try {
            String text = new String(Files.readAllBytes(new InputFile(macro.toPath()).path), StandardCharsets.UTF_8);
            Interpreter.batchMode = true;
            // ImageJ's own errors stop a macro only on a thread that is named so.
            Thread.currentThread().setName("Stem Map Macro$");
            interpreter.run(text, argument);
            return !crashed && !Stem_Map.failed && !interpreter.wasError() && IJ.getErrorMessage() == null;
        } catch (IOException | RuntimeException | Error e) {
            if (!Macro.MACRO_CANCELED.equals(e.getMessage())) report(e);
            return false;
        }
    }

    private static void report(Throwable failure) {
        String cause = failure.toString();
        if (failure instanceof StemMapException) cause = failure.getMessage();
        if (failure instanceof OutOfMemoryError) cause = Limits.outOfMemory();
        System.out.println("Stem Map: " + cause);
    }
}
