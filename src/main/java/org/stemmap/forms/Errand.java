package org.stemmap.forms;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.stemmap.imagej.MacroText;

/**
 * A command that the stand window runs for the user. It is recorded as one from the menu is, and asks before it
 * replaces a file. Its notes and its result are handed back, and do not open windows of their own. Immutable.
 */
public final class Errand {
    private final Class<? extends Form> type;
    private final ImagePlus image;
    private final Map<String, String> options;
    private final Caller caller;

    /** The image is the one to work on, or null for none. */
    public Errand(Class<? extends Form> type, ImagePlus image, Map<String, String> options) {
        this(type, image, options, Caller.MENU);
    }

    private Errand(Class<? extends Form> type, ImagePlus image, Map<String, String> options, Caller caller) {
        this.caller = caller;
        this.type = type;
        this.image = image;
        this.options = new LinkedHashMap<>(options);
    }

    /** The same errand with these options in the place of its own. */
    public Errand with(Map<String, String> others) {
        Map<String, String> all = new LinkedHashMap<>(options);
        all.putAll(others);
        return new Errand(type, image, all, caller);
    }

    /** The same errand with a check that runs just before the command does, and may refuse. */
    public Errand provided(Runnable check) {
        return new Errand(type, image, options, caller.provided(check));
    }

    /** The same errand, which tells when the work begins after its dialog, and when it goes back to that dialog. */
    public Errand telling(Consumer<Boolean> listener) {
        return new Errand(type, image, options, caller.telling(listener));
    }

    /** The command's name, as the menu has it. */
    public String name() {
        return Form.create(type).name();
    }

    public boolean hasDialog() {
        return Form.create(type).about().title().endsWith("...");
    }

    /** Runs it at once, and gives its notes. A refusal is thrown. */
    public List<String> run() {
        Form command = Form.create(type);
        command.settings.give(options);
        command.aim(image);
        command.whenDone = () -> MacroText.record(image, command.wholeMacroLine());
        List<String> notes = new ArrayList<>();
        command.caller = caller.inStandWindow(notes::add);
        command.run();
        return notes;
    }

    /** Opens its dialog with these options filled in, and gives the notes of the run, or none if it was cancelled. */
    public List<String> ask() {
        Form blank = Form.create(type);
        blank.aim(image);
        List<String> notes = new ArrayList<>();
        blank.caller = caller.inStandWindow(notes::add);
        Conversation.hold(blank, options, false);
        return notes;
    }

    /** A message of this command's in the words of its dialog, with the remedies that it names. */
    public DialogText explain(String message) {
        return new DialogText(message, Form.create(type).settings.options);
    }
}
