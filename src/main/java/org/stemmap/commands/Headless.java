package org.stemmap.commands;

import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Patches ImageJ as Fiji does, so that it runs with no display, and then starts the main class that the first argument
 * names. As a Java agent the patcher would take half a minute on Java 8, which compiles nothing until agents have run.
 */
final class Headless {
    private Headless() {}

    /** Only by reflection, since no class of ImageJ may load before it is patched. */
    public static void main(String[] args) throws ReflectiveOperationException {
        Class.forName("net.imagej.patcher.LegacyInjector").getMethod("preinit").invoke(null);
        Method main = Class.forName(args[0]).getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }
}
