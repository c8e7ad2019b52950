package org.stemmap.window;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import javax.swing.JComponent;
import org.stemmap.figure.Figure;
import org.stemmap.figure.Look;

/** A figure at the width of its pane, or a few words in its place. */
final class FigurePicture extends JComponent {
    private static final long serialVersionUID = 1L;

    /** The figure is laid out as for one column of a journal, which suits a tab's width. */
    private static final double MILLIMETRES = 85;

    private static final double SMALL_MILLIMETRES = 55;

    /** Twice what the tab needs, so that it is sharp on a screen at double scale. */
    private static final double DOTS_PER_INCH = 210;

    private transient BufferedImage pixels;
    private String words = "";

    /** Draws a figure for this component. That takes a moment, so it is not for the event thread. */
    static BufferedImage draw(Figure figure) {
        return figure.at(MILLIMETRES).pixels(DOTS_PER_INCH);
    }

    /** As {@link #draw}, for a narrow place beside a table that says what the headline would. */
    static BufferedImage drawSmall(Figure figure) {
        return figure.bare()
                .at(SMALL_MILLIMETRES, new Look().showing(Look.Element.HEADLINE, false))
                .pixels(DOTS_PER_INCH);
    }

    /** The figure is null where there are only the words. */
    void show(BufferedImage figure, String instead) {
        pixels = figure;
        words = instead;
        revalidate();
        repaint();
    }

    @Override
    public Dimension getPreferredSize() {
        int width = getParent().getWidth();
        return new Dimension(1, pixels == null ? 1 : pixels.getHeight() * width / pixels.getWidth());
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics;
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setColor(Color.GRAY);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.drawString(words, 10, 24);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        if (pixels != null)
            g.drawImage(pixels, 0, 0, getWidth(), pixels.getHeight() * getWidth() / pixels.getWidth(), null);
    }
}
