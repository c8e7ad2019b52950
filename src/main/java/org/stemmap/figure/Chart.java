package org.stemmap.figure;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stemmap.common.Fields;
import org.stemmap.stand.Bounds;

/** Curves, bands and bars between two axes. They are drawn in the order in which they are added; NaN leaves a gap. */
public final class Chart extends Panel {
    static final String KIND = "chart";

    /** Bands of groups lie over each other, so each is paler than a single one, and has edges. */
    private static final double GROUP_TINT = 0.12;

    /** The reference among groups is not dashed, since in grey it would pass for one of them. */
    private static final Pen.Line AMONG_GROUPS = new Pen.Line(new Color(0xA8A8A8), 0.8);

    private static final Pen.Line BETWEEN_BARS = new Pen.Line(Color.WHITE, 0.4);

    private final String xTitle;
    private final String yTitle;
    private final boolean compact;
    private final double from;
    private final List<Series> series = new ArrayList<>();

    /** A compact chart is one of several small ones with one legend. The x axis starts at {@code from}. */
    public Chart(String headline, String xTitle, String yTitle, double from, boolean compact) {
        super(headline);
        this.xTitle = xTitle;
        this.yTitle = yTitle;
        this.compact = compact;
        this.from = from;
    }

    Chart(Fields stored) {
        this(
                stored.text("headline"),
                stored.text("xlabel"),
                stored.text("ylabel"),
                stored.number("from"),
                stored.isOn("compact"));
        stored.parts("series").forEach(one -> Series.read(one).ifPresent(this::add));
    }

    @Override
    void store(Fields fields) {
        fields.put("kind", KIND)
                .put("xlabel", xTitle)
                .put("ylabel", yTitle)
                .put("from", from)
                .put("compact", compact);
        series.forEach(one -> fields.put("series", one.stored()));
    }

    /** The area between two curves. */
    public Chart band(double[] x, double[] lower, double[] upper, String label) {
        return add(new Series(Series.Kind.BAND, label, Ink.UNTESTED, x, lower, upper));
    }

    /** Bars up from 0, between edges of which there is one more than heights. */
    public Chart bars(double[] edges, double[] heights, String label) {
        return add(new Series(Series.Kind.BARS, label, Ink.UNTESTED, edges, heights));
    }

    /** Bars of several groups on top of each other, the first at the foot, each in its group's colour. */
    public Chart stackedBars(double[] edges, List<double[]> heights, List<String> labels) {
        double[] tops = new double[edges.length - 1];
        int below = series.size();
        for (int group = 0; group < heights.size(); group++) {
            for (int k = 0; k < tops.length; k++) tops[k] += heights.get(group)[k];
            // Every bar begins at 0, and is drawn before the lower ones that cover its foot.
            series.add(below, new Series(Series.Kind.BARS, labels.get(group), Ink.ofGroup(group), edges, tops));
        }
        return this;
    }

    /** A value with no neighbour is a dot. */
    public Chart line(double[] x, double[] y, Ink ink, String label) {
        return add(new Series(Series.Kind.LINE, label, ink, x, y));
    }

    private Chart add(Series one) {
        if (one.path().getCurrentPoint() != null) series.add(one);
        return this;
    }

    /** Whether it shows one curve with what belongs to it, and so can be joined with others. */
    boolean isOneCurve() {
        return series.stream().anyMatch(one -> one.is(Ink.Role.OBSERVED))
                && series.stream().allMatch(one -> one.kind != Series.Kind.BARS && one.ink.group == Ink.ALONE);
    }

    /** Equal for charts whose curves can share a panel. */
    String sharedAxes() {
        return xTitle + "\n" + generalTitle();
    }

    /** L12(r) and Ldot(r), of two types, are on the scale of L(r). */
    private String generalTitle() {
        return yTitle.replaceFirst("(?:12|1?dot|1?[.\u00b7\u2022])(?=\\(r\\))", "");
    }

    /**
     * The curves of these charts as groups with these names, each with its band and its departures. The means of
     * simulations are left out, since the bands show them, and a reference that all share is drawn once.
     */
    static Chart joining(List<Chart> charts, List<String> names) {
        Chart first = charts.get(0);
        boolean sameTitle = charts.stream().allMatch(chart -> chart.yTitle.equals(first.yTitle));
        double from = charts.stream().mapToDouble(chart -> chart.from).min().orElse(0);
        Chart joined = new Chart("", first.xTitle, sameTitle ? first.yTitle : first.generalTitle(), from, false);
        for (int k = 0; k < charts.size(); k++) {
            for (Series one : charts.get(k).series) {
                if (one.is(Ink.Role.OBSERVED)) joined.add(one.inGroup(k, names.get(k)));
                else if (one.is(Ink.Role.FITTED)) joined.add(one.inGroup(k, names.get(k) + ", " + one.label));
                else if (!one.is(Ink.Role.MEAN)) joined.add(one.inGroup(k, one.label));
            }
        }
        List<Series> references =
                joined.series.stream().filter(one -> one.is(Ink.Role.REFERENCE)).collect(Collectors.toList());
        references.stream()
                .max(Comparator.comparingDouble(one -> one.x[one.x.length - 1]))
                .filter(longest -> references.stream().allMatch(longest::covers))
                .ifPresent(longest -> {
                    joined.series.removeAll(references);
                    joined.series.add(0, longest.inGroup(Ink.ALONE, longest.label));
                });
        joined.series.sort(Comparator.comparing(one -> one.is(Ink.Role.OBSERVED)));
        return joined;
    }

    @Override
    double narrowest(boolean close) {
        return compact || close ? HALF_COLUMN : 70 * MILLIMETRE;
    }

    @Override
    boolean sharesLegend() {
        return compact;
    }

    @Override
    void draw(Slot slot) {
        List<Series> shown = series.stream()
                .filter(one -> one.kind != Series.Kind.BAND || slot.look.shows(Look.Element.BANDS))
                .collect(Collectors.toList());
        double width = slot.width;
        double usual = compact ? 0.66 * width : Math.min(0.6 * width, 95 + 0.25 * width);
        double height = slot.squeeze * Math.max(78, usual);
        Bounds box = ranges(shown, slot);
        Axis up = Axis.upward(box.minY, box.maxY, height).titled(slot.axes.yLabel(yTitle), height);
        Rectangle2D frame = new Rectangle2D.Double(up.margin(), 6, width - up.margin() - 5, height);
        AffineTransform page = AffineTransform.getTranslateInstance(frame.getX(), frame.getMaxY());
        page.scale(frame.getWidth() / box.width(), -height / box.height());
        page.translate(-box.minX, -box.minY);
        Clip clip = new Clip(frame);
        Palette palette = slot.look.palette;
        List<Series> visible = new ArrayList<>();
        for (Series one : shown) {
            if (one.kind == Series.Kind.LINE) continue;
            Path2D area = clip.area(page.createTransformedShape(one.path()));
            slot.drawing.fill(area, fill(one, palette));
            if (area.getCurrentPoint() != null) visible.add(one);
        }
        for (Series one : shown) {
            Path2D line =
                    clip.line(page.createTransformedShape(one.kind == Series.Kind.BAND ? one.edges() : one.path()));
            line(one, palette).ifPresent(pen -> slot.drawing.stroke(line, pen));
            if (one.kind == Series.Kind.LINE && line.getCurrentPoint() != null) visible.add(one);
        }
        if (visible.isEmpty() && !shown.isEmpty()) slot.warnings.add(Axes.missed(extent(shown, Series::path)));
        Axis.drawBoth(slot, frame, Axis.across(box.minX, box.maxX, frame.getWidth()), slot.axes.xLabel(xTitle), up);
        describe(visible, slot);
    }

    /** The user's ranges. Where that of y is open, it suits what lies within that of x. */
    private Bounds ranges(List<Series> shown, Slot slot) {
        Bounds all = extent(shown, Series::path);
        double start = Math.min(from, all.minX);
        double[] x = slot.axes.x.or(start, all.maxX > start ? all.maxX : start + 1);
        double room = 1 + all.height() + Math.abs(all.minY);
        Clip strip = new Clip(new Rectangle2D.Double(x[0], all.minY - room, x[1] - x[0], all.height() + 2 * room));
        Bounds within = extent(shown, one -> strip.line(one.path()));
        double low = within.minY;
        double span = within.height() > 1e-9 * Math.abs(low) ? within.height() : Math.max(1, Math.abs(low));
        double[] y = slot.axes.y.or(low == 0 ? -0.005 * span : low - 0.05 * span, low + 1.05 * span);
        return new Bounds(x[0], y[0], x[1], y[1]);
    }

    private Bounds extent(List<Series> shown, Function<Series, Path2D> path) {
        return shown.stream()
                .map(path)
                .filter(drawn -> drawn.getCurrentPoint() != null)
                .map(Path2D::getBounds2D)
                .map(box -> new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()))
                .reduce(Bounds::with)
                .orElse(new Bounds(from, 0, from, 0));
    }

    private static Color fill(Series area, Palette palette) {
        if (area.ink.group == Ink.ALONE) return palette.band();
        Color own = palette.ofClass(area.ink.group);
        return area.kind == Series.Kind.BARS ? own : Palette.tint(own, GROUP_TINT);
    }

    /** A band has edges only where it has a colour. */
    private Optional<Pen.Line> line(Series one, Palette palette) {
        if (one.is(Ink.Role.REFERENCE)
                && one.ink.group == Ink.ALONE
                && series.stream().anyMatch(any -> any.ink.group != Ink.ALONE)) return Optional.of(AMONG_GROUPS);
        if (one.kind == Series.Kind.LINE) return Optional.of(one.ink.line(palette));
        if (one.kind == Series.Kind.BARS && one.ink.group != Ink.ALONE) return Optional.of(BETWEEN_BARS);
        Optional<Color> color =
                one.ink.group == Ink.ALONE ? palette.ofPart(1) : Optional.of(palette.ofClass(one.ink.group));
        if (one.kind == Series.Kind.BARS) color = Optional.of(color.orElse(Color.GRAY));
        return color.map(edge -> new Pen.Line(edge, 0.4, one.ink.edgeDashes()));
    }

    /** The curves of groups come first. What several groups have under one name, such as a band, is shown in grey. */
    private void describe(List<Series> visible, Slot slot) {
        visible.sort(Comparator.comparing(one -> one.ink.group == Ink.ALONE || !one.is(Ink.Role.OBSERVED)));
        double half = Legend.SAMPLE / 2;
        for (Series one : visible) {
            boolean general = one.ink.group != Ink.ALONE
                    && visible.stream()
                            .anyMatch(other -> other.label.equals(one.label) && other.ink.group != one.ink.group);
            Palette palette = general ? Palette.NEUTRAL : slot.look.palette;
            Optional<Pen.Line> line = line(general && one.kind == Series.Kind.BAND ? one.inGroup(0, "") : one, palette);
            slot.legend.add(one.label, (page, x, y) -> {
                Rectangle2D box = new Rectangle2D.Double(x - half, y - 3.5, 2 * half, 7);
                if (one.kind != Series.Kind.LINE) page.fill(box, fill(one, palette));
                line.ifPresent(pen -> page.stroke(
                        one.kind == Series.Kind.LINE ? new Line2D.Double(x - half + 1, y, x + half - 1, y) : box, pen));
            });
        }
    }
}
