package org.stemmap.forms;

import ij.IJ;
import ij.gui.MessageDialog;
import java.util.Collections;
import java.util.Map;
import org.stemmap.common.Progress;
import org.stemmap.common.StemMapException;
import org.stemmap.imagej.GeoImages;
import org.stemmap.imagej.MacroText;
import org.stemmap.io.Consent.Declined;

/** Runs a command from the menu: its dialog, the run, and the line for the recorder. */
public final class Conversation {
    private Conversation() {}

    /** Whether the command has no use without a stem map, and the current image has no stems. */
    public static boolean lacksStems(Form blank) {
        Job job = new Job(blank.target(), Progress.NONE);
        job.findImage().ifPresent(GeoImages::restoreMap);
        return blank.needsMap()
                && job.findImage().isPresent()
                && (!job.holder().hasMap() || job.map().size() == 0);
    }

    /**
     * After a refusal the dialog comes back as it was filled in, with the message and its remedies, unless a macro
     * waits for it. False if it is cancelled.
     */
    public static boolean hold(Form blank, boolean scripted) {
        blank.caller = Caller.MENU;
        return hold(blank, Collections.emptyMap(), scripted);
    }

    /** Where options are given, the dialog opens with those and with the defaults, and not as it was last left. */
    static boolean hold(Form blank, Map<String, String> given, boolean scripted) {
        Job job = new Job(blank.target(), Progress.NONE);
        if (blank.needsMap()) job.document();
        Map<String, String> values = blank.about().title().endsWith("...")
                ? OptionDialog.firstValues(blank, job, given)
                : Collections.emptyMap();
        String refusal = "";
        while (true) {
            if (!values.isEmpty()) {
                WarmUp.thoroughly();
                values = OptionDialog.ask(blank, job, values, refusal);
            }
            if (values == null) return false;
            Form command = OptionDialog.filled(blank, values);
            // The command must not turn to another image because its own was closed while the dialog was open.
            command.aim(job.image);
            command.caller = blank.caller;
            command.whenDone = () -> {
                if (blank.caller.isStandWindow()) MacroText.record(job.image, command.wholeMacroLine());
                else MacroText.record(command.wholeMacroLine());
            };
            try {
                blank.caller.atWork.accept(true);
                command.run();
                return true;
            } catch (Declined e) {
                if (values.isEmpty()) return false;
                refusal = "";
            } catch (StemMapException e) {
                if (scripted || values.isEmpty() || e instanceof ImageClosed) throw e;
                refusal = e.getMessage();
            }
            blank.caller.atWork.accept(false);
        }
    }

    /** Shows a message, and waits. */
    public static void tell(String message) {
        new MessageDialog(
                IJ.getInstance(), "Stem Map", message.replaceAll("\\s+", " ").replaceAll("(.{1,90})(?: |$)", "$1\n"));
    }
}
