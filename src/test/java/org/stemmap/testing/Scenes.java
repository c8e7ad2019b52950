package org.stemmap.testing;

import ij.ImagePlus;
import ij.plugin.filter.GaussianBlur;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import javax.imageio.ImageIO;
import org.stemmap.common.Numbers;
import org.stemmap.digitize.Homography;
import org.stemmap.neighbors.NearestStems;
import org.stemmap.stand.Positions;

/** Synthetic images of stands whose stems are known. */
public final class Scenes {
    private Scenes() {}
    /** Green, sunlit crowns with their shadows on brown ground. The centres are in pixels. */
    public static ColorProcessor aerial(Positions centres, int side, double crown) {
        ColorProcessor image = new ColorProcessor(side, side);
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < side * side; i++) image.set(i, shade(150, 128, 104, 0.92 + 0.16 * random.nextDouble()));
        for (boolean shadow : new boolean[] {true, false}) {
            for (int i = 0; i < centres.size(); i++) {
                double radius = crown / 2 * (0.85 + 0.3 * (i * 0.618 % 1));
                double cx = centres.x(i) + (shadow ? 0.5 * radius : 0);
                double cy = centres.y(i) + (shadow ? 0.5 * radius : 0);
                for (int y = (int) (cy - radius); y <= cy + radius; y++) {
                    for (int x = (int) (cx - radius); x <= cx + radius; x++) {
                        double away = Math.hypot(x + 0.5 - cx, y + 0.5 - cy) / radius;
                        if (away < 1)
                            image.putPixel(
                                    x,
                                    y,
                                    shadow
                                            ? shade(45, 48, 60, 1)
                                            : shade(
                                                    105,
                                                    150,
                                                    80,
                                                    (1.1 - 0.45 * away * away) * (0.8 + 0.4 * random.nextDouble())));
                    }
                }
            }
        }
        return image;
    }

    /**
     * Smooth crowns of one colour on ground of another, with no shadows. Their edge blends over this share of the
     * radius.
     */
    public static ColorProcessor plain(
            Positions centres, int side, double crown, Color leaves, Color ground, double blend, double noise) {
        ColorProcessor image = new ColorProcessor(side, side);
        NearestStems near = new NearestStems(centres);
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < side * side; k++) {
            double share = Numbers.clamp(
                    0.5 + (1 - near.distance(k % side + 0.5, k / side + 0.5, -1) / (crown / 2)) / blend, 0, 1);
            int rgb = 0;
            for (int shift = 0; shift < 24; shift += 8)
                rgb |= (int) Numbers.clamp(
                                share * (leaves.getRGB() >> shift & 255)
                                        + (1 - share) * (ground.getRGB() >> shift & 255)
                                        + noise * random.nextGaussian(),
                                0,
                                255)
                        << shift;
            image.set(k, rgb);
        }
        return image;
    }

    private static int shade(int red, int green, int blue, double light) {
        return (int) (red * light) << 16 | (int) (green * light) << 8 | (int) (blue * light);
    }
    /** Cones of the given heights, falling 1.5 a pixel. */
    public static FloatProcessor canopy(Positions tops, IntToDoubleFunction height, int side) {
        FloatProcessor image = new FloatProcessor(side, side);
        NearestStems near = new NearestStems(tops);
        for (int k = 0; k < side * side; k++) {
            double x = k % side + 0.5;
            double y = k / side + 0.5;
            for (int i : near.nearest(x, y, -1, 4))
                image.setf(k, (float) Math.max(
                        image.getf(k), height.applyAsDouble(i) - 1.5 * Math.hypot(x - tops.x(i), y - tops.y(i))));
        }
        return image;
    }
    /** A picture as a phone would take it: seen through the view, blurred, lit from one side, and saved as JPEG. */
    public static ImagePlus photographed(BufferedImage picture, Homography view, int side, double blur)
            throws IOException {
        ColorProcessor paper = new ColorProcessor(picture);
        ColorProcessor photo = new ColorProcessor(side, side);
        for (int k = 0; k < side * side; k++) {
            double[] at = view.toGround(k % side + 0.5, k / side + 0.5);
            boolean on = at[0] > 1 && at[1] > 1 && at[0] < paper.getWidth() - 2 && at[1] < paper.getHeight() - 2;
            int rgb = on ? paper.getInterpolatedRGBPixel(at[0] - 0.5, at[1] - 0.5) : 0xFFFFFF;
            photo.set(k, shade(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 1 - 0.45 * (k % side) / side));
        }
        new GaussianBlur().blurGaussian(photo, blur);
        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        ImageIO.write(photo.getBufferedImage(), "jpg", jpeg);
        return new ImagePlus("photo", ImageIO.read(new ByteArrayInputStream(jpeg.toByteArray())));
    }
}
