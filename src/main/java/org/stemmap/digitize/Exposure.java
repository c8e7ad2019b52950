package org.stemmap.digitize;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.stemmap.common.Numbers;

/**
 * How bright and how varied each band of a whole image is, as shares of white. From that it makes what the crown
 * networks read. One gets the bands as they are. The other gets them less their means, over their spreads, and with
 * the hue made stronger, so that haze and exposure do not matter. The first three bands are red, green and blue.
 * Immutable.
 */
final class Exposure {
    /** It keeps the grain of an even lawn or lake from being blown up. */
    private static final double LEAST_SPREAD = 0.04;

    private static final double HUE_GAIN = 3;

    private final double[] means;
    /** The standard deviation of each band. Red, green and blue all have that of their grey. */
    private final double[] spreads;

    Exposure(double[] means, double[] spreads) {
        this.means = means.clone();
        this.spreads = spreads.clone();
    }

    static Exposure read(DataInput in, int bands) throws IOException {
        double[] means = new double[bands];
        double[] spreads = new double[bands];
        for (int band = 0; band < bands; band++) {
            means[band] = in.readDouble();
            spreads[band] = in.readDouble();
            if (!Double.isFinite(means[band] + spreads[band]) || spreads[band] < 0)
                throw new IOException("a patch's colours are out of range");
        }
        return new Exposure(means, spreads);
    }

    void write(DataOutput out) throws IOException {
        for (int band = 0; band < means.length; band++) {
            out.writeDouble(means[band]);
            out.writeDouble(spreads[band]);
        }
    }

    double spread(int band) {
        return spreads[band];
    }

    /**
     * The first network's planes and then the second's, from bands that are shares of white, or NaN for no data.
     * Ground without data is 0, and so is the padding on the right and below that fills the network's grid.
     */
    Plane[] inputs(Plane[] bands) {
        int count = bands.length;
        int width = bands[0].width;
        int paddedWidth = width + Math.floorMod(-width, CrownNetwork.GRID);
        int paddedHeight = bands[0].height + Math.floorMod(-bands[0].height, CrownNetwork.GRID);
        Plane[] planes = new Plane[2 * count];
        Arrays.setAll(planes, c -> new Plane(paddedWidth, paddedHeight));
        double meanGrey = (means[0] + means[1] + means[2]) / 3;
        for (int i = 0; i < bands[0].values.length; i++) {
            double grey = (bands[0].values[i] + bands[1].values[i] + bands[2].values[i]) / 3.0 - meanGrey;
            if (Double.isNaN(grey)) continue;
            int at = i / width * paddedWidth + i % width;
            for (int c = 0; c < count; c++) {
                float value = bands[c].values[i];
                if (Float.isNaN(value)) continue;
                double centred = c < 3 ? grey + HUE_GAIN * (value - means[c] - grey) : value - means[c];
                planes[c].values[at] = (float) (4 * (Numbers.clamp(value, 0, 1) - 0.5));
                planes[count + c].values[at] = (float) (centred / (spreads[c] + LEAST_SPREAD));
            }
        }
        return planes;
    }
}
