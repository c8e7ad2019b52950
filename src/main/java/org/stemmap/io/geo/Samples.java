package org.stemmap.io.geo;

import java.awt.Rectangle;
import java.io.IOException;
import org.stemmap.common.Progress;

/** The samples of an image, which are handed over a run at a time and in any order, so that the whole is never held. */
interface Samples {
    /** Takes a run of one band's row. The array is used again. */
    interface Sink {
        void run(int band, int x, int y, double[] values, int count);
    }

    int width();

    int height();

    int bands();

    boolean areBytes();

    /** Colours as 0xRRGGBB where the samples are indices into a palette; else empty. */
    int[] palette();

    /** Hands over at least those in the window. Parts that the file leaves out have the value given. */
    void read(Rectangle window, double absent, Sink sink, Progress progress) throws IOException;
}
