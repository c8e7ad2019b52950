package org.stemmap.testing;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.stemmap.common.Parallel;
import org.stemmap.common.Progress;
import org.stemmap.generate.Population;
import org.stemmap.generate.StandModel;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Unit;

/** Stands and plots that the tests make for themselves. */
public final class Stands {
    public static final Plot RECTANGLE = new RectanglePlot(10, -20, 60, 40);
    public static final Plot CIRCLE = new CirclePlot(5, 5, 27);
    /** Concave, with a hole, and at UTM-sized coordinates. */
    public static final Plot POLYGON = Plots.map(
            wkt("POLYGON((0 0, 62 4, 70 38, 41 30, 33 55, 2 44, 0 0), (15 12, 27 14, 20 24, 15 12))"),
            (x, y) -> new double[] {x + 412_000.25, y + 5_400_000.37});

    private Stands() {}

    public static List<Plot> plots() {
        return List.of(RECTANGLE, CIRCLE, POLYGON);
    }

    public static Plot square(double side) {
        return new RectanglePlot(0, 0, side, side);
    }

    public static Plot wkt(String text) {
        try {
            return new PolygonPlot(new WKTReader().read(text));
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public static StemMap of(StandModel model, Plot plot, int stems, long seed) {
        return new StemMap(
                model.generate(plot, stems, new SplittableRandom(seed), Progress.NONE).stems, plot, Unit.METRE);
    }

    public static StemMap random(Plot plot, int stems, long seed) {
        return of(StandModel.RANDOM, plot, stems, seed);
    }
    /** A random stand with the marks dbh, height and species. */
    public static StemMap marked(Plot plot, int stems, long seed) {
        return of(
                StandModel.RANDOM.marked(Population.of("dbh", u -> 5 + 40 * u * u)
                        .and(Population.of("height", u -> 3 + 20 * u))
                        .and(Population.species(new TreeMap<>(Map.of("fir", 2.0, "red oak", 1.0))))),
                plot,
                stems,
                seed);
    }
    /** Positions from x and y in turn. */
    public static Positions at(double... xy) {
        return Positions.of(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new double[] {xy[2 * i], xy[2 * i + 1]})
                .toList());
    }

    public static double distance(Positions a, int i, Positions b, int j) {
        return Math.hypot(a.x(i) - b.x(j), a.y(i) - b.y(j));
    }
    /** A measurement for each of the seeds from 0, on two threads. */
    public static double[] overSeeds(int seeds, IntToDoubleFunction measure) {
        return Parallel.map(seeds, Progress.silent(2), measure::applyAsDouble).stream()
                .mapToDouble(value -> value)
                .toArray();
    }

    /** A wavy outline of so many corners, as a walk around a stand with a GPS gives. */
    public static Plot track(double radius, int corners) {
        SplittableRandom random = new SplittableRandom(1);
        return PolygonPlot.of(Positions.of(IntStream.range(0, corners)
                .mapToObj(k -> {
                    double angle = 2 * Math.PI * k / corners;
                    double reach = radius
                            * (1
                                    + 0.18 * Math.sin(3 * angle)
                                    + 0.07 * Math.sin(11 * angle)
                                    + 0.004 * random.nextDouble());
                    return new double[] {reach * Math.cos(angle), reach * Math.sin(angle)};
                })
                .toList()));
    }
}
