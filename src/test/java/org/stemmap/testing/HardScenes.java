package org.stemmap.testing;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.generate.RegularModel;
import org.stemmap.stand.Positions;

/** Made-up aerial images of kinds that the shipped detector fails on. Each seed gives another stand and light. */
public enum HardScenes {
    /** Stars of fronds that overlap, over green undergrowth. */
    PALMS(0.1, 70, 0x3C5A2C),
    /** Tufts half a metre wide on bare soil, among stones. */
    SEEDLINGS(0.03, 44, 0x8C7458),
    /** Grey, forking branches over brown litter, with green shrubs that are no trees. */
    LEAFLESS(0.1, 56, 0x786448),
    /** Four bands of 16 bits. Blobs look alike in colour, and only the trees among them are bright in near-infrared. */
    INFRARED(0.2, 26, 0x968068);

    /** The side of a pixel, in metres. */
    public final double pixel;

    /** The least distance between trees, in pixels. */
    public final double spacing;

    private final int ground;

    /** An image, and its trees in pixels. */
    public record Scene(ImagePlus image, Positions trees) {}

    HardScenes(double pixel, double spacing, int ground) {
        this.pixel = pixel;
        this.spacing = spacing;
        this.ground = ground;
    }

    public Scene scene(int count, long seed) {
        int things = this == INFRARED ? 2 * count : count;
        int side = (int) (1.42 * spacing * Math.sqrt(things));
        Positions all = Stands.of(new RegularModel(spacing, 0, 0), Stands.square(side), things, seed)
                .positions();
        SplittableRandom random = new SplittableRandom(seed);
        BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setColor(new Color(ground));
        pen.fillRect(0, 0, side, side);
        for (int k = 0; k < 30 * count; k++) {
            Color blotch = lit(ground, random.nextDouble(0.8, 1.2));
            disc(
                    pen,
                    blotch,
                    random.nextDouble(side),
                    random.nextDouble(side),
                    spacing * random.nextDouble(0.03, 0.15));
        }
        for (int k = 0; k < count; k++) clutter(pen, random.nextDouble(side), random.nextDouble(side), random);
        for (int i = 0; i < things; i++) tree(pen, all.x(i), all.y(i), spacing * random.nextDouble(0.85, 1.15), random);
        pen.dispose();
        ColorProcessor colours = new ColorProcessor(picture);
        double light = random.nextDouble(0.85, 1.15);
        for (int k = 0; k < side * side; k++)
            colours.set(
                    k,
                    lit(colours.get(k), light * random.nextDouble(0.92, 1.08)).getRGB());
        if (this != INFRARED) return new Scene(new ImagePlus(name(), colours), all);
        Positions trees = all.select(IntStream.range(0, count).map(i -> 2 * i).toArray());
        return new Scene(withInfrared(colours, trees, random), trees);
    }

    private void clutter(Graphics2D pen, double x, double y, SplittableRandom random) {
        if (this == SEEDLINGS) disc(pen, lit(0x808078, random.nextDouble(0.5, 1.4)), x, y, random.nextDouble(3, 8));
        if (this == LEAFLESS && random.nextInt(3) == 0) disc(pen, lit(0x507038, 1), x, y, random.nextDouble(8, 16));
    }

    private void tree(Graphics2D pen, double x, double y, double size, SplittableRandom random) {
        double turn = random.nextDouble(2 * Math.PI);
        switch (this) {
            case PALMS -> {
                for (int k = 0; k < 36; k++) {
                    pen.setColor(k < 14 ? lit(0x142414, 1) : lit(0x5A8440, random.nextDouble(0.7, 1.3)));
                    ray(pen, x, y, turn + 2.4 * k, size * random.nextDouble(0.55, 0.8), 3.5);
                }
            }
            case SEEDLINGS -> {
                for (int k = 0; k < 7; k++) {
                    pen.setColor(lit(0x6C7C44, random.nextDouble(0.8, 1.2)));
                    ray(pen, x, y, turn + 2.4 * k, size * random.nextDouble(0.1, 0.2), 2.5);
                }
            }
            case LEAFLESS -> {
                pen.setColor(lit(0xA09890, random.nextDouble(0.85, 1.15)));
                for (int k = 0; k < 6; k++)
                    branch(pen, x, y, turn + k + random.nextDouble(0.5), 0.24 * size, 3, random);
            }
            default -> {
                disc(pen, lit(0x2D303C, 1), x + 0.12 * size, y + 0.12 * size, 0.36 * size);
                disc(pen, lit(0x699650, random.nextDouble(0.85, 1.1)), x, y, 0.36 * size);
            }
        }
    }

    private static void branch(
            Graphics2D pen, double x, double y, double angle, double length, int forks, SplittableRandom random) {
        ray(pen, x, y, angle, length, 0.7 * forks);
        for (int side = -1; side <= 1 && forks > 1; side += 2)
            branch(
                    pen,
                    x + length * Math.cos(angle),
                    y + length * Math.sin(angle),
                    angle + side * random.nextDouble(0.2, 0.6),
                    0.75 * length,
                    forks - 1,
                    random);
    }

    private ImagePlus withInfrared(ColorProcessor colours, Positions trees, SplittableRandom random) {
        int side = colours.getWidth();
        ImageStack bands = new ImageStack(side, side);
        for (int band = 1; band <= 3; band++) {
            ImageProcessor deep = colours.getChannel(band, null).convertToShortProcessor(false);
            deep.multiply(16);
            bands.addSlice(deep);
        }
        ShortProcessor infrared = new ShortProcessor(side, side);
        infrared.setColor(2500);
        infrared.fill();
        infrared.setColor(4500);
        int width = (int) (0.7 * spacing);
        for (int i = 0; i < trees.size(); i++)
            infrared.fillOval((int) trees.x(i) - width / 2, (int) trees.y(i) - width / 2, width, width);
        for (int k = 0; k < side * side; k++) infrared.set(k, infrared.get(k) + random.nextInt(600));
        bands.addSlice(infrared);
        ImagePlus image = new ImagePlus(name(), bands);
        image.setDimensions(4, 1, 1);
        return image;
    }

    private static void ray(Graphics2D pen, double x, double y, double angle, double length, double width) {
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        pen.draw(new Line2D.Double(x, y, x + length * Math.cos(angle), y + length * Math.sin(angle)));
    }

    private static void disc(Graphics2D pen, Color colour, double x, double y, double radius) {
        pen.setColor(colour);
        pen.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    private static Color lit(int colour, double light) {
        int shaded = 0;
        for (int shift = 0; shift < 24; shift += 8)
            shaded |= Numbers.clamp((int) ((colour >> shift & 255) * light), 0, 255) << shift;
        return new Color(shaded);
    }
}
