package org.stemmap.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.stemmap.common.Limits;
import org.stemmap.common.StemMapException;

/** Draws a page with Java2D, for the screen, PNG and TIFF. */
final class PixelPen implements Pen {
    private final Graphics2D g;

    private PixelPen(Graphics2D g) {
        this.g = g;
    }

    static BufferedImage picture(Page page, double dotsPerInch) {
        double scale = page.pixelsAPoint(dotsPerInch);
        double pixels = page.width * page.height * scale * scale;
        StemMapException.require(
                pixels < 4e8, "That figure would have more than 400 million pixels. Give a smaller dpi= or width=.");
        Limits.memory(8 * pixels, "A figure of that many pixels");
        BufferedImage picture = new BufferedImage(
                page.pixelsWide(dotsPerInch), page.pixelsTall(dotsPerInch), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = picture.createGraphics();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, picture.getWidth(), picture.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
        try {
            page.replay(new PixelPen(g));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        g.dispose();
        return picture;
    }

    @Override
    public void fill(Shape shape, Color color) {
        g.setColor(color);
        g.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Line line) {
        g.setColor(line.color);
        g.setStroke(new BasicStroke(
                (float) line.width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                10,
                line.dashes.length == 0 ? null : line.dashes,
                0));
        g.draw(shape);
    }

    @Override
    public void picture(BufferedImage picture, Rectangle2D frame) {
        AffineTransform place = AffineTransform.getTranslateInstance(frame.getX(), frame.getY());
        place.scale(frame.getWidth() / picture.getWidth(), frame.getHeight() / picture.getHeight());
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture, place, null);
    }

    @Override
    public void text(Text text) {
        Shape outline = text.placement().createTransformedShape(Typeface.outline(text.words));
        fill(outline, Color.BLACK);
        if (text.type.bold) stroke(outline, new Line(Color.BLACK, Type.WEIGHT * text.type.size));
    }
}
