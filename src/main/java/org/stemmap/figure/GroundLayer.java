package org.stemmap.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.stemmap.common.Fields;
import org.stemmap.stand.Positions;

/** What a map shows under its stems: outlined ground, such as openings, and a pale disc at each stem. Immutable. */
public final class GroundLayer {
    static final GroundLayer NONE = new GroundLayer("", Collections.emptyList(), false, 0);

    /** A yellow so pale that every stem shows on it, with an edge that stays visible in grey. */
    private static final Color SHADE = new Color(0xFFF4C2);

    private static final Color EDGE = new Color(0x8A7420);

    /** A disc is this share of its stem's colour, and the rest white. */
    private static final double DISC_TINT = 0.3;

    /** In points. A wider disc around a stem that is in view covers any frame. */
    private static final double WIDEST_DISC = 4000;

    private final String label;
    private final List<Positions> rings;
    private final boolean shaded;
    private final double discRadius;

    /**
     * Each ring ends with the corner that it begins with, and a hole winds against the ring around it. The radius is a
     * length on the ground, and 0 for no discs.
     */
    public GroundLayer(String label, List<Positions> rings, boolean shaded, double discRadius) {
        this.label = label;
        this.rings = new ArrayList<>(rings);
        this.shaded = shaded;
        this.discRadius = discRadius;
    }

    static GroundLayer read(Fields stored) {
        return new GroundLayer(
                stored.text("label"), Outline.ringsIn(stored), stored.isOn("shaded"), stored.number("disc"));
    }

    Fields stored() {
        return Outline.putRings(
                rings, new Fields().put("label", label).put("shaded", shaded).put("disc", discRadius));
    }

    /** On an image nothing is filled, since that would hide the ground. */
    void drawAreas(Slot slot, GroundFrame ground, boolean onImage) {
        if (rings.isEmpty()) return;
        Path2D path = Outline.path(rings, ground::toPage);
        boolean filled = shaded && !onImage;
        Color onPage = shaded ? EDGE : Color.GRAY;
        Pen.Line edge = onImage ? new Pen.Line(Color.YELLOW, 0.6) : new Pen.Line(onPage, 0.4);
        if (filled) slot.drawing.fill(ground.clip.area(path), SHADE);
        slot.drawing.stroke(ground.clip.line(path), edge);
        slot.legend.add(label, (page, x, y) -> {
            Shape sample = new Rectangle2D.Double(x - Legend.SAMPLE / 2, y - 3.5, Legend.SAMPLE, 7);
            if (filled) page.fill(sample, SHADE);
            page.stroke(sample, edge);
        });
    }

    /** Around the shown stems, whose positions are those on the page. */
    void drawDiscs(Drawing drawing, GroundFrame ground, Positions at, int[] shown, IntFunction<Color> colors) {
        double width = Math.min(WIDEST_DISC, 2 * discRadius * ground.scale);
        if (width <= 0) return;
        for (int stem : shown) {
            Shape disc = new Ellipse2D.Double(at.x(stem) - width / 2, at.y(stem) - width / 2, width, width);
            drawing.fill(ground.clip.area(disc), Palette.tint(colors.apply(stem), DISC_TINT));
        }
    }
}
