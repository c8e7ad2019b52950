package org.stemmap.io.geo;

import java.io.IOException;

/** TIFF's form of Lempel-Ziv-Welch: codes of 9 to 12 bits, highest bit first, which widen one code early. */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;

    private Lzw() {}

    /** Until the data or the room ends. An entry of the table is a stretch of what has been written already. */
    static void decode(byte[] packed, byte[] out) throws IOException {
        int[] starts = new int[4096];
        int[] lengths = new int[4096];
        int next = END + 1;
        int written = 0;
        int last = 0;
        long held = 0;
        int bits = 0;
        for (int at = 0; written < out.length; ) {
            // A TIFF's codes widen one entry before the table needs it, from 9 bits up to 12.
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(next + 1));
            for (; bits < width && at < packed.length; bits += 8) held = held << 8 | packed[at++] & 255;
            bits -= width;
            int code = bits < 0 ? END : (int) (held >> bits) & (1 << width) - 1;
            if (code == END) return;
            if (code == CLEAR) {
                next = END + 1;
                last = 0;
                continue;
            }
            if (last > 0 && next < starts.length) {
                starts[next] = written - last;
                lengths[next++] = last + 1;
            }
            if (code >= next) throw new IOException("its LZW data is broken");
            last = code < CLEAR ? 1 : Math.min(lengths[code], out.length - written);
            for (int k = 0; k < last; k++) out[written + k] = code < CLEAR ? (byte) code : out[starts[code] + k];
            written += last;
        }
    }
}
