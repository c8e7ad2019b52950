package org.stemmap.figure;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.stream.Collectors;
import org.stemmap.common.Fields;
import org.stemmap.stand.Bounds;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PointFunction;
import org.stemmap.stand.Positions;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** As much of a map's plot as a figure needs. Immutable. */
final class Outline {
    /** A plot that is so many times as wide as it is tall is a strip. */
    private static final double STRIP = 3;

    final Bounds bounds;
    final double area;
    final boolean guessed;
    final Unit unit;

    /** Each ends with the corner that it begins with. */
    private final List<Positions> rings;

    Outline(StemMap map) {
        bounds = map.plot().bounds();
        area = map.plot().area();
        guessed = map.plotGuessed();
        unit = map.unit();
        rings = Plots.rings(map.plot());
    }

    Outline(Fields stored) {
        double[] box = stored.numbers("bounds");
        bounds = new Bounds(box[0], box[1], box[2], box[3]);
        area = stored.number("area");
        guessed = stored.isOn("guessed");
        unit = Unit.named(stored.text("unit"));
        rings = ringsIn(stored);
    }

    static List<Positions> ringsIn(Fields stored) {
        return stored.parts("ring").stream()
                .map(ring -> new Positions(ring.numbers("x"), ring.numbers("y")))
                .collect(Collectors.toList());
    }

    Fields stored() {
        Fields fields = new Fields()
                .put("bounds", bounds.minX, bounds.minY, bounds.maxX, bounds.maxY)
                .put("area", area)
                .put("guessed", guessed)
                .put("unit", unit.toString());
        return putRings(rings, fields);
    }

    static Fields putRings(List<Positions> rings, Fields fields) {
        rings.forEach(
                ring -> fields.put("ring", new Fields().put("x", ring.xs()).put("y", ring.ys())));
        return fields;
    }

    /** The least width of its panel. A strip from west to east would be a mere line in less than a whole row. */
    double narrowest(boolean close) {
        if (bounds.width() > STRIP * bounds.height()) return Double.POSITIVE_INFINITY;
        return close ? Panel.HALF_COLUMN : 54 * Panel.MILLIMETRE;
    }

    Path2D path(PointFunction page) {
        return path(rings, page);
    }

    /** The rings as one even-odd path on a page. */
    static Path2D path(List<Positions> rings, PointFunction page) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Positions ring : rings) {
            Positions at = ring.map(page);
            path.moveTo(at.x(0), at.y(0));
            for (int i = 1; i < at.size() - 1; i++) path.lineTo(at.x(i), at.y(i));
            path.closePath();
        }
        return path;
    }
}
