package org.stemmap.io.geo;

import java.awt.Rectangle;

/**
 * Gathers runs of samples into one array for each band: of a window of the image, and averaged over squares of its
 * pixels.
 */
final class Planes {
    final int width;
    final int height;
    private final Rectangle window;
    private final int step;

    /** Only one of the two is used. Bytes serve where samples are bytes and none are averaged. */
    private final byte[][] bytes;

    private final float[][] floats;

    Planes(Rectangle window, int step, int count, boolean ofBytes) {
        this.window = window;
        this.step = step;
        width = window.width / step;
        height = window.height / step;
        bytes = ofBytes && step == 1 ? new byte[count][width * height] : null;
        floats = bytes == null ? new float[count][width * height] : null;
    }

    void add(int plane, int x, int y, double[] values, int count) {
        if (y < window.y || y >= window.y + height * step) return;
        int row = (y - window.y) / step * width;
        float share = 1f / (step * step);
        for (int k = Math.max(0, window.x - x); k < Math.min(count, window.x + width * step - x); k++) {
            if (bytes != null) bytes[plane][row + x + k - window.x] = (byte) (int) values[k];
            else floats[plane][row + (x + k - window.x) / step] += share * (float) values[k];
        }
    }

    float get(int plane, int pixel) {
        return bytes != null ? bytes[plane][pixel] & 255 : floats[plane][pixel];
    }
}
