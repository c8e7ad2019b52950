package org.stemmap.benchmark;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.Transaction;
import org.stemmap.io.table.Table;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Plots;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;
import org.stemmap.stand.Stems;
import org.stemmap.stand.Unit;
import org.stemmap.testing.Shared;
import org.stemmap.testing.Stands;

/** The analyses that are timed beside spatstat: on real stands in ../shared, and on two random ones. */
public enum Work {
    BEI("bei", 125, 199, () -> new double[] {1000, 500}),
    URKIOLA(
            "urkiola",
            35,
            39,
            () -> corners(Shared.positions(Shared.path("data/stands/urkiola_boundary.csv"), "x", "y"))),
    LONGLEAF_CIRCLE("longleaf_circle", 40, 199, () -> new double[] {100, 100, 80}),
    LONGLEAF("longleaf", 50, 199, () -> new double[] {200, 200}),
    TRACK_2000_CORNERS(
            "1000", 35, 39, () -> corners(Plots.rings(Stands.track(80, 2000)).get(0))),
    CENSUS_250000("250000", 25, 0, () -> new double[] {1000, 500}),
    PAIR_CORRELATION_BEI("bei", 125, 0, () -> new double[] {1000, 500});

    final double rmax;
    final int simulations;
    private final String stems;
    private final Supplier<double[]> shape;

    /** The stems are a file's name or a count. The shape is a width and a height, a centre and a radius, or corners. */
    Work(String stems, double rmax, int simulations, Supplier<double[]> shape) {
        this.stems = stems;
        this.rmax = rmax;
        this.simulations = simulations;
        this.shape = shape;
    }

    /** Counter-clockwise and each once, as spatstat wants them. */
    private static double[] corners(Positions ring) {
        Coordinate[] corners = PolygonPlot.of(ring).outline().reverse().getCoordinates();
        return Arrays.stream(corners)
                .skip(1)
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
                .toArray();
    }

    String function() {
        return this == PAIR_CORRELATION_BEI ? "g" : "K";
    }

    String correction() {
        return this == PAIR_CORRELATION_BEI ? "translation" : "isotropic";
    }

    String shape() {
        return Arrays.stream(shape.get()).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    }

    /** The table of its stems: the real stand's own file with all its columns, or one that is written to the folder. */
    Path save(Path folder) {
        if (!stems.matches("\\d+"))
            return Shared.path("data/stands/" + stems + ".csv").toAbsolutePath();
        Path table = folder.resolve(name() + ".csv");
        Transaction.write(table, file -> Table.ofStems(stand(), List.of()).save(file, Progress.NONE));
        return table;
    }

    /** The options of Import Stem Map for a real stand in its plot. */
    String importOptions(Path folder) {
        double[] size = shape.get();
        String open = "open=[" + save(folder) + "] ";
        if (size.length == 2) return open + "plot=rectangle x0=0 y0=0 width=" + size[0] + " height=" + size[1];
        if (size.length == 3) return open + "plot=circle x0=" + size[0] + " y0=" + size[1] + " radius=" + size[2];
        return open + "plot=polygon boundary=["
                + Shared.path("data/stands/" + stems + "_boundary.csv").toAbsolutePath() + "]";
    }

    StemMap stand() {
        double[] size = shape.get();
        Plot plot =
                switch (size.length) {
                    case 2 -> new RectanglePlot(0, 0, size[0], size[1]);
                    case 3 -> new CirclePlot(size[0], size[1], size[2]);
                    default -> PolygonPlot.of(Stands.at(size));
                };
        return stems.matches("\\d+")
                ? Stands.random(plot, Integer.parseInt(stems), 1)
                : new StemMap(
                        new Stems(Shared.positions(Shared.path("data/stands/" + stems + ".csv"), "x", "y")),
                        plot,
                        Unit.METRE);
    }
}
