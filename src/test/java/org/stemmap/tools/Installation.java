package org.stemmap.tools;

import ij.IJ;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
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

    /** The one file in a folder whose name ends so. */
    public static Path only(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> found =
                    files.filter(file -> file.toString().endsWith(ending)).toList();
            if (found.size() != 1)
                throw new IOException("Expected one " + ending + " in " + folder + ", but found " + found);
            return found.get(0);
        }
    }
    /** Whether this Java can open windows at all; a headless package of it cannot. */
    public static boolean hasWindowToolkit() {
        return !System.getProperty("os.name").contains("Linux")
                || Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so"));
    }
    /** Java with the plugin on its class path and ImageJ patched as Fiji does it, up to the main class. */
    public List<String> headless(String... more) {
        return command(
                Stream.of("ij.jar", "headless/*", "plugins/*", "plugins/jars/*")
                        .map(part -> folder + File.separator + part),
                Stream.concat(
                        Stream.of(
                                "-Djava.awt.headless=true",
                                "-XX:+IgnoreUnrecognizedVMOptions",
                                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                                "-javaagent:" + folder.resolve("headless/ij1-patcher-2.0.0.jar") + "=init"),
                        Stream.of(more)));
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
