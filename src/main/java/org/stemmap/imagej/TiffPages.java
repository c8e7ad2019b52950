package org.stemmap.imagej;

import ij.io.FileInfo;
import ij.io.RandomAccessStream;
import ij.io.TiffDecoder;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** ImageJ's reading of a TIFF's headers, made to stop at the file's end: a damaged count would keep it going. */
final class TiffPages extends TiffDecoder {
    private TiffPages(Path file, RandomAccessFile bytes) {
        super("", file.toString());
        in = new RandomAccessStream(bytes);
    }

    /** None where the file is no TIFF. */
    static FileInfo[] of(Path file) throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r") {
            @Override
            public int read() throws IOException {
                int next = super.read();
                if (next < 0) throw new EOFException();
                return next;
            }
        }) {
            FileInfo[] pages = new TiffPages(file, bytes).getTiffInfo();
            return pages == null ? new FileInfo[0] : pages;
        } catch (RuntimeException e) {
            throw new IOException(e);
        }
    }
}
