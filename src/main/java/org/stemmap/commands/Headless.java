package org.stemmap.commands;

import java.awt.GraphicsEnvironment;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;

/**
 * Patches ImageJ as Fiji does, so that it runs with no display, and then starts the main class that the first argument
 * names. As a Java agent the patcher would take half a minute on Java 8, which compiles nothing until agents have run.
 */
final class Headless {
    private static final String PATCHER = "net.imagej.patcher.";

    /** The version in a class file. */
    private static final int JAVA_6 = 50;

    private Headless() {}

    /** Only by reflection, since no class of ImageJ may load before it is patched. */
    public static void main(String[] args) throws ReflectiveOperationException {
        patch();
        Method main = Class.forName(args[0]).getMethod("main", String[].class);
        main.setAccessible(true);
        main.invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    }

    /** What the patcher's LegacyInjector.preinit does, with {@link #spareStackMaps} as a first step. */
    private static void patch() throws ReflectiveOperationException {
        ClassLoader loader = Headless.class.getClassLoader();
        Object environment = Class.forName(PATCHER + "LegacyEnvironment")
                .getConstructor(ClassLoader.class, boolean.class)
                .newInstance(loader, GraphicsEnvironment.isHeadless());
        Object firstStep = Proxy.newProxyInstance(
                loader,
                new Class<?>[] {Class.forName(PATCHER + "LegacyInjector$Callback")},
                (proxy, method, hacker) -> {
                    spareStackMaps(field(hacker[0], "pool"));
                    return null;
                });
        List.class.getMethod("add", Object.class).invoke(field(field(environment, "injector"), "before"), firstStep);
        for (String step : Arrays.asList(
                "disableInitializer", "noPluginClassLoader", "suppressIJ1ScriptDiscovery", "applyPatches"))
            call(environment, step);
    }

    /**
     * More than half of the patcher's time goes into the stack maps of ImageJ's menus, which it computes again after
     * each change. A class of Java 5 needs none, and differs in nothing else from one of Java 6.
     */
    private static void spareStackMaps(Object pool) throws ReflectiveOperationException {
        Object menus = call(pool.getClass().getMethod("get", String.class).invoke(pool, "ij.Menus"), "getClassFile");
        if (call(menus, "getMajorVersion").equals(JAVA_6)) call(menus, "setVersionToJava5");
    }

    private static Object call(Object target, String name) throws ReflectiveOperationException {
        Method method = target.getClass().getMethod(name);
        method.setAccessible(true);
        return method.invoke(target);
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }
}
