package org.stemmap.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.stemmap.stand.Bounds;
import org.stemmap.statistics.DensitySurface;

/** A density surface in shades, with coordinate axes and a colour bar. */
public final class SurfacePanel extends Panel {
    private static final int SHADES = 32;
    private static final int CELLS = 160;

    private final DensitySurface surface;

    public SurfacePanel(String headline, DensitySurface surface) {
        super(headline);
        this.surface = surface;
    }

    @Override
    double narrowest() {
        return 54 * MILLIMETRE;
    }

    @Override
    void draw(Drawing drawing, double width, Legend legend) {
        Bounds box = surface.map.plot().bounds();
        Axis up = Axis.upward(box.minY, box.maxY, Math.min(width, (width - 40) * box.height() / box.width()));
        double scale = Math.min((width - up.margin() - 3) / box.width(), 0.85 * width / box.height());
        Rectangle2D frame = new Rectangle2D.Double(up.margin(), 6, scale * box.width(), scale * box.height());
        shades(drawing, frame, scale * surface.pixel);
        drawing.stroke(
                MapPanel.outline(surface.map.plot(), (x, y) ->
                        new double[] {frame.getX() + scale * (x - box.minX), frame.getMaxY() - scale * (y - box.minY)}),
                Drawing.AXIS);
        up.drawBeside(drawing, frame, "y (" + surface.map.unit() + ")");
        Axis.across(box.minX, box.maxX, frame.getWidth())
                .drawBelow(drawing, frame, "x (" + surface.map.unit() + ")", width);
        Rectangle2D bar =
                new Rectangle2D.Double(frame.getX(), drawing.height + 3, Math.max(frame.getWidth(), 0.5 * width), 7);
        for (int shade = 0; shade < SHADES; shade++)
            drawing.fill(
                    new Rectangle2D.Double(
                            bar.getX() + bar.getWidth() * shade / SHADES,
                            bar.getY(),
                            bar.getWidth() * (SHADES - shade) / SHADES,
                            bar.getHeight()),
                    color(shade));
        Axis.across(0, surface.range.getMax(), bar.getWidth()).drawBelow(drawing, bar, surface.quantity, width);
    }

    /** Each shade is laid over all the lower ones, so that no seam shows between them. */
    private void shades(Drawing drawing, Rectangle2D frame, double pixel) {
        int step = (Math.max(surface.width, surface.height) - 1) / CELLS + 1;
        for (int shade = 0; shade < SHADES; shade++) {
            Path2D area = new Path2D.Float();
            for (int y = 0; y < surface.height; y += step) {
                for (int x = 0, start = -1; x < surface.width + step; x += step) {
                    boolean reached = x < surface.width && surface.at(x, y) >= surface.range.getMax() * shade / SHADES;
                    if (!reached && start >= 0)
                        area.append(
                                frame.createIntersection(new Rectangle2D.Double(
                                        frame.getX() + start * pixel,
                                        frame.getY() + y * pixel,
                                        (x - start) * pixel,
                                        1.2 * step * pixel)),
                                false);
                    start = !reached ? -1 : start < 0 ? x : start;
                }
            }
            if (area.getCurrentPoint() != null) drawing.fill(area, color(shade));
        }
    }

    private static Color color(int shade) {
        return StemColors.ramp((shade + 0.5) / SHADES);
    }
}
