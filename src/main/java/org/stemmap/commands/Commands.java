package org.stemmap.commands;

/** Makes commands from their classes and names. */
final class Commands {
    private Commands() {}
    /** By the simple name of its class, as plugins.config gives it. */
    static StemCommand named(String name) {
        try {
            return create(Class.forName(Commands.class.getPackage().getName() + "." + name)
                    .asSubclass(StemCommand.class));
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static <C extends StemCommand> C create(Class<C> type) {
        try {
            return type.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
