package org.stemmap.commands;

import java.awt.GraphicsEnvironment;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Patches ImageJ as Fiji does, so that it runs with no display, and then starts the main class that the first argument
 * names. As a Java agent the patcher would take half a minute on Java 8, which compiles nothing until agents have run.
 */
final class Headless {
    private static final String PATCHER = "net.imagej.patcher.";

    /** The version in a class file. */
    private static final int JAVA_6 = 50;

    /** What is done with the patcher's CodeHacker, which holds ImageJ's classes while they are changed. */
    private interface Step {
        void take(Object hacker) throws ReflectiveOperationException;
    }

    private Headless() {}

    /** Only by reflection, since no class of ImageJ may load before it is patched. */
    public static void main(String[] args) throws ReflectiveOperationException {
        if (!PatchedJar.isOnClassPath()) PatchedJar.keep(patch());
        Method main = Class.forName(args[0]).getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }

    /**
     * What the patcher's LegacyInjector.preinit does, with {@link #spareStackMaps} as a first step. Gives the files of
     * the classes that it has changed, by the names of the classes.
     */
    private static Map<String, byte[]> patch() throws ReflectiveOperationException {
        Object environment = Class.forName(PATCHER + "LegacyEnvironment")
                .getConstructor(ClassLoader.class, boolean.class)
                .newInstance(Headless.class.getClassLoader(), GraphicsEnvironment.isHeadless());
        addStep(environment, "before", hacker -> spareStackMaps(field(hacker, "pool")));
        for (String option : Arrays.asList("disableInitializer", "noPluginClassLoader", "suppressIJ1ScriptDiscovery"))
            call(environment, option);
        Map<String, byte[]> changed = new LinkedHashMap<>();
        addStep(environment, "after", hacker -> {
            for (Object type : (Collection<?>) call(hacker, "getPatchedClasses")) {
                if (!(Boolean) call(type, "isModified")) continue;
                changed.put((String) call(type, "getName"), (byte[]) call(type, "toBytecode"));
                // Writing a class freezes it, and the patcher loads no frozen one.
                call(type, "defrost");
            }
        });
        call(environment, "applyPatches");
        return changed;
    }

    /** Adds to the steps that the patcher takes "before" or "after" its own. */
    private static void addStep(Object environment, String when, Step step) throws ReflectiveOperationException {
        Object callback = Proxy.newProxyInstance(
                Headless.class.getClassLoader(),
                new Class<?>[] {Class.forName(PATCHER + "LegacyInjector$Callback")},
                (proxy, method, hacker) -> {
                    step.take(hacker[0]);
                    return null;
                });
        List.class.getMethod("add", Object.class).invoke(field(field(environment, "injector"), when), callback);
    }

    /**
     * More than half of the patcher's time goes into the stack maps of ImageJ's menus, which it computes again after
     * each change. A class of Java 5 needs none, and differs in nothing else from one of Java 6.
     */
    private static void spareStackMaps(Object pool) throws ReflectiveOperationException {
        Object menus = call(pool.getClass().getMethod("get", String.class).invoke(pool, "ij.Menus"), "getClassFile");
        if (call(menus, "getMajorVersion").equals(JAVA_6)) call(menus, "setVersionToJava5");
    }

    /** Calls a method without parameters, which need not be public. */
    private static Object call(Object target, String name) throws ReflectiveOperationException {
        Method method;
        try {
            method = target.getClass().getMethod(name);
        } catch (NoSuchMethodException e) {
            method = target.getClass().getDeclaredMethod(name);
        }
        method.setAccessible(true);
        return method.invoke(target);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
