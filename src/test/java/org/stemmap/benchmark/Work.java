package org.stemmap.benchmark;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.testing.Stands;

/** The analyses that are timed beside spatstat, each on a random stand of its own making. */
public enum Work {
    RECTANGLE_3604(3604, 125, 199, 12, 1000, 500),
    SQUARE_584(584, 50, 199, 20, 200, 200),
    CIRCLE_300(300, 5, 199, 500, 9.77),
    /** A concave outline of 44 corners and about two hectares. */
    POLYGON_1245(
            1245, 35, 19, 100, IntStream.range(0, 88).mapToDouble(Work::corner).toArray()),
    CENSUS_250000(250_000, 25, 0, 15, 1000, 500),
    PAIR_CORRELATION_3604(3604, 125, 0, 100, 1000, 500);
    final int stems;
    final double rmax;
    final int simulations;
    /** How many times faster than spatstat it should be on two cores. */
    final int aim;

    private final double[] shape;
    /** The shape is a radius, a width and a height, or the x and y of each corner. */
    Work(int stems, double rmax, int simulations, int aim, double... shape) {
        this.stems = stems;
        this.rmax = rmax;
        this.simulations = simulations;
        this.aim = aim;
        this.shape = shape;
    }

    private static double corner(int index) {
        double angle = 2 * Math.PI * (index / 2) / 44;
        double reach = 1 + 0.18 * Math.sin(3 * angle) + 0.07 * Math.sin(11 * angle);
        return index % 2 == 0 ? 96 * reach * Math.cos(angle) : 63 * reach * Math.sin(angle);
    }

    String function() {
        return this == PAIR_CORRELATION_3604 ? "g" : "K";
    }

    String correction() {
        return this == PAIR_CORRELATION_3604 ? "translation" : "isotropic";
    }

    String shape() {
        return Arrays.stream(shape).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    StemMap stand() {
        return Stands.random(
                shape.length == 1
                        ? new CirclePlot(0, 0, shape[0])
                        : shape.length == 2
                                ? new RectanglePlot(0, 0, shape[0], shape[1])
                                : PolygonPlot.of(Stands.at(shape)),
                stems,
                1);
    }
}
