package org.stemmap.imagej;

import ij.gui.Roi;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;

/** A drawing that belongs to the screen alone: to a TIFF it is an invisible rectangle, and Flatten leaves it out. */
abstract class ScreenRoi extends Roi {
    private static final long serialVersionUID = 1L;

    ScreenRoi(MapFrame frame) {
        super(0, 0, frame.width, frame.height);
        // A colour of all zeros would be stored as none.
        setStrokeColor(new Color(0, 0, 0, 1));
    }

    /** The view is the part of the image that is on the screen, and the zoom is screen pixels for one of the image. */
    abstract void paint(Graphics2D g, Rectangle view, double zoom);

    @Override
    public final void draw(Graphics graphics) {
        if (ic == null || ic.getSrcRect().isEmpty()) return;
        Graphics2D g = (Graphics2D) graphics.create();
        paint(g, ic.getSrcRect(), ic.getMagnification());
        g.dispose();
    }
}
