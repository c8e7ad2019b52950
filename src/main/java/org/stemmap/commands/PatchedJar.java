package org.stemmap.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stemmap.common.StemMapException;
import org.stemmap.io.Consent;
import org.stemmap.io.Transaction;

/**
 * The classes of ImageJ that the patcher has changed, kept in a jar for later runs of headless/stem-map. Patching takes
 * most of a second, and Java's compiler is busy with the patcher's code for as long again. The launcher names the jar
 * after the programs that it was made with, and puts it first on the class path.
 */
final class PatchedJar {
    /** The system property by which the launcher names the jar. Without it, none is kept. */
    private static final String PROPERTY = "stemmap.patched";

    /** An entry that only such a jar has. */
    private static final String SIGN = "META-INF/stem-map-patched";

    private PatchedJar() {}

    static boolean isOnClassPath() {
        return PatchedJar.class.getClassLoader().getResource(SIGN) != null;
    }

    /** The class files are given by the names of their classes. Several runs may write the jar at once. */
    static void keep(Map<String, byte[]> classes) {
        String name = System.getProperty(PROPERTY);
        if (name == null) return;
        Path jar = Paths.get(name);
        if (!Files.isWritable(jar.toAbsolutePath().getParent())) return;
        try (Transaction files = new Transaction(Consent.OVERWRITE, note -> {})) {
            files.file(jar).write(out -> write(classes, out));
            files.commit();
        } catch (StemMapException expected) {
            // The disk may be full. ImageJ is patched all the same, and the next run will patch it again.
        }
    }

    private static void write(Map<String, byte[]> classes, OutputStream out) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> type : classes.entrySet()) {
                zip.putNextEntry(new ZipEntry(type.getKey().replace('.', '/') + ".class"));
                zip.write(type.getValue());
            }
            zip.putNextEntry(new ZipEntry(SIGN));
        }
    }
}
