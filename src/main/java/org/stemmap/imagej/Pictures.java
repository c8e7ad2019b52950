package org.stemmap.imagej;

import ij.gui.Roi;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.List;

/** Maps with their overlays as plain pictures, for previews and for an image with its stems. */
public final class Pictures {
    /** A server's Java may have no fonts at all. Maps on images then have no labels. */
    public static final boolean HAS_FONTS = hasFonts();

    private Pictures() {}

    public static BufferedImage of(MapDocument page) {
        return paint(MapImage.blankPage(page.frame).createImage(), page.frame, MapOverlay.of(page, stem -> true), 1);
    }

    /** The image as it is shown, reduced where a side is longer than {@code most}. */
    public static BufferedImage of(MapImage holder, int most) {
        return of(holder, holder.document(), most);
    }

    /** The image under another map than its own, as for a preview. */
    public static BufferedImage of(MapImage holder, MapDocument document, int most) {
        if (!document.frame.fits(holder.image)) return of(MapDocument.onPage(document.map, document.style));
        double scale = Math.min(1, most / (double) Math.max(document.frame.width, document.frame.height));
        return paint(holder.image.getImage(), document.frame, MapOverlay.of(document, stem -> true), scale);
    }

    static BufferedImage paint(Image backdrop, MapFrame frame, List<Roi> rois, double scale) {
        BufferedImage picture = blank((int) Math.ceil(frame.width * scale), (int) Math.ceil(frame.height * scale));
        Graphics2D g = smooth(picture.createGraphics());
        g.scale(scale, scale);
        g.drawImage(backdrop, 0, 0, null);
        rois.forEach(roi -> roi.drawOverlay(g));
        g.dispose();
        return picture;
    }

    /** The picture shrunk to fit a box, by averaging. */
    public static BufferedImage fitted(BufferedImage picture, int width, int height) {
        double scale =
                Math.min(1, Math.min(width / (double) picture.getWidth(), height / (double) picture.getHeight()));
        ImageProcessor pixels = new ColorProcessor(picture);
        pixels.setInterpolationMethod(ImageProcessor.BILINEAR);
        return pixels.resize(
                        Math.max(1, (int) (picture.getWidth() * scale)),
                        Math.max(1, (int) (picture.getHeight() * scale)),
                        true)
                .getBufferedImage();
    }

    static BufferedImage blank(int width, int height) {
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Arrays.fill(((DataBufferInt) picture.getRaster().getDataBuffer()).getData(), Color.WHITE.getRGB());
        return picture;
    }

    static Graphics2D smooth(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return g;
    }

    private static boolean hasFonts() {
        try {
            return blank(1, 1).createGraphics().getFontMetrics().stringWidth("x") > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }
}
