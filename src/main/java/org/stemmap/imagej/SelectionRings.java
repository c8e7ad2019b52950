package org.stemmap.imagej;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.util.BitSet;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Positions;

/** Rings around the selected stems. They are black and yellow, to show on a white page and on a dark picture. */
final class SelectionRings extends ScreenRoi {
    private static final long serialVersionUID = 1L;

    /** More rings than this would merge and make the map slow to pan, so each stem then gets a dot. */
    private static final int MOST_RINGS = 3000;

    private static final Color YELLOW = new Color(0xFFE100);

    private final double[] xs;
    private final double[] ys;
    private final double[] diameters;

    SelectionRings(MapDocument document, BitSet stems) {
        super(document.frame);
        int[] chosen = stems.stream().toArray();
        Positions pixels = document.map.positions().select(chosen).map(document.frame.mapping::toPixel);
        Symbols symbols = document.symbols();
        xs = pixels.xs();
        ys = pixels.ys();
        diameters = stems.stream().mapToDouble(symbols::diameter).toArray();
    }

    @Override
    void paint(Graphics2D g, Rectangle view, double zoom) {
        if (xs.length <= MOST_RINGS) Pictures.smooth(g);
        for (int k = 0; k < xs.length; k++) {
            double x = (xs[k] - view.x) * zoom;
            double y = (ys[k] - view.y) * zoom;
            if (xs.length <= MOST_RINGS) ring(g, x, y, diameters[k] * zoom / 2 + 4);
            else {
                g.setColor(Color.MAGENTA);
                g.fillRect((int) x - 1, (int) y - 1, 2, 2);
            }
        }
    }

    private static void ring(Graphics2D g, double x, double y, double radius) {
        Ellipse2D ring = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        g.setColor(Color.BLACK);
        g.setStroke(new BasicStroke(4));
        g.draw(ring);
        g.setColor(YELLOW);
        g.setStroke(new BasicStroke(2));
        g.draw(ring);
    }
}
