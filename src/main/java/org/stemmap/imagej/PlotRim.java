package org.stemmap.imagej;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.stemmap.figure.MapPanel;

/** Previews of a picture in which the plot stands out, however much the picture is reduced and whatever its colours. */
public final class PlotRim {
    /** The longer side of a preview, in pixels. */
    private static final int SIDE = 420;

    private static final Color SHADE = new Color(0, 0, 0, 110);

    private PlotRim() {}

    /** The image with the map's stems. The ground outside the plot is shaded, behind a yellow line edged in black. */
    public static BufferedImage preview(MapImage holder, MapDocument document) {
        BufferedImage picture = Pictures.of(holder, document, SIDE);
        if (document.frame.isPage() || !document.frame.fits(holder.image)) return picture;
        double scale = picture.getWidth() / (double) document.frame.width;
        Shape outline = AffineTransform.getScaleInstance(scale, scale)
                .createTransformedShape(MapPanel.outline(document.map.plot(), document.frame.mapping::toPixel));
        Area outside = new Area(new Rectangle2D.Double(0, 0, picture.getWidth(), picture.getHeight()));
        outside.subtract(new Area(outline));
        Graphics2D g = Pictures.smooth(picture.createGraphics());
        g.setColor(SHADE);
        g.fill(outside);
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(outline);
        g.setColor(Color.YELLOW);
        g.setStroke(new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(outline);
        g.dispose();
        return picture;
    }
}
