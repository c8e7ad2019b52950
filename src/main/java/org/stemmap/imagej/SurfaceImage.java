package org.stemmap.imagej;

import ij.ImagePlus;
import ij.gui.ImageRoi;
import ij.gui.Overlay;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.digitize.Homography;
import org.stemmap.figure.StemColors;
import org.stemmap.stand.Bounds;
import org.stemmap.statistics.DensitySurface;

/** A density surface as a calibrated 32-bit image, with a colour bar in its overlay. */
public final class SurfaceImage {
    private static final int BAR = 140;

    private SurfaceImage() {}

    public static ImagePlus of(String title, DensitySurface surface) {
        FloatProcessor pixels = new FloatProcessor(surface.width, surface.height);
        for (int k = 0; k < surface.width * surface.height; k++)
            pixels.setf(k, (float) surface.at(k % surface.width, k / surface.width));
        // ImageJ shows NaN in the first colour, which is kept for the ground outside the plot.
        int[] colors = IntStream.range(0, 256)
                .map(k -> k == 0
                        ? Color.WHITE.getRGB()
                        : StemColors.ramp(k / 255.0).getRGB())
                .toArray();
        pixels.setColorModel(new IndexColorModel(8, 256, colors, 0, false, -1, DataBuffer.TYPE_BYTE));
        pixels.setMinAndMax(-surface.range.getMax() / 200, surface.range.getMax());
        ImagePlus image = new ImagePlus(MapImage.recordable(title), pixels);
        Bounds box = surface.map.plot().bounds();
        new MapFrame(
                        MapFrame.Kind.REFERENCED,
                        Homography.northUp(surface.pixel, surface.pixel, box.minX, box.maxY),
                        surface.width,
                        surface.height)
                .calibrate(image, surface.map);
        image.getCalibration().setValueUnit(surface.quantity);
        ImageRoi bar = new ImageRoi(4, 4, bar(surface));
        bar.setName("colour bar");
        bar.setOpacity(0.9);
        image.setOverlay(new Overlay(bar));
        return image;
    }

    private static BufferedImage bar(DensitySurface surface) {
        BufferedImage picture = Pictures.blank(BAR + 10, 38);
        Graphics2D g = Pictures.smooth(picture.createGraphics());
        for (int x = 0; x < BAR; x++) {
            g.setColor(StemColors.ramp(x / (BAR - 1.0)));
            g.fillRect(5 + x, 15, 1, 9);
        }
        if (Pictures.HAS_FONTS) {
            String most = Numbers.brief(surface.range.getMax());
            g.setColor(Color.BLACK);
            g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
            g.drawString(surface.quantity.replace(" per hectare", "/ha"), 5, 11);
            g.drawString("0", 5, 35);
            g.drawString(most, 5 + BAR - g.getFontMetrics().stringWidth(most), 35);
        }
        g.dispose();
        return picture;
    }
}
