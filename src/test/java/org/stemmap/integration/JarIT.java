package org.stemmap.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stemmap.tools.Installation;

/** The build rewrites the lambdas in the jar, and leaves parts of libraries out. */
class JarIT {
    @Test
    void javaAcceptsEveryClassAndNoneMakesALambdaAtRunTime(@TempDir Path folder) throws Exception {
        Installation.unpack(folder);
        try (ZipFile jar = new ZipFile(
                        Installation.only(folder.resolve("plugins"), ".jar").toFile());
                URLClassLoader loader = new URLClassLoader(jarsIn(folder), ClassLoader.getPlatformClassLoader())) {
            List<? extends ZipEntry> own = jar.stream()
                    .filter(entry -> entry.getName().matches("org/stemmap/(?!shaded/).*\\.class"))
                    .toList();
            assertTrue(own.stream().anyMatch(entry -> entry.getName().contains("$$Lambda")));
            for (ZipEntry entry : own) {
                String bytes = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                assertFalse(bytes.contains("LambdaMetafactory"), entry.getName());
                // Asking for its methods makes Java verify a class.
                Class.forName(entry.getName().replace(".class", "").replace('/', '.'), false, loader)
                        .getDeclaredMethods();
            }
        }
    }

    @Test
    void onlyTheCharacterMapsOfEmbeddedFontsAreThere() throws IOException {
        try (ZipFile jar =
                new ZipFile(Installation.only(Path.of("target"), ".jar").toFile())) {
            assertEquals(
                    List.of("Identity-H", "Identity-V"),
                    jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches(".*/fontbox/cmap/[^.]+"))
                            .map(name -> name.replaceFirst(".*/", ""))
                            .sorted()
                            .toList());
        }
    }

    private static URL[] jarsIn(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".jar")).toList())
                jars.add(file.toUri().toURL());
        }
        return jars.toArray(URL[]::new);
    }
}
