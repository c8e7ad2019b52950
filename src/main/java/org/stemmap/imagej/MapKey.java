package org.stemmap.imagej;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.gui.TextRoi;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stemmap.common.Numbers;
import org.stemmap.figure.Symbols;
import org.stemmap.stand.Mark;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** A map's legend, scale bar, north arrow and caption. On a user's image they shrink to one small panel. */
final class MapKey {
    private static final int LONGEST_LABEL = 17;

    final List<Roi> rois = new ArrayList<>();

    private final Symbols symbols;
    private final double zoom;
    private final double left;
    private double top;

    MapKey(MapDocument document, Symbols symbols, int stems) {
        this.symbols = symbols;
        MapFrame frame = document.frame;
        StemMap map = document.map;
        zoom = frame.isPage() ? document.style.zoom() : frame.labelZoom();
        left = frame.width - (frame.isPage() ? MapFrame.LEGEND : 100) * zoom;
        top = (frame.isPage() ? MapFrame.MARGIN : 4) * zoom;
        if (frame.isPage()) northArrow();
        else heading(Numbers.count(stems, "stem"));
        symbols.type.ifPresent(mark -> {
            heading(mark.name());
            symbols.types.forEach(level -> entry(level, 10, symbols.ink, symbols.isOpen(level)));
        });
        symbols.color.ifPresent(mark -> {
            heading(mark.name());
            symbols.colors.legend.forEach((label, color) -> entry(label, 10, color, false));
        });
        if (frame.isPage()) {
            symbols.size.ifPresent(mark -> sizes(mark));
            double foot = frame.mapping.toPixel(0, map.plot().bounds().minY)[1] + 14 * zoom;
            scaleBar(
                    map.unit(), frame.pixelSize(map.plot()), map.plot().bounds().width() / 4, foot);
            text(
                    Numbers.count(stems, "stem") + " in " + map.plot().describe(map.unit())
                            + (map.plotGuessed() ? " (plot guessed)" : ""),
                    MapFrame.MARGIN * zoom,
                    foot + 20 * zoom,
                    Font.PLAIN,
                    Color.DARK_GRAY);
        } else {
            rois.add(
                    0,
                    filled(
                            new Roi(left - 6 * zoom, 0, frame.width - left + 6 * zoom, top + 4 * zoom),
                            new Color(255, 255, 255, 200)));
        }
        rois.forEach(roi -> roi.setName("key"));
    }

    private void northArrow() {
        float x = (float) (left + 8 * zoom);
        float y = (float) top;
        float z = (float) zoom;
        Path2D.Float arrow = new Path2D.Float();
        arrow.moveTo(x, y);
        arrow.lineTo(x + 7 * z, y + 26 * z);
        arrow.lineTo(x, y + 19 * z);
        arrow.lineTo(x - 7 * z, y + 26 * z);
        arrow.closePath();
        rois.add(filled(new ShapeRoi(arrow), Color.BLACK));
        text("N", left + 22 * zoom, top + 6 * zoom, Font.BOLD, Color.BLACK);
        top += 32 * zoom;
    }

    private void sizes(Mark mark) {
        if (symbols.toScale) {
            heading(mark.name());
            text("drawn to scale", left, top, Font.PLAIN, Color.BLACK);
            return;
        }
        if (!(symbols.largest > 0) || symbols.usual < 2 * zoom) return;
        heading(symbols.sizeHeading());
        Arrays.stream(symbols.sampleSizes())
                .forEach(value -> entry(Numbers.brief(value), symbols.diameterFor(value) / zoom, Color.GRAY, false));
    }

    private void scaleBar(Unit unit, double pixel, double about, double y) {
        double length = Numbers.roundStep(Math.max(about, 60 * zoom * pixel));
        rois.add(filled(new Roi(MapFrame.MARGIN * zoom, y + 5 * zoom, length / pixel, 4 * zoom), Color.BLACK));
        text(unit.length(length), (MapFrame.MARGIN + 8) * zoom + length / pixel, y - zoom, Font.PLAIN, Color.BLACK);
    }

    private void heading(String name) {
        top += 6 * zoom;
        text(shortened(name), left, top, Font.BOLD, Color.BLACK);
        top += 18 * zoom;
    }

    private void entry(String label, double diameter, Color color, boolean open) {
        double height = Math.max(17, diameter + 3);
        rois.add(new StemRoi(left + 9 * zoom, top + height / 2 * zoom, diameter * zoom, color, open, false));
        text(
                shortened(label),
                left + Math.max(22, diameter / 2 + 13) * zoom,
                top + (height / 2 - 8) * zoom,
                Font.PLAIN,
                Color.BLACK);
        top += height * zoom;
    }

    private void text(String text, double x, double y, int weight, Color color) {
        TextRoi label = new TextRoi(x, y, text, new Font(Font.SANS_SERIF, weight, (int) Math.round(12 * zoom)));
        label.setStrokeColor(color);
        label.setAntialiased(true);
        rois.add(label);
    }

    private static String shortened(String label) {
        String line = label.replaceAll("\\s+", " ");
        return line.length() > LONGEST_LABEL ? line.substring(0, LONGEST_LABEL - 1) + "\u2026" : line;
    }

    private static Roi filled(Roi roi, Color color) {
        roi.setFillColor(color);
        return roi;
    }
}
