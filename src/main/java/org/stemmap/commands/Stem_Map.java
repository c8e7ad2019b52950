package org.stemmap.commands;

import ij.IJ;
import ij.Macro;
import ij.gui.MessageDialog;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.stemmap.common.Limits;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;

/** The bridge that every menu entry points at. ImageJ needs the underscore in its name. */
public final class Stem_Map implements PlugIn {
    private static final String TITLE = "Stem Map";
    /** Whether a command has stopped a macro, for {@link RunMacro}'s exit status. */
    static volatile boolean failed;
    /** Runs the command whose class has this simple name. */
    @Override
    public void run(String name) {
        String options = Macro.getOptions();
        boolean scripted =
                options != null || Thread.currentThread().getName().startsWith("Run$_") || IJ.getInstance() == null;
        try {
            StemCommand command = Commands.named(name);
            if (options != null || IJ.getInstance() == null || scripted && Interpreter.isBatchMode()) {
                command.settings.give(MacroText.parse(options == null ? "" : options));
                command.run();
            } else {
                Recorder.disableCommandRecording();
                if (!interact(command, scripted) && scripted) stopMacro();
            }
        } catch (CancellationException e) {
            IJ.showStatus(TITLE + ": cancelled");
            if (scripted) stopMacro();
        } catch (StemMapException e) {
            refuse(e.getMessage(), scripted);
        } catch (OutOfMemoryError e) {
            refuse(Limits.outOfMemory(), scripted);
        } catch (RuntimeException e) {
            if (!scripted || Macro.MACRO_CANCELED.equals(e.getMessage())) throw e;
            refuse(
                    "Unexpected failure, " + e + (e.getStackTrace().length > 0 ? " at " + e.getStackTrace()[0] : ""),
                    true);
        }
    }
    /**
     * Asks for the options and runs the command. After a refusal the dialog comes back as it was filled in. False if it
     * is cancelled.
     */
    private static boolean interact(StemCommand blank, boolean scripted) {
        Job job = new Job(blank.target(), Progress.NONE);
        if (blank.needsMap()
                && !scripted
                && job.findImage().isPresent()
                && (!job.holder().hasMap() || job.map().size() == 0)
                && FromSelection.findSource(job.holder().image).isPresent()) {
            if (!interact(new FromSelection(), false)) return false;
        }
        if (blank.needsMap()) job.document();
        Map<String, String> values =
                blank.about().title().endsWith("...") ? OptionDialog.firstValues(blank, job) : Collections.emptyMap();
        while (true) {
            if (!values.isEmpty()) values = OptionDialog.ask(blank, job, values);
            if (values == null) return false;
            StemCommand command = OptionDialog.filled(blank, values);
            command.image = job.findImage().map(holder -> holder.image).orElse(null);
            command.whenDone = () -> record(command);
            try {
                command.run();
                return true;
            } catch (StemMapException e) {
                if (scripted || values.isEmpty()) throw e;
                refuse(new DialogText(e.getMessage(), blank.settings.options).text, false);
            }
        }
    }

    private static void record(StemCommand command) {
        if (!Recorder.record) return;
        Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + command.wholeMacroLine() + "\n");
    }

    private static void refuse(String message, boolean scripted) {
        String line = message.replaceAll("\\s+", " ");
        if (scripted) {
            IJ.log(TITLE + ": " + line);
            stopMacro();
        } else new MessageDialog(IJ.getInstance(), TITLE, line.replaceAll("(.{1,90})(?: |$)", "$1\n"));
    }
    /** An exception alone does not stop a macro, and IJ.error would wait for a click. */
    private static void stopMacro() {
        failed = true;
        Interpreter.abort();
        Macro.abort();
    }
}
