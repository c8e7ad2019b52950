package org.stemmap.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stemmap.common.StemMapException;

/** Writes a file whole or not at all: beside its place first, and then moved over it. */
public final class OutputFile {
    /** Writes a file's text or bytes. */
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private OutputFile() {}

    /** Refuses a place where no file can be written, so that long work need not run first. */
    public static void requireWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        StemMapException.require(!Files.isDirectory(file), "Cannot write " + file + ": it is a folder.");
        StemMapException.require(
                Files.isDirectory(folder), "Cannot write " + file + ": the folder " + folder + " does not exist.");
        StemMapException.require(
                !Files.exists(file) || Files.isRegularFile(file) && Files.isWritable(file),
                "Cannot write " + file + ": it is read-only, or not an ordinary file.");
    }

    /** In lower case and without its dot; empty where the name has none. A number, as in run0.5, is no ending. */
    public static String ending(Path file) {
        Matcher ending = Pattern.compile("(?s).+\\.(\\w*[a-zA-Z]\\w*)").matcher(String.valueOf(file.getFileName()));
        return ending.matches() ? ending.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** As UTF-8. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, bytes -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 16)) {
                content.writeTo(out);
            }
        });
    }

    public static void write(Path file, Content<OutputStream> content) {
        replace(file, part -> {
            try (OutputStream out =
                    new BufferedOutputStream(Files.newOutputStream(part, StandardOpenOption.CREATE_NEW), 1 << 16)) {
                content.writeTo(out);
            }
        });
    }

    /** For a library that writes to a path of its own. That path does not exist yet. */
    public static void replace(Path file, Content<Path> content) {
        requireWritable(file);
        Path part = null;
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            part = target.resolveSibling(".stemmap-" + UUID.randomUUID() + ".part");
            content.writeTo(part);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix"))
                Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
            Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException | UncheckedIOException e) {
            Throwable cause = e instanceof UncheckedIOException ? e.getCause() : e;
            throw new StemMapException(
                    "Cannot write " + file + ": "
                            + (cause instanceof AccessDeniedException
                                    ? "permission denied, or it is open in another program"
                                    : cause.getMessage())
                            + ".",
                    e);
        } finally {
            if (part != null) part.toFile().delete();
        }
    }

    /** The file of the same name with another ending. */
    public static Path beside(Path file, String ending) {
        return file.resolveSibling(file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "") + ending);
    }
}
