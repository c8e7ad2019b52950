package org.stemmap.imagej;

import ij.gui.ImageCanvas;
import ij.gui.OvalRoi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import org.stemmap.common.Numbers;

/** A stem's symbol. To ImageJ and in a TIFF it is an oval, but it draws itself without rounding to whole pixels. */
final class StemRoi extends OvalRoi {
    private static final long serialVersionUID = 1L;

    /** A dot has this radius on the screen, and would fill a ring that is narrower than the second, in pixels. */
    private static final double DOT_RADIUS = 2.5;

    private static final double SMALLEST_DOTTED = 14;

    /** An ROI of ImageJ's has an outline or a fill, never both, so the tint within an outline is kept here. */
    private final Color tint;

    /** Whether it is a crown's ring on a picture, which gets a bolder line and a dot, to show among the leaves. */
    private boolean onCanopy;

    /**
     * An open symbol's ring lies within its diameter. One drawn to scale is a thin outline, tinted unless it is open.
     */
    StemRoi(double x, double y, double diameter, Color color, boolean open, boolean toScale) {
        super(x - diameter / 2, y - diameter / 2, diameter, diameter);
        if (open || toScale) {
            setStrokeColor(color);
            setStrokeWidth(toScale ? Numbers.clamp(diameter / 30, 1, 4) : diameter / 6.5);
        }
        if (!open && !toScale) setFillColor(color);
        tint = toScale && !open ? new Color(color.getRed(), color.getGreen(), color.getBlue(), 40) : null;
    }

    /** The same symbol, as a ring on a picture. */
    StemRoi onCanopy() {
        onCanopy = true;
        // The grey of stems with no species would be lost among shadows.
        if (strokeColor.getRed() == strokeColor.getGreen() && strokeColor.getGreen() == strokeColor.getBlue())
            setStrokeColor(Color.WHITE);
        return this;
    }

    @Override
    public void draw(Graphics graphics) {
        draw(graphics, ic);
    }

    /** The canvas is null where the symbol is drawn at the image's own size. */
    void draw(Graphics graphics, ImageCanvas canvas) {
        Rectangle view = canvas == null ? new Rectangle() : canvas.getSrcRect();
        double zoom = canvas == null ? 1 : canvas.getMagnification();
        Rectangle2D box = getFloatBounds();
        // The canvas on which ImageJ flattens an image has an empty view.
        if (!view.isEmpty() && !view.intersects(box)) return;
        Graphics2D g = Pictures.smooth((Graphics2D) graphics.create());
        double line = strokeColor == null ? 0 : getStrokeWidth() * zoom;
        double diameter = Math.max(1.5, box.getWidth() * zoom - line);
        Shape disc = new Ellipse2D.Double(
                (box.getCenterX() - view.x) * zoom - diameter / 2,
                (box.getCenterY() - view.y) * zoom - diameter / 2,
                diameter,
                diameter);
        if (fillColor != null || tint != null) {
            g.setColor(fillColor != null ? fillColor : tint);
            g.fill(disc);
        }
        if (strokeColor != null) {
            g.setColor(strokeColor);
            // In a reduced picture, such as a preview, a line in proportion would be too faint to see.
            double reduced = g.getTransform().getScaleX();
            double thinnest = onCanopy || reduced < 1 ? 1.5 / Math.min(1, reduced) : 0.7;
            // A tree that was added by hand has no crown, and only a speck for a ring.
            boolean isSpeck = box.getWidth() < SMALLEST_DOTTED;
            g.setStroke(new BasicStroke((float) Math.max(thinnest, line)));
            g.draw(disc);
            if (onCanopy && (diameter * reduced > SMALLEST_DOTTED || isSpeck && zoom * reduced >= 0.5))
                dot(g, disc.getBounds2D(), 1 / Math.min(1, reduced));
        }
        g.dispose();
    }

    /** A dot in the symbol's colour with a black rim, which no ground can hide. The pixel is one of the screen's. */
    private void dot(Graphics2D g, Rectangle2D ring, double pixel) {
        for (double radius : new double[] {DOT_RADIUS + 1, DOT_RADIUS}) {
            double size = radius * pixel;
            g.setColor(radius > DOT_RADIUS ? Color.BLACK : strokeColor);
            g.fill(new Ellipse2D.Double(ring.getCenterX() - size, ring.getCenterY() - size, 2 * size, 2 * size));
        }
    }
}
