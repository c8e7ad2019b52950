package org.stemmap.commands;

import org.stemmap.forms.Form;

/** Makes commands from their classes and names. */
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
}
