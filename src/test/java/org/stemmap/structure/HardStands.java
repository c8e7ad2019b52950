package org.stemmap.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Checks;
import org.stemmap.testing.SparsePlots;
import org.stemmap.testing.Stands;

/** Small stands in which geometry tends to fail: lattices, lines, rings, twins, odd plots and large coordinates. */
final class HardStands {
    static final GeometryFactory JTS = new GeometryFactory();

    private HardStands() {}

    static Map<String, StemMap> all(long seed) {
        Map<String, Plot> plots = new LinkedHashMap<>();
        if (Checks.FULL) plots.put("rectangle", new RectanglePlot(0, 0, 60, 48));
        plots.put("UTM rectangle", new RectanglePlot(412_000.1, 5_400_000.3, 60, 48));
        if (Checks.FULL) plots.put("circle", Stands.CIRCLE);
        plots.put("UTM circle", new CirclePlot(712_000.1, 9_400_000.3, 25));
        plots.put("polygon with a hole", Stands.POLYGON);
        plots.put("track", Stands.track(28, 300));
        Map<String, StemMap> stands = new LinkedHashMap<>();
        SplittableRandom random = new SplittableRandom(seed);
        plots.forEach((name, plot) -> patterns(plot, random)
                .forEach((pattern, at) -> stands.put(
                        pattern + " in a " + name, new StemMap(new Stems(at).inside(plot), plot, Unit.METRE))));
        for (SparsePlots sparse : SparsePlots.values())
            stands.put(sparse.name(), Stands.random(sparse.plot(), 40, seed));
        return stands;
    }

    private static Map<String, Positions> patterns(Plot plot, SplittableRandom random) {
        Map<String, Positions> patterns = new LinkedHashMap<>();
        double west = plot.bounds().minX;
        double south = plot.bounds().minY;
        Positions scattered = plot.randomPositions(40, random);
        patterns.put("random stems", scattered);
        patterns.put("one stem", plot.randomPositions(1, random));
        patterns.put("two stems", plot.randomPositions(2, random));
        Positions few = plot.randomPositions(12, random);
        patterns.put("twins", few.plus(few).plus(few.map((x, y) -> new double[] {x + 1e-7, y})));
        patterns.put(
                "rounded stems", scattered.map((x, y) -> new double[] {3 * Math.rint(x / 3), 3 * Math.rint(y / 3)}));
        patterns.put("a lattice", of(77, k -> new double[] {west + k % 11 * 6, south + k / 11 * 8}));
        patterns.put("a row", of(20, k -> new double[] {west + k * 3.1, south + 20}));
        patterns.put("a slanted row", of(20, k -> new double[] {west + k * 3.1, south + k * 2.3}));
        patterns.put(
                "a ring", of(24, k -> new double[] {
                    west + 28 + 20 * Math.cos(k * Math.PI / 12), south + 24 + 20 * Math.sin(k * Math.PI / 12)
                }));
        return patterns;
    }

    static Positions of(int count, IntFunction<double[]> point) {
        return Positions.of(IntStream.range(0, count).mapToObj(point).toList());
    }

    /** The plot measured from a point. A circle has so many sides that it lacks under a millionth of its area. */
    static Geometry outline(Plot plot, double fromX, double fromY) {
        if (plot instanceof CirclePlot circle)
            return JTS.createPoint(new Coordinate(circle.centreX - fromX, circle.centreY - fromY))
                    .buffer(circle.radius, 700);
        return Plots.map(plot.outline(), (x, y) -> new double[] {x - fromX, y - fromY});
    }

    /** The plot less a disc of many sides around every stem, by JTS's overlay, measured from the plot's middle. */
    static Geometry openGround(StemMap map, double radius) {
        double east = map.plot().bounds().centreX();
        double north = map.plot().bounds().centreY();
        List<Geometry> discs = new ArrayList<>();
        for (int stem = 0; stem < map.size(); stem++)
            discs.add(JTS.createPoint(new Coordinate(
                            map.positions().x(stem) - east, map.positions().y(stem) - north))
                    .buffer(radius, 48));
        Geometry ground = outline(map.plot(), east, north);
        return discs.isEmpty()
                ? ground
                : ground.difference(JTS.buildGeometry(discs).union());
    }
}
