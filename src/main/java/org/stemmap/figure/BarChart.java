package org.stemmap.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stemmap.common.Fields;

/** An amount for each of a few named things, as bars that run to the right from 0. */
public final class BarChart extends Panel {
    static final String KIND = "bars";

    /** The distance from one bar to the next in points, where the page has room and where it has none. */
    private static final double PITCH = 16;

    private static final double LEAST_PITCH = 9;

    private final String title;
    private final String namesTitle;
    private final List<String> names;
    private final double[] amounts;

    /** The titles are those of the amounts and of the names. */
    public BarChart(String headline, String title, String namesTitle, List<String> names, double[] amounts) {
        super(headline);
        if (names.size() != amounts.length) throw new IllegalArgumentException("Each bar needs one name");
        this.title = title;
        this.namesTitle = namesTitle;
        this.names = new ArrayList<>(names);
        this.amounts = amounts.clone();
    }

    BarChart(Fields stored) {
        this(
                stored.text("headline"),
                stored.text("xlabel"),
                stored.text("ylabel"),
                stored.texts("names"),
                stored.numbers("amounts"));
    }

    @Override
    void store(Fields fields) {
        fields.put("kind", KIND)
                .put("xlabel", title)
                .put("ylabel", namesTitle)
                .put("names", names)
                .put("amounts", amounts);
    }

    @Override
    double narrowest(boolean close) {
        return 54 * MILLIMETRE;
    }

    @Override
    void draw(Slot slot) {
        if (!slot.axes.y.isOpen())
            slot.warnings.add("A chart of named bars has no numbers along y, so yrange is not used.");
        double pitch = Math.max(LEAST_PITCH, slot.squeeze * PITCH);
        double named = Math.min(
                0.4 * slot.width,
                names.stream().mapToDouble(Type.SMALL::width).max().orElse(0) + 1);
        List<String> side = Axis.wrapUpright(slot.axes.yLabel(namesTitle), pitch * names.size());
        double left = side.size() * Type.LABEL.leading() + named + 7;
        Rectangle2D frame = new Rectangle2D.Double(left, 4, slot.width - left - 5, pitch * names.size());
        double most = Arrays.stream(amounts).filter(Double::isFinite).max().orElse(0);
        double[] ends = slot.axes.x.or(0, most > 0 ? 1.05 * most : 1);
        Axis axis = Axis.across(ends[0], ends[1], frame.getWidth());
        Clip clip = new Clip(frame);
        Drawing drawing = slot.drawing;
        for (int k = 0; k < amounts.length; k++) {
            double y = frame.getY() + (k + 0.5) * pitch;
            drawing.text(Type.SMALL.abridged(names.get(k), named), left - 4, y + 2.5, Type.SMALL, 1);
            if (!(amounts[k] > 0)) continue;
            double from = left + frame.getWidth() * axis.share(0);
            double to = left + frame.getWidth() * axis.share(amounts[k]);
            Shape bar = clip.area(new Rectangle2D.Double(from, y - 0.35 * pitch, to - from, 0.7 * pitch));
            drawing.fill(bar, slot.look.palette.band());
            drawing.stroke(bar, new Pen.Line(slot.look.palette.ofPart(1).orElse(Color.GRAY), 0.4));
        }
        drawing.line(left, frame.getMaxY(), frame.getMaxX(), frame.getMaxY(), Drawing.AXIS);
        axis.drawBelow(drawing, frame, slot.axes.xLabel(title), slot.width);
        Axis.drawUpright(drawing, side, frame.getCenterY());
    }
}
