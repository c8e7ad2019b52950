package org.stemmap.figure;

import org.stemmap.common.StemMapException;

/** How a map is drawn. Each mark is named, or is {@link #AUTO} or {@link #NONE}. Immutable. */
public final class MapStyle {
    public static final String AUTO = "auto";
    public static final String NONE = "none";
    public static final int USUAL_PIXELS = 560;
    public static final MapStyle USUAL = new MapStyle(AUTO, AUTO, AUTO, 0, true, USUAL_PIXELS);

    public final String type;
    public final String color;
    public final String size;
    /** The diameter of a symbol in pixels; 0 to suit the density. */
    public final double symbol;

    public final boolean legend;
    /** The height of the plot on a page. */
    public final int pixels;

    public MapStyle(String type, String color, String size, double symbol, boolean legend, int pixels) {
        StemMapException.require(
                pixels >= 200 && pixels <= 6000, "pixels must be from 200 to 6,000, but is " + pixels + ".");
        this.type = type;
        this.color = color;
        this.size = size;
        this.symbol = symbol;
        this.legend = legend;
        this.pixels = pixels;
    }

    public MapStyle coloredBy(String mark) {
        return new MapStyle(type, mark, size, symbol, legend, pixels);
    }

    public double zoom() {
        return pixels / (double) USUAL_PIXELS;
    }
}
