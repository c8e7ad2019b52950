package org.stemmap.commands;

import ij.IJ;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import org.stemmap.forms.Conversation;
import org.stemmap.forms.Form;
import org.stemmap.imagej.MacroText;
import org.stemmap.imagej.Watcher;

/** Makes and runs commands by their names. */
final class Commands {
    private Commands() {}
    /** By the simple name of its class, as plugins.config gives it. */
    static StemCommand named(String name) {
        try {
            return Form.create(Class.forName(Commands.class.getPackage().getName() + "." + name)
                    .asSubclass(StemCommand.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** Runs a command with a macro's options, or for null through its dialog. False if the user cancelled that. */
    static boolean run(String name, String options, boolean scripted) {
        Watcher.start();
        StemCommand command = named(name);
        if (options != null || IJ.getInstance() == null || scripted && Interpreter.isBatchMode()) {
            command.settings.give(MacroText.parse(options == null ? "" : options));
            command.run();
            return true;
        }
        Recorder.disableCommandRecording();
        boolean offered = !scripted
                && Conversation.lacksStems(command)
                && FromSelection.findSource(WindowManager.getCurrentImage()).isPresent();
        return (!offered || Conversation.hold(new FromSelection(), false)) && Conversation.hold(command, scripted);
    }
}
