package org.stemmap.commands;

import ij.IJ;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.concurrent.CancellationException;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.forms.Conversation;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.Watcher;

/** The bridge that every menu entry points at. ImageJ needs the underscore in its name. */
public final class Stem_Map implements PlugIn {
    private static final String TITLE = "Stem Map";
    /** Whether a command has stopped a macro, for {@link RunMacro}'s exit status. */
    static volatile boolean failed;
    /** Runs the command whose class has this simple name. */
    @Override
    public void run(String name) {
        Watcher.start();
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
                boolean offered = !scripted
                        && Conversation.lacksStems(command)
                        && FromSelection.findSource(WindowManager.getCurrentImage())
                                .isPresent();
                if (offered && !Conversation.hold(new FromSelection(), false)) return;
                if (!Conversation.hold(command, scripted) && scripted) stopMacro();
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

    private static void refuse(String message, boolean scripted) {

        if (scripted) {
            IJ.log(TITLE + ": " + message.replaceAll("\\s+", " "));
            stopMacro();
        } else Conversation.tell(message);
    }
    /** An exception alone does not stop a macro, and IJ.error would wait for a click. */
    private static void stopMacro() {
        failed = true;
        Interpreter.abort();
        Macro.abort();
    }
}
