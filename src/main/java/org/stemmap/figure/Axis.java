package org.stemmap.figure;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.stemmap.common.Numbers;

/** A range of values with round ticks, laid along a length of the page. Immutable. */
final class Axis {
    final double low;
    final double high;
    private final double step;

    /** Ticks are at least so far apart, in values. */
    Axis(double low, double high, double apart) {
        this.low = low;
        this.high = high;
        step = DoubleStream.of(1, 2, 2.5, 5)
                .map(times -> Numbers.roundStep(times * apart))
                .filter(round -> round >= 0.999 * apart)
                .findFirst()
                .getAsDouble();
    }

    /** With as many ticks as their labels leave room for, side by side along this length. */
    static Axis across(double low, double high, double length) {
        Axis axis = new Axis(low, high, (high - low) / Math.min(7, length / 24));
        while (axis.widest() + 6 > length * axis.step / (high - low) && axis.ticks().length > 1)
            axis = new Axis(low, high, 1.1 * axis.step);
        return axis;
    }

    static Axis upward(double low, double high, double length) {
        return new Axis(low, high, (high - low) / Numbers.clamp(length / 17, 4, 7));
    }

    double[] ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-6), (long) Math.floor(high / step + 1e-6))
                .mapToDouble(k -> k * step)
                .toArray();
    }

    /** All ticks have the same decimals, and a true minus sign. */
    String label(double tick) {
        int decimals = Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9));
        return BigDecimal.valueOf(tick)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString()
                .replace('-', '\u2212');
    }

    double widest() {
        return Arrays.stream(ticks())
                .map(tick -> Type.SMALL.width(label(tick)))
                .max()
                .orElse(0);
    }

    double share(double value) {
        return (value - low) / (high - low);
    }

    /** Ticks, their labels and the title under a frame. Labels stay within the panel's width. */
    void drawBelow(Drawing drawing, Rectangle2D frame, String title, double width) {
        for (double tick : ticks()) {
            double x = frame.getX() + frame.getWidth() * share(tick);
            double half = Type.SMALL.width(label(tick)) / 2;
            drawing.line(x, frame.getMaxY(), x, frame.getMaxY() + 2.5, Drawing.AXIS);
            if (x + half <= width + 3 && x >= half)
                drawing.text(label(tick), x, frame.getMaxY() + 10.5, Type.SMALL, 0.5);
        }
        drawing.text(
                Type.LABEL.fitted(title, frame.getWidth() + 10),
                frame.getCenterX(),
                frame.getMaxY() + 21,
                Type.LABEL,
                0.5);
        drawing.height = frame.getMaxY() + 25;
    }

    /** The room that {@link #drawBeside} takes. */
    double margin() {
        return widest() + 16;
    }

    void drawBeside(Drawing drawing, Rectangle2D frame, String title) {
        for (double tick : ticks()) {
            double y = frame.getMaxY() - frame.getHeight() * share(tick);
            drawing.line(frame.getX() - 2.5, y, frame.getX(), y, Drawing.AXIS);
            drawing.text(label(tick), frame.getX() - 4, y + 2.5, Type.SMALL, 1);
        }
        drawing.text(
                Type.LABEL.fitted(title, frame.getHeight() + 24),
                frame.getX() - margin() + 7,
                frame.getCenterY(),
                Type.LABEL,
                0.5,
                true);
    }
}
