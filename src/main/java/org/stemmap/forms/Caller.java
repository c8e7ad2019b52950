package org.stemmap.forms;

import java.util.Optional;
import java.util.function.Consumer;

/** Who runs a command, and what they want to be told of it. Immutable. */
final class Caller {
    /** A macro or a program, which cannot be asked anything. */
    static final Caller SCRIPT = new Caller(false, () -> {}, working -> {}, Optional.empty());

    /** A person, through the command's dialog. */
    static final Caller MENU = new Caller(true, () -> {}, working -> {}, Optional.empty());

    /** Whether there is a user to ask, as before a file is replaced. */
    final boolean canBeAsked;

    /** Runs first, and may refuse: the stand window sees to it that its selection still means the same stems. */
    final Runnable guard;

    /** Is told true when the work begins after the dialog, and false when a refusal goes back to the dialog. */
    final Consumer<Boolean> atWork;

    /** Takes the notes in the place of the log. It is present only for the stand window. */
    final Optional<Consumer<String>> listener;

    private Caller(boolean canBeAsked, Runnable guard, Consumer<Boolean> atWork, Optional<Consumer<String>> listener) {
        this.canBeAsked = canBeAsked;
        this.guard = guard;
        this.atWork = atWork;
        this.listener = listener;
    }

    Caller provided(Runnable check) {
        return new Caller(canBeAsked, check, atWork, listener);
    }

    Caller telling(Consumer<Boolean> work) {
        return new Caller(canBeAsked, guard, work, listener);
    }

    /** This caller as the stand window, which shows the notes and the result itself. */
    Caller inStandWindow(Consumer<String> notes) {
        return new Caller(canBeAsked, guard, atWork, Optional.of(notes));
    }

    boolean isStandWindow() {
        return listener.isPresent();
    }
}
