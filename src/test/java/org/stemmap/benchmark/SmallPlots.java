package org.stemmap.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.stemmap.generate.StandModel;
import org.stemmap.generate.ThomasModel;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.Positions;
import org.stemmap.testing.Stands;

/** An inventory of 100 plots of 400 sq m with 60 stems each, to the centimetre. Every other plot is clustered. */
final class SmallPlots {
    static final double RADIUS = 11.28;

    /** Of a square as large as the circle. */
    static final double SIDE = 20;

    /** What Batch Stem Maps takes by itself: a quarter of the circle's width. */
    static final double RMAX = RADIUS / 2;

    private SmallPlots() {}

    static Path circles(Path folder) throws IOException {
        // A stem that is rounded to the centimetre must stay in the plot.
        return save(new CirclePlot(0, 0, RADIUS - 0.01), folder.resolve("circles"));
    }

    static Path squares(Path folder) throws IOException {
        return save(Stands.square(SIDE), folder.resolve("squares"));
    }

    private static Path save(Plot plot, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (int number = 0; number < 100; number++) {
            StandModel model = number % 2 == 0 ? StandModel.RANDOM : new ThomasModel(0.02, 1.2, false);
            Positions stems = Stands.of(model, plot, 60, number).positions();
            StringBuilder table = new StringBuilder("x,y\n");
            for (int i = 0; i < stems.size(); i++)
                table.append(String.format(Locale.ROOT, "%.2f,%.2f\n", stems.x(i), stems.y(i)));
            Files.writeString(folder.resolve("plot" + number + ".csv"), table);
        }
        return folder;
    }
}
