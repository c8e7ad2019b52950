package org.stemmap.tools;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The zip of the last build, unpacked into a plain ImageJ folder, and the commands that start ImageJ there. */
public record Installation(Path folder, String java) {
    public static Installation unpack(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(only(Path.of("target"), ".zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                if (!entry.isDirectory())
                    Files.copy(zip.getInputStream(entry), file, StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.copy(jarOf(IJ.class), folder.resolve("ij.jar"), StandardCopyOption.REPLACE_EXISTING);
        return new Installation(
                folder.toAbsolutePath(),
                System.getProperty(
                        "imagej.java",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    }

    public static Path jarOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The newest file in a folder whose name ends so, since an earlier release's may still be there. */
    public static Path only(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow(() -> new IOException("There is no " + ending + " in " + folder));
        }
    }
    /** Whether this Java can open windows at all; a headless package of it cannot. */
    public static boolean hasWindowToolkit() {
        return !System.getProperty("os.name").contains("Linux")
                || Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
    }
    /** Whether it can open them on a virtual display. */
    public static boolean canOpenWindows() {
        return hasWindowToolkit()
                && Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, "xvfb-run").canExecute());
    }

    public static List<String> onVirtualDisplay(List<String> command) {
        return Stream.concat(Stream.of("xvfb-run", "-a", "-s", "-screen 0 1366x768x24"), command.stream())
                .toList();
    }

    /**
     * Java with the plugin on its class path and ImageJ patched as Fiji does it. It takes Java's options, a main
     * class and its arguments.
     */
    public List<String> headless(String... more) {
        return command(
                Stream.of("ij.jar", "headless/*", "plugins/*", "plugins/jars/*")
                        .map(part -> folder + File.separator + part),
                Stream.concat(
                        Stream.of(
                                "-Djava.awt.headless=true",
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "--add-opens=java.base/java.lang=ALL-UNNAMED"),
                        Stream.of(
                                        Stream.of(more).takeWhile(word -> word.startsWith("-")),
                                        Stream.of("org.stemmap.commands.Headless"),
                                        Stream.of(more).dropWhile(word -> word.startsWith("-")))
                                .flatMap(words -> words)));
    }
    /** Java with plain ImageJ, which finds the plugin itself. The classes of the scenarios are there to drive it. */
    public List<String> windowed(String... more) {
        return command(
                Stream.of(
                        folder.resolve("ij.jar").toString(),
                        Path.of("target", "driver").toAbsolutePath().toString()),
                Stream.of(more));
    }
    /** ImageJ keeps its preferences in the home folder, so it gets one of its own. */
    private List<String> command(Stream<String> classPath, Stream<String> more) {
        return Stream.concat(
                        Stream.of(
                                java,
                                "-Duser.home=" + folder,
                                "-Dplugins.dir=" + folder,
                                "-Dfile.encoding=UTF-8",
                                "-cp",
                                classPath.collect(Collectors.joining(File.pathSeparator))),
                        more)
                .toList();
    }
}
