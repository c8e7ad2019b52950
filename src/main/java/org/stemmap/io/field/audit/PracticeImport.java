package org.stemmap.io.field.audit;

import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stemmap.common.Numbers;
import org.stemmap.common.Progress;
import org.stemmap.io.field.FieldFile;
import org.stemmap.io.field.PlotRequest;
import org.stemmap.io.field.read.ImportOptions;
import org.stemmap.io.table.Cells;
import org.stemmap.io.table.ColumnNames;
import org.stemmap.io.table.FieldTable;
import org.stemmap.io.table.TableFormat;
import org.stemmap.stand.CirclePlot;
import org.stemmap.stand.Plot;
import org.stemmap.stand.PolygonPlot;
import org.stemmap.stand.Positions;
import org.stemmap.stand.RectanglePlot;
import org.stemmap.stand.StemMap;

/** The import of an invented field file, by which Java loads and compiles the importer before it is needed. */
public final class PracticeImport {
    private static final double SIDE = 100;

    private PracticeImport() {}

    /** The rounds go through the shapes of plot. A few of the stems fall outside it, and are left out. */
    public static StemMap of(int round, int stems, Progress progress) {
        Plot plot = plot(round);
        ImportOptions options = ImportOptions.of(key -> "", PlotRequest.of(plot, 0, 0));
        return new AuditedImport(options)
                .of(FieldFile.of(table(plot, round, stems)), () -> round, progress)
                .told(note -> {});
    }

    /** With numbers to one decimal, as in a field file. In every other round the stems stand in small groups. */
    private static FieldTable table(Plot plot, int round, int stems) {
        SplittableRandom random = new SplittableRandom(round);
        int group = round % 2 == 0 ? 6 : 1;
        Positions middles = plot.randomPositions(stems, random);
        Cells cells = new Cells();
        for (int i = 0; i < stems; i++) {
            double x = tenths(middles.x(i / group) + random.nextDouble(-3, 3));
            double y = tenths(middles.y(i / group) + random.nextDouble(-3, 3));
            double diameter = tenths(random.nextDouble(10, 50));
            if (plot.contains(x, y))
                cells.add(i, Arrays.asList(Numbers.exact(x), Numbers.exact(y), Numbers.exact(diameter)));
        }
        ColumnNames names = new ColumnNames(Arrays.asList("x", "y", "dbh"), Collections.emptyList(), true);
        return new FieldTable(
                "practice", names, cells, IntStream.range(0, cells.rows()).toArray(), TableFormat.Decimal.AUTO);
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }

    private static Plot plot(int round) {
        if (round % 3 == 0) return new RectanglePlot(0, 0, SIDE, SIDE);
        if (round % 3 == 1) return new CirclePlot(0, 0, SIDE / 2);
        return PolygonPlot.of(new Positions(new double[] {0, SIDE, SIDE, 0}, new double[] {0, 0, SIDE, SIDE / 2}));
    }
}
