package org.stemmap.imagej;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.awt.ShapeWriter;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Positions;
import org.stemmap.structure.Marking;
import org.stemmap.structure.Openings;

/** A marking on the map: a cross on each tree to cut, over the clumps and the openings of the stand that is left. */
final class MarkingLayer extends ScreenRoi {
    private static final long serialVersionUID = 1L;

    /** With more symbols than this in view, painting would make the map slow to pan. Zooming in shows them again. */
    private static final int MOST_IN_VIEW = 5000;

    private static final Color CROSS = new Color(0xE00000);
    private static final Color CLUMP = new Color(0, 114, 178, 45);
    private static final Color OPEN = new Color(240, 190, 0, 70);
    private static final Color OPEN_EDGE = new Color(0xB07800);

    /** All positions and lengths are in the image's pixels. */
    private final transient Positions cut;

    private final double[] cutDiameters;

    /** Discs of half the clump distance around these stems touch just where the stems are in one clump. */
    private final transient Positions clumped;

    /** The stems that the marking's figures leave out, as dead or fallen. */
    private final transient Positions dead;

    private final double[] deadDiameters;
    private final double clumpRadius;
    private final Path2D.Double openings = new Path2D.Double(Path2D.WIND_EVEN_ODD);

    /** With no marking, only the crosses are drawn. */
    MarkingLayer(MapDocument document, BitSet toCut, Optional<Marking> marking) {
        super(document.frame);
        Positions pixels = document.pixels();
        Symbols symbols = document.symbols();
        cut = pixels.select(toCut.stream().toArray());
        cutDiameters = toCut.stream().mapToDouble(symbols::diameter).toArray();
        BitSet apart = new BitSet();
        marking.ifPresent(known -> {
            apart.set(0, pixels.size());
            Arrays.stream(known.before.stems()).forEach(apart::clear);
        });
        dead = pixels.select(apart.stream().toArray());
        deadDiameters = apart.stream().mapToDouble(symbols::diameter).toArray();
        clumped = pixels.select(marking.map(known -> inClumps(known.left)).orElse(new int[0]));
        clumpRadius = marking.map(known -> known.spacing.distance / 2).orElse(0.0)
                / document.frame.pixelSize(document.map.plot());
        marking.flatMap(known -> known.left.openings).ifPresent(open -> trace(open, document.frame));
    }

    /** The stems that are not single trees. */
    private static int[] inClumps(Marking.Part part) {
        int[] stems = part.stems();
        BitSet clumped = new BitSet();
        part.clumps.ifPresent(clumps -> {
            for (int k = 0; k < stems.length; k++) clumped.set(stems[k], clumps.size(clumps.clumpOf(k)) > 1);
        });
        return clumped.stream().toArray();
    }

    private void trace(Openings open, MapFrame frame) {
        ShapeWriter writer = new ShapeWriter((ground, pixel) -> {
            double[] at = frame.mapping.toPixel(ground.x, ground.y);
            pixel.setLocation(at[0], at[1]);
        });
        // Openings come largest first, and those after the first thousands are specks.
        for (int k = 0; k < Math.min(open.count(), MOST_IN_VIEW); k++)
            openings.append(writer.toShape(open.outline(k)), false);
    }

    @Override
    void paint(Graphics2D g, Rectangle view, double zoom) {
        Pictures.smooth(g);
        AffineTransform toScreen = AffineTransform.getScaleInstance(zoom, zoom);
        toScreen.translate(-view.x, -view.y);
        Path2D discs = new Path2D.Double(Path2D.WIND_NON_ZERO);
        int[] near = inView(clumped, view, clumpRadius);
        for (int k = 0; k < near.length && near.length <= MOST_IN_VIEW; k++) {
            double left = clumped.x(near[k]) - clumpRadius;
            double top = clumped.y(near[k]) - clumpRadius;
            discs.append(new Ellipse2D.Double(left, top, 2 * clumpRadius, 2 * clumpRadius), false);
        }
        g.setColor(CLUMP);
        g.fill(toScreen.createTransformedShape(discs));
        Shape open = toScreen.createTransformedShape(openings);
        g.setColor(OPEN);
        g.fill(open);
        g.setColor(OPEN_EDGE);
        g.draw(open);
        g.setColor(Color.WHITE);
        for (int k : inView(dead, view, 0)) {
            double hole = 0.3 * deadDiameters[k];
            g.fill(toScreen.createTransformedShape(
                    new Ellipse2D.Double(dead.x(k) - hole, dead.y(k) - hole, 2 * hole, 2 * hole)));
        }
        paintCrosses(g, view, zoom);
    }

    private void paintCrosses(Graphics2D g, Rectangle view, double zoom) {
        int[] near = inView(cut, view, 0);
        for (int k : near) {
            double x = (cut.x(k) - view.x) * zoom;
            double y = (cut.y(k) - view.y) * zoom;
            if (near.length > MOST_IN_VIEW) {
                g.setColor(CROSS);
                g.fillRect((int) x - 1, (int) y - 1, 2, 2);
                continue;
            }
            double arm = Math.max(4, 0.35 * cutDiameters[k] * zoom + 2);
            Path2D cross = new Path2D.Double();
            for (int way : new int[] {-1, 1}) {
                cross.moveTo(x - arm, y - way * arm);
                cross.lineTo(x + arm, y + way * arm);
            }
            g.setColor(Color.WHITE);
            g.setStroke(new BasicStroke(4));
            g.draw(cross);
            g.setColor(CROSS);
            g.setStroke(new BasicStroke(2));
            g.draw(cross);
        }
    }

    private static int[] inView(Positions at, Rectangle view, double margin) {
        return IntStream.range(0, at.size())
                .filter(k -> view.intersects(at.x(k) - margin, at.y(k) - margin, 2 * margin + 1, 2 * margin + 1))
                .toArray();
    }
}
