package org.stemmap.io;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;
import org.stemmap.common.Words;

/** A file that the user named, with its faults put in the user's words. */
public final class InputFile {
    private static final int HEAD = 4096;
    private static final int BUFFER = 1 << 16;

    public final Path path;
    private final byte[] head;

    /** Refuses a file that is missing, unreadable or empty. From now on the file is a source, and is never lost. */
    public InputFile(Path path) {
        this(path, true);
    }

    /** A look at a file that gives no data to any map, and so does not make it a source. */
    public static InputFile peek(Path path) {
        return new InputFile(path, false);
    }

    private InputFile(Path path, boolean source) {
        this.path = path;
        StemMapException.require(Files.exists(path), "File not found: " + path + " does not exist.");
        StemMapException.require(
                Files.isRegularFile(path), path + " is not a file. For a folder, use Batch Stem Maps.");
        if (source) Sources.noteRead(path);
        try (DataInputStream in = new DataInputStream(Files.newInputStream(path))) {
            head = new byte[(int) Math.min(HEAD, size())];
            in.readFully(head);
        } catch (IOException e) {
            throw unreadable(e);
        }
        StemMapException.require(head.length > 0, "The file " + name() + " is empty.");
    }

    public String name() {
        return path.getFileName().toString();
    }

    /** The name without its extension. */
    public String title() {
        return FileNames.title(path);
    }

    public long size() {
        return path.toFile().length();
    }

    public boolean startsWith(int... bytes) {
        return head.length >= bytes.length
                && IntStream.range(0, bytes.length).allMatch(i -> head[i] == (byte) bytes[i]);
    }

    /** The first characters that are not white space or a byte-order mark, for telling ASCII formats apart. */
    public String opening() {
        byte[] kept = new byte[head.length];
        int count = 0;
        for (byte sign : head) {
            if (sign >= '!' && sign <= '~') kept[count++] = sign;
        }
        return new String(kept, 0, count, StandardCharsets.US_ASCII);
    }

    /** The file as text. The encoding is a Java charset's name, or empty to have it detected. */
    public BufferedReader text(String encoding, Consumer<String> notes) throws IOException {
        requireTableSize(size());
        BufferedReader reader = new BufferedReader(
                new InputStreamReader(
                        Files.newInputStream(path), encoding.isEmpty() ? detect(notes) : charset(encoding)),
                (int) Math.min(BUFFER, size() + 1));
        reader.mark(1);
        if (reader.read() != '\ufeff') reader.reset();
        return reader;
    }

    public static void requireTableSize(long bytes) {
        StemMapException.require(
                bytes <= Limits.TABLE_BYTES, "The table is larger than 1 GB, which is the limit. Split it.");
    }

    public StemMapException unreadable(Throwable cause) {
        if (cause instanceof StemMapException) return (StemMapException) cause;
        if (cause instanceof CancellationException) throw (CancellationException) cause;
        Throwable root = cause;
        while (root.getCause() != null) root = root.getCause();
        String reason = "it is damaged";
        if (root instanceof AccessDeniedException) reason = "permission denied";
        else if (root instanceof EOFException) reason = "it is cut short";
        else if (root instanceof IOException && root.getMessage() != null)
            reason += " (" + Words.shorten(root.getMessage().replaceAll("\\s+", " ")) + ")";
        return new StemMapException("Cannot read " + name() + ": " + reason + ".", cause);
    }

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new StemMapException(
                    "Unknown encoding \"" + name + "\". Examples are UTF-8, UTF-16, windows-1252 and windows-1250.", e);
        }
    }

    private Charset detect(Consumer<String> notes) throws IOException {
        if (startsWith(0xFF, 0xFE, 0, 0)) return Charset.forName("UTF-32LE");
        if (startsWith(0, 0, 0xFE, 0xFF)) return Charset.forName("UTF-32BE");
        if (startsWith(0xFF, 0xFE) || zeros(1) > head.length / 4 && zeros(0) <= head.length / 50)
            return StandardCharsets.UTF_16LE;
        if (startsWith(0xFE, 0xFF) || zeros(0) > head.length / 4 && zeros(1) <= head.length / 50)
            return StandardCharsets.UTF_16BE;
        // Exports of fixed width may end a text with a stray zero byte. Binary files have many.
        StemMapException.require(
                zeros(0) + zeros(1) <= head.length / 100,
                name()
                        + " is not text. Stem Map reads CSV and other delimited text, .xlsx workbooks, Shapefile"
                        + " (.shp), GeoPackage, KML, GPX and GeoJSON.");
        try (Reader strict = new InputStreamReader(Files.newInputStream(path), StandardCharsets.UTF_8.newDecoder())) {
            strict.skip(Long.MAX_VALUE);
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            notes.accept(
                    name() + " is not UTF-8, and was read as windows-1252. If letters look wrong, give encoding=.");
            return Charset.forName("windows-1252");
        }
    }

    /** Counts the zero bytes at the even (0) or the odd (1) places of the head. */
    private int zeros(int parity) {
        int count = 0;
        for (int i = parity; i < head.length; i += 2) {
            if (head[i] == 0) count++;
        }
        return count;
    }
}
