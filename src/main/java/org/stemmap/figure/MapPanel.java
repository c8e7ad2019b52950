package org.stemmap.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stemmap.common.Fields;
import org.stemmap.common.Numbers;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Mark;
import org.stemmap.stand.MarkRole;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.stand.Vitality;

/** A stem map with its boundary, and with coordinate axes or a scale bar. */
public final class MapPanel extends Panel {
    static final String KIND = "map";

    /** The heading of living and dead trees in the key. */
    private static final String VITALITY = "live or dead";

    /** Beyond this many stems a shape cannot be made out, and each is a dot. */
    private static final int MOST_SHAPES = 6000;

    /** A view of a part of the plot enlarges the symbols with it, up to so many times. */
    private static final double MOST_ENLARGED = 4;

    /** In points. A wider crown around a stem that is in view lies wholly beyond any frame. */
    private static final double LARGEST_CROWN = 4000;

    /** With only the marks that are shown. */
    private final Stems stems;

    private final Outline plot;
    private final Unit diameterUnit;

    /** It names its marks, so that a stored panel does not depend on how a later release would choose them. */
    private final MapStyle style;

    private final boolean axes;

    /** Null on a blank page. It is not stored. */
    private final Backdrop image;

    private final GroundLayer layer;

    public MapPanel(String headline, StemMap map, MapStyle style, boolean axes) {
        this(headline, map, style, axes, GroundLayer.NONE);
    }

    public MapPanel(String headline, StemMap map, MapStyle style, boolean axes, GroundLayer layer) {
        super(headline);
        this.layer = layer;
        Symbols chosen = new Symbols(map, style, true, 1, 1);
        stems = new Stems(
                map.positions(),
                Stream.of(chosen.type, chosen.color, chosen.size)
                        .filter(Optional::isPresent)
                        .map(Optional::get)
                        .distinct()
                        .collect(Collectors.toList()));
        plot = new Outline(map);
        diameterUnit = map.survey().diameterUnit;
        this.style = new MapStyle(
                name(chosen.type),
                name(chosen.color),
                name(chosen.size),
                style.symbol / style.zoom(),
                style.legend,
                MapStyle.USUAL_PIXELS);
        this.axes = axes;
        image = null;
    }

    private MapPanel(MapPanel map, Backdrop image) {
        super(map.headline);
        noting(map.notes);
        stems = map.stems;
        plot = map.plot;
        diameterUnit = map.diameterUnit;
        style = map.style;
        axes = map.axes;
        layer = map.layer;
        this.image = image;
    }

    /** With the image that it lies on under it. */
    public MapPanel over(Backdrop backdrop) {
        return new MapPanel(this, backdrop);
    }

    private static String name(Optional<Mark> mark) {
        return mark.map(Mark::name).orElse(MapStyle.NONE);
    }

    MapPanel(Fields stored) {
        super(stored.text("headline"));
        stems = new Stems(new Positions(stored.numbers("x"), stored.numbers("y")), StoredMarks.in(stored));
        plot = new Outline(stored.part("plot"));
        diameterUnit = Unit.named(stored.text("diameter_unit"));
        style = new MapStyle(
                stored.text("type"),
                stored.text("color"),
                stored.text("size"),
                stored.number("symbol"),
                stored.isOn("legend"),
                MapStyle.USUAL_PIXELS);
        axes = stored.isOn("axes");
        layer = stored.has("layer") ? GroundLayer.read(stored.part("layer")) : GroundLayer.NONE;
        image = null;
    }

    @Override
    void store(Fields fields) {
        StoredMarks.put(stems.marks(), fields.put("kind", KIND))
                .put("x", stems.positions().xs())
                .put("y", stems.positions().ys())
                .put("plot", plot.stored())
                .put("diameter_unit", diameterUnit.toString())
                .put("type", style.type)
                .put("color", style.color)
                .put("size", style.size)
                .put("symbol", style.symbol)
                .put("legend", style.legend)
                .put("axes", axes);
        if (layer != GroundLayer.NONE) fields.put("layer", layer.stored());
    }

    /** Headed by the stand's size. Where nothing else fills the symbols, those of dead trees are open. */
    public static MapPanel of(StemMap map, MapStyle style, boolean axes) {
        String headline = map.describe() + (map.plotGuessed() ? " (plot guessed)" : "");
        Stems stems = map.stems();
        boolean free = MapStyle.AUTO.equals(style.type)
                && !MarkRole.TYPE.find(stems).isPresent()
                && !stems.findMark(VITALITY).isPresent();
        BitSet dead = free ? Vitality.dead(stems) : new BitSet();
        if (dead.isEmpty()) return new MapPanel(headline, map, style, axes);
        Mark vitality = Mark.ofTexts(VITALITY, stems.size(), i -> dead.get(i) ? Symbols.DEAD : "living");
        MapStyle filled = new MapStyle(VITALITY, style.color, style.size, style.symbol, style.legend, style.pixels);
        return new MapPanel(headline, map.with(stems.with(vitality)), filled, axes);
    }

    /** The plot's rings, as one even-odd path on a page. */
    public static Path2D outline(Plot plot, PointFunction page) {
        return Outline.path(Plots.rings(plot), page);
    }

    @Override
    double narrowest(boolean close) {
        return plot.narrowest(close);
    }

    @Override
    boolean isMap() {
        return true;
    }

    @Override
    void draw(Slot slot) {
        Bounds whole = plot.bounds;
        Symbols onGround = symbols(style, slot, 1, 1);
        double crown = onGround.toScale ? Math.min(onGround.diameterFor(onGround.largest) / 2, whole.diagonal()) : 0;
        // An image mostly ends where its plot does, and a margin would show as a white rim.
        Bounds usual = image != null ? whole : whole.grown(0.02 * Math.max(whole.width(), whole.height()) + crown);
        GroundFrame ground =
                new GroundFrame(slot, usual, plot.unit, Math.min(1.25 * slot.width, 150 * MILLIMETRE), axes);
        if (image != null) slot.drawing.picture(image, ground.box, ground.frame);
        layer.drawAreas(slot, ground, image != null);
        // A symbol's size on the screen is kept as a share of the plot's.
        double framed = Math.max(ground.frame.getHeight(), ground.frame.getWidth() / 1.5);
        double plotted = ground.scale * Math.max(usual.height(), usual.width() / 1.5);
        double zoom = Math.min(plotted, MOST_ENLARGED * framed) / MapStyle.USUAL_PIXELS;
        MapStyle printed =
                new MapStyle(style.type, style.color, style.size, style.symbol * zoom, style.legend, style.pixels);
        Symbols symbols = symbols(printed, slot, 1 / ground.scale, Numbers.clamp(zoom, 0.3, 0.5));
        Positions at = stems.positions().map(ground::toPage);
        int[] shown = IntStream.range(0, at.size())
                .filter(i -> ground.clip.holds(at.x(i), at.y(i)))
                .toArray();
        if (shown.length == 0 && at.size() > 0)
            slot.warnings.add(Axes.missed(stems.positions().bounds()));
        boolean dots = shown.length > MOST_SHAPES;
        if (!dots && image == null) layer.drawDiscs(slot.drawing, ground, at, shown, symbols.colors::of);
        drawBoundary(slot.drawing, ground);
        if (dots) dots(slot.drawing, symbols, at, shown);
        else if (symbols.toScale) crowns(slot.drawing, symbols, at, shown, ground.clip);
        else shapes(slot.drawing, symbols, at, shown);
        ground.drawAxesOrScale();
        if (style.legend) StemKey.addTo(slot.legend, symbols, dots ? StemKey.Drawn.DOTS : StemKey.Drawn.SHAPES);
        if (shown.length < at.size())
            slot.legend.heading(
                    Numbers.count(shown.length) + " of " + Numbers.count(at.size(), "stem") + " are in view");
    }

    private void drawBoundary(Drawing drawing, GroundFrame ground) {
        Pen.Line edge = plot.guessed ? new Pen.Line(Color.GRAY, 0.6, 2.5f, 2) : new Pen.Line(Color.DARK_GRAY, 0.6);
        Path2D boundary = ground.clip.line(plot.path(ground::toPage));
        if (image != null) drawing.stroke(boundary, new Pen.Line(Color.WHITE, 1.4));
        drawing.stroke(boundary, edge);
    }

    private Symbols symbols(MapStyle sized, Slot slot, double pixel, double zoom) {
        return new Symbols(stems, plot.area, diameterUnit, sized, slot.look.palette, image == null, pixel, zoom);
    }

    /** Grey stems and large ones are drawn first, so that they cover no others. */
    private static int[] inOrder(Symbols symbols, int[] shown) {
        return Arrays.stream(shown)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(i -> !StemColors.isOther(symbols.colors.of(i)))
                        .thenComparingDouble(i -> -symbols.diameter(i)))
                .mapToInt(i -> i)
                .toArray();
    }

    /** On an image each has a white rim, which sets it off from any ground. */
    private void shapes(Drawing drawing, Symbols symbols, Positions at, int[] shown) {
        for (int i : inOrder(symbols, shown)) {
            Marker marker = symbols.colors.markerOf(i);
            double diameter = Math.max(1, symbols.diameter(i));
            if (image != null) drawing.stroke(marker.shape(at.x(i), at.y(i), diameter), new Pen.Line(Color.WHITE, 0.6));
            marker.draw(drawing, at.x(i), at.y(i), diameter, symbols.colors.of(i), symbols.isOpen(i));
        }
    }

    /** Outlines to scale, cut at the frame. Where there are two types, the filled one has a dot at its stem. */
    private void crowns(Drawing drawing, Symbols symbols, Positions at, int[] shown, Clip clip) {
        for (int i : inOrder(symbols, shown)) {
            double diameter = Numbers.clamp(symbols.diameter(i), 1, LARGEST_CROWN);
            Color color = symbols.colors.of(i);
            Pen.Line line = new Pen.Line(color, Marker.line(diameter) * (image == null ? 1 : 1.3));
            drawing.stroke(clip.line(Marker.CIRCLE.shape(at.x(i), at.y(i), diameter)), line);
            if (symbols.type.isPresent() && !symbols.isOpen(i))
                Marker.CIRCLE.draw(drawing, at.x(i), at.y(i), Math.min(0.45 * diameter, 4), color, false);
        }
    }

    /** One path for each colour and size keeps the file small. */
    private static void dots(Drawing drawing, Symbols symbols, Positions at, int[] shown) {
        // A key holds the size in tenths of a point in its upper half, and the colour in its lower.
        Map<Long, Path2D> dots =
                new TreeMap<>(Comparator.<Long, Boolean>comparing(key -> !StemColors.isOther(new Color(key.intValue())))
                        .thenComparing(Comparator.reverseOrder()));
        for (int i : shown) {
            Color color = symbols.isOpen(i) && !symbols.color.isPresent() ? Color.LIGHT_GRAY : symbols.colors.of(i);
            Path2D path = dots.computeIfAbsent(
                    Math.max(3, Math.round(10 * symbols.diameter(i))) << 32 | color.getRGB() & 0xFFFFFF,
                    key -> new Path2D.Float());
            path.moveTo(at.x(i), at.y(i));
            path.lineTo(at.x(i) + 0.01, at.y(i));
        }
        dots.forEach((key, path) -> drawing.stroke(path, new Pen.Line(new Color(key.intValue()), (key >> 32) / 10.0)));
    }
}
